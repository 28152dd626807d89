// psi_n by the paper's sum (15): r^(n+1) psi_n = sum_j c_j r^(j-n) F^(j).
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/radial/coefficients.hpp>
#include <ttwave/radial/detail/ladder.hpp>

namespace ttwave::detail {

/// c[k][j] is c_j for degree l + k.
template <int l, int rungs, class Real>
struct RungCoefficients {
  using value_type = Real;
  Real c[rungs][l + rungs] = {};

  TTWAVE_HOST_DEVICE constexpr RungCoefficients() {
    for (int k = 0; k < rungs; ++k) master_coefficients(l + k, c[k]);
  }
};

/// The profile's derivatives at the two ends of the light cone, r - t and -r - t.
template <class S, class T>
struct ConeEnds {
  T direct[S::sum_order + 1], mirrored[S::sum_order + 1];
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

/// The ladder for r > 0. With `bound`, the sums of the terms' magnitudes: rounding errors are about
/// epsilon times these.
template <bool regular, bool bound = false, class S, class T>
TTWAVE_INLINE Ladder<S, T> sum_form(const ConeEnds<S, T>& ends, const T& r, const T& inverse_r) {
  const auto& c = constants<RungCoefficients<S::l, S::widest, RealOf<T>>>().c;
  constexpr int top = S::l + S::widest - 1, level = S::dimension;

  T power_of_r[(top > level ? top : level) + 1];  // r^(j - level)
  power_of_r[level] = number<T>(1);
  power_of_r[level - 1] = inverse_r;
  TTWAVE_UNROLL
  for (int j = level - 2; j >= 0; --j) {
    const int half = (level - j) / 2;
    power_of_r[j] = power_of_r[level - half] * power_of_r[j + half];
  }
  TTWAVE_UNROLL
  for (int j = level + 1; j <= top; ++j) power_of_r[j] = power_of_r[j - 1] * r;

  Ladder<S, T> ladder;
  ladder.inverse_rho = inverse_r;
  TTWAVE_UNROLL
  for (int d = 0; d <= S::order; ++d) {
    T term[top + 1];
    TTWAVE_UNROLL
    for (int j = 0; j <= top; ++j) {
      term[j] =
          j < S::l + S::count(d) ? T(power_of_r[j] * sum_term<regular, bound>(ends, j, d)) : r;
    }
    TTWAVE_UNROLL
    for (int k = 0; k < S::widest; ++k) {
      if (k >= S::count(d)) break;
      T sum = term[S::l + k];
      TTWAVE_UNROLL
      for (int j = S::l + k - 1; j >= 0; --j) sum = mul_add(T(c[k][j]), term[j], sum);
      ladder(d, k) = bound ? magnitude(sum) : sum;
    }
  }
  return ladder;
}

/// The slow part of the profile at y, if its model has set that apart.
template <class ModelType, class T>
TTWAVE_INLINE T exponential_at([[maybe_unused]] const typename ModelType::Local& profile,
                               const T& y) {
  if constexpr (ModelType::has_exponential)
    return profile.exponential(y);
  else
    return y;
}

/// The ladder of a regular or a one-way wave, where the sum is known to be safe. `exponential`
/// holds the exponentials at r and, for a regular wave, at -r.
template <class S, class ModelType, class T>
TTWAVE_INLINE Ladder<S, T> far_zone(const typename ModelType::Local& profile,
                                    [[maybe_unused]] const T* exponential, bool regular,
                                    const T& r) {
  const T inverse_r = number<T>(1) / r;
  ConeEnds<S, T> ends;
  if constexpr (ModelType::has_exponential)
    profile.template derivatives_from<S::sum_order>(exponential[0], r, ends.direct);
  else
    profile.derivatives(r, 0, S::sum_order, ends.direct);
  if (!regular) return sum_form<false>(ends, r, inverse_r);
  if constexpr (ModelType::has_exponential)
    profile.template derivatives_from<S::sum_order>(exponential[1], opposite(r), ends.mirrored);
  else
    profile.derivatives(opposite(r), 0, S::sum_order, ends.mirrored);
  return sum_form<true>(ends, r, inverse_r);
}

/// A sum with the bounds on its terms.
template <class S, class T>
struct Measured {
  Ladder<S, T> value, bound;
};

/// The regular sum. With zeros at one end it is the sum over the other alone.
template <class S, class T>
TTWAVE_OUTLINE Measured<S, T> measured_sum(const ConeEnds<S, T>& ends, const T& r) {
  const T inverse_r = number<T>(1) / r;
  return {sum_form<true>(ends, r, inverse_r), sum_form<true, true>(ends, r, inverse_r)};
}

}  // namespace ttwave::detail
