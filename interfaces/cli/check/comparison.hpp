// Another code's rows against the exact wave, in one pass and in constant memory.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "exact/exact.hpp"
#include "exact/surroundings.hpp"
#include "exact/zeros.hpp"

namespace cli {

/// What is compared, and how strictly.
struct Criteria {
  Fields fields;
  double tolerance = 0;
  double floor = 0;
  bool full_metric = false;

  /// What the file's column holds beside the field itself.
  double offset(const Field& field) const {
    return full_metric && field.is_diagonal_of_h() ? 1 : 0;
  }

  /// The least local scale. A value with a flat part holds the wave only to the rounding of 1.
  double least_scale(const Field& field) const;
};

struct Row {
  std::size_t line = 0;
  std::shared_ptr<const Wave> wave;
  Event event{};
  std::vector<double> values;
  double error = 0;  ///< the largest of a finite value, set by the comparison
};

/// The worst value of a column. A value that is not finite has an infinite error.
struct ColumnResult {
  double error = -1;
  std::size_t line = 0;
  Event event{};
  double given = 0, exact = 0, scale = 0;
  std::size_t failures = 0;
};

/// Counts rows by their distance from the origin or the axis, in eight bins to a factor of two.
class Nearness {
 public:
  void add(double distance, bool failed);

  /// Whether the failures lie within `limit`, and too regularly so to be chance. Within `close`,
  /// one failure is evidence enough.
  bool confines_failures(double close, double limit) const;
  double furthest_failure() const { return furthest_; }

 private:
  static constexpr std::size_t bins = 256;
  std::array<double, bins> rows_{};
  std::array<double, bins> failures_{};
  double furthest_ = 0;
};

/// A bounded, evenly drawn and repeatable sample of a stream of rows.
class Sample {
 public:
  void offer(const Row& row);
  const std::vector<Row>& rows() const { return rows_; }

 private:
  std::vector<Row> rows_;
  std::uint64_t offered_ = 0;
};

/// All that is kept of the rows.
struct Findings {
  std::vector<ColumnResult> columns;
  std::size_t rows = 0;  ///< compared
  std::size_t failed_rows = 0;
  std::size_t singular_rows = 0;  ///< skipped, since the exact wave has no value there
  bool informative = false;       ///< a file of flat space would not have passed

  std::size_t non_finite_rows = 0;
  std::size_t first_non_finite_line = 0;
  std::size_t first_non_finite_column = 0;

  Row worst;       ///< among finite values; line 0 if none fails
  Sample failing;  ///< rows with a finite value that fails
  Sample passing;

  Nearness origin;  ///< r over the profile's length
  Nearness axis;    ///< sin(theta), the origin aside
  double largest_value = 0;
  double largest_failing_scale = 0;
  double largest_failing_difference = 0;
  Settings shared_by_failures;  ///< parameters that all failing rows have in common
  std::array<bool, parameter::count> varies{};
};

class Comparison {
 public:
  explicit Comparison(const Criteria& criteria);
  void add(Row& row);
  const Findings& findings() const { return findings_; }
  const Zeros& zeros() const { return zeros_; }

 private:
  void change_wave(const std::shared_ptr<const Wave>& wave);
  bool sets_no_record(const Row& row, const Sizes& sizes) const;
  bool measure(Row& row);
  void note_failure(const Row& row);

  Criteria criteria_;
  Zeros zeros_;
  Findings findings_;
  std::shared_ptr<const Wave> wave_;
  std::shared_ptr<const Wave> failed_wave_;
  std::unique_ptr<ExactWave> exact_;
  std::vector<double> offsets_, least_scales_, values_;
};

}  // namespace cli
