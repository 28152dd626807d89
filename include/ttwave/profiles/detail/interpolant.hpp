// Polynomials that stand in for a callable that is called very often.
//
// The integrals of a wave are split at every knot. If a knot is near the wave's center, they are
// needed at radii of every size down to a rounding error. That would cost millions of calls of the
// callable, all within the same short interval of x.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <utility>
#include <vector>

#include <ttwave/core/detail/gauss_rule.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/noise.hpp>
#include <ttwave/profiles/detail/panel.hpp>

namespace ttwave::detail {

/// The x axis is cut into cells that are at most one scale wide and contain no knot. A cell is
/// sampled once it has been asked for as many values as it has nodes. If its polynomials are about
/// as accurate as the callable itself, they give all later values; otherwise the cell is halved. So
/// the callable is called at most twice as often as without interpolation.
template <class Real>
class Interpolant {
 public:
  /// The knots are in ascending order.
  Interpolant(const std::vector<Real>& knots, const Real& scale) : knots_(knots), scale_(scale) {}

  /// Sets f[0] to f[highest] and returns true, if there are polynomials at x. Polynomials that are
  /// made by this call cover the orders up to `top`. `origin` is the callable as seen from x = 0.
  template <class Local>
  bool derivatives(const Local& origin, const Real& x, int top, int highest, Real* f) {
    Cell* cell = &widest_cell_at(x);
    while (!cell->halves.empty()) cell = &cell->halves[x < middle_of(cell->range) ? 0 : 1];
    if (x < cell->range.lower || x > cell->range.upper || is_too_narrow(cell->range)) {
      return cached_derivatives(origin, x, highest, f);
    }
    if (cell->top < 0 && ++cell->requests == nodes) sample(origin, top, *cell);
    if (cell->top < highest) return false;
    interpolate(*cell, x, highest, f);
    return true;
  }

 private:
  /// The nodes of a cell. derived: they interpolate half a scale to within a rounding error.
  static constexpr int nodes = 2 * (bits<Real> / 8 + 1);
  /// At the ends of their cell, the polynomials may be off by this many rounding errors.
  static constexpr int allowed_roundings = 8;  // margin: rounding alone causes about 2
  /// A cell keeps this many rounding errors of x away from a knot, and is at least as wide.
  static constexpr int clearance = 4 * nodes;  // margin: the nodes are then different numbers

  struct Cell {
    Interval<Real> range;
    int requests = 0, top = -1;
    std::vector<Real> values = {};  // the orders up to `top`, at one node after the other
    std::vector<Cell> halves = {};
  };

  static Real middle_of(const Interval<Real>& range) { return (range.lower + range.upper) / 2; }
  Real clearance_at(const Real& x) const {
    return clearance * epsilon<Real>() * larger(magnitude(x), scale_);
  }

  bool is_too_narrow(const Interval<Real>& range) const {
    return range.upper - range.lower < clearance_at(range.lower);
  }

  /// Only a few floating-point numbers lie very close to a knot, so the values there are cached.
  template <class Local>
  bool cached_derivatives(const Local& origin, const Real& x, int top, Real* f) {
    std::vector<Real>& values = cache_[x];
    if (values.size() <= static_cast<std::size_t>(top)) {
      values.resize(static_cast<std::size_t>(top) + 1);
      evaluate(origin, x, 0, top, values.data());
    }
    std::copy_n(values.begin(), top + 1, f);
    return true;
  }

  Cell& widest_cell_at(const Real& x) {
    const Real whole = std::floor(x / scale_);
    const auto above = std::upper_bound(knots_.begin(), knots_.end(), x);
    Interval<Real> range{whole * scale_, (whole + 1) * scale_};
    if (above != knots_.begin()) range.lower = larger(range.lower, above[-1] + clearance_at(x));
    if (above != knots_.end()) range.upper = smaller(range.upper, *above - clearance_at(x));
    return cells_.try_emplace({whole, above - knots_.begin()}, Cell{range}).first->second;
  }

  template <class Local>
  void sample(const Local& origin, int top, Cell& cell) const {
    const Interval<Real> range = cell.range;
    const Real position = position_of(range, scale_);
    Panel<nodes, highest_derivative + 1, Real> panel;
    panel.sample(gauss_rule<nodes, Real>(), origin, Real(1), range, 0, top);
    const Real length = panel.length(scale_);

    // A polynomial's error is proportional to its largest value, but must be small even compared
    // with the smallest value in the cell.
    const auto rounding = [&](const Real* f, int k) -> Real {
      if (k < top) return rounding_of(f, k, top, position);
      const Real size = larger<Real>(magnitude(f[k]), magnitude(f[k - 1]) / length);
      return epsilon<Real>() * size * (1 + position / length) + smallest<Real>();
    };
    bool good = panel.finite == top;
    for (int k = 0; k <= top && good; ++k) {
      good = panel.miss[k] + epsilon<Real>() * panel.size[k] <=
             allowed_roundings * smaller(rounding(panel.lower, k), rounding(panel.upper, k));
    }
    if (!good) {
      cell.halves = {{{range.lower, middle_of(range)}}, {{middle_of(range), range.upper}}};
      return;
    }
    cell.top = top;
    for (const auto& f : panel.f) cell.values.insert(cell.values.end(), f, f + top + 1);
  }

  /// The barycentric formula. For Gauss's nodes, its weights are the weights that extrapolate to an
  /// end of the cell, times the distance to that end.
  static void interpolate(const Cell& cell, const Real& x, int top, Real* f) {
    const auto& rule = constants<GaussRule<nodes, Real>>();
    const Real u = (x - middle_of(cell.range)) / ((cell.range.upper - cell.range.lower) / 2);
    Real total = 0;
    std::fill_n(f, top + 1, Real(0));
    const Real* values = cell.values.data();
    for (int i = 0; i < nodes; ++i, values += cell.top + 1) {
      if (u == rule.node[i]) return void(std::copy_n(values, top + 1, f));
      const Real weight = rule.to_end[i] * (1 - rule.node[i]) / (u - rule.node[i]);
      total += weight;
      for (int k = 0; k <= top; ++k) f[k] += weight * values[k];
    }
    for (int k = 0; k <= top; ++k) f[k] /= total;
  }

  const std::vector<Real>& knots_;
  Real scale_;
  std::map<std::pair<Real, std::ptrdiff_t>, Cell> cells_;  // by scales and by knots from the left
  std::map<Real, std::vector<Real>> cache_;
};

}  // namespace ttwave::detail
