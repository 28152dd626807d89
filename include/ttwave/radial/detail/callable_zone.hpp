// The psi values of a user's callable, with bounds on their errors. Unreliable values become NaN.
#pragma once

#include <cstddef>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/profiles/detail/noise.hpp>
#include <ttwave/radial/detail/callable_point.hpp>
#include <ttwave/radial/detail/integral.hpp>
#include <ttwave/radial/detail/near_zone.hpp>
#include <ttwave/radial/detail/nearby_pulse.hpp>
#include <ttwave/radial/detail/psi_values.hpp>
#include <ttwave/radial/detail/refinement.hpp>
#include <ttwave/radial/detail/sum.hpp>
#include <ttwave/radial/detail/wave_zone.hpp>

namespace ttwave::detail {

/// Computes the psi values of a callable at one radius r >= 0, by whichever form is most accurate.
template <class S, class Local, class Real>
class CallableZone {
  using Point = CallablePoint<S, Local, Real>;
  using End = typename Point::End;
  static constexpr int degree = Point::degree, orders = Point::orders;

 public:
  TTWAVE_HOST_DEVICE explicit CallableZone(const Point& point) : point_(point) {}

  /// The regular wave. With `trusted`, the sum is known to be good, and no integral is tried.
  TTWAVE_OUTLINE Estimate<S, Real> regular(bool trusted) const {
    const End direct = point_.end_at(point_.r, -1), mirrored = point_.end_at(-point_.r, 1);
    if (!direct.finite || !mirrored.finite) return undefined_estimate<S, Real>();
    const bool at_origin =
        point_.r < origin_radius<Real>() && point_.r <= epsilon<Real>() * direct.length;
    SizedEstimate sized = at_origin ? origin(direct) : sum(&direct, &mirrored);
    if (!at_origin && !trusted && !is_good(sized)) integrate(direct, mirrored, sized);
    const bool by_direct =
        direct.error(point_.shape.sum_order()) >= mirrored.error(point_.shape.sum_order());
    return without_unreliable(sized, by_direct ? point_.r : Real(-point_.r),
                              by_direct ? direct : mirrored, true);
  }

  /// A one-way wave. Behind its pulse the direct sum cancels, and it is more accurate to take the
  /// regular wave minus the sum at -r - t.
  TTWAVE_OUTLINE Estimate<S, Real> one_way(bool trusted) const {
    const End direct = point_.end_at(point_.r, 1);
    if (!direct.finite) return undefined_estimate<S, Real>();
    SizedEstimate sized = sum(&direct, nullptr);
    if (!trusted && point_.top >= point_.shape.origin_order()) {
      const End mirrored = point_.end_at(-point_.r, 1);
      if (mirrored.finite) improve_by_mirror(direct, mirrored, sized);
    }
    // Where the terms cancel, their size says nothing of the wave's.
    for (int e = 0; e < S::size && !trusted; ++e) sized.reliable_size.psi[e] = 0;
    return without_unreliable(sized, point_.r, direct, false);
  }

 private:
  /// An estimate, with the typical size of the wave nearby, which is not small at a zero of the
  /// wave. `reliable_size` equals `size`, but is 0 where that may be far too large.
  struct SizedEstimate : Estimate<S, Real> {
    PsiValues<S, Real> size, reliable_size;
  };
  struct EndDerivatives {
    Real value[std::size_t{orders}] = {}, error[std::size_t{orders}] = {},
         size[std::size_t{orders}] = {};
  };

  TTWAVE_OUTLINE EndDerivatives derivatives_at(const End* end, const Real& y) const {
    EndDerivatives c;
    if (end == nullptr) return c;
    if (!tail_at(point_.profile, y, point_.shape.l(), point_.top, point_.pulse_length, c.error)) {
      for (int k = 0; k <= point_.top; ++k) {
        c.value[k] = end->f[k], c.error[k] = end->error(k),
        c.size[k] = larger(end->size(k), end->noise[k]);
      }
      point_.profile.raise_noise(y, point_.top, c.error);
      return c;
    }
    for (int k = 0; k <= point_.top; ++k) c.size[k] = tails_per_size * c.error[k];
    return c;
  }

  TTWAVE_HOST_DEVICE SizedEstimate origin(const End& end) const {
    const EndDerivatives c = derivatives_at(&end, point_.r);
    const Real rho = origin_radius<Real>();
    const PsiValues<S, Real> size = origin_form(point_.shape, c.size, rho);
    return {{origin_form(point_.shape, c.value, rho), origin_form(point_.shape, c.error, rho)},
            size,
            size};
  }

