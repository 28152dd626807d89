// Numbers, products and sums as LaTeX, C or Fortran.
#pragma once

#include <cstddef>
#include <limits>
#include <string>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/exact/rational.hpp>

namespace ttwave::rwz {

/// The language of printed formulas: LaTeX with amsmath, C99, or free-form Fortran 2003.
enum class Language { latex, c, fortran };

}  // namespace ttwave::rwz

namespace ttwave::detail {

/// coefficient * factors / divisor. An empty string is 1; only LaTeX has a divisor.
struct Summand {
  rwz::Rational coefficient;
  std::string factors, divisor;
};

struct Typesetter {
  rwz::Language language;
  bool aligned = false;  ///< whether LaTeX goes into an align environment, where lines can break

  bool latex() const { return language == rwz::Language::latex; }
  bool fortran() const { return language == rwz::Language::fortran; }

  /// A whole number >= 0. In code it is a double, so nothing overflows or divides as an integer.
  std::string number(const BigInteger& n) const {
    std::string digits = n.str();
    if (latex()) return digits;
    // A long number is cut to this many digits, so that it fits a line.
    // margin: a double holds 17.
    constexpr std::size_t kept = 24;
    if (digits.size() <= kept) return digits + (fortran() ? ".0d0" : ".0");
    if (digits.size() > std::numeric_limits<double>::max_exponent10) {
      reject("the number of digits of a coefficient", digits.size(), "at most 308 in a double");
    }
    return digits.substr(0, 1) + "." + digits.substr(1, kept - 1) + (fortran() ? "d" : "e") +
           to_text(digits.size() - 1);
  }

  std::string product(const std::string& a, const std::string& b) const {
    if (a.empty() || b.empty()) return a + b;
    return a + (latex() ? " " : " * ") + b;
  }

  std::string quotient(const std::string& a, const std::string& b) const {
    std::string above = a.empty() ? number(1) : a;
    if (b.empty()) return above;
    return latex() ? "\\frac{" + above + "}{" + b + "}" : above + " / " + b;
  }

  /// A factor >= 0, which is left out if it is 1.
  std::string factor(const BigInteger& n) const { return n == 1 ? "" : number(n); }

  /// sin or cos of n times the angle "theta" or "phi".
  std::string wave(bool sine, int n, const std::string& angle) const {
    const std::string name = sine ? "sin" : "cos";
    if (latex()) return "\\" + name + (n == 1 ? "" : " " + to_text(n)) + "\\" + angle;
    return name + "(" + product(factor(n), angle) + ")";
  }

  /// before * (the sum) * after, with the coefficients' common factor in front.
  std::string sum(const std::vector<Summand>& summands, const std::string& before = "",
                  const std::string& after = "") const {
    if (summands.empty()) return number(0);
    BigInteger above = 0;
    BigInteger below = 1;
    for (const Summand& s : summands) {
      above = gcd(above, numerator(s.coefficient));
      below = lcm(below, denominator(s.coefficient));
    }
    const std::string common = below == 1 ? factor(above) : quotient(number(above), number(below));
    std::string text = product(common, before);

    if (summands.size() == 1) {
      const Summand& s = summands.front();
      return (s.coefficient.sign() < 0 ? "-" : "") +
             quotient(product(product(text, s.factors), after), s.divisor);
    }
    const bool brackets = !text.empty() || !after.empty();
    if (brackets) text = product(text, latex() ? "\\Bigl(" : "(");
    // A sum is broken where a line would pass this many characters.
    // budget: the width of an editor, or of a page for LaTeX, which prints shorter than its source.
    const std::size_t line_length = latex() ? 110 : 70;
    std::size_t line = 0;
    for (const Summand& s : summands) {
      const BigInteger n = numerator(s.coefficient) * (below / denominator(s.coefficient)) / above;
      const std::string term = quotient(product(factor(abs(n)), s.factors), s.divisor);
      if (&s == &summands.front()) {
        text += (n.sign() < 0 ? "-" : "") + term;
        continue;
      }
      if (text.size() - line + term.size() > line_length) {
        text += line_break();
        line = text.size();
      }
      text += (n.sign() < 0 ? " - " : " + ") + term;
    }
    return brackets ? product(text + (latex() ? "\\Bigr)" : ")"), after) : text;
  }

  const char* line_break() const {
    if (latex()) return aligned ? " \\\\\n    &\\quad" : "\n   ";
    return fortran() ? " &\n       " : "\n     ";
  }
};

}  // namespace ttwave::detail
