// The algebra of a metric delta + h, where h need not be transverse or trace-free.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/detail/geometry.hpp>

namespace ttwave::detail::elliptic {

template <class T>
struct Metric {
  SymmetricTensor<T> g, cofactor;
  T det;

  TTWAVE_FORCE_INLINE explicit Metric(const SymmetricTensor<T>& h)
      : g(plus_identity(h)),
        cofactor{{g[3] * g[5] - g[4] * g[4], g[2] * g[4] - g[1] * g[5], g[1] * g[4] - g[2] * g[3],
                  g[0] * g[5] - g[2] * g[2], g[1] * g[2] - g[0] * g[4], g[0] * g[3] - g[1] * g[1]}},
        det(dot(row(g, 0), row(cofactor, 0))) {}

  TTWAVE_FORCE_INLINE SymmetricTensor<T> inverse() const {
    return T(number<T>(1) / det) * cofactor;
  }

  bool positive() const { return g[5] > 0 && cofactor[0] > 0 && det > 0; }
};

}  // namespace ttwave::detail::elliptic
