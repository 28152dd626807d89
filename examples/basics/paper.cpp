// The pieces of the paper's section 2, and how they combine into h.
#include <cmath>
#include <cstdio>

#include <ttwave/ttwave.hpp>

int main() {
  using ttwave::Parity, ttwave::Propagation;
  const double t = 0.5, r = 3, theta = 1, phi = 2, pi = std::acos(-1.0);

  // Your mode function: the k-th derivative of F(x) = sin(x).
  const auto F = [pi](int k, double x) { return std::sin(x + k * pi / 2); };

  constexpr ttwave::MasterCoefficients<4> c;  // eq. (7)
  static_assert(c(0) == 105);
  const auto radial = ttwave::make_radial_functions<4, Parity::even>(Propagation::outgoing, F);
  const ttwave::AngularFunctions<4, Parity::even> angular(/*m=*/1);
  const auto [A, B, C] = radial(t, r);     // eq. (8), from the c_j and F
  const auto Y = angular(theta, phi);      // eq. (10), from spin-weighted harmonics
  const double h_r_theta = B * Y.Y_theta;  // eq. (4)

  // A wave does all of that, and has Cartesian components too.
  const auto wave = ttwave::make_wave<4, Parity::even>(/*m=*/1, Propagation::outgoing, F);
  const auto h = wave.spherical(t, r, theta, phi);  // h(0, 1) is h_r_theta

  std::printf("h_r_r = %.15g = %.15g\n", A * Y.Y, h(0, 0));
  std::printf("h_r_theta = %.15g = %.15g\n", h_r_theta, h(0, 1));
  std::printf("h_theta_phi = %.15g = %.15g\n", C * Y.Y_thetaphi, h(1, 2));
}
