// One multipole at one time, with a table of how large it gets and how fast it changes on each
// sphere about its center.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <memory>
#include <unordered_map>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/finite.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/largest/detail/angular_pattern.hpp>
#include <ttwave/profiles/detail/studied.hpp>
#include <ttwave/radial/functions.hpp>
#include <ttwave/wave/detail/pulse_radii.hpp>
#include <ttwave/wave/detail/walk.hpp>
#include <ttwave/wave/dynamic.hpp>

namespace ttwave::detail {

/// The true maximum exceeds the result of `largest_h` by at most this fraction.
inline constexpr double maximum_tolerance = 1e-4;  // budget: the accuracy that the manual states
/// The detail of a wave is ignored where it is below this fraction of the peak.
inline constexpr double faint_share =
    maximum_tolerance / 100;  // margin: dozens of terms may add up
/// A wave has fallen off where it has at most this fraction of its peak.
inline constexpr double fallen_off = 0.5;  // margin: the condition that the manual states
/// The most calls of a profile, and the most cells, that one search may take.
inline constexpr int search_budget = 20000000;  // budget: some seconds in an optimised build

/// The table of one multipole, with one entry for each of many spheres, here called shells. The
/// class does not depend on the wave's type, and holds sizes as doubles, in a `unit` of h that all
/// terms share. Odd parity is written as even, with A = 0, B = K and C = L. The object must not
/// outlive its wave.
template <class Real>
class RadialEnvelope {
  using Radial = EvenRadial<double>;

 public:
  int l, m;
  bool regular;
  double scale = 0;
  Vector3<double> center;
  Triad<double> axes;  ///< its own x, y and z

  bool vanishes = false;          ///< whether h is 0 to rounding; there is no table then
  double peak = 0;                ///< the largest size in the table
  double peak_at[3] = {0, 0, 0};  ///< its r, theta and phi

  template <class Term>
  RadialEnvelope(const Term& term, const Placement<Real>& place, const Real& t, const Real& unit)
      : l(term.l()),
        m(term.m()),
        regular(term.propagation() == Propagation::regular),
        pattern_(l, m, term.parity()),
        t_(t - place.delay),
        unit_(unit) {
    for (int i = 0; i < 3; ++i) {
      center[i] = static_cast<double>(place.center[i]);
      for (int j = 0; j < 3; ++j)
        axes.e[j][i] = static_cast<double>(rows_of(place.rotation).e[i][j]);
    }
    const auto& kernel = multipole_of(term).radial;
    const PulseRadii<Real> pulse(kernel, t_, 0, epsilon<double>() / 2, "largest_h");
    scale = pulse.scale;
    const auto studied = std::make_shared<StudiedProfile<Real>>(pulse.study, search_budget);
    const int order = kernel.orders(0).of_h;
    precision_ = static_cast<double>(epsilon<Real>());
    // A callable gets r - t itself, with the rounding error of t.
    if (!pulse.study.profile().is_built_in)
      precision_ *= 1 + magnitude(static_cast<double>(t_)) / scale;
    if (const Real noise = studied->noise(order); noise > 0)
      precision_ = larger(precision_, static_cast<double>(Real(noise / pulse.study.peak[order])));
    radial_ = [&term, &kernel, studied](const Real& time, const Real& r) {
      return with_labels_of(term, [&](auto labels) -> EvenRadial<Real> {
        using Labels = decltype(labels);
        const auto f = radial_functions<Labels::parity, 0>(labels.degree, kernel,
                                                           kernel.at(time, studied.get()), r);
        if constexpr (Labels::parity == Parity::even)
          return f;
        else
          return {0, f.K, f.L};
      });
    };
    tabulate(pulse.ranges);
  }

  /// The step in phase from one shell to the next.
  /// derived: midway between two shells, a sinusoid then leaves a straight line by `most_bending`.
  static double radians_between_shells() { return std::sqrt(8 * most_bending); }

  /// The smallest radius of the table. Inside it a one-way wave is left out, and a regular wave is
  /// taken to be constant. The reason is that an edge of the pulse may be at the center, where the
  /// values would show only the rounding of the edge's position. So we take the radius at which
  /// that rounding leaves a third of the digits, but never one so large that a smooth wave would
  /// have changed.
  double inner() const {
    if (!regular) return excluded_scales * scale;
    const double length = scale + magnitude(static_cast<double>(t_));
    return smaller(power(std::cbrt(rounding_in_double<Real>()), 2) * length,
                   std::sqrt(faint_share) * scale);
  }
  double outer() const { return table_.back().r; }
  double size_at_inner() const { return table_.front().size; }

