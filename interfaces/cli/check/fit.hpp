// Whether sampled rows are some exact wave, up to factors and a flat part.
#pragma once

#include <optional>
#include <vector>

#include "check/comparison.hpp"

namespace cli {

/// One finite value of a sampled row beside the exact one, both without their flat part.
struct Pair {
  std::size_t column;
  std::size_t line;
  double given;
  double exact;
  double scale;
  double least_scale;
};

/// The rows against their own waves with some `changes` made. Nothing if that is no valid wave.
std::optional<std::vector<Pair>> pair_up(const std::vector<Row>& rows, const Settings& changes,
                                         const Criteria& criteria);

/// Which columns belong to a set.
using ColumnSet = std::vector<bool>;

/// given = factor * exact, but with `special_factor` in the `special` columns.
struct Model {
  double factor = 1;
  double special_factor = 1;
  ColumnSet special;  ///< empty if one factor serves for all

  /// The number of separate mistakes that it assumes.
  int mistakes() const;
};

struct FitOptions {
  double threshold;  ///< on the error, as a fraction of the local scale
  std::vector<ColumnSet> special_sets;
  bool preliminary = false;  ///< a first look at few rows: a factor needs no evidence yet
};

/// The simplest model that every pair obeys. A factor other than 1, -1 and 0 is accepted only from
/// enough values that it cannot be an accident.
std::optional<Model> fit(const std::vector<Pair>& pairs, const FitOptions& options);

/// Whether given = factor * exact in every pair.
bool obey(const std::vector<Pair>& pairs, double factor, double threshold);

/// Whether the exact value is large enough to tell one factor from another.
bool is_telling(const Pair& pair, double threshold);

}  // namespace cli
