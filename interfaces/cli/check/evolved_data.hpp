// Mistakes in data with truncation error, where a cause can fit only in a norm.
#pragma once

#include "check/search.hpp"

namespace cli {

/// The misfit is the 2-norm of the difference, divided by the 2-norm of the file's values.
class InNorm : public FitCriterion {
 public:
  using FitCriterion::FitCriterion;

  Pairs pairs_of(Trial& trial, const SampledRows& rows) const override;
  double misfit(const Pairs& pairs, const Model& model) const override;
  double perfect() const override { return zero_on_scale; }
  bool is_clearly_better(double misfit, double than) const override;
  std::size_t count_telling(const Pairs& pairs, double misfit) const override;

 private:
  double weight(const Pair& pair) const override { return pair.weight * pair.emphasis; }
};

struct EvolvedCauses {
  Names sentences;         ///< the simplest sets of mistakes that fit
  double small_delay = 0;  ///< one that fits, but is no more than truncation error could give
};

EvolvedCauses evolved_causes(Search& search);

/// Returns a paragraph on truncation error if the errors are well below the wave and occur in most
/// rows where the wave is strong. Otherwise the result is empty.
std::string truncation_remark(const Findings& findings, const Criteria& criteria,
                              double small_delay);

/// A line to append if a flag has given some of x, y and z; or else empty.
std::string slice_warning(bool sliced);

}  // namespace cli
