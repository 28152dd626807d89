// Numbers as programs and spreadsheets print them. Nothing here depends on the locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace cli {

enum class Mark { none, point, comma };

struct Number {
  double value;
  Mark mark;
  bool like_thousands;  ///< the mark could also group digits, as in 1,234 and 1.234
};

/// Reads a decimal number with a point or a comma and a C or Fortran exponent (1e-3, 1.0D-03,
/// 1.0-100), or a spelling of NaN or infinity. Leaves its spelling in C, every digit kept, in
/// `plain`.
std::optional<Number> parse_number(std::string_view text, std::string& plain);
std::optional<Number> parse_number(std::string_view text);

/// The value of a flag. Throws an Error that quotes `name` and `text`.
double finite_number(const std::string& name, std::string_view text);
long long whole_number(const std::string& name, std::string_view text, long long lowest,
                       long long highest);

/// Appends the shortest text that reads back as the same double.
void append_number(std::string& text, double value);
std::string exact_text(double value);

/// Rounded to `digits` significant digits.
std::string rounded_text(double value, int digits = 3);

}  // namespace cli
