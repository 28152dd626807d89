// Formulas that have lost their digits at a zero of high order, against their Taylor polynomials.
#include <cmath>

#include <ttwave/ttwave.hpp>

#include "support/awkward.hpp"
#include "support/catch.hpp"

namespace lost_digits_tests {
namespace {

using test::AllOrders, ttwave::make_profile, ttwave::Parity, ttwave::Propagation;

/// (1 - cos x)^2, by Leibniz's rule.
void squared_versine(int n, double x, double* f) {
  const double cycle[] = {-std::cos(x), std::sin(x), std::cos(x), -std::sin(x)};
  const auto g = [&cycle](int k) { return (k == 0 ? 1 : 0) + cycle[k % 4]; };
  for (int k = 0; k <= n; ++k) {
    double binomial = 1;
    f[k] = 0;
    for (int j = 0; j <= k; binomial *= (k - j) / (j + 1.0), ++j)
      f[k] += binomial * g(j) * g(k - j);
  }
}

/// 6 (cos x - 1 + x^2 / 2)
void rest_of_cosine(int n, double x, double* f) {
  const double cycle[] = {std::cos(x), -std::sin(x), -std::cos(x), std::sin(x)};
  for (int k = 0; k <= n; ++k) f[k] = 6 * cycle[k % 4];
  f[0] = 6 * (cycle[0] - 1 + x * x / 2), f[1] = 6 * (cycle[1] + x), f[2] = 6 * (cycle[2] + 1);
}

/// x^4 / 4 + c x^6, which loses no digits.
AllOrders polynomial(double c) {
  return [c](int n, double x, double* f) {
    double terms[] = {0, 0, 0, 0, 0.25, 0, c};
    for (int k = 0; k <= n; ++k) {
      f[k] = 0;
      for (int j = 6; j >= k; terms[j] *= j - k, --j) f[k] = f[k] * x + terms[j];
    }
  };
}

/// Compares the two waves out to the radius `reach`, as the zero passes the center.
template <Parity parity, class Profile>
void check(const Profile& lossy, const AllOrders& exact, double reach) {
  const auto wave = ttwave::make_wave<2, parity>(1, Propagation::regular, lossy);
  const auto reference = ttwave::make_wave<2, parity>(1, Propagation::regular, exact);
  for (const double t : {1.7e-13, 1e-9, 2.3e-9, 6.8e-9, 2e-8}) {
    for (double r = 1e-13; r < reach; r *= 1.5) {
      const ttwave::Vector3<double> x{0.6 * r, 0, 0.8 * r};
      const auto jet = wave.template jet<1, 0>(t, x), right = reference.template jet<1, 0>(t, x);
      CAPTURE(parity, t, r);
      CHECK(test::size(jet.h() - right.h()) + test::size(jet.dt() - right.dt()) <=
            1e-11 * test::size(right.dt()));
    }
  }
}

}  // namespace

TEST_CASE("(1 - cos x)^2 gives its wave beside its zero, with or without a scale") {
  const auto lossy = make_profile(AllOrders(squared_versine));
  for (const auto& profile : {lossy.with_scale(1), lossy}) {
    check<Parity::even>(profile, polynomial(-1.0 / 24), 1e-6);
    check<Parity::odd>(profile, polynomial(-1.0 / 24), 1e-6);
  }
}

TEST_CASE("cos x - 1 + x^2 / 2 gives its wave beside its zero") {
  const auto lossy = make_profile(AllOrders(rest_of_cosine));
  check<Parity::odd>(lossy.with_scale(1), polynomial(-1.0 / 120), 1e-6);
  // Farther out, only the scale tells the first steps of its rounding from a pulse of their width.
  check<Parity::odd>(lossy, polynomial(-1.0 / 120), 1e-8);
}

}  // namespace lost_digits_tests
