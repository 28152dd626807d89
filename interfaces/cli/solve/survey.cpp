#include "solve/survey.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include <ttwave/fields/constraints.hpp>

#include "compiled/parts.hpp"

namespace cli {
namespace {

std::vector<double> sample_radii(const ttwave::InitialData& data) {
  constexpr int steps_in_shell = 8;     // budget
  constexpr double beside_edge = 1e-9;  // margin: far more than the rounding of a radius
  std::vector<double> radii{0};
  double lower = 0;
  for (const double upper : data.shell_edges()) {
    for (int i = 1; i < steps_in_shell; ++i)
      radii.push_back(lower + (upper - lower) * i / steps_in_shell);
    radii.insert(radii.end(), {upper * (1 - beside_edge), upper * (1 + beside_edge)});
    lower = upper;
  }
  return radii;
}

}  // namespace

Survey::Survey(const ttwave::InitialData& data) {
  constexpr int directions = 6;  // budget, at each radius
  const auto include = [](double& largest, const auto& numbers) {
    for (const double number : numbers) largest = std::max(largest, std::abs(number));
  };
  int count = 0;
  for (const double r : sample_radii(data)) {
    for (int i = 0; i < directions; ++i) {
      const auto jet =
          data.jet<2>(data.center() + r * ttwave::compiled::scattered_direction<double>(count++));
      include(h, jet.h);
      include(K, jet.K);
      for (int k = 0; k < 3; ++k) {
        include(d_gamma, jet.d_gamma[k]);
        include(d_K, jet.d_K[k]);
        for (const auto& tensor : jet.dd_gamma[k]) include(dd_gamma, tensor);
      }
      const ttwave::Vector3<double> M = ttwave::momentum_constraint(jet);
      hamiltonian = std::max(hamiltonian, std::abs(ttwave::hamiltonian_constraint(jet)));
      momentum = std::max(momentum, std::hypot(M[0], M[1], M[2]));
    }
  }
}

}  // namespace cli
