// The variables of the BSSN, Z4c and CCZ4 formulations, and free data for a constraint solver.
#pragma once

#include <cmath>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/detail/cube_root.hpp>
#include <ttwave/fields/detail/slice.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave {

/// Which function of det(gamma) a code evolves as its conformal factor.
enum class ConformalFactor {
  chi,  ///< det(gamma)^(-1/3)
  W,    ///< sqrt(chi)
  phi   ///< -ln(chi) / 4
};

/// The evolution variables of BSSN, Z4c and CCZ4 at a point. One set serves all three: Theta and
/// Z_i vanish, so K is also Z4c's K hat, and Gamma_tilde is also CCZ4's Gamma hat. All members but
/// the lapse, the shift and Theta are NaN where gamma is not positive definite. Do not rely on NaN
/// under -ffinite-math-only.
template <class T>
struct ConformalVariables {
  T lapse;                         ///< 1 for a wave
  Vector3<T> shift;                ///< 0
  T Theta;                         ///< 0
  T conformal_factor;              ///< chi, W or phi
  SymmetricTensor<T> gamma_tilde;  ///< chi gamma_ij
  T K;                             ///< gamma^ij K_ij
  SymmetricTensor<T> A_tilde;      ///< chi (K_ij - gamma_ij K / 3)
  Vector3<T> Gamma_tilde;          ///< -d_j of the inverse of gamma_tilde
};

/// The spatial derivatives of `ConformalVariables`, where k = 0 is x. Order 2 adds those that need
/// second derivatives of the metric.
template <class T, int order = 1>
struct ConformalDerivatives {
  Vector3<T> d_conformal_factor;        ///< [k] is d_k of chi, W or phi
  SymmetricTensor<T> d_gamma_tilde[3],  ///< [k](i, j) is d_k gamma_tilde_ij
      d_A_tilde[3];                     ///< [k](i, j) is d_k A_tilde_ij
};

/// Adds the spatial derivatives of K and Gamma_tilde, which need second derivatives of the metric.
template <class T>
struct ConformalDerivatives<T, 2> : ConformalDerivatives<T, 1> {
  Vector3<T> d_K;               ///< [k] is d_k K, which is 0 for solved data
  Vector3<T> d_Gamma_tilde[3];  ///< [k][i] is d_k Gamma_tilde^i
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
        inverse_chi(metric.det * chi * chi) {}

  /// The determinant of solved data may be far from 1, where working from det - 1 would lose
  /// digits.
  TTWAVE_INLINE explicit Rescaling(const SolvedMetric<T>& metric) {
    inverse_chi = Lanes<T>::each(metric.det, [](RealOf<T> det) { return std::cbrt(det); });
    chi = number<T>(1) / inverse_chi;
    chi_excess = chi - number<T>(1);
  }

  static TTWAVE_INLINE T phi(const SpatialMetric<T>& metric) {
    return number<T>(1, 12) * log_of_excess(metric.det_excess);
  }
  static TTWAVE_INLINE T phi(const SolvedMetric<T>& metric) {
    return Lanes<T>::each(metric.det, [](RealOf<T> det) { return std::log(det) / 12; });
  }

  /// chi, W or phi. Its value in flat space is subtracted unless `with_flat` is set.
  template <ConformalFactor factor, class Metric>
  TTWAVE_INLINE T conformal_factor(const Metric& metric, bool with_flat) const {
    if constexpr (factor == ConformalFactor::chi) {
      return with_flat ? chi : chi_excess;
    } else if constexpr (factor == ConformalFactor::W) {
      return with_flat ? root(chi) : T(chi_excess / (number<T>(1) + root(chi)));
    } else {
      return phi(metric);
    }
  }

  /// The derivative of chi, W or phi with respect to ln(chi).
  template <ConformalFactor factor>
  TTWAVE_INLINE T slope() const {
    if constexpr (factor == ConformalFactor::chi) {
      return chi;
    } else if constexpr (factor == ConformalFactor::W) {
      return number<T>(1, 2) * root(chi);
    } else {
      return number<T>(-1, 4);
    }
  }

