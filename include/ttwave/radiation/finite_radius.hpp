// A wave as a code extracts it: on a sphere of finite radius. This runs on the host.
#pragma once

#include <ttwave/core/complex.hpp>
#include <ttwave/fields/curvature.hpp>
#include <ttwave/radiation/detail/sphere_mode.hpp>
#include <ttwave/radiation/waveform.hpp>

namespace ttwave {

/// The coefficient in Psi4 of the complex spin -2 harmonic (l, m), at the time t on the sphere of
/// radius r about the origin. It is not multiplied by r. A term that is centered on the origin
/// costs one `jet<2>`. A shifted term costs a quadrature, for which a callable must state its
/// scale.
///
/// Throws std::invalid_argument unless 2 <= l <= 64, |m| <= l, t is finite and r > 0.
template <class W>
Complex<detail::NumberOf<W>> psi4_mode(const W& wave, const detail::NumberOf<W>& t,
                                       const detail::NumberOf<W>& r, int l, int m,
                                       Psi4Sign sign = Psi4Sign::minus_ddot_h) {
  return detail::with_sign(sign, -detail::ModesOnSphere<detail::NumberOf<W>>(wave)(t, r, l, m));
}

}  // namespace ttwave
