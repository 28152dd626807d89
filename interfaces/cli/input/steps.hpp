// The spacing that the steps between a file's rows show.
#pragma once

#include <cstddef>
#include <vector>

namespace cli {

struct Spacing {
  double length = 0;  ///< 0 if there are no steps, and their mean if they are uneven
  bool even = false;
};

/// Counts steps by their length, in constant memory.
class Steps {
 public:
  void add(double length);

  /// The finest spacing of a grid that is even on each of its levels of refinement.
  Spacing of_grid() const;

  /// The step of a time series.
  Spacing of_series() const;

 private:
  struct Bin {
    double sum = 0;
    std::size_t count = 0;

    double mean() const { return sum / static_cast<double>(count); }
  };

  Spacing spacing(bool has_levels, double least_share) const;

  std::vector<Bin> bins_;
  Bin all_;
};

}  // namespace cli
