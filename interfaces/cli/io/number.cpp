#include "io/number.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "io/text.hpp"

namespace cli {
namespace {

bool take(std::string_view& text, std::string_view prefix) {
  if (text.substr(0, prefix.size()) != prefix) return false;
  text.remove_prefix(prefix.size());
  return true;
}

/// Moves a sign, if there is one, from `text` to `plain`.
bool take_sign(std::string_view& text, std::string& plain) {
  constexpr std::string_view typographic_minus = "\xE2\x88\x92";
  if (!take(text, "-") && !take(text, typographic_minus)) return take(text, "+");
  plain += '-';
  return true;
}

/// Moves the leading digits from `text` to `plain`, and counts them.
std::size_t take_digits(std::string_view& text, std::string& plain) {
  std::size_t count = 0;
  while (count < text.size() && text[count] >= '0' && text[count] <= '9') ++count;
  plain.append(text.data(), count);
  text.remove_prefix(count);
  return count;
}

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
  return std::strtod(plain.c_str(), nullptr);  // slower, but rounds what is out of range
}

/// Long division, to more places than any precision of the tool.
std::optional<Number> take_fraction(std::string_view text, std::size_t start, std::string& plain) {
  std::string below;
  if (take_digits(text, below) > 17 || !text.empty() || plain.size() > 18) return std::nullopt;
  const auto divisor = std::strtoull(below.c_str(), nullptr, 10);
  auto rest = std::strtoull(plain.c_str() + start, nullptr, 10);
  if (divisor == 0) return std::nullopt;
  plain.resize(start);
  plain += std::to_string(rest / divisor) + ".";
  for (int place = 0; place < 90 && (place == 0 || rest % divisor != 0); ++place) {
    rest = rest % divisor * 10;
    plain += static_cast<char>('0' + rest / divisor);
  }
  return Number{to_double(plain), Mark::none, false};
}

/// Reads the unsigned decimal number that is all of `text`, after the sign in `plain`.
std::optional<Number> take_decimal(std::string_view text, std::string& plain) {
  const std::size_t start = plain.size();
  const bool leading_zero = text.substr(0, 1) == "0";
  const std::size_t whole = take_digits(text, plain);
  if (whole > 0 && take(text, "/")) return take_fraction(text, start, plain);
  const Mark mark = take(text, ".") ? Mark::point : take(text, ",") ? Mark::comma : Mark::none;
  if (mark != Mark::none) plain += whole == 0 ? "0." : ".";
  const std::size_t fraction = take_digits(text, plain);
  if (whole + fraction == 0 || (mark == Mark::comma && fraction == 0)) return std::nullopt;

  Number number{0, mark, text.empty() && !leading_zero && whole >= 1 && whole <= 3 && fraction == 3,
                0, -static_cast<int>(fraction)};
  std::size_t first = start;
  while (first < plain.size() && (plain[first] == '0' || plain[first] == '.')) ++first;
  const std::size_t length = plain.size() - first;
  number.digits = static_cast<int>(mark != Mark::none && length > fraction ? length - 1 : length);
  if (take(text, "`")) {  // Mathematica's mark of precision
    text.remove_prefix(std::min(text.find_first_not_of("0123456789."), text.size()));
  }
  if (!text.empty()) {
    const bool letter = std::string_view("eEdDqQ").find(text.front()) != std::string_view::npos;
    if (letter) text.remove_prefix(1);
    const bool marked = letter || take(text, "*^");
    plain += 'e';
    const std::size_t power = plain.size();
    const bool sign = take_sign(text, plain);
    const std::size_t exponent = take_digits(text, plain);
    // Fortran drops the letter only to make room for a third digit.
    const bool valid = marked ? exponent > 0 : sign && exponent == 3 && mark != Mark::none;
    if (!valid || !text.empty()) return std::nullopt;
    number.place += static_cast<int>(
        std::clamp(std::strtol(plain.c_str() + power, nullptr, 10), -9999L, 9999L));
    if (number.digits == 0) number.place = 0;
  }
  number.value = to_double(plain);
  return number;
}

}  // namespace

std::optional<Number> parse_number(std::string_view text, std::string& plain) {
  plain.clear();
  take_sign(text, plain);
  const std::size_t sign_length = plain.size();
  if (const auto number = take_decimal(text, plain)) return number;
  const char* special = special_value(text);
  if (special == nullptr) return std::nullopt;
  plain.resize(sign_length);
  plain += special;
  return Number{to_double(plain), Mark::none, false};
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
  const auto number = parse_number(trimmed(text));
  if (!number || (number->like_thousands && number->mark == Mark::comma) ||
      number->value != std::floor(number->value) || number->value < static_cast<double>(lowest) ||
      number->value > static_cast<double>(highest)) {
    throw Error(name + " = " + in_quotes(text) + ", but it must be a whole number between " +
                std::to_string(lowest) + " and " + std::to_string(highest));
  }
  return static_cast<long long>(number->value);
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
  int digits = 15;
  while (digits < 17 && to_double(rounded_text(value, digits)) != value) ++digits;
  text += rounded_text(value, digits);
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
