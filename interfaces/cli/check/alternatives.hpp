// The mistakes that the diagnosis tries as explanations of a disagreement.
#pragma once

#include <vector>

#include "check/comparison.hpp"
#include "check/trial.hpp"

namespace cli {

/// Margin: a code that mislabels its times is off by at most so many of its steps.
inline constexpr double most_steps_of_offset = 3;

/// Returns the waves to try against the file. The wave as given comes first.
std::vector<Trial> trials_for(const Wave& wave, const Findings& findings, const Criteria& criteria);

}  // namespace cli
