// A convergence test of a 3D evolution code. An l = 4 wave comes in, passes through the origin and
// leaves. ttwave gives the initial data, the boundary values and the answer. The program fails
// unless h and the extracted Phi converge at fourth order, and writes convergence.dat and
// waveform.dat for plot.gp.
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <fstream>
#include <utility>
#include <vector>

#include <ttwave/grid.hpp>

#include "solver.hpp"
#include "waveform.hpp"

namespace {

constexpr int l = 4, m = 3;
constexpr double half_side = 4, duration = 6, extraction_radius = 2;

// The profile peaks at r - t = -3, so the pulse is at the origin at t = 3.
auto exact_wave() {
  const ttwave::Gaussian<double> pulse(/*amplitude=*/1e-6, /*center=*/-3, /*width=*/1);
  return ttwave::make_wave<l, ttwave::Parity::even>(m, ttwave::Propagation::regular, pulse);
}
using Wave = decltype(exact_wave());

ttwave::Box<double> box_of(const Grid& grid) {
  const double x0 = grid.origin(), dx = grid.spacing();
  const std::ptrdiff_t n = grid.side();
  return {{x0, x0, x0}, {dx, dx, dx}, {n, n, n}, /*stride=*/{1, n, n * n}};
}

/// Each face is a box within the grid's own storage.
void set_ghosts(const Wave& wave, double t, const Grid& grid, Level& h) {
  for (std::size_t axis = 0; axis < 3; ++axis) {
    for (const std::ptrdiff_t first : {std::ptrdiff_t{0}, grid.side() - Grid::ghosts}) {
      ttwave::Box<double> face = box_of(grid);
      face.size[axis] = Grid::ghosts;
      face.first[axis] = first;
      ttwave::fill(wave, t, face, h.arrays(first * face.stride[axis]));
    }
  }
}

/// The 2-norm of an error over that of the exact values.
class RelativeError {
 public:
  void add(double value, double exact) {
    error_ += (value - exact) * (value - exact);
    size_ += exact * exact;
  }
  double norm() const { return std::sqrt(error_ / size_); }

 private:
  double error_ = 0, size_ = 0;
};

struct Errors {
  double dx, h, Phi;
};

Errors evolve(const Wave& wave, const Grid& grid, std::ostream& waveform_file) {
  const double dt = courant * grid.spacing();
  const int steps = static_cast<int>(std::lround(duration / dt));
  Level now(grid), other(grid);
  std::vector<double> scratch;
  Waveform waveform(extraction_radius, l);

  ttwave::fill(wave, -dt, box_of(grid), other.arrays());
  ttwave::fill(wave, 0, box_of(grid), now.arrays());
  waveform.record(grid, now);
  for (int n = 1; n <= steps; ++n) {
    step(grid, now, other, scratch);
    std::swap(now, other);
    set_ghosts(wave, n * dt, grid, now);
    waveform.record(grid, now);
  }

  RelativeError in_h, in_Phi;
  ttwave::fill(wave, steps * dt, box_of(grid), other.arrays());
  for (int c = 0; c < 6; ++c) {
    grid.for_each(Grid::ghosts, [&](std::ptrdiff_t p) { in_h.add(now[c][p], other[c][p]); });
  }
  for (int n = 2; n <= steps - 2; ++n) {
    const double Phi = waveform.at(n, dt).Phi_even.value(l, m);
    const double exact = ttwave::rwz_scalar(wave, n * dt, extraction_radius);
    in_Phi.add(Phi, exact);
    waveform_file << n * dt << ' ' << Phi << ' ' << exact << '\n';
  }
  waveform_file << "\n\n";
  return {grid.spacing(), in_h.norm(), in_Phi.norm()};
}

}  // namespace

int main() {
  std::ofstream table("convergence.dat"), waveforms("waveform.dat");
  table << "# dx, error in h, error in Phi\n";
  waveforms << "# t, extracted Phi, exact Phi; one block for each resolution\n";
  waveforms.precision(12);

  std::puts("cells      dx   error in h  order   error in Phi  order");
  bool fourth_order = true;
  Errors last{};
  for (const int cells : {32, 48, 64}) {
    const Errors e = evolve(exact_wave(), {half_side, cells}, waveforms);
    table << e.dx << ' ' << e.h << ' ' << e.Phi << '\n';
    if (last.dx == 0) {
      std::printf("%5d  %.4f     %.2e              %.2e\n", cells, e.dx, e.h, e.Phi);
    } else {
      const double order_h = std::log(e.h / last.h) / std::log(e.dx / last.dx);
      const double order_Phi = std::log(e.Phi / last.Phi) / std::log(e.dx / last.dx);
      std::printf("%5d  %.4f     %.2e   %.2f       %.2e   %.2f\n", cells, e.dx, e.h, order_h, e.Phi,
                  order_Phi);
      fourth_order = fourth_order && std::abs(order_h - 4) < 0.2 && std::abs(order_Phi - 4) < 0.2;
    }
    last = e;
  }
  if (!fourth_order) std::fputs("The order is not within 0.2 of 4.\n", stderr);
  if (!table || !waveforms) std::fputs("Cannot write the .dat files here.\n", stderr);
  return fourth_order && table && waveforms ? 0 : 1;
}
