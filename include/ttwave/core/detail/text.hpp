// Names and numbers as a user types them. Nothing here depends on the locale.
#pragma once

#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <string>
#include <string_view>
#include <type_traits>

#include <ttwave/core/detail/error.hpp>

namespace ttwave::detail {

inline bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (text.substr(0, prefix.size()) != prefix) return false;
  text.remove_prefix(prefix.size());
  return true;
}

inline bool take_suffix(std::string_view& text, std::string_view suffix) {
  if (text.size() < suffix.size() || text.substr(text.size() - suffix.size()) != suffix)
    return false;
  text.remove_suffix(suffix.size());
  return true;
}

/// Removes and returns what comes before the first of the `separators`, which is dropped.
inline std::string_view take_until(std::string_view& text, std::string_view separators) {
  const std::string_view part = text.substr(0, text.find_first_of(separators));
  text.remove_prefix(part.size() < text.size() ? part.size() + 1 : part.size());
  return part;
}

/// Without white space and no-break spaces at either end.
inline std::string_view trimmed(std::string_view text) {
  constexpr std::string_view blanks[] = {" ", "\t", "\r", "\n", "\xC2\xA0"};
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    for (const std::string_view blank : blanks) take_prefix(text, blank), take_suffix(text, blank);
  }
  return text;
}

/// The same, and without one pair of quotes or brackets about it.
inline std::string_view unwrapped(std::string_view text) {
  text = trimmed(text);
  constexpr std::string_view opening = "\"'({[", closing = "\"')}]";
  const std::size_t kind = text.size() < 2 ? opening.size() : opening.find(text.front());
  if (kind >= opening.size() || text.back() != closing[kind]) return text;
  return trimmed(text.substr(1, text.size() - 2));
}

/// The form in which names are compared: lower case, without blanks, hyphens and underscores.
inline std::string key_of(std::string_view name) {
  std::string key;
  for (const char c : unwrapped(name)) {
    if (!key.empty() && (c == '_' || c == ' ' || c == '-')) continue;
    key += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  }
  return key;
}

/// In quotes for a message: shortened, and with control characters as question marks.
inline std::string in_quotes(std::string_view text) {
  // Longer text is cut after this many bytes.
  // budget: the message should fit a line or two.
  constexpr std::size_t longest_quote = 60;
  std::string result = "\"";
  for (const char c : text) {
    if (result.size() > longest_quote && (c & 0xC0) != 0x80) return result.append("...\"");
    result += static_cast<unsigned char>(c) < ' ' ? '?' : c;
  }
  return result.append("\"");
}

/// A file's bytes as UTF-8 without a byte-order mark. UTF-16 is known by its mark.
inline std::string as_utf8(std::string_view bytes) {
  const bool little = take_prefix(bytes, "\xFF\xFE");
  if (!little && !take_prefix(bytes, "\xFE\xFF")) {
    take_prefix(bytes, "\xEF\xBB\xBF");
    return std::string(bytes);
  }
  std::string text;
  for (; bytes.size() >= 2; bytes.remove_prefix(2)) {
    const int code = (bytes[little ? 1 : 0] & 0xFF) << 8 | (bytes[little ? 0 : 1] & 0xFF);
    const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : 2;  // bytes after the first
    text += static_cast<char>(code >> 6 * more | (more == 0 ? 0 : more == 1 ? 0xC0 : 0xE0));
    for (int i = more - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
  }
  return text;
}

/// Reads a decimal number with a point and a C or Fortran exponent. False for any other text, and
/// for a number that the type would round to infinity or to 0.
template <class Real>
bool read_decimal(std::string_view text, Real& value) {
  const auto take_minus = [&] {
    return !take_prefix(text, "+") && (take_prefix(text, "-") || take_prefix(text, "\xE2\x88\x92"));
  };
  const auto take_digits = [&] {
    const std::string_view run = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(run.size());
    return run;
  };
  const bool negative = take_minus();
  std::string digits(take_digits());
  const std::string_view fraction = take_prefix(text, ".") ? take_digits() : "";
  if (digits.append(fraction).empty()) return false;
  long long exponent = 0;
  if (text.find_first_of("eEdDqQ") == 0) {
    text.remove_prefix(1);
    const int sign = take_minus() ? -1 : 1;
    const std::string_view power = take_digits();
    // A longer exponent could overflow the integer into which a number type reads it.
    // derived: the decimal digits that 32 bits always hold.
    constexpr std::size_t longest_exponent = 9;
    if (power.empty() || power.size() > longest_exponent) return false;
    for (const char c : power) exponent = 10 * exponent + sign * (c - '0');
  }
  if (!text.empty()) return false;

  // Digits and an exponent alone: only the decimal point differs between locales.
  const bool zero = digits.find_first_not_of('0') == std::string::npos;
  digits.append("e").append(to_text(exponent - static_cast<long long>(fraction.size())));
  if constexpr (std::is_same_v<Real, float>) {
    value = std::strtof(digits.c_str(), nullptr);
  } else if constexpr (std::is_same_v<Real, double>) {
    value = std::strtod(digits.c_str(), nullptr);
  } else if constexpr (std::is_same_v<Real, long double>) {
    value = std::strtold(digits.c_str(), nullptr);
  } else {
    value = Real(digits);
  }
  if (negative) value = -value;
  return is_finite(value) && (zero || value != 0);
}

/// Text that reads back as the same number, and as it was typed if it had few enough digits.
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
