// Pairs the values of a row with the exact values of a wave, or of a solution.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "exact/exact.hpp"
#include "input/readings.hpp"
#include "solve/solution.hpp"

namespace cli {

/// Margin: a relative error that the arithmetic of doubles can make.
inline constexpr double arithmetic_error = 1e-13;

/// Margin: a few roundings of a double.
inline constexpr double few_roundings = 1e-15;

/// Margin: a rounded coordinate may move a value by this multiple of the change on one side.
inline constexpr double slope_margin = 1.05;

/// Margin: near underflow no code has all its digits.
inline constexpr double least_scale = 1e-250;

/// Margin: an exact value below this fraction of the local scale is a zero of the wave.
inline constexpr double zero_on_scale = 1e-12;

/// Margin: rounding dominates an error if it leaves less than this fraction of the error
/// unexplained. Rounding hides a wave if it exceeds this fraction of the wave.
inline constexpr double rounding_share = 1.0 / 3;

/// What is compared, and how strictly.
struct Criteria {
  Fields fields;
  const Rounding& rounding;
  double tolerance = 0;
  double floor = 0;
  bool as_printed = false;  ///< what rounding explains is no failure
  std::size_t trim = 0;
  bool sliced = false;                 ///< a flag gives some of x, y and z
  bool flat_is_declared = false;       ///< by --full-metric or --minus-flat
  bool is_sized = false;               ///< by --largest-h
  const Solution* solution = nullptr;  ///< if given, it takes the place of the wave

  /// Whether the data show in a field. A linear wave leaves some fields flat to first order.
  bool shows_in(const Field& field) const { return solution != nullptr || field.is_linear(); }
  double floored(double scale) const { return std::max({scale, floor, least_scale}); }
};

struct Value {
  double given = 0, exact = 0;  ///< both without the flat part
  double flat = 0;
  double scale = 0;
  double noise = 0;    ///< a double holds the wave only to the rounding of its flat part
  double printed = 0;  ///< the rounding of the printed value
  double moved = 0;    ///< what the rounding of the coordinates does to the exact value

  /// How far the given value is from `factor` times the exact one.
  double difference(double factor = 1) const {
    return std::max(std::abs(given - factor * exact) - noise, 0.0);
  }
  /// The part of that difference that the file's rounding does not explain.
  double excess(double factor = 1) const {
    return std::max(difference(factor) - printed - std::abs(factor) * moved, 0.0);
  }
};

using Values = std::vector<Value>;

/// Compares a row in steps. The later steps cost several evaluations of the wave each, and most
/// rows need none of them.
class Reference {
 public:
  /// With a solution, the wave gives only the sign of Psi4. Throws for a field that it has not.
  Reference(const Wave& wave, const Fields& fields, const Rounding& rounding,
            const Solution* solution = nullptr);

  /// Sets the values, with the size of the wave at the event itself for their scale.
  Evaluation compare(const Row& row, Values& values);

  /// Raises the scale of each value to the local scale.
  void add_scales(const Row& row, Values& values) const;

  /// Sets `printed`, and `moved` too for the `coordinates`.
  void add_rounding(const Row& row, Values& values, bool coordinates = true);

 private:
  Event event_of(const Row& row) const;
  Evaluation evaluate(const Event& event);

  Wave wave_;
  Fields fields_, minus_flat_;
  const Rounding& rounding_;
  ExactWave exact_;
  const Solution* solution_;
  Sizes of_solution_{};
  std::vector<double> numbers_;
};

/// A length to the power of the field's derivatives, which makes it about as large as h.
double unit_of(const Field& field, const Wave& wave);

inline double power_of_ten_above(double value) {
  return std::pow(10.0, std::ceil(std::log10(value)));
}

}  // namespace cli
