// Z4c initial data in a Kokkos View, on whichever device Kokkos was built for.
#include <Kokkos_Core.hpp>
#include <cmath>
#include <cstdio>

#include <ttwave/ttwave.hpp>

enum Variable {
  chi,
  gamma_tilde,
  K = gamma_tilde + 6,
  A_tilde,
  Gamma = A_tilde + 6,
  all = Gamma + 3
};
using State = Kokkos::View<double****>;  // variable, z, y, x

constexpr int n = 15;

KOKKOS_INLINE_FUNCTION double coordinate(int i) {
  return 0.5 * i - 0.25 * (n - 1);
}

template <class Wave>
void set_initial_data(const Wave wave, double t, const State& u) {
  const Kokkos::MDRangePolicy<Kokkos::Rank<3>> cells({0, 0, 0}, {n, n, n});
  Kokkos::parallel_for(
      "initial data", cells, KOKKOS_LAMBDA(int k, int j, int i) {
        const auto z4c =
            ttwave::conformal_variables(wave, t, {coordinate(i), coordinate(j), coordinate(k)});
        u(chi, k, j, i) = z4c.conformal_factor;
        u(K, k, j, i) = z4c.K;
        for (int c = 0; c < 6; ++c) {
          u(gamma_tilde + c, k, j, i) = z4c.gamma_tilde[c];
          u(A_tilde + c, k, j, i) = z4c.A_tilde[c];
        }
        for (int a = 0; a < 3; ++a) u(Gamma + a, k, j, i) = z4c.Gamma_tilde[a];
      });
}

int main(int argc, char** argv) {
  const Kokkos::ScopeGuard kokkos(argc, argv);
  const auto wave = ttwave::make_wave<3, ttwave::Parity::even>(
      2, ttwave::Propagation::regular, ttwave::Gaussian<double>(1e-5, 0, 1));
  const double t = 0.5;
  const State u("u", all, n, n, n);
  set_initial_data(wave, t, u);

  // The host turns the variables back into gamma_ij and K_ij, and compares.
  const auto host = Kokkos::create_mirror_view_and_copy(Kokkos::HostSpace(), u);
  int misses = 0;
  for (int cell = 0; cell < n * n * n; ++cell) {
    const int i = cell % n, j = cell / n % n, k = cell / (n * n);
    const auto jet = wave.jet<1>(t, {coordinate(i), coordinate(j), coordinate(k)});
    const auto adm = ttwave::adm_variables(jet);
    const auto Gamma_tilde = ttwave::conformal_variables(jet).Gamma_tilde;
    for (int a = 0; a < 3; ++a) {
      if (!(std::abs(host(Gamma + a, k, j, i) - Gamma_tilde[a]) < 1e-14)) ++misses;
    }
    for (int c = 0; c < 6; ++c) {
      const double gamma_ij = host(gamma_tilde + c, k, j, i) / host(chi, k, j, i);
      const double K_ij =
          host(A_tilde + c, k, j, i) / host(chi, k, j, i) + gamma_ij * host(K, k, j, i) / 3;
      if (!(std::abs(gamma_ij - adm.gamma[c]) + std::abs(K_ij - adm.K[c]) < 1e-14)) ++misses;
    }
  }
  std::printf("%d^3 cells on %s: %d components differ from the host's\n", n,
              Kokkos::DefaultExecutionSpace::name(), misses);
  return misses == 0 ? 0 : 1;
}
