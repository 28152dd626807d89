// The modes of Psi4 on a sphere, against projections with textbook harmonics.
#include <cmath>

#include <ttwave/ttwave.hpp>

#include "sphere.hpp"
#include "support/catch.hpp"

namespace finite_radius_tests {
namespace {

using namespace ttwave;

AnyWave<3> wave_of(const char* text) {
  return AnyWave<3>(Parameters<double>::from_text(text));
}

/// The largest error of the modes up to l = 4, over the largest mode.
template <class W>
double error_of_modes(const W& wave, double t, double r, int nodes) {
  Complex<double> projected[25];
  sphere::for_each_node(nodes, [&](double theta, double phi, double weight) {
    const Vector3<double> x{r * std::sin(theta) * std::cos(phi),
                            r * std::sin(theta) * std::sin(phi), r * std::cos(theta)};
    const Complex<double> psi4 = weyl_scalars(wave.template jet<2>(t, x), x)[4];
    for (int l = 2; l <= 4; ++l) {
      for (int m = -l; m <= l; ++m) {
        projected[l * l + l + m] += weight * psi4 * conj(sphere::harmonic(l, m, theta, phi));
      }
    }
  });
  double error = 0, size = 0;
  for (int l = 2; l <= 4; ++l) {
    for (int m = -l; m <= l; ++m) {
      const Complex<double> expected = projected[l * l + l + m];
      error += abs(psi4_mode(wave, t, r, l, m) - expected);
      size = std::max(size, abs(expected));
    }
  }
  return error / size;
}

}  // namespace

TEST_CASE("The modes of a centered wave are those of its Psi4") {
  for (const char* text :
       {"m = 0", "m = 2; propagation = ingoing; center = 2", "m = -1; parity = odd; delay = 0.4",
        "l = 3; m = -3; propagation = outgoing; rotation = 0.3, 1.1, -2",
        "l = 3; m = 0; parity = odd; profile = sinusoid; rotation = 1, 2, 3"}) {
    INFO(text);
    CHECK(error_of_modes(wave_of(text), 0.9, 1.3, 9) < 1e-13);
  }
  CHECK(error_of_modes(wave_of("m = 2"), 0.9, 1e-6, 9) < 1e-13);
}

TEST_CASE("The modes of shifted waves and sums are those of their Psi4") {
  const auto sum = wave_of("m = 1; offset = 0.3, -0.2, 0.4; rotation = 1, 2, 3; delay = 0.2") +
                   wave_of("l = 3; m = -2; parity = odd");
  CHECK(error_of_modes(sum, 1.1, 1.5, 32) < 1e-12);
  const auto outside =
      wave_of("l = 3; m = 1; parity = odd; propagation = ingoing; offset = 0,4,-3");
  CHECK(error_of_modes(outside, -4.5, 0.6, 32) < 1e-12);
}

TEST_CASE("Psi4 of a compact pulse is integrated up to its jumps") {
  // Along the axis the integrand does not depend on phi, so Simpson's rule can be cut at the jump.
  const auto wave = wave_of("profile = bump; exponent = 6; propagation = outgoing; offset = 0,0,1");
  const double r = 4, t = 2.5, end = std::acos((r * r + 1 - (t + 1) * (t + 1)) / (2 * r)) - 1e-13;
  constexpr int n = 1000;
  double sum = 0;
  for (int i = 1; i <= n; ++i) {
    const double theta = end * i / n;
    const Vector3<double> x{r * std::sin(theta), 0, r * std::cos(theta)};
    sum += (i == n ? 1 : 2 + 2 * (i % 2)) * weyl_scalars(wave.jet<2>(t, x), x)[4].real() *
           sphere::harmonic(3, 0, theta, 0).real() * std::sin(theta);
  }
  CHECK(std::abs(psi4_mode(wave, t, r, 3, 0).real() / (2 * sphere::pi * sum * end / (3 * n)) - 1) <
        1e-9);
  CHECK(abs(psi4_mode(wave, 2 + 1e-10, r, 3, 0)) < 1e-9);  // the pulse grazes the sphere
  CHECK(abs(psi4_mode(wave, 1, r, 3, 0)) == 0);
}

TEST_CASE("Far out, r times a mode of Psi4 on a sphere is the mode at null infinity") {
  const auto wave = wave_of("l = 3; m = 2; width = 0.3; offset = 1, 2, -1; rotation = 3, 2, 1");
  Complex<double> limit;
  sphere::for_each_radius([&](double r, double weight) {
    limit += weight * r * psi4_mode(wave, r + 0.5, r, 4, -1, Psi4Sign::plus_ddot_h);
  });
  const Complex<double> expected = r_psi4_mode(wave, 0.5, 4, -1, Psi4Sign::plus_ddot_h);
  CHECK(abs(limit - expected) < 1e-7 * abs(expected));
}

TEST_CASE("psi4_mode refuses arguments for which it has no value") {
  const auto wave = wave_of("propagation = outgoing; offset = 0, 0, 2");
  CHECK_THROWS_WITH(psi4_mode(wave, 1, 2, 2, 0), test::says("r = 2") && test::says("center"));
  CHECK_THROWS_WITH(psi4_mode(wave, 1, 0, 2, 0), test::says("r = 0"));
  CHECK_THROWS_WITH(psi4_mode(wave, 1, 3, 2, 3), test::says("m = 3"));
  CHECK_THROWS_WITH(psi4_mode(wave, NAN, 3, 2, 0), test::says("t = nan"));
}

}  // namespace finite_radius_tests
