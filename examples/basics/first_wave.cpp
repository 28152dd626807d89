#include <cstdio>
#include <ttwave/ttwave.hpp>

int main() {
  using ttwave::Parity, ttwave::Propagation;
  const ttwave::Gaussian<double> pulse{1e-3, 0.5, 1.0};  // amplitude, center, width
  const auto wave = ttwave::make_wave<3, Parity::even>(/*m=*/2, Propagation::regular, pulse);
  const auto h = wave.cartesian(/*t=*/1.0, {0.3, -0.7, 0.5});
  std::printf("h_xy = %.15g\n", h(0, 1));
}
