#include <climits>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

#include <boost/math/special_functions/legendre.hpp>
#include <boost/math/special_functions/spherical_harmonic.hpp>

#include <ttwave/angular/detail/solid.hpp>
#include <ttwave/angular/functions.hpp>
#include <ttwave/angular/spin_weighted.hpp>

#include "support/catch.hpp"
#include "support/paper.hpp"

namespace {

using ttwave::Parity, ttwave::SpinWeightedHarmonic;
using Long = long double;
using LongComplex = ttwave::Complex<Long>;
const Long pi = std::acos(-1.0L);

/// The poles and their neighbours, and cosines at which a recurrence can meet an exact zero.
std::vector<double> polar_angles() {
  std::vector<double> angles = {
      0, 1e-10, 1e-3, 0.03, 0.7, 2.9, 3.141592653589793 - 1e-10, 3.141592653589793};
  for (const double cosine : {0.0, 1.0 / 3, 0.5, 2.0 / 3, -0.5})
    angles.push_back(std::acos(cosine));
  return angles;
}

template <class Real>
LongComplex widened(const ttwave::Complex<Real>& z) {
  return {z.real(), z.imag()};
}

LongComplex boost_harmonic(int l, int m, Long theta, Long phi) {
  return {boost::math::spherical_harmonic_r(static_cast<unsigned>(l), m, theta, phi),
          boost::math::spherical_harmonic_i(static_cast<unsigned>(l), m, theta, phi)};
}

/// Goldberg's factorial sum, with the Condon-Shortley phase. It cancels, so only for low l.
LongComplex factorial_sum(int s, int l, int m, Long theta, Long phi) {
  const auto f = [](int n) { return std::tgamma(static_cast<Long>(n + 1)); };
  Long sum = 0;
  for (int k = std::max(0, m - s); k <= std::min(l - s, l + m); ++k) {
    sum += std::pow(-1.0L, l + m - k - s) * std::pow(std::cos(theta / 2), 2 * k + s - m) *
           std::pow(std::sin(theta / 2), 2 * l - 2 * k - s + m) /
           (f(k) * f(l - s - k) * f(k + s - m) * f(l + m - k));
  }
  sum *= std::sqrt(f(l + m) * f(l - m) * f(l + s) * f(l - s) * (2 * l + 1) / (4 * pi));
  return {sum * std::cos(m * phi), sum * std::sin(m * phi)};
}

template <int l, class Real>
void check_against_boost() {
  // The rounding of theta's sine and cosine alone moves a harmonic by l epsilon of its maximum.
  const Long tolerance =
      2 * (l + 2) * std::numeric_limits<Real>::epsilon() * std::sqrt((2 * l + 1) / (4 * pi));
  for (int m = -l; m <= l; ++m) {
    const SpinWeightedHarmonic<0, l, Real> Y(m);
    for (const double angle : polar_angles()) {
      const auto theta = static_cast<Real>(angle);
      // Boost goes through cos(theta), which has no digits left beside a pole.
      if (angle != 0 && std::abs(std::sin(theta)) < 0.01) continue;
      CAPTURE(l, m, theta);
      CHECK(abs(widened(Y(theta, Real(1.25))) - boost_harmonic(l, m, theta, 1.25)) <= tolerance);
    }
  }
}

template <int s, int l>
void check_against_factorial_sum() {
  std::vector<double> angles = polar_angles();
  angles.insert(angles.end(), {-1.58, 4, 9});
  for (int m = -l; m <= l; ++m) {
    for (const double theta : angles) {
      CAPTURE(s, l, m, theta);
      CHECK(abs(widened(SpinWeightedHarmonic<s, l>(m)(theta, 100)) -
                factorial_sum(s, l, m, theta, 100)) <= 4e-15);
    }
  }
}

/// Beside a pole the factorial sum is led by one term, and keeps its relative accuracy at any l.
template <int s, int l>
void check_beside_poles() {
  for (int m = -l; m <= l; ++m) {
    for (const double theta : {1e-10, 1e-3, 3.141592653589793 - 1e-3, 3.141592653589793 - 1e-10}) {
      const LongComplex exact = factorial_sum(s, l, m, theta, 0.5);
      CAPTURE(s, l, m, theta);
      CHECK(abs(widened(SpinWeightedHarmonic<s, l>(m)(theta, 0.5)) - exact) <=
            l * 5e-16 * abs(exact) + 1e-270);
    }
  }
}

/// Nodes and weights in cos(theta) that are exact up to degree 131.
const std::vector<std::pair<double, double>>& gauss_rule() {
  static const auto rule = [] {
    std::vector<std::pair<double, double>> nodes;
    for (const Long x : boost::math::legendre_p_zeros<Long>(66)) {
      const Long slope = boost::math::legendre_p_prime(66, x);
      for (const int sign : {-1, 1})
        nodes.emplace_back(std::acos(sign * x), 2 / ((1 - x * x) * slope * slope));
    }
    return nodes;
  }();
  return rule;
}

template <int s, int l, int other_l>
void check_orthonormal() {
  for (int m = -l; m <= l; ++m) {
    const SpinWeightedHarmonic<s, l> a(m);
    const SpinWeightedHarmonic<s, other_l> b(m);
    Long product = 0;
    for (const auto& [theta, weight] : gauss_rule()) {
      product += 2 * pi * weight * (conj(a(theta, 1)) * b(theta, 1)).real();
    }
    CAPTURE(s, l, other_l, m);
    CHECK(std::abs(product - (l == other_l ? 1 : 0)) <= (l + 2) * 5e-16);
  }
}

template <int l>
void check_equation_11() {
  // Sixth-order differences of Boost's harmonic in long double.
  const Long step = 0.01L / l, theta = 0.875, phi = 2.25, sine = std::sin(theta);
  const Long first[4] = {0, 45, -9, 1}, second[4] = {-245, 270, -27, 2};
  for (int m = -l; m <= l; ++m) {
    const LongComplex Y = boost_harmonic(l, m, theta, phi), i_m(0, m);
    LongComplex Y_t, Y_tt;
    for (int k = 0; k < 4; ++k) {
      const LongComplex ahead = boost_harmonic(l, m, theta + k * step, phi);
      const LongComplex behind = boost_harmonic(l, m, theta - k * step, phi);
      Y_t += first[k] / (60 * step) * (ahead - behind);
      Y_tt += second[k] / (180 * step * step) * (ahead + behind);
    }
    const auto f = ttwave::ComplexAngularFunctions<l, Parity::even>(m)(0.875, 2.25);
    CAPTURE(l, m);
    CHECK(abs(widened(f.Y) - Y) <= 1e-14);
    CHECK(abs(widened(f.Y_theta) - Y_t) <= 1e-13 * l);
    CHECK(abs(widened(f.Y_phi) - 1 / sine * i_m * Y) <= 1e-14 * l);
    CHECK(abs(widened(f.Y_thetatheta) - (Y_tt + l * (l + 1) / 2.0L * Y)) <= 1e-12 * l * l);
    CHECK(abs(widened(f.Y_thetaphi) - 1 / sine * i_m * (Y_t - std::cos(theta) / sine * Y)) <=
          1e-13 * l * l);
    const auto odd = ttwave::ComplexAngularFunctions<l, Parity::odd>(m)(0.875, 2.25);
    CHECK(abs(widened(odd.S_theta) + 1 / sine * i_m * Y) <= 1e-14 * l);
  }
}

template <int l>
void check_appendix() {
  for (int m = -l; m <= l; ++m) {
    for (const double theta : {0.0, 0.4, 1.9, 3.141592653589793, -1.58, 4.0}) {
      const auto printed = paper::appendix_angular<Long>(l, m, theta, 100);
      const Long norm = paper::appendix_norm<Long>(l, m);
      const auto even = ttwave::AngularFunctions<l, Parity::even>(m)(theta, 100);
      const auto odd = ttwave::AngularFunctions<l, Parity::odd>(m)(theta, 100);
      const std::pair<double, Long> pairs[] = {{even.Y, printed.Y},
                                               {even.Y_theta, printed.Y_theta},
                                               {even.Y_phi, printed.Y_phi},
                                               {even.Y_thetatheta, printed.Y_thetatheta},
                                               {even.Y_thetaphi, printed.Y_thetaphi},
                                               {odd.S_theta, -printed.Y_phi},
                                               {odd.S_phi, printed.Y_theta},
                                               {odd.S_thetatheta, -printed.Y_thetaphi},
                                               {odd.S_thetaphi, printed.Y_thetatheta}};
      CAPTURE(l, m, theta);
      for (const auto& [found, expected] : pairs) CHECK(std::abs(found - norm * expected) <= 5e-15);
    }
  }
}

}  // namespace

