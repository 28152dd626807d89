// What must hold under any flags. This file is built with several, fast-math among them, so it
// finds NaN by its bits.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <limits>
#include <vector>

#include <ttwave/grid.hpp>

#include "grid/fields.hpp"
#include "support/catch.hpp"
#include "support/measure.hpp"

namespace {

using test::Cloud, test::Field, test::says, test::size, ttwave::Parity, ttwave::Propagation;
using Wide = long double;

constexpr Propagation propagations[] = {Propagation::regular, Propagation::outgoing,
                                        Propagation::ingoing};

template <class Real>
auto gaussian_wave(Propagation propagation, Real amplitude = 1) {
  return ttwave::make_wave<2, Parity::even>(1, propagation,
                                            ttwave::Gaussian<Real>(amplitude, 0.5, 1));
}

template <class Real>
auto any_wave(int family, Propagation propagation) {
  using Any = ttwave::AnyProfile<Real>;
  const Any profiles[] = {ttwave::Eppley<Real>(1, 0.5, 1), ttwave::Bump<Real>(1, 0.5, 3, 12),
                          ttwave::Sinusoid<Real>(1, 2), ttwave::Sinusoid<Real>(1, 2, 0.25, 0.5, 1)};
  return ttwave::make_wave<3, Parity::odd>(-2, propagation, profiles[family]);
}

template <class Real>
bool same_bits(const ttwave::SymmetricTensor<Real>& a, const ttwave::SymmetricTensor<Real>& b) {
  return std::memcmp(a.component, b.component, sizeof a.component) == 0;
}

/// Whether the exponent and the leading digit are all ones, as in the NaN that arithmetic gives.
template <class Real>
bool is_marked(Real value) {
  const volatile auto hidden = static_cast<double>(value);
  const double copy = hidden;
  std::uint64_t word = 0;
  std::memcpy(&word, &copy, sizeof word);
  return (word >> 51U & 0xfffU) == 0xfffU;
}

/// From beside the origin to far beyond the pulse, against the pointwise call in more digits.
template <class W, class Exact>
void check_along_a_ray(const W& wave, const Exact& exact) {
  using Real = typename W::value_type;
  constexpr std::size_t n = 400;
  Cloud<Real> ray(0, 1, 1);
  for (std::size_t i = 0; i < n; ++i)
    ray.add((0.05 + 0.17 * static_cast<double>(i)) * ttwave::Vector3<double>{0.6, 0.48, 0.64});
  // What is left of a pulse whose exponential is the smallest number.
  const double underflow =
      static_cast<double>(std::numeric_limits<Real>::min()) * (sizeof(Real) == 4 ? 1e8 : 1e11);
  for (const Real t : {Real(-0.5), Real(1), Real(-6), Real(36)}) {
    Field<Real> h(n), dt_h(n);
    ttwave::fill(wave, t, ray.points(), h.arrays(), dt_h.arrays());
    for (std::size_t i = 0; i < n; ++i) {
      const auto jet = exact.template jet<1, 0>(t, {ray.x[i], ray.y[i], ray.z[i]});
      const double r = 0.17 * static_cast<double>(i) + std::abs(static_cast<double>(t));
      const double allowed =
          test::tolerance<Real>(2, r) * (size(jet.h()) + size(jet.dt())) + underflow;
      CAPTURE(sizeof(Real), wave.propagation(), t, i);
      for (const auto& found : {h[i], wave.template jet<1, 0>(t, ray[i]).h()}) {
        ttwave::SymmetricTensor<Wide> error = jet.h();
        for (int c = 0; c < 6; ++c) error[c] -= found[c];
        REQUIRE((!is_marked(found[0]) && size(error) <= allowed));
      }
    }
  }
}

/// In a shuffled cloud most batches mix the zones, and a point alone fills its batch.
template <class W>
void check_independence(const W& wave) {
  using Real = typename W::value_type;
  constexpr std::size_t n = 300;
  Cloud<Real> cloud(0, 1, 1);
  test::Random random(3);
  for (std::size_t i = 0; i < n; ++i)
    cloud.add(random.on_sphere(random.uniform(0, i % 5 == 0 ? 2 : 45)));
  for (const Real t : {Real(1), Real(-6), Real(30)}) {
    Field<Real> h(n), dt_h(n), alone(1), dt_alone(1);
    ttwave::fill(wave, t, cloud.points(), h.arrays(), dt_h.arrays());
    for (std::size_t i = 0; i < n; ++i) {
      const ttwave::Points<Real> point{1, &cloud.x[i], &cloud.y[i], &cloud.z[i]};
      ttwave::fill(wave, t, point, alone.arrays(), dt_alone.arrays());
      CAPTURE(sizeof(Real), wave.propagation(), t, i);
      REQUIRE((same_bits(h[i], alone[0]) && same_bits(dt_h[i], dt_alone[0])));
    }
  }
}

template <class Real>
void check_phasor() {
  using Batch = ttwave::detail::BatchOf<Real>;
  test::Random random(7);
  Wide worst = 0;
  for (int i = 0; i < 20000; ++i) {
    const auto x = static_cast<Real>(random.logarithmic(1e-2, 1e10) * (i % 2 == 0 ? 1 : -1));
    const auto z = ttwave::detail::phasor(typename Batch::type(x));
    Real cosine[Batch::width], sine[Batch::width];
    Batch::store(cosine, z.real());
    Batch::store(sine, z.imag());
    // Fast-math may use the x87's sine, whose reduction has too few digits for a large argument.
    const Wide two_pi_high = 0x1.921fb54p2L, two_pi_low = 3.96837431872216176656e-9L;
    const volatile Wide turns = std::round(x / (two_pi_high + two_pi_low)),
                        rough = x - turns * two_pi_high;
    const Wide y = rough - turns * two_pi_low;
    worst = std::max({worst, std::abs(cosine[0] - std::cos(y)), std::abs(sine[0] - std::sin(y))});
  }
  CHECK(worst <= std::numeric_limits<Real>::epsilon());
}

}  // namespace

