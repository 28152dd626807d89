// The amplitudes of one mode in any gauge, and the gauge invariants that follow from them.
//
// Rinne (2009) eq. (13) decomposes a perturbation, with a, b in (t, r) and A, B in (theta, phi):
//
//     delta g_ab = H_ab Y
//     delta g_Ab = Q_b Y_A + h_b S_A
//     delta g_AB = r^2 (K g_AB Y + G Y_AB) + 2 k S_AB
//
// Here g_AB is the metric of the unit sphere. The paper misprints h_b as g_b.
#pragma once

#include <ttwave/rwz/tensors.hpp>

namespace ttwave::rwz {

/// The amplitudes of one mode in the decomposition (13) of Rinne (2009).
template <class Real>
struct Amplitudes {
  TwoTensor<Real> H;  ///< even parity: H_ab, the coefficient of Y in delta g_ab
  OneForm<Real> Q;    ///< even parity: Q_b, the coefficient of Y_A in delta g_Ab
  Real K{};           ///< even parity: the coefficient of r^2 g_AB Y in delta g_AB
  Real G{};           ///< even parity: the coefficient of r^2 Y_AB in delta g_AB
  OneForm<Real> h;    ///< odd parity: h_b, the coefficient of S_A in delta g_Ab
  Real k{};           ///< odd parity: the coefficient of 2 S_AB in delta g_AB
};

/// The gauge invariants of sections 3.2 and 3.3 that follow from the amplitudes and their first
/// derivatives. H_inv and C would need second derivatives. Below, p_a = Q_a - r^2 d_a G / 2.
template <class Real>
struct Invariants {
  OneForm<Real> h_inv;  ///< odd parity: h_a - r^2 d_a (k / r^2)
  Real K_inv{};         ///< even parity: K - 2 p_r / r + l (l + 1) G / 2
  OneForm<Real> Z;      ///< even parity: the Zerilli one-form (l - 1)(l + 2) d_a Phi(+)
};

}  // namespace ttwave::rwz

namespace ttwave::detail {

/// The paper's definitions, with p_a = Q_a - r^2 d_a G / 2 put in. In Z_a = C_a - r d_a K_inv the
/// second derivatives of G cancel.
template <class Real>
rwz::Invariants<Real> invariants(int l, const Real& r,
                                 const rwz::WithDerivatives<rwz::Amplitudes<Real>>& amplitudes) {
  const auto& [a, dt, dr] = amplitudes;
  const auto lambda = Real((l - 1) * (l + 2));
  rwz::Invariants<Real> result;
  result.h_inv = {a.h.t - dt.k, a.h.r - dr.k + 2 * a.k / r};
  result.K_inv = a.K - 2 * a.Q.r / r + r * dr.G + Real(l * (l + 1)) * a.G / 2;
  result.Z = {a.H.tr + dt.Q.r - dr.Q.t - r * (dt.K + lambda * dt.G / 2),
              a.H.rr - 2 * a.Q.r / r - r * (dr.K + lambda * dr.G / 2)};
  return result;
}

/// Phi(+) = -r (K_inv + 2 Z_r / lambda) / (l (l + 1)), with lambda = (l - 1)(l + 2). At large r,
/// dG/dr dominates both terms and cancels between them, so it is cancelled analytically.
template <class Real>
rwz::WithDerivatives<Real> zerilli_scalar(
    int l, const Real& r, const rwz::WithDerivatives<rwz::Amplitudes<Real>>& amplitudes,
    const rwz::OneForm<Real>& Z) {
  const auto& a = amplitudes.value;
  const auto lambda = Real((l - 1) * (l + 2));
  const Real rest = a.K + 2 * (a.H.rr - r * amplitudes.dr.K) / lambda;
  return {-r * a.G / 2 + 2 * a.Q.r / lambda - r * rest / Real(l * (l + 1)), Z.t / lambda,
          Z.r / lambda};
}

/// Phi(-) from the amplitudes. By the master equation (14), the curl of h_inv / r^2 is
/// lambda Phi(-) / r^3, and k drops out of that curl.
template <class Real>
rwz::WithDerivatives<Real> regge_wheeler_scalar(
    int l, const Real& r, const rwz::WithDerivatives<rwz::Amplitudes<Real>>& amplitudes,
    const rwz::OneForm<Real>& h_inv) {
  const auto& [a, dt, dr] = amplitudes;
  const Real Phi = (r * (dt.h.r - dr.h.t) + 2 * a.h.t) / Real((l - 1) * (l + 2));
  return {Phi, -h_inv.r / r, -(h_inv.t + Phi) / r};
}

}  // namespace ttwave::detail
