// The psi values of a user's callable, with bounds on their errors. Unreliable values become NaN.
#pragma once

#include <cstddef>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/profiles/detail/noise.hpp>
#include <ttwave/radial/detail/integral.hpp>
#include <ttwave/radial/detail/near_zone.hpp>
#include <ttwave/radial/detail/psi_values.hpp>
#include <ttwave/radial/detail/refinement.hpp>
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
    for (int below = lowest; below >= 2; --below) {
      if (lower > largest<Real>() / larger<Real>(q, 1) / 2) return false;
      lower = f(below) + q * lower;
    }
    return (f(0) / q + f(1)) / q >= lower;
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

/// Computes the psi values of a callable at one radius r >= 0, by whichever form is most accurate.
template <class S, class Local, class Real>
class CallableZone {
  static constexpr int degree = shared_degree(S::highest), orders = orders_for<degree>;
  using End = Probe<orders, Real>;

 public:
  /// `top` is the highest derivative that may be asked for.
  TTWAVE_HOST_DEVICE CallableZone(S shape, const Local& profile, const Real& r, int top,
                                  const Real& pulse_length)
      : shape_(shape), profile_(profile), r_(r), top_(top), pulse_length_(pulse_length) {}

  /// The regular wave. With `trusted`, the sum is known to be good, and no integral is tried.
  TTWAVE_OUTLINE Estimate<S, Real> regular(bool trusted) const {
    const End direct = end_at(r_, -1), mirrored = end_at(-r_, 1);
    if (!direct.finite || !mirrored.finite) return undefined_estimate<S, Real>();
    const bool at_origin = r_ < origin_radius<Real>() && r_ <= epsilon<Real>() * direct.length;
    SizedEstimate sized = at_origin ? origin(direct) : sum(&direct, &mirrored);
    if (!at_origin && !trusted && !is_good(sized)) integrate(direct, mirrored, sized);
    const bool by_direct = direct.error(shape_.sum_order()) >= mirrored.error(shape_.sum_order());
    return without_unreliable(sized, by_direct ? r_ : Real(-r_), by_direct ? direct : mirrored,
                              true);
  }

