// Solving at rising resolution, until the results have converged.
#pragma once

#include <cmath>
#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/initial_data/detail/equations.hpp>
#include <ttwave/initial_data/detail/layout.hpp>
#include <ttwave/initial_data/detail/limits.hpp>
#include <ttwave/initial_data/detail/refinement.hpp>
#include <ttwave/initial_data/detail/smoothing.hpp>
#include <ttwave/initial_data/options.hpp>

namespace ttwave::detail::elliptic {

class Solver {
 public:
  Solver(const SeedSampler& seed, const SolveOptions& options)
      : seed_(seed),
        options_(options),
        heartbeat_(options.heartbeat),
        accuracy_(
            smaller(options.tolerance / psi_overshoot, options.mass_tolerance / mass_overshoot)) {}

  /// The first stage finds a resolution for psi, which needs less accuracy in g and A. Then every
  /// shell is refined, and the resulting change is the error estimate.
  Solution solve() {
    // In the first solve the target of g and A is looser by this factor.
    // budget: that solve only has to show which resolution psi needs.
    constexpr int first_slack = 100;
    // The target of psi and y is tighter than the tolerance by this factor.
    // margin: the coefficients that are left out add up.
    constexpr int scalar_safety = 2;
    // The solve gives up after this many rounds that miss the tolerance.
    // budget: data that three more digits do not settle are not converging.
    constexpr int most_rounds = 5;

    const double tolerance = options_.tolerance;
    Targets targets{smaller(first_slack * tolerance, loosest_tolerance), tolerance / scalar_safety};
    resolve_free_data(targets);
    do {
      require_room_to_refine();
      solve_with_retries(targets);
    } while (refine(targets, Step::needed));

    targets.tensors = tolerance;
    for (int round = 0;; ++round) {
      const Charges before = charges_;
      earlier_u_ = unknowns_.u;
      refine(targets, Step::all);
      do {
        solve_with_retries(targets);
      } while (refine(targets, Step::needed));

      Solution result{seed_.time, charges_, {}, expansion(targets)};
      result.errors = errors_since(before, result.expansion);
      if (accept(result)) return result;
      if (round == most_rounds) {
        fail_with(
            "the tolerance is not reached: the mass still changes by %.1e of itself, and psi by "
            "%.1e. The data are too rough or noisy, or too close to having no solution",
            result.errors.adm_mass / std::abs(charges_.mass), result.errors.psi / sizes().psi);
      }
      targets = {targets.tensors / tightening, targets.scalars / tightening};
    }
  }

  /// The solution at a given resolution, however good that is. It is neither trimmed nor smoothed.
  Solution solve_on(const Layout& layout) {
    set_layout(layout);
    if (!solve_equations()) no_solution();
    Solution result{seed_.time, charges_, {}, {seed_.center, {}}};
    for (const Shell& shell : shells_) result.expansion.shells.push_back(shell.trimmed({}));
    return result;
  }

 private:
  /// The iterations aim below the tolerances for psi and for the mass by these factors.
  /// margin: their error must be small beside that of the resolution, which the rounds measure.
  static constexpr int psi_overshoot = 1000, mass_overshoot = 100;
  /// The targets are divided by this after a solve that fails, or that misses the tolerance.
  /// budget: a larger step would overshoot, and a smaller one take more solves.
  static constexpr int tightening = 4;

  Sizes sizes() const { return {shells_, seed_}; }

  void resolve_free_data(const Targets& targets) {
    Layout layout = first_layout(seed_, options_.max_mebibytes);
    // The distance between waves on the z axis raises l, but not m.
    const int m_limit = is_axisymmetric(seed_, layout, heartbeat_) ? axisymmetric_m
                        : seed_.along_z_axis                       ? quadratic_degree(seed_)
                                                                   : most_degree;
    for (Resolution& shell : layout) shell.m_limit = m_limit;
    set_layout(layout);
    while (refine(targets, Step::needed)) {
    }
    // The iterations square psi - 1, which is of second order in h.
    // margin: the fourth power of this size is well above the smallest number.
    constexpr double least_size = 1e-70;
    if (const double size = sizes().wave; size > 0 && size < least_size) {
      reject("the size of h", size,
             "at least " + to_text(least_size) + ", or its fourth power underflows");
    }
    refine(targets, Step::fitted);
  }

