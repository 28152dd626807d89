// The functions in which initial data are expanded: in each of several spherical shells, Legendre
// polynomials in the radius times real spherical harmonics.
#pragma once

#include <cmath>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>

namespace ttwave::detail::elliptic {

/// The most nodes along the radius of one shell. A shell that needs more is split.
/// budget: every evaluation of a solution computes this many polynomials.
inline constexpr int most_nodes = 40;
/// The highest degree of the harmonics. Data that need more are refused.
/// budget: without symmetry, one shell of this degree has millions of points.
inline constexpr int most_degree = 256;

/// The radii of a shell, and its variable x in [-1, 1]. That is linear in r, or in 1 / r for the
/// last shell, which reaches to infinity.
struct Radii {
  double lower, upper = largest<double>();

  bool endless() const { return upper == largest<double>(); }
  double radius(double x) const {
    return endless() ? 2 * lower / (1 - x) : lower + (upper - lower) * (1 + x) / 2;
  }
  double x(double r) const {
    return endless() ? 1 - 2 * lower / r : 2 * (r - lower) / (upper - lower) - 1;
  }
  double dx_dr(double r) const { return endless() ? 2 * lower / r / r : 2 / (upper - lower); }
};

/// P_k(x) for k < n, where n >= 2. With `quotient`, (P_k(x) - P_k(-1)) / (x + 1) instead.
template <bool quotient = false, class T>
void legendre(const T& x, int n, T* P) {
  P[0] = T(quotient ? 0.0 : 1.0);
  P[1] = quotient ? T(1.0) : x;
  for (int k = 1; k + 1 < n; ++k) {
    const T product = quotient ? x * P[k] + T(k % 2 == 0 ? 1.0 : -1.0) : x * P[k];
    P[k + 1] = T((2 * k + 1.0) / (k + 1)) * product - T(k / (k + 1.0)) * P[k - 1];
  }
}

/// The derivatives of the polynomials P.
template <class T>
void legendre_slopes(const T* P, int n, T* slope) {
  slope[0] = T(0.0);
  slope[1] = T(1.0);
  for (int k = 1; k + 1 < n; ++k) slope[k + 1] = slope[k - 1] + T(2 * k + 1.0) * P[k];
}

/// Q_lm = a z Q_(l-1)m - b Q_(l-2)m, and a[m][m] is Q_mm.
struct PolarRecurrence {
  double a[most_degree + 1][most_degree + 1], b[most_degree + 1][most_degree + 1];

  PolarRecurrence() {
    for (int m = 0; m <= most_degree; ++m) {
      a[m][m] = m == 0 ? 1 : a[m - 1][m - 1] * std::sqrt(m == 1 ? 3 : 1 + 0.5 / m);
      for (int l = m + 1; l <= most_degree; ++l) {
        a[m][l] = std::sqrt((4.0 * l * l - 1) / (l * l - m * m));
        b[m][l] = l == m + 1 ? 0 : a[m][l] / a[m][l - 1];
      }
    }
  }

  static const PolarRecurrence& table() {
    static const PolarRecurrence instance;
    return instance;
  }
};

/// On the unit sphere, a harmonic is the polynomial Q_l|m|(z) times Re (x + i y)^m for m >= 0, and
/// Im (x + i y)^|m| for m < 0. Its mean square is 1. An expansion needs every l, so this climbs
/// through them at one step each.
template <class T, bool with_slope = true>
class Polar {
 public:
  int l;
  T Q, slope = T(0.0);

  TTWAVE_FORCE_INLINE Polar(int m, const T& z)
      : l(m), a_(PolarRecurrence::table().a[m]), b_(PolarRecurrence::table().b[m]), z_(z) {
    Q = T(a_[m]);
  }

  TTWAVE_FORCE_INLINE void climb_to(int degree) {
    while (l < degree) {
      ++l;
      if constexpr (with_slope) {
        const T next = T(a_[l]) * (Q + z_ * slope) - T(b_[l]) * slope_before_;
        slope_before_ = slope;
        slope = next;
      }
      const T next = T(a_[l]) * z_ * Q - T(b_[l]) * before_;
      before_ = Q;
      Q = next;
    }
  }

 private:
  const double *a_, *b_;
  T z_, before_ = T(0.0), slope_before_ = T(0.0);
};

}  // namespace ttwave::detail::elliptic
