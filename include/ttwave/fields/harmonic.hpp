// The variables of the first-order generalized harmonic formulation.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/detail/geometry.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave {

/// A symmetric 4 x 4 tensor. `g(a, b)` is a component, where 0 is time, and `g[c]` one of the ten
/// that are stored, in the order tt, tx, ty, tz, xx, xy, xz, yy, yz, zz.
template <class T>
struct SpacetimeTensor {
  T component[10];

  TTWAVE_INLINE const T& operator()(int a, int b) const& {
    return component[a == 0 || b == 0 ? a + b : 4 + detail::packed(a - 1, b - 1)];
  }
  TTWAVE_INLINE T operator()(int a, int b) const&& { return (*this)(a, b); }
  TTWAVE_INLINE const T& operator[](int c) const& { return component[c]; }
  TTWAVE_INLINE T operator[](int c) const&& { return component[c]; }
};

/// H and the spatial components are NaN where gamma is not positive definite.
/// Under -ffinite-math-only, NaN is no promise.
template <class T>
struct HarmonicVariables {
  SpacetimeTensor<T> g;
  SpacetimeTensor<T> Pi;      ///< -dt g_ab
  SpacetimeTensor<T> Phi[3];  ///< Phi[i](a, b) is d_i g_ab, and i = 0 is x
  T H[4];                     ///< the gauge source of these coordinates, H_a = -g^bc Gamma_abc
};

namespace detail {

template <class T>
TTWAVE_INLINE SpacetimeTensor<T> in_spacetime(int tt, const SymmetricTensor<T>& a) {
  const T zero = number<T>(0);
  return {{number<T>(tt), zero, zero, zero, a[0], a[1], a[2], a[3], a[4], a[5]}};
}

}  // namespace detail

/// Needs jet<1>.
template <class T, int order, int space>
TTWAVE_INLINE HarmonicVariables<T> harmonic_variables(const Jet<T, order, space>& jet) {
  const detail::SpatialMetric<T> metric(jet.h());
  const Vector3<T> Gamma = detail::Contractions<T>(metric, detail::gradient(jet)).christoffel();
  HarmonicVariables<T> result;
  result.g = detail::in_spacetime(-1, detail::plus_identity(metric.h));
  result.Pi = detail::in_spacetime(0, T(-metric.valid) * jet.dt());
  result.H[0] = -metric.trace(detail::extrinsic(metric, jet.dt()));
  TTWAVE_UNROLL
  for (int i = 0; i < 3; ++i) {
    result.Phi[i] = detail::in_spacetime(0, metric.valid * jet.d(i + 1));
    result.H[i + 1] = -Gamma[i];
  }
  return result;
}

template <class W>
TTWAVE_HOST_DEVICE auto harmonic_variables(const W& wave, const detail::TimeOf<W>& t,
                                           const detail::PointOf<W>& x) {
  return harmonic_variables(wave.template jet<1>(t, x));
}

}  // namespace ttwave
