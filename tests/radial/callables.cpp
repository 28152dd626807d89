// Callables that are noisy, have many knots, or leave the range of their type.
#include <cmath>

#include <boost/multiprecision/cpp_bin_float.hpp>

#include <ttwave/ttwave.hpp>

#include "support/catch.hpp"
#include "support/paper.hpp"

namespace callables_tests {
namespace {

using ttwave::make_radial_functions, ttwave::Parity, ttwave::Propagation;

/// The difference of two sets of radial functions, over the size of the second.
template <class Found, class Exact>
long double error(const Found& f, const Exact& g) {
  using Long = long double;
  return std::hypot(Long(f.A) - Long(g.A), Long(f.B) - Long(g.B), Long(f.C) - Long(g.C)) /
         std::hypot(Long(g.A), Long(g.B), Long(g.C));
}

template <int l, class Profile, class Real>
auto radial(const Profile& profile, Real t, Real r) {
  return make_radial_functions<l, Parity::even>(Propagation::regular, profile)(t, r);
}

template <class Real>
Real sine(int k, Real x) {
  return static_cast<Real>((k % 4 < 2 ? 1 : -1) * (k % 2 == 0 ? std::sin(x) : std::cos(x)));
}

/// Degree 9, with a knot at each multiple of 1/16 from -1 to 1.
template <class Real>
Real spline(int k, const Real& x) {
  Real sum = 0;
  for (int i = -16; i <= 16 && k <= 9; ++i) {
    Real term = 16 * x > Real(i) ? Real(1 + i * i % 7) : Real(0);
    for (int j = 0; j < 9; ++j) term *= j < k ? Real(9 - j) : Real(x - Real(i) / 16);
    sum += term;
  }
  return sum;
}

}  // namespace

TEST_CASE("Noise in a callable's values costs its own digits and no more") {
  const ttwave::Gaussian<double> pulse(1, 0.5, 1);
  const ttwave::Sinusoid<double> carrier(1, 1);
  const auto seven_digits = [&](int k, double x) {
    return double{static_cast<float>(pulse(k, x))};
  };
  for (const double r : {1e-12, 1e-7, 1e-4, 0.015625, 0.125, 1.0}) {
    CAPTURE(r);
    CHECK(error(radial<4>(seven_digits, 0.3, r), radial<4>(pulse, 0.3, r)) <= 1e-6);
    // The argument r u - t is rounded to 1e-8 here, and to 1e-4 in float.
    CHECK(error(radial<2>(&sine<double>, 1e8, r), radial<2>(carrier, 1e8, r)) <= 1e-7);
    CHECK(error(radial<2>(&sine<float>, 3000.0F, static_cast<float>(r)),
                radial<2>(carrier, 3000.0, r)) <= 1e-3);
  }
}

TEST_CASE("A spline with many knots keeps its digits") {
  using Wide = boost::multiprecision::cpp_bin_float_50;
  for (const double r : {0.01, 0.1, 0.3, 0.7}) {
    const double t = 0.127;
    const auto exact =
        paper::even_sums<Wide>(4, paper::terms(Wide(r), [&](int k) -> Wide {
                                 return spline<Wide>(k, Wide(r) - t) -
                                        (k % 2 == 0 ? 1 : -1) * spline<Wide>(k, -Wide(r) - t);
                               }));
    CAPTURE(r);
    CHECK(error(radial<4>(&spline<double>, t, r), exact) <= 1e-13);
  }
}

TEST_CASE("A derivative that has underflowed is not taken for an exact zero") {
  const ttwave::Gaussian<double> pulse(1e12, 5e3, 1e4);
  const auto in_float = [&](int k, float x) { return static_cast<float>(pulse(k, x)); };
  REQUIRE(in_float(17, 0) == 0);
  CHECK(error(radial<8>(in_float, 3e3F, 2e4F), radial<8>(pulse, 3e3, 2e4)) <= 1e-4);
}

}  // namespace callables_tests
