// exp(-x) on a batch. It is a third of the work of a fill. xsimd's own exp serves any argument, and
// in version 8 takes three times as long for its division and its integer conversion.
#pragma once

#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/number.hpp>
#include <ttwave/grid/simd.hpp>

namespace ttwave::detail {

template <class Real>
struct InverseFactorials {
  using value_type = Real;
  /// exp(y) needs this many terms for |y| <= ln(2) / 2.
  static constexpr int size = std::is_same_v<Real, float> ? 8 : 14;
  Real of[size] = {};

  constexpr InverseFactorials() {
    double factorial = 1;
    for (int k = 0; k < size; factorial *= ++k) of[k] = static_cast<Real>(1 / factorial);
  }
};

/// 2^n for whole numbers n, and 0 one below the smallest exponent.
template <class Real, class T>
TTWAVE_FORCE_INLINE T two_to_the(const T& n) {
  using Word = std::conditional_t<std::is_same_v<Real, float>, std::int32_t, std::int64_t>;
  constexpr int mantissa = bits<Real> - 1, bias = std::numeric_limits<Real>::max_exponent - 1;
  // The sum has the biased exponent in its lowest bits.
  T value = n + T(static_cast<Real>((Word{1} << mantissa) + bias));
  xsimd::simd_type<Word> word;
  static_assert(sizeof word == sizeof value);
  std::memcpy(static_cast<void*>(&word), &value, sizeof word);
  word = word << mantissa;
  std::memcpy(static_cast<void*>(&value), &word, sizeof word);
  return value;
}

/// exp(-x) for x >= 0, to one unit in the last place. It is 0 below the normal numbers, and raises
/// no floating-point exception but underflow.
template <class Real, class T>
TTWAVE_FORCE_INLINE T batch_decay(const T& argument) {
  constexpr long double ln_2 = 0.693147180559945309417232121458176568L;
  // ln 2 in two parts, the first so short that its multiples are exact.
  constexpr long double cut = std::is_same_v<Real, float> ? 1 << 16 : 1LL << 40;
  constexpr auto ln_2_high = static_cast<Real>(static_cast<std::int64_t>(ln_2 * cut) / cut);
  constexpr auto ln_2_low =
      static_cast<Real>(std::is_same_v<Real, float> ? ln_2 - ln_2_high : 7.3710025651677989e-13L);
  const T limit(static_cast<Real>((std::numeric_limits<Real>::max_exponent - 1) * ln_2));
  const T x = xsimd::select(argument > limit, limit, argument);

  // exp(-x) = 2^n exp(y). Even and odd terms are summed apart, which halves the chain of waits.
  const T n = xsimd::nearbyint(x * T(static_cast<Real>(-1 / ln_2)));
  const T y = xsimd::fma(n, T(-ln_2_low), xsimd::fms(n, T(-ln_2_high), x)), square = y * y;
  const auto& inverse = constants<InverseFactorials<Real>>().of;
  constexpr int size = InverseFactorials<Real>::size;
  T even(inverse[size - 2]), odd(inverse[size - 1]);
  TTWAVE_UNROLL
  for (int k = size - 4; k >= 2; k -= 2) {
    even = xsimd::fma(even, square, T(inverse[k]));
    odd = xsimd::fma(odd, square, T(inverse[k + 1]));
  }
  const T scale = two_to_the<Real>(n);
  return scale * (T(Real(1)) + xsimd::fma(xsimd::fma(odd, y, even), square, y));
}

}  // namespace ttwave::detail
