// A wave as a code extracts it: on a sphere of finite radius. This runs on the host.
#pragma once

#include <type_traits>

#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/fields/curvature.hpp>
#include <ttwave/radiation/detail/pattern.hpp>
#include <ttwave/radiation/detail/sphere_mode.hpp>
#include <ttwave/radiation/waveform.hpp>
#include <ttwave/wave/detail/walk.hpp>

namespace ttwave {

/// The coefficient in Psi4 of the complex spin -2 harmonic (l, m), for 2 <= l <= 64, at the time t
/// on the sphere of radius r > 0 about the origin. It has no factor r. A term that is centered on
/// the origin costs one jet<2>, and a shifted one a quadrature, for which a callable must state its
/// scale.
template <class W>
Complex<detail::NumberOf<W>> psi4_mode(const W& wave, const detail::NumberOf<W>& t,
                                       const detail::NumberOf<W>& r, int l, int m,
                                       Psi4Sign sign = Psi4Sign::minus_ddot_h) {
  using Real = detail::NumberOf<W>;
  detail::require_finite("t", t);
  detail::require_positive("r", r);
  const detail::Pattern<Real> harmonic = detail::harmonic_pattern<Real>(l, m);
  Complex<Real> sum;
  detail::for_each_term(wave, [&](const auto& term, const detail::Placement<Real>& place) {
    const Real own_time = t - place.delay;
    const detail::Instant<Real> instant{detail::real_pattern(term.l(), term.m(), term.parity(),
                                                             rows_of(place.rotation).transposed()),
                                        place.center,
                                        model_of(term.profile()),
                                        own_time,
                                        multipole_of(term).radial.origin(own_time),
                                        &term,
                                        detail::scalars_of<std::decay_t<decltype(term)>, Real>};
    if (detail::length_of(place.center) == 0) {
      sum += detail::centered_mode(instant, harmonic, r);
    } else {
      detail::require_scale(instant.profile, "psi4_mode of a shifted wave");
      sum += detail::ShiftedMode<Real>(instant, harmonic, r).integral();
    }
  });
  return sign == Psi4Sign::minus_ddot_h ? sum : -sum;
}

}  // namespace ttwave
