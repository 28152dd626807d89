// psi_n by the paper's sum (15): r^(n+1) psi_n = sum_j c_j r^(j-n) F^(j).
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/number.hpp>
#include <ttwave/radial/coefficients.hpp>
#include <ttwave/radial/ladder.hpp>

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
struct Ends {
  T direct[S::sum_order + 1], mirrored[S::sum_order + 1];
};

/// What stands for F^(j) in the sum.
enum class Part {
  direct,    ///< F^(j)(r - t): the one-way wave
  mirrored,  ///< (-1)^j F^(j)(-r - t): the one-way wave less the regular one
  regular    ///< the first minus the second
};

/// With `bound`, the terms get the signs that make them all add up, as c_j alternates.
template <Part part, bool bound, class S, class T>
TTWAVE_INLINE T sum_term(const Ends<S, T>& ends, int j, int d) {
  const bool odd = j % 2 == 1;
  const T& direct = ends.direct[j + d];
  const T& mirrored = ends.mirrored[j + d];
  if constexpr (bound) {
    T size = magnitude(part == Part::mirrored ? mirrored : direct);
    if constexpr (part == Part::regular) size += magnitude(mirrored);
    return odd ? T(-size) : size;
  } else if constexpr (part == Part::direct) {
    return direct;
  } else if constexpr (part == Part::mirrored) {
    return odd ? T(-mirrored) : mirrored;
  } else {
    return odd ? T(direct + mirrored) : T(direct - mirrored);
  }
}

/// The ladder for r > 0. With `bound`, the sums of the terms' magnitudes: rounding errors are about
/// epsilon times these.
template <Part part, bool bound = false, class S, class T>
TTWAVE_INLINE Ladder<S, T> sum_form(const Ends<S, T>& ends, const T& r, const T& inverse_r) {
  const auto& c = constants<RungCoefficients<S::l, S::widest, RealOf<T>>>().c;
  constexpr int top = S::l + S::widest - 1, level = S::dimension;

  T r_power[(top > level ? top : level) + 1];  // r^(j - level)
  r_power[level] = number<T>(1);
  r_power[level - 1] = inverse_r;
  TTWAVE_UNROLL
  for (int j = level - 2; j >= 0; --j) {
    const int half = (level - j) / 2;
    r_power[j] = r_power[level - half] * r_power[j + half];
  }
  TTWAVE_UNROLL
  for (int j = level + 1; j <= top; ++j) r_power[j] = r_power[j - 1] * r;

  Ladder<S, T> ladder;
  ladder.inverse_rho = inverse_r;
  TTWAVE_UNROLL
  for (int d = 0; d <= S::order; ++d) {
    T term[top + 1];
    TTWAVE_UNROLL
    for (int j = 0; j <= top; ++j) {
      term[j] = j < S::l + S::count(d) ? T(r_power[j] * sum_term<part, bound>(ends, j, d)) : r;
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

/// The ladder of a regular or a one-way wave, where the sum is known to be safe. The profile comes
/// once for each end, so that a grid can bring what it has computed ahead.
template <class S, class Local, class T>
TTWAVE_INLINE Ladder<S, T> far_zone(const Local& direct, const Local& mirrored, bool regular,
                                    const T& r) {
  const T inverse_r = number<T>(1) / r;
  Ends<S, T> ends;
  direct.derivatives(r, 0, S::sum_order, ends.direct);
  if (!regular) return sum_form<Part::direct>(ends, r, inverse_r);
  mirrored.derivatives(opposite(r), 0, S::sum_order, ends.mirrored);
  return sum_form<Part::regular>(ends, r, inverse_r);
}

}  // namespace ttwave::detail
