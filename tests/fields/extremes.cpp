// The quantities at the origin and on the axis, at large amplitudes, with profiles that lack
// derivatives, and in float.
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include <ttwave/ttwave.hpp>

#include "fields/quantities.hpp"
#include "support/catch.hpp"

namespace test::extremes_tests {

template <class W>
void check_quiet(const W& wave, double t, const Point& x, bool positive_definite) {
  INFO("at " << t << ", " << x[0] << ", " << x[1] << ", " << x[2]);
  std::vector<Quantity<double>> found;
  CHECK_FALSE(would_trap([&] { found = Quantities<double>(wave, t, x); }));
  check_defined(found, positive_definite);
}

/// A wave whose jet holds one tensor throughout. It notes which jet was asked for.
struct Stub {
  using value_type = double;
  ttwave::SymmetricTensor<double> h;
  mutable std::string asked{};

  template <int order, int space = order>
  ttwave::Jet<double, order, space> jet(double /*t*/, const Point& /*x*/) const {
    asked += "<" + std::to_string(order) + ", " + std::to_string(space) + ">";
    ttwave::Jet<double, order, space> result;
    for (auto* part = parts_of(result, 0); part != parts_of(result, order + 1); ++part) *part = h;
    return result;
  }
};

TEST_CASE("every quantity is finite at the origin, on the axis and far away, and traps nothing") {
  const double width = GENERATE(1e-3, 1.0, 1e3), t = GENERATE(0.0, 0.625) * width;
  INFO("width " << width);
  const auto wave = gaussian_wave<2, Parity::even>(1, Propagation::regular,
                                                   1e-3 * std::pow(width, 5), width / 4, width);
  for (const double r : {0.0, 1e-300, 1e-8, 0.05, 2 * width, 1e100}) {
    for (const Point& x : {Point{0, 0, r}, Point{-0.0, -0.0, -r}, Point{r, -r, r}}) {
      check_quiet(wave, t, x, true);
    }
  }
}

TEST_CASE("on the axis the tetrad is that of phi = 0, whatever the signs of the zeros") {
  const auto wave =
      gaussian_wave<3, Parity::odd>(GENERATE(-2, -1, 0, 1, 2), Propagation::regular, 1, 0.25, 1);
  for (const double z : {2.0, -2.0}) {
    const auto on = ttwave::weyl_scalars(wave, 0.5, {-0.0, -0.0, z});
    const auto beside = ttwave::weyl_scalars(wave, 0.5, {1e-12, 0, z});
    Worst size, error;
    for (int k = 0; k < 5; ++k) {
      size.add(abs(beside[k]));
      error.add(abs(on[k] - beside[k]));
    }
    CHECK(error() < 1e-10 * size());
  }
}

TEST_CASE("a metric that is not positive definite gives NaN, and traps nothing") {
  const Point x{1, 2, 2};
  check_quiet(Stub{{{-0.99, 0, 0, -0.99, 0, 1.98}}}, 0, x, true);
  check_quiet(Stub{{{-1, 0, 0, 0.5, 0, 0.5}}}, 0, x, false);       // singular
  check_quiet(Stub{{{0, 1.25, 0, 0, 0, 0}}}, 0, x, false);         // det < 0
  check_quiet(Stub{{{-1.25, 0, 0, -1.5, 0, 2.75}}}, 0, x, false);  // det > 0
  check_quiet(Stub{{{0, 1.5, 1.5, 0, 1.5, 0}}}, 0, x, false);  // det = 1, and a positive diagonal
  for (const double amplitude : {10.0, 1e100, 1e250}) {
    check_quiet(gaussian_wave<2, Parity::even>(1, Propagation::regular, amplitude, 0.25, 1), 1.5, x,
                false);
  }
}

TEST_CASE("a one-way wave at the origin gives NaN, and traps nothing") {
  const auto wave = gaussian_wave<2, Parity::even>(1, Propagation::outgoing, 1e-3, 0.25, 1);
  std::vector<Quantity<double>> found;
  CHECK_FALSE(would_trap([&] { found = Quantities<double>(wave, 0.5, {0, 0, 0}); }));
  for (const Quantity<double>& quantity : found) {
    INFO(quantity.name);
    CHECK(std::isnan(quantity.values[0]) == (quantity.kind != Kind::constant));
  }
}

TEST_CASE("each quantity asks for the lowest jet that it needs") {
  const Stub wave{};
  const Point x{1, 2, 2};
  const auto asked = [&](const auto& /*result*/) { return std::exchange(wave.asked, ""); };
  CHECK(asked(ttwave::adm_variables(wave, 0, x)) == "<1, 0>");
  CHECK(asked(ttwave::conformal_variables(wave, 0, x)) == "<1, 1>");
  CHECK(asked(ttwave::conformal_minus_flat(wave, 0, x)) == "<1, 1>");
  CHECK(asked(ttwave::harmonic_variables(wave, 0, x)) == "<1, 1>");
  CHECK(asked(ttwave::electric_weyl(wave, 0, x)) == "<2, 0>");
  CHECK(asked(ttwave::adm_derivatives(wave, 0, x)) == "<2, 1>");
  CHECK(asked(ttwave::momentum_constraint(wave, 0, x)) == "<2, 1>");
  CHECK(asked(ttwave::magnetic_weyl(wave, 0, x)) == "<2, 1>");
  CHECK(asked(ttwave::riemann(wave, 0, x)) == "<2, 1>");
  CHECK(asked(ttwave::weyl_scalars(wave, 0, x)) == "<2, 1>");
  CHECK(asked(ttwave::hamiltonian_constraint(wave, 0, x)) == "<2, 2>");
  CHECK(asked(ttwave::free_data(wave, 0, x)) == "<2, 2>");
}

TEST_CASE("a quantity is the same from a wave as from its full jet") {
  const auto wave = gaussian_wave<2, Parity::even>(1, Propagation::regular, 0.01, 0.25, 1);
  const Point x{0.3, -0.7, 0.5};
  check_agreement(Quantities<double>(wave, 0.5, x), Quantities<double>(wave.jet<2>(0.5, x), x),
                  1e-13);
}

TEST_CASE("a profile that lacks the derivatives for a quantity is refused") {
  const Point x{1, 2, 2};
  const auto bump = [](int exponent) {
    return ttwave::make_wave<2, Parity::even>(0, Propagation::outgoing,
                                              ttwave::Bump<double>{1e-6, 3, 1, exponent});
  };
  CHECK(std::isfinite(ttwave::adm_variables(bump(5), 0.25, x).trace_K));
  CHECK_THROWS_WITH(ttwave::weyl_scalars(bump(5), 0.25, x),
                    says("exponent = 5, but it must be at least 6"));
  CHECK(std::isfinite(abs(ttwave::weyl_scalars(bump(6), 0.25, x)[4])));

  const auto growth = ttwave::make_profile([](int /*k*/, double u) { return 1e-6 * std::exp(u); });
  const auto stated = [&](int order) {
    return ttwave::make_wave<2, Parity::odd>(0, Propagation::ingoing,
                                             growth.with_highest_order(order));
  };
  CHECK_THROWS_WITH(ttwave::adm_variables(stated(3), 0.25, x),
                    says("highest order = 3, but it must be at least 4"));
  CHECK(std::isfinite(ttwave::adm_variables(stated(4), 0.25, x).trace_K));
}

TEST_CASE("every quantity in float agrees with that in double") {
  const float amplitude = GENERATE(1e-12F, 1e-3F, 0.03125F);
  const auto single = ttwave::make_wave<2, Parity::even>(
      1, Propagation::regular, ttwave::Gaussian<float>{amplitude, 0.25F, 1});
  const auto wave = gaussian_wave<2, Parity::even>(1, Propagation::regular, amplitude, 0.25, 1);
  const ttwave::Vector3<float> x{0.375F, -0.75F, 0.5F};
  const Point exact{x[0], x[1], x[2]};
  check_agreement(Quantities<float>(single.jet<2>(0.5F, x), x),
                  Quantities<double>(wave.jet<2>(0.5, exact), exact), 1e-5);
}

}  // namespace test::extremes_tests
