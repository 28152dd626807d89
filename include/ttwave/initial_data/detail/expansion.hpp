// A solution as series in each shell, and their sums at a point.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <vector>

#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/initial_data/detail/basis.hpp>

namespace ttwave::detail::elliptic {

/// psi - 1, g_ij - delta_ij, A_ij, and (lapse - 1) psi.
struct Field {
  static constexpr int psi = 0, metric = 1, A = 7, lapse = 13, count = 14;

  /// The last shell's series is multiplied by this power of (its lower radius) / r.
  static constexpr int falloff(int field) { return field == psi || field == lapse ? 1 : 2; }
};

/// One harmonic of one field, with the `length` first Legendre polynomials.
struct Term {
  int field, l, m, length;
};

struct ShellSeries {
  Radii radii;
  std::vector<Term> terms;           ///< those that matter, by |m|, m and l
  std::vector<double> coefficients;  ///< of one term after the other
};

/// A point as its shell sees it: these numbers, in an array.
struct Place {
  enum { x, dx_dr, inverse_r, fade, direction, count = direction + 3 };
};

struct Expansion {
  Vector3<double> center{0, 0, 0};
  std::vector<ShellSeries> shells;

  /// Sets the point's `place`, and returns its shell.
  std::size_t locate(const Vector3<double>& point, double* place) const {
    const Vector3<double> d = point - center;
    const double square = dot(d, d), r = std::sqrt(square);
    const auto shell = std::partition_point(shells.begin(), shells.end() - 1,
                                            [r](const auto& s) { return s.radii.upper < r; });
    const Radii& radii = shell->radii;
    place[Place::x] = radii.x(r);
    place[Place::dx_dr] = radii.dx_dr(r);
    // In the first shell, the division by x + 1 is done on the polynomials.
    place[Place::inverse_r] = radii.lower == 0 ? 2 / radii.upper : 1 / r;
    place[Place::fade] = radii.endless() ? radii.lower / r : 1;
    // A point whose r^2 is below this is taken as the center, where any direction will do.
    // margin: above it, the squares that matter to r are normal numbers.
    constexpr double least_square = 1e-290;
    const Vector3<double> n = square < least_square ? Vector3<double>{0, 0, 1} : (1 / r) * d;
    for (int i = 0; i < 3; ++i) place[Place::direction + i] = n[i];
    return static_cast<std::size_t>(shell - shells.begin());
  }
};

/// How many sums there are: the fields, and then their derivatives along x, along y and along z.
template <int order>
inline constexpr int sum_count = (1 + 3 * order) * Field::count;

template <class T>
TTWAVE_FORCE_INLINE T radial_sum(const double* c, int length, const T* polynomials) {
  T sum = T(c[0]) * polynomials[0];
  for (int k = 1; k < length; ++k) sum = mul_add(T(c[k]), polynomials[k], sum);
  return sum;
}

/// Sums the first `fields` fields of a shell, and sets the others to 0. T is a double, or several.
template <int order, class T>
void sum_series(const ShellSeries& shell, const T* place, int fields, T* sums) {
  const T* const n = place + Place::direction;
  const bool ball = shell.radii.lower == 0;
  T P[most_nodes], slope[order > 0 ? most_nodes : 1], quotient[order > 0 ? most_nodes : 1];
  legendre(place[Place::x], most_nodes, P);
  if constexpr (order > 0) {
    legendre_slopes(P, most_nodes, slope);
    if (ball) legendre<true>(place[Place::x], most_nodes, quotient);
  }

  // At first the gradient is that of the harmonics' polynomials, and its radial part stands apart.
  const T zero = T(0.0) * (n[0] + n[1] + n[2]);  // NaN where the point is
  T along_x[order > 0 ? Field::count : 1];
  for (T& sum : along_x) sum = zero;
  for (int i = 0; i < sum_count<order>; ++i) sums[i] = zero;
  const auto gradient = [sums](int field, int i) -> T& {
    return sums[(i + 1) * Field::count + field];
  };

  T re(1.0), im(0.0), re_slope(0.0), im_slope(0.0);  // (x + i y)^m, and its derivative along x
  int m = 0;
  const double* c = shell.coefficients.data();
  for (auto term = shell.terms.begin(); term != shell.terms.end();) {
    const int signed_m = term->m;
    for (; m < std::abs(signed_m); ++m) {
      re_slope = T(m + 1.0) * re;
      im_slope = T(m + 1.0) * im;
      const T next = n[0] * re - n[1] * im;
      im = n[0] * im + n[1] * re;
      re = next;
    }
    const T azimuthal = signed_m >= 0 ? re : im, d_x = signed_m >= 0 ? re_slope : im_slope,
            d_y = signed_m >= 0 ? zero - im_slope : re_slope;
    Polar<T, (order > 0)> polar(m, n[2]);
    for (; term != shell.terms.end() && term->m == signed_m; c += term->length, ++term) {
      const int f = term->field;
      if (f >= fields) continue;
      polar.climb_to(term->l);
      const T Y = polar.Q * azimuthal, value = radial_sum(c, term->length, P);
      sums[f] = mul_add(value, Y, sums[f]);
      if constexpr (order > 0) {
        along_x[f] = mul_add(radial_sum(c, term->length, slope), Y, along_x[f]);
        const T across = ball ? radial_sum(c, term->length, quotient) : value;
        gradient(f, 0) = mul_add(across * polar.Q, d_x, gradient(f, 0));
        gradient(f, 1) = mul_add(across * polar.Q, d_y, gradient(f, 1));
        gradient(f, 2) = mul_add(across * polar.slope, azimuthal, gradient(f, 2));
      }
    }
  }

  for (int f = 0; f < fields; ++f) {
    const T& fade = place[Place::fade];
    const T factor = Field::falloff(f) == 1 ? fade : fade * fade;
    if constexpr (order > 0) {
      T excess = n[0] * gradient(f, 0) + n[1] * gradient(f, 1) + n[2] * gradient(f, 2);
      if (shell.radii.endless()) excess = excess + T(1.0 * Field::falloff(f)) * sums[f];
      const T radial = place[Place::dx_dr] * along_x[f] - place[Place::inverse_r] * excess;
      for (int i = 0; i < 3; ++i)
        gradient(f, i) = factor * (place[Place::inverse_r] * gradient(f, i) + radial * n[i]);
    }
    sums[f] = factor * sums[f];
  }
}

}  // namespace ttwave::detail::elliptic
