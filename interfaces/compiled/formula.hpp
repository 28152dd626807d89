// A profile from a formula that is known only at run time, with its exact derivatives.
#pragma once

#include <cstddef>
#include <string>
#include <tuple>
#include <vector>

#include "compiled/kernels.hpp"

namespace ttwave::compiled {

/// One step of a formula: the name of its operation, the earlier steps that are its arguments, and
/// the value of a "constant" or the exponent of a "power".
using FormulaStep = std::tuple<std::string, std::vector<std::size_t>, double>;

/// The last step gives F(x). Throws std::invalid_argument for a step that it does not know.
OwnProfile formula_profile(const std::vector<FormulaStep>& steps);

}  // namespace ttwave::compiled
