// Where a source's shape is, and how fine, so that no integral over it misses a feature.
#pragma once

#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/study.hpp>
#include <ttwave/radiation/detail/quadrature.hpp>
#include <ttwave/radiation/detail/source.hpp>

namespace ttwave::detail {

template <class Real>
struct Pulse {
  Interval<Real> extent;  ///< outside which the shape is 0, or far below a rounding of its peak
  Real peak;              ///< of the whole pulse, if that has ends
  Real panel;             ///< a length on which one Gauss rule misses nothing

  /// Of mu -> shape(x - reach * mu).
  IntegrandScale<Real> along(const Real& reach) const { return {peak, reach / panel}; }
};

/// For an integral that reads the shape within this window.
template <class Real>
Pulse<Real> find_pulse(const RadiatingTerm<Real>& source, const Interval<Real>& window) {
  constexpr int scales_per_panel = 4;  // margin: a rule's 16 nodes are closer than half a scale
  const ModelReference<Real>& profile = source.profile;
  const Interval<Real> range = intersection(window, profile.extent);
  if (range.lower > range.upper) return {profile.extent, 0, largest<Real>()};
  if (range.lower == range.upper) {
    return {profile.extent, magnitude(source.shape(range.lower)), largest<Real>()};
  }

  Study<Real> study(profile, source.orders, "an integral at null infinity");
  const Real& peak = study.peak[source.orders.in_sum];
  if (profile.is_built_in) {
    constexpr int units_per_panel = 16;  // derived: a radian for each node
    study.cover({source.bounded() ? profile.extent : range});
    return {profile.extent, peak, units_per_panel * profile.unit};
  }
  study.cover({range});
  const Real panel = scales_per_panel * study.scale,
             floor = epsilon<Real>() * epsilon<Real>() * peak;
  if (source.bounded()) study.glance(profile.extent, study.glance_steps);
  const auto parts = study.where([&](const auto& sample) { return sample.size > floor; });
  if (parts.empty()) return {{range.lower, range.lower}, 0, panel};
  const Interval<Real> extent{parts.front().lower, parts.back().upper};
  // The callable gets x rounded, and the tolerance, which follows the peak, must allow for that.
  const Real scales = (magnitude(extent.lower) + magnitude(extent.upper)) / study.scale;
  return {extent, peak * (1 + scales / least_roundings), panel};
}

}  // namespace ttwave::detail
