#include "io/header.hpp"

#include <algorithm>

#include "io/cells.hpp"
#include "io/number.hpp"
#include "io/pattern.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

/// Drops a label in front of the names, as in "columns: t x y z".
std::string_view without_label(std::string_view line) {
  const std::size_t end = line.find_first_of(":=");
  if (end == std::string_view::npos) return line;
  const std::string label = key_of(line.substr(0, end));
  for (const char* word : {"columns", "cols", "fields", "variables", "format", "header",
                           "columnformat", "datacolumns"}) {
    if (label == word) return line.substr(end + 1);
  }
  return line;
}

}  // namespace

std::optional<Header> header_in(std::string_view line, std::size_t number, const Knows& knows) {
  const auto comment = comment_of(line);
  const std::string_view text = without_label(comment ? *comment : line);
  std::optional<Header> best;
  std::size_t most = 0;
  Cells cells;
  for (const char separator : separators) {
    if (!split(comment ? trimmed(text) : text, separator, 0, cells)) continue;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const std::string tail = "(" + std::to_string(i + 1) + ")";
      const std::size_t length = cells[i].size() - tail.size();
      if (cells[i].size() > tail.size() && cells[i].substr(length) == tail) {
        cells[i] = cells[i].substr(0, length);
      }
    }
    const auto known = static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), knows));
    if (known > most && (known >= 2 || known == cells.size()) && count_numbers(cells) < known) {
      best = Header{{cells.begin(), cells.end()}, number, comment.has_value()};
      most = known;
    }
  }
  return best;
}

std::map<std::size_t, std::string> numbered_names(std::string_view line) {
  static const Pattern alone("^ *column +([1-9][0-9]{0,3}) *[:=] *(.*[^ ])");
  static const Pattern bracketed("^ *\\[([1-9][0-9]{0,3})] *[:=] *([^=]*[^= ]) *$");
  static const Pattern entry("^\\[?([1-9][0-9]{0,3})(:|]=)(.+)$");
  const auto comment = comment_of(line);
  if (!comment || comment->find_first_of(":=") == std::string_view::npos) return {};
  for (const Pattern* one : {&alone, &bracketed}) {
    if (const auto groups = one->match(*comment)) return {{std::stoul((*groups)[1]), (*groups)[2]}};
  }
  std::map<std::size_t, std::string> names;
  Cells cells;
  split(without_label(*comment), ' ', 0, cells);
  for (const std::string_view cell : cells) {
    const auto groups = entry.match(cell);
    if (!groups) return {};
    names[std::stoul((*groups)[1])] = (*groups)[3];
  }
  return names;
}

std::optional<Heading> heading_in(std::string_view line) {
  static const Pattern time(
      "(^|[ \t,;[])(time]?[ \t=:]|t[ \t]*[=:])[ \t=]*([-+.0-9][^ \t,;\"]*(,[0-9][^ \t,;]*)?)");
  static const Pattern clock("(wall|cpu|run|elapsed|final|end|max|total|date)[^=]{0,7}$");
  static const Pattern radius("[ \t,]r *= *([.0-9][^ \t,;]*)");
  const auto comment = comment_of(line);
  const std::string_view text = comment ? *comment : trimmed(line);
  const auto groups = time.match(text);
  if (!groups || !parse_number((*groups)[3])) return {};
  Heading heading{"", (*groups)[3], ""};
  for (const char c : key_of(text.substr(0, text.find((*groups)[0])))) {
    if (c >= 'a' && c <= 'z') heading.lead += c;
  }
  if (clock.match(heading.lead) || (!comment && !(*groups)[1].empty())) return {};
  if (const auto r = radius.match(text)) heading.radius = (*r)[1];
  return heading;
}

}  // namespace cli