  /// The sum over both ends of the light cone, or over one if the other pointer is null.
  TTWAVE_OUTLINE SizedEstimate sum(const End* direct, const End* mirrored) const {
    const EndDerivatives a = derivatives_at(direct, point_.r),
                         b = derivatives_at(mirrored, Real(-point_.r));
    bool fits = true;
    const auto of = [&](const Real* at_direct, const Real* at_mirrored) {
      fits = fits && sum_fits(point_.shape, at_direct, point_.r) &&
             sum_fits(point_.shape, at_mirrored, point_.r);
      ConeEnds<S, Real> ends{};
      for (int k = 0; k <= point_.shape.sum_order(); ++k) {
        ends.direct[k] = at_direct[k], ends.mirrored[k] = at_mirrored[k];
      }
      return fits ? measured_sum(point_.shape, ends, point_.r) : unbounded_sum<S>(point_.r);
    };
    const PsiValues<S, Real> size = of(a.size, b.size).bound;
    PsiValues<S, Real> error = of(a.error, b.error).bound;
    for (Real& bound : error.psi)
      bound += point_.r > 1 ? lost_to_underflow(point_.shape, a.value, b.value) : Real(0);
    return {{of(a.value, b.value).value, error}, size, size};
  }

  TTWAVE_HOST_DEVICE bool is_good(const SizedEstimate& sized) const {
    bool good = true;
    for (int d = 0; d <= S::order; ++d) {
      good = good && row_size(point_.shape, sized.error, d) <=
                         good_roundings * epsilon<Real>() * row_size(point_.shape, sized.value, d);
    }
    return good;
  }

  TTWAVE_OUTLINE void integrate(const End& direct, const End& mirrored,
                                SizedEstimate& sized) const {
    Real noise[std::size_t{orders}];
    for (int k = 0; k <= point_.top; ++k) noise[k] = smaller(direct.noise[k], mirrored.noise[k]);
    Bounded<Real> estimates[S::size];
    for (int e = 0; e < S::size; ++e) estimates[e] = {sized.value.psi[e], sized.error.psi[e]};
    const Real length = larger(direct.length, mirrored.length);
    Refinement<degree, Local, Real>(psi_list(point_.shape), point_.profile, point_.r, noise, length,
                                    point_.pulse_length)
        .improve(estimates, sized.size.psi, sized.reliable_size.psi);
    for (int e = 0; e < S::size; ++e) {
      sized.value.psi[e] = estimates[e].value, sized.error.psi[e] = estimates[e].error;
    }
  }

  TTWAVE_HOST_DEVICE void improve_by_mirror(const End& direct, const End& mirrored,
                                            SizedEstimate& sized) const {
    const SizedEstimate other = sum(nullptr, &mirrored);
    if (row_size(point_.shape, other.error, 0) >= row_size(point_.shape, sized.error, 0)) return;
    SizedEstimate both = sum(&direct, &mirrored);
    integrate(direct, mirrored, both);
    for (int e = 0; e < S::size; ++e) {
      Bounded<Real> best{sized.value.psi[e], sized.error.psi[e]};
      take_if_better(
          best, {both.value.psi[e] - other.value.psi[e], both.error.psi[e] + other.error.psi[e]});
      sized.value.psi[e] = best.value, sized.error.psi[e] = best.error;
    }
  }

  /// The size of the sum a little earlier and a little later, less its error. It serves as the size
  /// of the wave where a symmetry makes all terms cancel, as at t = 0 for an even profile.
  TTWAVE_OUTLINE PsiValues<S, Real> size_at_nearby_times(const Real& length, bool regular) const {
    // The shift must be far longer than the rounding error of the profile's argument.
    // Even at a zero of F, the measured noise is that of an argument as large as `length`.
    const Real rounding = epsilon<Real>() * (magnitude(point_.profile.x) + point_.r + length);
    const Real shift = larger<Real>(smaller(point_.r, length) / 2,
                                    least_size_over_error * argument_roundings * rounding);
    PsiValues<S, Real> size{};
    for (int side = -1; side <= 1; side += 2) {
      Local moved = point_.profile;
      moved.x += Real(side) * shift;
      const End direct(moved, point_.r, point_.shape.sum_order(), 1);
      const End mirrored =
          regular ? End(moved, Real(-point_.r), point_.shape.sum_order(), 1) : direct;
      if (!direct.finite || !mirrored.finite) continue;
      const SizedEstimate then = CallableZone(Point{point_.shape, moved, point_.r,
                                                    point_.shape.sum_order(), point_.pulse_length})
                                     .sum(&direct, regular ? &mirrored : nullptr);
      for (int e = 0; e < S::size; ++e) {
        const Real possible_error = bound_shortfall * then.error.psi[e];
        size.psi[e] = larger<Real>(size.psi[e], magnitude(then.value.psi[e]) - possible_error);
      }
    }
    return size;
  }

