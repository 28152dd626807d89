// Filling the interior of a host code's arrays, which have ghost zones.
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <vector>

#include <ttwave/grid.hpp>

int main() {
  using ttwave::Parity, ttwave::Propagation;
  const ttwave::Gaussian<double> pulse{1e-3, 0.5, 1.0};
  const auto wave = ttwave::make_wave<2, Parity::even>(2, Propagation::regular, pulse);
  const double t = 0, dx = 0.25;

  constexpr std::ptrdiff_t n = 16, ghosts = 3, row = n + 2 * ghosts, volume = row * row * row;
  std::vector<double> storage(12 * volume);
  std::array<double*, 6> h{}, dt_h{};
  double* interior = storage.data() + ghosts * (1 + row + row * row);
  for (std::size_t c = 0; c < 6; ++c, interior += volume) {
    h[c] = interior;
    dt_h[c] = interior + 6 * volume;
  }

  const ttwave::Box<double> box{/*origin=*/{-2, -2, -2}, /*spacing=*/{dx, dx, dx},
                                /*size=*/{n, n, n}, /*stride=*/{1, row, row * row}};
  ttwave::fill(wave, t, box, h, dt_h);

  const double expected = wave.cartesian(t, {-2, -1.75, -2})(0, 0);
  std::printf("h_xx = %.14g on the grid, %.14g pointwise\n", h[0][row], expected);
  return std::abs(h[0][row] / expected - 1) < 1e-13 ? 0 : 1;
}
