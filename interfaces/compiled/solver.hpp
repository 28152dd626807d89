// The solver of the constraints, compiled once.
#pragma once

#include <ttwave/initial_data/data.hpp>
#include <ttwave/initial_data/seed.hpp>

namespace ttwave::compiled {

/// What `ttwave::solve_constraints` does. Throws std::invalid_argument if Eigen was not found.
InitialData solve(const ConformalSeed& seed, const SolveOptions& options = {});

}  // namespace ttwave::compiled
