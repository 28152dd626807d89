// The theta dependence of the angular functions of Rinne (2009) eq. (11), in exact arithmetic:
//
//     Y_theta = d_theta Y,    Y_thetatheta = d_theta^2 Y + l (l + 1) Y / 2,
//     Y_phi = d_phi Y / sin(theta),    Y_thetaphi = (d_theta - cot(theta)) d_phi Y / sin(theta).
#pragma once

#include <cstddef>
#include <map>
#include <vector>

#include <ttwave/exact/rational.hpp>

namespace ttwave::detail {

/// A polynomial in sin(theta), times cos(theta) if `cosine`. Its powers are all even or all odd.
struct SinePolynomial {
  bool cosine = false;
  std::map<int, BigInteger> terms;  ///< power -> coefficient, never zero

  void add(int power, const BigInteger& coefficient) {
    if ((terms[power] += coefficient).is_zero()) terms.erase(power);
  }

  /// Adds factor * sin(theta)^power * f, where f has the same `cosine`.
  void add(int factor, const SinePolynomial& f, int power = 0) {
    for (const auto& [p, c] : f.terms) add(p + power, c * factor);
  }
};

/// df/dtheta - n cot(theta) f.
inline SinePolynomial d_dtheta(const SinePolynomial& f, int n = 0) {
  SinePolynomial result{!f.cosine, {}};
  for (const auto& [p, c] : f.terms) {
    result.add(p - 1, c * (p - n));
    if (f.cosine) result.add(p + 1, c * (n - p - 1));
  }
  return result;
}

/// The functions as the paper's appendix lists them: Y has coprime integer coefficients and is
/// positive near the north pole. Y_phi and Y_thetaphi go with its I_m, the others with its R_m.
struct PolarFunctions {
  SinePolynomial Y, Y_theta, Y_phi, Y_thetatheta, Y_thetaphi;
  rwz::Rational pi_norm_squared;  ///< the factor left out is (-1)^m sqrt(pi_norm_squared / pi)
};

/// For 0 <= m <= l.
inline PolarFunctions polar_functions(int l, int m) {
  // P_l^m is a multiple of sin^m cos^q 2F1(-n, n + m + q + 1/2; m + 1; sin^2), with 2n + q = l - m.
  const int n = (l - m) / 2;
  const int q = (l - m) % 2;
  const auto below = [m](int k) { return 2 * (k + 1) * (k + m + 1); };
  BigInteger a = 1;
  for (int k = 0; k < n; ++k) a *= below(k);  // Makes every division exact.

  PolarFunctions f;
  f.Y.cosine = q == 1;
  BigInteger common = a;
  for (int k = 0; k <= n; ++k) {
    f.Y.add(m + 2 * k, a);
    common = gcd(common, a);
    a = a * ((k - n) * (2 * (k + n + m + q) + 1)) / below(k);
  }
  for (auto& term : f.Y.terms) term.second /= common;

  // Near the pole |Y_lm| = sqrt((2l + 1) (l + m)! / (4 pi (l - m)!)) sin^m / (2^m m!).
  BigInteger numerator = 2 * l + 1;
  BigInteger root = 2 * f.Y.terms[m];
  for (int k = 1; k <= m; ++k) {
    numerator *= (l + k) * (l - k + 1);
    root *= 2 * k;
  }
  f.pi_norm_squared = rwz::Rational(numerator) / rwz::Rational(root * root);

  f.Y_theta = d_dtheta(f.Y);
  f.Y_phi.cosine = f.Y.cosine;
  f.Y_phi.add(m, f.Y, -1);
  f.Y_thetatheta = d_dtheta(f.Y_theta);
  f.Y_thetatheta.add(l * (l + 1) / 2, f.Y);
  f.Y_thetaphi.cosine = !f.Y.cosine;
  f.Y_thetaphi.add(m, d_dtheta(f.Y, 1), -1);
  return f;
}

/// The sum of terms[k] sin(k theta), or of terms[k] cos(k theta), over the denominator.
struct FourierSeries {
  bool sines = false;
  std::vector<BigInteger> terms;
  BigInteger denominator = 1;

  /// Multiplies by sin(theta) or cos(theta), with the product-to-sum formulas.
  void multiply(bool by_sine) {
    const bool gives_sines = sines != by_sine;
    const int up = sines && by_sine ? -1 : 1;
    const int down = gives_sines && by_sine ? -1 : 1;
    std::vector<BigInteger> product(terms.size() + 1);
    for (std::size_t k = 0; k < terms.size(); ++k) {
      if (terms[k].is_zero()) continue;
      product[k + 1] += terms[k] * up;
      product[k > 0 ? k - 1 : 1] += terms[k] * (k == 0 && gives_sines ? -down : down);
    }
    if (gives_sines) product[0] = 0;
    *this = {gives_sines, product, denominator * 2};
  }
};

/// The same function in multiple angles. Its terms do not cancel, whereas the powers of sin(theta)
/// lose 11 digits at l = 32.
inline FourierSeries fourier_series(const SinePolynomial& f) {
  FourierSeries series{false, {0}, 1};
  if (f.terms.empty()) return series;
  const int highest = f.terms.rbegin()->first;
  for (int p = highest; p >= 0; --p) {  // Horner's scheme
    if (p < highest) series.multiply(true);
    const auto term = f.terms.find(p);
    if (term != f.terms.end()) series.terms[0] += term->second * series.denominator;
  }
  if (f.cosine) series.multiply(false);
  return series;
}

}  // namespace ttwave::detail
