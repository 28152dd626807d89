// Initial data that satisfy the full constraints, and their mass against the amplitude.
// With a file name as its argument, it writes the table that plot.gp draws.
#include <cmath>
#include <cstdio>
#include <fstream>
#include <vector>

#include <ttwave/initial_data.hpp>

using ttwave::Parity, ttwave::Propagation;

int main(int argc, char** argv) {
  const auto unit =
      ttwave::make_wave<2, Parity::even>(0, Propagation::regular, ttwave::Gaussian(1, 0, 1));
  const auto data = ttwave::solve_constraints(0.08 * unit, 0);
  const double mass = data.adm_mass(), psi = data.psi({0.375, -0.25, 0.5});
  const auto adm = data.adm({0, 0, 0}, ttwave::Lapse::maximal);  // adm.gamma(i, j), adm.K(i, j)
  std::printf("mass %.9f, psi %.8f, lapse at the origin %.4f\n", mass, psi, adm.lapse);

  const auto second = data.jet<2>({0, 0, 0});
  const double H = ttwave::hamiltonian_constraint(second), scalar = ttwave::kretschmann(second);
  std::printf("at the origin: Kretschmann scalar %.4f, |H| %s 1e-6\n", scalar,
              std::abs(H) < 1e-6 ? "<" : ">");

  const auto sphere = ttwave::find_trapped_sphere(ttwave::solve_constraints(30.0 * unit, 0));
  if (sphere.found) std::puts(sphere.notice.c_str());

  data.save("wave.ttw");
  const auto loaded = ttwave::InitialData::load("wave.ttw");
  std::remove("wave.ttw");

  const ttwave::Box<double> box{{-4, -4, -4}, {0.5, 0.5, 0.5}, {17, 17, 17}};
  std::vector<double> chi(17 * 17 * 17);
  ttwave::for_each_jet<1>(loaded, box, [&](const auto& jet, const auto& here) {
    here.store(chi.data(), ttwave::conformal_variables(jet).conformal_factor);
  });
  std::printf("chi at the origin %.4f\n", chi[chi.size() / 2]);

  // Brill's wave: exp(2q) (d rho^2 + dz^2) + rho^2 d phi^2, with q = 5 rho^2 exp(-r^2)
  const auto brill = [](const ttwave::Vector3<double>& x) {
    const double rho2 = x[0] * x[0] + x[1] * x[1];
    ttwave::SeedValues values;
    values.h(2, 2) = std::expm1(10 * rho2 * std::exp(-dot(x, x)));
    for (int i = 0; i < 2 && rho2 > 0; ++i) {
      for (int j = i; j < 2; ++j) values.h(i, j) = values.h(2, 2) * x[i] * x[j] / rho2;
    }
    return values;
  };
  const auto own =
      ttwave::solve_constraints(ttwave::ConformalSeed(brill, /*radius=*/6, /*scale=*/1));
  std::printf("Brill's wave: mass %.9f\n", own.adm_mass());

  for (const double amplitude : {2e-5, 2e-3, 2e-1}) {
    const auto wave = amplitude * unit;
    const double ratio =
        ttwave::solve_constraints(wave, 0).adm_mass() / ttwave::radiated_energy(wave);
    std::printf("amplitude %g: mass over the linear wave's energy %.5f\n", amplitude, ratio);
  }
  if (argc < 2) return 0;
  std::ofstream table(argv[1]);
  for (const double center : {0, 1}) {
    for (double amplitude = center == 0 ? 1 : 0.06; amplitude > 1e-3; amplitude /= 1.4) {
      const auto wave = ttwave::make_wave<2, Parity::even>(0, Propagation::regular,
                                                           ttwave::Gaussian(amplitude, center, 1));
      table << amplitude << ' ' << ttwave::solve_constraints(wave, 0).adm_mass() << ' '
            << ttwave::radiated_energy(wave) << '\n';
    }
    table << "\n\n";
  }
}
