// Where a term's signal is nonzero and how fast it varies, so that no integral misses a feature.
#pragma once

#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/study.hpp>
#include <ttwave/radiation/detail/quadrature.hpp>
#include <ttwave/radiation/detail/source.hpp>

namespace ttwave::detail {

template <class Real>
struct Pulse {
  Interval<Real> extent;  ///< outside which the shape is 0, or far below a rounding of its peak
  Real peak;              ///< of the whole pulse, if that has ends
  Real panel;             ///< a length that one Gauss rule resolves
  bool may_have_kinks = false;

  /// The peak and the density of panels for the integrand mu -> shape(x - distance * mu).
  IntegrandScale<Real> along(const Real& distance) const {
    return {peak, distance / panel, may_have_kinks};
  }
};

/// Finds the pulse, for an integral that evaluates the term's shape within this window.
template <class Real>
Pulse<Real> find_pulse(const RadiatingTerm<Real>& term, const Interval<Real>& window) {
  const ModelReference<Real>& profile = term.profile;
  const Interval<Real> range = intersection(window, profile.extent);
  if (range.lower > range.upper) return {profile.extent, 0, largest<Real>()};
  if (range.lower == range.upper) {
    return {profile.extent, magnitude(term.shape(range.lower)), largest<Real>()};
  }

  Study<Real> study(profile, term.orders, "an integral at null infinity");
  const Real& peak = study.peak[term.orders.in_sum];
  if (profile.is_built_in) {
    constexpr int units_per_panel = 16;  // derived: a radian for each node
    study.cover({term.bounded() ? profile.extent : range});
    return {profile.extent, peak, units_per_panel * profile.unit};
  }
  study.cover({range});
  const Real panel = scales_per_panel * study.scale,
             floor = epsilon<Real>() * epsilon<Real>() * peak;
  if (term.bounded()) study.glance(profile.extent, study.glance_steps);
  const auto parts = study.where([&](const auto& sample) { return sample.size > floor; });
  if (parts.empty()) return {{range.lower, range.lower}, 0, panel};
  const Interval<Real> extent{parts.front().lower, parts.back().upper};
  // The callable's argument is rounded. The tolerance is proportional to the peak, so the peak is
  // raised to allow for that.
  const Real scales = (magnitude(extent.lower) + magnitude(extent.upper)) / study.scale;
  return {extent, peak * (1 + scales / least_roundings), panel, true};
}

}  // namespace ttwave::detail
