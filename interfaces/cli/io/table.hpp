// A table of numbers, read row by row from a file as people and codes save it.
#pragma once

#include <string>

#include "io/cells.hpp"
#include "io/lines.hpp"
#include "io/number.hpp"
#include "io/preamble.hpp"

namespace cli {

/// Streams the rows. After the header no line is ever skipped unless it is blank, a comment, a
/// block's heading or the header again. Whatever cannot be read in one way alone throws an Error
/// with the line and the cause.
class Table {
 public:
  /// Reads up to the first row, whose cells can then be looked at.
  explicit Table(const TableOptions& options);

  /// The time and the radius of the headings come last, as the columns t and r.
  const Names& names() const { return names_; }
  bool is_from_heading(std::size_t column) const { return column >= preamble_.header.names.size(); }

  const Preamble& preamble() const { return preamble_; }
  const Lines& lines() const { return lines_; }

  /// Moves to the next row, which at first is the first. Returns false at the end.
  bool next();

  /// Where the row starts.
  std::size_t line() const { return lines_.number() + 1 - preamble_.row_lines; }

  std::string_view cell(std::size_t column) const { return cells_[column]; }

  /// The number in a cell. It may be NaN or infinite.
  Number number(std::size_t column);

  /// The spelling in C of the last number read.
  const std::string& plain() const { return plain_; }

  [[noreturn]] void fail(const std::string& cause) const { lines_.fail_at(line(), cause); }

 private:
  /// How a decimal mark has been used so far.
  struct MarkUse {
    bool seen = false;
    bool decimal = false;           // beyond doubt, in some number
    std::size_t doubtful_line = 0;  // of the first number such as 1,234
    std::string doubtful_text;
  };

  bool take_row();
  bool is_no_row();
  void check_index();
  [[noreturn]] void refuse_doubtful(const MarkUse& mark, const std::string& reason) const;

  Lines lines_;
  Knows knows_;
  std::string line_;
  Preamble preamble_;
  Names names_;
  Cells cells_;
  std::string plain_;
  bool first_row_waits_ = true;
  std::size_t first_line_ = 0;
  double index_ = -1;
  MarkUse point_;
  MarkUse comma_;
};

}  // namespace cli
