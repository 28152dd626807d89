// Sums of r^p F^(k) with rational coefficients, and the paper's calculus on them.
#pragma once

#include <cmath>
#include <map>
#include <tuple>
#include <type_traits>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/exact/rational.hpp>

namespace ttwave::rwz {

/// The argument at which a term evaluates the profile. A regular wave uses r - t and -r - t.
enum class Argument { r_minus_t, r_plus_t, minus_r_minus_t };

/// r^power F^(order)(argument). A negative order stands for an antiderivative.
struct Term {
  int power = 0;                            ///< the power of r
  int order = 0;                            ///< the order of the profile's derivative
  Argument argument = Argument::r_minus_t;  ///< where the profile is evaluated

  /// The order of the paper's appendix: the term that dominates far out comes first.
  friend bool operator<(const Term& a, const Term& b) {
    return std::tie(a.argument, b.power, b.order) < std::tie(b.argument, a.power, a.order);
  }
  /// Whether the power, the order and the argument all agree.
  friend bool operator==(const Term& a, const Term& b) { return !(a < b) && !(b < a); }
};

}  // namespace ttwave::rwz

namespace ttwave::detail {

/// The argument is r_sign r + t_sign t.
inline int r_sign(rwz::Argument x) {
  return x == rwz::Argument::minus_r_minus_t ? -1 : 1;
}
inline int t_sign(rwz::Argument x) {
  return x == rwz::Argument::r_plus_t ? 1 : -1;
}

}  // namespace ttwave::detail

namespace ttwave::rwz {

/// A function of t and r: a sum of terms with rational coefficients. The default is zero.
class Expression {
 public:
  /// The function 0.
  Expression() = default;
  /// One term, with the coefficient 1.
  explicit Expression(const Term& term) { add(term, 1); }

  /// @{
  /// The terms and their coefficients, none of which is zero.
  const std::map<Term, Rational>& terms() const& { return terms_; }
  const std::map<Term, Rational> terms() const&& { return terms_; }
  /// @}

  /// Adds coefficient * term.
  void add(const Term& term, const Rational& coefficient) {
    if (coefficient.is_zero()) return;
    const auto [place, is_new] = terms_.try_emplace(term, coefficient);
    if (!is_new && (place->second += coefficient).is_zero()) terms_.erase(place);
  }

  /// The value for the profile F(k, x), summed as written in the type of t and r. The terms cancel
  /// for r below a few widths, so use a type with more digits there. Throws std::invalid_argument
  /// unless t is finite, r is positive and finite, and no term is an antiderivative.
  template <class Profile, class Real>
  Real evaluate(const Profile& F, const Real& t, const Real& r) const {
    static_assert(!std::is_integral_v<Real>, "t and r must have a floating-point type");
    using std::pow;
    detail::require_finite("t", t);
    detail::require_positive("r", r);
    Real sum = 0;
    for (const auto& [term, coefficient] : terms_) {
      if (term.order < 0) detail::reject("derivative order", term.order, "0 or more to evaluate");
      const Real x =
          Real(detail::r_sign(term.argument)) * r + Real(detail::t_sign(term.argument)) * t;
      sum += static_cast<Real>(coefficient) * Real(pow(r, term.power)) * Real(F(term.order, x));
    }
    return sum;
  }

  /// Adds g, term by term.
  Expression& operator+=(const Expression& g) {
    for (const auto& [term, coefficient] : g.terms_) add(term, coefficient);
    return *this;
  }

  /// @{
  /// Exact arithmetic on the coefficients. Division by zero throws std::invalid_argument.
  friend Expression operator+(Expression f, const Expression& g) {
    f += g;
    return f;
  }
  friend Expression operator-(Expression f) {
    for (auto& entry : f.terms_) entry.second = -entry.second;
    return f;
  }
  friend Expression operator-(const Expression& f, const Expression& g) { return -g + f; }
  friend Expression operator*(const Rational& factor, Expression f) {
    if (factor.is_zero()) return {};
    for (auto& entry : f.terms_) entry.second *= factor;
    return f;
  }
  friend Expression operator/(const Expression& f, const Rational& divisor) {
    if (divisor.is_zero()) detail::reject("divisor", 0, "other than zero");
    return (1 / divisor) * f;
  }
  /// @}
  /// @{
  /// Compares the terms and their coefficients.
  friend bool operator==(const Expression& f, const Expression& g) { return f.terms_ == g.terms_; }
  friend bool operator!=(const Expression& f, const Expression& g) { return !(f == g); }
  /// @}

 private:
  std::map<Term, Rational> terms_;
};

/// The product r^power f.
inline Expression times_r(const Expression& f, int power = 1) {
  Expression result;
  for (const auto& [term, c] : f.terms()) {
    result.add({term.power + power, term.order, term.argument}, c);
  }
  return result;
}

/// The partial derivative by r, at fixed t.
inline Expression d_dr(const Expression& f) {
  Expression result;
  for (const auto& [term, c] : f.terms()) {
    const auto [p, k, x] = term;
    result.add({p - 1, k, x}, c * p);
    result.add({p, k + 1, x}, detail::r_sign(x) > 0 ? c : -c);
  }
  return result;
}

/// The partial derivative by t, at fixed r.
inline Expression d_dt(const Expression& f) {
  Expression result;
  for (const auto& [term, c] : f.terms()) {
    const auto [p, k, x] = term;
    result.add({p, k + 1, x}, detail::t_sign(x) > 0 ? c : -c);
  }
  return result;
}

/// The inverse of d_dt, as in section 3.2: it lowers the derivative order and adds no constant.
inline Expression time_integral(const Expression& f) {
  Expression result;
  for (const auto& [term, c] : f.terms()) {
    const auto [p, k, x] = term;
    result.add({p, k - 1, x}, detail::t_sign(x) > 0 ? c : -c);
  }
  return result;
}

}  // namespace ttwave::rwz
