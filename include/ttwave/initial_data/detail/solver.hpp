// Solving at rising resolution, until the results stand still.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/initial_data/detail/equations.hpp>
#include <ttwave/initial_data/detail/layout.hpp>
#include <ttwave/initial_data/options.hpp>

namespace ttwave::detail::elliptic {

class Solver {
 public:
  Solver(const Source& source, const SolveOptions& options)
      : source_(source),
        options_(options),
        scale_(source.smallest_scale()),
        accuracy_(
            smaller(options.tolerance / psi_overshoot, options.mass_tolerance / mass_overshoot)) {}

  /// The first solve resolves psi, and needs less of g and A for that. Then every shell is refined,
  /// and the change is the error estimate.
  Solution solve() {
    // The series are resolved at least this well, however loose the tolerance is.
    // margin: at a coarser resolution the change between rounds says little of the error.
    constexpr double loosest_target = 1e-4;
    // In the first solve the target of g and A is looser by this factor.
    // budget: that solve only has to show which resolution psi needs.
    constexpr int first_slack = 100;
    // The target of psi and y is tighter than the tolerance by this factor.
    // margin: the coefficients that are left out add up.
    constexpr int scalar_safety = 2;
    // After each round that misses the tolerance the targets fall by this factor, so many times.
    // budget: data that three more digits do not settle are not converging.
    constexpr int tightening = 4, most_rounds = 5;

    const double tolerance = smaller(options_.tolerance, loosest_target);
    Targets targets{first_slack * tolerance, tolerance / scalar_safety};
    resolve_free_data(targets);
    converge(targets);
    targets.tensors = tolerance;
    for (int round = 0;; ++round) {
      const Charges before = charges_;
      earlier_u_ = unknowns_.u;
      set_layout(next_layout(targets, Step::all));
      converge(targets);
      const SolveErrors errors = errors_since(before);
      const double psi = peak(&Shell::psi), mass = std::abs(charges_.mass);
      if (errors.psi <= options_.tolerance * psi &&
          errors.adm_mass <= options_.mass_tolerance * mass) {
        return solution(errors, targets);
      }
      if (round == most_rounds) {
        fail_with(
            "the tolerance is not reached: the mass still changes by %.1e of itself, and psi by "
            "%.1e. The data are too rough or noisy, or too close to having no solution",
            errors.adm_mass / mass, errors.psi / psi);
      }
      targets = {targets.tensors / tightening, targets.scalars / tightening};
    }
  }

  /// The solution at a given resolution, however good that is.
  Solution solve_on(const Layout& layout) {
    set_layout(layout);
    if (!solve_equations()) no_solution();
    return solution({}, {0, 0});
  }

 private:
  /// The iterations go this many times beyond the tolerances for psi and for the mass.
  /// margin: their error must be small beside that of the resolution, which the rounds measure.
  static constexpr int psi_overshoot = 1000, mass_overshoot = 100;

  /// For the last coefficients, as fractions of the largest values: of g and A, and of psi and y.
  struct Targets {
    double tensors, scalars;
  };
  /// Which shells change: those that miss their targets, any that can also be coarser, or all.
  enum class Step { needed, fitted, all };

  double peak(Spectrum Shell::*field) const {
    double most = 0;
    for (const Shell& shell : shells_) most = larger(most, (shell.*field).peak);
    return most;
  }
  double wave_size() const {
    return larger(peak(&Shell::metric), scale_ * peak(&Shell::curvature));
  }

  void resolve_free_data(const Targets& targets) {
    Layout layout = first_layout(source_, options_.max_mebibytes);
    if (is_axisymmetric(source_, layout)) {
      for (Resolution& shell : layout) shell.m_limit = 2;
    }
    while (set_layout(layout)) layout = next_layout(targets, Step::needed);
    // The iterations square psi - 1, which is of second order in h.
    // margin: the fourth power of this size is well above the smallest number.
    constexpr double least_size = 1e-70;
    if (wave_size() > 0 && wave_size() < least_size) {
      reject("the size of h", wave_size(),
             "at least " + to_text(least_size) + ", or its fourth power underflows");
    }
    set_layout(next_layout(targets, Step::fitted));
  }

  [[noreturn]] static void no_solution() {
    fail(
        "the constraints have no solution with a positive psi: the free data are too strong, or "
        "very nearly so. Lower the amplitude");
  }

