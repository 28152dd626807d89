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

/// Marches outwards. A panel ends at the next knot or the next multiple of the step, a power of two
/// that is halved where a fit fails and doubled now and then. It never exceeds the profile's scale,
/// so no pulse can lie between the samples.
template <class Real, class L>
class PanelMarch {
  using Wide = WideOf<Real>;
  using Fit = PanelFit<Real, L>;

 public:
  /// The panels reach from 0 to the largest number, and are 0 where the wave is, or is not asked
  /// for.
  std::vector<Real> rows;

  PanelMarch(const RadialSource<Real, typename L::S>& source, Interval<Wide> range)
      : source_(source),
        widest_(power_of_two_below(source.scale)),
        core_(std::ldexp(widest_, -1 - 2 * bits<Real> / 3)) {
    const Wide grain = widest_ / 16;
    if (source.regular) range.lower = std::floor(range.lower / grain) * grain;
    range.upper = (std::floor(range.upper / grain) + 1) * grain;

    const Interval<Wide>& y = source.extent;
    const Wide nearest = source.regular ? larger(y.lower, -y.upper) : y.lower;
    if (nearest > core_) range.lower = larger(range.lower, nearest);
    range.upper = smaller(range.upper, source.regular ? larger(y.upper, -y.lower) : y.upper);
    if (range.upper > larger(range.lower, core_)) cover(range);
    add_zeros(largest<Real>());
  }

 private:
  void cover(const Interval<Wide>& range) {
    find_peak(range);
    const std::vector<Wide> knots = source_.knots(range.upper);
    std::size_t direct = 0, mirrored = source_.regular ? knots.size() : 0;

    auto lower = static_cast<Real>(range.lower);
    if (lower > 0) add_zeros(lower);
    for (Wide step = widest_ / 8; lower < static_cast<Real>(range.upper);) {
      const auto passed = [&](const Wide& r) { return r < core_ || static_cast<Real>(r) <= lower; };
      while (direct < knots.size() && passed(knots[direct])) ++direct;
      while (mirrored > 0 && passed(-knots[mirrored - 1])) --mirrored;
      Wide end = range.upper;
      if (direct < knots.size()) end = smaller(end, knots[direct]);
      if (mirrored > 0) end = smaller(end, -knots[mirrored - 1]);
      advance(lower, static_cast<Real>(end), step);
    }
  }

  /// Adds the panels up to `end`, the next knot.
  void advance(Real& lower, const Real& end, Wide& step) {
    Wide stretch = lower;  // where the count of `tries` began
    for (int tries = 0; lower < end; ++tries) {
      if (lower > stretch + widest_) stretch = lower, tries = 0;
      if (tries > most_tries) {
        fail_with(
            "a snapshot cannot resolve the wave near r = %Lg from its center: the profile is noisy "
            "there, or has kinks that it does not state, or changes much faster than its scale",
            static_cast<long double>(lower * source_.unit));
      }
      while (step < 4 * epsilon<Real>() * lower) step *= 2;
      Real upper = smaller(end, static_cast<Real>((std::floor(lower / step) + 1) * step));
      // Powers of r weigh the rungs, and only a panel at the origin allows for that.
      if (source_.regular && lower > 0) upper = smaller(upper, 2 * lower);

      const Fit fit(source_, lower, upper, pulse_at(upper));
      Misfit<Wide> misfit;
      if (negligible(fit, lower, upper)) {
        add_zeros(upper);
      } else if (is_rounding_of_pulse(misfit = fit.misfit(), fit, upper, tries) ||
                 is_good(misfit, lower, upper)) {
        add(fit.rows());
      } else {
        step = power_of_two_below(Wide(upper - lower) * 3 / 4);
        continue;
      }
      lower = upper;
      // A wider panel is tried less often where it is likely to fail.
      const Wide period = misfit.excess > Wide(0.125) ? 16 * step : 4 * step;
      if (step < widest_ && std::fmod(Wide(lower), period) == 0) step *= 2;
    }
  }

  /// Within the tolerance, or else off by no more than noise, which halving does not cure.
  bool is_good(const Misfit<Wide>& misfit, const Real& lower, const Real& upper) const {
    if (misfit.excess <= 1 || upper <= core_) return true;
    if (misfit.plain && !underflows(lower, upper)) return false;
    // A smooth function gains a factor of 1000. A small misfit is pursued for less.
    const Wide gain = misfit.excess < 30 ? 3 : 8;
    return Fit(source_, lower, (lower + upper) / 2, pulse_at(upper)).misfit().excess >
           misfit.excess / gain;
  }

  /// The last resort for a callable's tail that is a staircase of roundings, as that of
  /// 1 - tanh(x) is. Each step is a true jump, and there are too many to find.
  bool is_rounding_of_pulse(const Misfit<Wide>& misfit, const Fit& fit, const Real& upper,
                            int tries) {
    const bool is = !source_.built_in && fit.size() < pulse_at(upper) / 64 &&
                    misfit.size <= 256 * epsilon<Real>() * pulse_at(upper);
    noisy_tail_ = noisy_tail_ || (is && tries > most_tries / 2);
    return is && noisy_tail_;
  }

  /// Whether the profile is so small throughout that its digits may be lost.
  bool underflows(const Wide& lower, const Wide& upper) const {
    for (int i = 0; i <= 16; ++i) {
      const Wide size = source_.size_at_radius(0, lower + (upper - lower) * i / 16);
      if (size > smallest<Real>() / epsilon<Real>()) return false;
    }
    return true;
  }

  /// Far out, h is the profile's highest derivative over r.
  void find_peak(const Interval<Wide>& range) {
    const Wide scales = (range.upper - range.lower) / source_.scale;
    if (scales > most_scales) {
      fail_with(
          "a snapshot would have to search %.3Lg times the profile's scale, and at most %d are "
          "allowed: narrow the range of radii, or give a callable its ends by with_support",
          static_cast<long double>(scales), most_scales);
    }
    for (int i = 0; i <= 2 * scales; ++i) {
      const Wide r = range.lower + i * source_.scale / 2;
      peak_ = larger(peak_, source_.size_at_radius(source_.dimension() - 1, r));
    }
  }

  Wide pulse_at(const Wide& r) const { return peak_ / (r + source_.l * source_.scale); }

  /// Whether the wave is far below 1e-30 of the pulse. Its fall towards the origin does not count.
  bool negligible(const Fit& fit, const Wide& lower, const Wide& upper) const {
    const Wide floor = Wide(1e-36L) * pulse_at(upper);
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

  static constexpr int most_scales = 1000000;
  static constexpr int most_tries = 4000;  // within one scale, between two knots

  const RadialSource<Real, typename L::S>& source_;
  Wide widest_;
  /// When a knot is at the origin the wave may be singular there, and then the rounding of t leaves
  /// it few digits. No panel at the origin is narrower than this.
  Wide core_;
  Wide peak_ = 0;
  bool noisy_tail_ = false;
  bool zeros_ = false;  // whether the last panel is one of zeros
};

}  // namespace ttwave::detail
