// Which callables are refused when their wave is made, and which are not.
#include <cmath>
#include <stdexcept>
#include <string>

#include <ttwave/ttwave.hpp>

#include "support/awkward.hpp"
#include "support/catch.hpp"

namespace study_tests {
namespace {

using oracle::Family, test::AllOrders, test::says, ttwave::Parity, ttwave::Propagation;

auto wave_of(const AllOrders& function) {
  return ttwave::make_wave<2, Parity::even>(0, Propagation::regular,
                                            ttwave::make_profile(function).with_scale(1));
}

/// A Gaussian whose values are changed by change(k, value).
template <class Change>
AllOrders changed(const Change& change) {
  return [change, exact = test::hermite({})](int n, double x, double* f) {
    exact(n, x, f);
    for (int k = 0; k <= n; ++k) f[k] = change(k, f[k]);
  };
}

AllOrders spline(int degree) {
  return test::de_boor({Family::spline, 1, 0, 1, 4, 0, degree});
}

}  // namespace

TEST_CASE("A spline that is too rough for the wave is refused, with the order and the place") {
  CHECK_THROWS_WITH(wave_of(spline(3)),
                    says("order 4 of the profile fails at x = -") && says("too rough"));
  const auto quartic = wave_of(spline(4));
  CHECK(std::isfinite(quartic.cartesian(1, {0, 0, 2.1})(0, 0)));
  CHECK_THROWS_WITH(quartic.dt_cartesian(1, {0, 0, 2.1}), says("order 5 of the profile fails"));
}

TEST_CASE("Orders that grossly contradict each other are refused") {
  for (int wrong = 1; wrong <= 5; ++wrong) {
    for (const double factor : {-1.0, 0.0, 1.2}) {
      CAPTURE(wrong, factor);
      const auto change = [=](int k, double f) { return k == wrong ? factor * f : f; };
      CHECK_THROWS_WITH(wave_of(changed(change)),
                        says("order " + std::to_string(wrong) + " of the profile fails at x = "));
    }
  }
}

TEST_CASE("Derivatives with few digits are not refused as contradictory") {
  const double exact = wave_of(test::hermite({})).cartesian(1, {0, 0, 0.3})(0, 0);
  for (const double digit : {1e-4, 1e-7, 1e-12}) {
    const auto rounded = changed([=](int, double f) { return digit * std::round(f / digit); });
    CHECK(std::abs(wave_of(rounded).cartesian(1, {0, 0, 0.3})(0, 0) / exact - 1) < 10 * digit);
  }
}

TEST_CASE("A callable may throw where no wave needs it") {
  const AllOrders partial = [exact = test::hermite({})](int n, double x, double* f) {
    if (x > 2) throw std::domain_error("beyond the table");
    exact(n, x, f);
  };
  const auto wave = wave_of(partial);
  CHECK(std::isfinite(wave.cartesian(1, {0, 0, 1})(0, 0)));
  CHECK_THROWS_WITH(wave.cartesian(1, {0, 0, 4}), says("beyond the table"));
}

}  // namespace study_tests
