// All that comes before a table's first row, and how that row is laid out.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "io/header.hpp"
#include "io/lines.hpp"

namespace cli {

struct TableOptions {
  std::string path = "-";
  Names columns;               ///< names in place of the file's header
  bool decimal_comma = false;  ///< 1,234 is known to be a decimal fraction
  Knows knows{};
  /// The names of so many columns in a file that leaves them unnamed, from its comments; or none.
  std::function<Names(const Names& comments, std::size_t count)> implied{};
};

struct Preamble {
  Header header;
  char separator = ',';
  bool indexed = false;       ///< the first column is an index that the header does not name
  std::size_t row_lines = 1;  ///< Fortran wraps a long row
  Names comments;             ///< the first of them
  std::optional<Heading> heading;
  Names notes;  ///< for the user

  /// Why a row of so many cells does not fit.
  std::string misfit(std::size_t cells) const;
};

/// Reads up to the first row, and leaves that in `row`.
Preamble read_preamble(Lines& lines, const TableOptions& options, std::string& row);

}  // namespace cli
