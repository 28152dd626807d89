// The multipoles that the exact algebra accepts.
#pragma once

#include <ttwave/core/detail/error.hpp>

namespace ttwave::detail {

/// The highest l of the exact algebra.
/// budget: it only stops a mistyped l from filling the memory.
inline constexpr int highest_exact_degree = 1000;

inline int require_exact_degree(int l) {
  return require_between("l", l, 2, highest_exact_degree);
}

}  // namespace ttwave::detail
