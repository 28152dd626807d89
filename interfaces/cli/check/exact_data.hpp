// Mistakes in data that are meant to be exact, so that a cause must fit every value.
#pragma once

#include "check/search.hpp"

namespace cli {

/// The simplest sets of mistakes that account for all sampled rows, each with its flags.
Names exact_causes(Search& search);

/// Like `exact_causes`, but for the failing rows alone, or else for the rows that have the same
/// wave as the worst row. No flag changes only some rows, so no flag is advised.
Names partial_causes(Search& search);

/// A sentence if each failing column holds the exact values of another, or else empty.
std::string mixed_up_columns(const Findings& findings, const Criteria& criteria);

}  // namespace cli
