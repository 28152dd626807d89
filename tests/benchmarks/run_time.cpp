// What it costs to choose l at run time.
#include <cstdio>
#include <string>
#include <vector>

#include <ttwave/grid.hpp>

#include "timing.hpp"

namespace {

using bench::hidden, ttwave::Parity, ttwave::Propagation;

template <int l, class Profile>
void add(const std::string& profile_name, const Profile& profile, bench::Grid<double>& grid,
         bench::Timer& timer, std::vector<std::string>& names) {
  names.push_back(profile_name + ", l = " + std::to_string(l));
  const auto add_wave = [&](const std::string& name, const auto& wave) {
    timer.add_pointwise(name + " point", grid, [wave, t = bench::time<double>()](const auto& x) {
      return wave.template jet<1, 0>(t, x);
    });
    timer.add_fill(name + " fill", wave, grid);
  };
  add_wave(names.back() + " fixed", bench::wave<l>(profile));
  add_wave(names.back() + " stored",
           ttwave::make_dynamic_wave<32>(hidden(l), hidden(2), hidden(Parity::even),
                                         hidden(Propagation::regular), profile));
}

template <class Profile>
void add_degrees(const std::string& name, const Profile& profile, bench::Grid<double>& grid,
                 bench::Timer& timer, std::vector<std::string>& names) {
  add<2>(name, profile, grid, timer, names);
  add<4>(name, profile, grid, timer, names);
  add<8>(name, profile, grid, timer, names);
}

}  // namespace

int main() {
  bench::Grid<double> grid(32, bench::block);
  bench::Timer timer;
  std::vector<std::string> names;
  add_degrees("`AnyProfile`", ttwave::AnyProfile<double>(bench::pulse<double>()), grid, timer,
              names);
  add_degrees("`Gaussian`", bench::pulse<double>(), grid, timer, names);
  timer.run(3);

  std::printf(
      "| %s: h and dt h | a point at fixed l, ns | at run-time l, over that "
      "| `fill` at fixed l, ns | at run-time l, over that |\n|---|---|---|---|---|\n",
      bench::vectors());
  for (const std::string& name : names) {
    const double point = timer[name + " fixed point"], fill = timer[name + " fixed fill"];
    std::printf("| %s | %.0f | %.2f | %.1f | %.2f |\n", name.c_str(), point,
                timer[name + " stored point"] / point, fill, timer[name + " stored fill"] / fill);
  }
}