  /// Cartesian h at r from the center, in the direction of v.
  SymmetricTensor<double> h(double r, const Vector3<double>& v) {
    if (r < inner() && !regular) return {};
    if (r == 0) {
      if (const Radial f = radial(0); all_finite(f)) return pattern_.h(f, axes, v);
    }
    if (recent_.size() == most_cached_values) recent_.clear();
    const auto [known, is_new] = recent_.try_emplace(larger(r, inner()));
    if (is_new) known->second = finite_radial(known->first);
    return pattern_.h(known->second, axes, v);
  }

  /// Upper bounds on the wave over a range of radii.
  struct Bounds {
    double size;        ///< of sqrt(h_ij h_ij)
    double varying;     ///< the fraction of that which depends on the direction
    double wavenumber;  ///< along r
    double in_ball;     ///< the wavenumber in any direction, from the center out to here
  };

  Bounds between(double lower, double upper) const {
    const std::size_t first = below(lower), last = smaller(below(upper) + 1, table_.size() - 1);
    Bounds most{0, 0, 0, phase_margin * table_[last].in_ball};
    for (std::size_t i = first; i <= last; ++i) {
      most.size = larger(most.size, table_[i].size);
      most.varying = larger(most.varying, table_[i].varying_size);
      if (i > first || i == last) most.wavenumber = larger(most.wavenumber, table_[i].wavenumber);
    }
    most.varying = most.varying < most.size ? most.varying / most.size : 1;
    if (upper > outer())
      most.size = larger(lower > outer() ? 0 : most.size, tail_ / larger(lower, outer()));
    most.size *= upper < inner() && !regular ? 0 : 1 + most_bending;
    return most;
  }

 private:
  /// A one-way wave is singular at its center, so a ball of this many scales is left out.
  static constexpr double excluded_scales = 0.25;  // margin: the ball that the manual states
  /// Shells are close enough if the radial functions between them leave a straight line by at most
  /// this fraction of their size. It also bounds how far the size between two shells can exceed the
  /// size on them.
  static constexpr double most_bending = 1.0 / 32;  // margin: a quarter of a radian between shells
  /// A wave within that limit advances by sqrt(2 most_bending) radians from one shell to the next.
  /// The bounds assume this many times as much, since a pulse is not a sinusoid. In a ball they
  /// apply the factor twice, because there the wave also changes across the radial direction.
  static constexpr double phase_margin = 1.5;  // margin: above sqrt(2), for twice the curvature
  static constexpr std::size_t most_shells = 2000000;  // budget: about 130 MB

  struct Shell {
    double r;
    Radial f;
    double size = 0, varying_size = 0;
    double wavenumber = 0, in_ball = 0;  ///< from the shell before it, and from the center
  };

  static bool all_finite(const Radial& f) { return is_finite(f.A + f.B + f.C); }
  double distance(const Radial& f, const Radial& g) const {
    return pattern_.size({f.A - g.A, f.B - g.B, f.C - g.C});
  }

  /// The radial functions at r, when the time is later by `delay`.
  Radial radial(double r, double delay = 0) const {
    const EvenRadial<Real> f = radial_(t_ + static_cast<Real>(delay), static_cast<Real>(r));
    return {static_cast<double>(f.A / unit_), static_cast<double>(f.B / unit_),
            static_cast<double>(f.C / unit_)};
  }

  Radial finite_radial(double r) const {
    const Radial f = radial(r);
    if (all_finite(f)) return f;
    fail_with("h has no largest value: its part with l = %d is not finite at r = %g", l, r);
  }

  /// Whether the peak is only the rounding or noise that is left where a pulse and its mirror image
  /// cancel.
  bool peak_is_rounding() const {
    // The wave is compared with itself a little later, when the two are apart.
    const double later = pattern_.size(radial(peak_at[0], uneven_half * scale));
    return is_finite(later) && peak < l * argument_roundings * precision_ * later;
  }

  Shell shell(double r) {
    if (++count_ > most_shells) {
      fail_with(
          "largest_h cannot resolve the wave, having taken %zu radii at r = %g: the pulse is too "
          "long for its scale, or its values are noise; state its ends by with_support",
          most_shells, r);
    }
    const Radial f = finite_radial(r);
    const Shell result{r, f, pattern_.size(f), pattern_.varying_size(f)};
    if (result.size > peak) {
      const AngularPattern::Direction& direction = pattern_.strongest(f);
      peak = result.size;
      peak_at[0] = r, peak_at[1] = direction.theta, peak_at[2] = direction.phi;
    }
    return result;
  }

