// Covering a range of radii with panels.
#pragma once

#include <cmath>
#include <cstddef>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/snapshot/detail/fit.hpp>
#include <ttwave/snapshot/detail/layout.hpp>
#include <ttwave/snapshot/detail/source.hpp>

namespace ttwave::detail {

/// The largest power of two that is at most x > 0.
template <class Real>
Real power_of_two_below(const Real& x) {
  return std::ldexp(Real(1), std::ilogb(x));
}

/// Fits panels from the inside out. A panel ends at the next knot or at the next multiple of the
/// step. The step is a power of two, which is halved where a fit fails and doubled now and then. It
/// never exceeds the profile's scale, so no pulse can lie between the samples.
template <class Real, class L>
class PanelMarch {
  using Wide = WideOf<Real>;
  using Fit = PanelFit<Real, L>;

 public:
  /// The panels, which cover all radii from 0 to the largest number. They hold zeros where the wave
  /// is 0, and outside the range that was asked for.
  std::vector<Real> rows;

  PanelMarch(RadialSource<Real, typename L::S>& source, Interval<Wide> range) : source_(source) {
    // The range is rounded outwards, so that it gets the same panels as any wider range would.
    const Wide grain = power_of_two_below(source.scale) / grains_per_scale;
    if (source.regular) range.lower = std::floor(range.lower / grain) * grain;
    range.upper = (std::floor(range.upper / grain) + 1) * grain;
    for (const Interval<Wide>& part : source.study(range)) cover(part);
    add_zeros(largest<Real>());
  }

 private:
  static constexpr int grains_per_scale = 16;  // margin: the range grows by little
  /// The first panel is tried at this fraction of the scale.
  static constexpr int first_panels_per_scale = 8;  // fitted: a Gaussian in bench_snapshot
  /// A panel at the center that fails is cut by this factor. Where a knot is at the center it must
  /// shrink to a rounding, and halving would take fifty fits.
  static constexpr int shrinkage_at_center = 4;  // budget: half as many
  /// A wider panel is normally tried after `panels_before_widening` panels. The wait is the square
  /// of that if the last panel's error was above its tolerance divided by `close_call_one_in`.
  static constexpr int close_call_one_in = 8;       // fitted: the times of bench_snapshot
  static constexpr int panels_before_widening = 4;  // fitted: the times of bench_snapshot
  /// If noise may explain a panel's error, it is halved only until its width is the radius or the
  /// scale, whichever is smaller, divided by this number.
  static constexpr int finest_pursuit = 64;  // budget: noise that seems to shrink cannot run away

  void cover(const Interval<Wide>& range) {
    widest_ = power_of_two_below(source_.scale);
    const auto at_center = [this](const Wide& r) {
      return source_.regular && r < Fit::core(source_);
    };
    auto lower = at_center(range.lower) ? Real(0) : static_cast<Real>(range.lower);
    if (lower > 0) add_zeros(lower);
    Wide step = widest_ / first_panels_per_scale;
    for (const Wide& knot : source_.knots(range)) {
      if (!at_center(knot)) advance(lower, static_cast<Real>(knot), step);
    }
    advance(lower, static_cast<Real>(range.upper), step);
  }

  /// Adds the panels up to `end`, the next knot.
  void advance(Real& lower, const Real& end, Wide& step) {
    while (lower < end) {
      if (lower > budget_start_ + scales_per_pulse * source_.scale) {
        budget_start_ = lower;
        source_.renew_budget();
      }
      while (step < 4 * epsilon<Real>() * lower) step *= 2;
      Real upper = smaller(end, static_cast<Real>((std::floor(lower / step) + 1) * step));
      // The psi values are multiplied by powers of r, and only the fit at the origin allows for
      // that. So any other panel spans at most a factor of 2 in r.
      if (source_.regular && lower > 0) upper = smaller(upper, 2 * lower);

      const Fit fit(source_, lower, upper);
      Misfit<Wide> misfit;
      if (negligible(fit, lower, upper)) {
        add_zeros(upper);
      } else if (is_good(misfit = fit.misfit(), lower, upper)) {
        add(fit.rows());
      } else {
        const Wide width = upper - lower;
        step = power_of_two_below(lower < width / 2 ? width / shrinkage_at_center : width * 3 / 4);
        continue;
      }
      lower = upper;
      const bool close_call =
          close_call_one_in * misfit.excess > 1 && !source_.changes_quickly(lower);
      const bool easy = power(close_call_one_in, 3) * misfit.excess <= 1;
      const Wide period = step * (easy ? 2 : power(panels_before_widening, close_call ? 2 : 1));
      if (step < widest_ && std::fmod(Wide(lower), period) == 0) step *= 2;
    }
  }

  /// Whether to accept a panel. Its error must be within the tolerance, or be rounding or noise,
  /// which halving does not reduce.
  bool is_good(const Misfit<Wide>& misfit, const Real& lower, const Real& upper) const {
    if (misfit.excess <= 1) return true;
    if (misfit.beyond_noise && !underflows(lower, upper)) return false;
    // Where the wave changes quickly each halving gains little, but the error is real, so go on.
    if (lower < upper / 4 && source_.changes_quickly(upper)) return false;
    if (!misfit.beyond_noise &&
        (upper - lower) * finest_pursuit < smaller<Wide>(upper, source_.scale))
      return true;
    constexpr int gain = 8;  // margin: halving gains 1000 for a smooth function, and noise nothing
    return Fit(source_, lower, (lower + upper) / 2).misfit().excess > misfit.excess / gain;
  }

  /// Whether the profile is so small throughout that its digits may be lost.
  bool underflows(const Wide& lower, const Wide& upper) const {
    for (int i = 0; i <= L::terms; ++i) {
      const Wide r = lower + (upper - lower) * i / L::terms;
      const Wide size = larger(source_.size(0, r), source_.regular ? source_.size(0, -r) : 0);
      if (size > smallest<Real>() / epsilon<Real>()) return false;
    }
    return true;
  }

  /// Whether the wave is far below 1e-30 of the pulse. A wave that is small only because of its
  /// power of r near the origin is not negligible.
  bool negligible(const Fit& fit, const Wide& lower, const Wide& upper) const {
    const Wide floor = Wide(faintest) * source_.peak / (upper + source_.l * source_.scale);
    const Wide share = source_.regular
                           ? power(smaller<Wide>(upper / source_.scale, 1), source_.r_power())
                           : power(lower / upper, source_.dimension());
    return fit.size() <= floor * share;
  }

  void add(const Real* panel) {
    const std::size_t numbers =
        L::panels + (rows.size() / L::panel + 4) * (L::panel + cells_per_panel);
    if (numbers * sizeof(Real) > table_mebibytes << 20) {
      fail_with(
          "a snapshot of this wave would take more than %d MiB, which it has reached at r = %Lg "
          "from its center: narrow the range of radii",
          static_cast<int>(table_mebibytes),
          static_cast<long double>(panel[L::upper] * source_.unit));
    }
    rows.insert(rows.end(), panel, panel + L::panel);
    zeros_ = false;
  }

  void add_zeros(const Real& upper) {
    if (!zeros_) rows.resize(rows.size() + L::panel);
    rows[rows.size() - L::panel + L::upper] = upper;
    zeros_ = true;
  }

  RadialSource<Real, typename L::S>& source_;
  Wide widest_ = 0;
  Wide budget_start_ = 0;  // the radius at which the budget of calls was renewed
  bool zeros_ = false;     // whether the last panel is one of zeros
};

}  // namespace ttwave::detail
