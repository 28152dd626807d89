// A plain host lambda as the profile of a wave on Kokkos's device, through a snapshot.
#include <Kokkos_Core.hpp>
#include <cmath>
#include <cstdio>

#include <ttwave/ttwave.hpp>

constexpr int points = 256;

KOKKOS_INLINE_FUNCTION ttwave::Vector3<double> position(int i) {
  return {i / 64.0, i / -128.0, i / 256.0};
}

void set_curvature(const ttwave::Snapshot<double, 1, 0>& now, const Kokkos::View<double**>& K) {
  const Kokkos::View<const double*, Kokkos::HostSpace> numbers(now.data(), now.size());
  const Kokkos::View<double*> table("table", now.size());
  Kokkos::deep_copy(table, numbers);
  const auto view = now.view(table.data());
  Kokkos::parallel_for(
      "extrinsic curvature", points, KOKKOS_LAMBDA(int i) {
        const auto adm = ttwave::adm_variables(view.jet(position(i)));
        for (int c = 0; c < 6; ++c) K(c, i) = adm.K[c];
      });
  Kokkos::fence();  // the table must outlive the kernel
}

int main(int argc, char** argv) {
  const Kokkos::ScopeGuard kokkos(argc, argv);
  const auto cosine = [](int k, double x) { return 1e-3 * std::cos(x + k * std::acos(0.0)); };
  const auto wave = ttwave::make_wave<3, ttwave::Parity::even>(
      2, ttwave::Propagation::regular, ttwave::make_profile(cosine).with_scale(2));
  const Kokkos::View<double**> K("K", 6, points);
  set_curvature(ttwave::snapshot<1, 0>(wave, 0.5, 5), K);

  const auto host = Kokkos::create_mirror_view_and_copy(Kokkos::HostSpace(), K);
  int misses = 0;
  for (int i = 0; i < points; ++i) {
    const auto direct = ttwave::adm_variables(wave, 0.5, position(i));
    for (int c = 0; c < 6; ++c) {
      if (!(std::abs(host(c, i) - direct.K[c]) < 1e-15)) ++misses;
    }
  }
  std::printf("%d points on %s: %d components differ from the direct values\n", points,
              Kokkos::DefaultExecutionSpace::name(), misses);
  return misses == 0 ? 0 : 1;
}
