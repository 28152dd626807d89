// The orders between the errors of different resolutions.
#pragma once

#include <vector>

#include "converge/runs.hpp"

namespace cli {

/// Whether the spacings are too close to tell the files' resolutions apart.
bool share_resolution(const Run& a, const Run& b);

/// Pairs each entry with those of the next finer resolution that have the same field, time and
/// place. Returns the median order of the columns whose errors are not gross, or 0 if there is
/// none.
double find_orders(std::vector<Run>& runs);

}  // namespace cli
