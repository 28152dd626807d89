#include "solve/solver.hpp"

#ifdef TTWAVE_CLI_HAS_EIGEN
#include <ttwave/initial_data/solve.hpp>

ttwave::InitialData cli::solve_seed(const ttwave::ConformalSeed& seed,
                                    const ttwave::SolveOptions& options) {
  return ttwave::solve_constraints(seed, options);
}
#else
#include "io/text.hpp"

ttwave::InitialData cli::solve_seed(const ttwave::ConformalSeed& /*seed*/,
                                    const ttwave::SolveOptions& /*options*/) {
  throw Error("solve needs Eigen, which was not found when this tool was built");
}
#endif
