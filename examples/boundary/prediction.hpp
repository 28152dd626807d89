// The reflection at a Sommerfeld boundary, from the solutions of one frequency. It uses neither
// ttwave nor a grid.
#pragma once

#include <cmath>
#include <complex>

/// The reflected over the incident amplitude of a wave with z = k R. The outgoing solution of (14)
/// is exp(-i k t) u_l(k r), with the Riccati-Hankel function u_l, and the ingoing one has its
/// conjugate.
inline double reflection_coefficient(int l, double z) {
  const std::complex<double> i(0, 1);
  std::complex<double> below = i, u = 1;  // u_(-1) and u_0, but for a common phase
  for (int n = 0; n < l; ++n) {
    const std::complex<double> above = (2 * n + 1) / z * u - below;
    below = u;
    u = above;
  }
  const std::complex<double> slope = below - l / z * u;
  return std::abs(slope - i * u) / std::abs(slope + i * u);
}

/// Its root mean square over the energy spectrum of the even wave of exp(-x^2). Far out, dt Phi is
/// the derivative of order l + 3 of that profile.
inline double predicted_reflection(int l, double R) {
  double reflected = 0, incident = 0;
  for (int n = 1; n <= 300; ++n) {
    const double k = 0.05 * n, energy = std::pow(k, 2 * (l + 3)) * std::exp(-k * k / 2);
    reflected += energy * std::pow(reflection_coefficient(l, k * R), 2);
    incident += energy;
  }
  return std::sqrt(reflected / incident);
}
