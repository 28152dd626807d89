// Errors, progress, awkward points and grids.
#include <cfenv>
#include <cmath>
#include <limits>
#include <utility>

#include <ttwave/initial_data/grid.hpp>
#include <ttwave/ttwave.hpp>

#include "solver.hpp"
#include "support/catch.hpp"

namespace {

using Point = ttwave::Vector3<double>;
using test::says, test::seed, test::solve;
using ttwave::SeedValues;

template <class Profile>
ttwave::ConformalSeed seed_with(const Profile& profile) {
  return {ttwave::make_wave<2, ttwave::Parity::even>(0, ttwave::Propagation::regular, profile), 0};
}

/// A profile of one type, whatever it computes.
auto callable(const std::function<void(int, double, double*)>& derivatives) {
  return ttwave::make_profile(derivatives);
}

void gaussian(int n, double x, double* f) {
  f[0] = 0.002 * std::exp(-(x - 1) * (x - 1));
  for (int k = 0; k < n; ++k) f[k + 1] = -2 * ((x - 1) * f[k] + (k > 0 ? k * f[k - 1] : 0));
}

ttwave::ConformalSeed own(double (*h_zz)(const Point&)) {
  return {[h_zz](const Point& x) { return SeedValues{{{0, 0, 0, 0, 0, h_zz(x)}}, {}}; }, 3, 1};
}

}  // namespace

TEST_CASE("A callable profile gives the mass of the built-in one", "[slow]") {
  const double mass = solve(seed_with(callable(gaussian).with_scale(1))).adm_mass();
  CHECK(std::abs(mass / solve(seed("amplitude=0.002 center=1")).adm_mass() - 1) < 1e-9);
}

TEST_CASE("Waves without a finite mass are refused") {
  CHECK_THROWS_WITH(seed("propagation=outgoing center=5"), says("needs a regular wave"));
  CHECK_THROWS_WITH(seed("+ propagation=ingoing center=5"), says("needs a regular wave"));
  CHECK_THROWS_WITH(seed("propagation=ingoing center=20 width=0.7"),
                    says("propagation = regular") && says("center = -20 in place of 20"));
  CHECK_THROWS_WITH(seed("profile=sinusoid"), says("infinite mass"));
  const auto sine = [](int n, double x, double* f) {
    for (int k = 0; k <= n; ++k) f[k] = std::sin(x + k * std::acos(0.0));
  };
  CHECK_THROWS_WITH(seed_with(callable(sine).with_scale(1)), says("infinite mass"));
  CHECK_THROWS_WITH(seed_with(callable(gaussian)), says("solve_constraints must know how fast"));
  CHECK_THROWS_WITH(seed("", std::nan("")), says("t = nan"));
}

TEST_CASE("An amplitude too large for a metric is refused, with the largest that is allowed") {
  // Centered at t = 0, this wave is largest at the origin, and diagonal there.
  const auto h = ttwave::make_wave<2, ttwave::Parity::even>(0, ttwave::Propagation::regular,
                                                            ttwave::Eppley(1.0, 0.0, 1.0))
                     .cartesian(0, {0, 0, 0});
  const double most = -1 / std::min(h(0, 0), h(2, 2));
  try {
    solve(seed("profile=eppley amplitude=1"));
    FAIL("no error");
  } catch (const std::invalid_argument& error) {
    const std::string message = error.what();
    REQUIRE_THAT(message, says("no metric"));
    CHECK(std::abs(std::stod(message.substr(message.find("about ") + 6)) / most - 1) < 0.05);
  }
}

TEST_CASE("Data that cannot be solved give an error") {
  CHECK_THROWS_WITH(solve(test::brill(-7)), says("no solution with a positive psi"));
  CHECK_THROWS_WITH(solve(seed("amplitude=0.01 center=1"), {1e-8, 1e-9, 3, {}}),
                    says("memory limit of 3 MiB"));
  CHECK_THROWS_WITH(solve(seed("offset=500,0,0 + offset=-500,0,0")), says("too far apart"));
  CHECK_THROWS_WITH(solve(seed("amplitude=1e-100")), says("at least 1e-70"));
  CHECK_THROWS_WITH(solve(own([](const Point& x) { return dot(x, x) < 2 ? 0.1 : 0; })),
                    says("too rough"));
  CHECK_THROWS_WITH(solve(own([](const Point& x) { return 0.1 / std::sqrt(1 + dot(x, x)); })),
                    says("fall off too slowly"));
  CHECK_THROWS_WITH(solve(own([](const Point& x) { return std::sqrt(4 - dot(x, x)); })),
                    says("not finite at"));
}

