// The library beside the hand-written baseline, as ratios within one run.
#include <cstdio>
#include <string>

#ifdef _OPENMP
#include <omp.h>
#endif

#include <ttwave/grid.hpp>

#include "baseline.hpp"
#include "timing.hpp"

namespace {

using bench::Grid, bench::hidden, ttwave::Parity;
using Points = ttwave::Points<double>;

template <int l, class Real = double>
auto wave(Real amplitude = 1) {
  return ttwave::make_wave<l, Parity::even>(hidden(2), hidden(ttwave::Propagation::regular),
                                            hidden(amplitude) * bench::pulse<Real>());
}

void use_threads([[maybe_unused]] int threads) {
#ifdef _OPENMP
  omp_set_num_threads(threads);
#endif
}

template <bool with_dt>
void run_baseline(const Points& p, double* out) {
  baseline::grid<true, with_dt>(hidden(1.0), hidden(0.5), hidden(1.0), bench::time<double>(), p.n,
                                p.x, p.y, p.z, out);
}

/// The traffic of a fill without its arithmetic.
void copy_only(Grid<double>& grid) {
  using Batch = ttwave::detail::BatchOf<double>;
  const auto out = grid.arrays<12>(0);
  for (long i = 0; i + Batch::width <= grid.total; i += Batch::width) {
    const auto sum = Batch::load(grid.x.data() + i) + Batch::load(grid.y.data() + i) +
                     Batch::load(grid.z.data() + i);
    for (double* array : out) Batch::store(array + i, sum);
  }
}

/// A host code's loop, which like the baseline's is a function of its own.
template <class W, class Action>
__attribute__((noinline)) void each_point(const W& w, const Points& p, const Action& action) {
  const double t = bench::time<double>();
  for (long i = 0; i < p.n; ++i) action(w, t, ttwave::Vector3<double>{p.x[i], p.y[i], p.z[i]}, i);
}

void add_pointwise(bench::Timer& timer, Grid<double>& grid) {
  const auto add = [&](const char* name, auto action) {
    timer.add(name, grid, [w = wave<2>(), action](const Points& p) { each_point(w, p, action); });
  };
  add("cartesian", [out = grid.out.data()](const auto& w, double t, const auto& x, long i) {
    const auto h = w.cartesian(t, x);
    for (int c = 0; c < 6; ++c) out[c * bench::block + i] = h[c];
  });
  const auto keep = [](const auto& jet) { asm volatile("" : : "r"(&jet) : "memory"); };
  add("jet<1>",
      [keep](const auto& w, double t, const auto& x, long) { keep(w.template jet<1>(t, x)); });
  add("jet<2>",
      [keep](const auto& w, double t, const auto& x, long) { keep(w.template jet<2>(t, x)); });
}

void add_bssn(bench::Timer& timer, Grid<double>& grid) {
  // An amplitude at which the metric is positive definite.
  timer.add("bssn", grid, [w = wave<2>(1e-3), &grid](const Points& points) {
    const auto metric = grid.arrays(0), A = grid.arrays(6);
    const auto Gamma = grid.arrays<3>(12);
    const auto scalars = grid.arrays<2>(15);
    ttwave::for_each_jet<1>(w, bench::time<double>(), points,
                            [&](const auto& jet, const auto& here) {
                              auto v = ttwave::conformal_variables(jet);
                              here.store(metric, v.gamma_tilde);
                              here.store(A, v.A_tilde);
                              here.store(Gamma, v.Gamma_tilde);
                              here.store(scalars[0], v.conformal_factor);
                              here.store(scalars[1], v.K);
                            });
  });
}

/// One and two threads, on a grid that fits the caches.
void add_threads(bench::Timer& timer, Grid<double>& grid) {
  for (const int threads : {1, 2}) {
    timer.add("fill " + std::to_string(threads), grid,
              [w = wave<2>(), &grid, threads](const Points& p) {
                use_threads(threads);
                ttwave::fill(w, bench::time<double>(), p, grid.arrays(0), grid.arrays(6));
                use_threads(1);
              });
    timer.add("baseline " + std::to_string(threads), grid, [&grid, threads](const Points& p) {
      const long half = p.n / 2;
#ifdef _OPENMP
#pragma omp parallel for num_threads(threads)
#endif
      for (long i = 0; i < 2; ++i) {
        const long first = i * half;
        run_baseline<true>({half, p.x + first, p.y + first, p.z + first},
                           grid.out.data() + 12 * first);
      }
    });
  }
}

}  // namespace

int main() {
  use_threads(1);
  Grid<double> blocks(64, bench::block, 17), cached(24, 24 * 24 * 24 + 8);
  Grid<double> large(160, 160 * 160 * 160 + 8), small(104, 104 * 104 * 104 + 8),
      tenfold(224, 224 * 224 * 224 + 8);
  Grid<float> floats(64, bench::block);

  bench::Timer timer;
  timer.add("baseline", blocks, [&](const Points& p) { run_baseline<true>(p, blocks.out.data()); });
  timer.add("baseline h", blocks,
            [&](const Points& p) { run_baseline<false>(p, blocks.out.data()); });
  timer.add_fill("fill", wave<2>(), blocks);
  timer.add_fill("l = 8", wave<8>(), blocks);
  timer.add_fill("float", wave<2, float>(), floats);
  timer.add_fill("large", wave<2>(), large);
  timer.add_fill("small", wave<2>(), small);
  timer.add_fill("tenfold", wave<2>(), tenfold);
  timer.add("copy", large, [&](const Points&) { copy_only(large); });
  add_pointwise(timer, blocks);
  add_bssn(timer, blocks);
  add_threads(timer, cached);
  timer.run(15);

  std::printf("%d doubles to a vector\n%-52s %8s %8s %7s\n", ttwave::detail::BatchOf<double>::width,
              "", "ns/point", "ns/point", "ratio");
  const auto row = [&](const char* text, const char* above, const char* below, double factor = 1) {
    std::printf("%-52s %8.1f %8.1f %7.2f\n", text, timer[above], timer[below],
                factor * timer[above] / timer[below]);
  };
  row("baseline / fill, l = 2, h and dt h, in blocks", "baseline", "fill");
  row("fill / reading 3 arrays and writing 12, 160^3", "large", "copy");
  row("baseline / cartesian, h alone", "baseline h", "cartesian");
  row("fill at l = 8 / at l = 2", "l = 8", "fill");
  row("jet<1> / cartesian", "jet<1>", "cartesian");
  row("jet<2> / cartesian", "jet<2>", "cartesian");
  row("BSSN variables on the grid / fill", "bssn", "fill");
  row("fill in double / in float", "fill", "float");
  row("fill on one thread / on two, 24^3", "fill 1", "fill 2");
  row("baseline on one thread / on two, 24^3", "baseline 1", "baseline 2");
  row("time for 224^3 points / for 104^3", "tenfold", "small",
      static_cast<double>(tenfold.total) / static_cast<double>(small.total));
}
