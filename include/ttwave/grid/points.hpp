// Where a grid loop evaluates a wave, and where its results go.
#pragma once

#include <array>
#include <cstddef>
#include <type_traits>

#include <ttwave/core/detail/error.hpp>

namespace ttwave {

/// n points, as three arrays with any alignment. The result for point i goes to element i.
template <class Real>
struct Points {
  template <class Integer, class = std::enable_if_t<std::is_integral_v<Integer>>>
  Points(Integer count, const Real* xs, const Real* ys, const Real* zs)
      : n(static_cast<std::ptrdiff_t>(count)), x(xs), y(ys), z(zs) {}

  std::ptrdiff_t n;
  const Real *x, *y, *z;
};

/// A uniform grid. Point (i, j, k), with 0 <= i < size[0] and so on, has the coordinate
/// x = origin[0] + (first[0] + i) spacing[0], and its result goes to the element
/// i stride[0] + j stride[1] + k stride[2].
template <class Real>
struct Box {
  std::array<Real, 3> origin;
  std::array<Real, 3> spacing;
  std::array<std::ptrdiff_t, 3> size;
  /// In elements, and of either sign. If all are 0, the storage is dense and x runs fastest.
  std::array<std::ptrdiff_t, 3> stride = {};
  /// For a piece of a larger grid, which then gets exactly the coordinates of the whole.
  std::array<std::ptrdiff_t, 3> first = {};
};

}  // namespace ttwave
