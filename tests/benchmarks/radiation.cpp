// The cost of the flux and the energy, and of a profile by automatic differentiation.
#include <cstdio>

#include <ttwave/autodiff.hpp>
#include <ttwave/radiation/energy.hpp>
#include <ttwave/ttwave.hpp>

#include "clock.hpp"

namespace {

template <class W>
void print_radiation(const char* name, const W& wave) {
  const volatile double u = 0.3;
  std::printf("| %s | %.2g | %.2g |\n", name,
              bench::milliseconds([&] { return ttwave::energy_flux(wave, double{u}); }),
              bench::milliseconds([&] { return ttwave::radiated_energy(wave); }));
}

template <int order>
void print_autodiff() {
  const auto profile = ttwave::make_autodiff_profile<order>([](auto x) { return exp(-x * x); });
  const double ms = bench::milliseconds([&] {
    double sum = 0;
    for (int i = 0; i < 1000; ++i) sum += profile(order, i / 500.0);
    return sum;
  });
  std::printf("| %d | %.1f |\n", order, ms);
}

}  // namespace

int main() {
  const auto wave = ttwave::make_wave<2, ttwave::Parity::even>(2, ttwave::Propagation::regular,
                                                               ttwave::Gaussian<double>(1, 0, 1));
  const auto pair = [&](const ttwave::Vector3<double>& second) {
    return ttwave::shifted(wave, {0, 0, 3}) + ttwave::shifted(wave, second);
  };
  std::printf("| Terms | `energy_flux`, ms | `radiated_energy`, ms |\n|---|---|---|\n");
  print_radiation("One, centered on the origin", wave);
  print_radiation("Two, shifted along one line through the origin", pair({0, 0, -3}));
  print_radiation("Two, shifted in other directions", pair({3, 0, 0}));

  std::printf("\n| Order of `make_autodiff_profile` | one call of exp(-x^2), us |\n|---|---|\n");
  print_autodiff<7>();
  print_autodiff<19>();
  print_autodiff<35>();
}
