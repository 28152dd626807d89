// The points at which a derivative of a callable jumps, and the stretches on which it is noisy.
//
// If a polynomial does not fit the profile on a panel, the cause is a kink, noise, or only that the
// panel is too wide. Noise is measured by a `Probe`. A kink is located as in Chebfun's edge
// detection (Pachon, Platte and Trefethen 2010): as their step is halved, finite differences of
// high order fall more slowly at a kink than elsewhere.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/noise.hpp>
#include <ttwave/profiles/detail/panel.hpp>
#include <ttwave/profiles/detail/survey.hpp>

namespace ttwave::detail {

/// An interval of x on which F^(k) has the noise `of[k]`, which exceeds its rounding error.
template <class Real>
struct NoisyStretch {
  Interval<Real> range;
  std::vector<Real> of;
};

/// Finds the kinks and the noise of a callable. `Callable` is its model, whose unit is 1. Real is a
/// built-in floating-point type.
template <class Callable, class Real>
class KinkSearch {
  static constexpr int orders = 2 * max_l<Real> + 6;
  using Range = Interval<Real>;

 public:
  std::vector<Real> kinks;                ///< those that the user did not state, unsorted
  std::vector<NoisyStretch<Real>> noisy;  ///< in ascending order

  KinkSearch(Callable& profile, const Survey<Real>& survey)
      : profile_(profile), peak_(survey.peak), scale_(survey.scale), top_(survey.top) {}

  /// Searches a range that lies above those searched so far. No panel crosses a stated knot.
  void search(const Range& range) {
    Real width = scale_;
    for (Real lower = range.lower; lower < range.upper;) {
      const Real knot = smaller(profile_.next_knot(lower), range.upper);
      const Real reach = larger<Real>(width * Real(2 * uneven_half), rounding_at(lower));
      const Real upper = smaller<Real>(knot, lower + reach);
      const bool smooth = search_panel({lower + rounding_at(lower), upper - rounding_at(upper)});
      width = smooth ? smaller<Real>(2 * width, scales_per_panel * scale_) : scale_;
      lower = upper;
    }
  }

 private:
  /// The number of nodes of a panel.
  static constexpr int nodes = 2 * (bits<Real> / 5 + 2);  // derived: fits one scale to rounding
  /// The order of the finite differences. They detect a jump of a derivative up to 6 orders above
  /// the highest that is asked for.
  static constexpr int differences = 8;  // budget: as many calls for each halving of the step
  /// There is a kink if, over this many halvings of the step, the exponent with which the
  /// differences fall is about a quarter less than for a smooth function.
  static constexpr int halvings_to_judge = 3;  // margin: one halving alone depends on chance
  /// In floating point the tail of 1 - tanh(x) is a staircase, and each of its countless steps is a
  /// true jump. So errors of the fit below `faint_roundings` rounding errors of the peak count as
  /// noise, if a panel has more than `most_faint_misses` of them.
  static constexpr int faint_roundings = 256;   // margin: a formula for such a tail loses a few
  static constexpr int most_faint_misses = 12;  // budget: enough to isolate one faint kink

  Real rounding_at(const Real& x) const {
    return 2 * epsilon<Real>() * larger(magnitude(x), scale_);
  }

  /// Returns whether one polynomial fits the panel.
  bool search_panel(const Range& range) {
    if (range.lower >= range.upper) return true;
    const std::size_t known = kinks.size();
    std::fill_n(noise_, orders, Real(0));
    std::fill_n(faint_, orders, Real(0));
    faint_misses_ = examined_ = 0;
    whole_ = range;
    examine(range);
    if (faint_misses_ > most_faint_misses) {
      kinks.resize(known);
      for (int k = 0; k <= top_; ++k) noise_[k] = larger(noise_[k], faint_[k]);
    }
    if (*std::max_element(noise_, noise_ + orders) > 0) {
      noisy.push_back({range, {noise_, noise_ + top_ + 1}});
    }
    return examined_ == 1;
  }

