// Why the rows disagree.
#pragma once

#include <string>
#include <vector>

#include "check/comparison.hpp"

namespace cli {

/// Sentences on the simplest changes of the wave, its sign, its size or its flat part with which
/// the sampled rows agree. Empty if there is none.
std::vector<std::string> explanations(const Findings& findings, const Criteria& criteria);

/// Sentences on where and what the errors are. `explained` leaves out those that are mere guesses
/// beside an explanation.
std::vector<std::string> observations(const Findings& findings, const Criteria& criteria,
                                      bool explained);

}  // namespace cli
