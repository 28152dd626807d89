// What a wave promises its caller.
#include <algorithm>
#include <climits>
#include <cmath>
#include <type_traits>

#include <ttwave/ttwave.hpp>

#include "support/catch.hpp"
#include "support/measure.hpp"

namespace interface_tests {
namespace {

using test::says, test::size, ttwave::make_wave, ttwave::Parity, ttwave::Propagation;
const auto pulse = [] { return ttwave::Gaussian<double>(0.75, 0.5, 1.25); };

static_assert(std::is_trivially_copyable_v<ttwave::Wave<4, Parity::odd, ttwave::Gaussian<float>>>);

template <int l, Parity parity>
void check_spherical() {
  test::Random random(l);
  for (int m = -l; m <= l; ++m) {
    const auto wave =
        make_wave<l, parity>(m, m % 2 == 0 ? Propagation::regular : Propagation::outgoing, pulse());
    // A placed wave gets its spherical components by rotating the Cartesian ones.
    const auto through_cartesian = ttwave::delayed(wave, 0);
    for (const double theta : {0.0, 1e-10, 1.0, 3.141592653589793, -1.58, 4.0}) {
      const double r = random.logarithmic(0.01, 5), phi = random.uniform(-1, 100);
      const double scale =
          size(wave.spherical(0.3, r, 0.8, 0.3)) + size(wave.spherical(0.3, r, 1.5, 1));
      CAPTURE(l, m, r, theta, phi);
      CHECK(size(wave.spherical(0.3, r, theta, phi) -
                 through_cartesian.spherical(0.3, r, theta, phi)) <= 1e-13 * scale);
      CHECK(size(wave.dt_spherical(0.3, r, theta, phi) -
                 through_cartesian.dt_spherical(0.3, r, theta, phi)) <= 1e-12 * scale);
    }
  }
}

/// The highest order that evaluating h asks of a callable, over radii from 0 to the wave zone.
template <Parity parity>
int highest_asked(Propagation propagation) {
  int highest = 0;
  const auto wave = make_wave<4, parity>(1, propagation, [&](int k, double x) {
    highest = std::max(highest, k);
    return pulse()(k, x);
  });
  for (const double r : {0.0, 1e-3, 0.5, 2.0, 50.0}) {
    wave.cartesian(2, {r, 0, 0});
    wave.spherical(2, r, 1, 1);
  }
  return highest;
}

}  // namespace

TEST_CASE("Spherical components by the paper's route are the Cartesian ones, rotated") {
  check_spherical<2, Parity::even>();
  check_spherical<3, Parity::odd>();
  check_spherical<6, Parity::even>();
}

TEST_CASE("The coordinate basis and the full metric follow eq. (4)") {
  const auto wave = make_wave<2, Parity::even>(1, Propagation::regular, pulse());
  const double r = 1.5, theta = 0.8, across = r * std::sin(theta);
  const auto h = wave.spherical(0.3, r, theta, 2);
  const ttwave::SymmetricTensor<double, ttwave::Frame::spherical_coordinate> flat{
      {1, 0, 0, r * r, 0, across * across}},
      expected{{h(0, 0), h(0, 1) * r, h(0, 2) * across, h(1, 1) * r * r, h(1, 2) * r * across,
                h(2, 2) * across * across}};
  CHECK(size(wave.spherical_coordinate(0.3, r, theta, 2) - expected) <= 1e-15 * size(expected));
  CHECK(size(wave.spherical_metric(0.3, r, theta, 2) - flat - expected) <=
        1e-15 * size(flat + expected));
  CHECK(wave.dt_spherical_coordinate(0.3, r, theta, 2)(1, 0) ==
        wave.dt_spherical(0.3, r, theta, 2)(0, 1) * r);
  const ttwave::SymmetricTensor<double> delta{{1, 0, 0, 1, 0, 1}};
  CHECK(size(wave.metric(0.3, {1, 0, 1}) - (delta + wave.cartesian(0.3, {1, 0, 1}))) == 0);
}

TEST_CASE("A callable is asked for no more than is documented") {
  CHECK(highest_asked<Parity::even>(Propagation::outgoing) == 4 + 2);
  CHECK(highest_asked<Parity::odd>(Propagation::ingoing) == 4 + 1);
  CHECK(highest_asked<Parity::even>(Propagation::regular) == 2 * 4 + 1);
  CHECK(highest_asked<Parity::odd>(Propagation::regular) == 2 * 4 + 1);
}

TEST_CASE("A callable may give all derivatives at once, and is not called outside its support") {
  const ttwave::Bump<double> bump(1, 0.25, 1, 8);
  const auto all = ttwave::make_profile([&](int n, double x, double* f) {
    REQUIRE(std::abs(x - 0.25) <= 1);
    for (int k = 0; k <= n; ++k) f[k] = bump(k, x);
  });
  const auto own =
      make_wave<2, Parity::even>(1, Propagation::regular, all.with_support(-0.75, 1.25));
  const auto built_in = make_wave<2, Parity::even>(1, Propagation::regular, bump);
  for (const double r : {0.0, 0.01, 0.3, 1.0}) {
    const auto h = built_in.cartesian(0.5, {0, r, 0});
    CHECK(size(own.cartesian(0.5, {0, r, 0}) - h) <= 1e-13 * size(h));
  }
  CHECK(size(own.cartesian(0.5, {0, 3, 0})) == 0);
}

TEST_CASE("A profile that lacks a derivative is refused") {
  const auto own =
      ttwave::make_profile([](int k, double x) { return pulse()(k, x); }).with_highest_order(4);
  CHECK_THROWS_WITH(
      (make_wave<2, Parity::even>(0, Propagation::regular, own)),
      says("highest order = 4, but it must be at least 5 for a regular even wave with l = 2"));
  const auto wave = make_wave<2, Parity::even>(0, Propagation::outgoing, own);
  CHECK(size(wave.cartesian(0, {1, 1, 1})) > 0);
  CHECK_THROWS_WITH(wave.dt_cartesian(0, {1, 1, 1}), says("at least 5 for derivatives of order 1"));
  CHECK_THROWS_WITH(
      (make_wave<2, Parity::even>(0, Propagation::outgoing, ttwave::Bump<double>(1, 0, 1, 3))),
      says("exponent = 3, but it must be at least 4"));
}

TEST_CASE("Bad parameters are refused at set-up") {
  const auto make = [](int m, const ttwave::Gaussian<double>& profile) {
    return make_wave<3, Parity::odd>(m, Propagation::regular, profile);
  };
  CHECK_THROWS_WITH(make(-4, pulse()), says("m = -4, but it must be between -3 and 3"));
  CHECK_THROWS_AS(make(INT_MIN, pulse()), std::invalid_argument);
  CHECK_THROWS_WITH(make(0, {1, 0, 1e-100}), says("outside the range of the number type"));
  CHECK_THROWS_WITH(make(0, {1, 0, 1e100}), says("outside the range of the number type"));
}

TEST_CASE("Where a wave has no value it is NaN in every component") {
  const auto all_nan = [](const auto& h) {
    return std::all_of(h.component, h.component + 6, [](double c) { return std::isnan(c); });
  };
  const auto even = make_wave<2, Parity::even>(0, Propagation::outgoing, pulse());
  const auto odd = make_wave<3, Parity::odd>(1, Propagation::ingoing, pulse());
  const auto regular = make_wave<2, Parity::even>(0, Propagation::regular, pulse());
  for (const double r : {0.0, 1e-300}) {
    CHECK(all_nan(even.cartesian(0.3, {r, 0, 0})));
    CHECK(all_nan(odd.cartesian(100, {r, 0, 0})));
    CHECK(all_nan(odd.spherical(0.3, r, 1, 1)));
  }
  CHECK(all_nan(regular.spherical(0.3, -1, 1, 1)));
  CHECK(all_nan(regular.spherical(0.3, 1, 1, NAN)));
  CHECK(all_nan(odd.spherical(0.3, 1, NAN, 1)));
  CHECK(all_nan(ttwave::delayed(regular, 1).spherical(0.3, -1, 1, 1)));
  CHECK(all_nan(regular.cartesian(0.3, {NAN, 0, 0})));
  for (const double r : {0.0, 0.5, 5.0}) CHECK(all_nan(regular.cartesian(NAN, {r, 0, 0})));
}

TEST_CASE("Nothing special happens at t = 0, at a tiny radius or at a tiny amplitude") {
  const auto wave = make_wave<3, Parity::odd>(2, Propagation::regular, pulse());
  const auto l2 = make_wave<2, Parity::even>(2, Propagation::regular, pulse());
  for (const double r : {0.0, 0.05, 3.0}) {
    CHECK(size(l2.cartesian(0, {r, r, 0}) - l2.cartesian(1e-300, {r, r, 0})) == 0);
    const auto h = l2.cartesian(0.3, {r, r, 0});
    const auto faint = make_wave<2, Parity::even>(2, Propagation::regular, 1e-20 * pulse());
    CHECK(size(1e20 * faint.cartesian(0.3, {r, r, 0}) - h) <= 2e-15 * size(h));
  }
  // h falls like r^2 here.
  const auto h = wave.cartesian(0.3, {1e-10, 2e-10, 3e-10});
  CHECK(size(1e260 * wave.cartesian(0.3, {1e-140, 2e-140, 3e-140}) - h) <= 1e-14 * size(h));
  CHECK(size(l2.cartesian(0.3, {-0.0, -0.0, -2}) - l2.cartesian(0.3, {0, 0, -2})) == 0);
}

TEST_CASE("A wave of run-time l has the radial functions of that fixed l") {
  using ttwave::Parity, ttwave::Propagation;
  const ttwave::Gaussian bell(1.0, 0.5, 1.0);
  const auto wave = ttwave::make_dynamic_wave<8>(5, 1, Parity::odd, Propagation::regular, bell);
  const auto fixed = ttwave::make_radial_functions<5, Parity::odd>(Propagation::regular, bell);
  for (const double r : {0.1, 4.0}) {
    CHECK(wave.radial<Parity::odd>(1, r).K == fixed(1, r).K);
    CHECK(wave.radial<Parity::odd, 1>(1, r).L == fixed.dt(1, r).L);
  }
  CHECK_THROWS_WITH(wave.radial<Parity::even>(1, 1), test::says("parity is odd"));
}

}  // namespace interface_tests
