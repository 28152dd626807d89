// The nonlinear geometry of the slice with metric gamma = delta + h.
//
// The trace and the divergence of h vanish, so the formulas here leave them out. Summed in floating
// point they would be rounding errors of first order in h, and would swamp the terms of second
// order at small amplitudes. For that reason u = (inverse of gamma) - delta appears wherever the
// delta would take a trace or a divergence.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave::detail {

/// An event's t and x, in the number type of the wave W.
template <class W>
using TimeOf = typename W::value_type;
template <class W>
using PointOf = Vector3<typename W::value_type>;

template <class T>
TTWAVE_INLINE Vector3<T> zero_vector() {
  return {number<T>(0), number<T>(0), number<T>(0)};
}

template <class T>
TTWAVE_INLINE Vector3<T> row(const SymmetricTensor<T>& a, int i) {
  return {a(i, 0), a(i, 1), a(i, 2)};
}

/// a_ij b_ij
template <class T>
TTWAVE_INLINE T inner(const SymmetricTensor<T>& a, const SymmetricTensor<T>& b) {
  const T diagonal = dot(Vector3<T>{a[0], a[3], a[5]}, Vector3<T>{b[0], b[3], b[5]});
  const T upper = dot(Vector3<T>{a[1], a[2], a[4]}, Vector3<T>{b[1], b[2], b[4]});
  return mul_add(number<T>(2), upper, diagonal);
}

/// p a_ij + q delta_ij
template <class T>
TTWAVE_INLINE SymmetricTensor<T> affine(const T& p, const SymmetricTensor<T>& a, const T& q) {
  return {{mul_add(p, a[0], q), p * a[1], p * a[2], mul_add(p, a[3], q), p * a[4],
           mul_add(p, a[5], q)}};
}

/// g_ik a_kl g_lj
template <class T>
TTWAVE_INLINE SymmetricTensor<T> raised(const SymmetricTensor<T>& g, const SymmetricTensor<T>& a) {
  return Triad<T>{{row(g, 0), row(g, 1), row(g, 2)}}.of(a);
}

/// `value` where margin >= 0, and else NaN. An ordered comparison would trap on a NaN.
template <class T>
TTWAVE_INLINE T nan_if_negative(const T& margin, const T& value) {
  return Lanes<T>::select(magnitude(margin) == margin, value, T(not_a_number<RealOf<T>>()));
}

/// The inverse and the determinant of a wave's gamma at a point. All members are NaN unless gamma
/// is positive definite.
template <class T>
struct SpatialMetric {
  T valid;                     ///< 1 or NaN, to multiply results that use no other member
  T det;                       ///< det(gamma)
  T det_excess;                ///< det(gamma) - 1, which lies in (-1, 0]
  SymmetricTensor<T> h;        ///< gamma_ij - delta_ij
  SymmetricTensor<T> u;        ///< gamma^ij - delta^ij
  SymmetricTensor<T> inverse;  ///< gamma^ij

  TTWAVE_INLINE explicit SpatialMetric(const SymmetricTensor<T>& perturbation) {
    // The eigenvalues of gamma add up to 3, so if they are positive no |h_ij| reaches 2. Anything
    // far larger becomes NaN before it can overflow.
    // derived: the sum of six magnitudes that are each below 2.
    constexpr int largest_sum = 6 * 2;
    const T one = number<T>(1);
    T pair[3];
    TTWAVE_UNROLL
    for (int c = 0; c < 3; ++c)
      pair[c] = magnitude(perturbation[c]) + magnitude(perturbation[c + 3]);
    const T bounded =
        nan_if_negative<T>((number<T>(largest_sum) - pair[0]) - (pair[1] + pair[2]), one);
    TTWAVE_UNROLL
    for (int c = 0; c < 6; ++c) h[c] = bounded * perturbation[c];

    SymmetricTensor<T> square;
    TTWAVE_UNROLL
    for (int c = 0; c < 6; ++c) square[c] = dot(row(h, row_of(c)), row(h, column_of(c)));
    const T s = number<T>(1, 2) * (square[0] + square[3] + square[5]);
    const T det_h = number<T>(1, 3) * inner(square, h);
    det = one + (det_h - s);

    // The eigenvalues are all positive if their symmetric polynomials 3, 3 - s and det are.
    valid = nan_if_negative<T>(number<T>(3) - s,
                               nan_if_negative<T>(det - T(epsilon<RealOf<T>>()), one));
    det_excess = valid * (det_h - s);
    det *= valid;

    // By the Cayley-Hamilton theorem, det u = h^2 - h - det(h) delta. The loop works on components,
    // since copies of whole tensors would go through memory and double the cost on a grid.
    const T inverse_det = one / det;
    TTWAVE_UNROLL
    for (int c = 0; c < 6; ++c) {
      const bool diagonal = row_of(c) == column_of(c);
      u[c] = inverse_det * (diagonal ? T(square[c] - det_h - h[c]) : T(square[c] - h[c]));
      inverse[c] = diagonal ? T(u[c] + one) : u[c];
      h[c] *= valid;
    }
  }

  /// gamma^ij a_ij, for a derivative a of h.
  TTWAVE_INLINE T trace(const SymmetricTensor<T>& a) const { return inner(u, a); }
};

/// K_ij from dt h_ij, or a derivative of K_ij from the same derivative of dt h_ij.
template <class T>
TTWAVE_INLINE SymmetricTensor<T> extrinsic(const SpatialMetric<T>& metric,
                                           const SymmetricTensor<T>& dt_h) {
  return T(number<T>(-1, 2) * metric.valid) * dt_h;
}

/// The two contractions of d_k a_ij with gamma^ij, for a = h or K.
template <class T>
struct Contractions {
  Vector3<T> trace;       ///< gamma^jk d_i a_jk, which is d_i ln det(gamma) for a = h
  Vector3<T> divergence;  ///< gamma^jk d_j a_ki

  /// d[k] is d_k a. For a wave, `inverse` is the u of its metric.
  TTWAVE_INLINE Contractions(const SymmetricTensor<T>& inverse, const SymmetricTensor<T>* d)
      : trace{inner(inverse, d[0]), inner(inverse, d[1]), inner(inverse, d[2])},
        divergence(contract(d[0], row(inverse, 0)) + contract(d[1], row(inverse, 1)) +
                   contract(d[2], row(inverse, 2))) {}

  /// gamma^jk Gamma_ijk, for a = h.
  TTWAVE_INLINE Vector3<T> christoffel() const { return divergence - number<T>(1, 2) * trace; }
};

/// d_x dt h, d_y dt h and d_z dt h.
template <class T, int order, int space>
TTWAVE_INLINE const SymmetricTensor<T>* dt_gradient(const Jet<T, order, space>& jet) {
  static_assert(order >= 2 && space >= 1, "This quantity needs jet<2, 1> or jet<2>.");
  return parts_of(jet, 1) + 1;
}

}  // namespace ttwave::detail
