// The ladder of a user's callable, with a bound on its error, and NaN where it has no digits.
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

/// Whether the sum can be taken on trust: it does not cancel, and r is large enough that it should
/// not. Noise or a cut tail can keep it from cancelling near the origin. From twice that radius on,
/// its two ends cancel each other only at a zero of the wave, and that does no harm.
template <class S, class Real>
TTWAVE_HOST_DEVICE bool is_in_wave_zone(S shape, const ConeEnds<S, Real>& ends,
                                        const Measured<S, Real>& sum, const Real& r) {
  const auto f = [&](int below) -> Real {
    return magnitude(ends.direct[shape.sum_order() - below]) +
           magnitude(ends.mirrored[shape.sum_order() - below]);
  };
  const bool accurate = is_accurate(shape, sum);
  const Real q = Real(accurate ? shape.l() : 2 * shape.l()) / r;
  if (f(0) + q * f(1) < q * (q * (f(2) + q * f(3)))) return false;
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

/// What the sum may lose where a power of r underflows. It matters for a profile whose amplitude
/// makes up for a huge width.
template <class S, class Real>
TTWAVE_HOST_DEVICE Real lost_to_underflow(S shape, const Real* direct, const Real* mirrored) {
  const Real c_0 = largest_coefficient<Real>(shape);
  Real size = 0;
  for (int k = 0; k <= shape.l(); ++k)
    size = larger(size, larger(magnitude(direct[k]), magnitude(mirrored[k])));
  if (size < 1 / c_0) return 0;  // a subnormal product would be very slow
  return size * (c_0 * smallest<Real>());
}

/// One radius of one callable, at r >= 0.
template <class S, class Local, class Real>
class CallableZone {
  static constexpr int degree = shared_degree(S::highest), orders = orders_for<degree>;
  using End = Probe<orders, Real>;

 public:
  /// `top` is the highest derivative that may be asked for.
  TTWAVE_HOST_DEVICE CallableZone(S shape, const Local& profile, const Real& r, int top,
                                  const Real& pulse_length)
      : shape_(shape), profile_(profile), r_(r), top_(top), pulse_length_(pulse_length) {}

  /// With `trusted`, no integral is tried.
  TTWAVE_OUTLINE Estimate<S, Real> regular(bool trusted) const {
    const End direct = end_at(r_, -1), mirrored = end_at(-r_, 1);
    if (!direct.finite || !mirrored.finite) return undefined_estimate<S, Real>();
    const bool at_origin = r_ < origin_radius<Real>() && r_ <= epsilon<Real>() * direct.length;
    Sized sized = at_origin ? origin(direct) : sum(&direct, &mirrored);
    if (!at_origin && !trusted && !is_good(sized)) integrate(direct, mirrored, sized);
    const bool by_direct = direct.error(shape_.sum_order()) >= mirrored.error(shape_.sum_order());
    return without_unreliable(sized, by_direct ? r_ : Real(-r_), by_direct ? direct : mirrored,
                              true);
  }

  /// Behind its pulse a one-way wave is better had as the regular one less the mirrored sum.
  TTWAVE_OUTLINE Estimate<S, Real> one_way(bool trusted) const {
    const End direct = end_at(r_, 1);
    if (!direct.finite) return undefined_estimate<S, Real>();
    Sized sized = sum(&direct, nullptr);
    if (!trusted && top_ >= shape_.origin_order()) {
      const End mirrored = end_at(-r_, 1);
      if (mirrored.finite) improve_by_mirror(direct, mirrored, sized);
    }
    // Where the terms cancel, their size says nothing of the wave's.
    for (int e = 0; e < S::size && !trusted; ++e) sized.reliable_size.psi[e] = 0;
    return without_unreliable(sized, r_, direct, false);
  }

 private:
  /// An estimate, with the size that the wave has around here even at one of its zeros.
  /// `reliable_size` is the same, or 0 where that size may be far too large.
  struct Sized : Estimate<S, Real> {
    PsiValues<S, Real> size, reliable_size;
  };
  struct Columns {
    Real value[std::size_t{orders}] = {}, error[std::size_t{orders}] = {},
         size[std::size_t{orders}] = {};
  };

  TTWAVE_HOST_DEVICE End end_at(const Real& y, int side) const {
    return {profile_, y, top_, side, least_position(profile_, pulse_length_)};
  }

  TTWAVE_OUTLINE Columns columns(const End* end, const Real& y) const {
    Columns c;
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

  TTWAVE_HOST_DEVICE Sized origin(const End& end) const {
    const Columns c = columns(&end, r_);
    const Real rho = origin_radius<Real>();
    const PsiValues<S, Real> size = origin_form(shape_, c.size, rho);
    return {{origin_form(shape_, c.value, rho), origin_form(shape_, c.error, rho)}, size, size};
  }

  /// The sum over both ends, or over one.
  TTWAVE_OUTLINE Sized sum(const End* direct, const End* mirrored) const {
    const Columns a = columns(direct, r_), b = columns(mirrored, Real(-r_));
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

  TTWAVE_HOST_DEVICE bool is_good(const Sized& sized) const {
    bool good = true;
    for (int d = 0; d <= S::order; ++d) {
      good = good && row_size(shape_, sized.error, d) <=
                         good_roundings * epsilon<Real>() * row_size(shape_, sized.value, d);
    }
    return good;
  }

  TTWAVE_OUTLINE void integrate(const End& direct, const End& mirrored, Sized& sized) const {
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
                                            Sized& sized) const {
    const Sized other = sum(nullptr, &mirrored);
    if (mirror_gain * row_size(shape_, other.error, 0) >= row_size(shape_, sized.error, 0)) return;
    Sized both = sum(&direct, &mirrored);
    integrate(direct, mirrored, both);
    for (int e = 0; e < S::size; ++e) {
      Bounded<Real> best{sized.value.psi[e], sized.error.psi[e]};
      offer(best, {both.value.psi[e] - other.value.psi[e], both.error.psi[e] + other.error.psi[e]});
      sized.value.psi[e] = best.value, sized.error.psi[e] = best.error;
    }
  }

  /// The size that the sum has, beyond its own errors, a little earlier and a little later. It
  /// stands for the wave where symmetry makes all the terms cancel, as at t = 0 for an even
  /// profile.
  TTWAVE_OUTLINE PsiValues<S, Real> size_at_nearby_times(const Real& length, bool regular) const {
    // The shift is so long that the rounding of the profile's argument leaves the wave digits.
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
      const Sized then = CallableZone(shape_, moved, r_, shape_.sum_order(), pulse_length_)
                             .sum(&direct, regular ? &mirrored : nullptr);
      for (int e = 0; e < S::size; ++e) {
        const Real doubt = bound_shortfall * then.error.psi[e];
        size.psi[e] = larger<Real>(size.psi[e], magnitude(then.value.psi[e]) - doubt);
      }
    }
    return size;
  }

  /// In the far tail of a pulse, a user's formula often gives only rounding noise (1 - tanh x, say)
  /// or underflows, which is harmless beside the pulse. So where |F'| nearby exceeds |F'| here by
  /// more than `tail_contrast`, the allowed error grows in proportion.
  TTWAVE_OUTLINE bool is_harmless_in_tail(const Real& error, const Real& size, const Real& y,
                                          const End& at) const {
    using std::log;
    const Real here = magnitude(at.f[1]) + at.length * magnitude(at.f[2]) + at.error(1);
    if (here == 0) return false;
    const Real needed = log(here) + larger<Real>(log(error) - log(allowed_error(size)), 0) +
                        log(Real(tail_contrast));
    Real f[2];
    for (Real distance = larger<Real>(tail_reach * at.length, pulse_length_);
         distance > at.length / tail_reach; distance -= distance / tail_steps) {
      for (int side = -1; side <= 1; side += 2) {
        evaluate(profile_, Real(y + Real(side) * distance), 1, 1, f);
        if (is_finite(f[1]) && f[1] != 0 && log(magnitude(f[1])) > needed) return true;
      }
    }
    return false;
  }

  static TTWAVE_HOST_DEVICE Real allowed_error(const Real& size) {
    return size / least_size_over_error + smallest<Real>() / epsilon<Real>();
  }

  /// Replaces unreliable values by NaN, separately for h and for each of its time derivatives.
  /// A value is kept if its error bound is small beside the local size of the wave.
  TTWAVE_OUTLINE Estimate<S, Real> without_unreliable(Sized sized, const Real& y, const End& end,
                                                      bool regular) const {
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
        if (is_harmless_in_tail(error, row_size(shape_, sized.size, d), y, end)) continue;
      }
      for (int k = 0; k < S::count(d); ++k) {
        sized.value(d, k) = sized.error(d, k) = not_a_number<Real>();
      }
    }
    return sized;
  }

  /// The pulse to which a tail belongs is looked for from this many lengths away, or from the
  /// pulse's own length, down to the inverse of that.
  static constexpr int tail_reach = 1000;  // budget: about 120 calls
  static constexpr int tail_steps =
      5;  // margin: each distance is 4 / 5 of the last, and finds a pulse
  static constexpr int tail_contrast = 100000;  // margin: the error stays below 1e-7 of the pulse

  S shape_;
  const Local& profile_;
  Real r_;
  int top_;
  Real pulse_length_;
};

/// The ladder of a callable at r >= 0. Unless `thorough`, a sum in the wave zone takes the values
/// as good to a rounding, and its error is not set.
template <class S, class Local, class Real>
TTWAVE_OUTLINE Estimate<S, Real> callable_psi_values(S shape, const Local& profile, bool regular,
                                                     const Real& r, const Real& pulse_length,
                                                     bool thorough) {
  if (!is_finite(profile.x) || (!regular && r < origin_radius<Real>())) {
    return undefined_estimate<S, Real>();
  }
  bool trusted = false;
  if (r >= origin_radius<Real>()) {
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
  // A one-way wave asks for the regular one's derivatives only if the user has said that they
  // exist.
  const int stated = profile.model->highest_order;
  const bool all = !trusted && (regular || (stated != any_order && stated >= shape.origin_order()));
  const CallableZone<S, Local, Real> zone(
      shape, profile, r, all ? larger(shape.origin_order(), shape.sum_order()) : shape.sum_order(),
      pulse_length);
  return regular ? zone.regular(trusted) : zone.one_way(trusted);
}

}  // namespace ttwave::detail