  /// Replaces unreliable values by NaN, separately for h and for each of its time derivatives.
  /// A value is kept if its error bound is small beside the local size of the wave.
  TTWAVE_OUTLINE Estimate<S, Real> without_unreliable(SizedEstimate sized, const Real& y,
                                                      const End& end, bool regular) const {
    PsiValues<S, Real> nearby{};
    bool looked_nearby = point_.r < origin_radius<Real>();
    for (int d = 0; d <= S::order; ++d) {
      const Real error = row_size(point_.shape, sized.error, d);
      if (error < no_bound<Real>()) {
        if (error <= allowed_error(larger(row_size(point_.shape, sized.value, d),
                                          row_size(point_.shape, sized.reliable_size, d))))
          continue;
        if (!looked_nearby) nearby = size_at_nearby_times(end.length, regular);
        looked_nearby = true;
        if (error <= allowed_error(row_size(point_.shape, nearby, d))) continue;
        if (is_harmless_in_tail(point_, error, row_size(point_.shape, sized.size, d), y, end,
                                regular))
          continue;
        if (regular && error <= allowed_error(row_size(point_.shape,
                                                       size_as_it_passes(point_, end.length), d)))
          continue;
      }
      for (int k = 0; k < S::count(d); ++k) {
        sized.value(d, k) = sized.error(d, k) = not_a_number<Real>();
      }
    }
    return sized;
  }

  Point point_;
};

/// The psi values of a callable at r >= 0, with bounds on their errors. Unless `thorough` is set, a
/// sum in the wave zone assumes that the callable is accurate to a rounding, and the `error` of the
/// result has no meaning.
template <class S, class Local, class Real>
TTWAVE_OUTLINE Estimate<S, Real> callable_psi_values(S shape, const Local& profile, bool regular,
                                                     const Real& r, const Real& pulse_length,
                                                     bool thorough) {
  if (!is_finite(profile.x) || (!regular && r < origin_radius<Real>())) {
    return undefined_estimate<S, Real>();
  }
  bool trusted = false;
  // Close to the center the sum of a regular wave should cancel. The rounding of the time, or a
  // formula that has lost its digits, could hide that.
  const Real rounding = argument_roundings * epsilon<Real>() * magnitude(profile.x);
  const bool is_close =
      r <= least_size_over_error * rounding || r <= pulse_length / least_size_over_error;
  if (r >= origin_radius<Real>() && !(regular && is_close)) {
    ConeEnds<S, Real> ends = one_end(shape, profile, r, false);
    if (regular) evaluate(profile, Real(-r), 0, shape.sum_order(), ends.mirrored);
    if (sum_fits(shape, ends.direct, r) && sum_fits(shape, ends.mirrored, r)) {
      const Measured<S, Real> sum = measured_sum(shape, ends, r);
      trusted = regular ? is_in_wave_zone(shape, ends, sum, r) : is_accurate(shape, sum);
      // Without a scale, `is_close` cannot tell how near the center is.
      if (regular && profile.model->scale == 0)
        trusted = trusted && !has_lost_an_order(shape, ends);
      trusted = trusted && (r <= 1 || lost_to_underflow(shape, ends.direct, ends.mirrored) <=
                                          epsilon<Real>() * row_size(shape, sum.bound, 0) +
                                              smallest<Real>() / epsilon<Real>());
      if (trusted && !thorough) return {sum.value, sum.bound};
    }
  }
  // A one-way wave uses the higher derivatives that a regular wave needs only if the user has
  // stated that they exist.
  const int stated = profile.model->highest_order;
  const bool all = !trusted && (regular || (stated != any_order && stated >= shape.origin_order()));
  const CallableZone<S, Local, Real> zone(
      {shape, profile, r, all ? larger(shape.origin_order(), shape.sum_order()) : shape.sum_order(),
       pulse_length});
  return regular ? zone.regular(trusted) : zone.one_way(trusted);
}

}  // namespace ttwave::detail
