// The library beside the scalar baseline.
#include <string>

#ifdef _OPENMP
#include <omp.h>
#endif

#include <ttwave/grid.hpp>

#include "baseline.hpp"
#include "timing.hpp"

namespace {

using bench::Grid, bench::hidden;
using Points = ttwave::Points<double>;

template <int l, class Real = double>
auto wave(Real amplitude = 1) {
  return bench::wave<l>(hidden(amplitude) * bench::pulse<Real>());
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

void add_pointwise(bench::Timer& timer, Grid<double>& grid) {
  const double t = bench::time<double>();
  timer.add("`cartesian`, point by point", grid,
            [w = wave<2>(), t, out = grid.out.data()](const Points& points) {
              bench::each_point(points, [&](const auto& x, long i) {
                const auto h = w.cartesian(t, x);
                for (int c = 0; c < 6; ++c) out[c * bench::block + i] = h[c];
              });
            });
  timer.add_pointwise("`jet<1>`, point by point", grid,
                      [w = wave<2>(), t](const auto& x) { return w.jet<1>(t, x); });
  timer.add_pointwise("`jet<2>`, point by point", grid,
                      [w = wave<2>(), t](const auto& x) { return w.jet<2>(t, x); });
}

void add_bssn(bench::Timer& timer, Grid<double>& grid) {
  // An amplitude at which the metric is positive definite.
  timer.add("The 17 BSSN variables, by `for_each_jet`", grid,
            [w = wave<2>(1e-3), &grid](const Points& points) {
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
    const std::string where =
        threads == 1 ? " on 24^3 points, one thread" : " on 24^3 points, two threads";
    timer.add("`fill`" + where, grid, [w = wave<2>(), &grid, threads](const Points& p) {
      use_threads(threads);
      ttwave::fill(w, bench::time<double>(), p, grid.arrays(0), grid.arrays(6));
      use_threads(1);
    });
    timer.add("The baseline" + where, grid, [&grid, threads](const Points& p) {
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
  Grid<float> floats(64, bench::block);

  bench::Timer timer;
  timer.add_fill("`fill`, h and dt h", wave<2>(), blocks);
  timer.add_fill("`fill` in float", wave<2, float>(), floats);
  timer.add_fill("`fill` at l = 8", wave<8>(), blocks);
  add_bssn(timer, blocks);
  timer.add("The baseline, h and dt h", blocks,
            [&](const Points& p) { run_baseline<true>(p, blocks.out.data()); });
  timer.add("The baseline, h alone", blocks,
            [&](const Points& p) { run_baseline<false>(p, blocks.out.data()); });
  add_pointwise(timer, blocks);
  add_threads(timer, cached);
  timer.run(8);
  timer.print("the Gaussian at l = 2");
}
