// The rows of a file that is to be compared.
#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <vector>

#include "input/blocks.hpp"
#include "input/rounding.hpp"
#include "input/rows.hpp"

namespace cli {

struct Row {
  std::size_t line = 0;
  std::shared_ptr<const Wave> wave;
  Event event;
  std::array<double, 4> printed{};  ///< the coordinates as they stand in the file
  std::vector<double> values;
};

/// Identifies the rows within `depth` points of a face of their block. The end of a block is known
/// only once it is reached, so this class reads the file a second time, one block ahead.
class Margin {
 public:
  Margin(const RowOptions& options, std::size_t depth);

  /// To be called for each row in turn.
  bool holds(const Event& event);

 private:
  std::size_t depth_;
  Rows scout_;
  Blocks ahead_, here_;
  std::array<std::size_t, 3> last_{};  // index along each axis of the present block
};

/// Reads some rows ahead, so that the file's digits and its kind are known before any row is
/// judged.
class Readings {
 public:
  /// Leaves out `trim` points at each face of each block.
  Readings(const RowOptions& options, std::size_t trim);

  /// Returns false at the end.
  bool next(Row& row);

  const Fields& fields() const { return fields_; }
  const Rounding& rounding() const { return rounding_; }
  Rows& rows() { return rows_; }
  std::size_t trimmed_rows() const { return trimmed_rows_; }

  /// Whether the rows follow a point through time, rather than form slices of a grid.
  bool is_series() const { return series_; }

 private:
  bool read(Row& row);

  Rows rows_;
  Fields fields_;
  Rounding rounding_;
  std::optional<Margin> margin_;
  std::deque<Row> ahead_;
  std::size_t trimmed_rows_ = 0;
  bool ended_ = false, series_ = false;
};

}  // namespace cli
