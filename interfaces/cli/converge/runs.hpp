// The errors of each file, and the orders between them.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "check/norms.hpp"
#include "commands.hpp"

namespace cli {

struct Entry : FieldError {
  std::optional<double> order{};  ///< from the next coarser file
  bool has_finer = false;
};

/// The rows of one time, or all rows of a time series.
struct Slice {
  double last_time;
  std::size_t rows;
  std::vector<Entry> entries;
};

struct Run {
  std::string file, wave_line;
  double spacing = 0;  ///< 0 if it is not known
  unsigned axes = 0;   ///< that vary
  bool series = false;
  double near_time = 0;  ///< times that differ by less are compared
  std::map<double, Slice> slices;
  Names remarks;
  std::string overlooked;
};

/// Reads one file.
Run measure_run(const RowOptions& source, const CheckOptions& checks,
                const ConvergeOptions& options);

/// Pairs each entry with the same field and time in the next finer file.
void find_orders(std::vector<Run>& runs);

}  // namespace cli
