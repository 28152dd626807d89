// The search of all space for the largest sqrt(h_ij h_ij), by branch and bound.
//
// Space is divided into cells, in spherical coordinates about each center. A cell is halved until
// one of two tests shows that it holds no value above the best so far:
//
//   1. The largest sizes that the terms have at the cell's radii add up to less than that value.
//   2. The value in the middle of the cell is too low. The gradient vanishes at a maximum, so at a
//      phase of q radians from it, a wave has fallen by at most q^2 / 2 of its size.
//
// Whenever the search meets a new best value, it climbs from there to the local maximum.
#pragma once

#include <cmath>
#include <cstddef>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/largest/detail/radial_envelope.hpp>

namespace ttwave::detail {

template <class Real>
class MaximumSearch {
  using Point = Vector3<double>;
  using Term = RadialEnvelope<Real>;

 public:
  explicit MaximumSearch(std::vector<Term>& terms) : terms_(terms) {}

  double maximum() {
    double all_peaks = 0;
    std::vector<const Term*> centers;
    for (const Term& term : terms_) {
      all_peaks += term.peak;
      bool known = false;
      for (const Term* other : centers) known = known || length(term.center - other->center) == 0;
      if (!known) centers.push_back(&term);
    }
    if (all_peaks == 0) return 0;
    refuse_singular(all_peaks);
    noise_ = good_roundings * rounding_in_double<Real>() * all_peaks;
    centers_ = static_cast<double>(centers.size());

    for (const Term& term : terms_) {
      origin_ = term.center, axes_ = term.axes;
      // If an edge of the pulse is at the center, h there may differ from h around it.
      if (const double value = value_at({0, 0, 0}); value > best_)
        best_ = value, best_at_ = origin_;
      const double angle = Term::radians_between_shells() / term.l;
      climb({{term.peak_at[0], term.peak_at[1], term.peak_at[2]},
             {angle * term.scale, angle, angle}});
    }
    for (const Term* first : centers) {
      for (const Term* other : centers) {
        if (far_apart(*first, *other)) search_about(*first, other);
      }
    }
    for (const Term* first : centers) search_about(*first, nullptr);
    refuse_singular(best_);
    return best_;
  }

 private:
  /// A climb ends when its steps have been halved this often, which matters at the top of a jump.
  static constexpr int most_halvings = 36;  // derived: 2^-36 is below the usual accuracy, 1e-10
  /// A climb along a curved ridge ends after this many sweeps, and leaves the rest to the cells.
  static constexpr int most_sweeps = 400;  // budget: about ten sweeps for each halving

  struct Cell {
    Point middle, half;  // in r, theta and phi
  };

  /// What is known of a cell without evaluating the wave.
  struct CellBounds {
    double size = 0, own_size = 0;  ///< bounds on all terms, and on those about the origin
    double second_size = 0;         ///< a bound on the terms marked in `second_`
    double drop = 0;                ///< how far below a maximum in the cell its middle can be
    Point drop_shares{0, 0, 0};     ///< how much each coordinate contributes to `drop`
  };

  static double length(const Point& v) { return std::sqrt(dot(v, v)); }
  /// The length of the part of v that is across the polar axis.
  double off_axis(const Point& v) const {
    return std::hypot(dot(v, axes_.e[0]), dot(v, axes_.e[1]));
  }
  Point direction(const Point& at) const {
    return axes_.transposed().of(spherical_triad(phasor(at[1]), phasor(at[2])).e[0]);
  }
  /// The value that a cell must be able to exceed. It is never below the rounding errors, which are
  /// all that is left where terms cancel.
  double value_to_beat() const { return larger(best_, noise_); }

  double value_at(const Point& at) {
    const Point n = direction(at);
    SymmetricTensor<double> h{};
    for (Term& term : terms_) {
      const Point apart = origin_ - term.center, x = apart + at[0] * n;
      h += length(apart) == 0 ? term.h(at[0], n) : term.h(length(x), x);
    }
    double square = 0;
    for (int c = 0; c < 6; ++c) square += (row_of(c) == column_of(c) ? 1 : 2) * h[c] * h[c];
    return std::sqrt(square);
  }

