// Solved initial data at a point, with their spatial derivatives.
#pragma once

#include <ttwave/core/tensor.hpp>

namespace ttwave {

/// What `InitialData::jet<order>` returns, for order 0, 1 or 2. Each order has the members of the
/// lower ones. The shift is 0, and an index 0 is x.
template <class T, int order>
struct InitialJet;

/// Solved data at a point, without derivatives.
template <class T>
struct InitialJet<T, 0> {
  T psi_minus_one;       ///< the conformal factor psi, minus 1
  T lapse;               ///< 1 or the maximal lapse, as was asked for
  SymmetricTensor<T> h;  ///< gamma_ij - delta_ij
  SymmetricTensor<T> K;  ///< the extrinsic curvature K_ij
};

/// Solved data at a point, with their first spatial derivatives.
template <class T>
struct InitialJet<T, 1> : InitialJet<T, 0> {
  Vector3<T> d_psi,               ///< d_psi[k] is d_k psi
      d_lapse;                    ///< d_lapse[k] is d_k of the lapse
  SymmetricTensor<T> d_gamma[3];  ///< d_gamma[k](i, j) is d_k gamma_ij
  SymmetricTensor<T> d_K[3];      ///< d_K[k](i, j) is d_k K_ij
};

/// Solved data at a point, with their first and second spatial derivatives.
template <class T>
struct InitialJet<T, 2> : InitialJet<T, 1> {
  SymmetricTensor<T> dd_psi,          ///< dd_psi(k, l) is d_k d_l psi
      dd_lapse;                       ///< dd_lapse(k, l) is d_k d_l of the lapse
  SymmetricTensor<T> dd_gamma[3][3];  ///< dd_gamma[k][l](i, j) is d_k d_l gamma_ij
};

}  // namespace ttwave
