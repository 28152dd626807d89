// Einstein's equations and the derived variables, by finite differences of gamma, K and the lapse.
#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <random>

#include <ttwave/core/detail/gauss_rule.hpp>

#include "solver.hpp"
#include "support/catch.hpp"

namespace {

using Point = ttwave::Vector3<double>;
using Tensor = ttwave::SymmetricTensor<double>;
using ttwave::InitialData;

/// Of sixth order. f gives anything that can be added and scaled.
template <class F>
auto slope(const F& f, const Point& x, int k) {
  constexpr double step = 0.02;
  const auto across = [&](int n) {
    Point shift{0, 0, 0};
    shift[k] = n * step;
    return f(x + shift) - f(x - shift);
  };
  return 1 / (60 * step) * (45.0 * across(1) - 9.0 * across(2) + across(3));
}

template <class F>
void for_indices(const F& f) {
  for (int n = 0; n < 81; ++n) f(n % 3, n / 3 % 3, n / 9 % 3, n / 27);
}

double largest(const Tensor& a) {
  double most = 0;
  for (const double c : a) most = std::max(most, std::abs(c));
  return most;
}

/// The origin, the middle of the data, the axis through that, and seeded points.
std::vector<Point> points(const InitialData& data) {
  std::vector<Point> all{{0, 0, 0}, data.center(), data.center() + Point{0, 0, -1}};
  std::mt19937 random(13);
  const auto draw = [&] { return static_cast<double>(random()) / 0x1p31 - 1; };
  for (const double size : {0.5, 1.0, 1.0, 1.5, 2.0, 3.0, 6.0, 20.0})
    all.push_back(size * Point{draw(), draw(), draw()});
  return all;
}

/// The residuals, and the largest terms that cancel in them.
struct Residuals {
  double hamiltonian = 0, momentum = 0, lapse = 0, trace = 0;
  double dd_gamma = 0, d_K = 0, K_squared = 0;

  void add(const InitialData& data, const Point& x) {
    const auto gamma = [&](const Point& y) { return test::adm(data, y).gamma; };
    const auto alpha = [&](const Point& y) { return test::adm(data, y).lapse; };
    const auto here = test::adm(data, x);
    const Tensor &g = here.inverse_gamma, &K = here.K;
    Tensor d[3], dd[3][3], dK[3], dd_alpha;
    Point d_alpha;
    for (int a = 0; a < 3; ++a) {
      d[a] = slope(gamma, x, a);
      dK[a] = slope([&](const Point& y) { return test::adm(data, y).K; }, x, a);
      d_alpha[a] = slope(alpha, x, a);
      d_K = std::max(d_K, largest(dK[a]));
      for (int b = 0; b <= a; ++b) {
        dd[a][b] = dd[b][a] = slope([&](const Point& y) { return slope(gamma, y, b); }, x, a);
        dd_alpha(a, b) = slope([&](const Point& y) { return slope(alpha, y, b); }, x, a);
        dd_gamma = std::max(dd_gamma, largest(dd[a][b]));
      }
    }
    double lower[3][3][3], Gamma[3][3][3] = {};
    for_indices([&](int i, int j, int k, int l) {
      lower[l][i][j] = (d[i](j, l) + d[j](i, l) - d[l](i, j)) / 2;
      Gamma[k][i][j] += g(k, l) * lower[l][i][j];
    });
    double R = 0, KK = 0, M[3] = {}, laplacian = 0;
    for_indices([&](int i, int j, int k, int l) {
      double riemann = (dd[j][k](i, l) + dd[i][l](j, k) - dd[i][k](j, l) - dd[j][l](i, k)) / 2;
      for (int n = 0; n < 3; ++n)
        riemann += Gamma[n][j][k] * lower[n][i][l] - Gamma[n][j][l] * lower[n][i][k];
      R += g(i, k) * g(j, l) * riemann;
      KK += g(i, k) * g(j, l) * K(i, j) * K(k, l);
      const auto D_K = [&](int a, int b, int c) {
        return (l == 0 ? dK[a](b, c) : 0) - Gamma[l][a][b] * K(l, c) - Gamma[l][a][c] * K(b, l);
      };
      M[k] += g(i, j) * (D_K(i, j, k) - D_K(k, i, j));
      if (l == 0) laplacian += g(i, j) * (dd_alpha(i, j) / 3 - Gamma[k][i][j] * d_alpha[k]);
    });
    hamiltonian = std::max(hamiltonian, std::abs(R + here.trace_K * here.trace_K - KK));
    momentum = std::max(momentum, std::hypot(M[0], M[1], M[2]));
    lapse = std::max(lapse, std::abs(laplacian - here.lapse * KK));
    trace = std::max(trace, std::abs(here.trace_K));
    K_squared = std::max(K_squared, KK);
  }
};

void check_equations(const InitialData& data) {
  Residuals r;
  for (const Point& x : points(data)) r.add(data, x);
  CHECK(r.K_squared > 1e-3 * r.dd_gamma);  // so that the nonlinear terms count
  CHECK(r.hamiltonian < 1e-6 * r.dd_gamma);
  CHECK(r.momentum < 1e-6 * r.d_K);
  CHECK(r.lapse < 1e-5 * r.K_squared);
  CHECK(r.trace < 1e-8 * std::sqrt(r.K_squared));
}

const InitialData& axisymmetric() {
  static const InitialData data = test::solve(test::seed("amplitude=0.015 center=1", 0.3));
  return data;
}

}  // namespace

