// The comparison of one file with the exact wave or a solution, which `check` and `converge` share.
#pragma once

#include <functional>
#include <string>

#include "check/comparison.hpp"
#include "check/ledger.hpp"
#include "check/options.hpp"

namespace cli {

class Examination {
 public:
  using Visitor = std::function<void(const Row&, const Values&)>;

  Examination(const RowOptions& source, const CheckOptions& options, bool thorough,
              const Solution* solution = nullptr);

  /// Reads all rows. Throws if none can be compared.
  void run(const Visitor& visit = {});

  Readings& readings() { return readings_; }
  const Criteria& criteria() const { return criteria_; }
  const Findings& findings() const { return comparison_.findings(); }

  /// Tells the ledger how many values the file has, and records why some were not compared.
  void enter_uncompared(Ledger& ledger);

  /// Whether the rounding of a column's values hides the wave.
  bool is_lost(std::size_t column) const;

  /// "Wave: --l 2 ...", or a line on the solution.
  std::string wave_line() const;

  /// Says which of the file's numbers are rounded, where that rounding explains some failure.
  std::string rounding() const;

  /// Empty, unless the rounding of a flat part hides the wave in some column.
  std::string lost_digits() const;

  /// Empty, unless columns that look like fields were not compared.
  std::string overlooked();

 private:
  Readings readings_;
  Criteria criteria_;
  Comparison comparison_;
  std::shared_ptr<const Wave> wave_;
};

/// Parses the value of a flag, which must not be negative.
double non_negative(const std::string& flag, const std::string& text);

}  // namespace cli