  /// A solution that exists can be missed at a low resolution, so it takes several to deny it.
  void converge(const Targets& targets) {
    // The solve gives up after this many failures. Each one divides the target of g and A by ten.
    // budget: data without a solution pay for all of these resolutions.
    constexpr int most_failures = 3, retry_factor = 10;
    do {
      for (int failures = 1; !solve_equations(); ++failures) {
        if (failures == most_failures) no_solution();
        by_parts_ = false;
        unknowns_.u.setZero();
        unknowns_.y.setZero();
        set_layout(next_layout(
            {targets.tensors / power<double>(retry_factor, failures), targets.scalars}, Step::all));
      }
    } while (set_layout(next_layout(targets, Step::needed)));
  }

  Layout next_layout(const Targets& targets, Step step) const {
    // No spectrum is asked to fall below this fraction of its function's peak.
    // margin: the coefficients level off at their rounding errors, somewhat below it.
    constexpr double noise = 3e-13;
    // A shell that is made coarser keeps this many nodes.
    // margin: psi is not known yet, and its spectrum needs some length to show its decay.
    constexpr int fewest_nodes = 12;
    // Where every shell is refined, a high degree grows by itself over this number.
    // margin: a spectrum that reaches a high degree decays slowly.
    constexpr int degree_growth_divisor = 8;
    // The radial targets of g, A and psi are tighter than the angular ones by these factors.
    // margin: nodes are cheaper than harmonics, and they keep the jumps between shells small.
    constexpr int metric_radial = 30, curvature_radial = 3, psi_radial = 4;
    // Before the first solve the energy stands for psi, with an angular target looser by this.
    // budget: psi is smoother than its source, and harmonics are dear.
    constexpr int energy_slack = 10;
    // The angle counts as unresolved while the degree grows by more than itself over this number.
    // budget: rough data are refused for their degree before their shells multiply.
    constexpr int unresolved_divisor = 4;

    const double size = wave_size(), psi = peak(&Shell::psi), peak_h = peak(&Shell::metric);
    const double energy = larger(peak(&Shell::energy), power(size / scale_, 2));
    int lowest_l = 0;  // psi has twice a wave's degree, in the vacuum too
    for (const Band& band : source_.bands) lowest_l = larger(lowest_l, 2 * band.l + 2);

    Layout layout;
    for (const Shell& shell : shells_) {
      const Resolution& old = shell.grid.shape;
      Resolution next = old;
      if (step == Step::fitted) next.n = fewest_nodes, next.l = lowest_l;
      if (step == Step::all) {
        next.n += refinement_step;
        next.l += larger(refinement_step, old.l / degree_growth_divisor);
      }
      const auto demand = [&](const Spectrum& spectrum, double unit, double along_r,
                              double around) {
        next.n = larger(next.n, degrees_needed(spectrum.radial, unit * larger(along_r, noise)));
        next.l = larger(next.l, degrees_needed(spectrum.angular, unit * larger(around, noise)) - 1);
      };
      const double of_metric = targets.tensors / larger(1.0, peak_h);  // g is of order 1 somewhere
      demand(shell.metric, size, of_metric / metric_radial, of_metric);
      demand(shell.curvature, size / scale_, targets.tensors / curvature_radial, targets.tensors);
      if (shell.psi.radial.size() > 0) {
        demand(shell.psi, psi, targets.scalars / psi_radial, targets.scalars);
        demand(shell.lapse, psi, targets.scalars, targets.scalars);
      } else {
        const double thin = larger(1.0, scale_ / (old.radii.upper - old.radii.lower));
        demand(shell.energy, energy * thin, targets.tensors, energy_slack * targets.tensors);
      }
      // An extrapolation may overshoot, so the highest degree is tried before giving up.
      if (old.l < most_degree - (step == Step::all ? refinement_step - 1 : 0))
        next.l = smaller(next.l, most_degree);
      // Splitting can wait until the angle is resolved, which rough data never are.
      if (step == Step::needed && next.l > old.l + old.l / unresolved_divisor)
        next.n = smaller(next.n, most_nodes);
      append(layout, next, source_);
    }
    return layout;
  }

  /// Keeps the shells that stay, and samples the others. Returns whether there were any.
  bool set_layout(const Layout& layout) {
    require_room(mebibytes(layout), options_.max_mebibytes);
    std::vector<Shell> next;
    auto old = shells_.begin();
    for (const Resolution& shape : layout) {
      while (old != shells_.end() && old->grid.shape.radii.lower < shape.radii.lower) ++old;
      if (old != shells_.end() && old->grid.shape == shape) {
        next.push_back(std::move(*old++));
      } else {
        next.emplace_back(shape);
      }
    }
    shells_ = std::move(next);
    layout_ = layout;
    bool changed = false;
    for (Shell& shell : shells_) {
      if (shell.sampled()) continue;
      changed = true;
      if (!shell.sample(source_)) refuse_free_data(shell);
    }
    return changed;
  }

