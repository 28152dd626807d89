// What each of the files jet_*.cpp compiles for its own jet. They take most of the time of a build.
#pragma once

#include <cstddef>

#include "wave.hpp"

namespace python {

template <int order, int space>
auto Kernels<order, space>::jet(const Wave& wave, double t, const Point& x) -> Jet {
  return wave.visit([&](const auto& sum) { return sum.template jet<order, space>(t, x); });
}

template <int order, int space>
auto Kernels<order, space>::error_estimate(const Wave& wave, double t, const Point& x) -> Jet {
  Jet bound{};
  wave.terms().for_each(
      [&](const auto& term) { bound = bound + ttwave::error_estimate<order, space>(term, t, x); });
  return bound;
}

template <int order, int space>
auto Kernels<order, space>::snapshot(const Wave& wave, double t, double r_max, double r_min)
    -> Snapshot {
  return wave.visit([&](const auto& sum) { return Snapshot(sum, t, r_max, r_min); });
}

template <int order>
void radial_functions(const Wave& wave, Chunk& chunk) {
  wave.terms().for_each([&](const auto& term) {
    const auto& own = term.wave();
    for (std::size_t i = 0; i < chunk.count; ++i) {
      const double t = chunk.in[0][i], r = chunk.in[1][i];
      if (own.parity() == ttwave::Parity::even)
        chunk.out << own.template radial<ttwave::Parity::even, order>(t, r);
      else
        chunk.out << own.template radial<ttwave::Parity::odd, order>(t, r);
    }
  });
}

}  // namespace python
