// Shifted and rotated waves whose signals are asymmetric in time, so that every sign and order
// matters.
#include <cmath>

#include <ttwave/ttwave.hpp>

#include "sphere.hpp"
#include "support/catch.hpp"

namespace placement_tests {
namespace {

using namespace ttwave;
using sphere::pi;

const auto wave = make_wave<2, Parity::even>(2, Propagation::outgoing, Bump(1, 0, 1, 14));
const auto above = shifted(wave, {0, 0, 2}), below = Placed(wave, {0, 0, -1.5}, 3);

/// Simpson's rule in cos(theta). About the z axis only the modes m = 0 and +-4 of a product remain,
/// and three values of phi tell them apart.
template <class F>
double over_sphere(const F& f) {
  constexpr int n = 960;
  double sum = 0;
  for (int i = 0; i <= n; ++i) {
    const int weight = i == 0 || i == n ? 1 : 2 + 2 * (i % 2);
    for (int j = 0; j < 3; ++j) sum += weight * f(std::acos(2.0 * i / n - 1), 2 * pi * j / 3);
  }
  return sum * 4 * pi / (9 * n);
}

}  // namespace

TEST_CASE("The inner of two rotations acts first") {
  const auto a = Rotation<double>::about({1, 0, 0}, 1), b = Rotation<double>::about({0, 1, 0}, 1);
  const Complex<double> expected = strain(rotated(wave, b * a), 0.1, 1, 2);
  CHECK(abs(strain(rotated(rotated(wave, a), b), 0.1, 1, 2) - expected) < 1e-13 * abs(expected));
}

TEST_CASE("A shifted compact pulse has the modes of its strain") {
  const double expected = over_sphere([](double theta, double phi) {
    return (strain(above, -0.7, theta, phi) * conj(sphere::harmonic(3, 2, theta, phi))).real();
  });
  CHECK(std::abs(strain_mode(above, -0.7, 3, 2).real() / expected - 1) < 1e-7);
}

TEST_CASE("Compact pulses from both sides of the origin interfere in flux and energy") {
  const auto both = above + below;
  const double expected = over_sphere(
      [&](double theta, double phi) { return norm(news(both, 1.7, theta, phi)) / (16 * pi); });
  CHECK(std::abs(energy_flux(both, 1.7) / expected - 1) < 1e-7);

  double energy = 0;
  for (int i = -30; i <= 55; ++i) energy += 0.1 * energy_flux(both, 0.1 * i);
  CHECK(std::abs(radiated_energy(both) / energy - 1) < 1e-6);
  CHECK(std::abs(radiated_energy(both) / (2 * radiated_energy(wave)) - 1) > 1e-5);
}

}  // namespace placement_tests
