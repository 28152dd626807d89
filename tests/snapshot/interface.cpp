// What a snapshot takes, what it gives, and what it refuses.
#include <cfenv>
#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <type_traits>
#include <vector>

#include <ttwave/ttwave.hpp>

#include "snapshot/waves.hpp"
#include "support/catch.hpp"

namespace interface_tests {
namespace {

using test::says, ttwave::Parity, ttwave::Propagation, ttwave::snapshot;
using Point = ttwave::Vector3<double>;

template <class Profile = ttwave::Gaussian<double>>
auto quadrupole(Propagation propagation = Propagation::regular,
                const Profile& profile = {1, 0.5, 1}) {
  return ttwave::make_wave<2, Parity::even>(1, propagation, profile);
}

template <class Jet>
bool all_nan(const Jet& jet) {
  bool all = true;
  for (int c = 0; c < 6; ++c) all = all && std::isnan(jet.h()[c]) && std::isnan(jet.dt()[c]);
  return all;
}

/// Compares at points within the pulse, where the size of the jet is a fair scale.
template <int order, int space, class Now, class W>
void check_against(const Now& now, const W& wave, double t, double r_min, double r_max) {
  test::Random random(7);
  for (int i = 0; i < 20; ++i) {
    const Point x = random.on_sphere(random.uniform(r_min, r_max));
    const auto direct = wave.template jet<order, space>(t, x);
    const auto miss = test::difference(now.template jet<order, space>(x), direct);
    CAPTURE(order, space, x);
    for (int total = 0; total <= order; ++total) {
      CHECK(test::size(miss, total) < 1e-12 * test::size(direct, total));
    }
  }
}

}  // namespace

TEST_CASE("A snapshot has the right harmonic for every m, at every spatial order") {
  const ttwave::Gaussian<double> pulse(1, 0.5, 1);
  const auto check = [](const auto& wave) {
    CAPTURE(wave.l(), wave.m());
    const auto now = snapshot<2>(wave, 0.25, 1.0625, 1);
    check_against<2, 2>(now, wave, 0.25, 1, 1.0625);
    check_against<1, 1>(now, wave, 0.25, 1, 1.0625);
    check_against<1, 0>(now, wave, 0.25, 1, 1.0625);
  };
  for (int m = -8; m <= 8; ++m) {
    check(ttwave::make_wave<8, Parity::odd>(m, Propagation::regular, pulse));
    if (std::abs(m) <= 3) check(ttwave::make_wave<3, Parity::even>(m, Propagation::ingoing, pulse));
  }
}

TEST_CASE("A snapshot takes sums of any length, and placed, scaled and run-time waves") {
  ttwave::Parameters<double> parameters;
  parameters.set("parity", "odd");
  parameters.offset = {0.5, -0.25, 0};
  parameters.delay = 0.5;
  const ttwave::AnyWave<2> any(parameters);
  const auto turn = ttwave::Rotation<double>::euler(1, 2, 3);
  const ttwave::Superposition several(std::vector{any, 2.0 * any, -0.5 * any});
  const auto own = quadrupole(Propagation::regular, test::own_gaussian(1.0, 0.0, 1.5));
  const auto wave = ttwave::Placed(ttwave::rotated(several, turn) - own, {0, 1, 0}, -1, turn) + any;

  const auto now = snapshot<1, 0>(wave, 0.25, 2, 0.5);
  check_against<1, 0>(now, wave, 0.25, 0.5, 2);
  CHECK(all_nan(now.jet({0, 2.01, 0})));
  CHECK(all_nan(now.jet({0, 0.49, 0})));
}

TEST_CASE("Outside its range a snapshot is NaN, and on the edges it has values") {
  const auto now = snapshot<1, 0>(quadrupole(), 0.25, std::sqrt(3.0) * 1.1, 0.3);
  CHECK(now.time() == 0.25);
  CHECK(now.r_min() == 0.3);
  CHECK(now.r_max() == std::sqrt(3.0) * 1.1);
  CHECK(test::size(now.jet({1.1, 1.1, 1.1}), 0) > 0);
  CHECK(test::size(now.jet({0.1, 0.2, 0.2}), 0) > 0);
  for (const double x : {0.0, 0.3 - 1e-14, now.r_max() + 1e-13, 1e100, HUGE_VAL, std::nan("")}) {
    CAPTURE(x);
    CHECK(all_nan(now.jet({x, 0, 0})));
  }
  CHECK(all_nan(ttwave::Snapshot<double, 1, 0>().jet({1, 0, 0})));

  const auto sphere = snapshot<1, 0>(quadrupole(), 0.25, 2, 2);
  check_against<1, 0>(sphere, quadrupole(), 0.25, 2, 2);
  check_against<1, 0>(snapshot<1, 0>(quadrupole(), 0.25, 1e-200), quadrupole(), 0.25, 0, 1e-200);
}

TEST_CASE("A snapshot raises no floating-point exception, from the origin to 1e100") {
  std::feclearexcept(FE_ALL_EXCEPT);
  const auto regular = snapshot<1, 0>(quadrupole(), 0.25, 1e300);
  const auto one_way = snapshot<1, 0>(quadrupole(Propagation::outgoing), 0.25, 1e300);
  for (const double r : {0.0, 1e-300, 1e-40, 1.0, 40.0, 1e100}) {
    CAPTURE(r);
    CHECK(std::isfinite(test::size(regular.jet({0, r, 0}), 1)));
    CHECK(all_nan(one_way.jet({0, r, 0})) == (r < 1e-100));
  }
  CHECK(regular.jet({0, 1e100, 0}).h()(0, 2) == 0);
  CHECK(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
  check_against<1, 0>(one_way, quadrupole(Propagation::outgoing), 0.25, 1e-41, 1e-40);
}

TEST_CASE("A snapshot is nearly 0 if a callable's pulse has left its range, even only just") {
  const auto wave = quadrupole(Propagation::regular, test::own_gaussian(1.0, 0.0, 1.0));
  for (const double t : {27.5, 28.5, 100.0}) {
    CHECK(test::size(snapshot<1, 0>(wave, t, 2, 1).jet({0, 1.5, 0}), 0) < 1e-280);
  }
}

TEST_CASE("A snapshot accepts a tail that is as noisy as the rounding of the pulse") {
  using Function = double (*)(int, double);
  const Function rounded = [](int k, double x) {
    const volatile double sum = 1 + std::exp(-x);
    return k % 2 == 0 ? sum - 1 : 1 - sum;
  };
  const auto wave = quadrupole(Propagation::outgoing, ttwave::make_profile(rounded).with_scale(1));
  const auto now = snapshot<1, 0>(wave, 1, 22, 1);
  CHECK(now.size() < 20000);
  CHECK(test::size(now.jet({0, 20, 0}).h() - wave.cartesian(1, {0, 20, 0})) < 1e-15);
}

TEST_CASE("A snapshot accepts a tail that rounding has turned into a staircase") {
  using Function = double (*)(int, double);
  const Function stairs = [](int k, double x) {  // exp(-x), with a step at each rounding of 1
    const volatile double sum = 1 + std::exp(-x);
    return (k % 2 == 0 ? 1 : -1) * (sum - 1 + std::exp(-x)) / 2;
  };
  const auto wave = quadrupole(Propagation::outgoing, ttwave::make_profile(stairs).with_scale(1));
  const auto now = snapshot<1, 0>(wave, 1, 45, 1);
  const auto exact = quadrupole(Propagation::outgoing, ttwave::make_profile(+[](int k, double x) {
                                  return (k % 2 == 0 ? 1 : -1) * std::exp(-x);
                                }));
  for (double r = 10; r < 45; r += 0.7) {
    CHECK(test::size(now.jet({0, r, 0}).h() - exact.cartesian(1, {0, r, 0})) < 1e-14);
  }
}

TEST_CASE("A profile through samples has its panels end at its many knots") {
  std::vector<double> x, values;
  for (int i = -60; i <= 60; ++i) {
    x.push_back(i / 10.0);
    values.push_back(std::exp(-x.back() * x.back()));
  }
  const auto wave = quadrupole(Propagation::regular, ttwave::make_sampled_profile(x, values, 2));
  check_against<1, 0>(snapshot<1, 0>(wave, 0.3, 2.5, 1.5), wave, 0.3, 1.5, 2.5);
}

TEST_CASE("A view reads only the copy that it is given") {
  using View = ttwave::Snapshot<double, 1, 0>::View;
  static_assert(std::is_trivially_copyable_v<View>);
  const Point x{0.3, -0.7, 0.5};
  std::vector<double> copy;
  View view;
  CHECK(all_nan(view.jet(x)));
  ttwave::AdmVariables<double> expected{};
  {
    const auto now =
        snapshot<1, 0>(1e-3 * quadrupole() + 1e-4 * quadrupole(Propagation::ingoing), 0.25, 1);
    expected = ttwave::adm_variables(now.jet(x));
    copy.push_back(0);  // which leaves the numbers unaligned
    copy.insert(copy.end(), now.data(), now.data() + now.size());
    view = now.view(copy.data() + 1);
    CHECK_THROWS_WITH(now.view(nullptr), says("null"));
  }
  CHECK(test::size(expected.K) > 1e-3);
  CHECK(test::size(ttwave::adm_variables(view.jet(x)).K - expected.K) == 0);
}

TEST_CASE("Bad arguments of a snapshot are refused by name") {
  const auto wave = quadrupole();
  CHECK_THROWS_WITH((snapshot<1, 0>(wave, HUGE_VAL, 1)), says("t = inf"));
  CHECK_THROWS_WITH((snapshot<1, 0>(wave, 0, 0)), says("r_max = 0"));
  CHECK_THROWS_WITH((snapshot<1, 0>(wave, 0, 1, -1)), says("r_min = -1"));
  CHECK_THROWS_WITH((snapshot<1, 0>(wave, 0, 1, 2)), says("between 0 and r_max = 1"));
  CHECK_THROWS_WITH((snapshot<1, 0>(ttwave::AnyWave<2>(), 0, 1)), says("holds no wave"));
}

TEST_CASE("A profile that a snapshot cannot follow is refused, with the reason") {
  using Function = double (*)(int, double);
  const auto take = [](Function f, double scale, double r_max, int highest = 100) {
    auto profile = ttwave::make_profile(f).with_highest_order(highest);
    if (scale > 0) profile = profile.with_scale(scale);
    return snapshot<1, 0>(quadrupole(Propagation::outgoing, profile), 0, r_max, 5);
  };
  const Function smooth = [](int k, double x) { return std::sin(x + k * std::acos(0.0)); };
  const Function undefined = [](int k, double x) {
    return x < 6 ? std::sin(x + k * std::acos(0.0)) : std::nan("");
  };
  CHECK_THROWS_WITH(take(smooth, 0, 7), says("with_scale"));
  CHECK_THROWS_WITH(take(smooth, 1, 7, 4), says("highest order = 4"));
  CHECK_THROWS_WITH(take(smooth, 1, 1e7), says("with_support"));
  CHECK_THROWS_WITH(take(undefined, 1, 7), says("no finite value"));
}

}  // namespace interface_tests
