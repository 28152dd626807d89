// The errors of one file.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "check/box.hpp"
#include "check/ledger.hpp"
#include "check/norms.hpp"
#include "commands.hpp"
#include "input/steps.hpp"

namespace cli {

/// Why an error has no order, though a file of another resolution covers some of its place.
enum class Obstacle { none, unknown_spacing, other_extent };

struct Order {
  double measured;
  double at_best;  ///< the highest that the rounding of the finer file allows
};

/// The error of one field at one time, or at all times of a series. `find_orders` sets all that
/// concerns other files.
struct Entry {
  FieldError field;
  Box box;
  std::optional<Order> order{}, order_to_finer{};
  std::optional<double> order_of_gross{};  ///< the highest order to which a gross column falls
  bool has_coarser = false, has_finer = false;
  Obstacle obstacle = Obstacle::none;
};

struct Run {
  std::string file, wave_line;
  std::vector<Entry> entries;  ///< in the order of their times

  bool is_series = false;  ///< it follows a point through time
  bool spherical = false;
  std::size_t dimensions = 0;  ///< of its grid
  double wave_length = 0;
  Spacing steps;                        ///< between its rows; of a series, in time
  std::optional<double> given_spacing;  ///< by --spacing

  Names remarks;
  std::string overlooked;

  /// A spacing that is good enough to rank resolutions, even if the true spacing is unknown. It is
  /// 0 if nothing indicates the spacing.
  double spacing() const { return given_spacing.value_or(steps.length); }
  bool knows_spacing() const { return spacing() > 0 && (given_spacing || steps.even); }
};

/// Reads one file, and enters the values that are in none of its entries.
Run measure_run(const RowOptions& source, const CheckOptions& checks,
                const ConvergeOptions& options, Ledger& ledger);

}  // namespace cli
