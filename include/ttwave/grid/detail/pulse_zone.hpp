// The radii at which a pulse can change a wave's value at one time. All are in units.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/gaussian.hpp>
#include <ttwave/radial/detail/kernel.hpp>

namespace ttwave::detail {

/// The wave depends on the profile at the two ends of the light cone alone, r - t and -r - t.
/// Outside the shell, both miss the profile's extent.
template <class Real>
class PulseZone {
 public:
  /// The extent is widened on either side by `margin` of its length.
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

  /// Never so for a radius that is not finite, or near the singularity of a one-way wave.
  template <class T>
  TTWAVE_FORCE_INLINE auto excludes(const T& r) const {
    return ((r >= T(first_)) & (r < T(inner_))) | ((r > T(outer_)) & (r <= T(largest<Real>())));
  }

 private:
  Real first_ = 0, inner_ = 0, outer_ = largest<Real>();
};

/// The radius beyond which one end of the cone is below the rounding of the other, for all
/// derivatives up to `order`. The end is at r - t for side = 1, and at -r - t for side = -1.
template <class Real>
Real fading_radius(const typename GaussianModel<Real>::Local& profile, int side, int order) {
  // The ends are at u + s and u - s widths, so their exponentials have the ratio exp(-4 u s).
  // Hermite's polynomials gain at most exp(2 u sqrt(2 order)) on that.
  // The fainter end must be below a rounding by some spare bits, and ln 2 is less than 7 / 10.
  // margin: dropping that end then changes a sum by an eighth of a rounding.
  constexpr int spare_bits = 3;
  const Real u = number<Real>(side) * profile.u,
             folds = number<Real>(7 * (bits<Real> + spare_bits), 10);
  if (u < epsilon<Real>()) return largest<Real>();
  return units_per_width * (folds / (4 * u) + root(number<Real>(order, 2)));
}

}  // namespace ttwave::detail
