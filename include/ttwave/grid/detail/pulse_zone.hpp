// The radii at which a pulse contributes to a wave at one time, so that a grid can skip the rest.
// All radii are in the profile's unit.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/gaussian.hpp>
#include <ttwave/radial/detail/kernel.hpp>

namespace ttwave::detail {

/// The spherical shell that holds the pulse. The wave depends on the profile only at the two ends
/// of the light cone, r - t and -r - t. Outside the shell, both lie beyond the profile's extent.
template <class Real>
class PulseZone {
 public:
  /// The extent is first widened on either side by the fraction `margin` of its length.
  template <class Profile>
  PulseZone(const RadialKernel<Profile>& kernel, const Real& t, const Real& margin) {
    const Interval<Real> extent = kernel.model().extent;
    const Real x = kernel.origin(t);
    const Real size =
        larger(magnitude(x), larger(magnitude(extent.lower), magnitude(extent.upper)));
    // Nothing is excluded if the radii below could overflow.
    // derived: each of them is a sum of less than four times `size`.
    constexpr int headroom = 4;
    if (size > largest<Real>() / headroom * smaller<Real>(kernel.model().unit, 1)) return;

    const Real more =
        margin * (extent.upper - extent.lower) + argument_roundings * epsilon<Real>() * size;
    const Real lower = (extent.lower - x - more) * kernel.inverse_unit();
    const Real upper = (extent.upper - x + more) * kernel.inverse_unit();
    first_ = kernel.regular() ? 0 : kernel.zones().sum;
    inner_ = kernel.regular() ? larger(lower, -upper) : lower;
    outer_ = larger(upper, kernel.regular() ? -lower : first_);
  }

  const Real& inner() const { return inner_; }
  const Real& outer() const { return outer_; }

  /// Whether r is outside the shell. It is always false for a radius that is not finite, or that is
  /// near the singularity of a one-way wave.
  template <class T>
  TTWAVE_FORCE_INLINE auto excludes(const T& r) const {
    return ((r >= T(first_)) & (r < T(inner_))) | ((r > T(outer_)) & (r <= T(largest<Real>())));
  }

 private:
  Real first_ = 0, inner_ = 0, outer_ = largest<Real>();
};

/// The radius beyond which a Gaussian at one end of the light cone is negligible beside that at the
/// other end, for all derivatives up to `order`. The negligible end is r - t for side = 1, and -r -
/// t for side = -1.
template <class Real>
Real fading_radius(const typename GaussianModel<Real>::Local& profile, int side, int order) {
  // The ends are at u + s and u - s widths, so their exponentials have the ratio exp(-4 u s).
  // Hermite's polynomials gain at most exp(2 u sqrt(2 order)) on that.
  // The fainter end must be below a rounding by some spare bits, and ln 2 is less than 7 / 10.
  // margin: dropping that end then changes a sum by an eighth of a rounding.
  constexpr int spare_bits = 3;
  const Real u = number<Real>(side) * profile.u,
             e_foldings = number<Real>(7 * (bits<Real> + spare_bits), 10);
  if (u < epsilon<Real>()) return largest<Real>();
  return units_per_width * (e_foldings / (4 * u) + root(number<Real>(order, 2)));
}

}  // namespace ttwave::detail
