// The Gauss-Legendre rule of a sphere and of the radial integrals.
#include <cmath>
#include <cstddef>
#include <limits>
#include <vector>

#include <ttwave/core/detail/gauss_rule.hpp>
#include <ttwave/rwz.hpp>

#include "support/catch.hpp"
#include "support/temporary.hpp"

namespace sphere_tests {
namespace {

template <int n>
void check_rule() {
  constexpr ttwave::detail::GaussRule<n, double> rule;
  for (int k = 0; k < 2 * n; ++k) {
    double integral = 0, at_end = 0;
    for (int i = 0; i < n; ++i) {
      integral += rule.weight[i] * std::pow(rule.node[i], k);
      at_end += rule.to_end[i] * std::pow(rule.node[i], k);
    }
    CHECK(std::abs(integral - (k % 2 == 0 ? 2.0 / (k + 1) : 0)) <= 2e-15);
    if (k < n) CHECK(std::abs(at_end - 1) <= 1e-14);
  }
}

}  // namespace

TEST_CASE("A Gauss rule is exact for polynomials, with an even or an odd number of nodes") {
  check_rule<7>();
  check_rule<16>();
}

TEMPLATE_TEST_CASE("A sphere's rings integrate up to degree 2 n_theta - 1", "", float, double,
                   long double) {
  const long double pi = std::acos(-1.0L), rounding = std::numeric_limits<TestType>::epsilon();
  for (const int n : {3, 4, 33, 500, sizeof(TestType) == 8 ? 4096 : 101}) {
    const ttwave::rwz::Sphere<TestType> sphere(1, n, 5);
    REQUIRE(sphere.size() == 5 * static_cast<std::size_t>(n));
    for (const int k : {0, 1, 2, n, 2 * n - 2, 2 * n - 1}) {
      long double sum = 0;  // of Chebyshev's T_k
      for (std::size_t i = 0; i < sphere.size(); i += 5) {
        sum += 5.0L * sphere.weight(i) * std::cos(k * static_cast<long double>(sphere.theta(i)));
      }
      CAPTURE(n, k);
      CHECK(std::abs(sum / (4 * pi) - (k % 2 == 0 ? 1.0L / (1 - k * k) : 0)) <=
            2 * (k + 4) * rounding);
    }
    CHECK(sphere.theta(0) < sphere.theta(5));
  }
}

TEST_CASE("Accessors of a temporary sphere, extractor or set of modes return copies") {
  using namespace ttwave::rwz;
  TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(radius(), Sphere<double>);
  TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(center(), Sphere<double>);
  TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(sphere(), Extractor<double>);
  TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(operator()(2, 0), Modes<double>);
  std::vector<double> center;
  for (const double c : Extractor<double>({5, 3, 5, {1, 2, 3}}, 2).sphere().center())
    center.push_back(c);
  CHECK(center == std::vector<double>{1, 2, 3});
}

}  // namespace sphere_tests
