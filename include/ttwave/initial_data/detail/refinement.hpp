// How many nodes and harmonics each shell needs next, as its spectra show.
#pragma once

#include <cmath>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/initial_data/detail/refusals.hpp>
#include <ttwave/initial_data/detail/shell.hpp>
#include <ttwave/initial_data/detail/sizes.hpp>

namespace ttwave::detail::elliptic {

/// A round that refines every shell adds this many nodes, and at least this many degrees.
/// margin: the error must fall by so much that the change of the solution measures it.
inline constexpr int refinement_step = 4;

/// The highest |m| in the Cartesian components of data that are symmetric about the z axis.
inline constexpr int axisymmetric_m = 2;

/// The degree that psi needs. It is quadratic in the wave, so it has twice the wave's degree, even
/// outside the pulse. Two further degrees show that its spectrum has ended.
inline int quadratic_degree(const SeedSampler& seed) {
  return 2 * seed.highest_l() + 2;
}

/// How many degrees a series needs for its last two coefficients to be below `target`. This is read
/// from the spectrum if that is long enough, and otherwise extrapolated from its decay.
inline int degrees_needed(const Array& spectrum, double target) {
  const auto size = static_cast<int>(spectrum.size());
  int last = size - 1;
  while (last >= 0 && spectrum[last] <= target) --last;
  if (last + 3 <= size) return last + 3;
  const auto pair = [&](int k) { return larger(spectrum[k], spectrum[k - 1]); };
  // The decay is measured over the last quarter of the spectrum, an even number of degrees.
  // margin: a shorter stretch would follow the ripples of the spectrum.
  const int back = larger(2, size / 8 * 2);
  // The extrapolation adds at most about half as many degrees again.
  // budget: an overshoot costs more than a further round does.
  const int most = 2 + size / 2;
  const double tail = pair(size - 1), fall = std::log(pair(size - 1 - back) / tail);
  if (!(fall > 0)) return size + most;
  const double more = back * (std::log(tail) - std::log(larger(target, smallest<double>()))) / fall;
  return size + larger(2, static_cast<int>(std::ceil(smaller<double>(more, most))));
}

/// Each entry raised to the largest of the `gap` entries before it.
inline Array without_gaps(const Array& spectrum, int gap) {
  Array filled = spectrum;
  for (Index k = 0; k < spectrum.size(); ++k) {
    for (Index j = larger<Index>(0, k - gap); j < k; ++j)
      filled[k] = larger(filled[k], spectrum[j]);
  }
  return filled;
}

/// The new resolution of a shell in a round that refines every shell.
inline Resolution refined(Resolution shell) {
  // A high degree l grows by l divided by this number.
  // margin: a spectrum that reaches a high degree decays slowly.
  constexpr int degree_growth_divisor = 8;
  shell.n += refinement_step;
  shell.l += larger(refinement_step, shell.l / degree_growth_divisor);
  return shell;
}

/// Adds a shell, or two halves if it has too many nodes.
inline void append(Layout& layout, Resolution shell, const SeedSampler& seed) {
  const Radii whole = shell.radii;
  if (shell.l > most_degree) too_fine_in_angle(whole.lower);
  if (shell.n <= most_nodes) return layout.push_back(shell);
  // A shell is not split if it lies this many times farther out than the data, or is this many
  // times thinner than their scale.
  // budget: data that need more than that are not converging.
  constexpr double split_range = 1e4;
  if (whole.endless() ? whole.lower > split_range * seed.outermost()
                      : whole.upper - whole.lower < seed.smallest_scale() / split_range) {
    fail_with(
        "the tolerance is not reached at %g from the middle of the data: they are too rough "
        "there, or fall off too slowly. Use a smoother profile, or state its kinks",
        whole.lower);
  }
  // The last shell is split at this many times its lower radius.
  // budget: the finite part should resolve powers of 1 / r without a further split.
  constexpr int outward_factor = 3;
  const double middle = whole.endless()   ? outward_factor * whole.lower
                        : whole.lower > 0 ? std::sqrt(whole.lower) * std::sqrt(whole.upper)
                                          : whole.upper / 2;
  // Each half starts with about two thirds of the nodes.
  // margin: half of the length needs more than half of the nodes.
  const int nodes_of_half = 2 * shell.n / 3 + 2;
  // The halves must have room for two more rounds of refinement before they are split again.
  // derived: each round adds `refinement_step` nodes.
  constexpr int spare_nodes = 2 * refinement_step;
  shell.n = smaller(nodes_of_half, most_nodes - spare_nodes);
  for (const Radii& half : {Radii{whole.lower, middle}, Radii{middle, whole.upper}}) {
    shell.radii = half;
    layout.push_back(shell);
  }
}

/// Which shells change. With `needed`, those that miss their targets are refined. With `fitted`,
/// each shell gets what its spectra ask for, even if that is coarser. With `all`, every shell is
/// refined.
enum class Step { needed, fitted, all };

/// The next layout, from the spectra of the present shells. `tolerance` is the user's. A shell that
/// is close to the highest degree only has to meet that in angle, without the safety margins.
inline Layout next_layout(const std::vector<Shell>& shells, const SeedSampler& seed,
                          const Targets& targets, double tolerance, Step step) {
  // No spectrum is asked to fall below this fraction of its function's peak.
  // margin: the coefficients level off at their rounding errors, somewhat below it.
  constexpr double noise = 3e-13;
  // A shell that is made coarser keeps this many nodes.
  // margin: psi is not known yet, and its spectrum needs some length to show its decay.
  constexpr int fewest_nodes = 12;
  // The radial targets are tighter than the angular ones by this factor.
  // margin: nodes are cheaper than harmonics, and derivatives lose most digits along r.
  constexpr int radial_safety = 8;
  // The spectrum is a mean over the sphere, but for a small pulse the missing high degrees add up
  // coherently at the pulse. So the angular target of psi is tighter by 1 + (l / this)^2.
  // fitted: with it, two pulses 20 widths apart need one round of refinement and not three.
  constexpr int coherent_degree = 12;
  // The safety margins alone never raise a shell's degree beyond this.
  // derived: that leaves room for two rounds of refinement.
  constexpr int high_degree = most_degree * 7 / 8;
  // The angular dependence counts as unresolved while l grows by more than l divided by this
  // number.
  // budget: rough data are refused for their degree before their shells multiply.
  constexpr int unresolved_divisor = 4;

  const Sizes sizes(shells, seed);
  int m_limit = shells[0].grid.shape.m_limit;
  const bool m_grows = axisymmetric_m < m_limit && m_limit < most_degree;
  if (m_grows && step == Step::all) m_limit += refinement_step;
  // In psi, the orders m of a wave of degree l may be as much as 2 l apart.
  const int gap = 2 * seed.highest_l() - 2;

  Layout layout;
  for (const Shell& shell : shells) {
    const Resolution& old = shell.grid.shape;
    Resolution next = step == Step::all ? refined(old) : old;
    if (step == Step::fitted) next.n = fewest_nodes, next.l = quadratic_degree(seed);
    const auto demand = [&](const Spectrum& spectrum, double size, double target,
                            double coherence = 1) {
      const double radial = target / radial_safety;
      const double angular = larger(target / coherence, old.l >= high_degree ? tolerance : 0);
      const double around = size * larger(angular, noise);
      next.n = larger(next.n, degrees_needed(spectrum.radial, size * larger(radial, noise)));
      next.l = larger(next.l, degrees_needed(spectrum.angular, around) - 1);
      if (m_grows && old.m_limit < old.l)
        m_limit =
            larger(m_limit, degrees_needed(without_gaps(spectrum.azimuthal, gap), around) - 1);
    };
    const double of_metric = targets.tensors / larger(1.0, sizes.h);  // g is of order 1 somewhere
    demand(shell.metric, sizes.wave, of_metric);
    demand(shell.curvature, sizes.curvature(), targets.tensors);
    if (shell.psi.radial.size() == 0) {  // psi is not solved yet, so its source is used
      demand(shell.energy, sizes.energy * old.radii.thinness(sizes.scale), targets.tensors);
    } else if (!sizes.psi_vanishes()) {
      demand(shell.psi, sizes.psi, targets.scalars, 1 + power(1.0 * old.l / coherent_degree, 2));
      demand(shell.lapse, sizes.psi, targets.scalars);
    }
    if (step != Step::all && old.l < high_degree) next.l = smaller(next.l, high_degree);
    // An extrapolation may overshoot, so the highest degree is tried before giving up.
    if (old.l < most_degree - (step == Step::all ? refinement_step - 1 : 0))
      next.l = smaller(next.l, most_degree);
    // A shell is not split until its angular dependence is resolved, which never happens for rough
    // data.
    if (step == Step::needed && next.l > old.l + old.l / unresolved_divisor)
      next.n = smaller(next.n, most_nodes);
    append(layout, next, seed);
  }
  for (Resolution& shell : layout) shell.m_limit = m_limit;
  return layout;
}

/// The largest of the last coefficients in any series, as a fraction of its field's size.
inline double tolerance_reached(const std::vector<Shell>& shells, const SeedSampler& seed) {
  const Sizes sizes(shells, seed);
  double reached = 0;
  const auto add = [&reached](const Spectrum& spectrum, double size) {
    if (spectrum.radial.size() == 0 || size == 0) return;
    for (const Array* part : {&spectrum.radial, &spectrum.angular})
      reached = larger(reached, part->tail(2).maxCoeff() / size);
  };
  for (const Shell& shell : shells) {
    add(shell.metric, sizes.wave);
    add(shell.curvature, sizes.curvature());
    if (!sizes.psi_vanishes()) add(shell.psi, sizes.psi);
  }
  return reached;
}

}  // namespace ttwave::detail::elliptic
