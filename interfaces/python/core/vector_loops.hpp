// The loops that run on SIMD vectors. vector_loops.cpp is compiled for each instruction set.
#pragma once

#include <ttwave/grid/points.hpp>
#include <ttwave/ttwave.hpp>

#include "chunk.hpp"

namespace python {

using Points = ttwave::Points<double>;

/// Tensors are written as 3 x 3 matrices, point after point.
struct VectorLoops {
  /// Widens a range to hold each x^2 + y^2 + z^2 that is not NaN.
  void (*widen)(Range& squares, const Points& points);
  /// h_ij + diagonal delta_ij
  void (*h)(const ttwave::Snapshot<double, 0>& now, const Points& points, double diagonal,
            double* out);
  /// dt h_ij, after h_ij if that is asked for
  void (*dt_h)(const ttwave::Snapshot<double, 1, 0>& now, const Points& points, bool with_h,
               double* out);
};

}  // namespace python
