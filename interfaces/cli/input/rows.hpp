// The events to work on, from a file or from ranges, each with its wave.
#pragma once

#include <array>
#include <optional>

#include "exact/event.hpp"
#include "input/columns.hpp"
#include "input/options.hpp"
#include "input/ranges.hpp"
#include "input/selection.hpp"
#include "input/waves.hpp"

namespace cli {

/// A coordinate comes from its flag, or else from the row's column of that name, or else from the
/// heading above the row. Without a file the events are all combinations of the flags' ranges; with
/// no such flags either, they come from standard input.
class Rows {
 public:
  explicit Rows(const RowOptions& options);
  Rows(const Rows&) = delete;
  Rows& operator=(const Rows&) = delete;

  /// Moves to the next event, or returns false at the end. Throws if there never was one.
  bool next();

  const Event& event() const { return event_; }
  EventText event_text();
  /// The coordinates as the file or a flag spells them.
  const std::array<Number, 4>& printed() const { return printed_; }
  bool is_in_file(std::size_t coordinate) const { return sources_[coordinate].has_value(); }

  const Waves& waves() const { return *waves_; }
  const std::shared_ptr<const Wave>& wave() const { return waves_->current(); }

  /// Null for ranges.
  Table* table() { return table_ ? &*table_ : nullptr; }
  const Columns& columns() const { return *columns_; }

  /// The rows of the file so far, and those among them that `next` has passed over.
  struct Counts {
    std::size_t all = 0, unselected = 0, of_past_levels = 0;
  };

  Counts counts() const { return counts_; }

  /// Says how the file is read.
  void announce() const;

  double fraction_done() const;  ///< negative if the total is unknown

 private:
  void read_flags(const RowOptions& options);
  void open_table(const RowOptions& options);
  void find_coordinates(const RowOptions& options, bool only_modes);
  void read_event();

  Event event_;
  std::array<Number, 4> printed_{};
  EventText fixed_;  // of coordinates that a flag gives as one value
  long long done_ = 0;
  Ranges ranges_;

  std::optional<Table> table_;
  std::optional<Columns> columns_;
  std::array<std::optional<std::size_t>, 4> sources_;
  bool retarded_ = false;  // the time's column holds t - r
  Selection selection_;
  std::optional<std::size_t> time_level_;  // Carpet's column, unless --where selects by it
  Counts counts_;
  std::optional<Waves> waves_;
};

}  // namespace cli
