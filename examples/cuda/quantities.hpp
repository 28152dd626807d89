// What the kernels compute at one event. The host runs the same functions.
#pragma once

#include <ttwave/ttwave.hpp>

/// h in Cartesian and in spherical components.
struct Components {
  static constexpr int size = 12;

  template <class Wave, class Real>
  static TTWAVE_HOST_DEVICE void write(const Wave& wave, Real t, const ttwave::Vector3<Real>& x,
                                       Real* out) {
    const auto cartesian = wave.cartesian(t, x);
    const auto spherical = wave.spherical(t, x[0], x[1], x[2]);  // read as r, theta, phi
    for (int c = 0; c < 6; ++c) {
      out[c] = cartesian[c];
      out[6 + c] = spherical[c];
    }
  }
};

/// Evolution variables, constraints and Weyl scalars, all from one jet.
struct Fields {
  static constexpr int size = 12;

  template <class Wave, class Real>
  static TTWAVE_HOST_DEVICE void write(const Wave& wave, Real t, const ttwave::Vector3<Real>& x,
                                       Real* out) {
    const auto jet = wave.template jet<2>(t, x);
    const auto bssn = ttwave::conformal_minus_flat<ttwave::ConformalFactor::phi>(jet);
    const auto psi = ttwave::weyl_scalars(jet, x);
    out[0] = jet.dd(1, 2)(0, 1);
    out[1] = ttwave::adm_variables(jet).K(0, 1);
    out[2] = ttwave::adm_derivatives(jet).d_K[2](0, 1);
    out[3] = bssn.conformal_factor;
    out[4] = bssn.A_tilde(1, 2);
    out[5] = bssn.Gamma_tilde[0];
    out[6] = ttwave::harmonic_variables(jet).Phi[0](1, 2);
    out[7] = ttwave::free_data(jet).ricci_scalar;
    out[8] = ttwave::hamiltonian_constraint(jet);
    out[9] = ttwave::momentum_constraint(jet)[1];
    out[10] = psi[0].real();
    out[11] = psi[4].imag();
  }
};
