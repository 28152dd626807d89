// What the adapters for host codes share.
#include <cmath>
#include <cstdio>
#include <filesystem>
#include <random>
#include <string>

#include "compiled/kernels.hpp"
#include "compiled/solver.hpp"
#include "support/catch.hpp"
#include "support/measure.hpp"

#include <ttwave/host.hpp>

namespace {

using test::says, ttwave::host::Data, ttwave::host::Settings, ttwave::host::Symmetry;
using Point = ttwave::Vector3<double>;
using Wave = ttwave::AnyWave<ttwave::max_l<double>>;

Settings settings_of(const std::string& text) {
  return {ttwave::Parameters<>::from_text("center = -1.5; width = 1.2; " + text), ""};
}

Data linear(const std::string& text) {
  return {settings_of(text), 0};
}

/// A solution in a file of its own.
struct Solved {
  Settings settings;
  ttwave::InitialData data;

  Solved(const std::string& text, double t) : settings(settings_of("amplitude = 1e-3; " + text)) {
    ttwave::SolveOptions options;
    options.tolerance = options.mass_tolerance = 1e-4;
    data = ttwave::compiled::solve({Wave(settings.parameters), t}, options);
    const std::string name = "ttwave-host-" + std::to_string(std::random_device()());
    settings.set(" Solution", (std::filesystem::temp_directory_path() / name).string());
    data.save(settings.solution);
  }
  Solved(const Solved&) = delete;
  Solved& operator=(const Solved&) = delete;
  ~Solved() { std::remove(settings.solution.c_str()); }
};

Point position(int i, int j, int k) {
  return {0.1 * i + 0.01, 0.2 * j, 0.15 * k};
}

}  // namespace

TEST_CASE("A host's loop visits each point of a block once, in order, with the wave's values") {
  const Settings settings = settings_of("l = 3; m = 2; amplitude = 1e-4");
  const Wave wave(settings.parameters);
  int count = 0;
  bool ordered = true;
  double worst = 0;
  // More points than the loop takes at once.
  Data(settings, 0.5)
      .for_each_adm(0.5, {{-20, -15, -14}, {20, 15, 14}}, position,
                    [&](int i, int j, int k, const auto& adm) {
                      ordered = ordered && count++ == i + 20 + 40 * (j + 15 + 30 * (k + 14));
                      const auto exact = adm_variables(wave, 0.5, position(i, j, k));
                      worst = std::fmax(
                          worst, test::size(adm.gamma - exact.gamma) + test::size(adm.K - exact.K));
                    });
  CHECK(ordered);
  CHECK(count == 40 * 30 * 28);
  CHECK(worst < 1e-14);
}

TEST_CASE("A host gets solved data as its initial data, and the linear wave as the exact one") {
  const Solved solved("m = 2", 0.25);
  const Wave wave(solved.settings.parameters);
  const Data data(solved.settings, 0.25);
  const ttwave::host::Block block{{0, 0, 0}, {3, 2, 2}};
  data.for_each_conformal(0.25, block, position, [&](int i, int j, int k, const auto& v) {
    const auto expected = conformal_variables(solved.data.jet(position(i, j, k)));
    CHECK(std::abs(v.conformal_factor - expected.conformal_factor) < 1e-14);
    CHECK(test::size(v.A_tilde - expected.A_tilde) < 1e-14);
    CHECK(std::abs(v.Gamma_tilde[1] - expected.Gamma_tilde[1]) < 1e-13);
  });
  data.for_each_exact(2, block, position, [&](int i, int j, int k, const auto& adm) {
    CHECK(test::size(adm.K - adm_variables(wave, 2, position(i, j, k)).K) < 1e-14);
  });
  CHECK_THROWS_WITH(Data(solved.settings, 0), says("is for t = 0.25, but the run starts at t = 0"));
}

TEST_CASE("A host's initial data are refused where there is no metric") {
  const auto ignore = [](int, int, int, const auto&) {};
  const ttwave::host::Block block{{0, 0, 0}, {2, 1, 1}};
  CHECK_THROWS_WITH(linear("amplitude = 10").for_each_conformal(0, block, position, ignore),
                    says("no metric at (0.01, 0, 0)"));
  CHECK_THROWS_WITH(Data().for_each_adm(0, block, position, ignore), says("holds no wave"));
}

TEST_CASE("A grid whose symmetry the wave lacks is refused") {
  for (int axis = 0; axis < 3; ++axis)
    CHECK_NOTHROW(linear("m = 2").require(Symmetry::reflection(axis)));
  CHECK_THROWS_WITH(linear("m = -2").require(Symmetry::reflection(0)),
                    says("the plane x = 0, but the wave changes its sign"));
  CHECK_NOTHROW(linear("offset = 0, 16, 0").require(Symmetry::reflection(1, 16)));
  CHECK_THROWS_WITH(linear("m = 0").require(Symmetry::reflection(1, 16)), says("lacks it"));
  CHECK_NOTHROW(linear("m = -2").require(Symmetry::rotation(2, 180)));
  CHECK_THROWS(linear("m = 2").require(Symmetry::rotation(2, 90)));
  CHECK_NOTHROW(linear("l = 4; m = 4").require(Symmetry::rotation(2, 90)));
  CHECK_NOTHROW(linear("parity = odd; offset = 0, 0, 3").require(Symmetry::axisymmetry(2)));
  CHECK_THROWS(linear("l = 32; m = 19").require(Symmetry::axisymmetry(2)));
  CHECK_THROWS_WITH(Symmetry::reflection(3), says("axis = 3"));
}

TEST_CASE("A grid whose symmetry solved data lack is refused, whatever the parameters say") {
  // At t = 0 this wave is in K alone, and its part of the metric has every reflection.
  Solved solved("profile = eppley; parity = odd", 0);
  solved.settings.parameters = {};
  const Data data(solved.settings, 0);
  CHECK_NOTHROW(data.require(Symmetry::axisymmetry(2)));
  CHECK_THROWS_WITH(data.require(Symmetry::reflection(0)), says("the solved data lack it"));

  const Solved octant("m = 2", 0);
  const Data symmetric(octant.settings, 0);
  for (int axis = 0; axis < 3; ++axis) CHECK_NOTHROW(symmetric.require(Symmetry::reflection(axis)));
  CHECK_THROWS(symmetric.require(Symmetry::reflection(2, 0.1)));
}

TEST_CASE("A host is warned if rounding 1 + h loses the wave") {
  CHECK_THAT(linear("amplitude = 1e-8").precision_warning<float>(0).value_or(""),
             says("rounds 1 + h by 1e-07"));
  CHECK(!linear("amplitude = 1e-8").precision_warning<double>(0));
  CHECK(!linear("amplitude = 1e-3").precision_warning<float>(0));
  CHECK(linear("amplitude = 1e-3").precision_warning<float>(-1e4));  // the pulse is far out then
  CHECK(!linear("amplitude = 0").precision_warning<float>(0));
}

TEST_CASE("The norms of a host's error count each component off the diagonal twice") {
  ttwave::AdmVariables<double> exact{};
  exact.gamma = {{3, 0, 0, 1, 0, 1}};
  exact.K = {{0, 1, 0, 0, 0, 0}};
  ttwave::host::ErrorNorms norms;
  norms.add(exact.gamma, exact.K, exact, 3);
  CHECK(norms.h() == 0);
  norms.add({{3, 1, 0, 1, 0, 1}}, {{1, 1, 0, 0, 0, 0}}, exact, 1);
  CHECK(norms.h() == std::sqrt(2.0 / 16));
  CHECK(norms.K() == std::sqrt(1.0 / 8));
}
