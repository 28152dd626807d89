// Instances of most of the library, for the checks that only compile.
#include <vector>

#include <ttwave/grid.hpp>
#include <ttwave/rwz.hpp>
#include <ttwave/ttwave.hpp>

namespace {

template <class W>
double use(const W& wave, const ttwave::Points<double>& points, const ttwave::Box<double>& box,
           double* h) {
  const auto now = ttwave::snapshot<2>(wave, 1, 2);
  const auto store = [h](const auto& jet, const auto& here) {
    here.store(h, ttwave::conformal_variables(jet).K + ttwave::hamiltonian_constraint(jet));
  };
  ttwave::for_each_jet<2>(wave, 1, points, store);
  ttwave::for_each_jet<2>(now, box, store);
  return ttwave::error_estimate<2>(wave, 1, {1, 2, 3}).h()[0] + ttwave::largest_h(wave, 1) +
         ttwave::rwz_scalar_jet(wave, 1, 2).dr + ttwave::radiated_energy(wave) +
         abs(ttwave::psi4_mode(wave, 1, 2, 2, 2)) + wave.spherical(1, 2, 3, 4)[0];
}

}  // namespace

double use_all(const ttwave::Points<double>& points, const ttwave::Box<double>& box, double* h,
               const std::vector<double>& samples) {
  const auto profile = ttwave::make_sampled_profile(samples, samples, 2);
  ttwave::check_derivatives(profile, 2, 0, 1);
  return use(ttwave::AnyWave<8>(), points, box, h) + ttwave::MasterCoefficients<3>()(1) +
         use(ttwave::make_wave<3, ttwave::Parity::odd>(0, ttwave::Propagation::regular, profile),
             points, box, h);
}
