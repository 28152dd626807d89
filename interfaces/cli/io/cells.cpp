#include "io/cells.hpp"

#include "io/number.hpp"
#include "io/pattern.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

constexpr std::size_t npos = std::string_view::npos;

/// The position of the quote that closes the one at `open`. Two in a row stand for one.
std::size_t closing_quote(std::string_view line, std::size_t open) {
  std::size_t close = line.find('"', open + 1);
  while (close != npos && line.substr(close + 1, 1) == "\"") close = line.find('"', close + 2);
  return close;
}

void add_cell(std::string_view cell, Cells& cells) {
  std::size_t count = 0, star = 0;
  for (; star < cell.size() && star < 3 && cell[star] >= '0' && cell[star] <= '9'; ++star) {
    count = 10 * count + static_cast<std::size_t>(cell[star] - '0');
  }
  if (count > 0 && cell.substr(star, 1) == "*" && parse_number(cell.substr(star + 1))) {
    cells.insert(cells.end(), count, cell.substr(star + 1));
  } else {
    cells.push_back(cell);
  }
}

}  // namespace

std::optional<std::string_view> comment_of(std::string_view line) {
  line = trimmed(line);
  if (line.substr(0, 1) == "\"" && line.find('"', 1) == npos) {
    static const Pattern label("^.(time|[xy]-label|label|parameter|created) ");
    if (label.match(line)) return line.substr(1);
  }
  if (line.substr(0, 2) == "\"#") line.remove_prefix(1);  // as a spreadsheet saves a comment
  const std::size_t start = line.find_first_not_of("#%!");
  if (line.empty() || start == 0) return std::nullopt;
  // A row that starts with a spreadsheet's error value must not vanish as a comment.
  for (const std::string_view error : {"#N/A", "#DIV/0!", "#VALUE!", "#NUM!", "#REF!", "#NAME?"}) {
    if (line.substr(0, error.size()) == error) return std::nullopt;
  }
  return start == npos ? std::string_view() : line.substr(start);
}

bool is_blank(std::string_view line) {
  return trimmed(line).find_first_not_of(" \t,;\"\f\x1A") == npos || line.substr(0, 3) == "```";
}

bool split(std::string_view line, char separator, std::size_t expected, Cells& cells) {
  const bool runs = separator == ' ';
  const char also = runs ? '\t' : separator;
  const auto padding = [separator](char c) { return c == ' ' || (c == '\t' && separator != c); };
  cells.clear();
  for (std::size_t i = 0; i <= line.size(); ++i) {
    while (i < line.size() && padding(line[i])) ++i;
    if (runs && i == line.size()) break;
    const std::size_t start = i;
    if (i < line.size() && line[i] == '"') i = closing_quote(line, i);
    if (i == npos) return false;
    if (i < line.size() && line[i] == '(' && line.find(')', i) != npos) i = line.find(')', i);

    // A # within the expected cells belongs to a label or to 1.#INF, and starts no comment.
    const auto comment_starts = [&] {
      if (line[i] != '#') return false;
      return i == start ? cells.size() >= expected
                        : cells.size() + 1 >= expected && line[i - 1] != '.';
    };
    while (i < line.size() && line[i] != separator && line[i] != also && !comment_starts()) ++i;

    std::string_view cell = trimmed(line.substr(start, i - start));
    if (cell.size() >= 2 && cell.front() == '"' && cell.back() == '"') {
      cell = trimmed(cell.substr(1, cell.size() - 2));
    }
    add_cell(cell, cells);
    if (i < line.size() && line[i] == '#') break;
  }
  while (cells.size() > expected && cells.back().empty()) cells.pop_back();
  return true;
}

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
  // Cactus puts two tabs between any two numbers.
  if (best == '\t' && most > 1 && cells.size() == 2 * most - 1) split(line, best = ' ', 0, cells);
  return best;
}

std::size_t count_numbers(const Cells& cells) {
  std::size_t count = 0;
  for (const std::string_view cell : cells) count += parse_number(cell) ? 1 : 0;
  return count;
}

}  // namespace cli
