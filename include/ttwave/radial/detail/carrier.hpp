// The one-way psi_n of a packet that is many wavelengths long, by a recurrence in n.
//
// Where wavenumber * r is near l, the sums over both ends cancel, as those of Hankel's functions
// do. For F = A exp(beta r - alpha r^2) and phi_n = D^n F,
//
//     phi_(n+1) = beta psi_n - 2 alpha phi_n
//     r^2 psi_(n+1) = beta phi_n - (2n + 1 + 2 alpha r^2) psi_n - 4 alpha n psi_(n-1),
//
// which is stable upwards while alpha is small.
#pragma once

#include <cstddef>

#include <ttwave/core/complex.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/decay.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/radial/detail/psi_values.hpp>

namespace ttwave::detail {

/// A packet that does not oscillate has no use for this recurrence, so this overload does nothing.
template <class S, class Real>
TTWAVE_INLINE void set_from_carrier(S /*shape*/, const Packet<Real, Real>& /*packet*/,
                                    const Real& /*r*/, PsiValues<S, Real>& /*psi_values*/) {}

/// Sets the psi values of an oscillating packet, with rho = r.
template <class S, class Real>
TTWAVE_OUTLINE void set_from_carrier(S shape, const Packet<Real, Complex<Real>>& packet,
                                     const Real& r, PsiValues<S, Real>& psi_values) {
  using std::exp;
  using Z = Complex<Real>;
  constexpr int psi_count = S::widest + 2 * (S::order / 2);
  const int top = shape.l() + psi_count;
  // With a factor r^(n+1) in psi_n and r^n in phi_n, all are of one size far out.
  const Real inverse_r = 1 / r, slope = 2 * packet.alpha * r;
  Z psi[S::highest + psi_count + 1], phi[S::highest + psi_count + 1];
  psi[0] = phi[0] = Real(exp((packet.beta.real() - packet.alpha * r) * r)) * packet.amplitude *
                    phasor<Real>(packet.beta.imag() * r);
  for (int n = 0; n < top; ++n) {
    phi[n + 1] = packet.beta * psi[n] - slope * phi[n];
    psi[n + 1] = packet.beta * phi[n] - Real(Real(2 * n + 1) * inverse_r + slope) * psi[n];
    if (n > 0) psi[n + 1] = psi[n + 1] - Real(Real(4 * n) * packet.alpha) * psi[n - 1];
  }

  // The psi_n of F' is phi_(n+1), and those of higher orders follow by the wave equation.
  Real of[S::order + 2][std::size_t{psi_count}];
  for (int k = 0; k < psi_count; ++k)
    of[0][k] = psi[shape.l() + k].real(), of[1][k] = phi[shape.l() + k + 1].real();
  for (int d = 2; d <= S::order; ++d) {
    for (int k = 0; k < psi_count - 2 * (d / 2); ++k) {
      of[d][k] = Real(2 * (shape.l() + k) + 3) * inverse_r * of[d - 2][k + 1] + of[d - 2][k + 2];
    }
  }
  psi_values.inverse_rho = inverse_r;
  for (int e = 0; e < S::size; ++e) {
    const PsiIndex psi_index = S::psi_index(e);
    psi_values.psi[e] =
        times_power(of[psi_index.d][psi_index.k], r, shape.r_power() + psi_index.k - shape.l() - 1);
  }
}

}  // namespace ttwave::detail
