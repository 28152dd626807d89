// The mass and the momenta, against other solvers, published values and the linear theory.
#include <algorithm>
#include <cmath>
#include <complex>

#include <ttwave/ttwave.hpp>

#include "solver.hpp"
#include "support/catch.hpp"
#include "support/table.hpp"

namespace {

using Point = ttwave::Vector3<double>;
using test::seed, test::solve;

double off(double value, double expected) {
  return std::abs(value / expected - 1);
}
double length(const Point& v) {
  return std::sqrt(dot(v, v));
}

void check_row(const test::Row& row) {
  INFO("the row with the mass " << row["adm_mass"]);
  const auto data = solve(seed({row.parameters()}, row["t"]));
  const double mass = row["adm_mass"], psi = row["psi_minus_1"];
  CHECK(off(data.adm_mass(), mass) < 1e-9);
  CHECK(off(data.psi_minus_one(row.point()), psi) < 1e-8);
  CHECK(std::abs(data.adm_mass() - mass) < data.errors().adm_mass);
  CHECK(std::abs(data.psi_minus_one(row.point()) - psi) < data.errors().psi);
  CHECK(data.errors().adm_mass <= 1e-9 * mass);
  CHECK(off(2e12 * data.psi_minus_one({6e11, 0, -8e11}), mass) < 1e-8);
  CHECK(data.time() == row["t"]);
}

}  // namespace

TEST_CASE("Axisymmetric waves have the masses of an independent solver") {
  for (const test::Row& row : test::table("masses.csv")) {
    if (row.integer("m") == 0) check_row(row);
  }
}

TEST_CASE("Waves with m other than 0 have the masses of an independent solver", "[slow]") {
  for (const test::Row& row : test::table("masses.csv")) {
    if (row.integer("m") != 0) check_row(row);
  }
}

TEST_CASE("Brill waves have their published masses", "[slow]") {
  // The first three are from Hilditch, Weyhausen and Bruegmann, arXiv:1706.01829, and the fourth
  // from Khirnov and Ledvinka, arXiv:1908.06034. The longer values are not published. They
  // come from a separate axisymmetric solver, which is no part of this project.
  const struct {
    double a, published, unit, precise, precise_unit;
  } cases[] = {{4.6, 0.597, 1e-3, 0.59728938846, 1e-11},  {4.7, 0.622, 1e-3, 0.62197289883, 1e-11},
               {6.073, 1.02, 1e-2, 1.01531988624, 1e-11}, {5, 0.70, 1e-2, 0.69912108229, 1e-11},
               {1, 0, 0, 0.0339295016562, 1e-13},         {-2, 0, 0, 0.195523943938, 1e-12}};
  ttwave::SolveOptions options;
  options.mass_tolerance = 1e-12;
  for (const auto& c : cases) {
    INFO("a = " << c.a);
    const double mass = solve(test::brill(c.a), options).adm_mass();
    if (c.unit > 0) CHECK(std::abs(mass - c.published) < c.unit / 2);
    CHECK(std::abs(mass - c.precise) < c.precise_unit);
  }
}

TEST_CASE("A metric that is stretched 7000-fold in places still has its solution", "[slow]") {
  const auto coarse = solve(test::brill(12), {1e-3, 1e-4, 4096, {}}), fine = solve(test::brill(12));
  CHECK(std::abs(coarse.adm_mass() - fine.adm_mass()) < coarse.errors().adm_mass);
}

TEST_CASE("A profile with a slow tail takes few shells", "[slow]") {
  // The derivatives of 1e-12 / (1 + (x - 1)^2).
  const auto lorentzian = [](int n, double x, double* f) {
    std::complex<double> term = 1e-12 / std::complex<double>(x - 1, -1);
    for (int k = 0; k <= n; ++k, term *= -1.0 * k / std::complex<double>(x - 1, -1))
      f[k] = term.imag();
  };
  const auto wave = ttwave::make_wave<2, ttwave::Parity::even>(
      0, ttwave::Propagation::regular, ttwave::make_profile(lorentzian).with_scale(0.5));
  int shells = 0;
  const auto data =
      solve({wave, 0}, {1e-8, 1e-9, 4096, [&](const auto& step) { shells = step.shells; }});
  // The energy goes as the integral of the fifth derivative squared: pi 10! / 2^11 here, and
  // 945 sqrt(pi / 2) for a Gaussian.
  const double ratio = std::sqrt(2 * std::acos(-1.0)) * 3628800 / 2048 / 945;
  CHECK(off(data.adm_mass(), ratio * test::radiated_energy(test::waves("amplitude=1e-12"))) < 1e-9);
  CHECK(shells < 100);  // the tail reaches 1e-16 only after 1400 scales
}

