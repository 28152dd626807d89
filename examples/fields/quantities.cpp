// Evolution variables, constraint residuals and curvature of one wave at one event.
#include <cstdio>

#include <ttwave/ttwave.hpp>

int main() {
  using ttwave::ConformalFactor, ttwave::Parity, ttwave::Propagation;
  const ttwave::Gaussian<double> pulse{1e-4, 0.0, 1.0};
  const auto wave = ttwave::make_wave<2, Parity::even>(2, Propagation::regular, pulse);
  const double t = 0.5;
  const ttwave::Vector3<double> x{0.3, -0.7, 0.5};

  const auto adm = ttwave::adm_variables(wave, t, x);
  std::printf("gamma_xy = %g, K_xy = %g\n", adm.gamma(0, 1), adm.K(0, 1));
  const auto slopes = ttwave::adm_derivatives(wave, t, x);
  std::printf("dz gamma_xy = %g, dt K_xy = %g\n", slopes.d_gamma[2](0, 1), slopes.dt_K(0, 1));

  const auto bssn = ttwave::conformal_variables<ConformalFactor::W>(wave, t, x);
  std::printf("W = %.12f, Gamma^x = %g\n", bssn.conformal_factor, bssn.Gamma_tilde[0]);
  const auto small = ttwave::conformal_minus_flat<ConformalFactor::chi>(wave, t, x);
  std::printf("chi - 1 = %g\n", small.conformal_factor);

  const auto gh = ttwave::harmonic_variables(wave, t, x);
  std::printf("g_tt = %g, Pi_xy = %g, Phi_zxy = %g\n", gh.g(0, 0), gh.Pi(1, 2), gh.Phi[2](1, 2));

  const auto data = ttwave::free_data(wave, t, x);
  std::printf("conformal R = %g, u_xy = %g\n", data.ricci_scalar, data.u_tilde(0, 1));

  const auto jet = wave.jet<2>(t, x);  // one jet for several quantities
  const double H = ttwave::hamiltonian_constraint(jet);
  const ttwave::Vector3<double> M = ttwave::momentum_constraint(jet);
  std::printf("H = %g, M_x = %g\n", H, M[0]);

  const auto R = ttwave::riemann(wave, t, x);
  std::printf("R_txyz = %g, E_xy = %g, B_xx = %g\n", R(0, 1, 2, 3), R.E(0, 1), R.B(0, 0));
  const auto psi = ttwave::weyl_scalars(wave, t, x);
  std::printf("Psi4 = %g %+g i\n", psi[4].real(), psi[4].imag());
}
