#include "io/table.hpp"

#include <algorithm>

#include "io/number.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

constexpr std::size_t most_title_lines = 1000;
constexpr std::size_t most_candidates = 16;

/// Splits at the separator that yields the most numbers, and returns that separator.
char split_into_numbers(std::string_view line, Cells& cells) {
  char best = ' ';
  std::size_t most = 0;
  for (const char separator : separators) {
    const std::size_t numbers = split(line, separator, 0, cells) ? count_numbers(cells) : 0;
    if (numbers > most) {
      best = separator;
      most = numbers;
    }
  }
  split(line, best, 0, cells);
  return best;
}

/// Without a label in front, as in "columns: t x y z".
std::string_view without_label(std::string_view line) {
  const std::size_t end = line.find_first_of(":=");
  if (end == std::string_view::npos) return line;
  const std::string label = key_of(line.substr(0, end));
  for (const char* word : {"columns", "cols", "fields", "variables", "format", "header"}) {
    if (label == word) return line.substr(end + 1);
  }
  return line;
}

}  // namespace

Table::Table(const TableOptions& options, std::vector<std::string> known)
    : lines_(options.path), known_(std::move(known)) {
  comma_.decimal = options.decimal_comma;
  std::sort(known_.begin(), known_.end());
  std::vector<Header> candidates;
  if (!options.columns.empty()) candidates.push_back({options.columns, 0, false});
  find_first_row(std::move(candidates));
}

void Table::fail_at(std::size_t line, const std::string& cause) const {
  throw Error(lines_.name() + ", line " + std::to_string(line) + ": " + cause);
}

std::size_t Table::count_known(const Cells& names) const {
  std::size_t known = 0;
  for (const std::string_view name : names) {
    known += std::binary_search(known_.begin(), known_.end(), key_of(name)) ? 1 : 0;
  }
  return known;
}

/// The current line as a header: two known names, or nothing but known names.
std::optional<Table::Header> Table::as_header() const {
  const auto comment = comment_of(line_);
  const std::string_view text = without_label(comment ? *comment : line_);
  std::optional<Header> best;
  std::size_t most = 0;
  Cells cells;
  for (const char separator : separators) {
    if (!split(comment ? trimmed(text) : text, separator, 0, cells)) continue;
    const std::size_t known = count_known(cells);
    if (known > most && (known >= 2 || known == cells.size()) && count_numbers(cells) < known) {
      best = Header{{cells.begin(), cells.end()}, lines_.number(), comment.has_value()};
      most = known;
    }
  }
  return best;
}

/// The separator that makes the current line a row under this header. It need not be the header's.
std::optional<char> Table::separator_for(const Header& header) const {
  std::optional<char> best;
  // With no header to tell titles from rows, a row has numbers in half of the known columns.
  const Cells names(header.names.begin(), header.names.end());
  std::size_t most = header.line == 0 ? (std::max<std::size_t>(count_known(names), 1) - 1) / 2 : 0;
  Cells cells;
  for (const char separator : separators) {
    const std::size_t expected = header.names.size();
    if (!split(line_, separator, expected, cells) || cells.size() != expected) continue;
    if (count_numbers(cells) > most) {
      best = separator;
      most = count_numbers(cells);
    }
  }
  return best;
}

/// If the current line is the first row, settles the header and the separator.
bool Table::starts_rows(const std::vector<Header>& candidates) {
  // The last candidate that fits wins, but a comment never displaces a plain header.
  bool found = false;
  for (const Header& candidate : candidates) {
    const auto separator = separator_for(candidate);
    if (!separator || (found && candidate.commented && !header_.commented)) continue;
    header_ = candidate;
    separator_ = *separator;
    found = true;
  }
  if (found) return true;
  if (!candidates.empty() && std::count(line_.begin(), line_.end(), '"') % 2 != 0)
    refuse_row(false);

  separator_ = split_into_numbers(line_, cells_);
  const std::size_t numbers = count_numbers(cells_);
  if (2 * numbers <= cells_.size() || (numbers < 3 && candidates.empty())) return false;
  if (candidates.empty()) {
    fail(
        "numbers, but no header above them that names columns such as t, x, y, z. Add one, "
        "or name the columns with --columns t,x,y,z,...");
  }
  header_ = candidates.back();
  refuse_row(true);
}