TEST_CASE("fill and the pointwise call are right from the origin to where the pulse underflows") {
  for (const Propagation p : propagations) {
    check_along_a_ray(gaussian_wave<double>(p), gaussian_wave<Wide>(p));
    check_along_a_ray(gaussian_wave<float>(p), gaussian_wave<Wide>(p));
    for (int family = 0; family < 4; ++family) {
      CAPTURE(family);
      check_along_a_ray(any_wave<double>(family, p), any_wave<Wide>(family, p));
    }
  }
}

TEST_CASE("A callable is right in the near zone, and NaN at a one-way wave's origin") {
  const auto own = [](int k, double x) { return ttwave::Gaussian<double>(1, 0.5, 1)(k, x); };
  const Cloud<double> cloud(30, 1e-3, 3);
  for (const Propagation p : propagations) {
    const auto wave = ttwave::make_wave<2, Parity::even>(1, p, own);
    for (std::size_t i = 0; i < 30; ++i) {
      const auto jet = gaussian_wave<Wide>(p).jet<1, 0>(1, {cloud.x[i], cloud.y[i], cloud.z[i]});
      const double found = wave.cartesian(1, cloud[i])[1];
      CAPTURE(p, i);
      CHECK((!is_marked(found) &&
             std::abs(found - jet.h()[1]) <= 1e-13 * (size(jet.h()) + size(jet.dt()))));
    }
    CHECK(is_marked(wave.cartesian(1, {0, 0, 0})[1]) == (p != Propagation::regular));
  }
}

TEST_CASE("A point has the same bits whichever points are evaluated with it") {
  for (const Propagation p : propagations) {
    check_independence(gaussian_wave<double>(p));
    check_independence(gaussian_wave<float>(p));
    for (int family = 0; family < 4; ++family) check_independence(any_wave<double>(family, p));
  }
}

TEST_CASE("The vector sine and cosine are good to epsilon") {
  check_phasor<float>();
  check_phasor<double>();
}

TEST_CASE("A sinusoid keeps its digits at a late time") {
  const auto k = 0.7, x = 1e6 / 3, center = 0.1;
  const Wide phase = k * (Wide{x} - center), u = (Wide{x} - center) / 1e7;
  const Wide expected = std::sin(phase) * std::exp(-u * u);
  CHECK(std::abs(ttwave::Sinusoid<double>(1, k, 0, center, 1e7)(0, x) - expected) <= 1e-13);
}

TEST_CASE("Set-up refuses NaN and infinity") {
  const auto wave = gaussian_wave<double>(Propagation::regular);
  Field<double> h(1);
  for (const char* text : {"nan", "inf", "-inf"}) {
    const double bad = std::strtod(text, nullptr);
    const auto names_it = says(std::string("= ") + text);
    CHECK_THROWS_WITH(ttwave::Gaussian<double>(bad, 0, 1), names_it);
    CHECK_THROWS_WITH(ttwave::Gaussian<float>(1, 0, std::strtof(text, nullptr)), names_it);
    CHECK_THROWS_WITH(ttwave::Gaussian<Wide>(1, std::strtold(text, nullptr), 1), names_it);
    CHECK_THROWS_WITH(ttwave::Sinusoid<double>(1, bad), names_it);
    CHECK_THROWS_WITH(ttwave::delayed(wave, bad), names_it);
    CHECK_THROWS_WITH(ttwave::Rotation<double>::about({0, 0, 1}, bad), names_it);
    const ttwave::Points<double> point{1, &bad, &bad, &bad};
    CHECK_THROWS_WITH(ttwave::fill(wave, bad, point, h.arrays(), h.arrays()), names_it);
  }
  const auto own = ttwave::make_profile([](int, double) { return 0.0; });
  CHECK_THROWS_WITH(own.with_support(std::strtod("nan", nullptr), 1), says("nan"));
  CHECK_THROWS_WITH(own.with_scale(std::strtod("nan", nullptr)), says("nan"));
}

