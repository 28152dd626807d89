// A fast exp(-x). The exponential is a third of the work of a Gaussian wave.
//
// With fused multiply-add, an inlined polynomial is faster than a call into the C library. On SIMD
// batches it is also faster than xsimd's exp, which handles any argument and, in version 8, spends
// most of its time on a division and an integer conversion.
#pragma once

#include <cmath>
#include <cstddef>
#include <limits>
#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>

namespace ttwave::detail {

inline constexpr long double ln_2 = 0.693147180559945309417232121458176568L;

/// The polynomial for exp(y) with |y| <= ln(2) / 2. It is the Taylor series, with Chebyshev's
/// polynomials used to fold its highest terms into the lower ones.
template <class Real>
struct ExpPolynomial {
  using value_type = Real;
  /// The number of coefficients that are kept.
  /// derived: an even number for which the polynomial's error is far below a rounding.
  static constexpr int size = std::is_same_v<Real, float> ? 8 : 12;
  Real of[std::size_t{size}] = {};

  constexpr ExpPolynomial() {
    // The length of the Taylor series before it is folded.
    // derived: its remainder is below 1e-20.
    constexpr int terms = 16;
    constexpr long double reach_squared = ln_2 * ln_2 / 4;
    long double c[terms] = {1};
    for (int k = 1; k < terms; ++k) c[k] = c[k - 1] / k;
    for (int n = terms - 1; n >= size; --n) {
      long double term = c[n];  // of the multiple of T_n that has this leading coefficient
      for (int k = n; k >= 2; k -= 2) {
        term *= -reach_squared * k * (k - 1) / (n * n - (k - 2) * (k - 2));
        c[k - 2] -= term;
      }
    }
    for (int k = 0; k < size; ++k) of[k] = static_cast<Real>(c[k]);
  }
};

/// exp(-x) for float, double and their batches, accurate to one unit in the last place. A result
/// below the normal numbers is 0. It raises no floating-point exception except underflow.
template <class T>
TTWAVE_FORCE_INLINE T polynomial_decay(const T& argument) {
  using Real = RealOf<T>;
  // ln 2 in two parts, the first so short that its multiples are exact.
  // derived: the bits of the first part and of the largest exponent fit the mantissa together.
  constexpr long double cut = std::is_same_v<Real, float> ? 1 << 16 : 1LL << 40;
  constexpr auto ln_2_high = static_cast<Real>(static_cast<long long>(ln_2 * cut) / cut);
  constexpr auto ln_2_low =
      static_cast<Real>(std::is_same_v<Real, float> ? ln_2 - ln_2_high : 7.3710025651677989e-13L);
  constexpr int highest_exponent = std::numeric_limits<Real>::max_exponent - 1;
  const T x = Lanes<T>::least(argument, T(static_cast<Real>(highest_exponent * ln_2)));

  // exp(-x) = 2^n exp(y). The sum with `shift` rounds to a whole number, and has the biased
  // exponent of 2^n in its lowest bits.
  constexpr auto shift = static_cast<Real>((1LL << (bits<Real> - 1)) + highest_exponent);
  const T shifted = rounded(mul_add(x, T(static_cast<Real>(-1 / ln_2)), T(shift)));
  const T n = rounded<T>(shifted - T(shift)), scale = Lanes<T>::bits_to_exponent(shifted);
  const T rough = rounded(mul_add(n, T(-ln_2_high), opposite(x)));
  const T y = rounded(mul_add(n, T(-ln_2_low), rough)), square = y * y;

  // Even and odd terms are summed separately, which halves the chain of dependent operations. The
  // first two coefficients are 1 to within rounding.
  const auto& c = constants<ExpPolynomial<Real>>().of;
  constexpr int size = ExpPolynomial<Real>::size;
  T even(c[size - 2]), odd(c[size - 1]);
  TTWAVE_UNROLL
  for (int k = size - 4; k >= 2; k -= 2) {
    even = mul_add(even, square, T(c[k]));
    odd = mul_add(odd, square, T(c[k + 1]));
  }
  return mul_add(scale, mul_add(mul_add(odd, y, even), square, y), scale);
}

/// exp(-x) for x >= 0, however large.
template <class T>
TTWAVE_INLINE T decay(const T& x) {
#if defined(FP_FAST_FMA) && !defined(__CUDACC__) && !defined(__HIPCC__) && \
    !defined(TTWAVE_DEVICE_PASS)
  constexpr bool in_line = std::is_same_v<RealOf<T>, float> || std::is_same_v<RealOf<T>, double>;
#else
  constexpr bool in_line = !std::is_same_v<T, RealOf<T>>;
#endif
  if constexpr (in_line) {
    return polynomial_decay(x);
  } else {
    using std::exp;
    return exp(-x);
  }
}

}  // namespace ttwave::detail
