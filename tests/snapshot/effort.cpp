// How often a snapshot calls a user's function, and what it does if that is not enough.
#include <cmath>

#include <ttwave/ttwave.hpp>

#include "snapshot/waves.hpp"
#include "support/awkward.hpp"
#include "support/catch.hpp"

namespace effort_tests {
namespace {

using oracle::Family, test::says, ttwave::Parity, ttwave::Propagation;

long calls = 0;

auto counted(const test::AllOrders& function, double scale) {
  const test::AllOrders counting = [function](int n, double x, double* f) {
    ++calls;
    function(n, x, f);
  };
  return ttwave::make_profile(counting).with_scale(scale).with_knots({});
}

template <class Profile>
auto take(const Profile& profile, double t, double r_max = 7) {
  calls = 0;
  return ttwave::snapshot<1, 0>(
      ttwave::make_wave<2, Parity::even>(0, Propagation::regular, profile), t, r_max);
}

/// (1 - x^2)^6, by Leibniz's rule.
void evans(int n, double x, double* f) {
  for (int k = 0; k <= n; ++k) f[k] = k == 0 && std::abs(x) < 1 ? 1 : 0;
  for (int factor = 0; factor < 6; ++factor) {
    for (int k = n; k >= 0; --k) {
      f[k] = (1 - x * x) * f[k] - (k > 0 ? 2 * k * x * f[k - 1] : 0) -
             (k > 1 ? k * (k - 1) * f[k - 2] : 0);
    }
  }
}

}  // namespace

TEST_CASE("A support that is not stated costs a snapshot few further calls") {
  for (const double t : {0.7, 1.0, 1 - 1e-7}) {
    CAPTURE(t);
    take(counted(evans, 0.4).with_support(-1, 1), t);
    const long stated = calls;
    take(counted(evans, 0.4), t);
    CHECK(calls < 2 * stated);
    CHECK(calls < 100000);
  }
}

TEST_CASE("A spline with 141 knots that are not stated stays within the budget", "[slow]") {
  const oracle::Pulse pulse{Family::spline, 1, 0, 1, 10, 0, 9};
  const auto now = take(counted(test::de_boor(pulse), 1), 1);
  CHECK(calls <= 300000);
  for (const double r : {1e-6, 0.05, 2.0}) {
    const auto exact =
        oracle::exact(pulse, {2, 0, Parity::even, Propagation::regular}, 1, {0, 0, r});
    CHECK(exact.error(now.jet({0, 0, r}).h()) <= 10 * test::tolerance(2, r));
  }
}

TEST_CASE("Past its budget a snapshot stops, and says what to state") {
  const oracle::Pulse dense{Family::spline, 1, 0, 1, 1000, 0, 6};
  CHECK_THROWS_WITH(take(counted(test::de_boor(dense), 1), 1), says("with_knots"));
  CHECK(calls <= 300000);
}

TEST_CASE("A pulse that is far narrower than its stated scale is found, or reported as not found") {
  const oracle::Pulse near{Family::gaussian, 1, 0.33, 0.01},
      hidden{Family::gaussian, 1, 0.33, 1e-9};
  const ttwave::Vector3<double> x{0, 0, 1.335};
  const auto exact = oracle::exact(near, {2, 0, Parity::even, Propagation::regular}, 1, x);
  CHECK(exact.error(take(counted(test::hermite(near), 1), 1).jet(x).h()) <=
        10 * test::tolerance(2, 134));
  CHECK_THROWS_WITH(take(counted(test::hermite(hidden), 1).with_support(-8, 8), 1),
                    says("found no pulse"));
}

}  // namespace effort_tests
