// The mistakes that are tried.
#pragma once

#include <vector>

#include "check/comparison.hpp"
#include "check/fit.hpp"

namespace cli {

/// The wave as given comes first.
std::vector<Trial> trials_for(const Wave& wave, const Findings& findings, const Criteria& criteria);

}  // namespace cli
