// The solver, its jets and the waves, each compiled once for all the tests.
#pragma once

#include <string>
#include <vector>

#include <ttwave/initial_data/data.hpp>
#include <ttwave/initial_data/seed.hpp>
#include <ttwave/wave/parameters.hpp>

#include "compiled/solver.hpp"

namespace test {

using ttwave::compiled::solve, ttwave::compiled::solve_at;

/// `data.adm(x, Lapse::maximal)` and `data.jet<2>(x, Lapse::maximal)`, optimised.
ttwave::AdmVariables<double> adm(const ttwave::InitialData& data, const ttwave::Vector3<double>& x);
ttwave::InitialJet<double, 2> jet(const ttwave::InitialData& data,
                                  const ttwave::Vector3<double>& x);

using Waves = std::vector<ttwave::Parameters<double>>;

/// The terms of a sum, from words such as "m=2 center=1 + l=3".
Waves waves(const std::string& words);
ttwave::ConformalSeed seed(const Waves& terms, double t = 0);
inline ttwave::ConformalSeed seed(const std::string& words, double t = 0) {
  return seed(waves(words), t);
}

double radiated_energy(const Waves& terms);

/// A strong sum with no symmetry, and with both momenta. It is solved once.
const ttwave::InitialData& lopsided();

/// The free data of Brill's wave with q = a rho^2 exp(-r^2).
ttwave::ConformalSeed brill(double a);

}  // namespace test
