// The two halves of solve_constraints, which are compiled apart.
#pragma once

#include <ttwave/initial_data/data.hpp>
#include <ttwave/initial_data/seed.hpp>

#include "wave.hpp"

namespace python {

ttwave::ConformalSeed seed_of(const Wave& wave, double t);
ttwave::InitialData solve(const ttwave::ConformalSeed& seed, const ttwave::SolveOptions& options);

}  // namespace python