  /// Says where the data are not finite, or else how large they may be.
  [[noreturn]] void refuse_free_data(const Shell& failed) const {
    // The largest h is looked for on grids of at least this degree.
    // margin: the message gives two digits, and the first layout is too coarse for that.
    constexpr int search_degree = 24;
    double factor = 1;
    limit_factor(failed.grid.shape, factor);
    for (const Resolution& shape : layout_)
      limit_factor({shape.radii, most_nodes, larger(shape.l, search_degree), shape.m_limit},
                   factor);
    fail_with(
        "delta + h is not positive definite, so it is no metric: the amplitude may be at most "
        "about %.2g times what it is",
        factor);
  }

  void limit_factor(const Resolution& shape, double& factor) const {
    // A larger h is scaled down before its determinant is taken.
    // margin: its cube is far from overflow.
    constexpr double huge = 1e50;
    // The factor is lowered in steps of this ratio.
    // derived: half a percent, for the two digits of the message.
    constexpr double ratio = 0.995;
    ShellGrid(shape).for_each_point([&](Index /*i*/, const Vector& x, double /*weight*/) {
      const Tensor h = source_.given_h(x), M = source_.own ? source_.at(x).M : Tensor{};
      double sum = 0;
      for (int c = 0; c < 6; ++c) sum += h[c] + M[c] * M[c];
      if (!is_finite(sum)) {
        const Vector at = source_.center + x;
        fail_with("the free data are not finite at (%g, %g, %g)", at[0], at[1], at[2]);
      }
      while (factor * largest_component(h) > huge || !Metric<double>(factor * h).positive())
        factor *= ratio;
    });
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
      shell.differentiate(static_cast<bool>(source_.own));
      progress.degree = larger(progress.degree, shell.grid.shape.l);
      progress.points += static_cast<std::size_t>(shell.size());
    }
    const auto charges =
        Equations(shells_, *space_, accuracy_, by_parts_).solve(unknowns_, source_.center);
    if (!charges) return false;
    charges_ = *charges;
    progress.adm_mass = charges_.mass;
    if (options_.progress) options_.progress(progress);
    return true;
  }

  SolveErrors errors_since(const Charges& before) const {
    const auto length = [](const Vector& v) { return std::hypot(v[0], v[1], v[2]); };
    const Matrix change = unknowns_.u - earlier_u_;
    double psi = 0;
    for (std::size_t s = 0; s < shells_.size(); ++s) {
      const Matrix values = shells_[s].grid.values(space_->in_shell(s, change), false);
      psi = larger(psi, values.cwiseAbs().maxCoeff());
    }
    // The iterations and the trimming of the series leave errors that no round shows. They are
    // taken as this many times the iterations' accuracy, and for psi as the tolerance over this.
    // margin: both aim at least ten times lower than that.
    constexpr int rest_safety = 10;
    const double rest = rest_safety * accuracy_ * std::abs(charges_.mass);
    const double arm = length(source_.center) + layout_.back().radii.lower;
    return {std::abs(charges_.mass - before.mass) + rest,
            length(charges_.momentum - before.momentum) + rest,
            length(charges_.angular_momentum - before.angular_momentum) + rest * arm,
            psi + options_.tolerance / rest_safety * peak(&Shell::psi)};
  }

  Solution solution(const SolveErrors& errors, const Targets& targets) const {
    // A coefficient is dropped from the result if it is below this fraction of its target.
    // margin: very many are dropped, and they add up.
    constexpr double trim = 1e-3;
    // So is one below this fraction of its function's peak.
    // derived: a few roundings of a double.
    constexpr double rounding = 1e-15;
    std::array<double, Field::count> negligible{};
    negligible.fill(larger(trim * targets.scalars, rounding) * peak(&Shell::psi));
    for (std::size_t c = 0; c < 6; ++c) {
      negligible[Field::metric + c] =
          larger(trim * targets.tensors / larger(1.0, peak(&Shell::metric)), rounding) *
          wave_size();
      negligible[Field::A + c] = larger(trim * targets.tensors, rounding) * wave_size() / scale_;
    }
    Solution result{source_.time, charges_, errors, {source_.center, {}}};
    for (const Shell& shell : shells_) result.expansion.shells.push_back(shell.trimmed(negligible));
    return result;
  }

  const Source& source_;
  const SolveOptions& options_;
  double scale_, accuracy_;
  bool by_parts_ = true;
  Layout layout_;
  std::vector<Shell> shells_;
  std::unique_ptr<Space> space_;  // of the last solve
  Unknowns unknowns_;
  Matrix earlier_u_;
  Charges charges_;
};

}  // namespace ttwave::detail::elliptic
