// Whether sampled rows are some exact wave, up to factors.
#pragma once

#include <optional>
#include <vector>

#include "check/reference.hpp"
#include "check/samples.hpp"

namespace cli {

/// One finite value of a sampled row beside the exact one.
struct Pair : Value {
  std::size_t column, line;
  double weight;    ///< in the 2-norm over the whole file
  double emphasis;  ///< a further weight, for the rows in which the wave stands out from any noise
};

using Pairs = std::vector<Pair>;

/// What the file may hold in place of what was asked for.
struct Alternative {
  Settings changes;
  Variant variant = Variant::none;
};

/// The rows against an alternative to their own waves.
class Trial {
 public:
  Trial(Alternative tried, const Criteria& criteria);

  /// Nothing if that is no valid wave. `local` asks for the local scales, and for the fields of
  /// second order too. A field without a name is left out.
  Pairs pair_up(const SampledRows& rows, bool local, double later = 0);

  const Alternative alternative;

 private:
  Fields fields_;
  const Rounding& rounding_;
  const Wave* original_ = nullptr;
  std::shared_ptr<Reference> reference_;
};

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

/// How a model is judged. Exact data must fit in every value, on its local scale. Data with
/// truncation error must fit in the 2-norm, and clearly better than without the model.
struct Standard {
  const Criteria& criteria;
  bool local;
  double limit;  ///< of the misfit

  /// The part of the error that rounding does not explain.
  double misfit(const Pairs& pairs, const Model& model) const;

  bool is_clearly_better(double misfit, double than) const;

  /// How many exact values are large enough to tell one model from another, under this misfit.
  std::size_t count_telling(const Pairs& pairs, double misfit) const;

  /// The factor of least squares.
  double best_factor(const Pairs& pairs) const;

  /// The model with one factor, and one for each of the sets. Each factor is as simple as the
  /// pairs allow. Unless `preliminary`, a fitted one needs so many values that it is no accident.
  std::vector<Model> fit(const Pairs& pairs, const std::vector<ColumnSet>& sets,
                         bool preliminary) const;

  /// Drops the digits that the pairs do not determine: of a factor, or of its product with the
  /// amplitude.
  void shorten(Model& model, const Pairs& pairs, double amplitude) const;
};

/// The 2-norm of the difference over that of the model, or of the scales if the model vanishes.
double relative_error(const Pairs& pairs, const Model& model);

}  // namespace cli
