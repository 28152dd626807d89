// exp(i x) on batches.
//
// xsimd's sine chooses its method by all lanes together, so a point's value would depend on its
// neighbours, and fast-math breaks its reduction of the argument.
#pragma once

#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <type_traits>

#include <ttwave/core/complex.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/grid/detail/batch.hpp>

#ifdef TTWAVE_HAS_BATCHES
namespace ttwave::detail {

/// The Taylor coefficients of cosine and sine, interleaved. They suffice for |y| <= pi / 4.
template <class Real>
struct PhasorSeries {
  using value_type = Real;
  /// The number of coefficients.
  /// derived: the first term that is left out is below a rounding.
  static constexpr int size = std::is_same_v<Real, float> ? 12 : 18;
  Real of[std::size_t{size}] = {};

  constexpr PhasorSeries() {
    long double term = 1;
    for (int k = 0; k < size; term /= ++k) of[k] = static_cast<Real>(k % 4 < 2 ? term : -term);
  }
};

/// Rounds to the nearest whole number. It needs |x| below 2^22 in float and 2^51 in double.
template <class T>
TTWAVE_FORCE_INLINE T nearest_whole(const T& x) {
  const T shift(static_cast<RealOf<T>>(3LL << (bits<RealOf<T>> - 2)));
  return rounded<T>(rounded<T>(rounded(x) + shift) - shift);
}

/// exp(i angle), with an absolute error below epsilon.
template <class T>
TTWAVE_FORCE_INLINE Complex<T> batch_phasor(const T& angle) {
  using Real = RealOf<T>;
  constexpr bool single = std::is_same_v<Real, float>;
  // pi / 2 in three parts, the first two so short that their multiples are exact up to `reach`.
  // derived: the bits of a part and of the reach fit the mantissa together.
  constexpr int cut_bits = single ? 10 : 26, reach = 1 << (single ? 13 : 26);
  constexpr long double half_pi = Limits<long double>::pi / 2, cut = 1 << cut_bits;
  constexpr auto high = static_cast<long long>(half_pi * cut) / cut;
  constexpr auto middle = static_cast<long long>(half_pi * cut * cut) / cut / cut - high;
  constexpr long double low = single ? half_pi - high - middle : 6.123233995736766e-17L;
  const auto beyond_reach = magnitude(angle) > T(Real(reach));

  // angle = n pi / 2 + y
  T y = Lanes<T>::select(beyond_reach, number<T>(0), angle);
  const T n = nearest_whole<T>(y * T(static_cast<Real>(1 / half_pi)));
  for (const Real part : {Real(high), Real(middle), Real(low)})
    y = rounded(mul_add(n, T(-part), y));

  const auto& c = constants<PhasorSeries<Real>>().of;
  constexpr int size = PhasorSeries<Real>::size;
  const T square = y * y;
  T cosine(c[size - 2]), sine(c[size - 1]);
  TTWAVE_UNROLL
  for (int k = size - 4; k >= 2; k -= 2) {
    cosine = mul_add(cosine, square, T(c[k]));
    sine = mul_add(sine, square, T(c[k + 1]));
  }
  const Complex<T> rest{mul_add(cosine, square, number<T>(1)), mul_add<T>(sine * square, y, y)};

  // i^n = i^q, with q from -2 to 2.
  const T q = mul_add(nearest_whole<T>(n * number<T>(1, 4)), number<T>(-4), n);
  const Complex<T> turn{rounded<T>(number<T>(1) - magnitude(q)),
                        rounded<T>(q * (number<T>(2) - magnitude(q)))};
  const Complex<T> z = turn * rest;
  if (!xsimd::any(beyond_reach)) return z;
  const Complex<T> slow = {Lanes<T>::each(angle, [](Real x) { return std::cos(x); }),
                           Lanes<T>::each(angle, [](Real x) { return std::sin(x); })};
  return {Lanes<T>::select(beyond_reach, slow.real(), z.real()),
          Lanes<T>::select(beyond_reach, slow.imag(), z.imag())};
}

template <>
TTWAVE_FORCE_INLINE Complex<Batch<float>> phasor(const Batch<float>& angle) {
  return batch_phasor(angle);
}

template <>
TTWAVE_FORCE_INLINE Complex<Batch<double>> phasor(const Batch<double>& angle) {
  return batch_phasor(angle);
}

}  // namespace ttwave::detail
#endif
