#include "compiled/solver.hpp"

#ifdef TTWAVE_HAS_EIGEN
#include <ttwave/initial_data/solve.hpp>
#endif

ttwave::InitialData ttwave::compiled::solve([[maybe_unused]] const ConformalSeed& seed,
                                            [[maybe_unused]] const SolveOptions& options) {
#ifdef TTWAVE_HAS_EIGEN
  return solve_constraints(seed, options);
#else
  detail::fail("solving needs Eigen, which was not found when this program was built");
#endif
}
