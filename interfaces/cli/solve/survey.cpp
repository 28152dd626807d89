#include "solve/survey.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include <ttwave/fields/constraints.hpp>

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

/// The directions advance by irrational fractions of a turn, so that they line up with no symmetry
/// of the data.
ttwave::Vector3<double> sample_direction(int i) {
  const double z = 2 * std::fmod(i * (std::sqrt(5.0) - 1) / 2, 1) - 1, s = std::sqrt(1 - z * z);
  const double phi = 2 * std::acos(-1.0) * std::sqrt(2.0) * i;
  return {s * std::cos(phi), s * std::sin(phi), z};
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
      const auto jet = data.jet<2>(data.center() + r * sample_direction(count++));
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
