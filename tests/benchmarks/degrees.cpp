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
      timer.add_fill(names.back() + (propagation == Propagation::regular ? "" : " outgoing"),
                     bench::wave<l>(profile, propagation), grid);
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
  add(two, "Sinusoid with an envelope", ttwave::Sinusoid<double>(1, 3, 0, 0.5, 1));
  add(two, "Bump of exponent 8", ttwave::Bump<double>(1, 0.5, 1, 8));
  add(two, "`AnyProfile` that holds a Gaussian", ttwave::AnyProfile<double>(pulse));
  add(two, "A Gaussian as a callable", bench::own_pulse());
  timer.run(5);

  std::printf("| %s: `fill` | regular, ns a point | outgoing |\n|---|---|---|\n", bench::vectors());
  for (const std::string& name : names) {
    std::printf("| %s | %.1f | %.1f |\n", name.c_str(), timer[name], timer[name + " outgoing"]);
  }
}
