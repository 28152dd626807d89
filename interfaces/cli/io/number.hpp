// Numbers as programs and spreadsheets print them. Nothing here depends on the locale.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace cli {

enum class Mark { none, point, comma };

struct Number {
  double value;
  Mark mark;
  bool like_thousands;  ///< the mark could also group digits, as in 1,234 and 1.234
  int digits = 0;       ///< significant ones as printed; none for 0, NaN, infinity and a fraction
  int place = 0;        ///< the power of ten of the last digit; 0 for 0.00e+00
};

/// Reads a decimal number with a point or a comma and an exponent of C, Fortran or Mathematica
/// (1e-3, 1.0D-03, 1.0-100, 1.*^-3), a fraction, or a spelling of NaN or infinity. Leaves its
/// spelling in C, every digit kept, in `plain`.
std::optional<Number> parse_number(std::string_view text, std::string& plain);
std::optional<Number> parse_number(std::string_view text);

/// The real and the imaginary part of (1+2j), (1,2), 1 + 2im or 1 + 2*I.
std::optional<std::array<Number, 2>> parse_complex(std::string_view text);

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
