#include "input/selection.hpp"

#include <algorithm>

#include "io/text.hpp"

namespace cli {

void Selection::add(const std::string& condition, const Table& table, Columns& columns) {
  const Names parts = parts_of(condition, "=");
  if (parts.size() != 2) {
    throw Error("--where = " + in_quotes(condition) +
                ", but it must be COLUMN=VALUE or COLUMN=FROM:TO");
  }
  const Names ends = parts_of(parts[1], ":");
  const auto from = parse_number(ends.front()), to = parse_number(ends.back());
  const bool numbers = from && to && ends.size() <= 2;
  const auto column = columns.take(parts[0]);
  if (!column && !(numbers && key_of(parts[0]) == "r")) {
    throw Error("--where: " + table.lines().name() + " has no column " + in_quotes(parts[0]) +
                " among " + listed(table.names()));
  }
  conditions_.push_back(numbers ? Condition{column, std::nullopt, from->value, to->value}
                                : Condition{column, key_of(parts[1]), 0, 0});
}

bool Selection::selects_by(std::size_t column) const {
  return std::any_of(conditions_.begin(), conditions_.end(),
                     [column](const Condition& condition) { return condition.column == column; });
}

bool Selection::has_cells_of(const Table& table) const {
  return std::all_of(conditions_.begin(), conditions_.end(), [&](const Condition& condition) {
    if (!condition.column) return true;
    const std::string_view cell = table.cell(*condition.column);
    if (condition.key) return key_of(cell) == condition.key;
    const auto number = parse_number(cell);
    return number && condition.holds(number->value);
  });
}

bool Selection::has_radius_of(const Event& event) const {
  return std::all_of(conditions_.begin(), conditions_.end(), [&](const Condition& condition) {
    return condition.column || condition.holds(Place<double>::length(event.place().x));
  });
}

}  // namespace cli
