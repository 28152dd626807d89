// The pieces of the paper's section 2, put together by hand.
#include <cmath>
#include <cstdio>

#include <ttwave/ttwave.hpp>

int main() {
  using ttwave::Parity, ttwave::Propagation;
  const ttwave::Gaussian<double> pulse{1.0, 3.0, 1.0};
  const double t = 0.5, r = 3, theta = 1, phi = 2;

  constexpr ttwave::MasterCoefficients<4> c;
  static_assert(c(0) == 105);
  const auto radial = ttwave::make_radial_functions<4, Parity::even>(Propagation::outgoing, pulse);
  const ttwave::AngularFunctions<4, Parity::even> angular(/*m=*/1);
  const double h_r_theta = radial(t, r).B * angular(theta, phi).Y_theta;

  const auto wave = ttwave::make_wave<4, Parity::even>(1, Propagation::outgoing, pulse);
  const double from_wave = wave.spherical(t, r, theta, phi)(0, 1);
  std::printf("B Y_theta = %.15g\nh_r_theta = %.15g\n", h_r_theta, from_wave);
  return std::abs(h_r_theta / from_wave - 1) < 1e-14 ? 0 : 1;
}