  /// A solution that exists can be missed at a low resolution. So the solver reports that there is
  /// none only after it has failed at several resolutions.
  void solve_with_retries(const Targets& targets) {
    // The solve gives up after this many failures.
    // budget: data without a solution pay for all of these resolutions.
    constexpr int most_failures = 3;
    for (int failures = 1; !solve_equations(); ++failures) {
      if (failures == most_failures) no_solution();
      by_parts_ = false;
      unknowns_.u.setZero();
      unknowns_.y.setZero();
      refine({targets.tensors / power<double>(tightening, failures), targets.scalars}, Step::all);
    }
  }

  /// Returns whether any shell has changed.
  bool refine(const Targets& targets, Step step) {
    return set_layout(next_layout(shells_, seed_, targets, options_.tolerance, step));
  }

  void require_room(const Layout& layout) const {
    const double needed = mebibytes(layout), limit = options_.max_mebibytes;
    if (needed <= limit) return;
    if (shells_.empty()) out_of_memory(seed_, needed, limit);
    constexpr int mass_digits = 10;  // derived: those of the default tolerance
    out_of_memory(seed_, needed, limit,
                  "The last resolution reached a tolerance of about " +
                      to_text(tolerance_reached(shells_, seed_), 1) +
                      (space_ ? ", with a mass of " + to_text(charges_.mass, mass_digits) : "") +
                      ". ");
  }

  /// The first solution is always refined, so this fails at once if the refined layout will not fit
  /// the memory.
  void require_room_to_refine() const {
    Layout later = layout_;
    for (Resolution& shell : later) shell = refined(shell);
    require_room(later);
  }

  /// Keeps the shells that are unchanged, and samples the new ones. Returns whether any were new.
  bool set_layout(const Layout& layout) {
    require_room(layout);
    std::vector<Shell> next;
    auto old = shells_.begin();
    for (const Resolution& shape : layout) {
      while (old != shells_.end() && old->grid.shape.radii.lower < shape.radii.lower) ++old;
      if (old != shells_.end() && old->grid.shape == shape) {
        next.push_back(std::move(*old++));
      } else {
        next.emplace_back(shape, heartbeat_);
      }
    }
    shells_ = std::move(next);
    layout_ = layout;
    bool changed = false;
    for (Shell& shell : shells_) {
      if (shell.sampled()) continue;
      changed = true;
      if (!shell.sample(seed_)) refuse_free_data(seed_, shell.grid.shape, layout_, heartbeat_);
    }
    return changed;
  }

  /// Returns whether there is a solution.
  bool solve_equations() {
    auto space = std::make_unique<Space>(layout_);
    if (space_) {
      for (Matrix* f : {&unknowns_.W, &unknowns_.u, &unknowns_.y, &earlier_u_}) {
        if (f->size() > 0) *f = space->adopt(*space_, *f);
      }
    } else {
      unknowns_ = {space->zero(3), space->zero(1), space->zero(1)};
    }
    space_ = std::move(space);
    SolveProgress progress{static_cast<int>(shells_.size()), 0, 0, mebibytes(layout_), 0};
    for (Shell& shell : shells_) {
      shell.differentiate(seed_);
      progress.degree = larger(progress.degree, shell.grid.shape.l);
      progress.points += static_cast<std::size_t>(shell.size());
    }
    // The residual of psi has errors of this fraction of its natural size.
    // derived: a few roundings of a double.
    constexpr double rounding = 1e-15;
    const double least_residual = rounding * sizes().natural_psi * std::sqrt(sizes().scale);
    const auto charges = Equations(shells_, *space_, accuracy_, least_residual, by_parts_)
                             .solve(unknowns_, seed_.center);
    if (!charges) return false;
    charges_ = *charges;
    progress.adm_mass = charges_.mass;
    if (options_.progress) options_.progress(progress);
    return true;
  }

