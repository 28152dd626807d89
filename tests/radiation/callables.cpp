// Integrals at null infinity find a user's pulse, or say that they have not.
#include <cmath>

#include <ttwave/ttwave.hpp>

#include "support/awkward.hpp"
#include "support/catch.hpp"

namespace callables_tests {
namespace {

using test::says, ttwave::energy_flux, ttwave::radiated_energy, ttwave::shifted;

template <class Profile>
auto wave(const Profile& profile) {
  return ttwave::make_wave<2, ttwave::Parity::even>(0, ttwave::Propagation::outgoing, profile);
}

auto own(double center) {
  return ttwave::make_profile(test::hermite({oracle::Family::gaussian, 1, center, 1}));
}

const double pi = std::acos(-1.0), energy = 24 * 945 * std::sqrt(pi / 2) / (16 * pi);

}  // namespace

TEST_CASE("An integral at null infinity finds the pulse of a callable that states its scale") {
  for (const double center : {0.0, 100.0, -23456.7}) {
    CAPTURE(center);
    const auto profile = own(center).with_support(-3e4, 3e4).with_scale(1);
    CHECK(std::abs(radiated_energy(wave(profile)) / energy - 1) < 1e-14 * (10 + std::abs(center)));
  }
  const auto exact = wave(ttwave::Gaussian(1, 0, 1));
  const auto ours = wave(own(0).with_scale(1));
  for (const double d : {3e3, 1e5}) {
    const double u = 0.37 * d;
    CAPTURE(d);
    CHECK(std::abs(energy_flux(shifted(ours, {d, 0, 0}), u) /
                       energy_flux(shifted(exact, {d, 0, 0}), u) -
                   1) < 1e-14 * d);
  }
  const auto mode = [](const auto& any) {
    return strain_mode(shifted(any, {0, 30, 0}), 29.5, 2, 0).real();
  };
  CHECK(std::abs(mode(ours) / mode(exact) - 1) < 1e-11);
  CHECK(energy_flux(shifted(ours, {10, 0, 0}), 100) == 0);
}

TEST_CASE("An integral at null infinity includes a second pulse far from the first") {
  const auto both = ttwave::make_profile(test::AllOrders([](int n, double x, double* f) {
    test::hermite({oracle::Family::gaussian, 1, x < 300 ? 0 : 777.7, 1})(n, x, f);
  }));
  CHECK(std::abs(radiated_energy(wave(both.with_support(-1e3, 1e3))) / energy - 2) < 1e-11);
}

TEST_CASE("An integral at null infinity finds an edge that is not stated, wherever it falls") {
  const ttwave::Bump bump(1.0, 0.0, 1.0, 5);
  const auto bare = ttwave::make_profile(test::AllOrders([bump](int n, double x, double* f) {
    for (int k = 0; k <= n; ++k) f[k] = bump(k, x);
  }));
  test::Random random(5);
  for (int i = 0; i < 100; ++i) {
    const double scale = random.uniform(0.3, 0.5), d = random.uniform(2, 4),
                 u = random.uniform(-1, 1);
    const auto mode = [&](const auto& any) {
      return strain_mode(shifted(any, {0, 0, d}), u, 2, 0);
    };
    CAPTURE(scale, d, u);
    CHECK(abs(mode(wave(bare.with_scale(scale))) - mode(wave(bump))) < 1e-10);
  }
}

TEST_CASE("Without a scale, an integral at null infinity finds the pulse or is refused") {
  CHECK(std::abs(radiated_energy(wave(own(20).with_support(-3e3, 3e3))) / energy - 1) < 1e-13);
  CHECK_THROWS_WITH(radiated_energy(wave(own(70).with_support(-3e5, 3e5))), says("with_scale"));
  CHECK_THROWS_WITH(energy_flux(shifted(wave(own(0)), {1e7, 0, 0}), 3.7e6), says("with_scale"));
  CHECK_THROWS_WITH(strain_mode(shifted(wave(own(0)), {1, 0, 0}), 100, 2, 0),
                    says("finds no pulse"));
  CHECK_THROWS_WITH(radiated_energy(wave(own(0).with_support(-1e9, 1e9).with_scale(1))),
                    says("with_support"));
}

}  // namespace callables_tests
