// The algebra of a metric delta + h, where h need not be transverse or trace-free.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/detail/geometry.hpp>

namespace ttwave::detail {

template <class T>
struct Metric {
  SymmetricTensor<T> g, cofactor;
  T det;

  TTWAVE_INLINE explicit Metric(const SymmetricTensor<T>& h)
      : g(plus_identity(h)),
        cofactor{{g[3] * g[5] - g[4] * g[4], g[2] * g[4] - g[1] * g[5], g[1] * g[4] - g[2] * g[3],
                  g[0] * g[5] - g[2] * g[2], g[1] * g[2] - g[0] * g[4], g[0] * g[3] - g[1] * g[1]}},
        det(dot(row(g, 0), row(cofactor, 0))) {}

  TTWAVE_INLINE SymmetricTensor<T> inverse() const { return T(number<T>(1) / det) * cofactor; }

  bool positive() const { return g[5] > 0 && cofactor[0] > 0 && det > 0; }
};

/// The members of `SpatialMetric` for solved data. Their traces and divergences do not vanish, so
/// `u` is the whole inverse.
template <class T>
struct SolvedMetric {
  T valid, det;
  SymmetricTensor<T> h, u, inverse;

  TTWAVE_INLINE explicit SolvedMetric(const SymmetricTensor<T>& perturbation)
      : valid(number<T>(1)), h(perturbation) {
    const Metric<T> metric(h);
    det = metric.det;
    u = inverse = metric.inverse();
  }

  TTWAVE_INLINE T trace(const SymmetricTensor<T>& a) const { return inner(u, a); }
};

/// The Christoffel symbols of any metric, from its inverse and its derivatives d[k].
template <class T>
struct Christoffels {
  Vector3<T> lower[3][3];  ///< [i][j][k] is Gamma_kij
  Vector3<T> upper[3][3];  ///< [i][j][k] is Gamma^k_ij

  TTWAVE_INLINE Christoffels(const SymmetricTensor<T>& inverse, const SymmetricTensor<T>* d) {
    for (int i = 0; i < 3; ++i) {
      for (int j = 0; j <= i; ++j) {
        const Vector3<T> across{d[0](i, j), d[1](i, j), d[2](i, j)};
        lower[j][i] = lower[i][j] = number<T>(1, 2) * (row(d[i], j) + row(d[j], i) - across);
        upper[j][i] = upper[i][j] = contract(inverse, lower[i][j]);
      }
    }
  }
};

/// The vectors made orthonormal in the metric g, in their order, by the Gram-Schmidt method.
template <class T>
TTWAVE_INLINE Triad<T> orthonormal(Triad<T> frame, const SymmetricTensor<T>& g) {
  for (int a = 0; a < 3; ++a) {
    Vector3<T>& e = frame.e[a];
    for (int b = 0; b < a; ++b) e -= dot(frame.e[b], contract(g, e)) * frame.e[b];
    e /= root(dot(e, contract(g, e)));
  }
  return frame;
}

}  // namespace ttwave::detail
