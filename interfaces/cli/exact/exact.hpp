// The fields of a wave, in double and in multiprecision.
#pragma once

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "exact/event.hpp"
#include "exact/fields.hpp"
#include "exact/wave.hpp"

namespace cli {

using Sizes = std::array<double, size_count>;  ///< the largest component of each kind

struct Evaluation {
  Sizes sizes{};
  bool flat = false;        ///< every field has its value in flat space, up to rounding errors
  bool indefinite = false;  ///< a field needs gamma, which is not positive definite
};

/// Fields of a wave in double precision.
class ExactWave {
 public:
  ExactWave(const Wave& wave, const Fields& fields);

  /// Sets one value for each field. Where the wave is singular they are not finite.
  Evaluation evaluate(const Event& event, std::vector<double>& values) const;

  /// The sizes alone; at least those of the fields.
  Sizes sizes(const Event& event) const;

 private:
  struct State;
  std::shared_ptr<const State> state_;
};

/// The largest sqrt(h_ij h_ij) in all of space.
double largest_h(const Wave& wave, double t);

/// The same fields in multiprecision. Parameters and events count as the decimals they were given
/// as.
class PreciseWave {
 public:
  static constexpr int most_digits = 50;

  PreciseWave(const Wave& wave, const Fields& fields);

  /// Appends a comma and a value for each field. Gives no sizes.
  Evaluation append(const EventText& event, bool spherical, int digits, std::string& row) const;

 private:
  struct State;
  std::shared_ptr<const State> state_;
};

}  // namespace cli
