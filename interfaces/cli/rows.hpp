// The events to work on, from a file or from ranges, each with its wave.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "exact/exact.hpp"
#include "io/table.hpp"

namespace cli {

inline constexpr const char* coordinate_names[] = {"t", "x", "y", "z"};

struct RowOptions {
  Settings wave;
  std::optional<std::string> largest_h,
      largest_h_at;  ///< a size in place of the amplitude, and when
  std::array<std::optional<std::string>, 4> coordinates;  ///< a value, or FROM:TO:COUNT
  std::optional<std::string> line;                        ///< X,Y,Z:X,Y,Z:COUNT
  std::optional<std::string> file;
  std::optional<std::string> columns;
  std::vector<std::string> where;    ///< NAME=VALUE
  std::optional<double> usual_time;  ///< where neither a flag nor a column gives t
  bool decimal_comma = false;
  bool needs_file = false;  ///< read standard input even if coordinates are given
};

/// A coordinate or a parameter comes from its flag, or else from the row's column of that name.
/// Without a file the events are all combinations of the coordinates' ranges, the last one varying
/// fastest; with no coordinates either, they come from standard input.
class Rows {
 public:
  explicit Rows(const RowOptions& options);

  /// Moves to the next event, or returns false at the end. Throws if there never was one.
  bool next();

  const Event& event() const { return event_; }
  EventText event_text();

  /// The pointer changes only when the wave does.
  const std::shared_ptr<const Wave>& wave() const { return wave_; }

  /// The parameters that are read from the file.
  std::vector<parameter::Index> parameters_in_file() const;

  /// Null for ranges.
  Table* table() { return table_ ? &*table_ : nullptr; }

  /// The position of a column, which then counts as used.
  std::optional<std::size_t> use_column(std::string_view name);

  /// Says which of the file's columns give parameters, and which are ignored.
  void announce_columns() const;

  double fraction_done() const;  ///< negative if the total is unknown

 private:
  /// `count` evenly spaced values of the coordinates `first` to `last`.
  struct Range {
    std::size_t first, last;
    Event from, to;
    long long count;
  };
  struct Condition {
    std::size_t column;
    std::string key;
    std::optional<double> number;
  };

  void add_coordinate(std::size_t i, const std::string& text);
  void add_line(const std::string& text);
  void add_range(const Range& range);
  void open_table(const RowOptions& options);
  bool next_in_ranges();
  bool next_in_table();
  bool is_selected() const;
  void read_wave();
  void set_wave(Settings settings);

  Settings flags_;
  double size_ = 0, size_at_ = 0;  // of --largest-h, or 0
  std::shared_ptr<const Wave> wave_;
  Event event_{};
  EventText fixed_;  // of coordinates that a flag gives as one value
  long long done_ = 0;

  std::vector<Range> ranges_;
  long long total_ = 1;

  std::optional<Table> table_;
  std::vector<bool> used_;
  std::vector<Condition> conditions_;
  std::array<std::optional<std::size_t>, 4> coordinate_columns_;
  std::array<std::optional<std::size_t>, parameter::count> parameter_columns_;
  std::array<std::string, parameter::count> parameter_cells_;  // behind `wave_`
};

}  // namespace cli
