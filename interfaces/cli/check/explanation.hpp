// A set of mistakes that accounts for the sampled rows.
#pragma once

#include <string>

#include "check/comparison.hpp"
#include "check/fit.hpp"

namespace cli {

struct Explanation {
  Alternative alternative;
  Model model;
  Pairs pairs;
  double misfit;

  /// Ten for each mistake. Columns that mean something else count for a little less.
  int cost() const;
};

/// The mistakes in words, and the flags that make up for them. `as_given` is the relative error
/// without them.
std::string sentence(const Explanation& found, const Standard& standard, const Wave& wave,
                     const Findings& findings, double as_given);

/// The columns that are or are not in a set, with a whole tensor under its own name.
std::string names_of(const ColumnSet& set, bool member, const Fields& fields);

}  // namespace cli