TEST_CASE("The mass tends to the radiated energy, with a difference of first order", "[slow]") {
  const auto excess = [](double amplitude) {
    test::Waves wave = test::waves("center=1");
    wave[0].amplitude = amplitude;
    return solve(seed(wave, 0.25)).adm_mass() / test::radiated_energy(wave) - 1;
  };
  CHECK(off(excess(1e-6) - excess(-1e-6), 10 * (excess(1e-7) - excess(-1e-7))) < 1e-2);
  CHECK(std::abs(excess(1e-6)) < 1e-6);
  CHECK(std::abs(excess(1e-12)) < 1e-9);
  CHECK(std::abs(excess(1e-60)) < 1e-9);
  CHECK(solve(seed("amplitude=0")).adm_mass() == 0);
}

TEST_CASE("Weak waves of any shape have the radiated energy as their mass", "[slow]") {
  const std::string words =
      GENERATE("m=1 amplitude=1e-12 center=20 width=1",
               "l=3 m=-2 parity=odd amplitude=1e-9 center=20 width=4",
               "m=2 amplitude=1e-12 profile=bump width=2 center=0.5 delay=0.2",
               "amplitude=1e-24 center=1e-3 width=1e-3", "amplitude=1 center=1e3 width=1e3",
               "amplitude=1e-12 center=1 offset=0,0,2 + amplitude=1e-12 parity=odd offset=0,0,-2",
               "amplitude=1e-13 center=0.5 width=0.5 + l=3 amplitude=1e-8 center=100 width=3");
  INFO(words);
  CHECK(off(solve(seed(words)).adm_mass(), test::radiated_energy(test::waves(words))) < 1e-9);
}

TEST_CASE("Moving and turning the data moves and turns the results", "[slow]") {
  // These two have a momentum along z.
  const std::string first = "amplitude=0.002 center=1 ",
                    second = "+ l=3 amplitude=0.001 center=0.5 ";
  const std::string place = "offset=3,-40,5 rotation=0.4,1.1,2 ";
  const auto data = solve(seed(first + second)),
             moved = solve(seed(first + place + second + place));
  const auto turn = ttwave::Rotation<double>::euler(0.4, 1.1, 2);
  const Point offset{3, -40, 5}, x{0.3, 0.7, -0.2}, p = turn * data.momentum();
  CHECK(off(moved.adm_mass(), data.adm_mass()) < 1e-9);
  CHECK(off(moved.psi_minus_one(turn * x + offset), data.psi_minus_one(x)) < 1e-8);
  CHECK(length(p) > 0.01 * data.adm_mass());
  CHECK(length(moved.momentum() - p) < moved.errors().momentum);
  const Point J{offset[1] * p[2] - offset[2] * p[1], offset[2] * p[0] - offset[0] * p[2],
                offset[0] * p[1] - offset[1] * p[0]};
  CHECK(length(moved.angular_momentum() - J) < moved.errors().angular_momentum);
}

TEST_CASE("A long rotating wave has J / M = m / frequency", "[slow]") {
  double previous = 1;
  for (const double width : {1.0, 2.0, 4.0}) {
    const double k = 8;
    const auto wave = ttwave::make_rotating_wave<2, ttwave::Parity::even>(
        2, ttwave::Propagation::regular, ttwave::Sinusoid<double>(1e-16, k, 0, 0, width));
    const auto data = solve({wave, 0.2});
    const double ratio = data.angular_momentum()[2] / data.adm_mass();
    // The spectrum is a Gaussian about k. It has the weight omega^10 in M, and m omega^9 in J.
    double moment[11] = {1, k};
    for (int n = 1; n < 10; ++n)
      moment[n + 1] = k * moment[n] + n * moment[n - 1] / (width * width);
    CHECK(off(ratio, 2 * moment[9] / moment[10]) < 1e-8);
    CHECK(off(ratio, 2 / k) < previous / 3);
    previous = off(ratio, 2 / k);
  }
  CHECK(previous < 0.01);
}

TEST_CASE("The solver's error falls exponentially with the resolution", "[slow]") {
  const test::Row row = test::table("masses.csv").at(2);
  const auto error = [&](int n) {
    const auto data = test::solve_at(seed({row.parameters()}, row["t"]), n);
    return off(data.psi_minus_one(row.point()), row["psi_minus_1"]);
  };
  const double errors[] = {error(8), error(16), error(24)};
  CHECK(errors[1] < errors[0] / 100);
  CHECK(errors[2] < errors[1] / 100);
}

