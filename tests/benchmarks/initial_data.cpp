// Solving the constraints, and evaluating the solution beside the scalar baseline.
// With a file name as its argument, it writes the table that initial_data.gp draws instead.
#include <cstdio>
#include <fstream>
#include <string>

#include <ttwave/initial_data/grid.hpp>

#include "baseline.hpp"
#include "clock.hpp"
#include "initial_data/solver.hpp"
#include "timing.hpp"

namespace {

using bench::hidden;
using ttwave::InitialData;
using Points = ttwave::Points<double>;

const char* const odd_wave = "l=3 m=2 parity=odd amplitude=0.002 center=0.5 delay=-0.3";

void write_convergence(const char* path) {
  const auto seed = test::seed(odd_wave);
  const InitialData best = test::solve(seed, {1e-11, 1e-12, 4096, {}});
  std::ofstream table(path);
  for (int n = 6; n <= 34; n += 2) {
    const InitialData data = test::solve_at(seed, n);
    double psi = 0, K = 0, largest_K = 0;
    for (int i = 0; i < 300; ++i) {
      const double r = 1e-4 * i * i, s = std::sin(1.3 * i);
      const ttwave::Vector3<double> x{r * s * std::cos(i), r * s * std::sin(i),
                                      r * std::cos(1.3 * i)};
      const auto a = data.jet<0>(x), b = best.jet<0>(x);
      psi = std::max(psi, std::abs(a.psi_minus_one - b.psi_minus_one));
      for (const double c : a.K - b.K) K = std::max(K, std::abs(c));
      for (const double c : b.K) largest_K = std::max(largest_K, std::abs(c));
    }
    table << n << ' ' << std::abs(data.adm_mass() / best.adm_mass() - 1) << ' '
          << psi / best.psi_minus_one({0, 0, 0}) << ' ' << K / largest_K << '\n';
  }
}

InitialData solve_row(const char* name, const std::string& words, double tolerance = 1e-8) {
  ttwave::SolveProgress last{};
  const ttwave::SolveOptions options{tolerance, tolerance / 10, 4096,
                                     [&](const ttwave::SolveProgress& step) { last = step; }};
  const auto seed = test::seed(words);
  InitialData data;
  const double ms = bench::milliseconds([&] { return (data = test::solve(seed, options)).time(); });
  std::printf("| %s | %d | %d | %zu | %.0f | %.2f |\n", name, last.shells, last.degree,
              last.points / 1000, last.mebibytes, ms / 1000);
  return data;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc > 1) return write_convergence(argv[1]), 0;
  std::printf("| %s: `solve_constraints` | shells | l | 1000 points | MiB | s |\n",
              bench::vectors());
  std::printf("|---|---|---|---|---|---|\n");
  const InitialData axial =
      solve_row("l = 2, m = 0", "profile=eppley amplitude=0.003963327297606011");
  solve_row("l = 2, m = 2", "m=2 profile=eppley amplitude=0.006 center=1");
  const InitialData odd = solve_row("l = 3, m = 2", odd_wave);
  solve_row("The same to 1e-5", odd_wave, 1e-5);
  solve_row("The same to 1e-11", odd_wave, 1e-11);
  solve_row("l = 4, m = -3", "l=4 m=-3 amplitude=1e-4 center=1.5 width=1.25 delay=0.5");
  solve_row("l = 2, m = 2, center 20, width 4", "m=2 amplitude=3 center=20 width=4");
  solve_row("l = 2, m = 2, center 20, width 1", "m=2 amplitude=0.01 center=20");
  const InitialData two = solve_row("Two waves, 3 widths apart",
                                    "m=2 amplitude=0.002 center=1 offset=1.5,0,0 + m=1 parity=odd "
                                    "amplitude=0.002 center=0.5 offset=-1.5,0.5,0.3");

  bench::Grid<double> grid(48, bench::block, 21), few(12, bench::block);
  bench::Timer timer;
  timer.add("Baseline: h and dt h of the linear wave", grid, [&](const Points& p) {
    baseline::grid<true, true>(hidden(1.0), hidden(0.5), hidden(1.0), bench::time<double>(), p.n,
                               p.x, p.y, p.z, grid.out.data());
  });
  const auto add = [&](const char* name, const InitialData& data) {
    const auto body = [gamma = grid.arrays(0), inverse = grid.arrays(6), K = grid.arrays(12),
                       rest = grid.arrays<3>(18)](const auto& jet, const auto& here) {
      const auto adm = ttwave::adm_variables(jet);
      here.store(gamma, adm.gamma);
      here.store(inverse, adm.inverse_gamma);
      here.store(K, adm.K);
      here.store(rest, {adm.lapse, adm.det_gamma, adm.trace_K});
    };
    timer.add(name, grid, [data, body](const Points& points) {
      ttwave::for_each_jet<0>(data, points, body, ttwave::Lapse::maximal);
    });
  };
  add("All ADM variables, l = 2, m = 0", axial);
  add("All ADM variables, l = 3, m = 2", odd);
  add("All ADM variables, two waves", two);
  timer.add("Conformal variables, l = 3, m = 2", grid, [&](const Points& points) {
    ttwave::for_each_jet<1>(odd, points, [&](const auto& jet, const auto& here) {
      const auto conformal = ttwave::conformal_variables(jet);
      here.store(grid.arrays(0), conformal.gamma_tilde);
      here.store(grid.arrays(6), conformal.A_tilde);
      here.store(grid.arrays<3>(12), conformal.Gamma_tilde);
    });
  });
  timer.add("Kretschmann scalar, l = 3, m = 2", grid, [&](const Points& points) {
    ttwave::for_each_jet<2>(odd, points, [&](const auto& jet, const auto& here) {
      here.store(grid.out.data(), ttwave::kretschmann(jet));
    });
  });
  timer.add_pointwise("`adm`, point by point, l = 3, m = 2", few,
                      [&](const auto& x) { return odd.adm(x); });
  timer.run(4);
  std::printf("\n");
  timer.print("solved data on a grid");
}