  Real explained(int k) const { return panel_.explained(k, position_, length_, noise_[k]); }

  /// The order whose polynomial has the largest relative error, or -1 if all orders are fitted.
  int worst_order(const Range& range) const {
    const Real share = (range.upper - range.lower) / (whole_.upper - whole_.lower);
    int worst = -1;
    for (int k = 0; k <= panel_.finite; ++k) {
      const Real miss = panel_.miss[k];
      if (miss <= explained(k) || miss * share <= epsilon<Real>() * whole_size_[k] / 4) continue;
      if (worst < 0 || miss / panel_.size[k] > panel_.miss[worst] / panel_.size[worst]) worst = k;
    }
    return worst;
  }

  void examine(const Range& range) {
    position_ = position_of(range, scale_);
    if (range.upper - range.lower <= 4 * differences * rounding_at(position_)) return;
    const auto origin = profile_.at(0);
    panel_.sample(gauss_rule<nodes, Real>(), origin, Real(1), range, 0, top_);
    length_ = panel_.length(scale_);
    if (++examined_ == 1) std::copy_n(panel_.size, panel_.finite + 1, whole_size_);
    if (panel_.finite < top_ || worst_order(range) < 0) return;

    // A kink at the end of a panel would go unseen, so panels are not cut at round numbers.
    const Real split = range.lower + (range.upper - range.lower) * Real(uneven_half);
    const Probe<orders, Real> probe(origin, split, top_, 1, scale_);
    for (int k = 0; k <= top_ && probe.finite; ++k) {
      if (probe.noise[k] > panel_.explained(k, position_, length_, 0)) {
        noise_[k] = larger(noise_[k], probe.noise[k]);
      }
    }
    const int order = worst_order(range);
    if (order < 0 || is_one_of_many_faint_misses()) return;

    Range place = range;
    if (is_zero(panel_.lower) != is_zero(panel_.upper)) {
      place = edge_in(range, is_zero(panel_.lower));
    } else if (!locates_kink(order, place)) {
      examine({range.lower, split});
      return examine({split, range.upper});
    }
    kinks.push_back(simplest_in(place));
    examine({range.lower, place.lower});
    examine({place.upper, range.upper});
  }

  bool is_one_of_many_faint_misses() {
    for (int k = 0; k <= top_; ++k) {
      const Real faint = faint_roundings * epsilon<Real>() * peak_[k];
      if (panel_.miss[k] > larger(faint, explained(k))) return false;
    }
    for (int k = 0; k <= top_; ++k) faint_[k] = larger(faint_[k], panel_.miss[k]);
    return ++faint_misses_ > most_faint_misses;
  }

  bool is_zero(const Real* f) const {
    return std::all_of(f, f + top_ + 1, [](const Real& value) { return value == 0; });
  }

  bool is_divisible(const Range& range, int parts) const {
    return range.upper - range.lower >
           Real(parts) * epsilon<Real>() * position_of(range, scale_) / 2;
  }

  /// Bisects to the point at which a compact pulse begins or ends.
  Range edge_in(Range range, bool zero_below) const {
    Real f[std::size_t{orders}];
    while (is_divisible(range, 2)) {
      const Real middle = (range.lower + range.upper) / 2;
      evaluate(profile_.at(middle), Real(0), 0, top_, f);
      (is_zero(f) == zero_below ? range.lower : range.upper) = middle;
    }
    return range;
  }

  Real value(int order, const Real& x) const {
    Real f[std::size_t{orders}];
    evaluate(profile_.at(x), Real(0), order, order, f);
    return f[order];
  }

