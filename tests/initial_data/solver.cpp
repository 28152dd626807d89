#include "solver.hpp"

#include <ttwave/initial_data/solve.hpp>

ttwave::InitialData test::solve(const ttwave::ConformalSeed& seed,
                                const ttwave::SolveOptions& options) {
  return ttwave::solve_constraints(seed, options);
}

ttwave::InitialData test::solve_at(const ttwave::ConformalSeed& seed, int n) {
  namespace elliptic = ttwave::detail::elliptic;
  const ttwave::SolveOptions options;
  elliptic::Layout layout = elliptic::first_layout(source_of(seed), options.max_mebibytes);
  for (elliptic::Resolution& shell : layout) shell.n = shell.l = n;
  return ttwave::InitialData(elliptic::Solver(source_of(seed), options).solve_on(layout));
}

ttwave::AdmVariables<double> test::adm(const ttwave::InitialData& data,
                                       const ttwave::Vector3<double>& x) {
  return data.adm(x, ttwave::Lapse::maximal);
}

ttwave::InitialJet<double, 2> test::jet(const ttwave::InitialData& data,
                                        const ttwave::Vector3<double>& x) {
  return data.jet<2>(x, ttwave::Lapse::maximal);
}
