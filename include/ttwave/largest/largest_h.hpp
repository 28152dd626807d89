// The size of a wave: the largest value of h in all of space.
#pragma once

#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/largest/detail/maximum_search.hpp>
#include <ttwave/largest/detail/radial_envelope.hpp>
#include <ttwave/wave/detail/walk.hpp>

namespace ttwave {

/// The largest sqrt(h_ij h_ij) in all of space at time t, of any wave. So
/// `1e-6 / largest_h(wave, t) * wave` is a wave of size 1e-6. It runs on the host.
///
/// The result is a value that the wave takes, and the true maximum exceeds it by at most a fraction
/// 1e-4. In double and wider types it is usually the maximum to within 1e-10. It is 0 for a wave
/// that vanishes at that time, exactly or to rounding.
///
/// A one-way wave is singular at its center. So a ball whose radius is a quarter of the profile's
/// scale is left out, and the result is the size of the pulse. The pulse must then be clear of the
/// center: on the surface of the ball, h must be below half of the result. A Gaussian with l = 2
/// meets this once it is 4 widths from the center.
///
/// A callable must have `with_scale`. docs/profiles.md says where its pulse is searched for.
///
/// Throws std::invalid_argument, with the reason, if t is not finite, if h has no largest value, or
/// if the search does not find it.
template <class W>
typename W::value_type largest_h(const W& wave, const typename W::value_type& t) {
  using Real = typename W::value_type;
  detail::require_finite("t", t);
  const auto order_of_size = [](const auto& term) -> Real {
    const auto& radial = multipole_of(term).radial;
    return detail::magnitude(radial.amplitude(radial.dimension()));
  };
  Real unit = 0;
  detail::for_each_term(wave, [&](const auto& term, const auto& /*place*/) {
    unit = detail::larger(unit, order_of_size(term));
  });
  std::vector<detail::RadialEnvelope<Real>> terms;
  detail::for_each_term(wave, [&](const auto& term, const detail::Placement<Real>& place) {
    if (order_of_size(term) > 0 && terms.emplace_back(term, place, t, unit).vanishes)
      terms.pop_back();
  });
  return unit * static_cast<Real>(detail::MaximumSearch<Real>(terms).maximum());
}

}  // namespace ttwave
