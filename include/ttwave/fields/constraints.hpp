// How far a wave or solved data are from solving the full constraint equations. A wave's residuals
// are of second order in the amplitude, keep their digits however small that is, and are NaN where
// gamma is not positive definite. Do not rely on NaN under -ffinite-math-only.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/detail/slice.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave {

/// The Hamiltonian constraint R + K^2 - K_ij K^ij, from `jet<2>` of a wave or of solved data.
template <class J, class T = detail::JetNumber<J>>
TTWAVE_INLINE T hamiltonian_constraint(const J& jet) {
  const auto metric = detail::metric_of(jet);
  const SymmetricTensor<T> K = detail::extrinsic_of(metric, jet);
  const detail::Contractions<T> first(metric.u, detail::gradient(jet));
  const T R = detail::curvature_scalars(metric, first, jet).ricci;
  const T trace_K = metric.trace(K);
  return R + trace_K * trace_K - detail::inner(detail::raised(metric.inverse, K), K);
}

/// The Hamiltonian constraint of a wave at the time t and the point x.
template <class W>
TTWAVE_HOST_DEVICE auto hamiltonian_constraint(const W& wave, const detail::TimeOf<W>& t,
                                               const detail::PointOf<W>& x) {
  return hamiltonian_constraint(wave.template jet<2>(t, x));
}

/// The momentum constraint D^j K_ij - D_i K, with its index down. Needs a wave's `jet<2, 1>`, or
/// `jet<1>` of solved data.
template <class J, class T = detail::JetNumber<J>>
TTWAVE_INLINE Vector3<T> momentum_constraint(const J& jet) {
  using detail::contract;
  using detail::inner;
  const auto metric = detail::metric_of(jet);
  const SymmetricTensor<T>* d = detail::gradient(jet);
  const SymmetricTensor<T> K = detail::extrinsic_of(metric, jet);
  const SymmetricTensor<T> K_up = detail::raised(metric.inverse, K);
  SymmetricTensor<T> d_K[3];
  TTWAVE_UNROLL
  for (int k = 0; k < 3; ++k) d_K[k] = detail::d_extrinsic_of(metric, jet, k);
  const detail::Contractions<T> of_h(metric.u, d), of_K(metric.u, d_K);
  // gamma^jk (d_j K_ki - d_i K_jk) + (1/2) K^jk d_i h_jk - Gamma^j K_ji
  const Vector3<T> K_d_h{inner(K_up, d[0]), inner(K_up, d[1]), inner(K_up, d[2])};
  return of_K.divergence - of_K.trace + detail::number<T>(1, 2) * K_d_h -
         contract(K, contract(metric.inverse, of_h.christoffel()));
}

/// The momentum constraint of a wave at the time t and the point x.
template <class W>
TTWAVE_HOST_DEVICE auto momentum_constraint(const W& wave, const detail::TimeOf<W>& t,
                                            const detail::PointOf<W>& x) {
  return momentum_constraint(wave.template jet<2, 1>(t, x));
}

}  // namespace ttwave
