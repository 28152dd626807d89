// How many digits a file has.
#pragma once

#include <array>
#include <limits>
#include <string>
#include <vector>

#include "exact/fields.hpp"
#include "io/number.hpp"

namespace cli {

/// Infers a format from the numbers that were printed in it. A short number reveals little, since
/// many formats drop trailing zeros.
class Format {
 public:
  void add(const Number& number);

  int digits() const { return digits_; }
  /// Numbers such as 1 and 0.5 do not show that they were rounded at all.
  bool is_known() const { return digits_ >= 3 || place_ <= -3; }

  /// Half a unit of the last digit that such a value would be printed with.
  double of(double value) const;

  /// "7 digits", or the decimals if those are what is fixed.
  std::string text() const;

 private:
  int digits_ = 0;
  int place_ = std::numeric_limits<int>::max();  // the finest of a last digit
  int fewest_ = 0, most_ = 0;                    // digits of the numbers that end there
  std::size_t count_ = 0, ending_there_ = 0;
  double half_unit_ = 0;
};

/// The rounding of a file's values and coordinates, as far as it has been read.
class Rounding {
 public:
  explicit Rounding(const Fields& fields);

  void add_value(std::size_t field, const Number& number);
  /// The coordinates that are `in_file` share one format, except for the time.
  void add_coordinate(std::size_t i, const Number& number, bool in_file);

  /// How far a printed value may be from the code's own, where the wave has this scale.
  double of_value(std::size_t field, double value, double scale) const;
  double of_coordinate(std::size_t i, double value) const;

  int digits(std::size_t field) const { return format_of(field).digits(); }
  /// Such as "the values are rounded to 7 digits".
  std::string describe_value(std::size_t field) const;
  std::string describe_coordinate(std::size_t i) const;

 private:
  struct Tensor {
    Format format;
    // Values that are multiples of the spacing of doubles below 1; -1 once one is not.
    int from_one = 0;
  };
  struct Coordinate {
    Format own;
    bool in_file = false, odd = false, uneven = false;
    double last = 0, step = 0;
  };

  const Format& format_of(std::size_t field) const;
  const Format& coordinate_format(std::size_t i) const;
  // Margins: fewer such values may be chance.
  bool is_from_one(std::size_t field) const { return tensors_[tensor_of_[field]].from_one >= 3; }
  bool is_single() const { return singles_ >= 4; }

  Fields fields_;
  std::vector<std::size_t> tensor_of_;
  std::vector<Tensor> tensors_;
  Format all_, space_;
  int singles_ = 0;  // long numbers that are floats; -1 once one is not
  std::array<Coordinate, 4> coordinates_;
};

}  // namespace cli
