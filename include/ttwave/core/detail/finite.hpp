// Tests for NaN and infinity that hold under any compiler flags, and raise no exception.
//
// With -ffinite-math-only a compiler replaces x != x and std::isnan(x) by false. So the functions
// here read the bits of the number.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>

namespace ttwave::detail {

enum class NumberKind { finite, infinite, not_a_number };

template <class Real>
TTWAVE_HOST_DEVICE NumberKind kind_of(const Real& x) {
#ifdef TTWAVE_DEVICE_PASS
  if (x != x) return NumberKind::not_a_number;
  return magnitude(x) <= largest<Real>() ? NumberKind::finite : NumberKind::infinite;
#else
  if constexpr (std::is_integral_v<Real>) {
    return NumberKind::finite;
  } else if constexpr (std::is_same_v<Real, float> || std::is_same_v<Real, double>) {
    using Word = std::conditional_t<sizeof(Real) == 4, std::uint32_t, std::uint64_t>;
    constexpr Word all_but_sign = ~Word{0} >> 1, mantissa = (Word{1} << (bits<Real> - 1)) - 1;
    // Without the volatile, clang recognises the test of the bits, and removes that as well.
    const volatile Real hidden = x;
    const Real value = hidden;
    Word word = 0;
    std::memcpy(&word, &value, sizeof word);
    if ((word & all_but_sign) < all_but_sign - mantissa) return NumberKind::finite;
    return (word & mantissa) == 0 ? NumberKind::infinite : NumberKind::not_a_number;
  } else if constexpr (std::is_same_v<Real, long double>) {
    const volatile long double hidden = x;
    int exponent = 0;
    return kind_of(static_cast<double>(std::frexp(hidden, &exponent)));
  } else {
    if (x != x) return NumberKind::not_a_number;  // NOLINT(misc-redundant-expression)
    const Real infinity = std::numeric_limits<Real>::infinity();
    return x == infinity || x == -infinity ? NumberKind::infinite : NumberKind::finite;
  }
#endif
}

template <class Real>
TTWAVE_HOST_DEVICE bool is_nan(const Real& x) {
  return kind_of(x) == NumberKind::not_a_number;
}

template <class Real>
TTWAVE_HOST_DEVICE bool is_finite(const Real& x) {
  return kind_of(x) == NumberKind::finite;
}

}  // namespace ttwave::detail
