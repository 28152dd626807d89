// chi - 1 from det - 1, quickly and with all its digits.
#pragma once

#include <cmath>
#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>

namespace ttwave::detail {

/// For the argument of a vectorised cube root or logarithm, which would trap on a NaN.
template <class T>
TTWAVE_INLINE T without_nan(const T& x) {
  return Lanes<T>::select(x == x, x, number<T>(0));  // NOLINT(misc-redundant-expression)
}

TTWAVE_INLINE bool any(bool condition) {  // a batch's mask brings its own
  return condition;
}

/// (1 + e)^(-1/3) - 1 = e (c[0] + c[1] e + ...), to rounding for |e| <= 1/16.
template <class Real>
struct BinomialSeries {
  using value_type = Real;
  static constexpr int pairs = bits<Real> / 8 + 1;
  Real c[2 * pairs] = {Real(-1) / 3};

  TTWAVE_HOST_DEVICE constexpr BinomialSeries() {
    for (int k = 1; k < 2 * pairs; ++k) c[k] = -c[k - 1] * Real(3 * k + 1) / Real(3 * k + 3);
  }
};

/// With c^3 = 1 + e, 1 / c - 1 = -e / (c + c^2 + c^3).
template <class T>
TTWAVE_OUTLINE T excess_from_cbrt(T e) {
  using std::cbrt;
  const T one = number<T>(1), c = cbrt(T(one + without_nan(e)));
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
    const T margin = number<T>(1, 16) + e;
    const auto large = magnitude(margin) != margin;
    return any(large) ? Lanes<T>::select(large, excess_from_cbrt(e), T(e * sum)) : T(e * sum);
  } else {
    return excess_from_cbrt(e);
  }
}

}  // namespace ttwave::detail
