// Catches grossly wrong values that a generous local scale or floor would let pass.
#pragma once

#include <vector>

#include "check/reference.hpp"

namespace cli {

/// Near a zero or in a tail, any error exceeds the value itself. So a large relative error counts
/// only where the wave is strong, and that is known only at the end of the file.
class OwnSize {
 public:
  struct Miss {
    std::size_t column = 0, line = 0;
    Value value;
  };

  explicit OwnSize(std::size_t columns) : columns_(columns) {}

  /// Call this for every value. Returns whether the value may be worth passing to `offer`.
  bool sees(std::size_t column, const Value& value);

  /// Call this for a value that passes, once its scale and rounding are set.
  void offer(const Miss& miss);

  /// The largest exact value in a column's tensor. All modes count as one tensor.
  double peak(const Fields& fields, std::size_t column) const;

  /// Returns the grossly wrong values, at most one for each column.
  std::vector<Miss> misses(const Criteria& criteria) const;

 private:
  struct Column {
    double peak = 0;
    Miss by_exact, by_either;  // the largest exact value, and the largest of both values
  };
  std::vector<Column> columns_;
};

}  // namespace cli
