// The coefficients c_j of the master solution, Rinne (2009) eqs. (6) and (7):
//
//     c_l = 1,    c_(j-1) = -j (2l - j + 1) / (2 (l - j + 1)) c_j      (6)
//     c_j = (-2)^(j-l) (2l - j)! / ((l - j)! j!)                       (7)
//
// The factorials in (7) overflow long before c_j does, and in floating point (6) would add a
// rounding error at every step. So we run (6) in exact integers, and convert each result.
#pragma once

#include <cstddef>
#include <cstdint>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>

namespace ttwave {
namespace detail {

/// A natural number in base 2^16, with just the operations that eq. (6) needs. No built-in integer
/// is enough, since |c_0| = (2l - 1)!! exceeds 64 bits at l = 18.
template <int size>
struct Natural {
  std::uint32_t digit[std::size_t{size}] = {1};  // least significant first

  TTWAVE_HOST_DEVICE constexpr void multiply(int factor) {
    std::uint32_t carry = 0;
    for (std::uint32_t& d : digit) {
      carry += d * static_cast<std::uint32_t>(factor);
      d = carry % 65536;
      carry /= 65536;
    }
  }

  TTWAVE_HOST_DEVICE constexpr void divide(int divisor) {
    std::uint32_t rest = 0;
    for (int i = size - 1; i >= 0; --i) {
      rest = rest * 65536 + digit[i];
      digit[i] = rest / static_cast<std::uint32_t>(divisor);
      rest %= static_cast<std::uint32_t>(divisor);
    }
  }

  template <class Real>
  TTWAVE_HOST_DEVICE constexpr Real as() const {
    Real value = 0, place = 1;
    int used = size;
    while (digit[used - 1] == 0) --used;
    for (int i = 0; i < used; ++i) {
      if (i > 0) place *= 65536;
      value += place * static_cast<Real>(digit[i]);
    }
    return value;
  }
};

/// c[j] = c_j for degree l, by the recursion (6).
template <class Real>
TTWAVE_HOST_DEVICE constexpr void master_coefficients(int l, Real* c) {
  // The room for the largest product below.
  // derived: the digits in base 2^16 that l = 64 needs.
  constexpr int digits = 26;
  Natural<digits> size;
  c[l] = 1;
  for (int j = l; j >= 1; --j) {
    size.multiply(j * (2 * l - j + 1));
    size.divide(2 * (l - j + 1));
    c[j - 1] = size.as<Real>();
    if ((l - j) % 2 == 0) c[j - 1] = -c[j - 1];
  }
}

}  // namespace detail

/// The coefficients c_j of Rinne (2009), eqs. (6) and (7), for 0 <= j <= l. They are exact while
/// they fit the mantissa of Real, and constexpr for float, double and long double.
template <int l, class Real = double>
class MasterCoefficients {
  static_assert(l >= 0 && l <= 2 * max_l<Real>, "l is at most 24 for float, and else at most 64.");

 public:
  using value_type = Real;  ///< the number type of the coefficients

  TTWAVE_HOST_DEVICE constexpr MasterCoefficients() { detail::master_coefficients(l, c_); }

  /// c_j, and 0 for a j outside 0..l, where the sums have no term.
  TTWAVE_HOST_DEVICE constexpr Real operator()(int j) const {
    return j < 0 || j > l ? Real(0) : c_[j];
  }

 private:
  Real c_[std::size_t{l + 1}] = {};
};

}  // namespace ttwave
