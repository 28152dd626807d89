// A user's program on the grid loop, which needs xsimd as well.
#include <cmath>

#include <ttwave/grid.hpp>

int main() {
  const auto wave = ttwave::make_wave<2, ttwave::Parity::odd>(1, ttwave::Propagation::regular,
                                                              ttwave::Gaussian<double>(1, 0, 1));
  const double x = 0.3, y = -0.7, z = 0.5;
  double h[6] = {};
  ttwave::fill(wave, 0.5, ttwave::Points<double>{1, &x, &y, &z},
               {h, h + 1, h + 2, h + 3, h + 4, h + 5});
  return std::abs(h[0] / wave.cartesian(0.5, {x, y, z})[0] - 1) < 1e-12 ? 0 : 1;
}
