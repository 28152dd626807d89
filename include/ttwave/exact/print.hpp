// Exact radial and angular functions as text.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <string>
#include <vector>

#include <ttwave/exact/detail/polar.hpp>
#include <ttwave/exact/expression.hpp>
#include <ttwave/exact/typesetter.hpp>

namespace ttwave::detail {

/// A LaTeX base with its exponent; empty for the exponent 0.
inline std::string latex_power(const std::string& base, int exponent) {
  if (exponent == 0) return "";
  return exponent == 1 ? base : base + "^{" + to_text(exponent) + "}";
}

/// F^(k) of a term. `mixed` says that other terms have another argument.
inline std::string profile_text(const Typesetter& set, std::string F, const rwz::Term& term,
                                bool mixed) {
  const auto x = static_cast<std::size_t>(term.argument);
  const std::string k = to_text(term.order);
  if (set.latex()) {
    const char* const arguments[] = {"(r-t)", "(r+t)", "(-r-t)"};
    return F + (term.order == 0 ? "" : "^{(" + k + ")}") + (mixed ? arguments[x] : "");
  }
  if (term.order < 0) reject("derivative order", term.order, "0 or more to index an array");
  const char* const suffixes[] = {"_out", "_in", "_mirror"};
  if (mixed) F += suffixes[x];
  return set.fortran() ? F + "(" + k + ")" : F + "[" + k + "]";
}

inline std::string radial_text(const Typesetter& set, const rwz::Expression& f,
                               const std::string& profile) {
  std::vector<Summand> summands;
  for (const auto& [term, c] : f.terms()) {
    const bool mixed = f.terms().begin()->first.argument != f.terms().rbegin()->first.argument;
    const std::string F = profile_text(set, profile, term, mixed);
    const int p = term.power;
    if (set.latex()) {
      const std::string r = latex_power("r", std::abs(p));
      summands.push_back(p < 0 ? Summand{c, F, r} : Summand{c, set.product(r, F), ""});
    } else {
      const std::string r = (set.fortran() ? "r**(" : "pow(r, ") + to_text(p) + ")";
      summands.push_back({c, set.product(F, p == 0 ? "" : r), ""});
    }
  }
  return set.sum(summands);
}

/// sign * f * azimuthal: in powers of sin(theta) for the reader, in multiple angles for code.
inline std::string angular_text(const Typesetter& set, int sign, const SinePolynomial& f,
                                const std::string& azimuthal) {
  if (f.terms.empty()) return set.number(0);
  std::vector<Summand> summands;
  if (set.latex()) {
    const auto sine = [](int p) { return p == 0 ? "" : latex_power("\\sin", p) + "\\theta"; };
    const int lowest = f.terms.begin()->first;
    summands.reserve(f.terms.size());
    for (const auto& [p, c] : f.terms) summands.push_back({c * sign, sine(p - lowest), ""});
    return set.sum(summands, set.product(f.cosine ? "\\cos\\theta" : "", sine(lowest)), azimuthal);
  }
  const FourierSeries series = fourier_series(f);
  int k = 0;
  for (const BigInteger& c : series.terms) {
    if (!c.is_zero()) {
      summands.push_back({rwz::Rational(c * sign) / rwz::Rational(series.denominator),
                          k == 0 ? "" : set.wave(series.sines, k, "theta"), ""});
    }
    ++k;
  }
  return set.sum(summands, "", azimuthal);
}

}  // namespace ttwave::detail

namespace ttwave::rwz {

/// An expression as text. Code reads the double r, and the k-th derivative of the profile from
/// F[k] or F(k), counted from 0. Where the terms differ in their argument, the arrays for r - t,
/// r + t and -r - t are F_out, F_in and F_mirror. For code, this throws std::invalid_argument if a
/// term is an antiderivative or a coefficient overflows a double.
inline std::string print(const Expression& f, Language language, const std::string& profile = "F") {
  return detail::radial_text({language}, f, profile);
}

}  // namespace ttwave::rwz
