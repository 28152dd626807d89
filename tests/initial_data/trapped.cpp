// Trapped spheres, against Schwarzschild's horizon and finite differences.
#include <cmath>

#include <ttwave/initial_data/trapped.hpp>

#include "fields/differences.hpp"
#include "solver.hpp"
#include "support/catch.hpp"

namespace trapped_tests {

using Point = ttwave::Vector3<double>;

TEST_CASE("A pulse inside its own horizon has a trapped sphere just inside r = M / 2", "[slow]") {
  const auto data = test::solve(test::seed("amplitude=1e4 offset=1,2,3"), {1e-4, 1e-4, 4096, {}});
  const auto sphere = ttwave::find_trapped_sphere(data);
  REQUIRE(sphere.found);
  CHECK(sphere.center[2] == 3);
  CHECK(sphere.radius < data.adm_mass() / 2);
  CHECK(sphere.radius > 0.85 * data.adm_mass() / 2);
  CHECK_THAT(sphere.notice, test::says("hold a black hole") && test::says("about (1, 2, 3)"));
}

TEST_CASE("Weak data have no trapped sphere, and the notice says that this proves nothing") {
  const auto sphere = ttwave::find_trapped_sphere(test::solve(test::seed("amplitude=0.01")));
  CHECK_FALSE(sphere.found);
  CHECK_THAT(sphere.notice, test::says("proves nothing"));
}

TEST_CASE("The expansion of a sphere is the divergence of its normal, less a trace of K") {
  const auto data = test::solve(test::seed("amplitude=0.015 center=1", 0.3));
  struct Normal {
    Point up;
    double length, volume;  // |D r|, and sqrt(det gamma)
  };
  const auto normal = [&](const Point& x) {
    const auto adm = test::adm(data, x);
    Point up{0, 0, 0};
    for (int n = 0; n < 9; ++n) up[n % 3] += adm.inverse_gamma(n % 3, n / 3) * x[n / 3];
    const double length = std::sqrt(dot(up, x));
    return Normal{up / length, length / std::sqrt(dot(x, x)), std::sqrt(adm.det_gamma)};
  };
  const Point x{0.3, -0.7, 0.5};
  const auto adm = test::adm(data, x);
  const Normal s = normal(x);
  double expansion = -adm.trace_K;
  for (int i = 0; i < 3; ++i) {
    const auto flux = [&](const Point& y) { return normal(y).volume * normal(y).up[i]; };
    expansion += test::slope(flux, x, i, 0.005) / s.volume;
    for (int j = 0; j < 3; ++j) expansion += adm.K(i, j) * s.up[i] * s.up[j];
  }
  const double r = std::sqrt(dot(x, x));
  CHECK(std::abs(ttwave::detail::elliptic::relative_expansion(test::jet(data, x), r, x / r) -
                 expansion * r / (2 * s.length)) < 1e-9);
}

}  // namespace trapped_tests
