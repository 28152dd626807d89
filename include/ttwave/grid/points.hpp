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
  /// Refers to the arrays, and does not copy them. A grid loop throws std::invalid_argument if the
  /// count is negative, or if there are points and an array is null.
  template <class Integer, class = std::enable_if_t<std::is_integral_v<Integer>>>
  Points(Integer count, const Real* xs, const Real* ys, const Real* zs)
      : n(static_cast<std::ptrdiff_t>(count)), x(xs), y(ys), z(zs) {}

  std::ptrdiff_t n;  ///< the number of points
  /// @{
  /// The arrays of their Cartesian coordinates.
  const Real *x, *y, *z;
  /// @}
};

/// A uniform grid. Point (i, j, k), with 0 <= i < size[0] and so on, has the coordinate
/// x = origin[0] + (first[0] + i) spacing[0], and its result goes to the element
/// i stride[0] + j stride[1] + k stride[2].
///
/// A grid loop throws std::invalid_argument if the origin or the spacing is not finite, if a size
/// is negative, or if the strides would let points overlap.
template <class Real>
struct Box {
  std::array<Real, 3> origin;          ///< the position at which first + (i, j, k) is 0
  std::array<Real, 3> spacing;         ///< the step between points along x, y and z
  std::array<std::ptrdiff_t, 3> size;  ///< the number of points along x, y and z
  /// The step in the output arrays along each axis, in elements, and of either sign. If all are 0,
  /// the storage is dense and x runs fastest.
  std::array<std::ptrdiff_t, 3> stride = {};
  /// If the box is a piece of a larger grid, the index of its first point in that grid. Its points
  /// then get exactly the coordinates that they have in the whole grid.
  std::array<std::ptrdiff_t, 3> first = {};
};

}  // namespace ttwave
