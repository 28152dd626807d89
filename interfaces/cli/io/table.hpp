// A table of numbers, read row by row from a file as people save it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/cells.hpp"
#include "io/lines.hpp"

namespace cli {

struct TableOptions {
  std::string path = "-";
  std::vector<std::string> columns;  ///< names in place of the file's header
  bool decimal_comma = false;        ///< 1,234 is known to be a decimal fraction
};

/// Finds the header and the separator, then streams the rows. After the header no line is ever
/// skipped unless it is blank, a comment or the header again. Whatever cannot be read in one way
/// alone throws an Error with the line and the cause.
class Table {
 public:
  /// `known` holds the keys (see key_of) of the names by which a header is recognised.
  Table(const TableOptions& options, std::vector<std::string> known);

  const std::vector<std::string>& names() const { return header_.names; }
  const Lines& lines() const { return lines_; }

  /// The position of a column. Throws if the header names it twice.
  std::optional<std::size_t> find(std::string_view name) const;

  /// Moves to the next row, or returns false at the end.
  bool next();

  std::string_view cell(std::size_t column) const { return cells_[column]; }

  /// The number in a cell. It may be NaN or infinite.
  double number(std::size_t column);

  /// The spelling in C of the last number read.
  const std::string& plain() const { return plain_; }

  [[noreturn]] void fail(const std::string& cause) const { fail_at(lines_.number(), cause); }

 private:
  struct Header {
    std::vector<std::string> names;
    std::size_t line = 0;  // 0 for names given as an option
    bool commented = false;
  };

  /// How a decimal mark has been used so far.
  struct MarkUse {
    bool seen = false;
    bool decimal = false;           // beyond doubt, in some number
    std::size_t doubtful_line = 0;  // of the first number such as 1,234
    std::string doubtful_text;
  };

  [[noreturn]] void fail_at(std::size_t line, const std::string& cause) const;
  std::size_t count_known(const Cells& names) const;
  std::optional<Header> as_header() const;
  std::optional<char> separator_for(const Header& header) const;
  bool starts_rows(const std::vector<Header>& candidates);
  void find_first_row(std::vector<Header> candidates);
  bool repeats_header() const;
  [[noreturn]] void refuse_row(bool quotes_closed) const;
  [[noreturn]] void refuse_doubtful(const MarkUse& mark, const std::string& reason) const;

  Lines lines_;
  std::vector<std::string> known_;
  Header header_;
  char separator_ = ',';
  std::string line_;
  Cells cells_;
  std::string plain_;
  bool first_row_waits_ = true;
  MarkUse point_;
  MarkUse comma_;
};

}  // namespace cli
