// `fill` on a grid far larger than the caches, as a multiple of a loop that only moves its data.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <ctime>
#include <functional>
#include <numeric>
#include <vector>

#include <ttwave/grid.hpp>

#include "timing.hpp"

namespace {

using Batch = ttwave::detail::BatchOf<double>;

constexpr std::ptrdiff_t n = 160, ghosts = 3, row = n + 2 * ghosts, volume = row * row * row;
constexpr std::ptrdiff_t planes = 4, slabs = n / planes, slab_points = planes * n * n;

/// One way to write the grid, a slab at a time. Each slab counts with its least processor time.
struct Case {
  const char* name;
  std::function<void(std::ptrdiff_t)> write;
  std::vector<double> best = std::vector<double>(slabs, HUGE_VAL);

  void sweep() {
    std::ptrdiff_t slab = 0;
    for (double& seconds : best) {
      const std::clock_t start = std::clock();
      write(slab++);
      seconds = std::min(seconds, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }
  }
  double ns() const { return 1e9 * std::accumulate(best.begin(), best.end(), 0.0) / (n * n * n); }
};

}  // namespace

int main() {
  std::vector<double> storage(15 * volume, 1.0);
  const auto arrays = [&](std::ptrdiff_t first, std::ptrdiff_t element) {
    std::array<double*, 6> result{};
    for (double*& array : result) array = storage.data() + volume * first++ + element;
    return result;
  };

  const auto copy = [&](std::ptrdiff_t slab) {
    double* const out = storage.data() + ttwave::detail::lead_of(storage.data());
    const double* const in = out + 12 * volume;
    for (auto i = slab * slab_points; i < (slab + 1) * slab_points; i += Batch::width) {
      const auto sum =
          Batch::load(in + i) + Batch::load(in + volume + i) + Batch::load(in + 2 * volume + i);
      for (int c = 0; c < 12; ++c) Batch::store(out + c * volume + i, sum);
    }
  };

  const auto wave = ttwave::make_wave<2, ttwave::Parity::even>(
      bench::hidden(2), bench::hidden(ttwave::Propagation::regular), bench::pulse<double>());
  const auto fill = [&](double half_side) {
    return [&, dx = 2 * half_side / n, corner = half_side / n - half_side](std::ptrdiff_t slab) {
      const ttwave::Box<double> box{{corner, corner, corner},
                                    {dx, dx, dx},
                                    {n, n, planes},
                                    {1, row, row * row},
                                    {0, 0, slab * planes}};
      const std::ptrdiff_t element = ghosts * (1 + row + row * row) + slab * planes * row * row;
      ttwave::fill(wave, bench::time<double>(), box, arrays(0, element), arrays(6, element));
    };
  };

  Case cases[] = {{"Reading 3 arrays and writing 12", copy},
                  {"`fill` on [-4, 4]^3", fill(4)},
                  {"`fill` on [-32, 32]^3", fill(32)}};
  for (int round = 0; round < 12; ++round) {
    for (Case& one : cases) one.sweep();
  }
  std::printf("| %s: 160^3 points | ns a point | ratio |\n|---|---|---|\n", bench::vectors());
  for (const Case& one : cases) {
    std::printf("| %s | %.1f | %.2f |\n", one.name, one.ns(), one.ns() / cases[0].ns());
  }
}
