// How well solved data meet Einstein's constraints.
#pragma once

#include <ttwave/initial_data/data.hpp>

#include "exact/wave.hpp"

namespace cli {

/// The largest violations of the constraints at sample points, as fractions of the largest second
/// derivative of gamma_ij and of the largest first derivative of K_ij.
struct Residuals {
  double hamiltonian, momentum;
};

Residuals residuals_of(const ttwave::InitialData& data, const Wave& wave);

}  // namespace cli
