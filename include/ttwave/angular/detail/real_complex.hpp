// Conversion between the complex Y_lm and the paper's real harmonics, which are Re Y_lm for m >= 0
// and Im Y_l|m| for m < 0. It follows from Y_(l,-m) = (-1)^m conj(Y_lm).
#pragma once

#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/number.hpp>

namespace ttwave::detail {

/// Y_lm is `real` times the real harmonic |m|, plus i times `imag` times the real harmonic -|m|.
struct RealParts {
  int real, imag;
};

constexpr RealParts real_parts_of(int m) {
  if (m >= 0) return {1, m > 0 ? 1 : 0};
  return m % 2 == 0 ? RealParts{1, -1} : RealParts{-1, 1};
}

/// The weight of Y_lm in the real harmonic `real_m`, which is a sum of two terms, with m = real_m
/// and m = -real_m. For real_m = 0 the two terms are equal halves.
template <class Real>
Complex<Real> complex_weight(int real_m, int m) {
  const RealParts parts = real_parts_of(m);
  if (real_m >= 0) return {number<Real>(parts.real, 2), number<Real>(0)};
  return {number<Real>(0), number<Real>(-parts.imag, 2)};
}

}  // namespace ttwave::detail