  /// gamma_tilde_ij. Its flat part delta_ij is subtracted unless `with_flat` is set.
  template <class Metric>
  TTWAVE_INLINE SymmetricTensor<T> gamma_tilde(const Metric& metric, bool with_flat) const {
    return affine(chi, metric.h, with_flat ? chi : chi_excess);
  }

  /// A derivative of gamma_tilde: chi times the trace-free part of that of h.
  template <class Metric>
  TTWAVE_INLINE SymmetricTensor<T> derivative(const Metric& metric,
                                              const SymmetricTensor<T>& d_h) const {
    const T minus_third = number<T>(-1, 3) * metric.trace(d_h);
    return chi * (d_h + affine(minus_third, metric.h, minus_third));
  }

  /// Gamma_tilde^i. It is linear in each argument, so it also gives the terms of its own
  /// derivative.
  TTWAVE_INLINE Vector3<T> Gamma_tilde(const SymmetricTensor<T>& inverse,
                                       const Contractions<T>& first) const {
    return inverse_chi * contract(inverse, first.divergence - number<T>(1, 3) * first.trace);
  }
};

/// The conformal variables. Their values in flat space are subtracted unless `with_flat` is set.
template <ConformalFactor factor, bool with_flat, class J, class T = JetNumber<J>>
TTWAVE_INLINE ConformalVariables<T> conformal(const J& jet) {
  const auto metric = metric_of(jet);
  const Rescaling<T> rescaling(metric);
  const SymmetricTensor<T> K = extrinsic_of(metric, jet);
  return {with_flat ? lapse_of(jet) : number<T>(0),
          zero_vector<T>(),
          number<T>(0),
          rescaling.template conformal_factor<factor>(metric, with_flat),
          rescaling.gamma_tilde(metric, with_flat),
          metric.trace(K),
          rescaling.derivative(metric, K),
          rescaling.Gamma_tilde(metric.inverse, {metric.u, gradient(jet)})};
}

}  // namespace detail

/// The conformal variables from `jet<1>` of a wave or of solved data.
template <ConformalFactor factor = ConformalFactor::chi, class J, class T = detail::JetNumber<J>>
TTWAVE_INLINE ConformalVariables<T> conformal_variables(const J& jet) {
  return detail::conformal<factor, true>(jet);
}

/// The conformal variables of a wave at the time t and the point x.
template <ConformalFactor factor = ConformalFactor::chi, class W>
TTWAVE_HOST_DEVICE auto conformal_variables(const W& wave, const detail::TimeOf<W>& t,
                                            const detail::PointOf<W>& x) {
  return conformal_variables<factor>(wave.template jet<1>(t, x));
}

/// The conformal variables minus their values in flat space, from a wave's `jet<1>`. The members
/// hold lapse - 1, chi - 1 or W - 1 or phi, and gamma_tilde - delta. They keep their digits however
/// small the amplitude is.
template <ConformalFactor factor = ConformalFactor::chi, class T, int order, int space>
TTWAVE_INLINE ConformalVariables<T> conformal_minus_flat(const Jet<T, order, space>& jet) {
  return detail::conformal<factor, false>(jet);
}

/// A wave's conformal variables minus their values in flat space, at the time t and the point x.
template <ConformalFactor factor = ConformalFactor::chi, class W>
TTWAVE_HOST_DEVICE auto conformal_minus_flat(const W& wave, const detail::TimeOf<W>& t,
                                             const detail::PointOf<W>& x) {
  return conformal_minus_flat<factor>(wave.template jet<1>(t, x));
}

