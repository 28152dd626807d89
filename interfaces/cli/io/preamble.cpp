#include "io/preamble.hpp"

#include <algorithm>

#include "io/cells.hpp"
#include "io/number.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

// Budgets. Each line before the first row is tried as a header, which is slow.
constexpr std::size_t most_title_lines = 1000, most_preamble_lines = 20000;
constexpr std::size_t most_candidates = 16, most_comments = 64;

/// A line of text before the first row.
struct Title {
  Title(std::size_t line_number, std::string_view text) : line(line_number) {
    Cells all;
    split_into_numbers(text, all);
    cells = all.size();
    numbers = count_numbers(all);
    for (const std::string_view cell : all) stars += cell.substr(0, 2) == "**" ? 1 : 0;
    starts_with_number = cells > 0 && parse_number(all[0]);
  }

  /// Whether it may be a row of so many columns in which some cells cannot be read.
  bool resembles_row(std::size_t columns) const {
    if (starts_with_number) return cells == columns || numbers + stars > 1;
    return 2 * (numbers + stars) > cells && (cells == columns || numbers > 1);
  }

  std::size_t line, cells = 0, numbers = 0, stars = 0;
  bool starts_with_number = false;
};

class PreambleReader {
 public:
  PreambleReader(Lines& lines, const TableOptions& options, std::string& line)
      : lines_(lines), options_(options), line_(line), named_(!options.columns.empty()) {
    if (named_) candidates_.push_back({options.columns, 0, false});
  }