  /// The pattern search of Hooke and Jeeves, from the middle of a cell.
  void climb(Cell cell) {
    double top = value_at(cell.middle);
    const auto move = [&](const Point& step) {
      Point to = cell.middle + step;
      to[0] = larger(to[0], 0.0);
      const double value = value_at(to);
      // A step must gain more than this, or the climb would wander on rounding errors.
      const double least_gain = length_roundings * epsilon<double>();
      if (value <= top * (1 + least_gain)) return false;
      top = value, cell.middle = to;
      return true;
    };
    for (int halvings = 0, sweeps = 0; halvings < most_halvings && sweeps < most_sweeps; ++sweeps) {
      const Point start = cell.middle;
      for (int d = 0; d < 3; ++d) {
        Point step{0, 0, 0};
        step[d] = cell.half[d];
        if (!move(step)) move(-step);
      }
      if (length(cell.middle - start) == 0) cell.half /= 2, ++halvings;
      while (length(cell.middle - start) > 0 && move(cell.middle - start)) {
      }
    }
    if (top > best_) best_ = top, best_at_ = origin_ + cell.middle[0] * direction(cell.middle);
  }

  /// Whether two centers are so far apart that thin shells about them can meet in a long circle.
  static bool far_apart(const Term& a, const Term& b) {
    return length(a.center - b.center) > scales_per_pulse * a.scale;
  }

  /// Searches in spherical coordinates about the center of `first`. Each point of space is covered
  /// by the search about the center whose terms are largest there. If the second largest terms
  /// belong to a far center, that center is the `partner`. The polar axis then goes through it, so
  /// that a sphere about each of the two centers meets the other at a single theta.
  void search_about(const Term& first, const Term* partner) {
    origin_ = first.center, axes_ = first.axes;
    double outer = 0, farthest = 0;
    second_.clear();
    for (const Term& term : terms_) {
      const double distance = length(term.center - origin_);
      if (distance == 0) outer = larger(outer, term.outer());
      second_.push_back(partner ? length(term.center - partner->center) == 0
                                : distance > 0 && !far_apart(first, term));
      if (!second_.back() || distance <= farthest) continue;
      farthest = distance;
      const Triad<double> frame = spherical_triad(term.center - origin_);
      axes_ = {{frame.e[1], frame.e[2], frame.e[0]}};
    }
    least_second_ = partner ? faint_share / centers_ : 0;
    const double alignment = good_roundings * epsilon<double>();
    coaxial_ = true;
    for (const Term& term : terms_) {
      coaxial_ = coaxial_ && off_axis(term.axes.e[2]) < alignment &&
                 off_axis(term.center - origin_) < alignment * term.scale;
    }

    const Point all{outer / 2, pi<double>() / 2, pi<double>()};
    std::vector<Cell> open{{all, all}};
    while (!open.empty()) {
      if (++cells_ > search_budget) {
        fail_with(
            "largest_h gave up after %d cells: the terms of this sum overlap in too much detail; "
            "the sum of each term's largest_h is a bound",
            search_budget);
      }
      Cell cell = open.back();
      open.pop_back();
      const CellBounds bounds = bounds_of(cell);
      if (ruled_out(cell, bounds)) continue;
      int d = bounds.drop_shares[1] > bounds.drop_shares[0] ? 1 : 0;
      if (bounds.drop_shares[2] > bounds.drop_shares[d]) d = 2;
      cell.half[d] /= 2;
      for (const int side : {-1, 1}) {
        open.push_back(cell);
        open.back().middle[d] += side * cell.half[d];
      }
    }
  }

  bool ruled_out(const Cell& cell, const CellBounds& bounds) {
    if (bounds.size <= value_to_beat() || bounds.own_size * centers_ <= value_to_beat())
      return true;
    if (bounds.own_size + (centers_ - 1) * bounds.second_size <= value_to_beat()) return true;
    if (bounds.second_size < least_second_ * value_to_beat()) return true;
    if (bounds.drop >= value_to_beat()) return false;
    const double value = value_at(cell.middle);
    if (value > value_to_beat()) climb(cell);
    return value + bounds.drop <= value_to_beat() * (1 + maximum_tolerance);
  }

