// The multipoles that the exact algebra accepts.
#pragma once

#include <ttwave/core/detail/error.hpp>

namespace ttwave::detail {

/// The upper limit only stops a mistyped l from filling the memory.
inline int require_exact_degree(int l) {
  return require_between("l", l, 2, 1000);
}

}  // namespace ttwave::detail
