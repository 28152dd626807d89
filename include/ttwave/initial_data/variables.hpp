// Solved initial data at a point, in the variables of each formulation. The shift is 0.
#pragma once

#include <cmath>
#include <type_traits>

#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/adm.hpp>
#include <ttwave/fields/conformal.hpp>
#include <ttwave/fields/harmonic.hpp>
#include <ttwave/initial_data/detail/expansion.hpp>
#include <ttwave/initial_data/detail/metric.hpp>

namespace ttwave {

enum class Lapse {
  one,
  maximal  ///< keeps the trace of K at 0, and tends to 1 at infinity
};

/// The data at a point, and for order 1 their spatial derivatives.
template <class T, int order>
struct InitialJet;

template <class T>
struct InitialJet<T, 0> {
  T psi_minus_one;
  T lapse;
  SymmetricTensor<T> h;  ///< gamma_ij - delta_ij
  SymmetricTensor<T> K;
};

template <class T>
struct InitialJet<T, 1> : InitialJet<T, 0> {
  Vector3<T> d_psi, d_lapse;
  SymmetricTensor<T> d_gamma[3];  ///< d_gamma[k](i, j) is d_k gamma_ij, and k = 0 is x
  SymmetricTensor<T> d_K[3];      ///< likewise
};

/// The spatial derivatives of `ConformalVariables`. That of K is 0.
template <class T>
struct ConformalDerivatives {
  Vector3<T> d_conformal_factor;
  SymmetricTensor<T> d_gamma_tilde[3], d_A_tilde[3];
};

namespace detail::elliptic {

inline int fields_for(Lapse lapse) {
  return lapse == Lapse::maximal ? Field::count : Field::lapse;
}

/// gamma = psi^4 g and K = A / psi^2, from the results of `sum_series`.
template <int order, class T>
InitialJet<T, order> jet_from(const T* sums) {
  static_assert(order == 0 || order == 1, "Initial data have a jet of order 0 or 1.");
  const auto tensor = [](const T* c) {
    return SymmetricTensor<T>{{c[0], c[1], c[2], c[3], c[4], c[5]}};
  };
  const T one(1.0), two(2.0), u = sums[Field::psi], inverse_psi = one / (one + u);
  const T psi2_excess = u * (two + u), psi4_excess = psi2_excess * (two + psi2_excess);
  const T psi4 = one + psi4_excess, inverse_psi2 = inverse_psi * inverse_psi;
  const T lapse_excess = sums[Field::lapse] * inverse_psi;
  InitialJet<T, order> jet;
  jet.psi_minus_one = u;
  jet.lapse = one + lapse_excess;
  jet.h = affine(psi4, tensor(sums + Field::metric), psi4_excess);
  jet.K = inverse_psi2 * tensor(sums + Field::A);
  if constexpr (order == 1) {
    for (int k = 0; k < 3; ++k) {
      const T* const d = sums + (k + 1) * Field::count;
      const T d_ln_psi2 = two * inverse_psi * d[Field::psi];
      jet.d_psi[k] = d[Field::psi];
      jet.d_lapse[k] = inverse_psi * (d[Field::lapse] - lapse_excess * d[Field::psi]);
      jet.d_gamma[k] = psi4 * tensor(d + Field::metric) + T(two * d_ln_psi2) * plus_identity(jet.h);
      jet.d_K[k] = inverse_psi2 * tensor(d + Field::A) - d_ln_psi2 * jet.K;
    }
  }
  return jet;
}

/// What the conformal variables and their derivatives share.
template <ConformalFactor factor, class T>
struct UnitDeterminant {
  Metric<T> metric;
  SymmetricTensor<T> inverse;
  Contractions<T> slopes;
  T chi, conformal_factor, slope;  ///< the last is d conformal_factor / d ln(chi)

  explicit UnitDeterminant(const InitialJet<T, 1>& jet)
      : metric(jet.h),
        inverse(metric.inverse()),
        slopes(inverse, jet.d_gamma),
        chi(Lanes<T>::each(metric.det, [](double det) { return 1 / std::cbrt(det); })),
        conformal_factor(chi),
        slope(chi) {
    if constexpr (factor == ConformalFactor::W) {
      conformal_factor = root(chi);
      slope = T(0.5) * conformal_factor;
    } else if constexpr (factor == ConformalFactor::phi) {
      conformal_factor = Lanes<T>::each(metric.det, [](double det) { return std::log(det) / 12; });
      slope = T(-0.25);
    }
  }
};

}  // namespace detail::elliptic

template <class T>
AdmVariables<T> adm_variables(const InitialJet<T, 0>& jet) {
  const detail::elliptic::Metric<T> metric(jet.h);
  const SymmetricTensor<T> inverse = metric.inverse();
  return {jet.lapse, detail::zero_vector<T>(),     metric.g, inverse, metric.det,
          jet.K,     detail::inner(inverse, jet.K)};
}

template <ConformalFactor factor = ConformalFactor::chi, class T>
ConformalVariables<T> conformal_variables(const InitialJet<T, 1>& jet) {
  const detail::elliptic::UnitDeterminant<factor, T> unit(jet);
  const T third = detail::number<T>(1, 3), K = detail::inner(unit.inverse, jet.K);
  const Vector3<T> lowered = unit.slopes.divergence - third * unit.slopes.trace;
  return {jet.lapse,
          detail::zero_vector<T>(),
          T(0.0),
          unit.conformal_factor,
          unit.chi * unit.metric.g,
          K,
          unit.chi * (jet.K - T(third * K) * unit.metric.g),
          detail::contract(unit.inverse, lowered) / unit.chi};
}

template <ConformalFactor factor = ConformalFactor::chi, class T>
ConformalDerivatives<T> conformal_derivatives(const InitialJet<T, 1>& jet) {
  const detail::elliptic::UnitDeterminant<factor, T> unit(jet);
  ConformalDerivatives<T> result;
  for (int k = 0; k < 3; ++k) {
    const T d_ln_chi = detail::number<T>(-1, 3) * unit.slopes.trace[k];
    result.d_conformal_factor[k] = unit.slope * d_ln_chi;
    result.d_gamma_tilde[k] = unit.chi * (jet.d_gamma[k] + d_ln_chi * unit.metric.g);
    result.d_A_tilde[k] = unit.chi * (jet.d_K[k] + d_ln_chi * jet.K);
  }
  return result;
}

/// For a lapse and a shift that do not change in time. Pi is -dt g_ab / lapse.
template <class T>
HarmonicVariables<T> harmonic_variables(const InitialJet<T, 1>& jet) {
  const AdmVariables<T> adm = adm_variables(jet);
  const Vector3<T> Gamma = detail::Contractions<T>(adm.inverse_gamma, jet.d_gamma).christoffel();
  HarmonicVariables<T> result;
  result.g = detail::in_spacetime(0, adm.gamma);
  result.g.component[0] = -jet.lapse * jet.lapse;
  result.Pi = detail::in_spacetime(0, T(2.0) * jet.K);
  result.H[0] = -jet.lapse * adm.trace_K;
  for (int i = 0; i < 3; ++i) {
    result.Phi[i] = detail::in_spacetime(0, jet.d_gamma[i]);
    result.Phi[i].component[0] = T(-2.0) * jet.lapse * jet.d_lapse[i];
    result.H[i + 1] = jet.d_lapse[i] / jet.lapse - Gamma[i];
  }
  return result;
}

}  // namespace ttwave
