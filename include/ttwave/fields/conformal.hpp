// The variables of the BSSN, Z4c and CCZ4 formulations, and free data for a constraint solver.
#pragma once

#include <cmath>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/detail/cube_root.hpp>
#include <ttwave/fields/detail/geometry.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave {

enum class ConformalFactor {
  chi,  ///< det(gamma)^(-1/3)
  W,    ///< sqrt(chi)
  phi   ///< -ln(chi) / 4
};

/// One set serves BSSN, Z4c and CCZ4: Theta and Z_i vanish, so K is also Z4c's K hat, and
/// Gamma_tilde is also CCZ4's Gamma hat. All but the lapse, the shift and Theta are NaN where gamma
/// is not positive definite.
/// Under -ffinite-math-only, NaN is no promise.
template <class T>
struct ConformalVariables {
  T lapse;                         ///< 1
  Vector3<T> shift;                ///< 0
  T Theta;                         ///< 0
  T conformal_factor;              ///< chi, W or phi
  SymmetricTensor<T> gamma_tilde;  ///< chi gamma_ij
  T K;                             ///< gamma^ij K_ij
  SymmetricTensor<T> A_tilde;      ///< chi (K_ij - gamma_ij K / 3)
  Vector3<T> Gamma_tilde;          ///< -d_j of the inverse of gamma_tilde
};

namespace detail {

/// The rescaling of gamma to unit determinant.
template <class T>
struct Rescaling {
  T chi_excess;  ///< chi - 1
  T chi, inverse_chi;

  TTWAVE_INLINE explicit Rescaling(const SpatialMetric<T>& metric)
      : chi_excess(inverse_cbrt_excess(metric.det_excess)),
        chi(number<T>(1) + chi_excess),
        inverse_chi((number<T>(1) + metric.det_excess) * chi * chi) {}

  /// chi - 1, W - 1 or phi
  template <ConformalFactor factor>
  TTWAVE_INLINE T excess(const SpatialMetric<T>& metric) const {
    if constexpr (factor == ConformalFactor::chi) {
      return chi_excess;
    } else if constexpr (factor == ConformalFactor::W) {
      return chi_excess / (number<T>(1) + root(chi));
    } else {
      return number<T>(1, 12) * log_of_excess(metric.det_excess);
    }
  }

  /// With or without its flat part, delta.
  TTWAVE_INLINE SymmetricTensor<T> gamma_tilde(const SpatialMetric<T>& metric, bool flat) const {
    return affine(chi, metric.h, flat ? chi : chi_excess);
  }

  /// A derivative of gamma_tilde: chi times the trace-free part of that of h.
  TTWAVE_INLINE SymmetricTensor<T> derivative(const SpatialMetric<T>& metric,
                                              const SymmetricTensor<T>& d_h) const {
    const T minus_third = number<T>(-1, 3) * metric.trace(d_h);
    return chi * (d_h + affine(minus_third, metric.h, minus_third));
  }

  TTWAVE_INLINE Vector3<T> Gamma_tilde(const SpatialMetric<T>& metric,
                                       const Contractions<T>& first) const {
    return inverse_chi * contract(metric.inverse, first.divergence - number<T>(1, 3) * first.trace);
  }
};

/// The variables with or without their values in flat space.
template <ConformalFactor factor, bool flat, class T, int order, int space>
TTWAVE_INLINE ConformalVariables<T> conformal(const Jet<T, order, space>& jet) {
  const SpatialMetric<T> metric(jet.h());
  const Rescaling<T> rescaling(metric);
  const SymmetricTensor<T> K = extrinsic(metric, jet.dt());
  const T excess = rescaling.template excess<factor>(metric);
  return {number<T>(flat ? 1 : 0),
          zero_vector<T>(),
          number<T>(0),
          flat && factor != ConformalFactor::phi ? T(number<T>(1) + excess) : excess,
          rescaling.gamma_tilde(metric, flat),
          metric.trace(K),
          rescaling.derivative(metric, K),
          rescaling.Gamma_tilde(metric, {metric, gradient(jet)})};
}

}  // namespace detail

