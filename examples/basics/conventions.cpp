// The waves of other codes, from those codes' parameters.
#include <cstdio>

#include <ttwave/ttwave.hpp>

using ttwave::Convention, ttwave::Parity, ttwave::Propagation;

int main() {
  // SpECTRE: Amplitude 0.01, Mode 2, Parity even, Direction outgoing, Radius 18.5, Width 1.2
  const auto wave = ttwave::make_wave<2, Parity::even>(
      Convention::spectre, 2, Propagation::outgoing, ttwave::Gaussian<double>(0.01, 18.5, 1.2));
  std::printf("SpECTRE's h_yy = %.15e\n", wave.cartesian(0, {17.1, -0.2, 0.3})(1, 1));

  // The Einstein Toolkit: packet evans, amplitude 0.001, wavelength 2, mvalue 1, parity odd, both
  const Convention convention = ttwave::convention_named("einstein_toolkit_evans");
  const auto evans = ttwave::make_dynamic_wave<2>(
      convention, 2, 1, Parity::odd, Propagation::regular, ttwave::evans_profile(0.001, 2.0));
  std::printf("The Toolkit's h_xy = %.15e\n", evans.cartesian(0.5, {0.3, -0.7, 0.5})(0, 1));

  const auto [m, factor] = ttwave::translate(convention, 2, 1, Parity::odd, Propagation::regular);
  std::printf("Here that wave has m = %d, and %.15g times the profile\n", m, factor);
}
