// The rows that --where selects.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "exact/event.hpp"
#include "input/columns.hpp"

namespace cli {

class Selection {
 public:
  /// COLUMN=VALUE or COLUMN=FROM:TO. A file needs no column for r.
  void add(const std::string& condition, const Table& table, Columns& columns);

  bool selects_by(std::size_t column) const;
  bool has_cells_of(const Table& table) const;
  bool has_radius_of(const Event& event) const;

 private:
  struct Condition {
    std::optional<std::size_t> column;  // absent for the radius
    std::optional<std::string> key;     // absent for numbers
    double from, to;

    bool holds(double value) const { return from <= value && value <= to; }
  };
  std::vector<Condition> conditions_;
};

}  // namespace cli
