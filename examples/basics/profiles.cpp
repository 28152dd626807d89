// A profile of your own: from its derivatives, and through samples.
#include <cmath>
#include <cstdio>
#include <vector>

#include <ttwave/ttwave.hpp>

int main() {
  using ttwave::Parity, ttwave::Propagation;
  const double pi = std::acos(-1.0);

  // The k-th derivative of sin(2x).
  const auto sine = [pi](int k, double x) { return std::pow(2, k) * std::sin(2 * x + k * pi / 2); };
  ttwave::check_derivatives(sine, /*order=*/5, /*lower=*/-3, /*upper=*/3);
  const auto own = ttwave::make_wave<2, Parity::odd>(1, Propagation::regular, sine);

  // All derivatives of exp(-x^2) at once, with what is known about them.
  const auto bell = [](int n, double x, double* f) {
    f[0] = std::exp(-x * x);
    for (int k = 0; k < n; ++k) f[k + 1] = -2 * (x * f[k] + (k > 0 ? k * f[k - 1] : 0));
  };
  const auto profile = ttwave::make_profile(bell).with_scale(1).with_support(-8, 8);
  ttwave::check_derivatives(profile, 5, -8, 8);
  const auto stated = ttwave::make_wave<2, Parity::odd>(1, Propagation::regular, profile);

  const ttwave::Vector3<double> point{1e-3, 2e-3, 3e-3};
  const double h_xy = stated.cartesian(1, point)(0, 1);
  const double error = ttwave::error_estimate(stated, 1, point).h()(0, 1);

  std::vector<double> x, F;
  for (int i = -70; i <= 70; ++i) {
    x.push_back(0.1 * i);
    F.push_back(std::exp(-x.back() * x.back()));
  }
  const auto sampled = ttwave::make_sampled_profile(x, F, /*l=*/2);
  const auto through = ttwave::make_wave<2, Parity::odd>(1, Propagation::regular, sampled);

  std::printf("h_xy beside the origin, of the sine: %.14g\n", own.cartesian(1, point)(0, 1));
  std::printf("of the Gaussian: %.14g, to within %.0e\n", h_xy, error);
  std::printf("of its samples: %.14g\n", through.cartesian(1, point)(0, 1));
}
