// Free data as the solver sees them: their values, and the radii at which they are not negligible.
#pragma once

#include <cmath>
#include <cstddef>
#include <functional>
#include <string>
#include <type_traits>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/conformal.hpp>
#include <ttwave/fields/detail/metric.hpp>
#include <ttwave/initial_data/detail/limits.hpp>
#include <ttwave/profiles/detail/studied.hpp>
#include <ttwave/snapshot/snapshot.hpp>
#include <ttwave/wave/detail/pulse_radii.hpp>
#include <ttwave/wave/detail/walk.hpp>
#include <ttwave/wave/placed.hpp>

namespace ttwave::detail::elliptic {

using Tensor = SymmetricTensor<double>;
using Vector = Vector3<double>;

struct Sample {
  Tensor h, M;  ///< g_ij - delta_ij and M_ij
  // The remaining members are known for a wave. For other data the solver computes them.
  double R = 0;
  Tensor d_g[3] = {};
  Vector w{0, 0, 0};  ///< as in a `Node`
};

/// Radii between which there is a multipole of degree l, whose own center is `offset` away.
struct Band {
  double lower, upper, scale, offset;
  int l;
};

/// Samples the free data of a wave or of a user's callable. Points are relative to `center`.
class SeedSampler {
 public:
  Vector center{0, 0, 0};
  double time = 0;
  bool off_z_axis = false;        ///< whether the waves' centers differ in x or y
  bool along_z_axis = false;      ///< whether they differ, and in z alone
  bool rough_off_center = false;  ///< whether a wave has kinks that cut through the shells
  std::vector<Band> bands;
  std::vector<double> kinks;                 ///< radii at which the data are known to be rough
  std::function<Sample(const Vector&)> own;  ///< a user's callable; empty for a wave

  SeedSampler(double radius, double scale, const Vector& middle) : center(middle) {
    for (const double c : center) require_finite("a component of the center", c);
    bands.push_back(
        {0, require_positive("radius", radius), require_positive("scale", scale), radius, 2});
  }

  template <class W>
  SeedSampler(const W& wave, double t) : time(require_finite("t", t)) {
    static_assert(std::is_same_v<typename W::value_type, double>,
                  "solve_constraints takes a wave in double.");
    Vector lowest{0, 0, 0}, highest = lowest;
    bool first = true;
    for_each_term(wave, [&](const auto& /*term*/, const Placement<double>& place) {
      for (int i = 0; i < 3; ++i) {
        lowest[i] = first ? place.center[i] : smaller(lowest[i], place.center[i]);
        highest[i] = first ? place.center[i] : larger(highest[i], place.center[i]);
      }
      first = false;
    });
    center = 0.5 * (lowest + highest);
    const Vector spread = highest - lowest;
    off_z_axis = spread[0] + spread[1] > tightest_tolerance * spread[2];
    along_z_axis = !off_z_axis && spread[2] > 0;
    for_each_term(wave, [this](const auto& term, const Placement<double>& place) {
      this->add_term(term, place);
    });
    if (bands.empty()) {
      bands.push_back({0, 1, 1, 0, 2});
      return;
    }
    for (const Band& band : bands) reach_ = larger(reach_, band.upper + tail_scales * band.scale);
    wave_ = snapshot<2>(shifted(wave, -center), t, reach_);
  }

  /// The free data at x. Where a wave's delta + h is not positive definite, the result holds that
  /// h, so that the caller can detect it.
  Sample at(const Vector& x) const {
    if (own) return own(center + x);
    if (!reaches(x)) return {};
    const Jet<double, 2> jet = wave_.jet(x);
    if (!Metric<double>(jet.h()).positive()) return {jet.h(), {}};
    const FreeData<double> free = free_data(jet);
    return {conformal_minus_flat(jet).gamma_tilde,
            -0.5 * free.u_tilde,
            free.ricci_scalar,
            {free.d_gamma_tilde[0], free.d_gamma_tilde[1], free.d_gamma_tilde[2]},
            rough_off_center ? free.Gamma_tilde : Vector{0, 0, 0}};
  }

