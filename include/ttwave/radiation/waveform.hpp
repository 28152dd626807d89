// A wave at future null infinity: r -> infinity at a fixed retarded time u = t - r.
//
// Everything here is multiplied by r, and runs on the host. Only what travels outwards arrives: an
// ingoing wave gives 0, and a regular wave gives the same as the outgoing one. The functions throw
// std::invalid_argument for a time or angle that is not finite, for l or m out of range, and for a
// profile that lacks a derivative that they need.
#pragma once

#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/fields/curvature.hpp>
#include <ttwave/radiation/detail/modes.hpp>
#include <ttwave/radiation/detail/pattern.hpp>
#include <ttwave/radiation/detail/source.hpp>
#include <ttwave/radiation/energy.hpp>

namespace ttwave {
namespace detail {

/// A wave's number type. As a parameter it is not deduced, so that 0 may stand for 0.0.
template <class W>
using NumberOf = typename W::value_type;

template <class W, class Real>
Complex<Real> in_direction(const W& wave, Signal signal, const Real& u, const Real& theta,
                           const Real& phi) {
  require_finite("u", u);
  const Triad<Real> frame =
      spherical_triad(phasor(require_finite("theta", theta)), phasor(require_finite("phi", phi)));
  const LineOfSight<Real> sight{frame.e[0], frame.e[1]};
  Complex<Real> sum;
  for_each_source(wave, signal, [&](const RadiatingTerm<Real>& term) {
    const Real shape = term.shape(term.delay - u, -dot(sight.n, term.center));
    sum += term.amplitude * shape * term.pattern(sight);
  });
  return sum;
}

template <class W, class Real>
Complex<Real> in_mode(const W& wave, Signal signal, const Real& u, int l, int m) {
  return ModesAtInfinity<Real>(wave, signal)(u, l, m);
}

template <class Real>
Complex<Real> with_sign(Psi4Sign sign, const Complex<Real>& ddot_h) {
  return sign == Psi4Sign::minus_ddot_h ? -ddot_h : ddot_h;
}

}  // namespace detail

/// The strain r (h+ - i hx) in the direction (theta, phi), with h+ = h(e_theta, e_theta) and
/// hx = h(e_theta, e_phi).
template <class W>
Complex<detail::NumberOf<W>> strain(const W& wave, const detail::NumberOf<W>& u,
                                    const detail::NumberOf<W>& theta,
                                    const detail::NumberOf<W>& phi) {
  return detail::in_direction(wave, detail::Signal::strain, u, theta, phi);
}

/// The time derivative of the strain.
template <class W>
Complex<detail::NumberOf<W>> news(const W& wave, const detail::NumberOf<W>& u,
                                  const detail::NumberOf<W>& theta,
                                  const detail::NumberOf<W>& phi) {
  return detail::in_direction(wave, detail::Signal::news, u, theta, phi);
}

/// r Psi4: minus the time derivative of the news, unless the other sign is asked for.
template <class W>
Complex<detail::NumberOf<W>> r_psi4(const W& wave, const detail::NumberOf<W>& u,
                                    const detail::NumberOf<W>& theta,
                                    const detail::NumberOf<W>& phi,
                                    Psi4Sign sign = Psi4Sign::minus_ddot_h) {
  return detail::with_sign(sign, detail::in_direction(wave, detail::Signal::psi4, u, theta, phi));
}

/// The coefficient in the strain of the complex spin -2 harmonic (l, m), for 2 <= l <= 64. A wave
/// of the real harmonic (l, m) has the two modes (l, m) and (l, -m). A rotated one has every m, and
/// a shifted one every l too, each at the cost of a quadrature.
template <class W>
Complex<detail::NumberOf<W>> strain_mode(const W& wave, const detail::NumberOf<W>& u, int l,
                                         int m) {
  return detail::in_mode(wave, detail::Signal::strain, u, l, m);
}

/// The coefficient in the news of the complex spin -2 harmonic (l, m). See `strain_mode`.
template <class W>
Complex<detail::NumberOf<W>> news_mode(const W& wave, const detail::NumberOf<W>& u, int l, int m) {
  return detail::in_mode(wave, detail::Signal::news, u, l, m);
}

/// The coefficient in r Psi4 of the complex spin -2 harmonic (l, m). See `strain_mode`.
template <class W>
Complex<detail::NumberOf<W>> r_psi4_mode(const W& wave, const detail::NumberOf<W>& u, int l, int m,
                                         Psi4Sign sign = Psi4Sign::minus_ddot_h) {
  return detail::with_sign(sign, detail::in_mode(wave, detail::Signal::psi4, u, l, m));
}

}  // namespace ttwave
