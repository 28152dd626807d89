// A lambda as the profile, at the speed of a built-in one.
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <vector>

#include <ttwave/grid.hpp>

int main() {
  using ttwave::Parity, ttwave::Propagation;
  const auto gaussian = [](int n, double x, double* f) {  // 1e-3 exp(-x^2) and its derivatives
    f[0] = 1e-3 * std::exp(-x * x);
    for (int k = 0; k < n; ++k) f[k + 1] = -2 * (x * f[k] + (k > 0 ? k * f[k - 1] : 0));
  };
  const auto profile = ttwave::make_profile(gaussian).with_scale(1);
  const auto wave = ttwave::make_wave<2, Parity::even>(0, Propagation::regular, profile);

  // h and dt h at t = 0.5, within 7 of the origin
  const auto now = ttwave::snapshot<1, 0>(wave, 0.5, 7);
  const double h_zz = now.jet({0, 0, 0}).h()(2, 2);
  const auto adm = ttwave::adm_variables(now.jet({0, 0, 0}));

  const std::size_t n = 17, points = n * n * n;
  std::vector<double> storage(12 * points);
  std::array<double*, 6> h{}, dt_h{};
  for (std::size_t c = 0; c < 6; ++c) {
    h[c] = &storage[c * points];
    dt_h[c] = &storage[(6 + c) * points];
  }
  const ttwave::Box<double> box{{-4, -4, -4}, {0.5, 0.5, 0.5}, {n, n, n}};
  ttwave::fill(now, box, h, dt_h);

  std::printf("h_zz at the origin: %.10e, and on the grid %.10e\n", h_zz, h[5][points / 2]);
  std::printf("K_zz at the origin: %.10e\n", adm.K(2, 2));
}
