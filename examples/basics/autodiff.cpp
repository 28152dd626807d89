// A wave from a plain function, with no derivatives written by hand.
#include <cstdio>

#include <ttwave/autodiff.hpp>
#include <ttwave/ttwave.hpp>

using ttwave::Parity, ttwave::Propagation;

int main() {
  const auto chirp = [](auto x) { return 1e-4 * sin(x + x * x / 4) * exp(-x * x); };
  const auto profile = ttwave::make_autodiff_profile<7>(chirp).with_support(-9, 9).with_scale(1);
  ttwave::check_derivatives(profile, 7, -9, 9);
  const auto wave = ttwave::make_wave<2, Parity::even>(0, Propagation::regular, profile);

  std::printf("h_zz at the origin = %.15g\n", wave.cartesian(0.5, {0, 0, 0})(2, 2));
  std::printf("radiated energy = %.15g\n", ttwave::radiated_energy(wave));
}
