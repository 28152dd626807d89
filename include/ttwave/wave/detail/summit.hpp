// The search of all space for the largest sqrt(h_ij h_ij), by branch and bound.
//
// Cells in spherical coordinates about each center are halved until they are ruled out, in one of
// two ways. The terms' largest sizes at the cell's radii may not add up to the best value so far.
// Or the value in its middle is too low: the gradient vanishes at a maximum, so q radians away from
// it a wave has fallen by at most q^2 / 2 of its size. From each new best value the search climbs
// to the top.
#pragma once

#include <cmath>
#include <cstddef>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/wave/detail/shells.hpp>

namespace ttwave::detail {

template <class Real>
class Summit {
  using Point = Vector3<double>;
  using Term = Shells<Real>;

 public:
  /// No place is higher than the result by more than this fraction.
  static constexpr double tolerance = 1e-4;

  explicit Summit(std::vector<Term>& terms) : terms_(terms) {}

  double height() {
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
    noise_ = 256 * larger(static_cast<double>(epsilon<Real>()), epsilon<double>()) * all_peaks;
    centers_ = static_cast<double>(centers.size());

    for (const Term& term : terms_) {
      origin_ = term.center, axes_ = term.axes;
      const double angle = 0.1 / term.l;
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
  struct Cell {
    Point middle, half;  // in r, theta and phi
  };

  /// What is known of a cell without evaluating the wave.
  struct Outlook {
    double size = 0, own_size = 0;  ///< bounds on all terms, and on those about the origin
    double second_size = 0;         ///< on those that may come second in this search
    double drop = 0;                ///< how far below a maximum in the cell its middle can be
    Point blame{0, 0, 0};           ///< the share of each coordinate in that
  };

  static double length(const Point& v) { return std::sqrt(dot(v, v)); }
  /// The length of the part of v that is across the polar axis.
  double off_axis(const Point& v) const {
    return std::hypot(dot(v, axes_.e[0]), dot(v, axes_.e[1]));
  }
  Point direction(const Point& at) const {
    return axes_.transposed().of(spherical_triad(phasor(at[1]), phasor(at[2])).e[0]);
  }
  /// Where terms cancel, nothing below their rounding errors is worth finding.
  double level() const { return larger(best_, noise_); }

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
      if (value <= top * (1 + 4 * epsilon<double>())) return false;
      top = value, cell.middle = to;
      return true;
    };
    for (int halvings = 0, sweeps = 0; halvings < 36 && sweeps < 400; ++sweeps) {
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

  /// Whether the thin shells about two centers can meet in a long circle.
  static bool far_apart(const Term& a, const Term& b) {
    return length(a.center - b.center) > 16 * a.scale;
  }

  /// Each place is searched about the center whose terms are largest there. If those of a far
  /// center come second, that is the `partner`, and the polar axis goes through it: the spheres
  /// about both then meet at one theta.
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
    least_second_ = partner ? tolerance / 4 / centers_ : 0;
    coaxial_ = true;
    for (const Term& term : terms_) {
      coaxial_ = coaxial_ && off_axis(term.axes.e[2]) < 1e-14 &&
                 off_axis(term.center - origin_) < 1e-14 * term.scale;
    }

    const Point all{outer / 2, pi<double>() / 2, pi<double>()};
    std::vector<Cell> open{{all, all}};
    for (int count = 0; !open.empty(); ++count) {
      if (count > 20000000) {
        fail(
            "largest_h gave up after 20000000 cells: the terms of this sum overlap in too much "
            "detail");
      }
      Cell cell = open.back();
      open.pop_back();
      const Outlook outlook = look_at(cell);
      if (ruled_out(cell, outlook)) continue;
      int d = outlook.blame[1] > outlook.blame[0] ? 1 : 0;
      if (outlook.blame[2] > outlook.blame[d]) d = 2;
      cell.half[d] /= 2;
      for (const int side : {-1, 1}) {
        open.push_back(cell);
        open.back().middle[d] += side * cell.half[d];
      }
    }
  }

  bool ruled_out(const Cell& cell, const Outlook& outlook) {
    if (outlook.size <= level() || outlook.own_size * centers_ <= level()) return true;
    if (outlook.own_size + (centers_ - 1) * outlook.second_size <= level()) return true;
    if (outlook.second_size < least_second_ * level()) return true;
    if (outlook.drop >= level()) return false;
    const double value = value_at(cell.middle);
    if (value > level()) climb(cell);
    return value + outlook.drop <= level() * (1 + tolerance);
  }

  Outlook look_at(const Cell& cell) const {
    const double r = cell.middle[0], upper = r + cell.half[0];
    const double sine =
        std::cos(larger(magnitude(cell.middle[1] - pi<double>() / 2) - cell.half[1], 0.0));
    const Point arc{cell.half[0], upper * cell.half[1], upper * sine * cell.half[2]};
    Outlook outlook;
    double most_phase = 0, faint = 0;
    for (const Term& term : terms_) {
      // How far each coordinate of the cell moves a point in the term's own radius and angles.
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
      if (coaxial_) around[2] = smaller(around[2], magnitude(term.m) * cell.half[2]);

      const auto most = term.between(own_r - reach, own_r + reach);
      Point shares = most.wavenumber * outwards + around;
      double phase = std::hypot(most.wavenumber * reach, length(around));
      // Near its center a regular wave is smooth, whatever the angles do.
      if (term.regular && most.in_ball * length(arc) < phase) {
        shares = most.in_ball * arc;
        phase = length(shares);
      }
      const double drop = most.size * smaller(phase * phase / 2, 2.0);
      outlook.size += most.size;
      if (distance == 0) outlook.own_size += most.size;
      if (second_[static_cast<std::size_t>(&term - terms_.data())])
        outlook.second_size += most.size;
      outlook.drop += drop;
      outlook.blame += drop / length(shares) * shares;
      if (most.size > tolerance / 64 * level())
        most_phase = larger(most_phase, phase);
      else
        faint += drop;
    }
    // Where terms cancel, their sum still changes no faster than the fastest of them.
    outlook.drop = smaller(outlook.drop, level() * most_phase * most_phase / 2 + faint);
    return outlook;
  }

  void refuse_singular(double result) const {
    for (const Term& term : terms_) {
      const bool at_best = best_ > 0 && length(best_at_ - term.center) < 2 * term.inner();
      if (term.regular || term.size_at_inner() <= (at_best ? 1e-9 : 0.5) * result) continue;
      fail_with(
          "h has no largest value: a one-way wave is singular at its center, and the pulse with l "
          "= %d is not clear of it at this time; move the pulse out, or take a regular wave",
          term.l);
    }
  }

  std::vector<Term>& terms_;
  double best_ = 0, noise_ = 0, centers_ = 1;
  Point best_at_{0, 0, 0};
  Point origin_{0, 0, 0};  // of the coordinates in use
  Triad<double> axes_{};
  std::vector<char> second_;  // for each term, whether it may come second
  double least_second_ = 0;   // below this share, a place is left to the search without a partner
  bool coaxial_ = false;  // whether all terms have their center on the polar axis, and that axis
};

}  // namespace ttwave::detail
