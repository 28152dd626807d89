// Where the paper's sum over a callable's values can be trusted as it stands.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/radial/detail/near_zone.hpp>
#include <ttwave/radial/detail/sum.hpp>

namespace ttwave::detail {

/// Whether the paper's sum can be used without further checks. It must not cancel, and r must be at
/// least l over the local wavenumber. The second condition is needed because near the origin, noise
/// or a cut tail can hide the cancellation. From twice that radius on, the parts from r - t and
/// from -r - t may cancel each other: that happens only at a zero of the wave, and does no harm.
/// But wherever the sum for h cancels, the highest orders must outweigh all lower ones, since a
/// polynomial in the profile cancels at every time.
template <class S, class Real>
TTWAVE_HOST_DEVICE bool is_in_wave_zone(S shape, const ConeEnds<S, Real>& ends,
                                        const Measured<S, Real>& sum, const Real& r) {
  const auto f = [&](int below) -> Real {
    return magnitude(ends.direct[shape.sum_order() - below]) +
           magnitude(ends.mirrored[shape.sum_order() - below]);
  };
  const bool accurate = is_accurate(shape, sum);
  const Real q = Real(accurate ? shape.l() : 2 * shape.l()) / r;
  const auto outweighs = [&](int lowest) {
    Real lower = 0;
    for (int below = lowest; below >= 0; --below) {
      if (lower > largest<Real>() / larger<Real>(q, 1) / 2) return false;
      lower = q * lower + (below >= 2 ? f(below) : Real(0));
    }
    return f(0) + q * f(1) >= lower;
  };
  if (!outweighs(is_accurate(shape, sum, 0) ? 3 : shape.sum_order())) return false;
  if (accurate) return true;
  for (int end = 0; end < 2; ++end) {
    ConeEnds<S, Real> alone{};
    for (int k = 0; k <= shape.sum_order(); ++k)
      alone.direct[k] = end == 0     ? ends.direct[k]
                        : k % 2 == 0 ? ends.mirrored[k]
                                     : Real(-ends.mirrored[k]);
    if (!is_accurate(shape, measured_sum(shape, alone, r))) return false;
  }
  return true;
}

/// Whether some order is exactly 0 at both ends of the light cone, although the highest is not. A
/// formula such as 1 - cos(x) gives that all around its zero, and such values need not cancel in
/// the sum, however small r is.
template <class S, class Real>
TTWAVE_HOST_DEVICE bool has_lost_an_order(S shape, const ConeEnds<S, Real>& ends) {
  const auto vanishes = [&](int k) { return ends.direct[k] == 0 && ends.mirrored[k] == 0; };
  for (int k = 0; k < shape.sum_order(); ++k) {
    if (vanishes(k)) return !vanishes(shape.sum_order());
  }
  return false;
}

/// Bounds what the sum loses where a power of 1 / r underflows. This matters for a profile with a
/// huge width and a huge amplitude that makes up for it.
template <class S, class Real>
TTWAVE_HOST_DEVICE Real lost_to_underflow(S shape, const Real* direct, const Real* mirrored) {
  const Real c_0 = largest_coefficient<Real>(shape);
  Real size = 0;
  for (int k = 0; k <= shape.l(); ++k)
    size = larger(size, larger(magnitude(direct[k]), magnitude(mirrored[k])));
  if (size < 1 / c_0) return 0;  // a subnormal product would be very slow
  return size * (c_0 * smallest<Real>());
}

}  // namespace ttwave::detail
