// Numbers as programs and spreadsheets print them. Nothing here depends on the locale.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "compiled/text.hpp"

namespace cli {

using Mark = ttwave::compiled::DecimalMark;

/// A value, and how it was written. NaN and infinity have no digits.
struct Number : ttwave::compiled::Notation {
  double value = 0;
};

/// Reads what the library's `parse_decimal` does, or a spelling of NaN or infinity. Leaves its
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
