// The coefficients, the profiles and the radial functions against the paper.
#include <cmath>
#include <limits>

#include <ttwave/ttwave.hpp>

#include "support/catch.hpp"
#include "support/oracle.hpp"
#include "support/paper.hpp"

namespace functions_tests {
namespace {

using oracle::Family, ttwave::MasterCoefficients, ttwave::Parity, ttwave::Propagation;
using Long = long double;

static_assert(MasterCoefficients<2>()(0) == 3 && MasterCoefficients<2>()(1) == -3);
static_assert(MasterCoefficients<4, float>()(0) == 105 && MasterCoefficients<4>()(5) == 0);
static_assert(MasterCoefficients<17, Long>()(0) == -6332659870762850625.0L);  // 33!!
static_assert(MasterCoefficients<32>()(0) > 1.1e44 && MasterCoefficients<32>()(32) == 1);

template <int l>
void check_appendix() {
  const oracle::Pulse pulse{Family::gaussian, 0.75, 0.5, 1.25};
  const ttwave::Gaussian<double> profile(0.75, 0.5, 1.25);
  for (const int direction : {-1, 1}) {
    const auto propagation = direction < 0 ? Propagation::outgoing : Propagation::ingoing;
    const auto even = ttwave::make_radial_functions<l, Parity::even>(propagation, profile);
    const auto odd = ttwave::make_radial_functions<l, Parity::odd>(propagation, profile);
    for (const double r : {0.5, 1.5, 3.0}) {
      for (const int order : {0, 1}) {
        const auto term = paper::terms<Long>(r, [&](int k) {
          return (order == 1 ? direction : 1) * pulse.derivative(k + order, r + direction * 0.25);
        });
        const auto [A, B, C] = order == 0 ? even(0.25, r) : even.dt(0.25, r);
        const auto [K, L] = order == 0 ? odd(0.25, r) : odd.dt(0.25, r);
        const auto f = paper::appendix_even<Long>(l, term);
        const auto g = paper::appendix_odd<Long>(l, term);
        CAPTURE(l, direction, r, order);
        CHECK(std::hypot(A - f.A, B - f.B, C - f.C) <= 1e-14 * std::hypot(f.A, f.B, f.C));
        CHECK(std::hypot(K - g.K, L - g.L) <= 1e-14 * std::hypot(g.K, g.L));
      }
    }
  }
}

}  // namespace

TEST_CASE("The recursion (6) gives the closed form (7)") {
  for (int l = 0; l <= 64; ++l) {
    double c[65];
    ttwave::detail::master_coefficients(l, c);
    for (int j = 0; j <= l; ++j) {
      const Long closed = paper::c<Long>(l, j);
      CAPTURE(l, j);
      if (std::abs(closed) < 0x1p53) CHECK(c[j] == std::round(closed));
      CHECK(std::abs(c[j] / closed - 1) <= std::numeric_limits<double>::epsilon());
    }
  }
}

TEST_CASE("The radial functions are those of the appendix") {
  check_appendix<2>();
  check_appendix<3>();
  check_appendix<4>();
}

TEST_CASE("Built-in profiles have the derivatives of their formulas") {
  for (const Family family :
       {Family::gaussian, Family::eppley, Family::bump, Family::sinusoid, Family::packet}) {
    const oracle::Pulse pulse{family, -0.75, 0.5, 1.5, 2.5, 0.3, 9};
    const auto profile = pulse.profile<double>();
    for (const int k : {0, 1, 2, 5, 9, 10, 13, 18, 19, 40}) {
      Long worst = 0, size = 0;
      for (const double x : {-2.5, -0.99, -0.4, 0.0, 0.5, 1.1, 1.999, 3.0}) {
        const Long exact = pulse.derivative(k, x);
        worst += std::abs(profile(k, x) - exact);
        size += std::abs(exact);
      }
      CAPTURE(family, k);
      CHECK(worst <= 2e-16 * (k + 4) * size);
    }
    CHECK((2 * profile)(3, 0.7) == 2 * profile(3, 0.7));
    CHECK(std::isnan(profile(-1, 0.7)));
    CHECK(std::isnan(profile(129, 0.7)));
  }
}

TEST_CASE("A sinusoid keeps its phase at late times") {
  const oracle::Pulse pulse{Family::sinusoid, 1, 0, 1, 0.7, 0.3};
  CHECK(std::abs(pulse.profile<double>()(0, 123456789.1) - pulse.derivative(0, 123456789.1)) <=
        4e-16);
  const ttwave::Sinusoid<double> sine(1, 0.7, 0.3);
  CHECK(std::abs(sine.cosine()(0, 2) - std::cos(1.7)) <= 4e-16);
}

TEST_CASE("A bad parameter of a profile is named, with its value and its range") {
  using test::says;
  const double nan = std::nan(""), infinity = HUGE_VAL;
  CHECK_THROWS_WITH(ttwave::Gaussian<double>(1, 0, 0), says("width = 0, but it must be positive"));
  CHECK_THROWS_WITH(ttwave::Eppley<double>(1, 0, -2.5), says("width = -2.5"));
  CHECK_THROWS_WITH(ttwave::Gaussian<double>(1, 0, nan), says("width = nan"));
  CHECK_THROWS_WITH(ttwave::Gaussian<double>(infinity, 0, 1), says("amplitude = inf"));
  CHECK_THROWS_WITH(ttwave::Bump<double>(1, nan, 1, 6),
                    says("center = nan, but it must be finite"));
  CHECK_THROWS_WITH(ttwave::Bump<double>(1, 0, 1, 2),
                    says("exponent = 2, but it must be between 3 and 100"));
  CHECK_THROWS_WITH(ttwave::Sinusoid<double>(1, 0), says("wavenumber = 0"));
  CHECK_THROWS_AS(ttwave::Sinusoid<double>(1, 1, 0, 0, -1), std::invalid_argument);
  const auto own = ttwave::make_profile([](int, double) { return 0.0; });
  CHECK_THROWS_WITH(own.with_support(2, 1),
                    says("lower end = 2, but it must be below its upper end, 1"));
  CHECK_THROWS_WITH(own.with_highest_order(-1), says("highest order = -1"));
}

}  // namespace functions_tests
