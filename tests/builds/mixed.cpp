// One program from two builds of this file, each for its own instruction set and with the same
// waves. PART is 1 or 2.
#include <array>
#include <cmath>
#include <cstdio>
#include <vector>

#include <ttwave/grid.hpp>

using Pulse = ttwave::Gaussian<double>;
using Wave = ttwave::Wave<2, ttwave::Parity::even, Pulse>;

/// The results that one part computes from a wave and a box that part 1 has made.
struct Finding {
  int wrong = 0, lanes = 0;
  void (*fill)() = nullptr;
};
template <int part>
Finding check(const Wave& wave, const ttwave::Box<double>& box);

template <>
Finding check<PART>(const Wave& wave, const ttwave::Box<double>& box) {
  constexpr std::size_t n = 11 * 11 * 11;
  std::vector<double> storage(12 * n, 777);
  std::array<double*, 6> h{}, twice{};
  for (std::size_t c = 0; c < 6; ++c) h[c] = &storage[c * n], twice[c] = h[c] + 6 * n;
  void (*const fill)(const Wave&, const double&, const ttwave::Box<double>&,
                     const std::array<double*, 6>&) = ttwave::fill;
  fill(wave, 1, box, h);
  ttwave::fill(wave + wave, 1, box, twice);

  Finding found{0, ttwave::detail::BatchOf<double>::width, reinterpret_cast<void (*)()>(fill)};
  for (std::size_t i = 0; i < n; ++i) {
    const auto x = [](std::size_t index) { return -2 + 0.4 * static_cast<double>(index % 11); };
    const double h_xy = wave.cartesian(1, {x(i), x(i / 11), x(i / 121)})(0, 1);
    found.wrong += std::abs(h[1][i] - h_xy) + std::abs(twice[1][i] - 2 * h_xy) < 1e-15 ? 0 : 1;
  }
  std::printf("%d lanes: %d points are wrong\n", found.lanes, found.wrong);
  return found;
}

#if PART == 1
template <>
Finding check<2>(const Wave& wave, const ttwave::Box<double>& box);

int main() {
  const Wave wave(1, ttwave::Propagation::regular, Pulse(1e-3, 0.5, 1));
  const ttwave::Box<double> box{{-2, -2, -2}, {0.4, 0.4, 0.4}, {11, 11, 11}};
  const Finding a = check<1>(wave, box), b = check<2>(wave, box);
  if (a.lanes == b.lanes) {
    std::puts("Skipped: this needs a processor with vectors wider than the compiler's default");
    return 0;
  }
  if (a.fill == b.fill) std::puts("The linker has kept one fill for both");
  return a.wrong == 0 && b.wrong == 0 && a.fill != b.fill ? 0 : 1;
}
#endif
