// What a line other than a row may give: the names of the columns, or the time.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cli {

using Names = std::vector<std::string>;

/// Whether a name is one of those by which a header is recognised.
using Knows = std::function<bool(std::string_view)>;

struct Header {
  Names names;
  std::size_t line = 0;  ///< 0 for names that are not from the file
  bool commented = false;
};

/// The line as a header: two known names, or nothing but known names. A column's number behind its
/// name, as in "h_xx(2)", is dropped.
std::optional<Header> header_in(std::string_view line, std::size_t number, const Knows& knows);

/// Names with their columns, counted from 1, in a comment such as "1:it 2:time", "[1]=time [2]=dt",
/// "[2] = time" or "column 2: time".
std::map<std::size_t, std::string> numbered_names(std::string_view line);

/// A line such as "# time = 0.5", which holds for the rows below it.
struct Heading {
  std::string lead;  ///< the words before the time, which are the same in each block
  std::string time;
  std::string radius;  ///< from "r = 10" on the same line, or empty
};
std::optional<Heading> heading_in(std::string_view line);

}  // namespace cli