/// The `ConformalDerivatives` of order 2, from `jet<2>` of a wave or of solved data. For solved
/// data `jet<1>` is accepted too, and gives those of order 1.
template <ConformalFactor factor = ConformalFactor::chi, class J, class T = detail::JetNumber<J>>
TTWAVE_INLINE auto conformal_derivatives(const J& jet) {
  constexpr bool solved = detail::KindOf<J>::solved;
  constexpr int order = solved ? detail::KindOf<J>::space : 2;
  const auto metric = detail::metric_of(jet);
  const detail::Rescaling<T> rescaling(metric);
  const SymmetricTensor<T> K = detail::extrinsic_of(metric, jet);
  const detail::Contractions<T> first(metric.u, detail::gradient(jet));
  const T third = detail::number<T>(1, 3);
  ConformalDerivatives<T, order> result;
  for (int k = 0; k < 3; ++k) {
    const T d_ln_chi = -third * first.trace[k];
    result.d_conformal_factor[k] = rescaling.template slope<factor>() * d_ln_chi;
    result.d_gamma_tilde[k] = rescaling.derivative(metric, detail::gradient(jet)[k]);
    result.d_A_tilde[k] = rescaling.chi * (detail::d_extrinsic_of(metric, jet, k) + d_ln_chi * K);
    if constexpr (order == 2) {
      const detail::DerivativesAlong<T> d(k, metric, jet);
      result.d_K[k] = d.trace_K;
      result.d_Gamma_tilde[k] = rescaling.Gamma_tilde(d.inverse, first) +
                                rescaling.Gamma_tilde(metric.inverse, d.first) -
                                d_ln_chi * rescaling.Gamma_tilde(metric.inverse, first);
    }
    if constexpr (!solved) {  // the terms of a trace of K that is not 0
      result.d_A_tilde[k] -= third * (result.d_K[k] * rescaling.gamma_tilde(metric, true) +
                                      metric.trace(K) * result.d_gamma_tilde[k]);
    }
  }
  return result;
}

/// The spatial derivatives of a wave's conformal variables at the time t and the point x.
template <ConformalFactor factor = ConformalFactor::chi, class W>
TTWAVE_HOST_DEVICE auto conformal_derivatives(const W& wave, const detail::TimeOf<W>& t,
                                              const detail::PointOf<W>& x) {
  return conformal_derivatives<factor>(wave.template jet<2>(t, x));
}

/// What a conformal or thin-sandwich solver takes as given. The members are NaN where gamma is not
/// positive definite. Do not rely on NaN under -ffinite-math-only.
template <class T>
struct FreeData {
  SymmetricTensor<T> gamma_tilde;          ///< gamma_ij scaled to unit determinant
  SymmetricTensor<T> inverse_gamma_tilde;  ///< with both indices up
  SymmetricTensor<T> d_gamma_tilde[3];     ///< [k](i, j) is d_k of component ij, and k = 0 is x
  Vector3<T> Gamma_tilde;                  ///< -d_j of the inverse
  T ricci_scalar;                          ///< of gamma_tilde, with all nonlinear terms
  SymmetricTensor<T> u_tilde;              ///< dt gamma_tilde, trace-free with respect to it
};

/// The free data for a constraint solver, from a wave's `jet<2>`.
template <class T, int order, int space>
TTWAVE_INLINE FreeData<T> free_data(const Jet<T, order, space>& jet) {
  using detail::number;
  const detail::SpatialMetric<T> metric(jet.h());
  const detail::Rescaling<T> rescaling(metric);
  const detail::Contractions<T> first(metric.u, detail::gradient(jet));
  FreeData<T> result;
  result.gamma_tilde = rescaling.gamma_tilde(metric, true);
  result.inverse_gamma_tilde = rescaling.inverse_chi * metric.inverse;
  TTWAVE_UNROLL
  for (int k = 0; k < 3; ++k) result.d_gamma_tilde[k] = rescaling.derivative(metric, jet.d(k + 1));
  result.Gamma_tilde = rescaling.Gamma_tilde(metric.inverse, first);
  result.u_tilde = rescaling.derivative(metric, jet.dt());

  // chi R_tilde = R - 2 D^2 ln(chi) - |D ln(chi)|^2 / 2, with ln(chi) = -ln(det gamma) / 3
  const detail::CurvatureScalars<T> scalars = detail::curvature_scalars(metric, first, jet);
  const T slope_squared = dot(first.trace, detail::contract(metric.inverse, first.trace));
  result.ricci_scalar =
      rescaling.inverse_chi * (scalars.ricci + number<T>(2, 3) * scalars.laplacian_ln_det -
                               number<T>(1, 18) * slope_squared);
  return result;
}

/// The free data of a wave at the time t and the point x.
template <class W>
TTWAVE_HOST_DEVICE auto free_data(const W& wave, const detail::TimeOf<W>& t,
                                  const detail::PointOf<W>& x) {
  return free_data(wave.template jet<2>(t, x));
}

}  // namespace ttwave
