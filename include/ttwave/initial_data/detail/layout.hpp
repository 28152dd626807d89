// The first choice of shells, and the memory that a layout of shells needs.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <ttwave/initial_data/detail/limits.hpp>
#include <ttwave/initial_data/detail/refusals.hpp>
#include <ttwave/initial_data/detail/shell.hpp>

namespace ttwave::detail::elliptic {

/// An estimate of the peak memory of a solve.
inline double mebibytes(const Layout& layout) {
  double points = 0, most = 0, rows = 0, columns = 0;
  for (const Resolution& shell : layout) {
    points += static_cast<double>(shell.points());
    most = larger(most, static_cast<double>(shell.points()));
    rows += shell.n;
    columns =
        larger(columns, (shell.l + 1.0) * (shell.m() < shell.l ? shell.orders() : shell.l + 1));
  }
  // The bytes of the series at each point, of the work at each point of the largest shell, and of
  // the iteration's vectors for each unknown.
  // margin: rough counts of the doubles that these hold.
  constexpr int series_bytes = 100, work_bytes = 160, unknown_bytes = 220;
  return (points * (sizeof(Node) + series_bytes) + most * work_bytes +
          rows * columns * unknown_bytes) /
         (1 << 20);
}

/// The first edges of the shells: the kinks, and those ends of the bands that leave no very thin
/// shell.
inline std::vector<double> first_edges(const SeedSampler& seed) {
  std::vector<double> edges{0};
  const auto add = [&edges](double r, double clearance) {
    const auto close = [&](double edge) { return std::abs(edge - r) < clearance; };
    if (std::none_of(edges.begin(), edges.end(), close)) edges.push_back(r);
  };
  // A kink that is within this fraction of the scale from an edge gets no edge of its own.
  // margin: a thinner shell would magnify rounding errors in the derivatives.
  constexpr double thinnest = 1e-6;
  const double scale = seed.smallest_scale();
  for (const double r : seed.kinks) add(r, thinnest * scale);
  add(seed.outermost(), thinnest * scale);
  for (const Band& band : seed.bands) {
    add(band.lower, scale);
    add(band.upper, scale);
  }
  std::sort(edges.begin(), edges.end());
  return edges;
}

/// The first layout, which is fine enough that no pulse is lost between the grid points.
inline Layout first_layout(const SeedSampler& seed, double max_mebibytes) {
  // A shell starts with n nodes, and where there is a pulse it is at most this many scales thick.
  // margin: five nodes to a scale cannot miss the pulse, and the refinement does the rest.
  constexpr int n = 16, scales_per_shell = 3;
  // The harmonics start this far above a multipole's l. A shell without one starts as for l = 2.
  // margin: Cartesian components need l + 2, and two more degrees show that the spectrum has ended.
  constexpr int extra_degrees = 4, lowest_l = 2 + extra_degrees;
  // A multipole that is off the center gets this many more degrees for each scale of its offset.
  // margin: that puts several points across its pulse.
  constexpr int degrees_per_scale = 2;
  const std::vector<double> edges = first_edges(seed);
  Layout layout;
  for (std::size_t e = 0; e + 1 < edges.size(); ++e) {
    const double lower = edges[e], length = edges[e + 1] - lower, middle = lower + length / 2;
    double count = 1;
    for (const Band& band : seed.bands) {
      if (band.lower < middle && middle < band.upper)
        count = larger(count, std::ceil(length / (scales_per_shell * band.scale)));
    }
    const double needed = count * mebibytes({{{0, 1}, n, lowest_l, 2}});
    if (needed > max_mebibytes) out_of_memory(seed, needed, max_mebibytes);
    for (int i = 1; i <= count; ++i) {
      const double from = layout.empty() ? 0 : layout.back().radii.upper;
      layout.push_back(
          {{from, i == count ? edges[e + 1] : lower + length * i / count}, n, lowest_l, 0});
    }
  }
  layout.push_back({{edges.back()}, n, lowest_l, 0});
  for (Resolution& shell : layout) {
    shell.m_limit = most_degree;
    for (const Band& band : seed.bands) {
      if (band.upper <= shell.radii.lower || shell.radii.upper <= band.lower) continue;
      const double l = band.l + extra_degrees +
                       degrees_per_scale * smaller(band.offset, shell.radii.upper) / band.scale;
      if (l > most_degree) too_fine_in_angle(shell.radii.lower);
      shell.l = larger(shell.l, static_cast<int>(l));
    }
  }
  return layout;
}

/// Whether the data keep their values when they are turned about the z axis by a radian. Their
/// Cartesian components then have |m| <= 2.
inline bool is_axisymmetric(const SeedSampler& seed, const Layout& layout, Heartbeat& heartbeat) {
  const double c = std::cos(1.0), s = std::sin(1.0), scale = seed.smallest_scale();
  const Triad<double> turn{{{c, -s, 0}, {s, c, 0}, {0, 0, 1}}};
  double size = 0, change = 0;
  for (const Resolution& shell : layout) {
    ShellGrid(shell, heartbeat)
        .for_each_point([&](Index /*i*/, const Vector& x, double /*weight*/) {
          const Sample a = seed.at(x), b = seed.at(turn.of(x));
          size = larger(size, largest_component(a.h) + scale * largest_component(a.M));
          change = larger(change, largest_component(turn.of(a.h) - b.h) +
                                      scale * largest_component(turn.of(a.M) - b.M));
        });
  }
  return change <= rounding_level * size;
}

}  // namespace ttwave::detail::elliptic
