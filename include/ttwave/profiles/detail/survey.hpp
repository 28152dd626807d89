// The library's one search for a pulse: where a profile is not 0, and how large each order gets.
#pragma once

#include <algorithm>
#include <vector>

#include <ttwave/core/detail/finite.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/noise.hpp>
#include <ttwave/profiles/detail/reference.hpp>

namespace ttwave::detail {

/// Sorts intervals, and joins those that overlap.
template <class Real>
std::vector<Interval<Real>> joined(std::vector<Interval<Real>> parts) {
  std::sort(parts.begin(), parts.end(),
            [](const Interval<Real>& a, const Interval<Real>& b) { return a.lower < b.lower; });
  std::vector<Interval<Real>> result;
  for (const Interval<Real>& part : parts) {
    if (result.empty() || part.lower > result.back().upper) result.push_back(part);
    result.back().upper = larger(result.back().upper, part.upper);
  }
  return result;
}

/// Samples of the orders 0 to `top` of a profile, in the profile's units.
template <class Real>
class Survey {
 public:
  /// A place at which some order is not 0.
  struct Sample {
    Real x;
    Real size;    ///< of the leading order; 0 where that has no finite value
    bool finite;  ///< whether it has one
    bool at_rim;  ///< whether this is an end of the window, beyond which the profile may go on
  };

  std::vector<Sample> samples;
  Real peak[highest_derivative + 1] = {};  ///< the largest magnitude of each order
  Real scale;                              ///< as in a model, and so 0 if it is not known
  int top;

  /// The leading order is the derivative whose size is taken as a measure of the wave's size.
  Survey(const ModelReference<Real>& profile, int highest_order, int leading_order)
      : scale(profile.scale), top(highest_order), profile_(profile), leading_(leading_order) {}

  const ModelReference<Real>& profile() const { return profile_; }

  bool has_pulse() const {
    return std::any_of(peak, peak + top + 1, [](const Real& size) { return size > 0; });
  }

  /// The length over which the highest orders change; 0 if no pulse was found.
  Real length() const { return length_from(peak, top) * profile_.unit; }

  /// The scale as measured from the peaks. It uses the low orders, since the high ones vary faster.
  Real measured_scale() const {
    return lengths_per_scale * length_from(peak, smaller(top, +order_for_scale)) * profile_.unit;
  }

  /// Whether the largest |F'| that was seen is a true maximum, and not at an end of a window.
  bool saw_steepest_point() const { return steepest_ > 0 && !steepest_at_rim_; }

  Interval<Real> about(const Real& x, const Real& reach) const { return {x - reach, x + reach}; }

  /// How many scales of a window lie within the profile's extent.
  Real scales_in(Interval<Real> window) const {
    window = intersection(window, profile_.extent);
    const Real half = larger<Real>(window.upper / 2 - window.lower / 2, 0);
    return half > scale * root(largest<Real>()) ? largest<Real>() : Real(2 * (half / scale));
  }

  /// Samples a window so closely that no pulse of the known scale is missed. If that would take
  /// more than `most_steps`, or no scale is known, it takes that many steps and then refines around
  /// the largest |F'|. A pulse is then found provided that one sample falls on its tail.
  void scan(Interval<Real> window, int most_steps) {
    window = intersection(window, profile_.extent);
    if (window.lower > window.upper) return;
    const Real scales = scale > 0 ? scales_in(window) : largest<Real>();
    const Real step = Real(uneven_half);
    const bool complete = scales < Real(most_steps) * step;
    const int steps = complete ? static_cast<int>(Real(scales / step)) + 1 : most_steps;
    const Real steepest_before = steepest_;
    walk(window, steps, true);
    if (steepest_ == steepest_before) return;
    if (!complete || scale_is_too_large()) refine_steepest(window, steps);
  }

  /// Whether the pulse changes much faster than the scale says.
  bool scale_is_too_large() const {
    const Real measured = measured_scale();
    return saw_steepest_point() && measured > 0 && scale_tolerance * measured < scale;
  }

