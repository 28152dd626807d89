// Snapshots beside the direct calls for the l = 2 Gaussian.
#include <cstdio>
#include <string>

#include <ttwave/grid.hpp>

#include "clock.hpp"
#include "timing.hpp"

int main() {
  using bench::wave;
  bench::Grid<double> grid(48, bench::block), small(48, bench::block, 12, 1);
  const double t = bench::time<double>();
  const auto pulse = bench::pulse<double>();
  const auto direct = wave<2>(pulse);
  const auto own = wave<2>(bench::own_pulse());
  const auto take = [t](const auto& any) { return ttwave::snapshot<1, 0>(any, t, 7); };

  bench::Timer filling, pointwise;
  filling.add_fill("The Gaussian at l = 2, directly", direct, grid);
  pointwise.add_pointwise("The Gaussian at l = 2, directly", grid,
                          [&](const auto& x) { return direct.jet<1, 0>(t, x); });
  const auto add_fill = [&](const std::string& name, const auto& any, bench::Grid<double>& where) {
    filling.add(name, where, [now = take(any), &where](const ttwave::Points<double>& points) {
      ttwave::fill(now, points, where.arrays(0), where.arrays(6));
    });
  };
  const auto add = [&](const std::string& name, const auto& any) {
    add_fill(name, any, grid);
    pointwise.add_pointwise(name, grid, [now = take(any)](const auto& x) { return now.jet(x); });
  };
  add("A snapshot of a callable at l = 2", own);
  add_fill("The same on [-0.5, 0.5]^3", own, small);
  add("A snapshot at l = 8", wave<8>(pulse));
  add("A snapshot at l = 16", wave<16>(pulse));
  filling.run(8);
  pointwise.run(8);
  filling.print("`fill`");
  std::printf("\n");
  pointwise.print("`jet<1, 0>`, point by point");

  std::printf("\n| %s: making a snapshot | ms | as points of the direct `fill` | kB |\n",
              bench::vectors());
  std::printf("|---|---|---|---|\n");
  const auto row = [&](const char* name, const auto& any) {
    const double ms = bench::milliseconds([&] { return static_cast<double>(take(any).size()); });
    std::printf("| %s | %.2f | %.0f | %zu |\n", name, ms,
                1e6 * ms / filling["The Gaussian at l = 2, directly"],
                take(any).size() * sizeof(double) / 1000);
  };
  row("The Gaussian at l = 2", direct);
  row("A callable at l = 2", own);
  row("The Gaussian at l = 8", wave<8>(pulse));
  row("The Gaussian at l = 16", wave<16>(pulse));
}
