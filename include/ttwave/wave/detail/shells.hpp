// One multipole at one time, with a table of how large it gets and how fast it changes on each
// sphere about its center.
#pragma once

#include <cmath>
#include <cstddef>
#include <vector>

#include <ttwave/angular/functions.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/finite.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/radial/functions.hpp>
#include <ttwave/wave/detail/pulse_radii.hpp>
#include <ttwave/wave/detail/walk.hpp>
#include <ttwave/wave/dynamic.hpp>
#include <ttwave/wave/wave.hpp>

namespace ttwave::detail {

/// The wave's type is hidden, and sizes are doubles in a common `unit` of h. Odd parity is written
/// as even, with A = 0, B = K and C = L. It lives no longer than its wave.
template <class Real>
class Shells {
  using Radial = EvenRadial<double>;

 public:
  int l, m;
  bool regular;
  double scale;
  Vector3<double> center;
  Triad<double> axes;  ///< its own x, y and z

  bool vanishes = false;          ///< to rounding; there is no table then
  double peak = 0;                ///< the largest size in the table
  double peak_at[3] = {0, 0, 0};  ///< its r, theta and phi

  template <class Term>
  Shells(const Term& term, const Placement<Real>& place, const Real& t, const Real& unit)
      : l(term.l()),
        m(term.m()),
        regular(term.propagation() == Propagation::regular),
        scale(static_cast<double>(model_of(term.profile()).scale)),
        odd_(term.parity() == Parity::odd),
        harmonics_(l, m),
        term_(&term),
        radial_of_(radial_of<Term>),
        t_(t - place.delay),
        unit_(unit) {
    for (int i = 0; i < 3; ++i) {
      center[i] = static_cast<double>(place.center[i]);
      for (int j = 0; j < 3; ++j)
        axes.e[j][i] = static_cast<double>(rows_of(place.rotation).e[i][j]);
    }
    choose_directions();
    constexpr double negligible = 1e-16;  // margin: a rounding of the pulse
    const PulseRadii<Real> pulse(multipole_of(term).radial, t_, 0, negligible, "largest_h");
    scale = pulse.scale;
    tabulate(pulse.ranges);
  }

  /// The table's range. A one-way wave is left out inside it.
  double inner() const { return regular ? 0 : scale / 4; }
  double outer() const { return table_.back().r; }
  double size_at_inner() const { return table_.front().size; }

  /// Cartesian h at r from the center, in the direction of v.
  SymmetricTensor<double> h(double r, const Vector3<double>& v) {
    if (r < inner()) return {};
    if (r != last_.r) last_ = {r, finite_radial(r)};
    const Vector3<double> own = axes.of(v);
    const double theta = std::atan2(std::hypot(own[0], own[1]), own[2]),
                 phi = std::atan2(own[1], own[0]);
    const auto spherical = combine(last_.f, angular(theta, phi));
    SymmetricTensor<double> components;
    for (int c = 0; c < 6; ++c) components[c] = spherical[c];
    Triad<double> frame = spherical_triad(phasor(theta), phasor(phi));
    for (Vector3<double>& e : frame.e) e = axes.transposed().of(e);
    return frame.transposed().of(components);
  }

  struct Bounds {
    double size;        ///< of sqrt(h_ij h_ij)
    double wavenumber;  ///< along r
    double in_ball;     ///< the wavenumber in any direction, from the center out to here
  };

  Bounds between(double lower, double upper) const {
    const std::size_t first = below(lower), last = smaller(below(upper) + 1, table_.size() - 1);
    Bounds most{0, 0, 1.5 * table_[last].in_ball};
    for (std::size_t i = first; i <= last; ++i) {
      most.size = larger(most.size, table_[i].size);
      most.wavenumber = larger(most.wavenumber, table_[i].wavenumber);
    }
    if (upper > outer())
      most.size = larger(lower > outer() ? 0 : most.size, tail_ / larger(lower, outer()));
    most.size *= upper < inner() ? 0 : 1.03;  // for what lies between the samples
    return most;
  }

 private:
  struct Shell {
    double r;
    Radial f;
    double size = 0, wavenumber = 0, in_ball = 0;
  };
  /// There h_ij h_ij = a A^2 + b B^2 + c C^2.
  struct Direction {
    double theta, phi, a, b, c;

    double square(const Radial& f) const { return a * f.A * f.A + b * f.B * f.B + c * f.C * f.C; }
  };

  template <class Term>
  static EvenRadial<Real> radial_of(const void* term, const Real& t, const Real& r) {
    const Term& wave = *static_cast<const Term*>(term);
    return with_labels_of(wave, [&](auto labels) -> EvenRadial<Real> {
      using Labels = decltype(labels);
      const auto f =
          radial_functions<Labels::l, Labels::parity, 0>(multipole_of(wave).radial, t, r);
      if constexpr (Labels::parity == Parity::even)
        return f;
      else
        return {0, f.K, f.L};
    });
  }

  Radial radial(const Real& t, double r) const {
    const EvenRadial<Real> f = radial_of_(term_, t, static_cast<Real>(r));
    return {static_cast<double>(f.A / unit_), static_cast<double>(f.B / unit_),
            static_cast<double>(f.C / unit_)};
  }

  Radial finite_radial(double r) const {
    const Radial f = radial(t_, r);
    if (!is_finite(f.A) || !is_finite(f.B) || !is_finite(f.C)) {
      fail_with("h has no largest value: its part with l = %d is not finite at r = %g", l, r);
    }
    return f;
  }

  /// Whether the peak is what rounding leaves where a pulse and its mirror image cancel.
  bool peak_is_rounding() const {
    const double later = size_of(radial(t_ + static_cast<Real>(0.3 * scale), peak_at[0]));
    return is_finite(later) && peak < 16 * l * static_cast<double>(epsilon<Real>()) * later;
  }

