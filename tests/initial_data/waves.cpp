#include <cmath>
#include <sstream>

#include <ttwave/ttwave.hpp>

#include "solver.hpp"

namespace test {
namespace {

auto sum_of(const Waves& terms) {
  using Any = ttwave::AnyWave<4>;
  return ttwave::Superposition<Any>(std::vector<Any>(terms.begin(), terms.end()));
}

}  // namespace

Waves waves(const std::string& words) {
  Waves terms(1);
  std::istringstream stream(words);
  for (std::string word; stream >> word;) {
    if (word == "+") {
      terms.emplace_back();
    } else {
      terms.back().set(word.substr(0, word.find('=')), word.substr(word.find('=') + 1));
    }
  }
  return terms;
}

ttwave::ConformalSeed seed(const Waves& terms, double t) {
  return {sum_of(terms), t};
}

double radiated_energy(const Waves& terms) {
  return ttwave::radiated_energy(sum_of(terms));
}

const ttwave::InitialData& lopsided() {
  static const ttwave::InitialData data =
      solve(seed("m=2 amplitude=0.004 center=1 offset=0.3,-0.2,0.1 rotation=0.3,0.8,-0.4 + "
                 "m=-1 parity=odd amplitude=0.01 center=0.5 offset=0.1,0.1,-0.2 delay=0.4",
                 0.3));
  return data;
}

ttwave::ConformalSeed brill(double a) {
  const auto values = [a](const ttwave::Vector3<double>& x) {
    const double rho2 = x[0] * x[0] + x[1] * x[1];
    const double zz = std::expm1(2 * a * rho2 * std::exp(-dot(x, x))), f = rho2 > 0 ? zz / rho2 : 0;
    return ttwave::SeedValues{{{f * x[0] * x[0], f * x[0] * x[1], 0, f * x[1] * x[1], 0, zz}}, {}};
  };
  return {values, 6, 1};
}

}  // namespace test
