// Values that a scale or a floor lets pass, though they are wrong by their own size.
#pragma once

#include <vector>

#include "check/reference.hpp"

namespace cli {

/// Near a zero, or in a tail, any error exceeds the value. So such a value counts only where the
/// wave is strong, and what is strong is known only at the end of the file.
class OwnSize {
 public:
  struct Miss {
    std::size_t column = 0, line = 0;
    Value value;
  };

  explicit OwnSize(std::size_t columns) : columns_(columns) {}

  /// For every value. Returns whether it may be worth an `offer`.
  bool sees(std::size_t column, const Value& value);

  /// For a value that passes, with its scale and rounding.
  void offer(const Miss& miss);

  /// The largest exact value in a column's tensor. All modes count as one tensor.
  double peak(const Fields& fields, std::size_t column) const;

  /// At most one for each column.
  std::vector<Miss> misses(const Fields& fields) const;

 private:
  struct Column {
    double peak = 0;
    Miss by_exact, by_either;  // the largest exact value, and the largest of both values
  };
  std::vector<Column> columns_;
};

}  // namespace cli
