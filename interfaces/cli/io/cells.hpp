// From a line to its cells.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace cli {

using Cells = std::vector<std::string_view>;

/// The separators of cells. A space stands for any run of spaces and tabs.
inline constexpr char separators[] = {';', '\t', ',', ' '};

/// What follows the #, % or ! of a comment line, or the quote of a label of xgraph; nothing for any
/// other line.
std::optional<std::string_view> comment_of(std::string_view line);

/// Whether the line holds only blanks, separators and quotes, or is the fence of a pasted block.
bool is_blank(std::string_view line);

/// Splits a line into trimmed, unquoted cells, and returns false if a quote is left open. Beyond
/// the `expected` number of cells, empty ones and a trailing comment are dropped. A cell in
/// parentheses stays whole, and Fortran's 3*0.5 gives three cells.
bool split(std::string_view line, char separator, std::size_t expected, Cells& cells);

/// Splits at the separator that yields the most numbers, and returns that separator.
char split_into_numbers(std::string_view line, Cells& cells);

/// How many of the cells are numbers.
std::size_t count_numbers(const Cells& cells);

}  // namespace cli
