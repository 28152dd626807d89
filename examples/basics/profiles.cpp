// A profile of your own.
#include <cmath>
#include <cstdio>

#include <ttwave/ttwave.hpp>

int main() {
  using ttwave::Parity, ttwave::Propagation;
  const double pi = std::acos(-1.0);

  // The k-th derivative of sin(2x).
  const auto sine = [pi](int k, double x) { return std::pow(2, k) * std::sin(2 * x + k * pi / 2); };
  const auto own = ttwave::make_wave<2, Parity::odd>(1, Propagation::regular, sine);

  // All derivatives at once, with what is known about them.
  const auto all = [&](int n, double x, double* f) {
    for (int k = 0; k <= n; ++k) f[k] = sine(k, x);
  };
  const auto profile = ttwave::make_profile(all).with_highest_order(5);
  const auto stated = ttwave::make_wave<2, Parity::odd>(1, Propagation::regular, profile);

  const auto built_in =
      ttwave::make_wave<2, Parity::odd>(1, Propagation::regular, ttwave::Sinusoid<double>(1, 2));
  const ttwave::Vector3<double> x{1e-3, 2e-3, 3e-3};
  const double a = own.cartesian(1, x)(0, 1), b = stated.cartesian(1, x)(0, 1),
               c = built_in.cartesian(1, x)(0, 1);
  std::printf("h_xy beside the origin: %.14g, %.14g, %.14g\n", a, b, c);
  return std::abs(a / c - 1) + std::abs(b / c - 1) < 1e-13 ? 0 : 1;
}