TEST_CASE("A solve that will not fit its memory ends early, and says what it reached") {
  const auto free = seed("amplitude=0.01 center=1");
  std::vector<double> mebibytes;
  ttwave::SolveOptions options;
  options.progress = [&](const ttwave::SolveProgress& step) {
    mebibytes.push_back(step.mebibytes);
  };
  solve(free, options);
  const std::vector<double> needed = std::exchange(mebibytes, {});

  options.max_mebibytes = 1.1 * needed.front();  // enough for the first solve, which is skipped
  CHECK_THROWS_WITH(solve(free, options), says("reached a tolerance of about") && !says("z axis"));
  CHECK(mebibytes.empty());
  options.max_mebibytes = 0.99 * needed.back();
  CHECK_THROWS_WITH(solve(free, options), says("memory limit"));
  options.max_mebibytes = needed.back();
  CHECK_NOTHROW(solve(free, options));
  CHECK_THROWS_WITH(solve(seed("amplitude=1e-3 offset=3,0,0 + amplitude=1e-3 offset=-3,0,0"),
                          {1e-8, 1e-9, 40, {}}),
                    says("reached a tolerance of about") && says("this line is the z axis"));
}

TEST_CASE("The heartbeat can end a solve before its first resolution is solved") {
  ttwave::SolveOptions options;
  options.progress = [](const ttwave::SolveProgress&) { throw std::runtime_error("too late"); };
  options.heartbeat = [] { throw std::runtime_error("enough"); };
  CHECK_THROWS_WITH(solve(seed("amplitude=0.001"), options), "enough");
}

TEST_CASE("The solver's errors name the bad argument") {
  const auto free = seed("amplitude=0.001");
  CHECK_THROWS_WITH(solve(free, {0, 1e-9, 100, {}}), says("tolerance = 0, but it must be between"));
  CHECK_THROWS_WITH(solve(free, {1e-8, std::nan(""), 100, {}}), says("mass_tolerance = nan"));
  CHECK_THROWS_WITH(solve(free, {1e-8, 1e-9, -1, {}}), says("max_mebibytes = -1"));
  const auto flat = [](const Point&) { return SeedValues{}; };
  CHECK_THROWS_WITH(ttwave::ConformalSeed(flat, 0, 1), says("radius = 0"));
  CHECK_THROWS_WITH(ttwave::ConformalSeed(flat, 1, -1), says("scale = -1"));
  CHECK_THROWS_WITH(ttwave::ConformalSeed(nullptr, 1, 1), says("is empty"));
  CHECK_THROWS_WITH(ttwave::InitialData().adm_mass(), says("is empty"));
}

TEST_CASE("Progress is reported, and can end a solve") {
  std::vector<ttwave::SolveProgress> steps;
  ttwave::SolveOptions options;
  options.progress = [&](const ttwave::SolveProgress& step) { steps.push_back(step); };
  const auto data = solve(seed("amplitude=0.001"), options);
  REQUIRE(steps.size() >= 2);
  CHECK(steps.front().points < steps.back().points);
  CHECK(steps.back().adm_mass == data.adm_mass());
  options.progress = [](const ttwave::SolveProgress&) { throw std::runtime_error("enough"); };
  CHECK_THROWS_WITH(solve(seed("amplitude=0.001"), options), "enough");
}

