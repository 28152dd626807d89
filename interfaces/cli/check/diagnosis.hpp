// Why the rows disagree.
#pragma once

#include <string>
#include <vector>

#include "check/comparison.hpp"

namespace cli {

/// Lines for the report: the likely cause, others that fit as well, and what else the errors show.
std::vector<std::string> diagnose(const Findings& findings, const Criteria& criteria);

struct Causes {
  std::vector<std::string> sentences;  ///< all equally simple; empty if nothing fits
  bool of_whole_file = false;          ///< they fit every sampled row, and no row is NaN
};

/// The simplest changes of the wave, its sign, its size or its flat part with which the sampled
/// rows agree.
Causes search_causes(const Findings& findings, const Criteria& criteria);

}  // namespace cli
