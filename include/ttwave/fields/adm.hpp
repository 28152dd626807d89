// The 3 + 1 variables of a wave's metric -dt^2 + (delta_ij + h_ij) dx^i dx^j, or of solved data.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/detail/slice.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave {

/// The metric and the extrinsic curvature at a point. All members but the lapse and the shift are
/// NaN where gamma is not positive definite. Do not rely on NaN under -ffinite-math-only.
template <class T>
struct AdmVariables {
  T lapse;                           ///< 1 for a wave
  Vector3<T> shift;                  ///< 0
  SymmetricTensor<T> gamma;          ///< delta_ij + h_ij
  SymmetricTensor<T> inverse_gamma;  ///< exact, not linearised
  T det_gamma;                       ///< the determinant of gamma_ij
  SymmetricTensor<T> K;              ///< -(1/2) dt h_ij for a wave
  T trace_K;                         ///< gamma^ij K_ij
};

/// The ADM variables from a wave's `jet<1, 0>`, or from `jet<0>` of solved data.
template <class J, class T = detail::JetNumber<J>>
TTWAVE_INLINE AdmVariables<T> adm_variables(const J& jet) {
  const auto metric = detail::metric_of(jet);
  const SymmetricTensor<T> K = detail::extrinsic_of(metric, jet);
  return {detail::lapse_of(jet),
          detail::zero_vector<T>(),
          detail::plus_identity(metric.h),
          metric.inverse,
          metric.det,
          K,
          metric.trace(K)};
}

/// The ADM variables of a wave at the time t and the point x.
template <class W>
TTWAVE_HOST_DEVICE auto adm_variables(const W& wave, const detail::TimeOf<W>& t,
                                      const detail::PointOf<W>& x) {
  return adm_variables(wave.template jet<1, 0>(t, x));
}

/// The first derivatives of a wave's metric and extrinsic curvature. They are NaN where gamma is
/// not positive definite. Do not rely on NaN under -ffinite-math-only.
template <class T>
struct AdmDerivatives {
  SymmetricTensor<T> d_gamma[3];  ///< d_gamma[k](i, j) is d_k gamma_ij, and k = 0 is x
  SymmetricTensor<T> d_K[3];      ///< d_K[k](i, j) is d_k K_ij
  SymmetricTensor<T> dt_K;        ///< -(1/2) dt^2 h_ij
};

/// The derivatives of the ADM variables from a wave's `jet<2, 1>`.
template <class T, int order, int space>
TTWAVE_INLINE AdmDerivatives<T> adm_derivatives(const Jet<T, order, space>& jet) {
  const detail::SpatialMetric<T> metric(jet.h());
  AdmDerivatives<T> result;
  TTWAVE_UNROLL
  for (int k = 0; k < 3; ++k) {
    result.d_gamma[k] = metric.valid * jet.d(k + 1);
    result.d_K[k] = detail::extrinsic(metric, jet.d_dt(k + 1));
  }
  result.dt_K = detail::extrinsic(metric, jet.dtt());
  return result;
}

/// The derivatives of a wave's ADM variables at the time t and the point x.
template <class W>
TTWAVE_HOST_DEVICE auto adm_derivatives(const W& wave, const detail::TimeOf<W>& t,
                                        const detail::PointOf<W>& x) {
  return adm_derivatives(wave.template jet<2, 1>(t, x));
}

}  // namespace ttwave
