// Printing to a stream, without the cost of including <ostream>.
#pragma once

#include <iosfwd>

namespace ttwave::detail {

/// Prints "(a, b, ...)". Like the precision, the stream's width applies to each item.
template <class Char, class Traits, class Items>
std::basic_ostream<Char, Traits>& print_list(std::basic_ostream<Char, Traits>& out,
                                             const Items& items, const char* comma = ", ") {
  const auto width = out.width(0);
  const char* before = "(";
  for (const auto& item : items) {
    (out << before).width(width);
    out << item;
    before = comma;
  }
  return out << ")";
}

}  // namespace ttwave::detail
