// The search among the mistakes that are tried, for exact and evolved data alike.
#pragma once

#include <vector>

#include "check/explanation.hpp"

namespace cli {

class Search {
 public:
  /// The findings and the wave must outlive the search.
  Search(const Wave& given_wave, const Findings& found, const Criteria& asked);

  /// Whether some error is far beyond its rounding, which leaves room for any small change.
  static bool has_real_error(const Pairs& pairs);

  /// Whether a trial passes a loose test, `screen`, on the first few rows. Hardly any wrong trial
  /// does.
  bool is_promising(Trial& trial, const SampledRows& rows, const FitCriterion& screen) const;

  /// The models that fit a trial, except those that are sure to fit by accident.
  std::vector<Explanation> explanations(Trial& trial, const SampledRows& rows,
                                        const FitCriterion& criterion,
                                        std::size_t least_telling) const;

  const Wave& wave;
  const Findings& findings;
  const Criteria criteria;
  std::vector<Trial> trials;  ///< the wave as given comes first

 private:
  std::vector<ColumnSet> sets_;  // of columns that may share a mistake
};

/// Keeps the explanations with the fewest mistakes. More mistakes are assumed only if they fit
/// clearly better.
std::vector<Explanation> simplest(std::vector<Explanation> all, const FitCriterion& criterion);

/// Adds a sentence, unless it is there or the list is long enough.
void add_sentence(Names& sentences, const std::string& sentence);

}  // namespace cli
