// Tests whether the sampled rows match some exact wave, up to constant factors.
#pragma once

#include <optional>
#include <vector>

#include "check/trial.hpp"

namespace cli {

/// Which columns belong to a set.
using ColumnSet = std::vector<bool>;

/// given = factor * exact, but with `special_factor` in the `special` columns.
struct Model {
  double factor = 1;
  double special_factor = 1;
  ColumnSet special{};  ///< empty if one factor serves for all

  double factor_of(std::size_t column) const {
    return !special.empty() && special[column] ? special_factor : factor;
  }

  /// The number of separate mistakes that it assumes.
  int mistakes() const;

  /// How many of its factors are other than 1, -1 and 0.
  int fitted() const;
};

/// How a model is judged, which differs between exact and evolved data.
class FitCriterion {
 public:
  explicit FitCriterion(double largest_misfit) : limit(largest_misfit) {}
  virtual ~FitCriterion() = default;

  virtual Pairs pairs_of(Trial& trial, const SampledRows& rows) const = 0;

  /// The part of the error that rounding does not explain.
  virtual double misfit(const Pairs& pairs, const Model& model) const = 0;

  /// A misfit so small that no other model can count as clearly better.
  virtual double perfect() const = 0;

  virtual bool is_clearly_better(double misfit, double than) const = 0;

  /// How many exact values are large enough to tell one model from another, under this misfit.
  virtual std::size_t count_telling(const Pairs& pairs, double misfit) const = 0;

  /// The factor of least squares.
  double best_factor(const Pairs& pairs) const;

  /// Fits a model with one common factor, and a further model for each of the sets of columns. Each
  /// factor is as simple as the pairs allow. A fitted factor needs the given number of values that
  /// can tell models apart (see `count_telling`).
  std::vector<Model> fit(const Pairs& pairs, const std::vector<ColumnSet>& sets,
                         std::size_t least_telling) const;

  /// Drops the digits that the pairs do not determine: of a factor, or of its product with `unit`.
  void shorten(Model& model, const Pairs& pairs, double unit = 1) const;

  const double limit;  ///< of the misfit

 private:
  /// The weight of a pair in the least-squares fit.
  virtual double weight(const Pair& pair) const = 0;

  std::optional<double> fit_factor(const Pairs& pairs, std::initializer_list<double> simple,
                                   std::size_t least_telling) const;
};

inline long double square(long double value) {
  return value * value;
}

}  // namespace cli
