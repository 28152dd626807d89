// How large solved data are, and how well they meet Einstein's constraints.
#pragma once

#include <ttwave/initial_data/data.hpp>

namespace cli {

/// The largest values at sample points: the center, both sides of each edge between shells, and
/// some radii within each shell.
struct Survey {
  explicit Survey(const ttwave::InitialData& data);

  double h = 0, d_gamma = 0, dd_gamma = 0, K = 0, d_K = 0;  ///< of any component
  double hamiltonian = 0, momentum = 0;                     ///< the constraints
};

}  // namespace cli
