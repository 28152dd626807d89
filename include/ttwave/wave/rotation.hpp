// Rotations of space.
#pragma once

#include <ttwave/core/complex.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>

namespace ttwave {

/// An active rotation; by default the identity.
template <class Real>
class Rotation {
 public:
  Rotation() = default;

  /// The rotation by `angle`, in radians, about `axis`, counter-clockwise as seen from its tip. The
  /// axis need not be a unit vector. Throws std::invalid_argument if it is 0, or if an argument is
  /// not finite.
  static Rotation about(const Vector3<Real>& axis, const Real& angle) {
    for (int i = 0; i < 3; ++i) detail::require_finite("a component of the axis", axis[i]);
    if (axis[0] == 0 && axis[1] == 0 && axis[2] == 0) {
      detail::reject("the length of the axis", 0, "positive");
    }
    const Complex<Real> turn = detail::phasor(detail::require_finite("angle", angle));
    const Vector3<Real> n = detail::spherical_triad(axis).e[0];
    Rotation rotation;
    for (int i = 0; i < 3; ++i) {  // Rodrigues's formula
      const int j = (i + 1) % 3, k = (i + 2) % 3;
      Vector3<Real>& row = rotation.rows_.e[i];
      row = Real((1 - turn.real()) * n[i]) * n;
      row[i] += turn.real();
      row[j] -= turn.imag() * n[k];
      row[k] += turn.imag() * n[j];
    }
    return rotation;
  }

  /// R_z(alpha) R_y(beta) R_z(gamma), which takes the z axis to theta = beta, phi = alpha. Throws
  /// std::invalid_argument unless the angles are finite.
  static Rotation euler(const Real& alpha, const Real& beta, const Real& gamma) {
    return about({0, 0, 1}, alpha) * about({0, 1, 0}, beta) * about({0, 0, 1}, gamma);
  }

  /// The rotation b, followed by a.
  friend TTWAVE_HOST_DEVICE Rotation operator*(const Rotation& a, const Rotation& b) {
    Rotation product;
    for (int i = 0; i < 3; ++i) product.rows_.e[i] = b.rows_.transposed().of(a.rows_.e[i]);
    return product;
  }

  /// The rotated vector.
  friend TTWAVE_INLINE Vector3<Real> operator*(const Rotation& a, const Vector3<Real>& v) {
    return a.rows_.of(v);
  }

  /// For the library only: the rows of the rotation's matrix.
  friend TTWAVE_INLINE const detail::Triad<Real>& rows_of(const Rotation& a) { return a.rows_; }

 private:
  detail::Triad<Real> rows_{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
};

}  // namespace ttwave
