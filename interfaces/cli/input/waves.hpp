// The wave of each row.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <vector>

#include "input/columns.hpp"
#include "input/options.hpp"

namespace cli {

/// A parameter comes from its flag, or else from the row's column of that name.
class Waves {
 public:
  /// `columns` is null if there is no file.
  Waves(const RowOptions& options, Columns* columns);

  /// Reads the parameters that the table's current row gives.
  void read(Table& table);

  /// The pointer changes only when the wave does.
  const std::shared_ptr<const Wave>& current() const { return wave_; }

  /// The parameters that are read from the file.
  const std::vector<parameter::Index>& in_file() const { return in_file_; }

  void announce() const;

 private:
  void set(Settings settings);

  Settings flags_;
  double size_ = 0, size_at_ = 0;  // of --largest-h, or 0
  std::shared_ptr<const Wave> wave_;
  std::vector<parameter::Index> in_file_;
  std::array<std::size_t, parameter::count> columns_{};
  std::array<std::string, parameter::count> cells_;  // behind `wave_`
};

}  // namespace cli