  /// A one-way wave. Behind its pulse the direct sum cancels, and it is more accurate to take the
  /// regular wave minus the sum at -r - t.
  TTWAVE_OUTLINE Estimate<S, Real> one_way(bool trusted) const {
    const End direct = end_at(r_, 1);
    if (!direct.finite) return undefined_estimate<S, Real>();
    SizedEstimate sized = sum(&direct, nullptr);
    if (!trusted && top_ >= shape_.origin_order()) {
      const End mirrored = end_at(-r_, 1);
      if (mirrored.finite) improve_by_mirror(direct, mirrored, sized);
    }
    // Where the terms cancel, their size says nothing of the wave's.
    for (int e = 0; e < S::size && !trusted; ++e) sized.reliable_size.psi[e] = 0;
    return without_unreliable(sized, r_, direct, false);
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

  TTWAVE_HOST_DEVICE End end_at(const Real& y, int side) const {
    return {profile_, y, top_, side, least_position(profile_, pulse_length_)};
  }

  TTWAVE_OUTLINE EndDerivatives derivatives_at(const End* end, const Real& y) const {
    EndDerivatives c;
    if (end == nullptr) return c;
    if (!tail_at(profile_, y, shape_.l(), top_, pulse_length_, c.error)) {
      for (int k = 0; k <= top_; ++k) {
        c.value[k] = end->f[k], c.error[k] = end->error(k),
        c.size[k] = larger(end->size(k), end->noise[k]);
      }
      profile_.raise_noise(y, top_, c.error);
      return c;
    }
    for (int k = 0; k <= top_; ++k) c.size[k] = tails_per_size * c.error[k];
    return c;
  }

  TTWAVE_HOST_DEVICE SizedEstimate origin(const End& end) const {
    const EndDerivatives c = derivatives_at(&end, r_);
    const Real rho = origin_radius<Real>();
    const PsiValues<S, Real> size = origin_form(shape_, c.size, rho);
    return {{origin_form(shape_, c.value, rho), origin_form(shape_, c.error, rho)}, size, size};
  }

  /// The sum over both ends of the light cone, or over one if the other pointer is null.
  TTWAVE_OUTLINE SizedEstimate sum(const End* direct, const End* mirrored) const {
    const EndDerivatives a = derivatives_at(direct, r_), b = derivatives_at(mirrored, Real(-r_));
    bool fits = true;
    const auto of = [&](const Real* at_direct, const Real* at_mirrored) {
      fits = fits && sum_fits(shape_, at_direct, r_) && sum_fits(shape_, at_mirrored, r_);
      ConeEnds<S, Real> ends{};
      for (int k = 0; k <= shape_.sum_order(); ++k) {
        ends.direct[k] = at_direct[k], ends.mirrored[k] = at_mirrored[k];
      }
      return fits ? measured_sum(shape_, ends, r_) : unbounded_sum<S>(r_);
    };
    const PsiValues<S, Real> size = of(a.size, b.size).bound;
    PsiValues<S, Real> error = of(a.error, b.error).bound;
    for (Real& bound : error.psi)
      bound += r_ > 1 ? lost_to_underflow(shape_, a.value, b.value) : Real(0);
    return {{of(a.value, b.value).value, error}, size, size};
  }

  TTWAVE_HOST_DEVICE bool is_good(const SizedEstimate& sized) const {
    bool good = true;
    for (int d = 0; d <= S::order; ++d) {
      good = good && row_size(shape_, sized.error, d) <=
                         good_roundings * epsilon<Real>() * row_size(shape_, sized.value, d);
    }
    return good;
  }

  TTWAVE_OUTLINE void integrate(const End& direct, const End& mirrored,
                                SizedEstimate& sized) const {
    Real noise[std::size_t{orders}];
    for (int k = 0; k <= top_; ++k) noise[k] = smaller(direct.noise[k], mirrored.noise[k]);
    Bounded<Real> estimates[S::size];
    for (int e = 0; e < S::size; ++e) estimates[e] = {sized.value.psi[e], sized.error.psi[e]};
    const Real length = larger(direct.length, mirrored.length);
    Refinement<degree, Local, Real>(psi_list(shape_), profile_, r_, noise, length, pulse_length_)
        .improve(estimates, sized.size.psi, sized.reliable_size.psi);
    for (int e = 0; e < S::size; ++e) {
      sized.value.psi[e] = estimates[e].value, sized.error.psi[e] = estimates[e].error;
    }
  }

  TTWAVE_HOST_DEVICE void improve_by_mirror(const End& direct, const End& mirrored,
                                            SizedEstimate& sized) const {
    const SizedEstimate other = sum(nullptr, &mirrored);
    if (row_size(shape_, other.error, 0) >= row_size(shape_, sized.error, 0)) return;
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
    const Real rounding = epsilon<Real>() * (magnitude(profile_.x) + r_ + length);
    const Real shift = larger<Real>(smaller(r_, length) / 2,
                                    least_size_over_error * argument_roundings * rounding);
    PsiValues<S, Real> size{};
    for (int side = -1; side <= 1; side += 2) {
      Local moved = profile_;
      moved.x += Real(side) * shift;
      const End direct(moved, r_, shape_.sum_order(), 1);
      const End mirrored = regular ? End(moved, Real(-r_), shape_.sum_order(), 1) : direct;
      if (!direct.finite || !mirrored.finite) continue;
      const SizedEstimate then = CallableZone(shape_, moved, r_, shape_.sum_order(), pulse_length_)
                                     .sum(&direct, regular ? &mirrored : nullptr);
      for (int e = 0; e < S::size; ++e) {
        const Real possible_error = bound_shortfall * then.error.psi[e];
        size.psi[e] = larger<Real>(size.psi[e], magnitude(then.value.psi[e]) - possible_error);
      }
    }
    return size;
  }

  /// The size of a regular wave close to its center, a little earlier and later, or 0 farther out.
  /// The wave may vanish to a high order at the center, but only for a moment.
  TTWAVE_OUTLINE PsiValues<S, Real> size_of_passing_pulse(Real length) const {
    // At a zero of high order the local length may be far too short or too long, so several times
    // are tried, down to one at which half the digits of the argument are left.
    const Real half_digits = root(epsilon<Real>());
    length = larger<Real>(larger(length, pulse_length_), half_digits * magnitude(profile_.x));
    if (r_ >= length || top_ < shape_.origin_order()) return {};
    Real f[std::size_t{orders}] = {};
    for (Real shift = length / 2; shift > half_digits * length; shift /= tail_steps) {
      for (int side = -1; side <= 1; side += 2) {
        const End then = end_at(Real(side) * shift, side);
        if (r_ >= larger(shift, then.length) || !then.finite) continue;
        for (int k = 0; k <= top_; ++k)
          f[k] = larger<Real>(f[k], magnitude(then.f[k]) - bound_shortfall * then.error(k));
      }
    }
    return origin_form(shape_, f, larger(r_, origin_radius<Real>()));
  }

  /// In the far tail of a pulse, a user's formula often gives only rounding noise (1 - tanh x, say)
  /// or underflows, which is harmless beside the pulse. So where |F'| nearby exceeds |F'| here by
  /// more than `tail_contrast`, the allowed error grows in proportion. For a regular wave it grows
  /// no more than the highest order does, since F' is also small at a zero of high order.
  TTWAVE_OUTLINE bool is_harmless_in_tail(const Real& error, const Real& size, const Real& y,
                                          const End& at, bool regular) const {
    using std::log;
    const Real here = magnitude(at.f[1]) + at.length * magnitude(at.f[2]) + at.error(1);
    if (here == 0) return false;
    const int top = shape_.sum_order();
    const Real excess = larger<Real>(log(error) - log(allowed_error(size)), 0);
    const auto exceeds = [&](const Real& there, int k, const Real& size_here) {
      Real f[std::size_t{orders}];
      evaluate(profile_, there, k, k, f);
      return is_finite(f[k]) && f[k] != 0 && log(magnitude(f[k])) > log(size_here) + excess;
    };
    for (Real distance = larger<Real>(tail_reach * at.length, pulse_length_);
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

  static TTWAVE_HOST_DEVICE Real allowed_error(const Real& size) {
    return size / least_size_over_error + smallest<Real>() / epsilon<Real>();
  }

  /// Replaces unreliable values by NaN, separately for h and for each of its time derivatives.
  /// A value is kept if its error bound is small beside the local size of the wave.
  TTWAVE_OUTLINE Estimate<S, Real> without_unreliable(SizedEstimate sized, const Real& y,
                                                      const End& end, bool regular) const {
    PsiValues<S, Real> nearby{};
    bool looked_nearby = r_ < origin_radius<Real>();
    for (int d = 0; d <= S::order; ++d) {
      const Real error = row_size(shape_, sized.error, d);
      if (error < no_bound<Real>()) {
        if (error <= allowed_error(larger(row_size(shape_, sized.value, d),
                                          row_size(shape_, sized.reliable_size, d))))
          continue;
        if (!looked_nearby) nearby = size_at_nearby_times(end.length, regular);
        looked_nearby = true;
        if (error <= allowed_error(row_size(shape_, nearby, d))) continue;
        if (is_harmless_in_tail(error, row_size(shape_, sized.size, d), y, end, regular)) continue;
        if (regular &&
            error <= allowed_error(row_size(shape_, size_of_passing_pulse(end.length), d)))
          continue;
      }
      for (int k = 0; k < S::count(d); ++k) {
        sized.value(d, k) = sized.error(d, k) = not_a_number<Real>();
      }
    }
    return sized;
  }

  /// The search for the pulse that a tail belongs to starts this many local lengths away, or at the
  /// pulse's own length if that is more. It ends at the local length divided by this number.
  static constexpr int tail_reach = 1000;  // budget: about 120 calls
  /// Each step of that search shortens the distance by one part in this many.
  static constexpr int tail_steps = 5;  // margin: steps of a fifth do not skip a pulse
  /// An error in a tail is harmless only if the pulse is this many times steeper than the tail.
  static constexpr int tail_contrast = 100000;  // margin: the error stays below 1e-7 of the pulse

  S shape_;
  const Local& profile_;
  Real r_;
  int top_;
  Real pulse_length_;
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
      shape, profile, r, all ? larger(shape.origin_order(), shape.sum_order()) : shape.sum_order(),
      pulse_length);
  return regular ? zone.regular(trusted) : zone.one_way(trusted);
}

}  // namespace ttwave::detail