  /// The series of the last solve, trimmed and smoothed.
  Expansion expansion(const Targets& targets) {
    // A coefficient is dropped if it is below this fraction of its target. In a thin shell the
    // fraction is smaller, since slopes are steeper there.
    // margin: very many are dropped, and they add up.
    constexpr double trim = 1e-3;
    // A coefficient is also dropped if it is below this fraction of its field's size.
    // margin: the rounding errors of a transform, which a derivative would magnify.
    constexpr double noise = 1e-14;
    const Sizes size = sizes();
    const auto fraction_of_targets = [&](double fraction) {
      PerField result{};
      result.fill(size.psi_vanishes() ? size.psi
                                      : larger(fraction * targets.scalars, noise) * size.psi);
      for (std::size_t c = 0; c < 6; ++c) {
        result[Field::metric + c] =
            larger(fraction * targets.tensors / larger(1.0, size.h), noise) * size.wave;
        result[Field::A + c] = larger(fraction * targets.tensors, noise) * size.curvature();
      }
      return result;
    };
    Expansion rough{seed_.center, {}};
    for (const Shell& shell : shells_) {
      const double thinness = shell.grid.shape.radii.thinness(size.scale);
      rough.shells.push_back(shell.trimmed(fraction_of_targets(trim / thinness)));
    }
    // Where `noise` and not the target decided what was dropped, the jumps between shells are
    // larger too.
    PerField errors = fraction_of_targets(trim);
    for (double& error : errors) error /= trim;
    return Smoothing(rough, errors, size.scale, heartbeat_).result();
  }

  SolveErrors errors_since(const Charges& before, const Expansion& result) const {
    const auto length = [](const Vector& v) { return std::hypot(v[0], v[1], v[2]); };
    const Matrix change = unknowns_.u - earlier_u_;
    double psi = 0;
    for (std::size_t s = 0; s < shells_.size(); ++s) {
      psi = larger(psi, shells_[s].grid.largest_value(space_->in_shell(s, change)) +
                            shells_[s].psi_distance(result.shells[s]));
    }
    // The iterations leave errors that refinement does not reveal. For the mass and the momenta
    // they are estimated as this many times the iterations' accuracy, and for psi as the tolerance
    // divided by this.
    // margin: the iterations aim at least ten times lower than that.
    constexpr int iteration_safety = 10;
    const double iteration_error = iteration_safety * accuracy_ * std::abs(charges_.mass);
    const double lever_arm = length(seed_.center) + layout_.back().radii.lower;
    return {
        std::abs(charges_.mass - before.mass) + iteration_error,
        length(charges_.momentum - before.momentum) + iteration_error,
        length(charges_.angular_momentum - before.angular_momentum) + iteration_error * lever_arm,
        psi + options_.tolerance / iteration_safety * sizes().psi};
  }

  /// Whether the errors meet the tolerances. A mass that vanishes is set to 0.
  bool accept(Solution& result) const {
    const Sizes size = sizes();
    const double mass = std::abs(result.charges.mass);
    SolveErrors& errors = result.errors;
    const bool mass_vanishes =
        mass + errors.adm_mass <= larger(tightest_tolerance, accuracy_) * size.natural_mass;
    if (mass_vanishes) {
      result.charges.mass = 0;
      errors.adm_mass += mass;
    }
    return (size.psi_vanishes() || errors.psi <= options_.tolerance * size.psi) &&
           (mass_vanishes || errors.adm_mass <= options_.mass_tolerance * mass);
  }

  const SeedSampler& seed_;
  const SolveOptions& options_;
  Heartbeat heartbeat_;
  double accuracy_;
  bool by_parts_ = true;
  Layout layout_;
  std::vector<Shell> shells_;
  std::unique_ptr<Space> space_;  // of the last solve
  Unknowns unknowns_;
  Matrix earlier_u_;
  Charges charges_;
};

}  // namespace ttwave::detail::elliptic
