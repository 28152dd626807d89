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
        accuracy_(smaller(options.tolerance / 1000, options.mass_tolerance / 100)) {}

  /// The first solve resolves psi, and needs less of g and A for that. Then every shell is refined,
  /// and the change is the error estimate.
  Solution solve() {
    const double tolerance = smaller(options_.tolerance, 1e-4);
    Targets targets{100 * tolerance, tolerance / 2};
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
      if (round == 5) {
        fail_with(
            "the tolerance is not reached: the mass still changes by %.1e of itself, and psi by "
            "%.1e. The data are too rough or noisy, or too close to having no solution",
            errors.adm_mass / mass, errors.psi / psi);
      }
      targets = {targets.tensors / 4, targets.scalars / 4};
    }
  }

  /// The solution at a given resolution, however good that is.
  Solution solve_on(const Layout& layout) {
    set_layout(layout);
    if (!solve_equations()) no_solution();
    return solution({}, {0, 0});
  }

 private:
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
    if (wave_size() > 0 && wave_size() < 1e-70)
      reject("the size of h", wave_size(), "at least 1e-70, or its fourth power underflows");
    set_layout(next_layout(targets, Step::fitted));
  }

  [[noreturn]] static void no_solution() {
    fail(
        "the constraints have no solution with a positive psi: the free data are too strong, or "
        "very nearly so. Lower the amplitude");
  }

  /// A solution that exists can be missed at a low resolution, so it takes three to deny it.
  void converge(const Targets& targets) {
    do {
      for (int failures = 1; !solve_equations(); ++failures) {
        if (failures == 3) no_solution();
        by_parts_ = false;
        unknowns_.u.setZero();
        unknowns_.y.setZero();
        set_layout(
            next_layout({targets.tensors / power(10.0, failures), targets.scalars}, Step::all));
      }
    } while (set_layout(next_layout(targets, Step::needed)));
  }

  Layout next_layout(const Targets& targets, Step step) const {
    constexpr double noise = 3e-13;
    const double size = wave_size(), psi = peak(&Shell::psi), peak_h = peak(&Shell::metric);
    const double energy = larger(peak(&Shell::energy), power(size / scale_, 2));
    int lowest_l = 0;  // psi has twice a wave's degree, in the vacuum too
    for (const Band& band : source_.bands) lowest_l = larger(lowest_l, 2 * band.l + 2);

    Layout layout;
    for (const Shell& shell : shells_) {
      const Resolution& old = shell.grid.shape;
      Resolution next = old;
      if (step == Step::fitted) next.n = 12, next.l = lowest_l;
      if (step == Step::all) next.n += 4, next.l += larger(4, old.l / 8);
      const auto demand = [&](const Spectrum& spectrum, double unit, double along_r,
                              double around) {
        next.n = larger(next.n, degrees_needed(spectrum.radial, unit * larger(along_r, noise)));
        next.l = larger(next.l, degrees_needed(spectrum.angular, unit * larger(around, noise)) - 1);
      };
      // Nodes are cheaper than harmonics, and they keep the jumps between shells small.
      const double of_metric = targets.tensors / larger(1.0, peak_h);  // g is of order 1 somewhere
      demand(shell.metric, size, of_metric / 30, of_metric);
      demand(shell.curvature, size / scale_, targets.tensors / 3, targets.tensors);
      if (shell.psi.radial.size() > 0) {
        demand(shell.psi, psi, targets.scalars / 4, targets.scalars);
        demand(shell.lapse, psi, targets.scalars, targets.scalars);
      } else {
        const double thin = larger(1.0, scale_ / (old.radii.upper - old.radii.lower));
        demand(shell.energy, energy * thin, targets.tensors, 10 * targets.tensors);
      }
      // An extrapolation may overshoot, so the highest degree is tried before giving up.
      if (old.l < most_degree - (step == Step::all ? 3 : 0)) next.l = smaller(next.l, most_degree);
      // Splitting can wait until the angle is resolved, which rough data never are.
      if (step == Step::needed && next.l > old.l + old.l / 4) next.n = smaller(next.n, most_nodes);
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
    double factor = 1;
    limit_factor(failed.grid.shape, factor);
    for (const Resolution& shape : layout_)
      limit_factor({shape.radii, most_nodes, larger(shape.l, 24), shape.m_limit}, factor);
    fail_with(
        "delta + h is not positive definite, so it is no metric: the amplitude may be at most "
        "about %.2g times what it is",
        factor);
  }

  void limit_factor(const Resolution& shape, double& factor) const {
    ShellGrid(shape).for_each_point([&](Index /*i*/, const Vector& x, double /*weight*/) {
      const Tensor h = source_.given_h(x), M = source_.own ? source_.at(x).M : Tensor{};
      double sum = 0;
      for (int c = 0; c < 6; ++c) sum += h[c] + M[c] * M[c];
      if (!is_finite(sum)) {
        const Vector at = source_.center + x;
        fail_with("the free data are not finite at (%g, %g, %g)", at[0], at[1], at[2]);
      }
      while (factor * largest_component(h) > 1e50 || !Metric<double>(factor * h).positive())
        factor *= 0.995;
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
    // What the iterations and the trimming of the series leave.
    const double rest = 10 * accuracy_ * std::abs(charges_.mass);
    const double arm = length(source_.center) + layout_.back().radii.lower;
    return {std::abs(charges_.mass - before.mass) + rest,
            length(charges_.momentum - before.momentum) + rest,
            length(charges_.angular_momentum - before.angular_momentum) + rest * arm,
            psi + options_.tolerance / 10 * peak(&Shell::psi)};
  }

  Solution solution(const SolveErrors& errors, const Targets& targets) const {
    constexpr double trim = 1e-3, rounding = 1e-15;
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
