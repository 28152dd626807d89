// The choice of a form for psi_n where the paper's sum may cancel, for a built-in profile.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/radial/detail/bisection.hpp>
#include <ttwave/radial/detail/carrier.hpp>
#include <ttwave/radial/detail/integral.hpp>
#include <ttwave/radial/detail/psi_values.hpp>
#include <ttwave/radial/detail/series.hpp>
#include <ttwave/radial/detail/sum.hpp>

namespace ttwave::detail {

/// Below this radius, in the profile's unit, a point cannot be told from the origin.
/// margin: far below a rounding of the unit, except in float, where its powers would underflow.
template <class Real>
TTWAVE_INLINE Real origin_radius() {
  const Real eps = epsilon<Real>();
  return bits<Real> <= bits<float> ? eps : Real(eps * eps * eps);
}

/// One size for all psi values of the d-th time derivative, weighted about as they enter the
/// metric.
template <class S, class T>
TTWAVE_INLINE T row_size(S shape, const PsiValues<S, T>& psi_values, int d) {
  T size = number<T>(0);
  for (int k = S::count(d) - 1; k >= 0; --k) {
    size = mul_add(size, number<T>(1, 2 * shape.l() + 3), magnitude(psi_values(d, k)));
  }
  return size;
}

/// Whether a sum is free of serious cancellation. It is enough that h or one of its time
/// derivatives up to `order` is. The others may be at a zero of the wave, which does no harm.
template <class S, class Real>
TTWAVE_HOST_DEVICE bool is_accurate(S shape, const Measured<S, Real>& sum, int order = S::order) {
  // The terms may be this many times larger than their sum.
  // budget: the roundings that a value may lose before a slower form is tried.
  const int most_cancellation = 8 + shape.l() * shape.l() / 4;
  const Real allowed = number<Real>(most_cancellation);
  bool all_zero = true;
  for (int d = 0; d <= order; ++d) {
    const Real terms = row_size(shape, sum.bound, d);
    if (terms / allowed < row_size(shape, sum.value, d)) return true;
    all_zero = all_zero && !(terms > 0);
  }
  return all_zero;
}

/// Whether the paper's sum over the derivatives f can be computed without overflow.
template <class S, class Real>
TTWAVE_OUTLINE bool sum_fits(S shape, const Real* f, const Real& r) {
  if (r >= 1) return true;
  // The sum must stay this far below the largest number.
  // margin: the harmonics and the sums that make the metric multiply it further.
  constexpr int headroom = 1024;
  const Real room = largest<Real>() / headroom * power(r, shape.dimension() + S::space);
  Real size = 0;
  for (int j = shape.sum_order(); j >= 0; --j)
    size = size * (j < S::order ? 1 : r) + magnitude(f[j]);
  return room > 1 && !(size > room / largest_coefficient<Real>(shape));
}

/// psi_n = 2 F^(2n+1)(-t) / (2n + 1)!! at r = 0, for any profile.
template <class S, class Real>
TTWAVE_HOST_DEVICE PsiValues<S, Real> origin_form(S shape, const Real* f, const Real& rho) {
  PsiValues<S, Real> psi_values;
  psi_values.inverse_rho = 1 / rho;
  for (int e = 0; e < S::size; ++e) {
    const PsiIndex psi_index = S::psi_index(e);
    const int n = shape.l() + psi_index.k, order = 2 * n + 1 + psi_index.d;
    // A psi_n that would need a higher derivative enters with a power of r, which vanishes here.
    psi_values.psi[e] = 0;
    if (order > shape.origin_order()) continue;
    Real psi = 2 * f[order];
    for (int j = 1; j <= n; ++j) psi /= number<Real>(2 * j + 1);
    psi_values.psi[e] = times_power(psi, rho, shape.r_power() + 2 * psi_index.k);
  }
  return psi_values;
}

/// The profile at one end of the light cone, and zeros at the other.
template <class S, class Local, class T>
TTWAVE_HOST_DEVICE ConeEnds<S, T> one_end(S shape, const Local& profile, const T& r,
                                          bool mirrored) {
  ConeEnds<S, T> ends;
  for (int k = 0; k <= shape.sum_order(); ++k)
    (mirrored ? ends.direct : ends.mirrored)[k] = number<T>(0);
  evaluate(profile, mirrored ? T(-r) : r, 0, shape.sum_order(),
           mirrored ? ends.mirrored : ends.direct);
  return ends;
}

/// The placeholder for a sum that would overflow: the value 0 with an unbounded error.
template <class S, class Real>
TTWAVE_HOST_DEVICE Measured<S, Real> unbounded_sum(const Real& r) {
  Measured<S, Real> sum;
  for (int e = 0; e < S::size; ++e) sum.value.psi[e] = 0, sum.bound.psi[e] = no_bound<Real>();
  sum.value.inverse_rho = sum.bound.inverse_rho = 1 / r;
  return sum;
}

/// The psi values of a regular wave at r > 0, from the sum or an integral, whichever cancels least.
template <class S, class Local, class Real>
TTWAVE_HOST_DEVICE PsiValues<S, Real> measured_regular(S shape, const Local& profile,
                                                       int smoothness, const Real& r) {
  ConeEnds<S, Real> ends;
  evaluate(profile, r, 0, shape.sum_order(), ends.direct);
  evaluate(profile, Real(-r), 0, shape.sum_order(), ends.mirrored);
  const bool fits = sum_fits(shape, ends.direct, r) && sum_fits(shape, ends.mirrored, r);
  Measured<S, Real> sum = fits ? measured_sum(shape, ends, r) : unbounded_sum<S>(r);
  if (fits && is_accurate(shape, sum)) return sum.value;

  Bounded<Real> estimates[S::size];
  for (int e = 0; e < S::size; ++e) {
    estimates[e] = {fits ? sum.value.psi[e] : not_a_number<Real>(),
                    (fits ? epsilon<Real>() : Real(1)) * sum.bound.psi[e]};
  }
  integrate_built_in<shared_degree(S::highest)>(psi_list(shape), profile, smoothness, r, estimates);
  for (int e = 0; e < S::size; ++e) sum.value.psi[e] = estimates[e].value;
  return sum.value;
}

/// The psi values of a regular wave at radii where the paper's sum is not known to be safe.
template <class S, class Local, class Real>
TTWAVE_OUTLINE PsiValues<S, Real> near_regular(S shape, const Local& profile,
                                               const Zones<Real>& zones, int smoothness,
                                               const Real& r) {
  if (r < zones.series) {
    const Series<S, Real> series(shape, profile, r);
    if (r <= series.reach()) return series(r);
  }
  if (r >= origin_radius<Real>()) return measured_regular(shape, profile, smoothness, r);
  Real f[S::origin_room];
  evaluate(profile, Real(0), 2 * shape.l() + 1, shape.origin_order(), f);
  return origin_form(shape, f, origin_radius<Real>());
}

/// Whether to compute a one-way wave as the regular wave minus the sum at -r - t. Behind the pulse
/// the direct sum at r - t cancels, and those two do not.
template <class S, class T>
TTWAVE_HOST_DEVICE auto mirror_is_better(S shape, const Measured<S, T>& direct,
                                         const Measured<S, T>& mirrored) {
  return row_size(shape, mirrored.bound, 0) < row_size(shape, direct.bound, 0);
}

template <class S, class T>
TTWAVE_HOST_DEVICE PsiValues<S, T> from_regular(S shape, const PsiValues<S, T>& regular,
                                                const PsiValues<S, T>& mirrored, const T& r) {
  PsiValues<S, T> psi_values = at_radius(shape, regular, r, mirrored.inverse_rho);
  for (int e = 0; e < S::size; ++e) psi_values.psi[e] -= mirrored.psi[e];
  return psi_values;
}

/// The psi values of a one-way wave at radii where the paper's sum is not known to be safe. They
/// are NaN at the origin, and where they would overflow.
template <class S, class Local, class Real>
TTWAVE_OUTLINE PsiValues<S, Real> near_one_way(S shape, const Local& profile,
                                               const Zones<Real>& zones, int smoothness,
                                               const Real& r) {
  if (r < origin_radius<Real>()) return undefined_psi_values<S, Real>();
  ConeEnds<S, Real> ends = one_end(shape, profile, r, false);
  if (!sum_fits(shape, ends.direct, r)) return undefined_psi_values<S, Real>();
  Measured<S, Real> direct = measured_sum(shape, ends, r);
  if (is_accurate(shape, direct)) return direct.value;
  if (zones.by_carrier) {
    profile.packets([&](const auto& packet) { set_from_carrier(shape, packet, r, direct.value); });
    return direct.value;
  }
  ends = one_end(shape, profile, r, true);
  if (!sum_fits(shape, ends.mirrored, r)) return direct.value;
  const Measured<S, Real> mirrored = measured_sum(shape, ends, r);
  if (!mirror_is_better(shape, direct, mirrored)) return direct.value;
  return from_regular(shape, near_regular(shape, profile, zones, smoothness, r), mirrored.value, r);
}

}  // namespace ttwave::detail
