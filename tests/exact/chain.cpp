// The exact algebra and the chain of section 3.
#include <cmath>
#include <map>
#include <ttwave/exact.hpp>
#include <utility>

#include "support/catch.hpp"
#include "support/paper.hpp"
#include "support/temporary.hpp"
#include "support/wide.hpp"

namespace chain_tests {

using namespace ttwave::rwz;
using test::says, ttwave::Parity, ttwave::Propagation;

namespace {

auto terms_at(Argument x) {
  return [x](int p, int k) { return Expression({p, k, x}); };
}

/// The left side of (14).
Expression master_equation(int l, const Expression& Phi) {
  return d_dt(d_dt(Phi)) - d_dr(d_dr(Phi)) + l * (l + 1) * times_r(Phi, -2);
}

/// r^-3 (r^3 f)', which every component of the divergence contains.
Expression spread(const Expression& f) {
  return d_dr(f) + 3 * times_r(f, -1);
}

/// Another algebra for the chain: sums of c t^i r^j.
struct Polynomial {
  std::map<std::pair<int, int>, double> terms;

  template <class Factor>
  Polynomial shifted(int di, int dj, Factor factor) const {
    Polynomial result;
    for (const auto& [e, c] : terms) {
      result.terms[{e.first + di, e.second + dj}] = c * factor(e.first, e.second);
    }
    return result;
  }
  double operator()(double t, double r) const {
    double sum = 0;
    for (const auto& [e, c] : terms) sum += c * std::pow(t, e.first) * std::pow(r, e.second);
    return sum;
  }
};

Polynomial operator*(double a, const Polynomial& f) {
  return f.shifted(0, 0, [a](int, int) { return a; });
}
Polynomial operator+(Polynomial f, const Polynomial& g) {
  for (const auto& [e, c] : g.terms) f.terms[e] += c;
  return f;
}
Polynomial operator/(const Polynomial& f, double a) {
  return 1 / a * f;
}
Polynomial operator-(const Polynomial& f) {
  return -1 * f;
}
Polynomial operator-(const Polynomial& f, const Polynomial& g) {
  return f + -g;
}
Polynomial times_r(const Polynomial& f, int power) {
  return f.shifted(0, power, [](int, int) { return 1; });
}
Polynomial d_dt(const Polynomial& f) {
  return f.shifted(-1, 0, [](int i, int) { return i; });
}
Polynomial d_dr(const Polynomial& f) {
  return f.shifted(0, -1, [](int, int j) { return j; });
}
Polynomial time_integral(const Polynomial& f) {
  return f.shifted(1, 0, [](int i, int) { return i < 0 ? 0 : 1.0 / (i + 1); });
}

}  // namespace

TEST_CASE("the exact calculus follows the product and chain rules") {
  for (const auto x : {Argument::r_minus_t, Argument::r_plus_t, Argument::minus_r_minus_t}) {
    const auto term = terms_at(x);
    const int dx_dr = x == Argument::minus_r_minus_t ? -1 : 1;
    const int dx_dt = x == Argument::r_plus_t ? 1 : -1;
    CHECK(d_dr(term(-2, 1)) == dx_dr * term(-2, 2) - 2 * term(-3, 1));
    CHECK(d_dr(term(0, 0)).terms().size() == 1);
    CHECK(d_dt(term(3, 0)) == dx_dt * term(3, 1));
    CHECK(time_integral(term(3, 0)) == dx_dt * term(3, -1));
    CHECK(times_r(term(3, 4)) == term(4, 4));
    CHECK(term(1, 1) / 3 + Rational(2) / 3 * term(1, 1) == term(1, 1));
    CHECK(term(1, 1) != term(1, 2));
    CHECK((0 * term(1, 1)).terms().empty());
  }
  CHECK(terms_at(Argument::r_minus_t)(0, 0) != terms_at(Argument::r_plus_t)(0, 0));
}

TEST_CASE("the steps of section 3 give eqs. (8) and (9), which are transverse and traceless") {
  for (int l = 2; l <= 32; ++l) {
    for (const auto propagation : {Propagation::outgoing, Propagation::ingoing}) {
      CAPTURE(l, propagation);
      const auto term =
          terms_at(propagation == Propagation::outgoing ? Argument::r_minus_t : Argument::r_plus_t);
      const int lambda = (l - 1) * (l + 2);

      const auto even = even_chain(l, master_scalar(l, Parity::even, propagation));
      const auto [A, B, C] = paper::even_sums<Rational>(l, term);
      CHECK(master_equation(l, even.Phi) == Expression());
      CHECK(even.radial.A == A);
      CHECK(even.radial.B == B);
      CHECK(even.radial.C == C);
      CHECK(even.H_rr == -2 * even.K);
      CHECK(spread(A) == l * (l + 1) * times_r(B, -1));
      CHECK(2 * spread(B) == times_r(A + lambda * C, -1));

      const auto odd = odd_chain(master_scalar(l, Parity::odd, propagation));
      const auto [K, L] = paper::odd_sums<Rational>(l, term);
      CHECK(master_equation(l, odd.Phi) == Expression());
      CHECK(odd.radial.K == K);
      CHECK(odd.radial.L == L);
      CHECK(2 * spread(K) == lambda * times_r(L, -1));
    }
  }
}

TEST_CASE("the steps of section 3 give the radial functions of the appendix") {
  const auto term = terms_at(Argument::r_minus_t);
  for (int l = 2; l <= 4; ++l) {
    const auto even = even_chain(l, master_scalar(l, Parity::even, Propagation::outgoing)).radial;
    const auto odd = odd_chain(master_scalar(l, Parity::odd, Propagation::outgoing)).radial;
    CHECK(even.A == paper::appendix_even<Rational>(l, term).A);
    CHECK(even.B == paper::appendix_even<Rational>(l, term).B);
    CHECK(even.C == paper::appendix_even<Rational>(l, term).C);
    CHECK(odd.K == paper::appendix_odd<Rational>(l, term).K);
    CHECK(odd.L == paper::appendix_odd<Rational>(l, term).L);
  }
}

TEST_CASE("the gauge invariants of section 3 satisfy the field equations") {
  for (const int l : {2, 3, 9}) {
    const auto odd = odd_chain(master_scalar(l, Parity::odd, Propagation::regular));
    CHECK(master_equation(l, odd.Phi) == Expression());
    CHECK(d_dt(odd.h_inv.t) == d_dr(odd.h_inv.r));
    CHECK(odd.h_inv.t == -d_dt(odd.k));

    // The divergence of H_inv is the gradient of K_inv, and Z is closed.
    const auto even = even_chain(l, master_scalar(l, Parity::even, Propagation::regular));
    CHECK(d_dr(even.H_inv.tr) - d_dt(even.H_inv.tt) == d_dt(even.K_inv));
    CHECK(d_dr(even.H_inv.rr) - d_dt(even.H_inv.tr) == d_dr(even.K_inv));
    CHECK(d_dt(even.Z.r) == d_dr(even.Z.t));
    CHECK(even.C.t == even.H_inv.tr);
    CHECK(2 * even.p.t == -times_r(d_dt(even.G), 2));
    CHECK(2 * even.p.r == 2 * even.Q_r - times_r(d_dr(even.G), 2));
    CHECK(even.H_rr == -2 * even.K);
  }
}

TEST_CASE("odd_chain and even_chain work with a user's own algebra") {
  // F = x^9 makes the regular l = 2 wave a polynomial, and then the two time integrals
  // differ by a constant. The second time derivative of H_rr does not depend on it.
  const auto F = [](int k, double x) {
    return k > 9 ? 0 : 362880 / std::tgamma(10 - k) * std::pow(x, 9 - k);
  };
  const auto exact = even_chain(2, master_scalar(2, Parity::even, Propagation::regular));
  // 2 r^3 [F^(7)(-t) / 15 + r^2 F^(9) / 210], from the series of the regular solution.
  const Polynomial Phi{{{{2, 3}, 362880.0 / 15}, {{0, 5}, 362880.0 / 105}}};
  const auto other = even_chain(2, Phi);
  const double t = 0.5, r = 1.5;
  CHECK(std::abs(exact.Phi.evaluate(F, t, r) / Phi(t, r) - 1) < 1e-13);
  CHECK(std::abs(exact.K_inv.evaluate(F, t, r) / other.K_inv(t, r) - 1) < 1e-13);
  CHECK(std::abs(d_dt(d_dt(exact.H_rr)).evaluate(F, t, r) / d_dt(d_dt(other.H_rr))(t, r) - 1) <
        1e-13);
}

TEST_CASE("an expression is evaluated for a profile") {
  const auto F = [](int k, double x) { return std::pow(-0.5, k) * std::exp(-0.5 * x); };
  const double t = 0.75, r = 2.5;
  const auto K = [&](Propagation propagation) {
    return odd_chain(master_scalar(3, Parity::odd, propagation)).radial.K.evaluate(F, t, r);
  };
  const auto appendix = [&](auto G) {
    return paper::appendix_odd<double>(3, paper::terms(r, G)).K;
  };
  const double out = appendix([&](int k) { return F(k, r - t); });
  const double in = appendix([&](int k) { return F(k, r + t); });
  const double mirror = appendix([&](int k) { return -std::pow(-1, k) * F(k, -r - t); });
  CHECK(std::abs(K(Propagation::outgoing) - out) < 1e-14);
  CHECK(std::abs(K(Propagation::ingoing) - in) < 1e-14);
  CHECK(std::abs(K(Propagation::regular) - out - mirror) < 1e-14);

  const Expression f(Term{-1, 0});
  CHECK_THROWS_WITH(f.evaluate(F, t, 0.0), says("r = 0, but it must be positive"));
  CHECK_THROWS_WITH(f.evaluate(F, std::nan(""), r), says("t = nan"));
  CHECK_THROWS_WITH(time_integral(f).evaluate(F, t, r), says("derivative order = -1"));
  CHECK_THROWS_WITH(f / 0, says("divisor = 0"));
  CHECK_THROWS_WITH(master_sum(1, Propagation::regular), says("l = 1"));
  CHECK_THROWS_WITH(even_chain(1, f), says("l = 1"));
}

TEST_CASE("A range-based for loop can run over the terms of a temporary expression") {
  TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(terms(), Expression);
  Expression sum;
  for (const auto& [term, c] : master_sum(3, Propagation::regular).terms()) sum.add(term, c);
  CHECK(sum == master_sum(3, Propagation::regular));
}

}  // namespace chain_tests
