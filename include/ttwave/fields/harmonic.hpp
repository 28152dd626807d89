// The variables of the first-order generalized harmonic formulation.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/detail/slice.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave {

/// A symmetric 4 x 4 tensor. Its indices are not checked.
template <class T>
struct SpacetimeTensor {
  T component[10];  ///< in the order tt, tx, ty, tz, xx, xy, xz, yy, yz, zz

  /// @{
  /// The component ab, where 0 is time and 1 to 3 are x, y and z.
  TTWAVE_INLINE const T& operator()(int a, int b) const& {
    return component[a == 0 || b == 0 ? a + b : 4 + detail::packed(a - 1, b - 1)];
  }
  TTWAVE_INLINE T operator()(int a, int b) const&& { return (*this)(a, b); }
  /// @}
  /// @{
  /// The stored component c, for 0 <= c < 10.
  TTWAVE_INLINE const T& operator[](int c) const& { return component[c]; }
  TTWAVE_INLINE T operator[](int c) const&& { return component[c]; }
  /// @}
};

/// The generalized harmonic variables at a point. For solved data, the lapse and the shift are
/// taken not to change in time. H and the spatial components are NaN where gamma is not positive
/// definite. Do not rely on NaN under -ffinite-math-only.
template <class T>
struct HarmonicVariables {
  SpacetimeTensor<T> g;       ///< the spacetime metric g_ab
  SpacetimeTensor<T> Pi;      ///< -dt g_ab / lapse
  SpacetimeTensor<T> Phi[3];  ///< Phi[i](a, b) is d_i g_ab, and i = 0 is x
  T H[4];                     ///< the gauge source of these coordinates, H_a = -g^bc Gamma_abc
};

/// The spatial derivatives of `HarmonicVariables`, where k = 0 is x. Those of g are Phi.
template <class T>
struct HarmonicDerivatives {
  SpacetimeTensor<T> d_Pi[3];      ///< d_Pi[k](a, b) is d_k Pi_ab
  SpacetimeTensor<T> d_Phi[3][3];  ///< d_Phi[k][i](a, b) is d_k Phi_iab
  T d_H[3][4];                     ///< d_H[k][a] is d_k H_a
};

namespace detail {

template <class T>
TTWAVE_INLINE SpacetimeTensor<T> in_spacetime(int tt, const SymmetricTensor<T>& a) {
  const T zero = number<T>(0);
  return {{number<T>(tt), zero, zero, zero, a[0], a[1], a[2], a[3], a[4], a[5]}};
}

}  // namespace detail

/// The generalized harmonic variables from `jet<1>` of a wave or of solved data.
template <class J, class T = detail::JetNumber<J>>
TTWAVE_INLINE HarmonicVariables<T> harmonic_variables(const J& jet) {
  const auto metric = detail::metric_of(jet);
  const SymmetricTensor<T>* d = detail::gradient(jet);
  const SymmetricTensor<T> K = detail::extrinsic_of(metric, jet);
  const Vector3<T> Gamma = detail::Contractions<T>(metric.u, d).christoffel();
  HarmonicVariables<T> result;
  result.g = detail::in_spacetime(-1, detail::plus_identity(metric.h));
  result.Pi = detail::in_spacetime(0, K + K);
  result.H[0] = -detail::lapse_of(jet) * metric.trace(K);
  TTWAVE_UNROLL
  for (int i = 0; i < 3; ++i) {
    result.Phi[i] = detail::in_spacetime(0, metric.valid * d[i]);
    result.H[i + 1] = -Gamma[i];
  }
  if constexpr (detail::KindOf<J>::solved) {  // the terms of a lapse that is not 1
    result.g.component[0] = -jet.lapse * jet.lapse;
    for (int i = 0; i < 3; ++i) {
      result.Phi[i].component[0] = detail::number<T>(-2) * jet.lapse * jet.d_lapse[i];
      result.H[i + 1] += jet.d_lapse[i] / jet.lapse;
    }
  }
  return result;
}

/// The generalized harmonic variables of a wave at the time t and the point x.
template <class W>
TTWAVE_HOST_DEVICE auto harmonic_variables(const W& wave, const detail::TimeOf<W>& t,
                                           const detail::PointOf<W>& x) {
  return harmonic_variables(wave.template jet<1>(t, x));
}

/// The spatial derivatives of the harmonic variables, from `jet<2>` of a wave or of solved data.
template <class J, class T = detail::JetNumber<J>>
TTWAVE_INLINE HarmonicDerivatives<T> harmonic_derivatives(const J& jet) {
  const auto metric = detail::metric_of(jet);
  HarmonicDerivatives<T> result;
  for (int k = 0; k < 3; ++k) {
    const detail::DerivativesAlong<T> d(k, metric, jet);
    const SymmetricTensor<T> d_K = detail::d_extrinsic_of(metric, jet, k);
    const Vector3<T> d_Gamma = d.first.christoffel();
    result.d_Pi[k] = detail::in_spacetime(0, d_K + d_K);
    result.d_H[k][0] = -d.trace_K;
    for (int i = 0; i < 3; ++i) {
      result.d_Phi[k][i] = detail::in_spacetime(0, metric.valid * detail::hessian(jet, k, i));
      result.d_H[k][i + 1] = -d_Gamma[i];
      if constexpr (detail::KindOf<J>::solved) {  // the terms of a lapse that is not 1
        const T product = jet.d_lapse[k] * jet.d_lapse[i], second = jet.lapse * jet.dd_lapse(k, i);
        result.d_Phi[k][i].component[0] = detail::number<T>(-2) * (second + product);
        result.d_H[k][i + 1] += (second - product) / (jet.lapse * jet.lapse);
      }
    }
  }
  return result;
}

/// The spatial derivatives of a wave's harmonic variables at the time t and the point x.
template <class W>
TTWAVE_HOST_DEVICE auto harmonic_derivatives(const W& wave, const detail::TimeOf<W>& t,
                                             const detail::PointOf<W>& x) {
  return harmonic_derivatives(wave.template jet<2>(t, x));
}

}  // namespace ttwave
