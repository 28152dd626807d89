#include "solver.hpp"

#include <ttwave/initial_data/solve.hpp>

ttwave::InitialData python::solve(const ttwave::ConformalSeed& seed,
                                  const ttwave::SolveOptions& options) {
  return ttwave::solve_constraints(seed, options);
}
