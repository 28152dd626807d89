// The field equations, and what composing waves must preserve.
#include <cmath>
#include <type_traits>
#include <vector>

#include <ttwave/ttwave.hpp>

#include "support/catch.hpp"
#include "support/measure.hpp"

namespace equations_tests {
namespace {

using test::size, ttwave::Parity, ttwave::Propagation;
using Any = ttwave::AnyProfile<double>;
using AnyWave = ttwave::DynamicWave<8, Any>;
using Point = ttwave::Vector3<double>;
using Tensor = ttwave::SymmetricTensor<double>;
using Rotation = ttwave::Rotation<double>;

constexpr Propagation propagations[] = {Propagation::outgoing, Propagation::ingoing,
                                        Propagation::regular};

/// Checks the linearised Einstein equations in TT gauge: no trace, no divergence, the wave
/// equation.
template <class W>
void check_einstein(const W& wave, double t, const Point& x, double tolerance = 1e-13) {
  const auto jet = wave.template jet<2>(t, x);
  double first = 0, second = 0;
  for (int a = 0; a < 4; ++a) {
    first += size(jet.d(a));
    for (int b = 0; b < 4; ++b) second += size(jet.dd(a, b));
  }
  // The local scale: no zero of h alone can make it vanish. All profiles here have lengths near 1.
  const double scale = size(jet.h()) + first / 16 + second / 256;
  CAPTURE(t, x[0], x[1], x[2]);
  REQUIRE(scale > 0);
  CHECK(std::abs(jet.h()(0, 0) + jet.h()(1, 1) + jet.h()(2, 2)) <= tolerance * scale);
  for (int i = 0; i < 3; ++i) {
    CHECK(std::abs(jet.d(1)(0, i) + jet.d(2)(1, i) + jet.d(3)(2, i)) <=
          tolerance * (first + scale));
  }
  CHECK(size(jet.dd(1, 1) + jet.dd(2, 2) + jet.dd(3, 3) - jet.dd(0, 0)) <=
        tolerance * (second + scale));
}

/// Checks that each derivative in a jet is the derivative of the jet's lower parts.
template <class W>
void check_by_differences(const W& wave, double t, const Point& x) {
  const double step = 1e-5;
  const auto jet = wave.template jet<2>(t, x);
  for (int a = 0; a < 4; ++a) {
    const auto moved = [&](double by) {
      Point y = x;
      if (a > 0) y[a - 1] += by;
      return wave.template jet<2>(a == 0 ? t + by : t, y);
    };
    const auto ahead = moved(step), behind = moved(-step);
    CAPTURE(a);
    CHECK(size(0.5 / step * (ahead.h() - behind.h()) - jet.d(a)) <= 1e-7 * size(jet.d(a)));
    for (int b = 0; b < 4; ++b) {
      CHECK(size(0.5 / step * (ahead.d(b) - behind.d(b)) - jet.dd(a, b)) <=
            1e-7 * size(jet.dd(a, b)));
    }
  }
}

Any random_profile(test::Random& random) {
  const double center = random.uniform(-1, 1), width = random.uniform(0.7, 1.5);
  switch (random.integer(0, 4)) {
    case 0:
      return ttwave::Gaussian<double>(1, center, width);
    case 1:
      return ttwave::Eppley<double>(1, center, width);
    case 2:
      return ttwave::Bump<double>(1, center, 5 * width, 24);
    case 3:
      return ttwave::Sinusoid<double>(1, 3 * width, center);
    default:
      return ttwave::Sinusoid<double>(1, 2, 0.3, center, width);
  }
}

AnyWave random_wave(test::Random& random) {
  const int l = random.integer(2, 8), m = random.integer(-l, l);
  const Parity parity = random.integer(0, 1) == 0 ? Parity::even : Parity::odd;
  const Propagation propagation = propagations[random.integer(0, 2)];
  return {l, m, parity, propagation, random_profile(random)};
}

Tensor h_of(const AnyWave& wave, double t, const Point& x) {
  return wave.jet<2>(t, x).h();
}

}  // namespace

TEST_CASE("Every mode up to l = 8 solves the linearised Einstein equations") {
  const Any pulse = ttwave::Gaussian<double>(1, 0.5, 1);
  for (int l = 2; l <= 8; ++l) {
    for (int m = -l; m <= l; ++m) {
      for (const Parity parity : {Parity::even, Parity::odd}) {
        for (const Propagation propagation : propagations) {
          const AnyWave wave(l, m, parity, propagation, pulse);
          CAPTURE(l, m, parity, propagation);
          check_einstein(wave, 0.3, {0.3, -0.7, 0.5});
          check_einstein(wave, -2.5, {1, 2, 2});
          if (m == 1) check_by_differences(wave, 0.3, {0.3, -0.7, 0.5});
        }
      }
    }
  }
}

TEST_CASE("Other profiles, sums and placed waves solve the linearised Einstein equations") {
  test::Random random(3);
  for (int trial = 0; trial < 150; ++trial) {
    const AnyWave a = random_wave(random), b = random_wave(random);
    const double t = random.uniform(-1.5, 1.5);
    const Point x = random.on_sphere(random.logarithmic(0.01, 5));
    const Rotation rotation = Rotation::about(random.on_sphere(3), random.uniform(-4, 4));
    const auto composed =
        ttwave::Placed(a + ttwave::rotated(b, rotation), random.on_sphere(1), 0.25, rotation);
    CAPTURE(trial);
    check_einstein(a, t, x);
    check_einstein(composed, t, x);
    if (trial % 15 == 0) check_by_differences(composed, t, random.on_sphere(2.5));
  }
}

TEST_CASE("A sum is the sum of its terms") {
  test::Random random(4);
  const std::vector<AnyWave> terms{random_wave(random), random_wave(random), random_wave(random)};
  const Point x{0.3, -0.7, 0.5};
  const Tensor expected = h_of(terms[0], 1, x) + h_of(terms[1], 1, x) + h_of(terms[2], 1, x);
  CHECK(size((terms[0] + terms[1] + terms[2]).jet<2>(1, x).h() - expected) <=
        1e-15 * size(expected));
  CHECK(size(ttwave::Superposition(terms).jet<2>(1, x).h() - expected) <= 1e-15 * size(expected));
  CHECK_THROWS_WITH(ttwave::Superposition<AnyWave>({}), test::says("number of waves = 0"));
}

TEST_CASE("A placed wave is shifted, delayed and rotated as its arguments say") {
  const Any pulse = ttwave::Gaussian<double>(1, 0.5, 1);
  const auto mode = [&](int m) { return AnyWave(3, m, Parity::odd, Propagation::regular, pulse); };
  const Point x{0.25, -0.75, 0.5};
  const Tensor h = h_of(mode(2), 0.5, x);
  CHECK(size(ttwave::shifted(mode(2), {1, 2, 3}).jet<2>(0.5, x + Point{1, 2, 3}).h() - h) == 0);
  CHECK(size(ttwave::delayed(mode(2), 2).jet<2>(2.5, x).h() - h) == 0);

  // cos 2 (phi - pi/4) = sin 2 phi
  const double pi = std::acos(-1.0);
  const auto turned = ttwave::rotated(mode(2), Rotation::about({0, 0, 5}, pi / 4));
  CHECK(size(turned.jet<2>(0.5, x).h() - h_of(mode(-2), 0.5, x)) <= 1e-14 * size(h));

  const Point pole = Rotation::euler(0.4, 1.1, 2) * Point{0, 0, 1};
  const Point miss =
      pole - Point{std::sin(1.1) * std::cos(0.4), std::sin(1.1) * std::sin(0.4), std::cos(1.1)};
  CHECK(dot(miss, miss) <= 1e-30);
  CHECK_THROWS_WITH(Rotation::about({0, 0, 0}, 1), test::says("length of the axis = 0"));
  CHECK_THROWS_WITH(ttwave::delayed(mode(2), HUGE_VAL), test::says("delay = inf"));
}

TEST_CASE("A rotating wave is the real part of the complex one, and turns rigidly") {
  const ttwave::Sinusoid<double> carrier(1, 1.5, 0.2);
  for (int m = -3; m <= 3; ++m) {
    const auto wave =
        ttwave::make_rotating_wave<3, Parity::even>(m, Propagation::outgoing, carrier);
    const auto A = [](const auto& profile) {
      return ttwave::make_radial_functions<3, Parity::even>(Propagation::outgoing, profile)(0.3, 2)
          .A;
    };
    const ttwave::Complex<double> radial(A(carrier.cosine()), A(carrier));
    const double expected = (radial * ttwave::SpinWeightedHarmonic<0, 3>(m)(1, 0.5)).real();
    const auto h = wave.spherical(0.3, 2, 1, 0.5);
    CAPTURE(m);
    CHECK(std::abs(h(0, 0) - expected) <= 1e-14 * abs(radial));
    if (m != 0) CHECK(size(wave.spherical(1.3, 2, 1, 0.5 + 1.5 / m) - h) <= 1e-14 * size(h));
  }
}

TEST_CASE("A wave of run-time degree refuses a bad mode") {
  const Any pulse = ttwave::Gaussian<double>(1, 0, 1);
  const auto make = [&](int l, int m) {
    return ttwave::make_dynamic_wave<8>(l, m, Parity::even, Propagation::regular, pulse);
  };
  CHECK_THROWS_WITH(make(1, 0), test::says("l = 1, but it must be between 2 and 8"));
  CHECK_THROWS_WITH(make(9, 0), test::says("l = 9"));
  CHECK_THROWS_WITH(make(3, 4), test::says("m = 4, but it must be between -3 and 3"));
  static_assert(std::is_trivially_copyable_v<ttwave::Placed<ttwave::Sum<AnyWave, AnyWave>>>);
}

}  // namespace equations_tests