TEST_CASE("Solved data are well behaved at the origin, on the axis and far away") {
  const auto data = solve(seed("amplitude=0.01 center=1"));
  const auto origin = data.jet<2>({0, 0, 0});
  const Point direction = GENERATE(Point{0, 0, 1}, Point{-0.0, 0, -1}, Point{0.6, -0.8, 0});
  std::feclearexcept(FE_ALL_EXCEPT);
  for (const double r : {1e-300, 1e-150, 1e-12}) {
    const auto jet = data.jet<2>(r * direction);
    CHECK(std::abs(ttwave::kretschmann(jet) / ttwave::kretschmann(origin) - 1) < 1e-8);
    CHECK(std::abs(jet.h(2, 2) / origin.h(2, 2) - 1) < 1e-8);
    CHECK(std::abs(jet.d_gamma[0](0, 2)) < 1e-7);  // 0, by symmetry
  }
  for (const double r : {1e12, 1e100}) {
    const auto jet = data.jet<2>(r * direction);
    CHECK(std::abs(jet.h(1, 1) * r / (2 * data.adm_mass()) - 1) < 1e-8);
    CHECK(jet.lapse == 1);
  }
  CHECK(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
  CHECK(std::isnan(data.psi({0, std::nan(""), 0})));
  CHECK(std::isnan(data.adm({std::numeric_limits<double>::infinity(), 0, 0}).K(0, 0)));
}

TEST_CASE("Solved data on a grid have the values of single points") {
  const auto data =
      solve(seed("m=1 amplitude=0.002 center=1 offset=1,0,0"), {1e-3, 1e-3, 4096, {}});
  const ttwave::Box<double> box{{-9, -4, -1}, {1, 0.5, 1}, {23, 19, 5}, {-1, 24, 500}};
  std::vector<std::vector<double>> out(8, std::vector<double>(2600, 7.0));
  const auto array = [&](std::size_t i) { return out[i].data() + 22; };
  ttwave::for_each_jet<0>(data, box, [&](const auto& jet, const auto& here) {
    here.store(array(0), ttwave::adm_variables(jet).inverse_gamma(0, 2));
    here.store(array(1), jet.lapse);
  });
  const auto body = [&](const auto& jet, const auto& here) {
    here.store(array(2), ttwave::conformal_variables(jet).Gamma_tilde[1]);
    here.store(array(3), ttwave::conformal_derivatives(jet).d_A_tilde[2](0, 0));
    here.store(array(4), ttwave::harmonic_variables(jet).H[1]);
  };
  ttwave::for_each_jet<1>(data, box, body, ttwave::Lapse::maximal);
  const auto second = [&](const auto& jet, const auto& here) {
    here.store(array(5), ttwave::kretschmann(jet));
    here.store(array(6), ttwave::weyl_scalars(jet, here.position())[4].imag());
    here.store(array(7), ttwave::harmonic_derivatives(jet).d_H[0][2]);
  };
  ttwave::for_each_jet<2>(data, box, second, ttwave::Lapse::maximal);
  double worst = 0, worst_second = 0;
  for (int n = 0; n < 23 * 19 * 5; ++n) {
    const int i = n % 23, j = n / 23 % 19, k = n / (23 * 19);
    const Point x{i - 9.0, j / 2.0 - 4, k - 1.0};
    const auto jet = test::jet(data, x);
    const double expected[] = {ttwave::adm_variables(jet).inverse_gamma(0, 2),
                               1,
                               ttwave::conformal_variables(jet).Gamma_tilde[1],
                               ttwave::conformal_derivatives(jet).d_A_tilde[2](0, 0),
                               ttwave::harmonic_variables(jet).H[1],
                               ttwave::kretschmann(jet),
                               ttwave::weyl_scalars(jet, x)[4].imag(),
                               ttwave::harmonic_derivatives(jet).d_H[0][2]};
    for (std::size_t f = 0; f < 8; ++f)
      (f < 5 ? worst : worst_second) += std::abs(array(f)[500 * k + 24 * j - i] - expected[f]);
  }
  CHECK(worst < 1e-13);
  CHECK(worst_second < 1e-12);
  CHECK(std::count(out[0].begin(), out[0].end(), 7.0) == 2600 - 23 * 19 * 5);

  const double x = 1, yz = 0;
  ttwave::for_each_jet<1>(data, ttwave::Points<double>(0, nullptr, nullptr, nullptr), body);
  ttwave::for_each_jet<1>(data, ttwave::Points<double>(1, &x, &yz, &yz), body);
  CHECK(std::abs(*array(3) -
                 ttwave::conformal_derivatives(data.jet({1, 0, 0})).d_A_tilde[2](0, 0)) < 1e-14);
}
