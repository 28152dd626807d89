// chi - 1 and phi from det - 1, quickly and with all their digits.
//
// Fast-math breaks xsimd's cube root and logarithm. So a batch uses a power series, and the scalar
// function in those lanes in which the series is not accurate enough.
#pragma once

#include <cmath>
#include <cstddef>
#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>

namespace ttwave::detail {

TTWAVE_INLINE bool any(bool condition) {  // a batch's mask has its own overload
  return condition;
}

/// The series below are used for |e| up to 2^-series_reach_bits, so each power of e gains that many
/// bits. budget: a wider range would need more terms at every point.
inline constexpr int series_reach_bits = 4;

/// True where e is outside the range of the series, or NaN. An ordered comparison would trap on a
/// NaN.
template <class T>
TTWAVE_INLINE auto beyond_series(const T& e) {
  const T margin = number<T>(1, 1 << series_reach_bits) + e;
  return magnitude(margin) != margin;
}

/// (1 + e)^(-1/3) - 1 = e (c[0] + c[1] e + ...), accurate to rounding within the range of the
/// series.
template <class Real>
struct BinomialSeries {
  using value_type = Real;
  static constexpr int pairs = bits<Real> / (2 * series_reach_bits) + 1;
  Real c[std::size_t{2 * pairs}] = {Real(-1) / 3};

  TTWAVE_HOST_DEVICE constexpr BinomialSeries() {
    for (int k = 1; k < 2 * pairs; ++k) c[k] = -c[k - 1] * Real(3 * k + 1) / Real(3 * k + 3);
  }
};

/// With c^3 = 1 + e, 1 / c - 1 = -e / (c + c^2 + c^3).
template <class T>
TTWAVE_OUTLINE T excess_from_cbrt(T e) {  // NOLINT(performance-unnecessary-value-param): a register
  const T one = number<T>(1), c = Lanes<T>::each(one + e, [](const RealOf<T>&x) -> RealOf<T> {
                                using std::cbrt;
                                return cbrt(x);
                              });
  return -e / (c * mul_add<T>(c, c + one, one));
}

/// (1 + e)^(-1/3) - 1, for -1 < e <= 0 or NaN. A cube root would cost more than all the rest of the
/// conformal variables, so it is taken only where h is too large for the series.
template <class T>
TTWAVE_INLINE T inverse_cbrt_excess(const T& e) {
  if constexpr (std::is_floating_point_v<RealOf<T>>) {
    using Series = BinomialSeries<RealOf<T>>;
    const Series& series = constants<Series>();
    const T square = e * e;
    T sum = number<T>(0);
    TTWAVE_UNROLL
    for (int k = 2 * Series::pairs - 2; k >= 0; k -= 2) {
      sum = mul_add(sum, square, mul_add(T(series.c[k + 1]), e, T(series.c[k])));
    }
    const auto large = beyond_series(e);
    return any(large) ? Lanes<T>::select(large, excess_from_cbrt(e), T(e * sum)) : T(e * sum);
  } else {
    return excess_from_cbrt(e);
  }
}

/// ln(1 + e), for -1 < e <= 0 or NaN. The series is that of 2 artanh(e / (2 + e)).
template <class T>
TTWAVE_INLINE T log_of_excess(const T& e) {
  using std::log1p;
  if constexpr (std::is_same_v<T, RealOf<T>>) {
    return log1p(e);
  } else {
    constexpr int bits_per_term = 2 * (series_reach_bits + 1);  // z is about e / 2
    const T z = e / (number<T>(2) + e), square = z * z;
    T sum = number<T>(0);
    TTWAVE_UNROLL
    for (int k = bits<RealOf<T>> / bits_per_term; k >= 0; --k)
      sum = mul_add(sum, square, number<T>(2, 2 * k + 1));
    const auto large = beyond_series(e);
    if (!any(large)) return z * sum;
    return Lanes<T>::select(large, Lanes<T>::each(e, [](RealOf<T> x) { return std::log1p(x); }),
                            z * sum);
  }
}

}  // namespace ttwave::detail
