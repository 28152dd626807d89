// Where the rows that fail lie.
#pragma once

#include <array>
#include <cstddef>

namespace cli {

/// Counts rows by their distance from the origin or the axis, in eight bins to a factor of two.
class Nearness {
 public:
  void add(double distance, bool failed);

  /// Whether the failures lie within `limit`, and too regularly so to be chance. Within `close`,
  /// one failure is evidence enough.
  bool confines_failures(double close, double limit) const;
  double furthest_failure() const { return furthest_; }

 private:
  static constexpr std::size_t bins = 256;
  std::array<double, bins> rows_{};
  std::array<double, bins> failures_{};
  double furthest_ = 0;
};

/// Whether the failures are the first and last rows of the grid's lines.
class Ends {
 public:
  /// `axis` is what `Blocks::step` gives for the row.
  void add(int axis, bool failed);

  /// How many points the failures reach in from the ends; 0 if they are not confined to them.
  std::size_t depth() const;

 private:
  void end_run();
  void end_line();

  std::size_t run_ = 0, depth_ = 0, failures_ = 0;
  bool passed_ = false, at_end_ = false;  // in the present line
  bool inside_ = false, planes_ = false, lines_fail_ = false, lines_pass_ = false;
};

}  // namespace cli