  /// The h that the user gave.
  Tensor given_h(const Vector& x) const {
    return own ? own(center + x).h : reaches(x) ? wave_.jet<0>(x).h() : Tensor{};
  }

  double smallest_scale() const {
    double scale = largest<double>();
    for (const Band& band : bands) scale = smaller(scale, band.scale);
    return scale;
  }
  int highest_l() const {
    int l = 0;
    for (const Band& band : bands) l = larger(l, band.l);
    return l;
  }
  double outermost() const {
    double r = 0;
    for (const Band& band : bands) r = larger(r, band.upper);
    return r;
  }

 private:
  /// A profile that ends on a polynomial leaves a tail, which falls as 1 / r^3 or faster. It is
  /// kept for this many scales beyond the pulse.
  static constexpr double tail_scales = 2000;  // derived: it has fallen by 1e10 there
  /// If a profile has more knots than this, they get no shell edges, and refinement must resolve
  /// them.
  static constexpr std::size_t most_knots = 400;  // budget: each knot costs a shell

  bool reaches(const Vector& x) const { return dot(x, x) < reach_ * reach_; }

  /// `extent` is where the profile is not negligible.
  [[noreturn]] static void refuse_one_way(Propagation propagation, const Interval<double>& extent) {
    std::string remedy = "the same profile, which has the same outgoing pulse";
    if (propagation == Propagation::ingoing) {
      remedy = "the profile -F(-x), which has the same ingoing pulse";
      // The center is shown with this many digits.
      // margin: the ends of the extent are rounded.
      constexpr int digits = 10;
      const double middle = extent.lower / 2 + extent.upper / 2;
      if (middle != 0 && -largest<double>() < extent.lower && extent.upper < largest<double>()) {
        remedy += ": center = " + to_text(-middle, digits) + " in place of " +
                  to_text(middle, digits) + ", and for a Gaussian or a bump the opposite amplitude";
      }
    }
    fail(
        "solve_constraints needs a regular wave: an outgoing or ingoing one is singular at its "
        "center. Use propagation = regular with " +
        remedy);
  }

  template <class Term>
  void add_term(const Term& term, const Placement<double>& place) {
    const auto& radial = multipole_of(term).radial;
    if (term.propagation() != Propagation::regular) {
      refuse_one_way(term.propagation(), radial.model().extent);
    }
    const double origin = radial.origin(time - place.delay);
    // A fainter tail needs no shells of its own: the refinement follows it.
    const PulseRadii<double> pulse(radial, time - place.delay, 2, tightest_tolerance,
                                   "solve_constraints");
    if (pulse.endless) {
      fail(
          "solve_constraints needs a pulse that ends: an endless wave has infinite mass. Give a "
          "sinusoid a width, or a callable an envelope");
    }
    const Vector away = place.center - center;
    const double d = std::sqrt(dot(away, away)), outer = pulse.ranges.back().upper;
    for (const Interval<double>& r : pulse.ranges) {
      const double lower = larger(0.0, larger(r.lower - d, d - r.upper));
      bands.push_back({lower, r.upper + d, pulse.scale, d, term.l()});
    }

    const StudiedProfile<double> profile(pulse.study);
    std::vector<double> rough;
    for (double x = origin - outer;
         (x = profile.next_knot(x)) < origin + outer && rough.size() <= most_knots;) {
      rough.push_back(x);
    }
    if (rough.size() > most_knots) rough.clear();
    rough.insert(rough.end(), {radial.model().extent.lower, radial.model().extent.upper});
    for (const double x : rough) {
      if (x <= origin - outer || origin + outer <= x) continue;
      if (d > 0) {
        rough_off_center = true;
      } else {
        kinks.push_back(std::abs(x - origin));
      }
    }
  }

  Snapshot<double, 2> wave_;
  double reach_ = 0;
};

}  // namespace ttwave::detail::elliptic
