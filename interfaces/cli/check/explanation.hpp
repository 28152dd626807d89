// A set of mistakes that accounts for the sampled rows.
#pragma once

#include <string>

#include "check/fit.hpp"

namespace cli {

/// A wave that the file may hold in place of the one asked for.
struct Alternative {
  Settings changes;
  bool flat_left_in = false;

  int mistakes() const {
    int count = flat_left_in ? 1 : 0;
    for (const auto& change : changes) count += change ? 1 : 0;
    return count;
  }
};

struct Explanation {
  Alternative alternative;
  Model model;
  bool only_rates_tell;  ///< h itself is absent or zero
  bool special_are_rates;

  int mistakes() const { return alternative.mistakes() + model.mistakes(); }
};

/// The mistakes in words, and the flags with which the rows agree to within `threshold`.
std::string sentence(const Explanation& found, const Findings& findings, const Criteria& criteria,
                     double threshold);

}  // namespace cli