  /// Narrows the range around the largest finite difference of F^(order), until rounding or noise
  /// hides that difference. Returns whether there is a kink.
  bool locates_kink(int order, Range& range) const {
    constexpr int n = differences, last = 2 * n;
    Real x[last + 1], f[last + 1];
    for (int i = 0; i <= last; i += 2) {
      x[i] = range.lower + (range.upper - range.lower) * Real(i) / last;
      f[i] = value(order, x[i]);
    }
    std::vector<Real> history;
    const auto is_kink = [&] {
      const std::size_t count = history.size();
      const Real smooth_fall =
          std::ldexp(Real(1), n * halvings_to_judge - 2 * halvings_to_judge + 2);
      return count > halvings_to_judge &&
             history[count - 1] * smooth_fall > history[count - 1 - halvings_to_judge];
    };
    while (is_divisible(range, last)) {
      Real size = 0, slope = 0, d[last + 1];
      for (int i = 0; i <= last; ++i) {
        if (i % 2 == 1) x[i] = (x[i - 1] + x[i + 1]) / 2, f[i] = value(order, x[i]);
        if (!is_finite(f[i])) return false;
        size = larger(size, magnitude(f[i]));
      }
      int steepest = 0;
      for (int i = 0; i < last; ++i) {
        d[i] = f[i + 1] - f[i];
        if (magnitude(d[i]) > magnitude(d[steepest])) steepest = i;
      }
      for (int i = 0; i < last; ++i) {
        if (i != steepest) slope = larger(slope, magnitude(d[i]));
      }
      if (magnitude(d[steepest]) > last * slope) {
        range = {x[steepest], x[steepest + 1]};
        return locates_jump(order, range, f[steepest], f[steepest + 1]);
      }
      for (int j = 2; j <= n; ++j) {
        for (int i = 0; i + j <= last; ++i) d[i] = d[i + 1] - d[i];
      }
      const auto first = std::max_element(d, d + n + 1,
                                          [](const Real& a, const Real& b) {
                                            return magnitude(a) < magnitude(b);
                                          }) -
                         d;
      const Real error = epsilon<Real>() * (size + position_ * slope / (x[1] - x[0])) +
                         noise_[order] + smallest<Real>();
      if (magnitude(d[first]) <= std::ldexp(error, n)) break;
      history.push_back(magnitude(d[first]));
      if (history.size() > 2 * halvings_to_judge && !is_kink()) return false;

      range = {x[first], x[first + n]};
      std::rotate(x, x + first, x + last + 1);
      std::rotate(f, f + first, f + last + 1);
      for (int i = n; i > 0; --i) x[2 * i] = x[i], f[2 * i] = f[i];
    }
    return is_kink();
  }

  /// Narrows the range around one step that is far larger than the others. Returns whether that is
  /// a jump, and not merely a steep tail.
  bool locates_jump(int order, Range& range, Real below, Real above) const {
    const Real step = magnitude(above - below);
    while (is_divisible(range, 2)) {
      const Real middle = (range.lower + range.upper) / 2, here = value(order, middle);
      if (magnitude(here - below) < magnitude(here - above)) {
        range.lower = middle, below = here;
      } else {
        range.upper = middle, above = here;
      }
      if (magnitude(above - below) < step / 2) return false;
    }
    return true;
  }

  /// The number in the range with the fewest binary digits, so that a knot at 0 or 1 is found
  /// exactly.
  static Real simplest_in(const Range& range) {
    if (range.lower <= 0 && range.upper >= 0) return 0;
    const Real size = larger(magnitude(range.lower), magnitude(range.upper));
    for (Real unit = std::ldexp(Real(1), std::ilogb(size));; unit /= 2) {
      const Real x = std::ceil(range.lower / unit) * unit;
      if (x <= range.upper) return x;
    }
  }

  Callable& profile_;
  const Real* peak_;
  Real scale_;
  int top_;
  // These describe the panel that `search_panel` was given.
  Range whole_{};
  Real whole_size_[std::size_t{orders}] = {}, noise_[std::size_t{orders}] = {},
       faint_[std::size_t{orders}] = {};
  int examined_ = 0, faint_misses_ = 0;
  // These describe the part of that panel that was sampled last.
  Panel<nodes, orders, Real> panel_;
  Real position_ = 0, length_ = 0;
};

}  // namespace ttwave::detail
