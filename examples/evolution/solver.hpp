// A fourth-order finite-difference code for the linearised Einstein equations in TT gauge,
// dt^2 h_ij = laplacian h_ij, on a cube. It knows nothing about ttwave's waves.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

/// The cube [-half_side, half_side]^3 in `cells` cells each way, and two layers of points round it.
struct Grid {
  static constexpr std::ptrdiff_t ghosts = 2;
  double half_side;
  std::ptrdiff_t cells;

  double spacing() const { return 2 * half_side / static_cast<double>(cells); }
  double origin() const { return -half_side - ghosts * spacing(); }
  std::ptrdiff_t side() const { return cells + 1 + 2 * ghosts; }
  std::ptrdiff_t points() const { return side() * side() * side(); }
  std::ptrdiff_t index(std::ptrdiff_t i, std::ptrdiff_t j, std::ptrdiff_t k) const {
    return i + side() * (j + side() * k);
  }

  /// Calls action(index) for all points but the outer `margin` layers.
  template <class Action>
  void for_each(std::ptrdiff_t margin, const Action& action) const {
    const std::ptrdiff_t end = side() - margin;
    for (std::ptrdiff_t k = margin; k < end; ++k) {
      for (std::ptrdiff_t j = margin; j < end; ++j) {
        const std::ptrdiff_t row = index(0, j, k);
        for (std::ptrdiff_t p = row + margin; p < row + end; ++p) action(p);
      }
    }
  }
};

/// The six components of h at one time.
class Level {
 public:
  explicit Level(const Grid& grid)
      : points_(grid.points()), values_(static_cast<std::size_t>(6 * points_)) {}

  const double* operator[](int c) const { return values_.data() + c * points_; }
  double* operator[](int c) { return values_.data() + c * points_; }

  /// The components, from one point on.
  std::array<double*, 6> arrays(std::ptrdiff_t from = 0) {
    double* h = values_.data() + from;
    return {h, h + points_, h + 2 * points_, h + 3 * points_, h + 4 * points_, h + 5 * points_};
  }

 private:
  std::ptrdiff_t points_;
  std::vector<double> values_;
};

/// dt over dx. The scheme is stable up to 1 / sqrt 3.
constexpr double courant = 0.5;

/// Turns h(t - dt) into h(t + dt) on the cube, by
///
///     h(t + dt) - 2 h(t) + h(t - dt) = dt^2 laplacian h + (dt^4 / 12) laplacian^2 h + O(dt^6).
///
/// The ghost points are left to the caller.
inline void step(const Grid& grid, const Level& now, Level& other, std::vector<double>& scratch) {
  const std::ptrdiff_t y = grid.side(), z = y * y;
  const auto second = [=](const double* f, std::ptrdiff_t reach) {
    return f[-reach] + f[reach] + f[-reach * y] + f[reach * y] + f[-reach * z] + f[reach * z] -
           6 * f[0];
  };
  scratch.resize(static_cast<std::size_t>(grid.points()));
  double* narrow = scratch.data();
  constexpr double c2 = courant * courant;

  for (int c = 0; c < 6; ++c) {
    const double* h = now[c];
    double* next = other[c];
    grid.for_each(1, [=](std::ptrdiff_t p) { narrow[p] = second(h + p, 1); });
    grid.for_each(Grid::ghosts, [=](std::ptrdiff_t p) {
      const double laplacian = (16 * narrow[p] - second(h + p, 2)) * (1.0 / 12);
      next[p] = 2 * h[p] - next[p] + c2 * laplacian + c2 * c2 / 12 * second(narrow + p, 1);
    });
  }
}
