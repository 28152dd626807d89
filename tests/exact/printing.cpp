// Tests of the printers.
#include <climits>
#include <cmath>
#include <string>
#include <ttwave/exact.hpp>
#include <utility>
#include <vector>

#include "printed.hpp"
#include "support/catch.hpp"
#include "support/paper.hpp"

namespace test::printing_tests {

/// Y_lm(theta, 0), from the textbook's recurrence in l.
inline double legendre(int l, int m) {
  if (m < 0) return (m % 2 == 0 ? 1 : -1) * legendre(l, -m);
  if (m > l) return 0;
  double P = std::sqrt(0.25 / std::acos(-1.0));
  for (int k = 1; k <= m; ++k) P *= -std::sqrt(1 + 0.5 / k) * std::sin(theta);
  const auto a = [m](int n) { return std::sqrt((n * n - m * m) / (4.0 * n * n - 1)); };
  double before = 0;
  for (int n = m + 1; n <= l; ++n) {
    before = std::exchange(P, (std::cos(theta) * P - a(n - 1) * before) / a(n));
  }
  return P;
}

/// The angular functions from the appendix where it lists them. Otherwise they come from eq. (11),
/// with the raising operator and Legendre's equation.
inline paper::Angular<double> angular_functions(int l, int m) {
  if (l <= 4) {
    const auto f = paper::appendix_angular(l, m, theta, phi);
    const auto N = paper::appendix_norm<double>(l, m);
    return {N * f.Y, N * f.Y_theta, N * f.Y_phi, N * f.Y_thetatheta, N * f.Y_thetaphi};
  }
  const int n = std::abs(m);
  const double s = std::sin(theta), cot = 1 / std::tan(theta), P = legendre(l, n);
  const double dP = n * cot * P + std::sqrt((l - n) * (l + n + 1)) * legendre(l, n + 1);
  const double R = m < 0 ? std::sin(n * phi) : std::cos(n * phi);
  const double dR = n * (m < 0 ? std::cos(n * phi) : -std::sin(n * phi));
  return {P * R, dP * R, P * dR / s, (-cot * dP + (n * n / (s * s) - 0.5 * l * (l + 1)) * P) * R,
          (dP - cot * P) * dR / s};
}

/// Compares with the paper. F^(k) alternates in sign like c_k, so the radial sums do not cancel.
inline void check_values(const std::vector<Request>& requests, const std::vector<double>& values) {
  std::size_t at = 0;
  const auto term = paper::terms<long double>(r, [](int k) { return std::pow(F_ratio, k); });
  for (const Request& request : requests) {
    const int l = request.l;
    INFO(request.name());
    const auto even = l <= 4 ? paper::appendix_even<long double>(l, term)
                             : paper::even_sums<long double>(l, term);
    const auto odd =
        l <= 4 ? paper::appendix_odd<long double>(l, term) : paper::odd_sums<long double>(l, term);
    using Radial = std::vector<long double>;
    for (const auto f : request.even() ? Radial{even.A, even.B, even.C} : Radial{odd.K, odd.L}) {
      CHECK(std::abs(values.at(at++) / f - 1) < 1e-14);
    }
    for (const int m : request.orders()) {
      CAPTURE(m);
      const auto [Y, Y_t, Y_p, Y_tt, Y_tp] = angular_functions(l, m);
      using Angular = std::vector<double>;
      for (const double f :
           request.even() ? Angular{Y, Y_t, Y_p, Y_tt, Y_tp} : Angular{-Y_p, Y_t, -Y_tp, Y_tt}) {
        CHECK(std::abs(values.at(at++) - f) < 1e-14 * l * l);  // The functions grow as l^2.
      }
    }
  }
  CHECK(at == values.size());
}

/// The whole appendix, then every third multipole to 32, then the highest that code can have.
inline std::vector<Request> sample_requests() {
  const auto even = ttwave::Parity::even, odd = ttwave::Parity::odd;
  return {{2, even, {}},   {2, odd, {}},  {3, even, {}},  {3, odd, {}},  {4, even, {}},
          {4, odd, {}},    {5, even, 0},  {8, odd, -8},   {11, even, 1}, {14, odd, 9},
          {17, even, -16}, {20, odd, -1}, {23, even, 23}, {26, odd, 2},  {29, odd, -12},
          {32, even, 5},   {32, odd, 0},  {128, odd, -37}};
}

TEST_CASE("printed LaTeX has the paper's values") {
  check_values(sample_requests(), latex_values(sample_requests()));
}

TEST_CASE("printed LaTeX has the form of the appendix") {
  const std::string text = Request{3, ttwave::Parity::even, {}}.text(ttwave::rwz::Language::latex);
  CHECK_THAT(text, says(R"(A &= 120 \Bigl(-\frac{F^{(3)}}{r^{3}} + \frac{6 F^{(2)}}{r^{4}} - )"));
  CHECK_THAT(text, says(R"(\hat Y &= \sin\theta \Bigl(4 - 5 \sin^{2}\theta\Bigr) R_{1})"));
  CHECK_THAT(text, says(R"(\hat Y_{\theta\theta} &= 15 \cos\theta \sin^{2}\theta R_{0})"));
}

TEST_CASE("printed C compiles and has the paper's values", "[.][printed_c]") {
  check_values(sample_requests(), c_values(sample_requests()));
}

TEST_CASE("printed Fortran compiles and has the paper's values", "[.][printed_fortran]") {
  check_values(sample_requests(), fortran_values(sample_requests()));
}

TEST_CASE("any expression can be printed") {
  using namespace ttwave::rwz;
  const Expression out(Term{2, 1}), in(Term{0, 0, Argument::r_plus_t});
  const Expression f = out / 2 - in / 3 + Expression({-1, 3, Argument::minus_r_minus_t});
  CHECK(print(f, Language::latex) ==
        R"(\frac{1}{6} \Bigl(3 r^{2} F^{(1)}(r-t) - 2 F(r+t) + \frac{6 F^{(3)}(-r-t)}{r}\Bigr))");
  CHECK(print(out / 2 - in, Language::c) == "1.0 / 2.0 * (F_out[1] * pow(r, 2) - 2.0 * F_in[0])");
  CHECK(print(-out, Language::fortran, "G") == "-G(1) * r**(2)");
  CHECK(print(Expression(), Language::fortran) == "0.0d0");
  CHECK(print(time_integral(in), Language::latex) == "F^{(-1)}");
  CHECK_THROWS_WITH(print(time_integral(in), Language::c), says("derivative order = -1"));
  CHECK_THROWS_WITH(print(master_sum(160, ttwave::Propagation::ingoing), Language::c),
                    says("at most 308"));
}

TEST_CASE("formulas rejects modes that it cannot print") {
  using ttwave::rwz::formulas, ttwave::rwz::Language;
  const auto even = ttwave::Parity::even;
  CHECK_THROWS_WITH(formulas(1, even, {}, Language::latex),
                    says("l = 1, but it must be between 2"));
  CHECK_THROWS_WITH(formulas(INT_MAX, even, {}, Language::latex), says("l = 2147483647"));
  CHECK_THROWS_WITH(formulas(129, even, 0, Language::c), says("between 2 and 128"));
  CHECK_THROWS_WITH(formulas(3, even, 4, Language::c), says("m = 4, but it must be between -3"));
  CHECK_THROWS_WITH(formulas(3, even, INT_MIN, Language::fortran), says("m = -2147483648"));
}

}  // namespace test::printing_tests
