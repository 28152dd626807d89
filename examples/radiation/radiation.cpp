// What arrives at null infinity from two pulses that interfere.
#include <cstdio>

#include <ttwave/ttwave.hpp>

using ttwave::Parity, ttwave::Propagation;

int main() {
  const ttwave::Gaussian<double> pulse{1e-3, 0, 1};
  const auto single = ttwave::make_wave<2, Parity::even>(2, Propagation::regular, pulse);
  const auto wave = single + ttwave::delayed(single, 0.5);

  const double u = 0.25, theta = 1, phi = 0.5;
  const auto h = ttwave::strain(wave, u, theta, phi);  // r (h+ - i hx)
  const auto psi4_22 = ttwave::r_psi4_mode(wave, u, 2, 2);
  const double flux = ttwave::energy_flux(wave, u + 0.25);
  const double energy = ttwave::radiated_energy(wave);

  std::printf("r h+ = %g, r hx = %g\n", h.real(), -h.imag());
  std::printf("mode (2, 2) of r Psi4 = %g %+g i\n", psi4_22.real(), psi4_22.imag());
  std::printf("flux = %g\n", flux);
  std::printf("energy = %g; one pulse alone has %g\n", energy, ttwave::radiated_energy(single));

  const double t = 10.25, r = 10;
  const auto at_r = ttwave::psi4_mode(wave, t, r, 2, 2);
  std::printf("r times that mode of Psi4 at r = 10: %g\n", r * at_r.real());
}
