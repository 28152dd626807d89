// The parts of `ttwave solve` that are compiled apart.
#pragma once

#include <ttwave/initial_data/data.hpp>
#include <ttwave/initial_data/seed.hpp>

#include "exact/wave.hpp"

namespace cli {

ttwave::ConformalSeed seed_of(const Wave& wave, double t);

/// Throws an Error if the tool was built without Eigen.
ttwave::InitialData solve_seed(const ttwave::ConformalSeed& seed,
                               const ttwave::SolveOptions& options);

/// The largest violations of the constraints at sample points, as fractions of the largest second
/// derivative of gamma_ij and of the largest first derivative of K_ij.
struct Residuals {
  double hamiltonian, momentum;
};

Residuals residuals_of(const ttwave::InitialData& data, const Wave& wave);

}  // namespace cli