/// Needs jet<1>.
template <ConformalFactor factor = ConformalFactor::chi, class T, int order, int space>
TTWAVE_INLINE ConformalVariables<T> conformal_variables(const Jet<T, order, space>& jet) {
  return detail::conformal<factor, true>(jet);
}

template <ConformalFactor factor = ConformalFactor::chi, class W>
TTWAVE_HOST_DEVICE auto conformal_variables(const W& wave, const detail::TimeOf<W>& t,
                                            const detail::PointOf<W>& x) {
  return conformal_variables<factor>(wave.template jet<1>(t, x));
}

/// The variables less their values in flat space: lapse - 1, chi - 1 or W - 1 or phi, and
/// gamma_tilde - delta. They keep their digits however small the amplitude. Needs jet<1>.
template <ConformalFactor factor = ConformalFactor::chi, class T, int order, int space>
TTWAVE_INLINE ConformalVariables<T> conformal_minus_flat(const Jet<T, order, space>& jet) {
  return detail::conformal<factor, false>(jet);
}

template <ConformalFactor factor = ConformalFactor::chi, class W>
TTWAVE_HOST_DEVICE auto conformal_minus_flat(const W& wave, const detail::TimeOf<W>& t,
                                             const detail::PointOf<W>& x) {
  return conformal_minus_flat<factor>(wave.template jet<1>(t, x));
}

/// What a conformal or thin-sandwich solver takes as given. NaN where gamma is not positive
/// definite.
/// Under -ffinite-math-only, NaN is no promise.
template <class T>
struct FreeData {
  SymmetricTensor<T> gamma_tilde;  ///< gamma_ij scaled to unit determinant
  SymmetricTensor<T> inverse_gamma_tilde;
  SymmetricTensor<T> d_gamma_tilde[3];  ///< [k](i, j) is d_k of component ij, and k = 0 is x
  Vector3<T> Gamma_tilde;               ///< -d_j of the inverse
  T ricci_scalar;                       ///< of gamma_tilde, with all nonlinear terms
  SymmetricTensor<T> u_tilde;           ///< dt gamma_tilde, trace-free with respect to it
};

/// Needs jet<2>.
template <class T, int order, int space>
TTWAVE_INLINE FreeData<T> free_data(const Jet<T, order, space>& jet) {
  using detail::number;
  const detail::SpatialMetric<T> metric(jet.h());
  const detail::Rescaling<T> rescaling(metric);
  const detail::Contractions<T> first(metric, detail::gradient(jet));
  FreeData<T> result;
  result.gamma_tilde = rescaling.gamma_tilde(metric, true);
  result.inverse_gamma_tilde = rescaling.inverse_chi * metric.inverse;
  TTWAVE_UNROLL
  for (int k = 0; k < 3; ++k) result.d_gamma_tilde[k] = rescaling.derivative(metric, jet.d(k + 1));
  result.Gamma_tilde = rescaling.Gamma_tilde(metric, first);
  result.u_tilde = rescaling.derivative(metric, jet.dt());

  // chi R_tilde = R - 2 D^2 ln(chi) - |D ln(chi)|^2 / 2, with ln(chi) = -ln(det gamma) / 3
  const detail::CurvatureScalars<T> scalars = detail::curvature_scalars(metric, first, jet);
  const T slope_squared = dot(first.trace, detail::contract(metric.inverse, first.trace));
  result.ricci_scalar =
      rescaling.inverse_chi * (scalars.ricci + number<T>(2, 3) * scalars.laplacian_ln_det -
                               number<T>(1, 18) * slope_squared);
  return result;
}

template <class W>
TTWAVE_HOST_DEVICE auto free_data(const W& wave, const detail::TimeOf<W>& t,
                                  const detail::PointOf<W>& x) {
  return free_data(wave.template jet<2>(t, x));
}

}  // namespace ttwave
