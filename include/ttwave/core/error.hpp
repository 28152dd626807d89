// How bad parameters are reported.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace ttwave::detail {

/// Throws std::invalid_argument. Without exceptions, prints the message and aborts.
[[noreturn]] inline void fail(const std::string& message) {
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
  throw std::invalid_argument("ttwave: " + message);
#else
  std::fprintf(stderr, "ttwave: %s\n", message.c_str());
  std::abort();
#endif
}

template <class Number>
std::string to_text(const Number& value) {
  char text[48];
  if constexpr (std::is_integral_v<Number>) {
    std::snprintf(text, sizeof text, "%.0Lf", static_cast<long double>(value));
  } else {
    const int digits = std::is_same_v<Number, float> ? 7 : 15;
    std::snprintf(text, sizeof text, "%.*Lg", digits, static_cast<long double>(value));
  }
  return text;
}

/// Fails with "<name> = <value>, but it must be <allowed>".
template <class Number>
[[noreturn]] void reject(const char* name, const Number& value, const std::string& allowed) {
  fail(std::string(name) + " = " + to_text(value) + ", but it must be " + allowed);
}

template <class Real>
bool is_finite(const Real& value) {
  // Equality tests alone: an ordered comparison with NaN would trap in a host that asks for traps.
  const Real infinity = std::numeric_limits<Real>::infinity();
  return value == value && value != infinity && value != -infinity;  // NOLINT(misc-redundant-*)
}

template <class Real>
const Real& require_finite(const char* name, const Real& value) {
  if (!is_finite(value)) reject(name, value, "finite");
  return value;
}

template <class Real>
const Real& require_positive(const char* name, const Real& value) {
  if (!is_finite(value) || value <= 0) reject(name, value, "positive and finite");
  return value;
}

inline int require_between(const char* name, int value, int lowest, int highest) {
  if (value < lowest || value > highest) {
    reject(name, value, "between " + to_text(lowest) + " and " + to_text(highest));
  }
  return value;
}

}  // namespace ttwave::detail
