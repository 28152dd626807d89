#include "compiled/solver.hpp"

#ifdef TTWAVE_HAS_EIGEN
#include <ttwave/initial_data/solve.hpp>
#endif

namespace ttwave::compiled {

#ifdef TTWAVE_HAS_EIGEN

InitialData solve(const ConformalSeed& seed, const SolveOptions& options) {
  return solve_constraints(seed, options);
}

InitialData solve_at(const ConformalSeed& seed, int n) {
  using namespace detail::elliptic;
  const SolveOptions options;
  Layout layout = first_layout(source_of(seed), options.max_mebibytes);
  for (Resolution& shell : layout) shell.n = shell.l = n;
  return InitialData(Solver(source_of(seed), options).solve_on(layout));
}

#else

InitialData solve(const ConformalSeed& /*seed*/, const SolveOptions& /*options*/) {
  detail::fail("solving needs Eigen, which was not found when this program was built");
}

#endif

}  // namespace ttwave::compiled