TEST_CASE("NaN marks what has no value") {
  const auto outgoing = gaussian_wave<double>(Propagation::outgoing);
  const double x[] = {0, std::strtod("inf", nullptr), std::strtod("nan", nullptr)}, zero[3] = {};
  Field<double> h(3), dt_h(3);
  ttwave::fill(outgoing, 1, ttwave::Points<double>{3, x, zero, zero}, h.arrays(), dt_h.arrays());
  for (int c = 0; c < 6; ++c) {
    CAPTURE(c);
    for (std::size_t i = 0; i < 3; ++i) CHECK(is_marked(h[i][c]));
    CHECK(is_marked(outgoing.jet<1, 0>(1, {0, 0, 0}).h()[c]));
  }
  CHECK(is_marked(outgoing.spherical(1, -1, 1, 1)(0, 1)));
  CHECK(is_marked(ttwave::rwz_scalar(outgoing, 1, 0)));
  CHECK(is_marked(outgoing.profile()(-1, 0)));
}

TEST_CASE("The nonlinear quantities are right on a grid, and NaN for an indefinite metric") {
  using ttwave::ConformalFactor;
  const Cloud<double> cloud(8, 0.3, 1);
  for (const double amplitude : {1e-5, 4e-3, 0.1, 10.0}) {
    const auto wave = gaussian_wave(Propagation::regular, amplitude);
    double phi[8] = {}, gamma_xy[8] = {};
    ttwave::for_each_jet<1>(wave, 1, cloud.points(), [&](const auto& jet, const auto& here) {
      const auto bssn = ttwave::conformal_variables<ConformalFactor::phi>(jet);
      here.store(phi, bssn.conformal_factor);
      here.store(gamma_xy, bssn.gamma_tilde(0, 1));
    });
    for (std::size_t i = 0; i < 8; ++i) {
      const auto g = gaussian_wave<Wide>(Propagation::regular, amplitude)
                         .jet<1, 0>(1, {cloud.x[i], cloud.y[i], cloud.z[i]})
                         .h();
      const Wide a = 1 + g[0], b = 1 + g[3], c = 1 + g[5], minor = a * b - g[1] * g[1];
      const Wide det = c * minor - a * g[4] * g[4] - b * g[2] * g[2] + 2 * g[1] * g[2] * g[4];
      const bool definite = a > 0 && minor > 0 && det > 0;
      CAPTURE(amplitude, i);
      CHECK(is_marked(phi[i]) == !definite);
      CHECK(is_marked(ttwave::adm_variables(wave, 1, cloud[i]).gamma[0]) == !definite);
      if (!definite) continue;
      CHECK(std::abs(phi[i] - std::log(det) / 12) <= 1e-13 * size(g) * size(g) + 1e-18);
      CHECK(std::abs(gamma_xy[i] - g[1] / std::cbrt(det)) <= 1e-13 * size(g));
    }
  }
}

TEST_CASE("A snapshot is right within its radii, and NaN outside") {
  const auto now = ttwave::snapshot<0, 0>(gaussian_wave<double>(Propagation::regular), 1, 4);
  const auto exact = gaussian_wave<Wide>(Propagation::regular);
  Cloud<double> cloud(40, 0.01, 3.9);
  for (const char* x : {"4.1", "1e200", "inf", "nan"}) cloud.add({std::strtod(x, nullptr), 0, 0});
  Field<double> h(44);
  ttwave::fill(now, cloud.points(), h.arrays());
  for (std::size_t i = 0; i < 44; ++i) {
    CAPTURE(i);
    for (const auto& found : {h[i], now.jet(cloud[i]).h()}) {
      REQUIRE(is_marked(found[1]) == (i >= 40));
      if (i >= 40) continue;
      const auto jet = exact.jet<1, 0>(1, {cloud.x[i], cloud.y[i], cloud.z[i]});
      CHECK(std::abs(found[1] - jet.h()[1]) <=
            3 * test::tolerance(2, 4) * (size(jet.h()) + size(jet.dt())));
    }
  }
}
