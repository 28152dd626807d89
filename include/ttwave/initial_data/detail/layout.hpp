// Where the shells stand, and how many nodes and harmonics each one gets.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/initial_data/detail/shell.hpp>

namespace ttwave::detail::elliptic {

using Layout = std::vector<Resolution>;

/// About the most memory that a solve takes.
inline double mebibytes(const Layout& layout) {
  double points = 0, most = 0, rows = 0, columns = 0;
  for (const Resolution& shell : layout) {
    points += static_cast<double>(shell.points());
    most = larger(most, static_cast<double>(shell.points()));
    rows += shell.n;
    columns =
        larger(columns, (shell.l + 1.0) * (shell.m() < shell.l ? shell.orders() : shell.l + 1));
  }
  // The nodes and series, one shell's work, and the unknowns with the vectors of the iteration.
  return (points * (sizeof(Node) + 100) + most * 160 + rows * columns * 220) / (1 << 20);
}

inline void require_room(double needed, double limit) {
  if (needed <= limit) return;
  fail_with(
      "the tolerance is not reached within the memory limit of %g MiB: the next resolution needs "
      "%.0f. Raise the limit or the tolerance, or use smoother or weaker data",
      limit, std::ceil(needed));
}

[[noreturn]] inline void too_fine_in_angle(double r) {
  fail_with(
      "the tolerance is not reached with harmonics up to l = %d, at %g from the middle of the "
      "data: they are too rough, too far apart for their width, or too close to a singular metric",
      most_degree, r);
}

/// The kinks, and the ends of the bands where those make no sliver.
inline std::vector<double> first_edges(const Source& source) {
  std::vector<double> edges{0};
  const auto add = [&edges](double r, double clearance) {
    const auto close = [&](double edge) { return std::abs(edge - r) < clearance; };
    if (std::none_of(edges.begin(), edges.end(), close)) edges.push_back(r);
  };
  const double scale = source.smallest_scale();
  for (const double r : source.kinks) add(r, 1e-6 * scale);
  add(source.outermost(), 1e-6 * scale);
  for (const Band& band : source.bands) {
    add(band.lower, scale);
    add(band.upper, scale);
  }
  std::sort(edges.begin(), edges.end());
  return edges;
}

/// Fine enough that no pulse lies between the points.
inline Layout first_layout(const Source& source, double max_mebibytes) {
  constexpr int n = 16;
  const std::vector<double> edges = first_edges(source);
  Layout layout;
  for (std::size_t e = 0; e + 1 < edges.size(); ++e) {
    const double lower = edges[e], length = edges[e + 1] - lower, middle = lower + length / 2;
    double count = 1;
    for (const Band& band : source.bands) {
      if (band.lower < middle && middle < band.upper)
        count = larger(count, std::ceil(length / (3 * band.scale)));
    }
    require_room(count * mebibytes({{{0, 1}, n, 6, 2}}), max_mebibytes);
    for (int i = 1; i <= count; ++i) {
      const double from = layout.empty() ? 0 : layout.back().radii.upper;
      layout.push_back({{from, i == count ? edges[e + 1] : lower + length * i / count}, n, 6, 0});
    }
  }
  layout.push_back({{edges.back()}, n, 6, 0});
  for (Resolution& shell : layout) {
    shell.m_limit = most_degree;
    for (const Band& band : source.bands) {
      if (band.upper <= shell.radii.lower || shell.radii.upper <= band.lower) continue;
      const double l = band.l + 4 + 2 * smaller(band.offset, shell.radii.upper) / band.scale;
      if (l > most_degree) too_fine_in_angle(shell.radii.lower);
      shell.l = larger(shell.l, static_cast<int>(l));
    }
  }
  return layout;
}

/// Whether the data keep their values when they are turned about the z axis by a radian. Their
/// Cartesian components then have |m| <= 2.
inline bool is_axisymmetric(const Source& source, const Layout& layout) {
  const double c = std::cos(1.0), s = std::sin(1.0), scale = source.smallest_scale();
  const Triad<double> turn{{{c, -s, 0}, {s, c, 0}, {0, 0, 1}}};
  double size = 0, change = 0;
  for (const Resolution& shell : layout) {
    ShellGrid(shell).for_each_point([&](Index i, const Vector& x, double /*weight*/) {
      if (i % 3 != 0) return;
      const Sample a = source.at(x), b = source.at(turn.of(x));
      size = larger(size, largest_component(a.h) + scale * largest_component(a.M));
      change = larger(change, largest_component(turn.of(a.h) - b.h) +
                                  scale * largest_component(turn.of(a.M) - b.M));
    });
    if (change > size / 100) return false;
  }
  return change <= 1e-12 * size;
}

/// The number of degrees whose last two are below `target`: read from the spectrum, or else
/// extrapolated from its decay.
inline int degrees_needed(const Array& spectrum, double target) {
  const auto size = static_cast<int>(spectrum.size());
  int last = size - 1;
  while (last >= 0 && spectrum[last] <= target) --last;
  if (last + 3 <= size) return last + 3;
  const auto pair = [&](int k) { return larger(spectrum[k], spectrum[k - 1]); };
  const int back = larger(2, size / 8 * 2), most = 2 + size / 2;
  const double tail = pair(size - 1), fall = std::log(larger(pair(size - 1 - back) / tail, 1.01));
  const double more = back * (std::log(tail) - std::log(larger(target, smallest<double>()))) / fall;
  return size + larger(2, static_cast<int>(std::ceil(smaller<double>(more, most))));
}

/// Adds a shell, or two halves if it has too many nodes.
inline void append(Layout& layout, Resolution shell, const Source& source) {
  const Radii whole = shell.radii;
  if (shell.l > most_degree) too_fine_in_angle(whole.lower);
  if (shell.n <= most_nodes) return layout.push_back(shell);
  if (whole.endless() ? whole.lower > 1e4 * source.outermost()
                      : whole.upper - whole.lower < 1e-4 * source.smallest_scale()) {
    fail_with(
        "the tolerance is not reached at %g from the middle of the data: they are too rough "
        "there, or fall off too slowly. Use a smoother profile, or state its kinks",
        whole.lower);
  }
  const double middle = whole.endless()   ? 3 * whole.lower
                        : whole.lower > 0 ? std::sqrt(whole.lower) * std::sqrt(whole.upper)
                                          : whole.upper / 2;
  shell.n = smaller(2 * shell.n / 3 + 2, most_nodes - 8);
  for (const Radii& half : {Radii{whole.lower, middle}, Radii{middle, whole.upper}}) {
    shell.radii = half;
    layout.push_back(shell);
  }
}

}  // namespace ttwave::detail::elliptic
