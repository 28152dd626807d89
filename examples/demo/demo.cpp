// Fills a 128^3 grid with an l = 3 wave, checks the field equations on it, and draws a slice.
#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <exception>
#include <string>
#include <vector>

#include <ttwave/grid.hpp>

#include "picture.hpp"

namespace {

constexpr std::ptrdiff_t n = 128;
constexpr std::size_t points = n * n * n;

struct Tensor {
  std::vector<double> values = std::vector<double>(6 * points);

  std::array<double*, 6> arrays() {
    double* v = values.data();
    return {v, v + points, v + 2 * points, v + 3 * points, v + 4 * points, v + 5 * points};
  }
  double largest() const {
    double result = 0;
    for (const double value : values)
      result = std::isnan(value) ? HUGE_VAL : std::max(result, std::abs(value));
    return result;
  }
};

int run(const std::string& path) {
  const ttwave::Gaussian<double> pulse{1e-8, 0.0, 1.0};
  const auto wave =
      ttwave::make_wave<3, ttwave::Parity::even>(3, ttwave::Propagation::regular, pulse);
  const double t = 3, dx = 12.0 / n;
  const ttwave::Box<double> box{{-6, -6, -6}, {dx, dx, dx}, {n, n, n}};
  std::printf("A regular even wave with l = 3, m = 3 on 128^3 points, the origin among them\n\n");

  Tensor h, dt_h;
  double seconds = HUGE_VAL;
  for (int repeat = 0; repeat < 3; ++repeat) {
    const auto start = std::chrono::steady_clock::now();
    ttwave::fill(wave, t, box, h.arrays(), dt_h.arrays());
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
    seconds = std::min(seconds, time.count());
  }
  std::printf("h and dt h in %.1f ms: %.1f ns a point, %zu points to a vector\n\n", 1e3 * seconds,
              1e9 * seconds / points, sizeof(ttwave::Here<double>::value_type) / sizeof(double));

  // Each residual is measured against the largest term of its kind.
  Tensor trace, divergence, box_h, dtt_h;
  ttwave::for_each_jet<2>(wave, t, box, [&](const auto& jet, const auto& here) {
    here.store(trace.arrays()[0], jet.h()(0, 0) + jet.h()(1, 1) + jet.h()(2, 2));
    for (int i = 0; i < 3; ++i) {
      here.store(divergence.arrays()[static_cast<std::size_t>(i)],
                 jet.d(1)(0, i) + jet.d(2)(1, i) + jet.d(3)(2, i));
    }
    here.store(box_h.arrays(), jet.dd(1, 1) + jet.dd(2, 2) + jet.dd(3, 3) - jet.dtt());
    here.store(dtt_h.arrays(), jet.dtt());
  });
  const double residuals[] = {trace.largest() / h.largest(), divergence.largest() / dt_h.largest(),
                              box_h.largest() / dtt_h.largest()};
  std::printf("Largest relative residuals of the linearised Einstein equations\n");
  std::printf("  trace          %.1e\n  divergence     %.1e\n  wave equation  %.1e\n\n",
              residuals[0], residuals[1], residuals[2]);

  // The plane z = 0, more finely.
  constexpr std::ptrdiff_t side = Picture::side;
  const double pixel = 2.0 * Picture::reach / side, corner = pixel / 2 - Picture::reach;
  const ttwave::Box<double> plane{{corner, corner, 0}, {pixel, pixel, 0}, {side, side, 1}};
  std::vector<Picture::Panel> panels;
  for (const double time : {1.5, 3.0, 4.5}) {
    panels.push_back({time, std::vector<double>(side * side)});
    ttwave::for_each_jet<0>(wave, time, plane, [&](const auto& jet, const auto& here) {
      here.store(panels.back().values.data(), jet.h()(2, 2));
    });
  }
  Picture(panels).write(path);
  std::printf("h_zz in the plane z = 0 at t = 1.5, 3 and 4.5 is in %s\n", path.c_str());
  return residuals[0] + residuals[1] + residuals[2] < 1e-13 ? 0 : 1;
}

}  // namespace

int main(int argc, char** argv) {
  try {
    return run(argc > 1 ? argv[1] : "wave.png");
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
