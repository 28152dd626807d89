#include "input/rounding.hpp"

#include <algorithm>
#include <cmath>

#include "io/text.hpp"

namespace cli {
namespace {

constexpr double single_rounding = 0x1p-24, least_single = 0x1p-126, spacing_below_one = 0x1p-53;

/// Margins. The error of a code in single precision is given in roundings of the value and of the
/// local scale. The error of an h that was computed from 1 + h is given in spacings of doubles.
constexpr double singles_of_value = 2, singles_of_scale = 32, spacings_from_one = 16;

/// Derived: a number with so many digits is a float by chance at most once in a few. A multiple of
/// 1/1024 is a float in any precision.
constexpr int digits_beyond_single = 8;
constexpr double short_binary = 1024;

/// Derived: a value below this size whose last digit is beyond this place can show that it is a
/// multiple of `spacing_below_one`.
constexpr double small_beside_one = 0.01;
constexpr int place_below_spacing = -17;

/// Margin: grids are laid out in hundredths and their halves, which no rounding is likely to give.
constexpr double grid_fraction = 100 * 1024;

/// Margin: a coordinate with fewer digits is as likely to be exact as rounded.
constexpr int digits_of_rounded = 5;

double half_unit(int place) {
  return 0.5 * std::pow(10.0, place);
}

/// Whether a number shows how it was rounded: 0.000000 does, but 0 and 0.0 do not.
bool shows_format(const Number& number) {
  return number.digits > 0 || number.place <= -3;
}

/// Whether `value` prints as this number.
bool prints_as(double value, const Number& number) {
  return std::abs(value - number.value) <= half_unit(number.place) + 3e-16 * std::abs(value);
}

/// Counts the numbers that have a property. The count becomes -1 once a number lacks it.
void tally(int& count, bool holds) {
  count = holds ? std::min(count + 1, 100) : -1;
}

}  // namespace

void Format::add(const Number& number) {
  if (!shows_format(number)) return;
  digits_ = std::max(digits_, number.digits);
  ++count_;
  if (number.place > place_) return;
  if (number.place < place_) {
    place_ = number.place;
    half_unit_ = half_unit(place_);
    fewest_ = number.digits;
    most_ = 0;
    ending_there_ = 0;
  }
  ++ending_there_;
  fewest_ = std::min(fewest_, number.digits);
  most_ = std::max(most_, number.digits);
}

double Format::of(double value) const {
  if (!is_known() || !std::isfinite(value)) return 0;
  if (value == 0 || digits_ > 17) return half_unit_;
  const int power = static_cast<int>(std::floor(std::log10(std::abs(value)) + 1e-15));
  return std::max(half_unit_, half_unit(power + 1 - digits_));
}

std::string Format::text() const {
  if (digits_ >= 3 && (most_ == fewest_ || 2 * ending_there_ < count_))
    return std::to_string(digits_) + " digits";
  return std::to_string(-place_) + " decimals, or by " + rounded_text(half_unit_) +
         " in absolute size";
}

Rounding::Rounding(const Fields& fields) : fields_(fields), tensors_(fields.size()) {
  for (const Field& field : fields) {
    const auto alike = [&](const Field& other) {
      return other.tensor == field.tensor ||
             (other.quantity == Quantity::mode && field.quantity == other.quantity);
    };
    tensor_of_.push_back(static_cast<std::size_t>(
        std::find_if(fields.begin(), fields.end(), alike) - fields.begin()));
  }
}

void Rounding::add_value(std::size_t field, const Number& number) {
  if (!shows_format(number)) return;
  Tensor& tensor = tensors_[tensor_of_[field]];
  tensor.format.add(number);
  all_.add(number);
  const double size = std::abs(number.value);
  if (singles_ >= 0 && number.digits >= digits_beyond_single &&
      short_binary * size != std::floor(short_binary * size)) {
    tally(singles_, size < std::numeric_limits<float>::max() &&
                        prints_as(static_cast<float>(number.value), number));
  }
  const Field& kind = fields_[field];
  if (tensor.from_one >= 0 && kind.size == size_h && kind.is_diagonal() && size > 0 &&
      size < small_beside_one && number.place < place_below_spacing) {
    tally(tensor.from_one,
          prints_as(number.value - std::remainder(number.value, spacing_below_one), number));
  }
}

void Rounding::add_coordinate(std::size_t i, const Number& number, bool in_file) {
  Coordinate& coordinate = coordinates_[i];
  const double step = std::abs(number.value - coordinate.last);
  if (step == 0) return;
  coordinate.in_file = in_file;
  coordinate.own.add(number);
  if (in_file && i > 0) space_.add(number);
  const double parts = number.value * grid_fraction;
  if (number.digits > 0 && std::abs(parts - std::round(parts)) > 1e-14 * std::abs(parts))
    coordinate.odd = true;
  if (coordinate.odd && !coordinate.uneven) {
    const double change = std::abs(step - coordinate.step) / half_unit(number.place);
    coordinate.uneven = std::abs(change - 2) < 0.1;  // one unit of the last digit
  }
  coordinate.last = number.value;
  coordinate.step = step;
}

/// A short value, such as a lapse of "1", is taken to have as many digits as the other columns.
const Format& Rounding::format_of(std::size_t field) const {
  const Format& own = tensors_[tensor_of_[field]].format;
  return own.is_known() ? own : all_;
}

const Format& Rounding::coordinate_format(std::size_t i) const {
  return coordinates_[i].in_file && i > 0 ? space_ : coordinates_[i].own;
}

double Rounding::of_value(std::size_t field, double value, double scale) const {
  return format_of(field).of(value) +
         (is_from_one(field) ? spacings_from_one * spacing_below_one : 0) +
         (is_single()
              ? single_rounding * (singles_of_value * std::abs(value) + singles_of_scale * scale) +
                    least_single
              : 0);
}

double Rounding::of_coordinate(std::size_t i, double value) const {
  const Coordinate& coordinate = coordinates_[i];
  const Format& format = coordinate_format(i);
  const double single =
      is_single() && static_cast<float>(value) != value ? single_rounding * std::abs(value) : 0;
  // Even a short number is rounded if the steps of a grid differ in the last digit.
  const bool rounded = coordinate.odd && format.digits() < 17 &&
                       (format.digits() >= digits_of_rounded || coordinate.uneven);
  return single + (rounded ? format.of(value) : 0);
}

std::string Rounding::describe_value(std::size_t field) const {
  if (is_single()) return "the values are in single precision";
  if (is_from_one(field)) return "h is taken from 1 + h, which rounds it by 1e-16 in absolute size";
  return "the values are rounded to " + format_of(field).text();
}

std::string Rounding::describe_coordinate(std::size_t i) const {
  return is_single() ? "in single precision" : "rounded to " + coordinate_format(i).text();
}

}  // namespace cli
