// The degree l of a kernel, which is a compile-time constant or a stored value.
//
// The kernel is written once for both cases, as std::mdspan is for static and dynamic extents. It
// reads l from `degree.l()`, and sizes its arrays for `Degree::highest`.
#pragma once

#include <ttwave/core/config.hpp>

namespace ttwave::detail {

template <int l_>
struct FixedDegree {
  static constexpr bool fixed = true;
  static constexpr int highest = l_;

  static TTWAVE_INLINE FixedDegree of(int /*l*/) { return {}; }
  static TTWAVE_INLINE constexpr int l() { return l_; }
};

template <int highest_>
struct StoredDegree {
  static constexpr bool fixed = false;
  static constexpr int highest = highest_;
  int value;

  static TTWAVE_INLINE StoredDegree of(int l) { return {l}; }
  TTWAVE_INLINE constexpr int l() const { return value; }
};

/// Calls body(i) for 0 <= i < count. The loop is unrolled only if its count is `fixed`, since
/// unrolling any other would multiply the code for nothing.
template <bool fixed, class Body>
TTWAVE_INLINE void repeat(int count, const Body& body) {
  if constexpr (fixed) {
    TTWAVE_UNROLL
    for (int i = 0; i < count; ++i) body(i);
  } else {
    for (int i = 0; i < count; ++i) body(i);
  }
}

}  // namespace ttwave::detail
