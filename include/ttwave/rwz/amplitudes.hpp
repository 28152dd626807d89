// The amplitudes of one mode in any gauge, and what they say about the wave.
#pragma once

#include <ttwave/rwz/tensors.hpp>

namespace ttwave::rwz {

/// The amplitudes of Rinne (2009) eq. (13), whose g_b is a misprint for h_b.
template <class Real>
struct Amplitudes {
  TwoTensor<Real> H;  ///< even, like Q, K and G
  OneForm<Real> Q;
  Real K{}, G{};
  OneForm<Real> h;  ///< odd, like k
  Real k{};
};

/// The gauge invariants of section 3 that first derivatives determine. H_inv and C need second
/// ones.
template <class Real>
struct Invariants {
  OneForm<Real> h_inv;
  Real K_inv{};
  OneForm<Real> Z;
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

/// Phi(+) = -r (K_inv + 2 Z_r / lambda) / (l (l + 1)). Far out G' dominates both terms and cancels
/// between them, so it is left out by hand.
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

/// By (14), the curl of h_inv / r^2 is lambda Phi(-) / r^3, and k drops out of it.
template <class Real>
rwz::WithDerivatives<Real> regge_wheeler_scalar(
    int l, const Real& r, const rwz::WithDerivatives<rwz::Amplitudes<Real>>& amplitudes,
    const rwz::OneForm<Real>& h_inv) {
  const auto& [a, dt, dr] = amplitudes;
  const Real Phi = (r * (dt.h.r - dr.h.t) + 2 * a.h.t) / Real((l - 1) * (l + 2));
  return {Phi, -h_inv.r / r, -(h_inv.t + Phi) / r};
}

}  // namespace ttwave::detail
