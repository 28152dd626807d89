// Whether solved data already hold a black hole.
#pragma once

#include <cmath>
#include <cstdlib>
#include <string>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/detail/metric.hpp>
#include <ttwave/initial_data/data.hpp>

namespace ttwave {

/// The result of `find_trapped_sphere`.
struct TrappedSphere {
  bool found;              ///< whether a trapped sphere was found
  Vector3<double> center;  ///< the center of all spheres that were tried
  double radius;           ///< in the coordinates, and 0 if none was found
  std::string notice;      ///< a sentence that tells a user what this means, in either case
};

namespace detail::elliptic {

/// The expansion of the outgoing light rays of a coordinate sphere, at the point where its
/// Euclidean normal is n, divided by the expansion 2 |D r| / r that flat space would give. With the
/// unit normal s and the sphere's inverse metric q, the expansion is q^ij (D_i s_j - K_ij).
inline double relative_expansion(const InitialJet<double, 1>& jet, double r,
                                 const Vector3<double>& n) {
  const SymmetricTensor<double> inverse = Metric<double>(jet.h).inverse();
  const Christoffels<double> Gamma(inverse, jet.d_gamma);
  const Vector3<double> up = contract(inverse, n);
  const double square = dot(up, n);  // of |D r|
  double sum = 0;
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j) {
      const double DD_r = ((i == j ? 1 : 0) - n[i] * n[j]) / r - dot(Gamma.upper[i][j], n);
      sum += (inverse(i, j) - up[i] * up[j] / square) * (DD_r - std::sqrt(square) * jet.K(i, j));
    }
  }
  return sum * r / (2 * square);
}

/// Whether the expansion is negative all over the sphere of radius r, which lies in this shell.
inline bool is_trapped(const InitialData& data, const ShellSeries& shell, double r) {
  // The relative expansion must be below minus this at every point that is tried.
  // margin: it may be somewhat higher between those points.
  constexpr double clearance = 0.01;
  // The points resolve this many degrees more than the shell's series has.
  // margin: the expansion is nonlinear in the series.
  constexpr int extra_degrees = 8;
  int l = 0, m = 0;
  for (const Term& term : shell.terms) l = larger(l, term.l), m = larger(m, std::abs(term.m));
  const int thetas = l + extra_degrees, phis = 2 * m + extra_degrees;
  for (int p = 0; p < phis; ++p) {
    for (int t = 0; t <= thetas; ++t) {
      const Vector3<double> n =
          spherical_triad(phasor(pi<double>() * t / thetas), phasor(2 * pi<double>() * p / phis))
              .e[0];
      if (!(relative_expansion(data.jet<1>(data.center() + r * n), r, n) < -clearance))
        return false;
    }
  }
  return true;
}

}  // namespace detail::elliptic

/// Looks among the coordinate spheres about `data.center()` for one whose outgoing light rays
/// converge everywhere, and returns the largest that it finds. Such a sphere lies inside an
/// apparent horizon. Finding none proves nothing, since a horizon may enclose no such sphere.
inline TrappedSphere find_trapped_sphere(const InitialData& data) {
  // This many radii are tried in each shell.
  // budget: a sphere that is not trapped shows it after a few points.
  constexpr int radii = 64;
  // The radius is given with this many digits.
  // derived: about the spacing of those radii.
  constexpr int digits = 3;
  using detail::to_text;
  const Vector3<double> center = data.center();
  const std::string about =
      " about (" + to_text(center[0]) + ", " + to_text(center[1]) + ", " + to_text(center[2]) + ")";
  const auto& shells = expansion_of(data).shells;
  for (auto shell = shells.rbegin(); shell != shells.rend(); ++shell) {
    for (int i = 0; i < radii; ++i) {
      const double r = shell->radii.radius(1 - (2.0 * i + 1) / radii);
      if (!detail::elliptic::is_trapped(data, *shell, r)) continue;
      return {true, center, r,
              "The data already hold a black hole: the coordinate sphere of radius " +
                  to_text(r, digits) + about +
                  " is trapped, so it lies inside an apparent horizon."};
    }
  }
  return {false, center, 0,
          "No trapped coordinate sphere was found" + about +
              ". That proves nothing: the data may still hold a black hole."};
}

}  // namespace ttwave
