// A user's program on the core alone. It reproduces a value of another implementation.
#include <cmath>
#include <cstdio>

#include <ttwave/ttwave.hpp>

int main() {
  const auto wave = ttwave::make_wave<2, ttwave::Parity::even>(
      ttwave::Convention::nrpy, 0, ttwave::Propagation::outgoing, ttwave::Eppley<double>(1, 0, 1));
  const double h_rr = wave.spherical(1, 1, std::atan(1.0), 0)(0, 0);
  std::printf("h_rr = %.15g, and should be 36\n", h_rr);
  return std::abs(h_rr - 36) < 1e-12 ? 0 : 1;
}
