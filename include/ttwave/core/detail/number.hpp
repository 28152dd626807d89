// Arithmetic and constants that work alike for scalars, SIMD batches and multiprecision numbers.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/nvcc.hpp>

namespace ttwave::detail {

/// The operations that differ between a scalar and a SIMD batch. This is the scalar version, and
/// grid/detail/batch.hpp specialises it for batches.
template <class T>
struct Lanes {
  using Real = T;
  static TTWAVE_INLINE T mul_add(const T& a, const T& b, const T& c) { return a * b + c; }
  static TTWAVE_INLINE T select(bool condition, const T& a, const T& b) {
    return condition ? a : b;
  }
  static TTWAVE_INLINE T least(const T& a, const T& b) { return a < b ? a : b; }

  static TTWAVE_INLINE T rounded(T x) {
    if constexpr (std::is_same_v<T, float> || std::is_same_v<T, double>) TTWAVE_HIDE(x);
    return x;
  }

  /// Applies a function of one scalar to each lane.
  template <class F>
  static TTWAVE_INLINE T each(const T& x, const F& f) {
    return call_user(f, x);
  }

  /// The number whose exponent field is the lowest bits of x. For float and double.
  static TTWAVE_FORCE_INLINE T bits_to_exponent(T x) {
    std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t> word = 0;
    std::memcpy(&word, &x, sizeof word);
    word <<= std::numeric_limits<T>::digits - 1;
    std::memcpy(&x, &word, sizeof word);
    return x;
  }
};

/// The scalar behind T: itself, or the type of a batch's lanes.
template <class T>
using RealOf = typename Lanes<T>::Real;

template <class T>
TTWAVE_INLINE T mul_add(const T& a, const T& b, const T& c) {
  return Lanes<T>::mul_add(a, b, c);
}

/// Returns x, rounded to its type. Fast-math cannot regroup a sum across this call, so it protects
/// the steps that rely on rounding.
template <class T>
TTWAVE_INLINE T rounded(const T& x) {
  return Lanes<T>::rounded(x);
}

/// The exact product a b minus its rounded value, `product`.
template <class Real>
TTWAVE_INLINE Real product_error(const Real& a, const Real& b, const Real& product) {
#if defined(FP_FAST_FMA) || defined(TTWAVE_DEVICE_PASS)
  return rounded(std::fma(a, b, -product));
#else  // where clang's fast-math would not fuse a call that it can see
  Real (*const volatile fused)(Real, Real, Real) = std::fma;
  return fused(a, b, -product);
#endif
}

/// n / d as a scalar or a batch.
template <class T>
TTWAVE_INLINE T number(int n, int d = 1) {
  using Real = RealOf<T>;
  if (d == 1) return T(static_cast<Real>(n));
  return T(static_cast<Real>(n) / static_cast<Real>(d));
}

/// -x, in a form that GCC folds into the next multiplication; xsimd's minus sign is a subtraction.
template <class T>
TTWAVE_INLINE T opposite(const T& x) {
  return number<T>(-1) * x;
}

// Device code may read a constexpr scalar, but may not call std::numeric_limits.
template <class Real>
struct Limits {
  static constexpr Real epsilon = std::numeric_limits<Real>::epsilon();
  static constexpr Real smallest = (std::numeric_limits<Real>::min)();
  static constexpr Real largest = (std::numeric_limits<Real>::max)();
  static constexpr Real not_a_number = std::numeric_limits<Real>::quiet_NaN();
  static constexpr Real pi = static_cast<Real>(3.141592653589793238462643383279502884L);
};

/// The number of binary digits of Real.
template <class Real>
inline constexpr int bits =
    std::numeric_limits<Real>::radix == 2 ? std::numeric_limits<Real>::digits
                                          : std::numeric_limits<Real>::digits10 * 10 / 3;

template <class Real>
TTWAVE_HOST_DEVICE constexpr Real epsilon() {
  if constexpr (std::is_floating_point_v<Real>)
    return Limits<Real>::epsilon;
  else
    return std::numeric_limits<Real>::epsilon();
}

template <class Real>
TTWAVE_HOST_DEVICE constexpr Real smallest() {
  if constexpr (std::is_floating_point_v<Real>)
    return Limits<Real>::smallest;
  else
    return (std::numeric_limits<Real>::min)();
}

template <class Real>
TTWAVE_HOST_DEVICE constexpr Real largest() {
  if constexpr (std::is_floating_point_v<Real>)
    return Limits<Real>::largest;
  else
    return (std::numeric_limits<Real>::max)();
}

/// A quiet NaN. It is read through a volatile, because with -ffinite-math-only clang drops any
/// branch that it knows to give NaN.
template <class Real>
TTWAVE_HOST_DEVICE Real not_a_number() {
  if constexpr (std::is_floating_point_v<Real>) {
#ifndef TTWAVE_DEVICE_PASS
    volatile
#endif
        const Real value = Limits<Real>::not_a_number;
    return value;
  } else {
    return std::numeric_limits<Real>::quiet_NaN();
  }
}

template <class Real>
TTWAVE_HOST_DEVICE constexpr Real pi() {
  if constexpr (std::is_floating_point_v<Real>)
    return Limits<Real>::pi;
  else
    return acos(Real(-1));
}

template <class T>
TTWAVE_INLINE T magnitude(const T& x) {
  using std::abs;
  return abs(x);
}

template <class T>
TTWAVE_INLINE T root(const T& x) {
  using std::sqrt;
  return sqrt(x);
}

template <class T>
TTWAVE_HOST_DEVICE constexpr T larger(const T& a, const T& b) {
  return a < b ? b : a;
}

template <class T>
TTWAVE_HOST_DEVICE constexpr T smaller(const T& a, const T& b) {
  return b < a ? b : a;
}

/// x^n for n >= 0, by squaring.
template <class T>
TTWAVE_INLINE T power(T x, int n) {
  T result = number<T>(1);
  for (; n > 0; n /= 2) {
    if (n % 2 == 1) result *= x;
    if (n > 1) x *= x;
  }
  return result;
}

/// value * x^n for any n, one factor at a time, so that x^n itself need not be in range.
template <class Real>
TTWAVE_OUTLINE Real times_power(Real value, const Real& x, int n) {
  for (; n > 0; --n) value *= x;
  for (; n < 0; ++n) value /= x;
  return value;
}

/// Returns the one instance of a table of constants. The compiler builds it for the language's own
/// number types, and for other types it is built on first use. It is a static local because device
/// code can read those.
template <class Table>
TTWAVE_INLINE const Table& constants() {
  if constexpr (std::is_arithmetic_v<typename Table::value_type>) {
    static constexpr Table table{};
    return table;
  } else {
    static const Table table{};
    return table;
  }
}

}  // namespace ttwave::detail
