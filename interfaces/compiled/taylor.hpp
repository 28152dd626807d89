// Arithmetic with Taylor series whose order is chosen at run time.
//
// Boost's series fix their order at compile time, and the cost of their functions grows as the cube
// of the order. The cost of these recurrences grows as its square, which at l = 12 is some fifty
// times less.
#pragma once

#include <cmath>
#include <cstddef>
#include <valarray>

namespace ttwave::compiled::taylor {

/// A step of a formula can overflow a double where its result does not, as in 1 / cosh(x).
using Number = long double;
/// Element k is the k-th derivative over k!. Sums, differences and multiples are valarray's own.
using Series = std::valarray<Number>;

inline Series constant(Number value, std::size_t size) {
  Series c(size);
  c[0] = value;
  return c;
}

inline Series product(const Series& a, const Series& b) {
  Series c(a.size());
  for (std::size_t k = 0; k < c.size(); ++k) {
    Number sum = 0;
    for (std::size_t j = 0; j <= k; ++j) sum += a[j] * b[k - j];
    c[k] = sum;
  }
  return c;
}

inline Series quotient(const Series& a, const Series& b) {
  Series c(a.size());
  if (std::isinf(b[0]) && std::isfinite(a[0])) return c;  // 0, and not 0 times infinity
  for (std::size_t k = 0; k < c.size(); ++k) {
    Number sum = a[k];
    for (std::size_t j = 1; j <= k; ++j) sum -= b[j] * c[k - j];
    c[k] = sum / b[0];
  }
  return c;
}

/// Element k > 0 of the series whose derivative is g a'. It needs only the elements of g below k.
inline Number chain_rule(const Series& g, const Series& a, std::size_t k) {
  Number sum = 0;
  for (std::size_t j = 1; j <= k; ++j) sum += static_cast<Number>(j) * a[j] * g[k - j];
  return sum / static_cast<Number>(k);
}

/// f(a), from the value f(a[0]) and the series of f'(a).
inline Series composed(Number value, const Series& slope, const Series& a) {
  Series c = constant(value, a.size());
  for (std::size_t k = 1; k < c.size(); ++k) c[k] = chain_rule(slope, a, k);
  return c;
}

inline Series exponential(const Series& a) {
  Series c = constant(std::exp(a[0]), a.size());
  if (c[0] == 0) return c;  // 0, and not 0 times infinity
  for (std::size_t k = 1; k < c.size(); ++k) c[k] = chain_rule(c, a, k);
  return c;
}

struct SineAndCosine {
  Series sine, cosine;

  explicit SineAndCosine(const Series& a)
      : sine(constant(std::sin(a[0]), a.size())), cosine(constant(std::cos(a[0]), a.size())) {
    for (std::size_t k = 1; k < a.size(); ++k) {
      sine[k] = chain_rule(cosine, a, k);
      cosine[k] = -chain_rule(sine, a, k);
    }
  }
};

/// c = a^p, from a c' = p c a'.
inline Series power(const Series& a, Number p) {
  Series c = constant(std::pow(a[0], p), a.size());
  for (std::size_t k = 1; k < c.size(); ++k) {
    Number sum = 0;
    for (std::size_t j = 1; j <= k; ++j)
      sum += (p * static_cast<Number>(j) - static_cast<Number>(k - j)) * a[j] * c[k - j];
    c[k] = sum / (static_cast<Number>(k) * a[0]);
  }
  return c;
}

}  // namespace ttwave::compiled::taylor
