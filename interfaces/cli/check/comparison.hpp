// Compares another code's rows with the exact wave, in one pass and in constant memory.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <vector>

#include "check/box.hpp"
#include "check/norms.hpp"
#include "check/own_size.hpp"
#include "check/places.hpp"
#include "check/reference.hpp"
#include "check/samples.hpp"
#include "exact/zeros.hpp"

namespace cli {

/// A failure is an error beyond the tolerance. A fault is one that rounding does not explain.
struct ColumnResult {
  double error = -1;  ///< the worst; infinite for a value that is not finite
  std::size_t line = 0;
  Event event;
  double given = 0, exact = 0, scale = 0;

  std::size_t failures = 0, faults = 0;
  bool tested = false;      ///< flat space and twice the wave would have failed in it
  bool shows_wave = false;  ///< they would have failed even with --as-printed
  bool all_zero = true;     ///< as printed
  bool rounded = false;     ///< the rounding of its values explains some failure
  double coarsest = 0;      ///< of its rounding
};

/// All that is kept of the rows.
struct Findings {
  explicit Findings(std::size_t count) : columns(count), own_size(count), norms(count, Norm::two) {}

  std::vector<ColumnResult> columns;
  std::size_t rows = 0;  ///< compared
  std::size_t failed_rows = 0, faulty_rows = 0;
  std::size_t singular_rows = 0;              ///< skipped, since the exact wave has no value there
  std::size_t indefinite_rows = 0;            ///< among those
  std::array<bool, 4> rounded_coordinates{};  ///< which explain some failure

  std::size_t non_finite_rows = 0;
  std::size_t first_non_finite_line = 0;
  std::size_t first_non_finite_column = 0;

  Row worst;  ///< with the largest finite fault; line 0 if there is none
  double worst_error = 0;
  // Budgets: a cause is tried on so many rows.
  Sample faulty{64}, sound{64};
  Sample strong{96};  ///< by the size of the file's wave and of the exact one

  OwnSize own_size;
  Norms norms;
  Nearness origin;  ///< r over the profile's length
  Nearness axis;    ///< sin(theta), the origin aside
  Ends ends;
  Blocks blocks;
  Box box;
  Box faulty_box, sound_box;
  Steps time_steps;
  double largest_value = 0;
  double largest_faulty_scale = 0;
  double largest_fault = 0;   ///< as an absolute difference
  Settings shared_by_faults;  ///< parameters that all faulty rows have in common
  std::array<bool, parameter::count> varies{};
};

class Comparison {
 public:
  /// If `thorough`, the local scale and the rounding are computed for every value. The criteria
  /// must outlive the comparison.
  Comparison(const Criteria& criteria, bool thorough);

  /// Returns the row's values, or null where the exact wave has none.
  const Values* add(const Row& row);

  const Findings& findings() const { return found_; }
  const Zeros& zeros() const { return zeros_; }

 private:
  void change_wave(const std::shared_ptr<const Wave>& wave);
  bool is_routine();
  bool measure(const Row& row);
  double judge(const Row& row, std::size_t c, bool& failed);
  void note_fault(const Row& row, double error);
  void note_place(const Row& row, bool faulty);

  const Criteria& criteria_;
  bool thorough_;
  Zeros zeros_;
  Findings found_;
  std::shared_ptr<const Wave> wave_;
  std::shared_ptr<const Wave> faulty_wave_;
  std::optional<Reference> reference_;
  std::vector<double> units_;
  Values values_;
  double last_time_ = 0;
};

}  // namespace cli