TEST_CASE("A strong wave satisfies both constraints, and its lapse is maximal") {
  check_equations(axisymmetric());
}

TEST_CASE("So does a sum with no symmetry", "[slow]") {
  check_equations(test::lopsided());
}

TEST_CASE("So do two waves that are three widths apart", "[slow]") {
  check_equations(
      test::solve(test::seed("m=2 amplitude=0.004 center=1 offset=1.5,0,0 + m=1 parity=odd "
                             "amplitude=0.02 center=0.5 offset=-1.5,0.5,0.3",
                             0.2)));
}

TEST_CASE("The mass and the momenta are the surface integrals", "[slow]") {
  // Outside the wave the metric is conformally flat, so any sphere gives the exact values.
  const InitialData& data = test::lopsided();
  const ttwave::detail::GaussRule<12, double> rule;
  const double pi = std::acos(-1.0), r = 30, far = 1e12;
  Point P{0, 0, 0}, J{0, 0, 0};
  double mass = 0;
  for (int i = 0; i < 12; ++i) {
    for (int j = 0; j < 24; ++j) {
      const double z = rule.node[i], s = std::sqrt(1 - z * z), weight = rule.weight[i] * pi / 12;
      const Point n{s * std::cos(pi * j / 12), s * std::sin(pi * j / 12), z};
      const auto here = test::jet(data, r * n), there = test::jet(data, far * n);
      Point p{0, 0, 0};
      for (int a = 0; a < 3; ++a) {
        for (int b = 0; b < 3; ++b) {
          p[a] +=
              std::pow(r * (1 + here.psi_minus_one), 2) * here.K(a, b) * n[b] * weight / (8 * pi);
          mass += far * far * (there.d_gamma[b](a, b) - there.d_gamma[a](b, b)) * n[a] * weight /
                  (16 * pi);
        }
      }
      P += p;
      J += r *
           Point{n[1] * p[2] - n[2] * p[1], n[2] * p[0] - n[0] * p[2], n[0] * p[1] - n[1] * p[0]};
    }
  }
  CHECK(std::abs(mass / data.adm_mass() - 1) < 1e-8);
  for (int a = 0; a < 3; ++a) {
    CHECK(std::min(std::abs(P[a]), std::abs(J[a])) > 1e-4 * mass);
    CHECK(std::abs(P[a] - data.momentum()[a]) < 1e-8 * mass);
    CHECK(std::abs(J[a] - data.angular_momentum()[a]) < 1e-8 * mass * r);
  }
}

