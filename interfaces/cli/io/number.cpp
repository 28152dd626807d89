#include "io/number.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdio>

#include "io/text.hpp"

namespace cli {
namespace {

/// A fraction is divided out to this many digits.
constexpr int digits_of_fraction = 72;  // margin: more than --digits computes with

/// "nan" or "inf" for their spellings in C, Fortran, R and Mathematica; otherwise null.
const char* special_value(std::string_view text) {
  const std::string key = key_of(text);
  const auto starts = [&key](const char* prefix) { return key.rfind(prefix, 0) == 0; };
  if (key == "inf" || key == "infinity" || starts("1.#inf")) return "inf";
  if (key == "nan" || starts("nan(") || starts("1.#qnan") || starts("1.#ind")) return "nan";
  return key == "na" || key == "indeterminate" ? "nan" : nullptr;
}

double to_double(const std::string& plain) {
#ifdef __cpp_lib_to_chars
  double value = 0;
  const auto result = std::from_chars(plain.data(), plain.data() + plain.size(), value);
  if (result.ec == std::errc()) return value;
#endif
  return ttwave::compiled::from_plain<double>(plain);  // slower, but rounds what is out of range
}

}  // namespace

std::optional<Number> parse_number(std::string_view text, std::string& plain) {
  if (const auto notation = ttwave::compiled::parse_decimal(text, digits_of_fraction, plain))
    return Number{*notation, to_double(plain)};
  plain.clear();
  ttwave::compiled::take_sign(text, plain);
  const char* special = special_value(text);
  if (special == nullptr) return std::nullopt;
  plain += special;
  return Number{{}, to_double(plain)};
}

std::optional<Number> parse_number(std::string_view text) {
  std::string plain;
  return parse_number(text, plain);
}

std::optional<std::array<Number, 2>> parse_complex(std::string_view text) {
  const auto pair = [](std::string_view real, std::string_view imaginary) {
    const auto a = parse_number(real), b = parse_number(imaginary);
    return a && b ? std::optional(std::array{*a, *b}) : std::nullopt;
  };
  std::string packed(text);
  packed.erase(std::remove(packed.begin(), packed.end(), ' '), packed.end());
  text = packed;
  if (text.size() > 2 && text.front() == '(' && text.back() == ')') {
    text = text.substr(1, text.size() - 2);
    const std::size_t comma = text.find(',');
    if (comma != std::string_view::npos) return pair(text.substr(0, comma), text.substr(comma + 1));
  }
  for (const std::string_view unit : {"j", "i", "im", "*I"}) {
    if (text.size() <= unit.size() || text.substr(text.size() - unit.size()) != unit) continue;
    text.remove_suffix(unit.size());
    for (std::size_t i = 1; i < text.size(); ++i) {
      if (text[i] != '+' && text[i] != '-') continue;
      const auto parts = pair(text.substr(0, i), text.substr(text[i] == '+' ? i + 1 : i));
      if (parts) return parts;
    }
    return pair("0", text);
  }
  return std::nullopt;
}

double finite_number(const std::string& name, std::string_view text) {
  const auto number = parse_number(trimmed(text));
  if (!number || !std::isfinite(number->value) || text.find(',') != std::string_view::npos) {
    throw Error(name + " = " + in_quotes(text) + ", but it must be a finite number such as 1.5");
  }
  return number->value;
}

long long whole_number(const std::string& name, std::string_view text, long long lowest,
                       long long highest) {
  long long number = 0;
  if (!ttwave::compiled::read_whole(trimmed(text), lowest, highest, number)) {
    throw Error(name + " = " + in_quotes(text) + ", but it must be a whole number between " +
                std::to_string(lowest) + " and " + std::to_string(highest));
  }
  return number;
}

void append_number(std::string& text, double value) {
  if (std::isnan(value)) {
    text += "nan";
    return;
  }
#ifdef __cpp_lib_to_chars
  char digits[32];
  const char* end = std::to_chars(digits, digits + sizeof digits, value).ptr;
  text.append(digits, static_cast<std::size_t>(end - digits));
#else
  text += ttwave::compiled::write_decimal(value);
#endif
}

std::string exact_text(double value) {
  std::string text;
  append_number(text, value);
  return text;
}

std::string rounded_text(double value, int digits) {
  char text[40];
  std::snprintf(text, sizeof text, "%.*g", digits, value);
  return std::isnan(value) ? "nan" : text;
}

}  // namespace cli
