// Changes of basis.
#pragma once

#include <ttwave/core/complex.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>

namespace ttwave::detail {

/// Three vectors, by their Cartesian components: the rows of a matrix.
template <class T>
struct Triad {
  Vector3<T> e[3];

  /// The components e_a . v
  TTWAVE_INLINE Vector3<T> of(const Vector3<T>& v) const {
    return {dot(e[0], v), dot(e[1], v), dot(e[2], v)};
  }

  /// The components h(e_a, e_b)
  template <Frame frame = Frame::cartesian>
  TTWAVE_INLINE SymmetricTensor<T, frame> of(const SymmetricTensor<T>& h) const {
    SymmetricTensor<T, frame> result;
    TTWAVE_UNROLL
    for (int a = 0; a < 3; ++a) {
      const Vector3<T> h_a = contract(h, e[a]);
      TTWAVE_UNROLL
      for (int b = a; b < 3; ++b) result(a, b) = dot(h_a, e[b]);
    }
    return result;
  }

  TTWAVE_INLINE Triad transposed() const {
    return {
        {{e[0][0], e[1][0], e[2][0]}, {e[0][1], e[1][1], e[2][1]}, {e[0][2], e[1][2], e[2][2]}}};
  }
};

/// e_r, e_theta, e_phi from exp(i theta) and exp(i phi).
template <class T>
TTWAVE_INLINE Triad<T> spherical_triad(const Complex<T>& theta, const Complex<T>& phi) {
  return {{{theta.imag() * phi.real(), theta.imag() * phi.imag(), theta.real()},
           {theta.real() * phi.real(), theta.real() * phi.imag(), -theta.imag()},
           {-phi.imag(), phi.real(), number<T>(0)}}};
}

/// (x + i y) / |x + i y|, and 1 where both vanish. Tiny and huge arguments are safe.
template <class T>
TTWAVE_INLINE Complex<T> direction(const T& x, const T& y) {
  const T size = magnitude(x) + magnitude(y), zero = number<T>(0), one = number<T>(1);
  // A tiny number keeps the divisor from 0. If a select did that, clang would divide first, and
  // raise a floating-point exception.
  const T tiny(smallest<RealOf<T>>()), divisor = size + tiny;
  const Complex<T> z{Lanes<T>::select(size == zero, tiny, x) / divisor, y / divisor};
  return T(one / root(norm(z))) * z;
}

/// e_r, e_theta, e_phi at a point: phi = 0 on the axis, and also theta = 0 at the origin.
template <class T>
TTWAVE_INLINE Triad<T> spherical_triad(const Vector3<T>& x) {
  const Complex<T> phi = direction(x[0], x[1]);
  return spherical_triad(direction<T>(x[2], x[0] * phi.real() + x[1] * phi.imag()), phi);
}

/// Covariant components in the coordinate basis, from orthonormal ones.
template <class T>
TTWAVE_INLINE SymmetricTensor<T, Frame::spherical_coordinate> in_coordinate_basis(
    const SymmetricTensor<T, Frame::spherical>& h, const T& r, const T& theta) {
  const Vector3<T> length{number<T>(1), r, r * phasor(theta).imag()};
  SymmetricTensor<T, Frame::spherical_coordinate> result;
  for (int c = 0; c < 6; ++c) result[c] = h[c] * length[row_of(c)] * length[column_of(c)];
  return result;
}

}  // namespace ttwave::detail