TEST_CASE("The solver's error estimates hold at every tolerance", "[slow]") {
  const auto free =
      seed("amplitude=0.01 center=1 + l=3 amplitude=0.002 parity=odd center=0.5", 0.2);
  const auto best = solve(free, {1e-11, 1e-12, 4096, {}});
  for (const double tolerance : {1e-2, 1e-5, 1e-8}) {
    INFO("tolerance " << tolerance);
    const auto data = solve(free, {tolerance, tolerance / 10, 4096, {}});
    double worst = 0, peak = 0;
    for (int i = 0; i < 100; ++i) {
      const Point x = 0.001 * i * i * Point{std::sin(i), 0, std::cos(i)};
      worst = std::max(worst, std::abs(data.psi_minus_one(x) - best.psi_minus_one(x)));
      peak = std::max(peak, std::abs(best.psi_minus_one(x)));
    }
    CHECK(worst < data.errors().psi);
    CHECK(data.errors().psi < tolerance * peak);
    CHECK(std::abs(data.adm_mass() - best.adm_mass()) < data.errors().adm_mass);
    CHECK(data.errors().adm_mass < tolerance / 10 * best.adm_mass());
    CHECK(length(data.momentum() - best.momentum()) < data.errors().momentum);
  }
}

TEST_CASE("The error estimate of psi holds at the center of a strong wave") {
  const auto free = seed("amplitude=30");
  const auto best = solve(free), data = solve(free, {1e-5, 1e-9, 4096, {}});
  for (const double r : {0.0, 1e-3, 0.03, 0.5})
    CHECK(std::abs(data.psi({0, 0, r}) - best.psi({0, 0, r})) < data.errors().psi);
}

TEST_CASE("Two bumps about different centers converge at a loose tolerance", "[slow]") {
  const std::string bump = "profile=bump center=-0.5 amplitude=2e-5 ";
  const auto pair =
      solve(seed(bump + "offset=0,0,1.5 + " + bump + "offset=0,0,-1.5"), {1e-2, 1e-2, 4096, {}});
  // They do not overlap, and their binding energy is about 1e-4 of the mass.
  CHECK(off(pair.adm_mass(), 2 * solve(seed(bump)).adm_mass()) < 2e-3);
}

TEST_CASE("Free data that are flat space in other coordinates have no mass and no curvature") {
  using ttwave::SeedValues;
  using Tensor = ttwave::SymmetricTensor<double>;
  const auto product = [](const Point& a, const Point& b) {
    Tensor result;
    for (int n = 0; n < 9; ++n) result(n % 3, n / 3) = a[n % 3] * b[n / 3] + a[n / 3] * b[n % 3];
    return result;
  };
  const Point z{0, 0, 1};
  const auto slope = [](const Point& x) { return -0.2 * std::exp(-dot(x, x)) * x; };
  const std::function<SeedValues(const Point&)> disguises[] = {
      // A spherical metric is conformally flat.
      [&](const Point& x) {
        return SeedValues{0.1 / std::pow(dot(x, x) + 1, 2) * product(x, x), {}};
      },
      // This M is longitudinal, and this h moves each point along z by 0.1 exp(-r^2).
      [&](const Point& x) {
        return SeedValues{{}, product(slope(x), z)};
      },
      [&](const Point& x) {
        return SeedValues{product(slope(x), z + 0.5 * slope(x)), {}};
      }};
  for (const auto& values : disguises) {
    CHECK(solve({values, 6, 1}, {1e-2, 1e-2, 100, {}}).adm_mass() == 0);
    const auto data = solve({values, 6, 1}, {1e-8, 1e-9, 100, {}});
    CHECK(data.adm_mass() == 0);
    CHECK(data.errors().adm_mass < 1e-12);
    const auto jet = test::jet(data, {0.3, -0.7, 0.5});
    for (const double c : jet.K) CHECK(std::abs(c) < 1e-9);
    for (const double c : ttwave::electric_weyl(jet)) CHECK(std::abs(c) < 1e-7);
  }
}

TEST_CASE("A wave's free data give the same result as a callable", "[slow]") {
  const auto wave = ttwave::make_wave<2, ttwave::Parity::even>(1, ttwave::Propagation::regular,
                                                               ttwave::Gaussian(0.003, 1, 1));
  const Point center{1, 2, 3}, x{0.5, -0.25, 0.1};
  const auto values = [now = ttwave::snapshot<1>(wave, 0.1, 1e9), center](const Point& at) {
    const auto conformal = ttwave::conformal_minus_flat(now.jet(at - center));
    // With a trace, which must not count.
    const auto metric = conformal.gamma_tilde + ttwave::SymmetricTensor<double>{{1, 0, 0, 1, 0, 1}};
    return ttwave::SeedValues{conformal.gamma_tilde, conformal.A_tilde + conformal.K * metric};
  };
  const auto direct = solve({wave, 0.1}), own = solve({values, 7, 1, center});
  CHECK(off(own.adm_mass(), direct.adm_mass()) < 1e-9);
  CHECK(off(own.psi_minus_one(x + center), direct.psi_minus_one(x)) < 1e-8);
  CHECK(off(own.adm(x + center).K(0, 2), direct.adm(x).K(0, 2)) < 1e-7);
}
