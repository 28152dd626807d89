// The solver of the constraints, compiled once.
#pragma once

#include <ttwave/initial_data/data.hpp>
#include <ttwave/initial_data/seed.hpp>

namespace ttwave::compiled {

/// What `ttwave::solve_constraints` does. Throws std::invalid_argument if Eigen was not found.
InitialData solve(const ConformalSeed& seed, const SolveOptions& options = {});

/// The solution on the first shells that `solve` tries, with n nodes and harmonics up to l = n in
/// each. It shows how the error falls with n. This function exists only if Eigen was found.
InitialData solve_at(const ConformalSeed& seed, int n);

}  // namespace ttwave::compiled
