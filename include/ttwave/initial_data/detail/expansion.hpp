// A solution as series in each shell, and where a point lies among them.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <tuple>
#include <vector>

#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/initial_data/detail/basis.hpp>

namespace ttwave::detail::elliptic {

/// The indices of the fields: psi - 1, g_ij - delta_ij, A_ij, and (lapse - 1) psi.
struct Field {
  static constexpr int psi = 0, metric = 1, A = 7, lapse = 13, count = 14;

  static constexpr bool is_A(int field) { return A <= field && field < lapse; }
  /// The last shell's series is multiplied by this power of (its lower radius) / r.
  static constexpr int falloff(int field) { return field == psi || field == lapse ? 1 : 2; }
};

using PerField = std::array<double, Field::count>;

/// One harmonic of one field, with the `length` first Legendre polynomials.
struct Term {
  int field, l, m, length;

  /// The order of a shell's terms: by m = 0, 1, -1, 2, -2, ..., then by l, then by field.
  bool operator<(const Term& other) const {
    const auto key = [](const Term& t) { return std::tuple(std::abs(t.m), t.m < 0, t.l, t.field); };
    return key(*this) < key(other);
  }
};

struct ShellSeries {
  Radii radii;
  std::vector<Term> terms;           ///< those that are not negligible, in order
  std::vector<double> coefficients;  ///< of one term after the other
};

/// The indices of an array that describes a point in its shell: the radial variable x, dx/dr, 1 /
/// r, the last shell's factor (lower radius) / r, 1 / (x + 1), and the unit vector.
struct Place {
  enum { x, dx_dr, inverse_r, lower_over_r, inverse_x_plus_one, direction, count = direction + 3 };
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
    place[Place::lower_over_r] = radii.endless() ? radii.lower / r : 1;
    // The first shell contains r = 0, so there the polynomials themselves are divided by x + 1, and
    // only the constant part of 1 / r is stored.
    place[Place::inverse_r] = radii.lower == 0 ? 2 / radii.upper : 1 / r;
    // In that shell, second derivatives also divide the terms that are linear in r by x + 1. In
    // regular data these terms cancel, so they are left out where x + 1 is below this number.
    // margin: their rounding errors are magnified to no more than about 1e-10.
    constexpr double least_divisor = 1e-5;
    const double divisor = place[Place::x] + 1;
    place[Place::inverse_x_plus_one] =
        divisor < least_divisor ? 0 : 1 / larger(divisor, least_divisor);
    // A point whose r^2 is below this is taken as the center, where any direction will do.
    // derived: above it, the squares that matter to r are normal numbers.
    const double least_square = smallest<double>() / epsilon<double>();
    const Vector3<double> n = square < least_square ? Vector3<double>{0, 0, 1} : (1 / r) * d;
    for (int i = 0; i < 3; ++i) place[Place::direction + i] = n[i];
    return static_cast<std::size_t>(shell - shells.begin());
  }
};

}  // namespace ttwave::detail::elliptic