  EvenAngular<double> angular(double theta, double phi) const {
    const EvenAngular<double> Y = harmonics_(theta, phi);
    if (!odd_) return Y;
    const OddAngular<double> S = of_parity<Parity::odd>(Y);
    return {0, S.S_theta, S.S_phi, S.S_thetatheta, S.S_thetaphi};
  }

  /// h_ij h_ij is the same in both hemispheres, and is largest where cos(m phi) is 1 or 0.
  void choose_directions() {
    const int steps = 8 * (l + 2);
    for (int i = 0; i <= steps; ++i) {
      for (int turn = 0; turn < (m == 0 ? 1 : 2); ++turn) {
        const double theta = pi<double>() / 2 * i / steps,
                     phi = turn == 0 ? 0 : pi<double>() / 2 / m;
        const EvenAngular<double> Y = angular(theta, phi);
        directions_.push_back(
            {theta, phi, 1.5 * Y.Y * Y.Y, 2 * (Y.Y_theta * Y.Y_theta + Y.Y_phi * Y.Y_phi),
             2 * (Y.Y_thetatheta * Y.Y_thetatheta + Y.Y_thetaphi * Y.Y_thetaphi)});
      }
    }
  }

  const Direction& strongest(const Radial& f) const {
    const Direction* best = &directions_[0];
    for (const Direction& direction : directions_) {
      if (direction.square(f) > best->square(f)) best = &direction;
    }
    return *best;
  }
  double size_of(const Radial& f) const { return std::sqrt(strongest(f).square(f)); }

  Shell shell(double r) {
    if (++count_ > 2000000) {
      fail_with(
          "largest_h cannot resolve the wave, having taken 2000000 radii at r = %g: the pulse is "
          "too long for its scale, or its values are noise",
          r);
    }
    const Radial f = finite_radial(r);
    const Shell result{r, f, size_of(f)};
    if (result.size > peak) {
      peak = result.size;
      peak_at[0] = r, peak_at[1] = strongest(f).theta, peak_at[2] = strongest(f).phi;
    }
    return result;
  }

  void tabulate(const std::vector<Interval<double>>& ranges) {
    // Half a radian of the highest derivative of a Gaussian that counts, at the origin.
    const double step = scale / (2 * std::sqrt(4 * l + 6));
    std::vector<Shell> coarse;
    for (const Interval<double>& range : ranges) {
      const double from = larger(range.lower, inner()),
                   steps = std::ceil((range.upper - from) / step);
      for (int i = 0; i <= steps; ++i)
        coarse.push_back(shell(from + (range.upper - from) * i / steps));
    }
    vanishes = regular && peak_is_rounding();
    if (vanishes) return;
    const double coarse_peak = peak;
    table_.push_back(coarse[0]);
    for (std::size_t i = 1; i < coarse.size(); ++i)
      refine(coarse[i - 1], coarse[i], 1e-6 * coarse_peak);

    for (std::size_t i = 0; i + 1 < table_.size(); ++i) {
      const double wavenumber = 0.35 / (table_[i + 1].r - table_[i].r);
      table_[i].wavenumber = larger(table_[i].wavenumber, wavenumber);
      table_[i + 1].wavenumber = wavenumber;
      table_[i + 1].in_ball = larger(table_[i].in_ball, wavenumber);
      if (table_[i].r > outer() - 3 * scale) tail_ = larger(tail_, table_[i].size * table_[i].r);
    }
    if (peak_at[0] < 1e-5 * scale && peak > 100 * coarse_peak) {
      fail(
          "h has no largest value: an edge of the pulse is at the wave's center, and the profile "
          "is too rough for that");
    }
    if (tail_ > peak * outer() / 4) {
      fail_with(
          "largest_h cannot bound a wave that has not fallen off by r = %g; with_support(lower, "
          "upper) can give the profile its ends",
          outer());
    }
  }

  /// Adds the shells above a, up to b, so close that the radial functions are nearly straight
  /// between them: a quarter of a radian apart, or less.
  void refine(const Shell& a, const Shell& b, double floor) {
    const Shell middle = shell((a.r + b.r) / 2);
    const Radial bend{middle.f.A - (a.f.A + b.f.A) / 2, middle.f.B - (a.f.B + b.f.B) / 2,
                      middle.f.C - (a.f.C + b.f.C) / 2};
    const double size = larger(middle.size, larger(a.size, b.size));
    const double rounding = larger(static_cast<double>(epsilon<Real>()), epsilon<double>()) * b.r;
    if (size > floor && size_of(bend) > size / 32 &&
        b.r - a.r > larger(1e-6 * scale, 16 * rounding)) {
      refine(a, middle, floor);
      refine(middle, b, floor);
    } else {
      table_.push_back(middle);
      table_.push_back(b);
    }
  }

  /// The last shell at or inside r, or the first of all.
  std::size_t below(double r) const {
    std::size_t first = 0;
    for (std::size_t end = table_.size(); end - first > 1;) {
      const std::size_t middle = (first + end) / 2;
      (table_[middle].r <= r ? first : end) = middle;
    }
    return first;
  }

  bool odd_;
  RealHarmonics<double> harmonics_;
  const void* term_;
  EvenRadial<Real> (*radial_of_)(const void*, const Real&, const Real&);
  Real t_, unit_;
  std::vector<Direction> directions_;
  std::vector<Shell> table_;
  int count_ = 0;
  double tail_ = 0;  // beyond the table, the size is at most this over r
  Shell last_{-1, {}};
};

}  // namespace ttwave::detail
