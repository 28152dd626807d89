// Which of the explanations that fit are named.
#pragma once

#include <vector>

#include "check/explanation.hpp"

namespace cli {

/// Whether the rows support it, and it is no accident.
bool is_evident(const Explanation& found, const Standard& standard);

/// Those with the fewest mistakes, the likeliest first. More mistakes are assumed only if they fit
/// clearly better.
std::vector<Explanation> simplest(std::vector<Explanation> all, const Standard& standard);

}  // namespace cli
