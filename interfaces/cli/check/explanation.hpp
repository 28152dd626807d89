// A set of mistakes that accounts for the sampled rows, and how it is described to the user.
#pragma once

#include <string>

#include "check/comparison.hpp"
#include "check/fit.hpp"

namespace cli {

struct Explanation {
  static constexpr int cost_of_mistake = 10;

  Alternative alternative;
  Model model;
  Pairs pairs;
  double misfit;

  /// The cost of the mistakes together: the lower, the likelier. A column that means something else
  /// is a little likelier than the other mistakes.
  int cost() const;

  /// How many numbers were fitted to the rows: factors, and a time offset.
  int fitted() const;
};

struct Wording {
  std::string mistakes;
  std::string flags;   ///< those that make up for any of the mistakes
  bool flags_suffice;  ///< they make up for all
};

/// `factor_text` spells a factor.
Wording wording_of(const Explanation& found, const Wave& wave, const Findings& findings,
                   const Criteria& criteria, std::string (*factor_text)(double));

/// The columns that are or are not in a set, with a whole tensor under its own name.
std::string names_of(const ColumnSet& set, bool member, const Fields& fields);

}  // namespace cli
