// From a wave, or other free data, to data that satisfy Einstein's constraints.
#pragma once

#include <ttwave/core/detail/error.hpp>
#include <ttwave/initial_data/data.hpp>
#include <ttwave/initial_data/detail/limits.hpp>
#include <ttwave/initial_data/detail/solver.hpp>
#include <ttwave/initial_data/options.hpp>
#include <ttwave/initial_data/seed.hpp>

namespace ttwave {

/// Solves the Hamiltonian and momentum constraints by the conformal method, on a maximal slice, and
/// chooses the resolution. Throws std::invalid_argument, with the reason, if there is no solution
/// or the tolerances are not reached.
inline InitialData solve_constraints(const ConformalSeed& seed, const SolveOptions& options = {}) {
  using namespace detail::elliptic;
  const auto require = [](const char* name, double value, double lowest) {
    if (!detail::is_finite(value) || value < lowest || value > loosest_tolerance)
      detail::reject(
          name, value,
          "between " + detail::to_text(lowest) + " and " + detail::to_text(loosest_tolerance));
  };
  require("tolerance", options.tolerance, tightest_tolerance);
  require("mass_tolerance", options.mass_tolerance, rounding_level);
  detail::require_positive("max_mebibytes", options.max_mebibytes);
  return InitialData(Solver(source_of(seed), options).solve());
}

/// Solves the constraints with the free data of a regular wave in double, at time t. Throws like
/// the other overload, and like the constructor of `ConformalSeed`.
template <class W>
InitialData solve_constraints(const W& wave, const typename W::value_type& t,
                              const SolveOptions& options = {}) {
  return solve_constraints(ConformalSeed(wave, t), options);
}

}  // namespace ttwave
