// A look for the pulse near a point at which a callable's wave has no digits of its own.
//
// In a tail, or at a zero of high order, the error may exceed the value and yet be negligible
// beside the pulse. This look runs on devices too, so it cannot use the study of the profile.
#pragma once

#include <cmath>
#include <cstddef>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/profiles/detail/noise.hpp>
#include <ttwave/radial/detail/callable_point.hpp>
#include <ttwave/radial/detail/near_zone.hpp>
#include <ttwave/radial/detail/refinement.hpp>

namespace ttwave::detail {

/// The largest error with which a value still counts as reliable, where the wave has this size.
template <class Real>
TTWAVE_HOST_DEVICE Real allowed_error(const Real& size) {
  return size / least_size_over_error + smallest<Real>() / epsilon<Real>();
}

/// The size of a regular wave close to its center, a little earlier and later, or 0 farther out.
/// The wave may vanish to a high order at the center, but only for a moment.
template <class S, class Local, class Real>
TTWAVE_OUTLINE PsiValues<S, Real> size_as_it_passes(const CallablePoint<S, Local, Real>& point,
                                                    Real length) {
  // At a zero of high order the local length may be far too short or too long, so several times
  // are tried, down to one at which half the digits of the argument are left.
  constexpr int shift_ratio = 5;  // budget: about a dozen times
  const Real half_digits = root(epsilon<Real>());
  length =
      larger<Real>(larger(length, point.pulse_length), half_digits * magnitude(point.profile.x));
  if (point.r >= length || point.top < point.shape.origin_order()) return {};
  Real f[std::size_t{CallablePoint<S, Local, Real>::orders}] = {};
  for (Real shift = length / 2; shift > half_digits * length; shift /= shift_ratio) {
    for (int side = -1; side <= 1; side += 2) {
      const auto then = point.end_at(Real(Real(side) * shift), side);
      if (point.r >= larger(shift, then.length) || !then.finite) continue;
      for (int k = 0; k <= point.top; ++k)
        f[k] = larger<Real>(f[k], magnitude(then.f[k]) - bound_shortfall * then.error(k));
    }
  }
  return origin_form(point.shape, f, larger(point.r, origin_radius<Real>()));
}

/// In the far tail of a pulse, a user's formula often gives only rounding noise (1 - tanh x, say)
/// or underflows, which is harmless beside the pulse. So where |F'| nearby exceeds |F'| here by
/// more than `tail_contrast`, the allowed error grows in proportion. For a regular wave it grows
/// no more than the highest order does, since F' is also small at a zero of high order.
template <class S, class Local, class Real, int orders>
TTWAVE_OUTLINE bool is_harmless_in_tail(const CallablePoint<S, Local, Real>& point,
                                        const Real& error, const Real& size, const Real& y,
                                        const Probe<orders, Real>& at, bool regular) {
  // The search for the pulse that a tail belongs to starts this many local lengths away, or at the
  // pulse's own length if that is more. It ends at the local length divided by this number.
  constexpr int tail_reach = 1000;  // budget: about 120 calls
  // Each step of that search shortens the distance by one part in this many.
  constexpr int tail_steps = 5;  // margin: steps of a fifth do not skip a pulse
  // An error in a tail is harmless only if the pulse is this many times steeper than the tail.
  constexpr int tail_contrast = 100000;  // margin: the error stays below 1e-7 of the pulse

  using std::log;
  const Real here = magnitude(at.f[1]) + at.length * magnitude(at.f[2]) + at.error(1);
  if (here == 0) return false;
  const int top = point.shape.sum_order();
  const Real excess = larger<Real>(log(error) - log(allowed_error(size)), 0);
  const auto exceeds = [&](const Real& there, int k, const Real& size_here) {
    Real f[std::size_t{orders}];
    evaluate(point.profile, there, k, k, f);
    return is_finite(f[k]) && f[k] != 0 && log(magnitude(f[k])) > log(size_here) + excess;
  };
  for (Real distance = larger<Real>(tail_reach * at.length, point.pulse_length);
       distance > at.length / tail_reach; distance -= distance / tail_steps) {
    for (int side = -1; side <= 1; side += 2) {
      const Real there = y + Real(side) * distance;
      if (exceeds(there, 1, tail_contrast * here) &&
          (!regular || exceeds(there, top, magnitude(at.f[top]) + smallest<Real>())))
        return true;
    }
  }
  return false;
}

}  // namespace ttwave::detail
