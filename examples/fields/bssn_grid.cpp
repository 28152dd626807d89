// BSSN initial data on a uniform grid.
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <vector>

#include <ttwave/grid.hpp>

int main() {
  using ttwave::Parity, ttwave::Propagation;
  const ttwave::Eppley<double> pulse{1e-4, 0.0, 1.0};
  const auto wave = ttwave::make_wave<2, Parity::even>(0, Propagation::regular, pulse);

  // The host's storage: 17 grid functions.
  constexpr std::ptrdiff_t n = 17, points = n * n * n;
  std::vector<double> storage(17 * points);
  double* unused = storage.data();
  const auto next = [&] { return (unused += points) - points; };
  double *chi = next(), *K = next();
  std::array<double*, 6> gamma_tilde{}, A_tilde{};
  std::array<double*, 3> Gamma_tilde{};
  for (double*& array : gamma_tilde) array = next();
  for (double*& array : A_tilde) array = next();
  for (double*& array : Gamma_tilde) array = next();

  const ttwave::Box<double> box{{-4, -4, -4}, {0.5, 0.5, 0.5}, {n, n, n}};
  ttwave::for_each_jet<1>(wave, 0.0, box, [=](const auto& jet, const auto& here) {
    const auto bssn = ttwave::conformal_variables(jet);
    here.store(chi, bssn.conformal_factor);
    here.store(gamma_tilde, bssn.gamma_tilde);
    here.store(K, bssn.K);
    here.store(A_tilde, bssn.A_tilde);
    here.store(Gamma_tilde, bssn.Gamma_tilde);
  });

  // NaN would mean an amplitude so large that the metric is not positive definite.
  for (const double value : storage) {
    if (std::isnan(value)) return 1;
  }
  std::printf("at the origin chi = %.12f, gamma_tilde_zz = %.12f\n", chi[points / 2],
              gamma_tilde[5][points / 2]);
}
