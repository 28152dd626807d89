// Einstein's constraints, from the same gamma_ij and K_ij that a user gets.
#include "solve/residuals.hpp"

#include <algorithm>
#include <cmath>

namespace cli {
namespace {

using Point = ttwave::Vector3<double>;

struct Geometry {
  ttwave::InitialJet<double, 1> jet;
  ttwave::SymmetricTensor<double> inverse;
  ttwave::SymmetricTensor<double> Gamma[3] = {};  ///< [k](i, j) is Gamma^k_ij

  Geometry(const ttwave::InitialData& data, const Point& x)
      : jet(data.jet(x)), inverse(ttwave::adm_variables(jet).inverse_gamma) {
    const auto* const d = jet.d_gamma;
    for (int n = 0; n < 81; ++n) {
      const int i = n % 3, j = n / 3 % 3, k = n / 9 % 3, l = n / 27;
      if (i <= j) Gamma[k](i, j) += inverse(k, l) * (d[i](j, l) + d[j](i, l) - d[l](i, j)) / 2;
    }
  }
};

/// The absolute residuals at x. Raises `sizes` to those of the derivatives there.
Residuals residuals_at(const ttwave::InitialData& data, const Point& x, double step,
                       Residuals& sizes) {
  const Geometry here(data, x);
  const auto &g = here.inverse, &K = here.jet.K;
  const auto *const Gamma = here.Gamma, *const d_K = here.jet.d_K;
  double hamiltonian = std::pow(ttwave::adm_variables(here.jet).trace_K, 2), momentum[3] = {};
  for (int k = 0; k < 3; ++k) {
    Point shift{0, 0, 0};
    shift[k] = step;
    const Geometry ahead(data, x + shift), behind(data, x - shift);
    for (int i = 0; i < 3; ++i) {
      for (const double c : ahead.jet.d_gamma[i] - behind.jet.d_gamma[i])
        sizes.hamiltonian = std::max(sizes.hamiltonian, std::abs(c) / (2 * step));
      for (int j = 0; j < 3; ++j) {
        const auto slope = [&](int a, int b, int c) {
          return (ahead.Gamma[a](b, c) - behind.Gamma[a](b, c)) / (2 * step);
        };
        hamiltonian += g(i, j) * slope(k, i, j) - g(i, k) * slope(j, i, j);
        momentum[k] += g(i, j) * (d_K[i](j, k) - d_K[k](i, j));
        sizes.momentum = std::max(sizes.momentum, std::abs(d_K[k](i, j)));
        for (int l = 0; l < 3; ++l) {
          hamiltonian += g(i, j) * (Gamma[k](k, l) * Gamma[l](i, j) -
                                    Gamma[k](j, l) * Gamma[l](i, k) - g(k, l) * K(i, k) * K(j, l));
          momentum[k] += g(i, j) * (Gamma[l](k, i) * K(l, j) - Gamma[l](i, j) * K(l, k));
        }
      }
    }
  }
  return {std::abs(hamiltonian), std::hypot(momentum[0], momentum[1], momentum[2])};
}

}  // namespace

Residuals residuals_of(const ttwave::InitialData& data, const Wave& wave) {
  constexpr int points = 200;
  const double step = 1e-5 * wave.length();
  Residuals worst{0, 0}, sizes{0, 0};
  for (int i = 0; i < points; ++i) {
    // Every other point is among the outer radii, where a distant pulse is.
    const double depth = i % 2 == 0 ? data.radius() : std::min(data.radius(), 20 * wave.width);
    const double r = data.radius() - depth * (i + 0.5) / points,
                 z = 2 * std::fmod(0.618034 * i, 1) - 1;
    const double s = std::sqrt(1 - z * z), phi = 4.7430 * i;
    const Point n{s * std::cos(phi), s * std::sin(phi), z};
    // Of two neighbours, one has no edge of a shell within its differences.
    const Residuals a = residuals_at(data, data.center() + r * n, step, sizes),
                    b = residuals_at(data, data.center() + (r + 4 * step) * n, step, sizes);
    worst = {std::max(worst.hamiltonian, std::min(a.hamiltonian, b.hamiltonian)),
             std::max(worst.momentum, std::min(a.momentum, b.momentum))};
  }
  const auto fraction = [](double part, double whole) { return part == 0 ? 0 : part / whole; };
  return {fraction(worst.hamiltonian, sizes.hamiltonian), fraction(worst.momentum, sizes.momentum)};
}

}  // namespace cli
