// Why the rows disagree.
#pragma once

#include <string>

#include "check/comparison.hpp"

namespace cli {

struct Diagnosis {
  Names lines;  ///< the likely cause, others that fit as well, and what else the errors show
  std::string otherwise;  ///< what is left to say of errors that no mistake explains
};

/// For errors that rounding does not explain.
Diagnosis diagnose(const Findings& findings, const Criteria& criteria);

/// A line to append if a flag has given some of x, y and z; or else empty.
std::string slice_warning(bool sliced);

struct Causes {
  Names sentences;             ///< all equally simple; empty if nothing fits
  bool of_whole_file = false;  ///< they fit every sampled row, and no row is NaN
  double small_shift = 0;  ///< a delay that fits, but is no more than truncation error could give
};

/// The simplest changes of the wave, its sign, its size or the meaning of the columns with which
/// the sampled rows agree.
Causes search_causes(const Findings& findings, const Criteria& criteria);

}  // namespace cli