TEST_CASE("Spin 0 is Boost.Math's harmonic") {
  check_against_boost<2, double>();
  check_against_boost<7, double>();
  check_against_boost<30, double>();
  check_against_boost<60, double>();
  check_against_boost<64, double>();
  check_against_boost<12, float>();
  check_against_boost<20, float>();
  check_against_boost<64, float>();
}

TEST_CASE("Every spin weight is the factorial sum, also outside the usual range of the angles") {
  check_against_factorial_sum<-2, 2>();
  check_against_factorial_sum<-2, 7>();
  check_against_factorial_sum<-1, 4>();
  check_against_factorial_sum<0, 0>();
  check_against_factorial_sum<0, 5>();
  check_against_factorial_sum<1, 1>();
  check_against_factorial_sum<1, 6>();
  check_against_factorial_sum<2, 3>();
}

TEST_CASE("The harmonics keep their relative accuracy beside the poles") {
  check_beside_poles<0, 16>();
  check_beside_poles<-2, 16>();
  check_beside_poles<1, 64>();
  check_beside_poles<2, 64>();
}

TEST_CASE("The harmonics are orthonormal") {
  check_orthonormal<-2, 2, 2>();
  check_orthonormal<-2, 2, 3>();
  check_orthonormal<-1, 17, 17>();
  check_orthonormal<0, 30, 32>();
  check_orthonormal<1, 63, 64>();
  check_orthonormal<2, 64, 64>();
}

