// Profiles by automatic differentiation, against exact recurrences and closed forms.
// `test_profiles "[digits]"` prints the figures of docs/profiles.md.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <limits>

#include <ttwave/autodiff.hpp>
#include <ttwave/ttwave.hpp>

#include "support/catch.hpp"

namespace autodiff_tests {

using namespace ttwave;
using test::says;

namespace {

const auto bell = [](auto x) { return exp(-x * x); };

/// The largest error of the k-th derivative on [-4, 4], over its largest value there.
template <class Profile, class Exact>
double loss(const Profile& profile, const Exact& exact, int k) {
  long double error = 0, size = 0;
  for (int i = -20; i <= 20; ++i) {
    const double x = 0.2 * i + 0.01;
    error = std::max(error, std::abs(profile(k, x) - exact(k, x)));
    size = std::max(size, std::abs(exact(k, x)));
  }
  return static_cast<double>(error / size);
}

/// The largest error of h and dt h over their largest value, for the regular wave of `bell`.
template <int l>
double wave_loss() {
  const auto wave = [](const auto& profile) {
    return make_wave<l, Parity::even>(1, Propagation::regular, profile);
  };
  const auto ours = wave(make_autodiff_profile<2 * l + 2>(bell));
  const auto exact = wave(Gaussian<double>(1, 0, 1));
  double worst = 0;
  for (const double r : {0.01, 0.5, 1.5, 4.0}) {
    double error = 0, size = 0;
    for (const double t : {0.4, r + 0.7}) {
      const Vector3<double> x{0.48 * r, -0.6 * r, 0.64 * r};
      const auto a = ours.template jet<1, 0>(t, x), b = exact.template jet<1, 0>(t, x);
      for (int c = 0; c < 6; ++c) {
        error += std::pow(a.h()[c] - b.h()[c], 2) + std::pow(a.dt()[c] - b.dt()[c], 2);
        size += std::pow(b.h()[c], 2) + std::pow(b.dt()[c], 2);
      }
    }
    REQUIRE(std::isfinite(error / size));
    worst = std::max(worst, std::sqrt(error / size));
  }
  return worst;
}

}  // namespace

TEST_CASE("Automatic derivatives lose no more digits than the manual says", "[digits]") {
  const auto gaussian = make_autodiff_profile<35>(bell);
  const auto lorentzian = make_autodiff_profile<35>([](auto x) { return 1 / (1 + x * x); });
  const auto exact_lorentzian = [](int k, long double x) {
    return std::tgamma(k + 1.0L) * std::pow(-1.0L, k) * std::sin((k + 1) * std::atan2(1.0L, x)) /
           std::pow(std::hypot(1.0L, x), k + 1);
  };
  for (const int k : {0, 7, 11, 19, 27, 35}) {
    const double first = loss(gaussian, Gaussian<long double>(1, 0, 1), k);
    const double second = loss(lorentzian, exact_lorentzian, k);
    std::printf("order %2d: exp(-x^2) %.0e, 1/(1 + x^2) %.0e\n", k, first, second);
    CHECK(first < 1e-15 * std::pow(10, k / 7.0));
    CHECK(second < 1e-14);
  }
}

TEST_CASE("The wave of an autodiff profile is as accurate as that of any other callable",
          "[digits]") {
  const double low = wave_loss<2>(), high = wave_loss<8>();
  std::printf("wave: l = 2 %.0e, l = 8 %.0e\n", low, high);
  CHECK(low < 1e-13);
  CHECK(high < 1e-13);
}

TEST_CASE("An autodiff profile takes a support, a factor and another number type") {
  const auto bump = make_autodiff_profile<6>([](auto x) { return pow(1 - x * x, 8); });
  const auto energy = [](const auto& profile) {
    return radiated_energy(make_wave<2, Parity::even>(1, Propagation::outgoing, profile));
  };
  CHECK(std::abs(energy(3 * bump.with_support(-1, 1)) / energy(Bump<double>(3, 0, 1, 8)) - 1) <
        1e-13);
  const long double ours = make_autodiff_profile<6, long double>(bell)(6, 0.75L);
  CHECK(std::abs(ours / Gaussian<long double>(1, 0, 1)(6, 0.75L) - 1) <
        32 * std::numeric_limits<long double>::epsilon());
}

TEST_CASE("An autodiff function that overflows on the way to 0 still gives its wave") {
  const auto profile = make_autodiff_profile<6>([](auto x) { return 1 / cosh(x); });
  const auto regular = make_wave<2, Parity::even>(0, Propagation::regular, profile);
  const bool wider = std::numeric_limits<long double>::max_exponent > 1024;
  for (const double r : {wider ? 400.0 : 100.0, wider ? 5e3 : 300.0}) {
    // The paper's A is -24 (F'' / r^3 - 3 F' / r^4 + 3 F / r^5), and at x = 0 F is 1 and F'' is -1.
    const double h_zz = 24 * (1 - 3 / (r * r)) / (r * r * r) * std::sqrt(1.25 / std::acos(-1.0));
    CHECK(std::abs(regular.spherical(r, r, 0, 0)(0, 0) / h_zz - 1) < 1e-14);
  }
  const auto cut =
      make_wave<2, Parity::even>(0, Propagation::regular, profile.with_support(-50, 50));
  CHECK(std::isnan(regular.cartesian(1e5, {0, 0, 1e5})[0]));
  CHECK(
      std::abs(cut.cartesian(1e5, {0, 0, 1e5})(2, 2) / 24e-15 / std::sqrt(1.25 / std::acos(-1.0)) -
               1) < 1e-5);
}

TEST_CASE("An autodiff order that is too low is refused, with the order that is needed") {
  const auto profile = make_autodiff_profile<6>(bell);
  CHECK_THROWS_WITH((make_wave<3, Parity::even>(0, Propagation::regular, profile)),
                    says("highest order = 6, but it must be at least 7"));
  CHECK_THROWS_WITH(r_psi4(make_wave<3, Parity::even>(0, Propagation::outgoing, profile), 0, 1, 2),
                    says("at least 7 for Psi4"));
  CHECK_THROWS_WITH(profile.with_highest_order(9)(8, 0.5),
                    says("autodiff profile = 6, but it must be at least 8"));
}

}  // namespace autodiff_tests
