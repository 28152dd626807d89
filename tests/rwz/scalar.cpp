// rwz_scalar against the exact sums in 200 digits.
#include <cfenv>
#include <climits>
#include <cmath>
#include <cstddef>
#include <limits>
#include <map>
#include <vector>

#include <ttwave/exact.hpp>
#include <ttwave/ttwave.hpp>

#include "support/catch.hpp"
#include "support/wide.hpp"

namespace test::scalar_tests {

using ttwave::Parity, ttwave::Propagation;

/// 3 exp(-(x - center)^2 / width^2), by Hermite's recurrence.
struct WideGaussian {
  double center, width;
  mutable std::map<Wide, std::vector<Wide>> known = {};

  Wide operator()(int order, const Wide& x) const {
    std::vector<Wide>& f = known[x];
    while (f.size() <= static_cast<std::size_t>(order)) {
      const Wide u = (x - center) / width;
      const std::size_t k = f.size();
      f.push_back(k == 0 ? 3 * exp(-u * u)
                         : -2 * (u * f[k - 1] + (k > 1 ? (k - 1) * f[k - 2] / width : 0)) / width);
    }
    return f[static_cast<std::size_t>(order)];
  }
};

/// Errors are measured against the size of each quantity within a width's time, so that they stay
/// meaningful at its zeros, and are relative near the origin.
template <class W>
void check_scalar(const W& wave, const WideGaussian& F, double roundings) {
  using Real = typename W::value_type;
  const auto Phi = ttwave::rwz::master_scalar(wave.l(), wave.parity(), wave.propagation());
  const ttwave::rwz::Expression exact[] = {Phi, d_dt(Phi), d_dr(Phi), d_dt(d_dr(Phi))};
  const bool regular = wave.propagation() == Propagation::regular;
  for (const double widths : {regular ? 0x1p-24 : 0.25, 0.0625, 0.875, 1.75, 3.0, 100.0}) {
    const double radius = widths * F.width;
    const double sign = wave.propagation() == Propagation::ingoing ? -1 : 1;
    const double t = sign * (radius - F.center + 0.375 * F.width);
    double e[4];
    for (int i = 0; i < 4; ++i) e[i] = double(exact[i].evaluate(F, Wide(t), Wide(radius)));
    const double tolerance = roundings * double(std::numeric_limits<Real>::epsilon());
    const double size = std::abs(e[0]) + F.width * std::abs(e[1]);
    const double slope = std::abs(e[2]) + F.width * std::abs(e[3]);

    CAPTURE(wave.l(), wave.parity(), wave.propagation(), F.width, widths);
    const auto jet = ttwave::rwz_scalar_jet(wave, Real(t), Real(radius));
    CHECK(std::abs(ttwave::rwz_scalar(wave, Real(t), Real(radius)) - e[0]) <= tolerance * size);
    CHECK(std::abs(jet.value - e[0]) <= tolerance * size);
    CHECK(std::abs(jet.dt - e[1]) <= tolerance * size / F.width);
    CHECK(std::abs(jet.dr - e[2]) <= tolerance * slope);
  }
}

TEST_CASE("rwz_scalar keeps its digits from the origin to the wave zone") {
  for (const auto way : {Propagation::outgoing, Propagation::ingoing, Propagation::regular}) {
    const double width = way == Propagation::regular ? 0x1p-10 : 48;
    const WideGaussian F{1.5 * width, width};
    const ttwave::Gaussian<double> pulse{3, F.center, width};
    check_scalar(ttwave::make_wave<2, Parity::even>(1, way, pulse), F, 100);
    check_scalar(ttwave::make_wave<3, Parity::odd>(-2, way, pulse), F, 100);
    check_scalar(ttwave::make_wave<8, Parity::even>(0, way, pulse), F, 400);
  }
}

TEST_CASE("rwz_scalar takes floats and a user's profile") {
  const WideGaussian F{0.5, 1};
  const ttwave::Gaussian<float> narrow{3, 0.5, 1};
  check_scalar(ttwave::make_wave<2, Parity::odd>(0, Propagation::regular, narrow), F, 100);
  const ttwave::Gaussian<double> pulse{3, 0.5, 1};
  const auto own = [pulse](int k, double x) { return pulse(k, x); };
  check_scalar(ttwave::make_wave<3, Parity::even>(0, Propagation::regular, own), F, 400);
}

TEST_CASE("rwz_scalar is right at extreme radii, and NaN where it has no value") {
  const ttwave::Gaussian<double> pulse{3, 0.5, 1};
  const auto wave = ttwave::make_wave<2, Parity::even>(1, Propagation::regular, pulse);
  std::feclearexcept(FE_ALL_EXCEPT);
  for (const double radius : {0.0, 1e-300, 1e100}) {
    const auto jet = ttwave::rwz_scalar_jet(wave, 0.25, radius);
    CHECK((jet.value == 0 && jet.dt == 0 && jet.dr == 0));
  }
  CHECK(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);

  // The first term of the series, and the wave zone.
  CHECK(std::abs(ttwave::rwz_scalar(wave, 0.25, 1e-60) / (2e-180 / 15 * pulse(7, -0.25)) - 1) <
        1e-14);
  const auto centered = ttwave::make_wave<2, Parity::even>(1, Propagation::outgoing,
                                                           ttwave::Gaussian<double>{3, 0, 1});
  CHECK(std::abs(ttwave::rwz_scalar(centered, 1e100, 1e100) - 36) < 1e-13);
  CHECK(std::isnan(ttwave::rwz_scalar(centered, 0, 0)));
  CHECK(std::isnan(ttwave::rwz_scalar(wave, 0, -1)));
}

TEST_CASE("rwz_scalar of a sum is that of one mode") {
  using ttwave::rwz_scalar;
  const ttwave::Gaussian<double> pulse{3, 0.5, 1};
  const auto out = ttwave::make_wave<2, Parity::even>(1, Propagation::outgoing, pulse);
  const auto in = ttwave::make_wave<2, Parity::even>(1, Propagation::ingoing, pulse);
  const auto odd = ttwave::make_wave<3, Parity::odd>(1, Propagation::outgoing, pulse);
  const auto other_m = ttwave::make_wave<2, Parity::even>(-1, Propagation::outgoing, pulse);
  const double both = rwz_scalar(out, 1, 2) + rwz_scalar(in, 1, 2);
  CHECK(rwz_scalar(out + in, 1, 2) == both);

  const auto all = out + odd + (in + other_m);
  CHECK(rwz_scalar(all, 2, 1, Parity::even, 1, 2) == both);
  CHECK(rwz_scalar(all, 3, 1, Parity::odd, 1, 2) == rwz_scalar(odd, 1, 2));
  CHECK(rwz_scalar(all, 3, 1, Parity::even, 1, 2) == 0);
  CHECK_THROWS_WITH(rwz_scalar(out + other_m, 1, 2), says("differ in l, m or parity"));
  CHECK_THROWS_WITH(rwz_scalar(all, 1, 0, Parity::odd, 1, 2), says("l = 1"));
  CHECK_THROWS_WITH(rwz_scalar(all, 2, INT_MIN, Parity::odd, 1, 2), says("m = -2147483648"));
}

}  // namespace test::scalar_tests
