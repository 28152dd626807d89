// The functions in which initial data are expanded: in each of several spherical shells, Legendre
// polynomials in the radius times real spherical harmonics.
#pragma once

#include <cmath>
#include <cstdlib>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>

namespace ttwave::detail::elliptic {

/// The most nodes along the radius of one shell. A shell that needs more is split.
/// budget: every evaluation of a solution computes this many polynomials.
inline constexpr int most_nodes = 40;
/// The highest degree of the harmonics. Data that need more are refused.
/// budget: without symmetry, one shell of this degree has millions of points.
inline constexpr int most_degree = 256;

/// The radii of a shell, and its radial variable x in [-1, 1]. This variable is linear in r, except
/// in the last shell, which reaches to infinity and where it is linear in 1 / r.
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
  /// How many times thinner than `scale` the shell is, and at least 1.
  double thinness(double scale) const { return larger(1.0, scale / (upper - lower)); }
};

/// The coefficient of (x + 1)^order in P_k(x).
constexpr double legendre_at_lower_end(int k, int order) {
  double coefficient = k % 2 == 0 ? 1 : -1;
  for (int j = 1; j <= order; ++j) coefficient = coefficient * (j - 1 - k) * (k + j) / (2 * j * j);
  return coefficient;
}

/// The Legendre polynomials P_k(x) for k < n, where n >= 2. If `divisions` is not 0, the result is
/// instead the polynomial quotient of P_k by (x + 1)^divisions, without the remainder.
template <int divisions = 0, class T>
void legendre(const T& x, int n, T* P) {
  P[0] = T(divisions == 0 ? 1.0 : 0.0);
  P[1] = divisions == 0 ? x : T(divisions == 1 ? 1.0 : 0.0);
  for (int k = 1; k + 1 < n; ++k) {
    const T product =
        divisions == 0 ? x * P[k] : x * P[k] + T(legendre_at_lower_end(k, divisions - 1));
    P[k + 1] = T((2 * k + 1.0) / (k + 1)) * product - T(k / (k + 1.0)) * P[k - 1];
  }
}

/// The derivatives of the polynomials P. The recurrence is linear, so it also turns first
/// derivatives into second ones, and the quotients of `legendre` into the quotients of the
/// derivatives.
template <class T>
void legendre_slopes(const T* P, int n, T* slope) {
  slope[0] = T(0.0);
  slope[1] = P[0];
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
/// Im (x + i y)^|m| for m < 0. Its mean square is 1. An expansion needs every l, so this class
/// steps through them by recurrence, with the derivatives of Q up to `order`.
template <class T, int order = 1>
class Polar {
 public:
  int l;
  T Q, slope = T(0.0), second = T(0.0);

  TTWAVE_FORCE_INLINE Polar(int m, const T& z)
      : l(m), a_(PolarRecurrence::table().a[m]), b_(PolarRecurrence::table().b[m]), z_(z) {
    Q = T(a_[m]);
  }

  TTWAVE_FORCE_INLINE void climb_to(int degree) {
    while (l < degree) {
      ++l;
      if constexpr (order >= 2) {
        const T next = T(a_[l]) * (slope + slope + z_ * second) - T(b_[l]) * second_before_;
        second_before_ = second;
        second = next;
      }
      if constexpr (order >= 1) {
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
  T z_, before_ = T(0.0), slope_before_ = T(0.0), second_before_ = T(0.0);
};

/// A harmonic's factor in x and y, with its derivatives. d_yy is -d_xx.
template <class T>
struct Azimuthal {
  T value, d_x, d_y, d_xx, d_xy;
};

/// Steps through the powers of x + i y.
template <class T>
class AzimuthalPowers {
 public:
  TTWAVE_FORCE_INLINE AzimuthalPowers(const T& x, const T& y) : x_(x), y_(y) {}

  /// The factor for the order m. |m| may not fall from one call to the next.
  TTWAVE_FORCE_INLINE Azimuthal<T> climb_to(int m) {
    while (power_ < std::abs(m)) {
      const T factor(1.0 * ++power_);
      re_[2] = factor * re_[1], im_[2] = factor * im_[1];
      re_[1] = factor * re_[0], im_[1] = factor * im_[0];
      const T next = x_ * re_[0] - y_ * im_[0];
      im_[0] = x_ * im_[0] + y_ * re_[0];
      re_[0] = next;
    }
    if (m < 0) return {im_[0], im_[1], re_[1], im_[2], re_[2]};
    return {re_[0], re_[1], T(0.0) - im_[1], re_[2], T(0.0) - im_[2]};
  }

 private:
  T x_, y_;
  int power_ = 0;
  // The power, and its two derivatives along x.
  T re_[3] = {T(1.0), T(0.0), T(0.0)}, im_[3] = {T(0.0), T(0.0), T(0.0)};
};

}  // namespace ttwave::detail::elliptic
