// Reading and writing decimal numbers. Nothing here depends on the locale.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/text.hpp>

namespace ttwave::detail {

enum class DecimalMark { none, point, comma };

/// How a number was written.
struct Notation {
  DecimalMark mark = DecimalMark::none;
  bool like_thousands = false;  ///< the mark could also group digits, as in 1,234 and 1.234
  int digits = 0;               ///< significant ones as printed; none for 0 and for a fraction
  int place = 0;                ///< the power of ten of the last digit; 0 for 0.00e+00
};

/// Moves a sign, if there is one, from `text` to `plain`.
inline bool take_sign(std::string_view& text, std::string& plain) {
  constexpr std::string_view typographic_minus = "\xE2\x88\x92";
  if (!take_prefix(text, "-") && !take_prefix(text, typographic_minus))
    return take_prefix(text, "+");
  plain += '-';
  return true;
}

/// Moves the leading digits from `text` to `plain`, and counts them.
inline std::size_t take_digits(std::string_view& text, std::string& plain) {
  std::size_t count = 0;
  while (count < text.size() && text[count] >= '0' && text[count] <= '9') ++count;
  plain.append(text.data(), count);
  text.remove_prefix(count);
  return count;
}

/// Replaces the whole number that begins at `start` in `plain` by its quotient with `denominator`,
/// to at least `places` digits. Returns false unless both numbers are short enough for long
/// division.
inline bool divide(std::string& plain, std::size_t start, std::string_view denominator,
                   int places) {
  constexpr std::size_t most_digits = 18;  // derived: ten times such a number fits 64 bits
  std::string below;
  if (take_digits(denominator, below) > most_digits || !denominator.empty() ||
      plain.size() - start > most_digits) {
    return false;
  }
  const auto divisor = std::strtoull(below.c_str(), nullptr, 10);
  auto rest = std::strtoull(plain.c_str() + start, nullptr, 10);
  if (divisor == 0) return false;
  plain.resize(start);
  plain.append(std::to_string(rest / divisor)).append(".");
  for (int place = 0; place < places + int{most_digits} && (place == 0 || rest % divisor != 0);
       ++place) {
    rest = rest % divisor * 10;
    plain += static_cast<char>('0' + rest / divisor);
  }
  return true;
}

/// Reads all of `text` as an exponent, appends it to `plain`, and returns its value. The letter may
/// be missing where Fortran drops it: after a decimal mark, to make room for a third digit.
inline std::optional<int> take_exponent(std::string_view text, bool after_mark,
                                        std::string& plain) {
  const bool letter = text.find_first_of("eEdDqQ") == 0;
  if (letter) text.remove_prefix(1);
  const bool announced = letter || take_prefix(text, "*^");
  plain += 'e';
  const std::size_t start = plain.size();
  const bool sign = take_sign(text, plain);
  const std::size_t digits = take_digits(text, plain);
  const bool valid = announced ? digits > 0 : sign && digits == 3 && after_mark;
  constexpr long beyond_any_range = 999999999;  // derived: the most nines that an int holds
  const long exponent = std::strtol(plain.c_str() + start, nullptr, 10);
  if (!valid || !text.empty() || exponent < -beyond_any_range || exponent > beyond_any_range)
    return std::nullopt;
  return static_cast<int>(exponent);
}

/// Reads a decimal number with a point or a comma and an exponent of C, Fortran or Mathematica
/// (1e-3, 1.0D-03, 1.0-100, 1.*^-3), or a fraction such as 3/4. Sets `plain` to its spelling in C,
/// with every digit, and with at least `digits` of a fraction that has no end.
inline std::optional<Notation> parse_decimal(std::string_view text, int digits,
                                             std::string& plain) {
  plain.clear();
  take_sign(text, plain);
  const std::size_t start = plain.size();
  const bool leading_zero = text.substr(0, 1) == "0";
  const std::size_t whole = take_digits(text, plain);
  Notation notation;
  if (whole > 0 && take_prefix(text, "/"))
    return divide(plain, start, text, digits) ? std::optional(notation) : std::nullopt;

  notation.mark = take_prefix(text, ".")   ? DecimalMark::point
                  : take_prefix(text, ",") ? DecimalMark::comma
                                           : DecimalMark::none;
  const bool has_mark = notation.mark != DecimalMark::none;
  if (has_mark) plain += whole == 0 ? "0." : ".";
  const std::size_t fraction = take_digits(text, plain);
  if (whole + fraction == 0 || (notation.mark == DecimalMark::comma && fraction == 0))
    return std::nullopt;
  notation.like_thousands =
      text.empty() && !leading_zero && whole >= 1 && whole <= 3 && fraction == 3;
  notation.place = -static_cast<int>(fraction);
  std::size_t first = start;
  while (first < plain.size() && (plain[first] == '0' || plain[first] == '.')) ++first;
  const std::size_t length = plain.size() - first;
  notation.digits = static_cast<int>(has_mark && length > fraction ? length - 1 : length);

  if (take_prefix(text, "`")) {  // Mathematica's mark of precision
    text.remove_prefix((std::min)(text.find_first_not_of("0123456789."), text.size()));
  }
  if (text.empty()) return notation;
  const std::optional<int> exponent = take_exponent(text, has_mark, plain);
  if (!exponent) return std::nullopt;
  notation.place = notation.digits == 0 ? 0 : notation.place + *exponent;
  return notation;
}

/// Converts the text that `parse_decimal` has put into `plain` to the nearest Real.
template <class Real>
Real from_plain(std::string plain) {
  // The decimal point differs between locales, so it goes into the exponent.
  if (const std::size_t point = plain.find('.'); point != std::string::npos) {
    const std::size_t end = (std::min)(plain.find('e'), plain.size());
    const long long exponent = end < plain.size() ? std::atoll(plain.c_str() + end + 1) : 0;
    plain.resize(end);
    plain.erase(point, 1).append("e");
    plain += std::to_string(exponent - static_cast<long long>(end - point - 1));
  }
  if constexpr (std::is_same_v<Real, float>) {
    return std::strtof(plain.c_str(), nullptr);
  } else if constexpr (std::is_same_v<Real, double>) {
    return std::strtod(plain.c_str(), nullptr);
  } else if constexpr (std::is_same_v<Real, long double>) {
    return std::strtold(plain.c_str(), nullptr);
  } else {
    return Real(plain);
  }
}

/// Reads the same notations as `parse_decimal`, except a decimal comma, which could be a list given
/// by mistake. Returns false for any other text, and for a number that the type would round to
/// infinity or to 0.
template <class Real>
bool read_decimal(std::string_view text, Real& value) {
  std::string plain;
  const auto notation = parse_decimal(text, std::numeric_limits<Real>::max_digits10, plain);
  if (!notation || notation->mark == DecimalMark::comma) return false;
  value = from_plain<Real>(plain);
  const bool zero = plain.find_first_of("123456789") >= plain.find('e');
  return is_finite(value) && (zero || value != 0);
}

/// Reads a whole number within a range. It may be written 3.0 or 3,0, as a spreadsheet does.
inline bool read_whole(std::string_view text, long long lowest, long long highest,
                       long long& value) {
  std::string plain;
  const auto notation = parse_decimal(text, std::numeric_limits<double>::max_digits10, plain);
  if (!notation || (notation->like_thousands && notation->mark == DecimalMark::comma)) return false;
  const auto number = from_plain<double>(plain);
  if (number < static_cast<double>(lowest) || number > static_cast<double>(highest)) return false;
  value = static_cast<long long>(number);
  return static_cast<double>(value) == number;
}

/// Writes a number so that it reads back exactly. One that was typed with few digits keeps them.
template <class Real>
std::string write_decimal(const Real& value) {
  for (int digits = std::numeric_limits<Real>::digits10;; ++digits) {
    std::string text;
    if constexpr (std::is_floating_point_v<Real>) {
      char local[longest_message];
      std::snprintf(local, sizeof local, "%.*Lg", digits, static_cast<long double>(value));
      for (const char c : std::string_view(local)) {  // the locale's point may take several bytes
        const bool point = (c < '0' || c > '9') && (c < 'a' || c > 'z') && c != '-' && c != '+';
        if (!point || text.back() != '.') text += point ? '.' : c;
      }
    } else {
      text = value.str(digits);
    }
    Real back = 0;
    if (digits >= std::numeric_limits<Real>::max_digits10) return text;
    if (read_decimal(text, back) && back == value) return text;
  }
}

}  // namespace ttwave::detail
