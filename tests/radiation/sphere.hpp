// Textbook harmonics, quadrature and extrapolation, which share nothing with the library.
#pragma once

#include <algorithm>
#include <cmath>

#include <ttwave/core/complex.hpp>

namespace sphere {

using Complex = ttwave::Complex<double>;
inline const double pi = std::acos(-1.0);

/// The spin -2 harmonic, sqrt((2l + 1) / 4 pi) d^l_m2(theta) exp(i m phi), by Wigner's sum.
inline Complex harmonic(int l, int m, double theta, double phi) {
  const auto f = [](int n) { return std::tgamma(n + 1.0); };
  double d = 0;
  for (int k = std::max(0, 2 - m); k <= std::min(l + 2, l - m); ++k) {
    d += std::pow(-1, k + m) * std::pow(std::cos(theta / 2), 2 * l + 2 - m - 2 * k) *
         std::pow(std::sin(theta / 2), 2 * k + m - 2) /
         (f(l + 2 - k) * f(k) * f(m - 2 + k) * f(l - m - k));
  }
  d *= std::sqrt((2 * l + 1) / (4 * pi) * f(l + m) * f(l - m) * f(l + 2) * f(l - 2));
  return {d * std::cos(m * phi), d * std::sin(m * phi)};
}

/// Calls add(theta, phi, weight) for Fejer's rule, which is exact for harmonics of degree below n.
template <class Add>
void for_each_node(int n, const Add& add) {
  for (int i = 0; i < n; ++i) {
    const double theta = pi * (i + 0.5) / n;
    double weight = 1;
    for (int k = 1; k <= n / 2; ++k) weight -= 2 * std::cos(2 * k * theta) / (4 * k * k - 1);
    for (int j = 0; j < n; ++j) add(theta, 2 * pi * j / n, 4 * pi * weight / (n * n));
  }
}

/// Calls add(r, weight) for five large radii. The weights extrapolate to 1 / r = 0.
template <class Add>
void for_each_radius(const Add& add) {
  const double radii[] = {512, 1024, 2048, 4096, 8192};
  for (const double r : radii) {
    double weight = 1;
    for (const double other : radii) weight *= other == r ? 1 : r / (r - other);
    add(r, weight);
  }
}

}  // namespace sphere