  /// Updates the peaks from ever wider windows around x until `enough()` is true, and returns
  /// whether that happened. This finds the pulse to which a tail at x belongs.
  template <class Enough>
  bool look_around(const Real& x, const Enough& enough) {
    Real reach = Real(glance_growth) * (scale > 0 ? scale : Real(1));
    for (int round = 0; !enough(); ++round, reach *= glance_growth) {
      if (round == glance_rounds) return false;
      glance(about(x, reach), glance_steps);
    }
    return true;
  }

  /// Like `scan`, but updates only the peaks and keeps no samples.
  void glance(const Interval<Real>& window, int most_steps) {
    const auto kept = samples.size();
    scan(window, most_steps);
    samples.resize(kept);
  }

  /// The intervals, in ascending order, outside which `counts(sample)` holds for no sample. Each
  /// reaches a scale beyond its last such sample, but not beyond the profile's extent.
  template <class Counts>
  std::vector<Interval<Real>> where(const Counts& counts) const {
    std::vector<Interval<Real>> parts;
    for (const Sample& sample : samples) {
      if (!counts(sample)) continue;
      const Interval<Real> part = intersection(about(sample.x, scale), profile_.extent);
      if (!parts.empty() && parts.back().lower <= part.lower && part.lower <= parts.back().upper) {
        parts.back().upper = larger(parts.back().upper, part.upper);
      } else {
        parts.push_back(part);
      }
    }
    return joined(parts);
  }

  /// The number of samples in a `glance`.
  static constexpr int glance_steps = 128;  // budget: 16 scales on either side, without a gap
  /// In `look_around`, the first window reaches this many scales, and each further one is this many
  /// times as wide as the last.
  static constexpr int glance_growth = 16;  // budget: a round for each factor of 16 in the width

 private:
  static constexpr int glance_rounds = 6;  // budget: it reaches 1e7 scales
  /// The highest order that `measured_scale` uses, and the factor from the length that it finds to
  /// a scale. A Gaussian's orders 1 to 4 change over 0.41 of its width.
  static constexpr int order_for_scale = 4, lengths_per_scale = 2;  // derived: from that figure
  /// A stated scale is replaced if it is more than this many times the measured one.
  static constexpr int scale_tolerance = 4;  // margin: a Gaussian 4 times as narrow is still seen

  void walk(const Interval<Real>& window, int steps, bool record) {
    const Real step = window.upper / Real(steps) - window.lower / Real(steps);
    Real f[highest_derivative + 1];
    for (int i = 0; i <= steps; ++i) {
      const Real x = i == steps ? window.upper : Real(window.lower + Real(i) * step);
      evaluate(profile_.at(x), Real(0), 0, top, f);
      bool is_zero = true;
      for (int k = 0; k <= top; ++k) {
        const bool finite = is_finite(f[k]);
        if (finite) peak[k] = larger(peak[k], magnitude(f[k]));
        is_zero = is_zero && finite && f[k] == 0;
      }
      const bool at_rim = (i == 0 || i == steps) && is_inside(x);
      if (is_finite(f[1]) && magnitude(f[1]) > steepest_) {
        steepest_ = magnitude(f[1]), steepest_at_ = x, steepest_at_rim_ = at_rim;
      }
      if (is_zero || !record) continue;
      const bool finite = is_finite(f[leading_]);
      samples.push_back({x, finite ? magnitude(f[leading_]) : Real(0), finite, at_rim});
    }
  }

  /// Refines around the largest |F'|. Each round samples two steps of the previous round, until the
  /// steps are 2e6 times finer than at first.
  void refine_steepest(Interval<Real> window, int steps) {
    for (int round = 0; round <= glance_rounds; ++round, steps = glance_growth) {
      const Real step = window.upper / Real(steps) - window.lower / Real(steps);
      window = intersection(window, about(steepest_at_, step));
      walk(window, glance_growth, false);
    }
  }

  bool is_inside(const Real& x) const {
    return profile_.extent.lower < x && x < profile_.extent.upper;
  }

  ModelReference<Real> profile_;
  int leading_;
  Real steepest_ = 0, steepest_at_ = 0;  // the largest |F'|
  bool steepest_at_rim_ = false;
};

}  // namespace ttwave::detail