void Table::find_first_row(std::vector<Header> candidates) {
  const bool named = !candidates.empty();
  std::vector<std::size_t> titles;
  while (lines_.next(line_)) {
    if (is_blank(line_)) continue;
    auto header = as_header();
    if (header && !named) {
      if (candidates.size() == most_candidates) candidates.erase(candidates.begin());
      candidates.push_back(std::move(*header));
      continue;
    }
    if (comment_of(line_)) continue;
    if (!header && starts_rows(candidates)) {
      if (named && !titles.empty()) {
        notice("skipped " + counted(titles.size(), "line") + " of text before the first row");
      }
      const auto stray = std::upper_bound(titles.begin(), titles.end(), header_.line);
      if (named || stray == titles.end()) return;
      fail_at(*stray, "text between the header and the first row. Start it with # to skip it");
    }
    titles.push_back(lines_.number());
    if (titles.size() > most_title_lines) {
      fail("no row of numbers after " + std::to_string(most_title_lines) + " lines of text");
    }
  }
  if (lines_.number() == 0) throw Error(lines_.name() + " is empty: it has no rows");
  if (!candidates.empty() && !titles.empty() && titles.back() > candidates.back().line) {
    fail_at(titles.back(), "not a row of " + counted(candidates.back().names.size(), "column") +
                               " separated by commas, semicolons, tabs or spaces");
  }
  throw Error(lines_.name() + " has no rows of numbers in its " + counted(lines_.number(), "line"));
}

std::optional<std::size_t> Table::find(std::string_view name) const {
  const std::string key = key_of(name);
  std::optional<std::size_t> found;
  for (std::size_t i = 0; i < names().size(); ++i) {
    if (key_of(names()[i]) != key) continue;
    if (found) {
      const std::string cause = "columns " + std::to_string(*found + 1) + " and " +
                                std::to_string(i + 1) + " are both named " + std::string(name);
      if (header_.line == 0) throw Error("--columns: " + cause);
      fail_at(header_.line, cause);
    }
    found = i;
  }
  return found;
}

/// Whether the current line is the header again, as in concatenated files.
bool Table::repeats_header() const {
  const auto again = as_header();
  if (!again) return false;
  if (header_.line == 0) return true;
  const auto same = [](const std::string& a, const std::string& b) {
    return key_of(a) == key_of(b);
  };
  const auto& other = again->names;
  if (std::equal(other.begin(), other.end(), names().begin(), names().end(), same)) return true;
  // A comment may merely mention some columns, or be a title.
  const bool reordered =
      other.size() == names().size() &&
      std::is_permutation(other.begin(), other.end(), names().begin(), names().end(), same);
  if (again->commented && !reordered) return false;
  fail("a header that differs from the one on line " + std::to_string(header_.line));
}

void Table::refuse_row(bool quotes_closed) const {
  if (!quotes_closed) fail("a quote is not closed on its line");
  std::string cause =
      counted(cells_.size(), "cell") + ", but " +
      (header_.line == 0 ? "--columns" : "the header on line " + std::to_string(header_.line)) +
      " names " + counted(names().size(), "column");
  if (separator_ == ',' && cells_.size() > names().size()) {
    cause += ". Decimal commas need quotes, or another separator";
  } else if (separator_ == ' ' && cells_.size() < names().size()) {
    cause += ". Is one missing, or have two numbers run together?";
  }
  fail(cause);
}

bool Table::next() {
  while (first_row_waits_ || lines_.next(line_)) {
    first_row_waits_ = false;
    if (is_blank(line_)) continue;
    if (comment_of(line_)) {
      repeats_header();
      continue;
    }
    const bool closed = split(line_, separator_, names().size(), cells_);
    const bool fits = closed && cells_.size() == names().size();
    const auto starts_with_digit = [](std::string_view cell) {
      return !cell.empty() && cell.front() >= '0' && cell.front() <= '9';
    };
    const bool like_row = fits && std::any_of(cells_.begin(), cells_.end(), starts_with_digit);
    if (!like_row && repeats_header()) continue;
    if (!fits) refuse_row(closed);
    return true;
  }
  if (comma_.doubtful_line > 0 && !comma_.decimal) refuse_doubtful(comma_, "no other number tells");
  return false;
}

double Table::number(std::size_t column) {
  const std::string_view text = cells_[column];
  const auto where = [&] { return "column " + names()[column]; };
  const auto parsed = parse_number(text, plain_);
  if (!parsed) {
    if (text.empty()) fail(where() + " is empty");
    fail(where() + " holds " + in_quotes(text) + ", which is not a number" +
         (text.front() == '*' ? ". Fortran prints stars where a format is too narrow" : ""));
  }
  if (parsed->mark == Mark::none) return parsed->value;

  MarkUse& use = parsed->mark == Mark::point ? point_ : comma_;
  use.seen = true;
  if (!parsed->like_thousands) {
    use.decimal = true;
  } else if (use.doubtful_line == 0) {
    use.doubtful_line = lines_.number();
    use.doubtful_text = in_quotes(text);
  }
  if (point_.seen && comma_.seen) {
    for (const MarkUse* mark : {&point_, &comma_}) {
      if (mark->doubtful_line > 0) refuse_doubtful(*mark, "the file has both points and commas");
    }
  }
  return parsed->value;
}

void Table::refuse_doubtful(const MarkUse& mark, const std::string& reason) const {
  fail_at(mark.doubtful_line, "the mark in " + mark.doubtful_text +
                                  " may be decimal or group thousands, and " + reason +
                                  (point_.seen ? ". Use one decimal mark, and none for thousands"
                                               : ". If it is decimal, pass --decimal-comma"));
}

}  // namespace cli
