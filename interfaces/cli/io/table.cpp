#include "io/table.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "io/text.hpp"

namespace cli {

Table::Table(const TableOptions& options)
    : lines_(options.path),
      knows_(options.knows),
      preamble_(read_preamble(lines_, options, line_)),
      names_(preamble_.header.names) {
  comma_.decimal = options.decimal_comma;
  if (preamble_.heading) {
    names_.emplace_back("t");
    if (!preamble_.heading->radius.empty()) names_.emplace_back("r");
  }
  if (!take_row()) fail("not a row of numbers");
}

/// Whether the line is a heading, or the header again, as in concatenated files.
bool Table::is_no_row() {
  const Header& header = preamble_.header;
  const bool given = header.line == 0 && !header.commented;
  const auto refuse = [&] {
    lines_.fail_at(lines_.number(),
                   "a header that differs from the one " +
                       (header.line > 0 ? "on line " + std::to_string(header.line) : "before"));
  };
  for (const auto& [column, name] : numbered_names(line_)) {
    if (given || name == "data") continue;
    if (column > header.names.size() || name != header.names[column - 1]) refuse();
  }
  if (const auto heading = heading_in(line_)) {
    if (preamble_.heading && heading->lead == preamble_.heading->lead) preamble_.heading = heading;
    return true;
  }
  const auto again = header_in(line_, 0, knows_);
  if (!again || given) return again.has_value();
  const auto same = [](const std::string& a, const std::string& b) {
    return key_of(a) == key_of(b);
  };
  const Names& other = again->names;
  const auto first = header.names.begin() + (preamble_.indexed ? 1 : 0);
  if (std::equal(other.begin(), other.end(), first, header.names.end(), same)) return true;
  // A comment may merely mention some columns, or be a title.
  const auto known = [&](const Names& names) {
    return std::count_if(names.begin(), names.end(), knows_);
  };
  const bool like_header =
      other.size() == header.names.size() && known(other) >= known(header.names);
  if (!again->commented || like_header) refuse();
  return false;
}

void Table::check_index() {
  const bool whole = cells_.size() == preamble_.header.names.size() &&
                     cells_[0].find_first_not_of("0123456789") == std::string_view::npos;
  const double index = whole ? std::atof(std::string(cells_[0]).c_str()) : -1;
  if (first_row_waits_) first_line_ = line();
  if (!(index > index_ || (index == 0 && index_ > 0))) {
    lines_.fail_at(first_line_, "one cell more than the header names, but line " +
                                    std::to_string(line()) + " shows that the first is no index");
  }
  index_ = index;
}

/// Splits the line, and returns whether it is a row.
bool Table::take_row() {
  const std::size_t count = preamble_.header.names.size();
  bool closed = split(line_, preamble_.separator, count, cells_);
  const auto like_number = [](std::string_view cell) {
    const std::size_t digit = !cell.empty() && cell.front() == '-' ? 1 : 0;
    return digit < cell.size() && cell[digit] >= '0' && cell[digit] <= '9';
  };
  const bool like_row =
      closed && cells_.size() == count && std::any_of(cells_.begin(), cells_.end(), like_number);
  if (!like_row && is_no_row()) return false;
  if (preamble_.row_lines > 1 && !first_row_waits_) {
    std::string more;
    for (std::size_t i = 1; i < preamble_.row_lines; ++i) {
      if (!lines_.next(more)) lines_.fail_at(lines_.number(), "the file ends within a row");
      line_.append(" ").append(more);
    }
    closed = split(line_, preamble_.separator, count, cells_);
  }
  if (!closed) fail("a quote is not closed on its line");
  if (preamble_.indexed) check_index();
  if (cells_.size() != count) fail(preamble_.misfit(cells_.size()));
  if (preamble_.heading) {
    cells_.insert(cells_.end(), {preamble_.heading->time, preamble_.heading->radius});
  }
  return true;
}

bool Table::next() {
  if (std::exchange(first_row_waits_, false)) return true;
  while (lines_.next(line_)) {
    if (is_blank(line_)) continue;
    if (comment_of(line_)) {
      is_no_row();
    } else if (take_row()) {
      return true;
    }
  }
  if (comma_.doubtful_line > 0 && !comma_.decimal) refuse_doubtful(comma_, "no other number tells");
  return false;
}

Number Table::number(std::size_t column) {
  const std::string_view text = cells_[column];
  const auto where = [&] { return "column " + names()[column]; };
  const auto parsed = parse_number(text, plain_);
  if (!parsed) {
    if (text.empty()) fail(where() + " is empty");
    fail(where() + " holds " + in_quotes(text) + ", which is not a number" +
         (text.front() == '*' ? ". Fortran prints stars where a format is too narrow" : ""));
  }
  if (parsed->mark == Mark::none || is_from_heading(column)) return *parsed;

  MarkUse& use = parsed->mark == Mark::point ? point_ : comma_;
  use.seen = true;
  if (!parsed->like_thousands) {
    use.decimal = true;
  } else if (use.doubtful_line == 0) {
    use.doubtful_line = line();
    use.doubtful_text = in_quotes(text);
  }
  if (point_.seen && comma_.seen) {
    for (const MarkUse* mark : {&point_, &comma_}) {
      if (mark->doubtful_line > 0) refuse_doubtful(*mark, "the file has both points and commas");
    }
  }
  return *parsed;
}

void Table::refuse_doubtful(const MarkUse& mark, const std::string& reason) const {
  lines_.fail_at(mark.doubtful_line,
                 "the mark in " + mark.doubtful_text + " may be decimal or group thousands, and " +
                     reason +
                     (point_.seen ? ". Use one decimal mark, and none for thousands"
                                  : ". If it is decimal, pass --decimal-comma"));
}

}  // namespace cli