  CellBounds bounds_of(const Cell& cell) const {
    const double r = cell.middle[0], upper = r + cell.half[0];
    const double sine =
        std::cos(larger(magnitude(cell.middle[1] - pi<double>() / 2) - cell.half[1], 0.0));
    const Point arc{cell.half[0], upper * cell.half[1], upper * sine * cell.half[2]};
    CellBounds bounds;
    double most_phase = 0, faint = 0;
    for (const Term& term : terms_) {
      // How far the extent of the cell in each coordinate moves a point, in the term's own radius
      // and angles.
      const Point apart = term.center - origin_;
      const double distance = length(apart), lever = smaller(upper, distance);
      const double own_r = distance == 0 ? r : length(r * direction(cell.middle) - apart);
      Point outwards{cell.half[0], 0, 0}, around{0, cell.half[1], sine * cell.half[2]};
      if (distance > 0) {
        outwards[1] = lever * cell.half[1];
        outwards[2] = lever * smaller(sine, off_axis(apart) / distance) * cell.half[2];
      }
      const double reach = outwards[0] + outwards[1] + outwards[2];
      if (distance > 0) {
        const double nearest = larger(own_r - reach, length(arc));
        around = arc / nearest;
        around[0] *= smaller(distance / nearest, 1.0);
      }
      around *= term.l + 2;
      const double about_axis = smaller(around[2], magnitude(term.m) * cell.half[2]);
      const auto most = term.between(own_r - reach, own_r + reach);
      around *= std::sqrt(most.varying);
      if (coaxial_) around[2] = about_axis;

      Point shares = most.wavenumber * outwards + around;
      double phase = std::hypot(most.wavenumber * reach, length(around));
      // Near its center a regular wave is smooth, whatever the angles do.
      if (term.regular && most.in_ball * length(arc) < phase) {
        shares = most.in_ball * arc;
        phase = length(shares);
      }
      const double drop = most.size * smaller(phase * phase / 2, 2.0);
      bounds.size += most.size;
      if (distance == 0) bounds.own_size += most.size;
      if (second_[static_cast<std::size_t>(&term - terms_.data())]) bounds.second_size += most.size;
      bounds.drop += drop;
      if (drop > 0) bounds.drop_shares += drop / length(shares) * shares;
      if (most.size > faint_share * value_to_beat())
        most_phase = larger(most_phase, phase);
      else
        faint += drop;
    }
    // Where terms cancel, their sum still changes no faster than the fastest of them.
    bounds.drop = smaller(bounds.drop, value_to_beat() * most_phase * most_phase / 2 + faint);
    return bounds;
  }

  /// A ball about the center of a one-way wave is left out, so the wave must have fallen off there.
  /// If the maximum is found within twice its radius, the wave on the ball must even be faint.
  void refuse_singular(double result) const {
    for (const Term& term : terms_) {
      const bool at_best = best_ > 0 && length(best_at_ - term.center) < 2 * term.inner();
      if (term.regular || term.size_at_inner() <= (at_best ? faint_share : fallen_off) * result)
        continue;
      fail_with(
          "h has no largest value: a one-way wave is singular at its center, and the pulse with l "
          "= %d is not clear of it at this time; move the pulse out, or take a regular wave",
          term.l);
    }
  }

  std::vector<Term>& terms_;
  int cells_ = 0;
  double best_ = 0, noise_ = 0, centers_ = 1;
  Point best_at_{0, 0, 0};
  Point origin_{0, 0, 0};  // of the coordinates in use
  Triad<double> axes_{};
  std::vector<char> second_;  // for each term, whether this search takes it as second largest
  // Where those terms are below this share of `value_to_beat`, the search without a partner serves.
  double least_second_ = 0;
  bool coaxial_ = false;  // whether every term's center and own z axis lie on the polar axis
};

}  // namespace ttwave::detail
