// How bad parameters are reported.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/finite.hpp>

namespace ttwave::detail {

/// The size of the buffer into which printf writes a message or a number.
/// budget: longer text is cut off.
inline constexpr int longest_message = 256;

/// The digits of a number in a message, which should show it as the user typed it.
/// derived: the decimal digits that a float nearly always keeps, and that a double always does.
template <class Number>
inline constexpr int message_digits = std::is_same_v<Number, float> ? 7 : 15;

/// Throws std::invalid_argument. Without exceptions, prints the message and aborts.
TTWAVE_NO_RETURN inline void fail(const std::string& message) {
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
  throw std::invalid_argument(std::string("ttwave: ").append(message));
#else
  std::fprintf(stderr, "ttwave: %s\n", message.c_str());
  std::abort();
#endif
}

/// Calls `fail` with a message in printf's format, which compiles faster than joining strings.
template <class... Values>
TTWAVE_NO_RETURN void fail_with(const char* format, Values... values) {
  char text[longest_message];
  std::snprintf(text, sizeof text, format, values...);
  fail(text);
}

template <class Number>
TTWAVE_NEVER_INLINE std::string to_text(const Number& value,
                                        [[maybe_unused]] int digits = message_digits<Number>) {
  char text[longest_message];
  if constexpr (std::is_integral_v<Number>) {
    std::snprintf(text, sizeof text, "%.0Lf", static_cast<long double>(value));
  } else {
    std::snprintf(text, sizeof text, "%.*Lg", digits, static_cast<long double>(value));
  }
  return text;
}

/// Fails with "<name> = <value>, but it must be <allowed>".
template <class Number>
TTWAVE_NO_RETURN void reject(const char* name, const Number& value, const std::string& allowed) {
  fail(std::string(name)
           .append(" = ")
           .append(to_text(value))
           .append(", but it must be ")
           .append(allowed));
}

template <class Real>
TTWAVE_NEVER_INLINE const Real& require_finite(const char* name, const Real& value) {
  if (!is_finite(value)) reject(name, value, "finite");
  return value;
}

template <class Real>
TTWAVE_NEVER_INLINE const Real& require_positive(const char* name, const Real& value) {
  if (!is_finite(value) || value <= 0) reject(name, value, "positive and finite");
  return value;
}

TTWAVE_NEVER_INLINE inline int require_between(const char* name, int value, int lowest,
                                               int highest) {
  if (value < lowest || value > highest) {
    fail_with("%s = %d, but it must be between %d and %d", name, value, lowest, highest);
  }
  return value;
}

}  // namespace ttwave::detail
