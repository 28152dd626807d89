// psi_n by the paper's sum (15): r^(n+1) psi_n = sum_j c_j r^(j-n) F^(j).
#pragma once

#include <cstddef>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/radial/coefficients.hpp>
#include <ttwave/radial/detail/psi_values.hpp>

namespace ttwave::detail {

/// c[n - lowest][j] is c_j for the degree n.
template <int lowest, int highest, class Real>
struct CoefficientTable {
  using value_type = Real;
  Real c[std::size_t{highest - lowest + 1}][std::size_t{highest + 1}] = {};

  TTWAVE_HOST_DEVICE constexpr CoefficientTable() {
    for (int n = lowest; n <= highest; ++n) master_coefficients(n, c[n - lowest]);
  }
};

/// The rows of such a table from the degree l on, so that [k][j] is c_j for the degree l + k.
template <class Real, class S>
TTWAVE_INLINE auto psi_coefficients(S shape) {
  constexpr int lowest = S::fixed ? S::highest : 2;
  return constants<CoefficientTable<lowest, S::highest + S::widest - 1, Real>>().c +
         (shape.l() - lowest);
}

/// The largest magnitude of any c_j that this shape uses.
template <class Real, class S>
TTWAVE_INLINE Real largest_coefficient(S shape) {
  return magnitude(psi_coefficients<Real>(shape)[S::widest - 1][0]);
}

/// The profile's derivatives at the two ends of the light cone, r - t and -r - t.
template <class S, class T>
struct ConeEnds {
  T direct[S::sum_room], mirrored[S::sum_room];
};

/// What stands for F^(j) in the sum: F^(j)(r - t), less (-1)^j F^(j)(-r - t) for a regular wave.
/// With `bound`, the terms get the signs that make them all add up, as c_j alternates.
template <bool regular, bool bound, class S, class T>
TTWAVE_INLINE T sum_term(const ConeEnds<S, T>& ends, int j, int d) {
  const bool odd = j % 2 == 1;
  const T& direct = ends.direct[j + d];
  const T& mirrored = ends.mirrored[j + d];
  if constexpr (bound) {
    const T size = magnitude(direct) + magnitude(mirrored);
    return odd ? T(-size) : size;
  } else if constexpr (regular) {
    return odd ? T(direct + mirrored) : T(direct - mirrored);
  } else {
    return direct;
  }
}

/// The psi values at r > 0, by the paper's sum. With `bound` it sums the magnitudes of the terms
/// instead. The rounding error of the sum is about epsilon times that result.
template <bool regular, bool bound = false, class S, class T>
TTWAVE_INLINE PsiValues<S, T> sum_form(S shape, const ConeEnds<S, T>& ends, const T& r,
                                       const T& inverse_r) {
  const auto c = psi_coefficients<RealOf<T>>(shape);
  const int l = shape.l(), level = shape.dimension();

  // The term j has the power r^(j - level). Each power is the product of two about half as high.
  T inverse_power[S::highest + 4];
  inverse_power[0] = number<T>(1);
  inverse_power[1] = inverse_r;
  const auto invert = [&](int exponent) TTWAVE_INLINE_LAMBDA {
    if (exponent > 1)
      inverse_power[exponent] =
          inverse_power[exponent / 2] * inverse_power[exponent - exponent / 2];
  };
  TTWAVE_UNROLL
  for (int exponent = 2; exponent <= level - l; ++exponent) invert(exponent);

  // The sum for psi_(l+k) starts with its term j = l + k. The terms with j < l occur in all sums.
  PsiValues<S, T> psi_values;
  psi_values.inverse_rho = inverse_r;
  const auto add_term = [&](int j, int first_psi, const T& factor) TTWAVE_INLINE_LAMBDA {
    TTWAVE_UNROLL
    for (int d = 0; d <= S::order; ++d) {
      if (first_psi >= S::count(d)) continue;
      const T term = factor * sum_term<regular, bound>(ends, j, d);
      TTWAVE_UNROLL
      for (int k = 0; k < S::widest; ++k) {
        if (k < first_psi || k >= S::count(d)) continue;
        psi_values(d, k) = k == first_psi ? term : mul_add(T(c[k][j]), term, psi_values(d, k));
      }
    }
  };
  TTWAVE_UNROLL
  for (int k = S::widest - 1; k >= 0; --k) {
    const int exponent = level - l - k;
    add_term(l + k, k, exponent >= 0 ? inverse_power[exponent] : power(r, -exponent));
  }
  repeat<S::fixed>(l, [&](int i) TTWAVE_INLINE_LAMBDA {
    const int j = l - 1 - i;
    invert(level - j);
    add_term(j, -1, inverse_power[level - j]);
  });
  // Without `rounded`, GCC packs the psi values of a single point into vectors, and the shuffles
  // cost more than that gains.
  TTWAVE_UNROLL
  for (T& psi : psi_values.psi) psi = bound ? magnitude(psi) : rounded(psi);
  return psi_values;
}

/// The profile's exponential at y, if its model computes that costly factor separately.
template <class ModelType, class T>
TTWAVE_INLINE T exponential_at([[maybe_unused]] const typename ModelType::Local& profile,
                               const T& y) {
  if constexpr (ModelType::has_exponential)
    return profile.exponential(y);
  else
    return y;
}

/// The psi values of a regular or a one-way wave, where the sum is known to be safe. `exponential`
/// holds the exponentials at r and, for a regular wave, at -r.
template <class S, class ModelType, class T>
TTWAVE_INLINE PsiValues<S, T> far_zone(S shape, const typename ModelType::Local& profile,
                                       [[maybe_unused]] const T* exponential, bool regular,
                                       const T& r) {
  const T inverse_r = number<T>(1) / r;
  ConeEnds<S, T> ends;
  if constexpr (ModelType::has_exponential)
    profile.template derivatives_from<S::fixed>(shape.sum_order(), exponential[0], r, ends.direct);
  else
    profile.derivatives(r, 0, shape.sum_order(), ends.direct);
  if (!regular) return sum_form<false>(shape, ends, r, inverse_r);
  if constexpr (ModelType::has_exponential)
    profile.template derivatives_from<S::fixed>(shape.sum_order(), exponential[1], opposite(r),
                                                ends.mirrored);
  else
    profile.derivatives(opposite(r), 0, shape.sum_order(), ends.mirrored);
  return sum_form<true>(shape, ends, r, inverse_r);
}

/// The paper's sums, and in `bound` the sums of the magnitudes of their terms.
template <class S, class T>
struct Measured {
  PsiValues<S, T> value, bound;
};

/// The regular sum. With zeros at one end it is the sum over the other alone.
template <class S, class T>
TTWAVE_OUTLINE Measured<S, T> measured_sum(S shape, const ConeEnds<S, T>& ends, const T& r) {
  const T inverse_r = number<T>(1) / r;
  return {sum_form<true>(shape, ends, r, inverse_r),
          sum_form<true, true>(shape, ends, r, inverse_r)};
}

}  // namespace ttwave::detail