TEST_CASE("The derivatives are those of the values") {
  const InitialData& data = axisymmetric();
  const auto at = [&](const Point& y) { return test::jet(data, y); };
  for (const Point& x : points(data)) {
    const auto jet = at(x);
    for (int k = 0; k < 3; ++k) {
      const auto of = [&](auto pick) {
        return slope([&](const Point& y) { return pick(at(y)); }, x, k);
      };
      CHECK(std::abs(jet.d_psi[k] - of([](auto j) { return j.psi_minus_one; })) < 1e-7);
      CHECK(std::abs(jet.d_lapse[k] - of([](auto j) { return j.lapse; })) < 1e-7);
      CHECK(largest(jet.d_gamma[k] - of([](auto j) { return j.h; })) < 1e-7);
      CHECK(largest(jet.d_K[k] - of([](auto j) { return j.K; })) < 1e-6);
    }
  }
}

TEMPLATE_TEST_CASE_SIG("The conformal variables follow their definitions", "",
                       ((ttwave::ConformalFactor factor), factor), ttwave::ConformalFactor::chi,
                       ttwave::ConformalFactor::W, ttwave::ConformalFactor::phi) {
  const InitialData& data = axisymmetric();
  const auto at = [&](const Point& y) {
    return ttwave::conformal_variables<factor>(test::jet(data, y));
  };
  const Point x{0.3, -0.7, 0.5};
  const auto adm = test::adm(data, x);
  const auto here = at(x);
  const auto d = ttwave::conformal_derivatives<factor>(test::jet(data, x));
  const double psi = data.psi(x), chi = std::pow(psi, -4);
  const double factors[] = {chi, std::pow(psi, -2), std::log(psi)};
  CHECK(std::abs(here.conformal_factor - factors[static_cast<int>(factor)]) < 1e-9);
  CHECK(largest(here.gamma_tilde - chi * adm.gamma) < 1e-9);
  CHECK(largest(here.A_tilde - chi * adm.K) < 1e-8);
  CHECK(here.lapse == adm.lapse);
  const auto inverse = [&](const Point& y) {
    return std::pow(data.psi(y), 4) * test::adm(data, y).inverse_gamma;
  };
  for (int k = 0; k < 3; ++k) {
    const auto of = [&](auto member) {
      return slope([&](const Point& y) { return at(y).*member; }, x, k);
    };
    using Variables = ttwave::ConformalVariables<double>;
    CHECK(std::abs(d.d_conformal_factor[k] - of(&Variables::conformal_factor)) < 1e-7);
    CHECK(largest(d.d_gamma_tilde[k] - of(&Variables::gamma_tilde)) < 1e-7);
    CHECK(largest(d.d_A_tilde[k] - of(&Variables::A_tilde)) < 1e-6);
    double Gamma = 0;
    for (int j = 0; j < 3; ++j) Gamma -= slope(inverse, x, j)(k, j);
    CHECK(std::abs(here.Gamma_tilde[k] - Gamma) < 1e-7);
  }
}

TEST_CASE("The generalized harmonic variables follow their definitions") {
  const InitialData& data = axisymmetric();
  const auto at = [&](const Point& y) { return ttwave::harmonic_variables(test::jet(data, y)); };
  const Point x{0.3, -0.7, 0.5};
  const auto adm = test::adm(data, x);
  const auto here = at(x);
  CHECK(adm.lapse < 0.99);
  CHECK(here.g(0, 0) == -adm.lapse * adm.lapse);
  CHECK(std::abs(here.g(1, 3) - adm.gamma(0, 2)) < 1e-15);
  CHECK(std::abs(here.Pi(1, 3) - 2 * adm.K(0, 2)) < 1e-15);
  CHECK(std::abs(here.H[0]) < 1e-8);
  // H^i is the wave operator of the coordinate x^i.
  const auto density = [&](const Point& y) {
    const auto there = test::adm(data, y);
    return there.lapse * std::sqrt(there.det_gamma) * there.inverse_gamma;
  };
  for (int i = 0; i < 3; ++i) {
    double box = 0, raised = 0;
    for (int j = 0; j < 3; ++j) {
      box += slope(density, x, j)(i, j) / (adm.lapse * std::sqrt(adm.det_gamma));
      raised += adm.inverse_gamma(i, j) * here.H[j + 1];
    }
    CHECK(std::abs(raised - box) < 1e-7);
    for (int c = 0; c < 10; ++c)
      CHECK(std::abs(here.Phi[i][c] - slope([&](const Point& y) { return at(y).g[c]; }, x, i)) <
            1e-7);
  }
}