TEST_CASE("The angular functions (10) are the derivatives (11)") {
  check_equation_11<2>();
  check_equation_11<5>();
  check_equation_11<16>();
  check_equation_11<64>();
}

TEST_CASE("The real angular functions are those of the appendix") {
  check_appendix<2>();
  check_appendix<3>();
  check_appendix<4>();
}

TEST_CASE("The solid harmonic is r^l times Boost.Math's harmonic") {
  for (int m = -9; m <= 9; ++m) {
    const auto R = ttwave::detail::SolidHarmonic<double>(9, m, 1).derivatives<4>(
        ttwave::detail::FixedDegree<9>{}, ttwave::Vector3<double>{1, 2, 2});
    const LongComplex Y = boost_harmonic(9, std::abs(m), std::acos(2.0L / 3), std::atan(2.0L));
    CAPTURE(m);
    CHECK(std::abs(R.d[0][0] / std::pow(3, 9) - (m < 0 ? Y.imag() : Y.real())) <= 2e-15);
  }
}

TEST_CASE("A harmonic with |m| > l is refused") {
  CHECK_THROWS_WITH((SpinWeightedHarmonic<2, 3>(4)),
                    test::says("m = 4, but it must be between -3 and 3"));
  CHECK_THROWS_WITH((ttwave::AngularFunctions<2, Parity::odd>(INT_MIN)),
                    test::says("m = -2147483648"));
  CHECK_THROWS_AS((ttwave::ComplexAngularFunctions<2, Parity::even>(-3)), std::invalid_argument);
}

TEST_CASE("A harmonic may be chosen at run time") {
  using ttwave::spin_weighted_harmonic;
  CHECK(abs(spin_weighted_harmonic(-2, 7, -3, 4, 0.5) - SpinWeightedHarmonic<-2, 7>(-3)(4, 0.5)) ==
        0);
  CHECK(abs(spin_weighted_harmonic(1, 1, 0, 1, 2) - SpinWeightedHarmonic<1, 1>(0)(1, 2)) == 0);
  CHECK_THROWS_WITH(spin_weighted_harmonic(3, 4, 0, 1, 1), test::says("s = 3"));
  CHECK_THROWS_WITH(spin_weighted_harmonic(-2, 1, 0, 1, 1), test::says("between 2 and 64"));
  CHECK_THROWS_WITH(spin_weighted_harmonic(0, 1, 2, 1, 1), test::says("m = 2"));
}
