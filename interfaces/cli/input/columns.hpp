// What each column of a file means.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "exact/fields.hpp"
#include "input/hosts.hpp"
#include "io/table.hpp"

namespace cli {

/// Options with which a table is recognised by the tool's names and by those of the hosts.
TableOptions with_vocabulary(TableOptions options);

class Columns {
 public:
  /// Where a field's values are.
  struct Cell {
    std::size_t column;
    int part;  ///< of a complex number; -1 for a real one
  };

  /// The table must outlive this object. `ignored` holds names, in which * and ? are wildcards.
  Columns(const Table& table, const std::string& path, const Names& ignored);

  /// Finds a column by the tool's name for it or by the file's. Throws if two columns match.
  std::optional<std::size_t> find(std::string_view name) const;

  /// Finds a column in the same way, and marks it as used.
  std::optional<std::size_t> take(std::string_view name);

  /// Finds all fields, which keep the file's names. Throws if there is none.
  void take_fields(Source source);
  const Fields& fields() const { return fields_; }
  const std::vector<Cell>& cells() const { return cells_; }

  /// Whether the file's host has the other sign of Psi4.
  bool reverses_weyl() const;

  /// Unused columns whose names have tensor indices, or suggest a metric or a curvature.
  Names overlooked() const;

  /// The values in a row, of which a complex field has two.
  std::size_t count_values() const;

  /// The columns that --ignore leaves out.
  std::size_t count_ignored() const { return ignored_; }

  /// Says what was assumed, and which columns are ignored.
  void announce() const;

 private:
  struct Column {
    std::string name;  // in our terms
    const Layout* layout = nullptr;
    bool used = false;
  };

  void add_field(Field field, std::size_t column, int part = -1);
  void take_short_names();

  const Table& table_;
  std::vector<Column> columns_;
  Fields fields_;
  std::vector<Cell> cells_;
  std::vector<const Layout*> hosts_;  // by which fields were read
  Names notes_;
  std::size_t ignored_ = 0;
};

}  // namespace cli