  Preamble read() {
    std::vector<Title> titles;
    while (lines_.next(line_)) {
      if (lines_.number() > most_preamble_lines) {
        fail("no row of numbers within the limit of " + std::to_string(most_preamble_lines) +
             " lines");
      }
      if (is_blank(line_) || take_note()) continue;
      auto header = header_in(line_, lines_.number(), options_.knows);
      if (header && !named_) {
        if (candidates_.size() == most_candidates) candidates_.erase(candidates_.begin());
        candidates_.push_back(std::move(*header));
        continue;
      }
      if (comment_of(line_)) continue;
      if (!header && starts_rows()) return finish(titles);
      titles.emplace_back(lines_.number(), line_);
      if (titles.size() > most_title_lines) {
        fail("no row of numbers after " + std::to_string(most_title_lines) + " lines of text");
      }
    }
    if (lines_.number() == 0) throw Error(lines_.name() + " is empty: it has no rows");
    if (!candidates_.empty() && !titles.empty() && titles.back().line > candidates_.back().line) {
      lines_.fail_at(titles.back().line, "not a row of " +
                                             counted(candidates_.back().names.size(), "column") +
                                             " separated by commas, semicolons, tabs or spaces");
    }
    throw Error(lines_.name() + " has no rows of numbers in its " +
                counted(lines_.number(), "line"));
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { lines_.fail_at(lines_.number(), cause); }

  /// Returns whether the line has nothing else to say.
  bool take_note() {
    const auto comment = comment_of(line_);
    if (comment && found_.comments.size() < most_comments) found_.comments.emplace_back(*comment);
    const auto names = numbered_names(line_);
    for (const auto& [column, name] : names) {
      numbered_.names.resize(std::max(column, numbered_.names.size()));
      numbered_.names[column - 1] = name;
      numbered_.line = lines_.number();
    }
    const auto heading = heading_in(line_);
    if (heading) found_.heading = heading;
    return heading || !names.empty();
  }

  Preamble finish(const std::vector<Title>& titles) {
    const Header& header = found_.header;
    for (const Title& title : titles) {
      if (header.line > 0 && title.line > header.line) {
        lines_.fail_at(title.line,
                       "text between the header and the first row. Start it with # to skip it");
      }
      if (header.line == 0 && title.resembles_row(header.names.size())) {
        lines_.fail_at(
            title.line,
            title.stars > 0
                ? "a row with stars, which Fortran prints where a format is too narrow"
                : "a row with cells that are not numbers. If it is a title, start it with #");
      }
    }
    if (header.line == 0 && !titles.empty()) {
      found_.notes.push_back("skipped " + counted(titles.size(), "line") +
                             " of text before the first row");
    }
    return found_;
  }

  /// The separator that makes the line a row under this header. It need not be the header's.
  std::optional<char> separator_for(const Header& header) const {
    const Names& names = header.names;
    // With no header to tell titles from rows, a row has numbers in half of the known columns.
    std::size_t most = 0;
    if (header.line == 0) {
      const auto known = std::count_if(names.begin(), names.end(), options_.knows);
      most = known > 0 ? static_cast<std::size_t>(known - 1) / 2 : 0;
    }
    std::optional<char> best;
    Cells cells;
    for (const char separator : separators) {
      if (!split(line_, separator, names.size(), cells) || cells.size() != names.size()) continue;
      if (count_numbers(cells) > most) {
        best = separator;
        most = count_numbers(cells);
      }
    }
    return best;
  }

  /// The last header that fits wins, but a comment never displaces a plain header.
  bool fits_a_header() {
    std::vector<Header> headers = candidates_;
    if (!named_ && !numbered_.names.empty()) headers.push_back(numbered_);
    bool fits = false;
    for (const Header& header : headers) {
      const auto separator = separator_for(header);
      if (!separator || (fits && header.commented && !found_.header.commented)) continue;
      found_.header = header;
      found_.separator = *separator;
      fits = true;
    }
    return fits;
  }

  bool has_implied_names(std::size_t count) {
    const Names names =
        options_.implied && !named_ ? options_.implied(found_.comments, count) : Names();
    if (!names.empty()) found_.header = {names, 0, true};
    return !names.empty();
  }

  /// pandas and R print an index column without a name. If the separator is a comma, the extra cell
  /// could instead be half of a number.
  bool has_index(const Cells& cells) {
    const Header& header = found_.header;
    if (named_ || header.commented || cells.size() != header.names.size() + 1) return false;
    if (cells[0].find_first_not_of("0123456789") != std::string_view::npos) return false;
    if (found_.separator == ',' && line_[0] != '"') return false;
    found_.header.names.insert(found_.header.names.begin(), "");
    found_.notes.emplace_back(
        "the header has one name too few, so the first column is taken for an index");
    return found_.indexed = true;
  }

  /// Fortran breaks a row where a line is full.
  bool is_wrapped(std::size_t count) {
    constexpr std::size_t shortest_full_line = 48;  // margin: 72 or 80 columns, less a number
    if (line_.size() < shortest_full_line ||
        (found_.separator != ' ' && trimmed(line_).back() != ','))
      return false;
    Cells cells;
    for (std::string more; count < found_.header.names.size() && lines_.next(more);) {
      if (more.size() + line_.size() > Lines::longest) return false;
      line_.append(" ").append(more);
      ++found_.row_lines;
      split(line_, found_.separator, 0, cells);
      count = cells.size();
    }
    found_.notes.push_back("each row is taken to run over " + counted(found_.row_lines, "line"));
    return count == found_.header.names.size();
  }

  /// If the line is the first row, settles the header and the separator.
  bool starts_rows() {
    if (fits_a_header()) {
      if (found_.header.names.back() == "data") has_implied_names(found_.header.names.size());
      return true;
    }
    if (!candidates_.empty() && std::count(line_.begin(), line_.end(), '"') % 2 != 0) {
      fail("a quote is not closed on its line");
    }
    Cells cells;
    found_.separator = split_into_numbers(line_, cells);
    const std::size_t count = cells.size(), numbers = count_numbers(cells), first = lines_.number();
    if (2 * numbers <= count) return false;
    if (has_implied_names(count)) return true;
    if (!named_ && !numbered_.names.empty()) candidates_.push_back(numbered_);
    if (candidates_.empty()) {
      if (numbers < (found_.heading ? 2 : 3)) return false;
      fail(
          "numbers, but no header above them that names columns such as t, x, y, z. Add one, "
          "or name the columns with --columns t,x,y,z,...");
    }
    found_.header = candidates_.back();
    if (has_index(cells) || is_wrapped(count)) return true;
    lines_.fail_at(first, found_.misfit(count));
  }

  Lines& lines_;
  const TableOptions& options_;
  std::string& line_;
  bool named_;
  std::vector<Header> candidates_;
  Header numbered_{{}, 0, true};
  Preamble found_;
};

}  // namespace

std::string Preamble::misfit(std::size_t cells) const {
  const std::string source = header.line > 0 ? "the header on line " + std::to_string(header.line)
                             : header.commented ? "this kind of file"
                                                : "--columns";
  const std::size_t count = header.names.size();
  std::string cause =
      counted(cells, "cell") + ", but " + source + " names " + counted(count, "column");
  if (separator == ',' && cells > count)
    cause += ". Decimal commas need quotes, or another separator";
  if (separator == ' ' && cells < count)
    cause += ". Is one missing, or have two numbers run together?";
  return cause;
}

Preamble read_preamble(Lines& lines, const TableOptions& options, std::string& row) {
  return PreambleReader(lines, options, row).read();
}

}  // namespace cli
