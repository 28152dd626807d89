// Einstein's equations and the derived variables, by finite differences of gamma, K and the lapse.
#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <functional>
#include <random>

#include <ttwave/core/detail/gauss_rule.hpp>

#include "fields/differences.hpp"
#include "solver.hpp"
#include "support/catch.hpp"

namespace {

using Point = ttwave::Vector3<double>;
using Tensor = ttwave::SymmetricTensor<double>;
using test::largest, test::slope;
using ttwave::InitialData;

template <class F>
void for_indices(const F& f) {
  for (int n = 0; n < 81; ++n) f(n % 3, n / 3 % 3, n / 9 % 3, n / 27);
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
  double gauss = 0, codazzi = 0;  // the errors of the library's R_ijkl and R_0ijk
  double analytic = 0;            // the largest of its own residuals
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
    const auto jet = test::jet(data, x);
    const auto spacetime = ttwave::riemann(jet);
    const Point own = ttwave::momentum_constraint(jet);
    analytic = std::max(
        {analytic, std::abs(ttwave::hamiltonian_constraint(jet)), std::sqrt(dot(own, own))});
    double curl[3][3][3] = {};  // [i][j][k] is D_j K_ki - D_k K_ji
    double R = 0, KK = 0, M[3] = {}, laplacian = 0;
    for_indices([&](int i, int j, int k, int l) {
      double riemann = (dd[j][k](i, l) + dd[i][l](j, k) - dd[i][k](j, l) - dd[j][l](i, k)) / 2;
      for (int n = 0; n < 3; ++n)
        riemann += Gamma[n][j][k] * lower[n][i][l] - Gamma[n][j][l] * lower[n][i][k];
      gauss = std::max(gauss, std::abs(riemann + K(i, k) * K(j, l) - K(i, l) * K(j, k) -
                                       spacetime(i + 1, j + 1, k + 1, l + 1)));
      R += g(i, k) * g(j, l) * riemann;
      KK += g(i, k) * g(j, l) * K(i, j) * K(k, l);
      const auto D_K = [&](int a, int b, int c) {
        return (l == 0 ? dK[a](b, c) : 0) - Gamma[l][a][b] * K(l, c) - Gamma[l][a][c] * K(b, l);
      };
      curl[i][j][k] += D_K(j, k, i) - D_K(k, j, i);
      M[k] += g(i, j) * (D_K(i, j, k) - D_K(k, i, j));
      if (l == 0) laplacian += g(i, j) * (dd_alpha(i, j) / 3 - Gamma[k][i][j] * d_alpha[k]);
    });
    for_indices([&](int i, int j, int k, int /*l*/) {
      codazzi = std::max(codazzi, std::abs(curl[i][j][k] - spacetime(0, i + 1, j + 1, k + 1)));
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
  CHECK(r.analytic < 1e-6 * r.dd_gamma);
  CHECK(r.gauss < 1e-6 * r.dd_gamma);
  CHECK(r.codazzi < 1e-6 * r.d_K);
  CHECK(r.lapse < 1e-5 * r.K_squared);
  CHECK(r.trace < 1e-8 * std::sqrt(r.K_squared));
}

const InitialData& axisymmetric() {
  static const InitialData data = test::solve(test::seed("amplitude=0.015 center=1", 0.3));
  return data;
}

}  // namespace

TEST_CASE("A strong wave has the constraints, lapse and curvature that differences give") {
  check_equations(axisymmetric());
}

TEST_CASE("A sum with no symmetry satisfies Einstein's equations", "[slow]") {
  check_equations(test::lopsided());
}

TEST_CASE("Two waves that are three widths apart satisfy Einstein's equations", "[slow]") {
  check_equations(
      test::solve(test::seed("m=2 amplitude=0.004 center=1 offset=1.5,0,0 + m=1 parity=odd "
                             "amplitude=0.02 center=0.5 offset=-1.5,0.5,0.3",
                             0.2)));
}

TEST_CASE("Waves on the z axis need few orders m, and give the results of other directions",
          "[slow]") {
  const std::string first = "m=2 amplitude=0.002 center=0.5 ",
                    second = "+ l=3 m=-3 amplitude=2e-4 parity=odd ";
  const auto solve = [](const std::string& words, std::size_t& points) {
    return test::solve(test::seed(words, 0.2),
                       {1e-6, 1e-7, 4096, [&](const auto& step) { points = step.points; }});
  };
  std::size_t few = 0, many = 0;
  const std::string turn = "rotation=0,1.5707963267948966,0 ";
  const auto on_z = solve(first + "offset=0,0,2 " + second + "offset=0,0,-2", few),
             on_x = solve(first + turn + "offset=2,0,0 " + second + turn + "offset=-2,0,0", many);
  CHECK(few < many);
  CHECK(std::abs(on_z.adm_mass() - on_x.adm_mass()) < on_z.errors().adm_mass);
  for (const Point& x : points(on_z))
    CHECK(std::abs(on_z.psi(x) - on_x.psi({x[2], x[1], -x[0]})) < on_z.errors().psi);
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

TEST_CASE("The derivatives of solved data agree with finite differences of their values") {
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
      for (int l = 0; l < 3; ++l) {
        CHECK(std::abs(jet.dd_psi(k, l) - of([l](auto j) { return j.d_psi[l]; })) < 1e-7);
        CHECK(std::abs(jet.dd_lapse(k, l) - of([l](auto j) { return j.d_lapse[l]; })) < 1e-7);
        CHECK(largest(jet.dd_gamma[k][l] - of([l](auto j) { return j.d_gamma[l]; })) < 1e-6);
      }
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
    double Gamma = 0;
    for (int j = 0; j < 3; ++j) Gamma -= slope(inverse, x, j)(k, j);
    CHECK(std::abs(here.Gamma_tilde[k] - Gamma) < 1e-7);
  }
  const auto jet = [&](const Point& y) { return test::jet(data, y); };
  CHECK(test::error_of_derivatives<factor>(jet, x) < 1e-7);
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

TEST_CASE("The Weyl scalars and the Kretschmann scalar are contractions of the Riemann tensor") {
  using Complex = std::complex<double>;
  const Point x{0.3, -0.7, 0.5};
  const auto jet = test::jet(axisymmetric(), x);
  const auto adm = ttwave::adm_variables(jet);
  const auto R = ttwave::riemann(jet);
  const auto product = [&](const Point& a, const Point& b) {
    double sum = 0;
    for (int n = 0; n < 9; ++n) sum += adm.gamma(n % 3, n / 3) * a[n % 3] * b[n / 3];
    return sum;
  };
  Point e[3] = {x, {x[0] * x[2], x[1] * x[2], -x[0] * x[0] - x[1] * x[1]}, {-x[1], x[0], 0}};
  for (int a = 0; a < 3; ++a) {
    for (int b = 0; b < a; ++b) e[a] -= product(e[a], e[b]) / product(e[b], e[b]) * e[b];
    e[a] /= std::sqrt(2 * product(e[a], e[a]));
  }
  Complex l[4] = {std::sqrt(0.5)}, n[4] = {l[0]}, m[4], m_bar[4];
  double inverse[4][4] = {{-1}};
  for (int i = 0; i < 3; ++i) {
    l[i + 1] = e[0][i], n[i + 1] = -e[0][i];
    m[i + 1] = {e[1][i], e[2][i]}, m_bar[i + 1] = {e[1][i], -e[2][i]};
    for (int j = 0; j < 3; ++j) inverse[i + 1][j + 1] = adm.inverse_gamma(i, j);
  }
  const Complex* legs[5][4] = {
      {l, m, l, m}, {l, n, l, m}, {l, m, m_bar, n}, {l, n, m_bar, n}, {n, m_bar, n, m_bar}};
  double lower[256], square = 0;
  for (int i = 0; i < 256; ++i) lower[i] = R(i / 64, i / 16 % 4, i / 4 % 4, i % 4);
  Complex sums[5];
  for (int i = 0; i < 256; ++i) {
    const int a = i / 64, b = i / 16 % 4, c = i / 4 % 4, d = i % 4;
    for (int k = 0; k < 5; ++k)
      sums[k] += lower[i] * legs[k][0][a] * legs[k][1][b] * legs[k][2][c] * legs[k][3][d];
    for (int j = 0; j < 256; ++j) {
      square += lower[i] * lower[j] * inverse[a][j / 64] * inverse[b][j / 16 % 4] *
                inverse[c][j / 4 % 4] * inverse[d][j % 4];
    }
  }
  CHECK(std::abs(ttwave::kretschmann(jet) / square - 1) < 1e-12);
  const auto psi = ttwave::weyl_scalars(jet, x);
  for (int k = 0; k < 5; ++k)  // the trace of E is the error of the Hamiltonian constraint
    CHECK(std::abs(Complex(psi[k].real(), psi[k].imag()) - sums[k]) < 1e-7 * largest(R.E));
}

TEST_CASE("The curvature of weak data is that of the linear wave") {
  const auto wave = ttwave::make_wave<2, ttwave::Parity::even>(1, ttwave::Propagation::regular,
                                                               ttwave::Gaussian(1e-9, 1, 1));
  const InitialData data = test::solve({wave, 0.3});
  const auto size = largest(ttwave::electric_weyl(wave, 0.3, {0, 0, 0}));
  for (const Point& x : {Point{0, 0, 0}, Point{0, 0, -1}, Point{0.3, -0.7, 0.5}, Point{2, 1, 1}}) {
    const auto solved = test::jet(data, x);
    const auto linear = wave.jet<2>(0.3, x);
    CHECK(largest(ttwave::riemann(solved).E - ttwave::riemann(linear).E) < 1e-6 * size);
    CHECK(largest(ttwave::riemann(solved).B - ttwave::riemann(linear).B) < 1e-6 * size);
    CHECK(std::abs(ttwave::kretschmann(solved) - ttwave::kretschmann(linear)) < 1e-5 * size * size);
    for (int k = 0; k < 5; ++k)
      CHECK(abs(ttwave::weyl_scalars(solved, x)[k] - ttwave::weyl_scalars(linear, x)[k]) <
            1e-6 * size);
  }
}

TEST_CASE("Far out, the curvature of solved data is Schwarzschild's") {
  const InitialData& data = axisymmetric();
  for (const double r : {1e5, 1e8, 1e20}) {
    const Point x = r * Point{0.6, 0.48, -0.64};
    const auto jet = test::jet(data, x);
    const double M = data.adm_mass(), R = std::pow(data.psi(x), 2) * r;
    CHECK(std::abs(ttwave::kretschmann(jet) * std::pow(R, 6) / (48 * M * M) - 1) < 1e-7 + 10 / r);
    CHECK(std::abs(ttwave::weyl_scalars(jet, x)[2].real() * std::pow(R, 3) / M + 1) <
          1e-7 + 10 / r);
  }
}
