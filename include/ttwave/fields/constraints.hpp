// How far the linear wave is from solving the full constraint equations. Both residuals are of
// second order in the amplitude, keep their digits however small that is, and are NaN where gamma
// is not positive definite.
// Under -ffinite-math-only, NaN is no promise.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/detail/geometry.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave {

/// R + K^2 - K_ij K^ij. Needs jet<2>.
template <class T, int order, int space>
TTWAVE_INLINE T hamiltonian_constraint(const Jet<T, order, space>& jet) {
  const detail::SpatialMetric<T> metric(jet.h());
  const SymmetricTensor<T> K = detail::extrinsic(metric, jet.dt());
  const T R = detail::curvature_scalars(metric, {metric, detail::gradient(jet)}, jet).ricci;
  const T trace_K = metric.trace(K);
  return R + trace_K * trace_K - detail::inner(detail::raised(metric.inverse, K), K);
}

template <class W>
TTWAVE_HOST_DEVICE auto hamiltonian_constraint(const W& wave, const detail::TimeOf<W>& t,
                                               const detail::PointOf<W>& x) {
  return hamiltonian_constraint(wave.template jet<2>(t, x));
}

/// D^j K_ij - D_i K, with its index down. Needs jet<2, 1>.
template <class T, int order, int space>
TTWAVE_INLINE Vector3<T> momentum_constraint(const Jet<T, order, space>& jet) {
  using detail::contract;
  using detail::inner;
  const detail::SpatialMetric<T> metric(jet.h());
  const SymmetricTensor<T>* d = detail::gradient(jet);
  const SymmetricTensor<T> K = detail::extrinsic(metric, jet.dt());
  const SymmetricTensor<T> K_up = detail::raised(metric.inverse, K);
  const detail::Contractions<T> of_h(metric, d), of_dt_h(metric, detail::dt_gradient(jet));
  // gamma^jk (d_j K_ki - d_i K_jk) + (1/2) K^jk d_i h_jk - Gamma^j K_ji
  const Vector3<T> K_d_h{inner(K_up, d[0]), inner(K_up, d[1]), inner(K_up, d[2])};
  return detail::number<T>(1, 2) * (of_dt_h.trace - of_dt_h.divergence + K_d_h) -
         contract(K, contract(metric.inverse, of_h.christoffel()));
}

template <class W>
TTWAVE_HOST_DEVICE auto momentum_constraint(const W& wave, const detail::TimeOf<W>& t,
                                            const detail::PointOf<W>& x) {
  return momentum_constraint(wave.template jet<2, 1>(t, x));
}

}  // namespace ttwave
