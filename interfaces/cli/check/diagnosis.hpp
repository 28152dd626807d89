// Why the rows disagree. This is advice, and has no say in the verdict.
#pragma once

#include <string>

#include "check/comparison.hpp"

namespace cli {

struct Diagnosis {
  Names lines;  ///< the likely cause, others that fit as well, and what else the errors show
  std::string otherwise;  ///< what is left to say of errors that no mistake explains
};

/// Looks for the cause of errors that rounding does not explain.
Diagnosis diagnose(const Findings& findings, const Criteria& criteria);

}  // namespace cli
