// The jet of solved data, from the sums of their series. The functions in fields/ compute evolution
// variables and curvature from it.
#pragma once

#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/adm.hpp>
#include <ttwave/fields/conformal.hpp>
#include <ttwave/fields/constraints.hpp>
#include <ttwave/fields/curvature.hpp>
#include <ttwave/fields/harmonic.hpp>
#include <ttwave/fields/initial_jet.hpp>
#include <ttwave/initial_data/detail/sums.hpp>

namespace ttwave {

/// The lapse that goes with solved data.
enum class Lapse {
  one,     ///< 1 everywhere
  maximal  ///< keeps the trace of K at 0, and tends to 1 at infinity
};

namespace detail::elliptic {

inline int fields_for(Lapse lapse) {
  return lapse == Lapse::maximal ? Field::count : Field::lapse;
}

/// gamma = psi^4 g and K = A / psi^2, from the results of `sum_series`.
template <int order, class T>
InitialJet<T, order> jet_from(const T* sums) {
  static_assert(0 <= order && order <= 2, "Initial data have a jet of order 0, 1 or 2.");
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
  if constexpr (order >= 1) {
    for (int k = 0; k < 3; ++k) {
      const T* const d = sums + (k + 1) * Field::count;
      const T d_ln_psi2 = two * inverse_psi * d[Field::psi];
      jet.d_psi[k] = d[Field::psi];
      jet.d_lapse[k] = inverse_psi * (d[Field::lapse] - lapse_excess * d[Field::psi]);
      jet.d_gamma[k] = psi4 * tensor(d + Field::metric) + T(two * d_ln_psi2) * plus_identity(jet.h);
      jet.d_K[k] = inverse_psi2 * tensor(d + Field::A) - d_ln_psi2 * jet.K;
    }
  }
  if constexpr (order == 2) {
    const T four(4.0);
    for (int c = 0; c < 6; ++c) {
      const int k = row_of(c), l = column_of(c);
      const T* const dd = sums + (4 + c) * Field::count;
      const auto d_g = [&](int i) { return tensor(sums + (i + 1) * Field::count + Field::metric); };
      // The derivatives of psi^4, over psi^4.
      const T along_k = four * inverse_psi * jet.d_psi[k],
              along_l = four * inverse_psi * jet.d_psi[l];
      const T along_both = four * inverse_psi * dd[Field::psi] + T(0.75) * along_k * along_l;
      jet.dd_psi[c] = dd[Field::psi];
      jet.dd_lapse[c] =
          inverse_psi * (dd[Field::lapse] - lapse_excess * dd[Field::psi] -
                         jet.d_lapse[k] * jet.d_psi[l] - jet.d_lapse[l] * jet.d_psi[k]);
      jet.dd_gamma[l][k] = jet.dd_gamma[k][l] =
          psi4 * (tensor(dd + Field::metric) + along_k * d_g(l) + along_l * d_g(k)) +
          along_both * plus_identity(jet.h);
    }
  }
  return jet;
}

}  // namespace detail::elliptic

}  // namespace ttwave
