// Whether files of two resolutions cover the same place.
#pragma once

#include <optional>
#include <vector>

#include "converge/runs.hpp"

namespace cli {

/// Compares boxes to the accuracy that the coarser of their grids allows. A coordinate either
/// varies in both boxes, as along a line, or is fixed in both. The time of a slice is ignored.
class Places {
 public:
  explicit Places(const Run& coarse);

  /// How far apart the fixed coordinates are, if that is little and the boxes overlap in the
  /// others by more than an edge.
  std::optional<double> offset(const Box& a, const Box& b) const;

  /// Whether the `parts` together cover nearly all of `whole`.
  bool is_covered(const Box& whole, const std::vector<Box>& parts) const;

 private:
  double edge(std::size_t coordinate) const;

  const Run& coarse_;
};

}  // namespace cli
