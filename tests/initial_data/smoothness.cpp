// What a host's stencils see at the center and across the edges of the shells.
#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "fields/differences.hpp"
#include "solver.hpp"
#include "support/catch.hpp"

namespace smoothness_tests {
namespace {

using Point = ttwave::Vector3<double>;
using Tensor = ttwave::SymmetricTensor<double>;
using test::largest, test::slope;
using ttwave::InitialData;

const Point directions[] = {{0, 0, 1}, {0.6, 0.48, 0.64}};

/// The center and every edge.
std::vector<double> joints(const InitialData& data) {
  std::vector<double> radii = data.shell_edges();
  radii.push_back(0);
  return radii;
}

/// The largest second derivative of gamma, and first one of K, along the directions.
struct Sizes {
  double gamma = 0, K = 0;

  explicit Sizes(const InitialData& data) {
    for (int i = 0; i < 40; ++i) {
      const auto jet = test::jet(data, data.center() + data.radius() * i / 40 * directions[i % 2]);
      for (int k = 0; k < 3; ++k) {
        gamma = std::max(gamma, largest(jet.dd_gamma[k][k]));
        K = std::max(K, largest(jet.d_K[k]));
      }
    }
  }
};

/// The twelfth difference along a line over its middle weight, which is the size of a jump.
template <class F>
double twelfth_difference(const F& f, const Point& x, const Point& step) {
  Tensor sum{};
  double weight = 1;
  for (int i = 0; i <= 12; weight *= (i - 12.0) / (i + 1), ++i)
    sum += weight * f(x + (i - 5.7) * step);
  return largest(sum) / 462;
}

void check_smoothness(const InitialData& data, double width) {
  const Sizes sizes(data);
  const auto gamma = [&](const Point& x) { return test::adm(data, x).gamma; };
  const auto K = [&](const Point& x) { return test::adm(data, x).K; };
  for (const double r : joints(data)) {
    for (const double step : {width / 64, width / 256, width / 1024}) {
      for (const Point& n : directions) {
        INFO("r = " << r << ", step = " << step);
        const Point x = data.center() + r * n;
        CHECK(twelfth_difference(gamma, x, step * n) < 1e-7 * sizes.gamma * step * step);
        CHECK(twelfth_difference(K, x, step * n) <= 1e-8 * sizes.K * step);
      }
    }
  }
}

const InitialData& eppley() {
  static const InitialData data = test::solve(
      test::seed("profile=eppley convention=teukolsky amplitude=0.0018 center=2 width=0.5"));
  return data;
}

}  // namespace

TEST_CASE("Axisymmetric data are smooth at the center and at every edge") {
  check_smoothness(eppley(), 0.5);
  check_smoothness(test::solve(test::seed("amplitude=3")), 1);
  check_smoothness(test::solve(test::brill(5)), 1);
}

TEST_CASE("Data with no symmetry are smooth at the center and at every edge", "[slow]") {
  check_smoothness(test::lopsided(), 1);
}

TEST_CASE("A host's Hamiltonian constraint does not grow as its spacing falls") {
  const InitialData& data = eppley();
  const double size = Sizes(data).gamma;
  const auto h = [&](const Point& y) { return test::adm(data, y).gamma; };
  for (const double r : joints(data)) {
    for (const double step : {0.005, 0.001, 0.0002}) {
      auto jet = test::jet(data, r * directions[1]);
      for (int k = 0; k < 3; ++k) {
        const auto d_h = [&](const Point& y) { return slope(h, y, k, step); };
        jet.d_gamma[k] = d_h(r * directions[1]);
        for (int l = 0; l <= k; ++l)
          jet.dd_gamma[k][l] = jet.dd_gamma[l][k] = slope(d_h, r * directions[1], l, step);
      }
      INFO("r = " << r << ", step = " << step);
      CHECK(std::abs(ttwave::hamiltonian_constraint(jet)) < 2e-7 * size);
    }
  }
}

TEST_CASE("Second derivatives are continuous at the center and at every edge") {
  const InitialData& data = eppley();
  const double size = Sizes(data).gamma;
  for (const double r : joints(data)) {
    for (const Point& n : directions) {
      const auto inside = test::jet(data, (r - 1e-13) * n),
                 outside = test::jet(data, r * n + 1e-13 * directions[1]);
      for (int k = 0; k < 9; ++k)
        CHECK(largest(inside.dd_gamma[k % 3][k / 3] - outside.dd_gamma[k % 3][k / 3]) <
              1e-10 * size);
    }
  }
}

TEST_CASE("Smoothing keeps the kinks of a bump") {
  const auto wave = ttwave::make_wave<2, ttwave::Parity::even>(0, ttwave::Propagation::regular,
                                                               ttwave::Bump(1e-12, 0.5, 2, 6));
  const double tolerance = GENERATE(1e-8, 1e-4);
  const InitialData data = test::solve({wave, 0}, {tolerance, tolerance, 4096, {}});
  const auto E = [&](double r) { return ttwave::electric_weyl(wave, 0, r * directions[1]); };
  for (const double kink : {1.5, 2.5}) {
    const double jump = largest(E(kink + 1e-6) - E(kink - 1e-6));
    for (const double r : {kink - 1e-6, kink + 1e-6})
      CHECK(largest(ttwave::electric_weyl(test::jet(data, r * directions[1])) - E(r)) <
            100 * tolerance * jump);
  }
}

TEST_CASE("A cusp of the free data at the center keeps its curvature") {
  const auto cusp = [](const Point& x) {
    const double r = std::sqrt(dot(x, x)), h = 0.1 * r * std::exp(-r * r);
    return ttwave::SeedValues{{{h, 0, 0, h, 0, h}}, {}};
  };
  const InitialData data = test::solve({cusp, 6, 1}, {1e-6, 1e-6, 4096, {}});
  const Point x{0.03, -0.04, 0.05};
  const auto d_psi = [&](const Point& y) { return test::jet(data, y).d_psi[0]; };
  CHECK(std::abs(test::jet(data, x).dd_psi(0, 0) / slope(d_psi, x, 0, 1e-3) - 1) < 1e-7);
}

}  // namespace smoothness_tests
