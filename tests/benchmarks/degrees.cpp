// What fill costs at each l, and for each profile.
#include <cstdio>
#include <string>
#include <vector>

#include <ttwave/grid.hpp>

#include "timing.hpp"

int main() {
  using ttwave::Propagation;
  bench::Grid<double> grid(48, bench::block);
  bench::Timer timer;
  std::vector<std::string> names;
  const auto add = [&](auto degree, const std::string& name, const auto& profile) {
    constexpr int l = decltype(degree)::value;
    names.push_back(name + ", l = " + std::to_string(l));
    for (const Propagation propagation : {Propagation::regular, Propagation::outgoing}) {
      timer.add_fill(
          names.back() + (propagation == Propagation::regular ? "" : " outgoing"),
          ttwave::make_wave<l, ttwave::Parity::even>(bench::hidden(2), propagation, profile), grid);
    }
  };
  const auto pulse = bench::pulse<double>();
  const std::integral_constant<int, 2> two;
  add(two, "Gaussian", pulse);
  add(std::integral_constant<int, 4>(), "Gaussian", pulse);
  add(std::integral_constant<int, 8>(), "Gaussian", pulse);
  add(std::integral_constant<int, 16>(), "Gaussian", pulse);
  add(std::integral_constant<int, 32>(), "Gaussian", pulse);
  add(two, "Eppley", ttwave::Eppley<double>(1, 0.5, 1));
  add(two, "Sinusoid with envelope", ttwave::Sinusoid<double>(1, 3, 0, 0.5, 1));
  add(two, "Bump", ttwave::Bump<double>(1, 0.5, 1, 8));
  add(two, "AnyProfile holding a Gaussian", ttwave::AnyProfile<double>(pulse));
  add(two, "callable Gaussian", [](int n, double x, double* f) {
    f[0] = std::exp(-(x - 0.5) * (x - 0.5));
    for (int k = 0; k < n; ++k) f[k + 1] = -2 * ((x - 0.5) * f[k] + (k > 0 ? k * f[k - 1] : 0));
  });
  timer.run(6);

  std::printf("fill, h and dt h, over the cost of the regular Gaussian at l = 2 (%.1f ns/point)\n",
              timer[names[0]]);
  std::printf("%-40s %8s %8s\n", "", "regular", "outgoing");
  for (const std::string& name : names) {
    std::printf("%-40s %8.1f %8.1f\n", name.c_str(), timer[name] / timer[names[0]],
                timer[name + " outgoing"] / timer[names[0]]);
  }
}