  void tabulate(const std::vector<Interval<double>>& ranges) {
    // The first, coarse shells are close enough to resolve the highest derivative of a Gaussian
    // that enters h at the origin.
    const double step = radians_between_shells() * scale / std::sqrt(4 * l + 6);
    std::vector<Shell> coarse;
    for (const Interval<double>& range : ranges) {
      const double from = larger(range.lower, inner()),
                   steps = std::ceil((range.upper - from) / step);
      for (int i = 0; i <= steps; ++i)
        coarse.push_back(shell(from + (range.upper - from) * i / steps));
    }
    vanishes = peak == 0 || (regular && peak_is_rounding());
    if (vanishes) return;

    double pulse = 0;  // the peak without the center, where h may be far larger
    for (std::size_t i = 1; i < coarse.size(); ++i) pulse = larger(pulse, coarse[i].size);
    table_.push_back(coarse[0]);
    for (std::size_t i = 1; i < coarse.size(); ++i)
      refine(coarse[i - 1], coarse[i], faint_share * pulse);
    if (regular) require_bounded_center();
    bound_tail();
  }

  /// Adds shells above a, up to and including b, until the radial functions are nearly straight
  /// between them. It stops halving where the wave is faint. It also stops at an interval shorter
  /// than `faint_share` of the scale, which happens at a jump.
  void refine(const Shell& a, const Shell& b, double least_size) {
    const Shell middle = shell((a.r + b.r) / 2);
    const Radial line{(a.f.A + b.f.A) / 2, (a.f.B + b.f.B) / 2, (a.f.C + b.f.C) / 2};
    const double size = larger(middle.size, larger(a.size, b.size));
    const double shortest = larger(faint_share * smaller(scale, b.r),
                                   argument_roundings * rounding_in_double<Real>() * (b.r + scale));
    if (size > least_size && distance(middle.f, line) > most_bending * size &&
        b.r - a.r > shortest) {
      refine(a, middle, least_size);
      refine(middle, b, least_size);
      return;
    }
    // Shells also crowd where the wave is flat, beside a jump. A wave that changes by the fraction
    // c on both sides of a shell has advanced by at most sqrt(2 c) radians, however close they are.
    const double change = larger(distance(a.f, middle.f), distance(middle.f, b.f));
    const auto wavenumber = [&](double fraction) {
      return phase_margin * std::sqrt(2 * fraction) / (middle.r - a.r);
    };
    const double along_r = wavenumber(change < most_bending * size ? change / size : most_bending);
    const double in_ball = larger(table_.back().in_ball, wavenumber(most_bending));
    for (Shell added : {middle, b}) {
      added.wavenumber = along_r, added.in_ball = in_ball;
      table_.push_back(added);
    }
  }

  /// Fails if h grows as 1 / r or faster towards the center. It does that if an edge of the profile
  /// is at the center, and the profile has too few derivatives there.
  void require_bounded_center() const {
    if (peak_at[0] > inner() || pattern_.size(radial(4 * inner())) > fallen_off * peak) return;
    fail(
        "h has no largest value: an edge or a knot of the pulse is at the wave's center, and the "
        "profile is too rough for that; choose another time, or a smoother profile");
  }

  /// Beyond the table the wave is taken to fall as 1 / r.
  void bound_tail() {
    // Its size is read over this many scales, so that a zero of a sinusoid does not hide it.
    constexpr double last_scales = 3;  // margin: about a period
    for (std::size_t i = below(outer() - last_scales * scale) + 1; i < table_.size(); ++i)
      tail_ = larger(tail_, table_[i].size * table_[i].r);
    if (tail_ > fallen_off * peak * outer()) {
      fail_with(
          "largest_h cannot bound a wave that has not fallen off by r = %g; with_support(lower, "
          "upper) can give the profile its ends",
          outer());
    }
  }

  /// The index of the last shell at or inside r, or 0 if there is none.
  std::size_t below(double r) const {
    const auto is_inside = [r](const Shell& other) { return other.r <= r; };
    const auto above = std::partition_point(table_.begin() + 1, table_.end(), is_inside);
    return static_cast<std::size_t>(above - table_.begin()) - 1;
  }

  AngularPattern pattern_;
  std::function<EvenRadial<Real>(const Real& t, const Real& r)> radial_;
  Real t_, unit_;
  double precision_ = 0;  // of the profile's values, as a fraction of their peak
  std::vector<Shell> table_;
  std::size_t count_ = 0;
  double tail_ = 0;                            // beyond the table, the size is at most this over r
  std::unordered_map<double, Radial> recent_;  // many cells of the search share a radius
};

}  // namespace ttwave::detail
