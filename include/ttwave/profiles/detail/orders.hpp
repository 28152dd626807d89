// Whether each order of a profile is the derivative of the one below.
#pragma once

#include <string>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/noise.hpp>
#include <ttwave/profiles/detail/panel.hpp>
#include <ttwave/profiles/detail/survey.hpp>

namespace ttwave::detail {

/// The lowest order that is not the derivative of the one below, at the first x where it fails.
template <class Real>
struct Mismatch {
  enum Kind { none, not_finite, jump_below, wrong_slope };
  Kind kind = none;
  int order = 0;
  Real x = 0;
  Real size = 0;  ///< of the jump, or of the error of the slope, in the user's units

  std::string text() const {
    const char* const faults[] = {"", "is not finite", "holds a delta: the order below jumps by ",
                                  "is not the slope of the order below: their mismatch is "};
    return "order " + to_text(order) + " of the profile fails at x = " + to_text(x, 7) +
           ", where it " + faults[kind] + (kind == not_finite ? "" : to_text(size, 3));
  }
};

/// Throws if the orders contradict each other, or if an order below `in_sum` jumps. `what` names
/// the quantity that needs the order `in_sum` to be free of deltas.
template <class Real>
void require_agreement(const Mismatch<Real>& mismatch, int in_sum, const char* what) {
  if (mismatch.kind == mismatch.wrong_slope) {
    fail(mismatch.text() + "; each order must be the derivative of the one below");
  }
  if (mismatch.kind != mismatch.jump_below || mismatch.order > in_sum) return;
  fail(mismatch.text() + ". The profile is too rough for " + what + ", for which no order below " +
       to_text(in_sum) + " may jump; for a table of values there is make_sampled_profile");
}

/// Compares the change of F^(k) across panels with the integral of F^(k+1), by a Gauss rule.
template <int nodes, class Real>
class OrderCheck {
 public:
  struct Criteria {
    Real tolerance;   ///< a fraction of each order's peak
    int most_splits;  ///< the limit on the total number of halvings of panels
    /// If this is not 0, only a certain fault is reported. The check then ignores values that are
    /// not finite, measured noise, errors that are small compared with a peak farther away, and a
    /// jump of this order or a higher one at the edge of a compact pulse.
    int lenient_from = 0;
  };

  Mismatch<Real> mismatch;
  bool gave_up = false;  ///< whether `most_splits` was used up, near `mismatch.x`

  OrderCheck(const Survey<Real>& survey, const Criteria& criteria)
      : survey_(survey), criteria_(criteria), top_(survey.top) {}

  /// Checks a range in this many panels. The ends of a support are left out.
  void check(const Interval<Real>& range, int panels) {
    whole_ = intersection(range, seen_from<Real>(0, profile().extent));
    const Real width = whole_.upper - whole_.lower;
    for (int i = 0; i < panels && width > 0; ++i) {
      const Real upper = whole_.lower + width * Real(i + 1) / Real(panels);
      examine(
          {whole_.lower + width * Real(i) / Real(panels), i + 1 < panels ? upper : whole_.upper});
    }
  }

 private:
  using Kind = typename Mismatch<Real>::Kind;

  /// Panels overlap by one part in this many, or a jump could hide in the rounding of their ends.
  static constexpr int overlap_one_in = 256;  // margin: far above the rounding of x
  /// A panel is not halved below this many rounding errors of x, or its overlap would round to 0.
  static constexpr int narrowest_roundings = 16 * overlap_one_in;  // derived: from the overlap
  /// The rule's error is taken as this many times the miss of its polynomial.
  static constexpr int rule_margin = 4;  // margin: the miss is seen at two points only

  const ModelReference<Real>& profile() const { return survey_.profile(); }
  static Real middle_of(const Interval<Real>& range) { return range.lower / 2 + range.upper / 2; }

  bool is_divisible(const Interval<Real>& range) const {
    const Real width = range.upper - range.lower, eps = epsilon<Real>();
    return width > 2 * narrowest_roundings * eps * magnitude(middle_of(range)) &&
           width > eps * (whole_.upper - whole_.lower);
  }

  /// A panel with its overlap, which is where it is sampled.
  Interval<Real> widened(const Interval<Real>& range) const {
    const Real overlap = (range.upper - range.lower) / (2 * overlap_one_in);
    return intersection<Real>({range.lower - overlap, range.upper + overlap}, whole_);
  }

  void sample(const Interval<Real>& range) {
    half_ = (range.upper - range.lower) / 2 / profile().unit;
    panel_.sample(gauss_rule<nodes, Real>(), profile().at(middle_of(range)), half_, {-half_, half_},
                  0, top_);
    position_ = magnitude(middle_of(range)) / profile().unit;
  }

  /// The drift that rounding explains. It allows for an order that has underflowed to 0.
  Real rounding(int k) const {
    return panel_.noise_margin *
           (rounding_of(panel_.size, k, panel_.finite, position_) + half_ * smallest<Real>());
  }
  Real allowed(int k) const {
    return criteria_.tolerance * larger(survey_.peak[k], panel_.size[k]) + rounding(k);
  }
  Real rule_error(int k) const { return 2 * half_ * panel_.miss[k + 1]; }

  /// Checks one panel, and halves it where necessary. After a failure, only the orders below the
  /// failed one are checked.
  void examine(const Interval<Real>& range) {
    if (top_ < 1 || gave_up || range.lower >= range.upper) return;
    sample(widened(range));
    const Real middle = middle_of(range);
    const bool must_be_finite = criteria_.lenient_from == 0;
    if (must_be_finite && panel_.finite < top_ && !is_divisible(range)) {
      record_mismatch(Kind::not_finite, panel_.finite + 1, middle, 0);
    }
    bool unresolved = must_be_finite && panel_.finite < top_;
    for (int k = 0; k < smaller(top_, panel_.finite); ++k) {
      if (magnitude(panel_.drift[k]) > allowed(k) + rule_margin * rule_error(k)) {
        return locate_fault(k, range);
      }
      unresolved = unresolved || rule_error(k) > allowed(k);
    }
    if (!unresolved || !is_divisible(range)) return;
    if (--criteria_.most_splits < 0) {
      gave_up = true;
      if (mismatch.kind == Kind::none) mismatch.x = middle;
      return;
    }
    examine({range.lower, middle});
    examine({middle, range.upper});
  }

  /// Finds the cause of a drift of F^(k), by bisecting into the half that has more of it. A drift
  /// that remains in the narrowest panel is a jump.
  void locate_fault(int k, const Interval<Real>& range) {
    const Real drift = magnitude(panel_.drift[k]), slope_error = drift / (2 * half_);
    const bool may_be_noise = panel_.noise_margin * panel_.miss[k] > drift;
    Interval<Real> place = widened(range);
    while (is_divisible(place)) {
      const Interval<Real> halves[] = {widened({place.lower, middle_of(place)}),
                                       widened({middle_of(place), place.upper})};
      Real drifts[2];
      for (int i = 0; i < 2; ++i) {
        sample(halves[i]);
        drifts[i] = panel_.finite > k ? magnitude(panel_.drift[k]) : Real(0);
      }
      place = halves[drifts[1] > drifts[0] ? 1 : 0];
    }
    sample(place);
    const Real jump = panel_.finite > k ? magnitude(panel_.drift[k]) : Real(0);
    const Real smooth_drift = smaller<Real>(2 * rule_margin * half_ * slope_error, drift / 2);
    const bool jumps = jump > rounding(k) + smooth_drift && panel_.miss[k] > jump / rule_margin;
    if (criteria_.lenient_from > 0) {
      if (jumps && k >= criteria_.lenient_from && is_edge()) return examine_beside(place, range);
      const Real x = middle_of(place);
      if (may_be_noise && is_noise(k, drift, x)) return;
      if (survey_.look_around(x, [&] { return drift <= criteria_.tolerance * survey_.peak[k]; }))
        return;
    }
    if (jumps) {
      record_mismatch(Kind::jump_below, k + 1, middle_of(place), jump);
    } else {
      record_mismatch(Kind::wrong_slope, k + 1, middle_of(range), slope_error / profile().unit);
    }
    examine(range);
  }

  /// Examines a range on both sides of an edge, which the samples then do not cross.
  void examine_beside(const Interval<Real>& edge, const Interval<Real>& range) {
    if (--criteria_.most_splits < 0) return;
    const Interval<Real> whole = whole_;
    const Real gap = edge.upper - edge.lower;
    const Interval<Real> sides[] = {{whole.lower, edge.lower - gap},
                                    {edge.upper + gap, whole.upper}};
    for (const Interval<Real>& side : sides) {
      whole_ = side;
      examine(intersection(range, side));
    }
    whole_ = whole;
  }

  /// Whether the profile is 0 at one end of the panel.
  bool is_edge() const {
    bool zero_below = true, zero_above = true;
    for (int k = 0; k <= panel_.finite; ++k) {
      zero_below = zero_below && panel_.lower[k] == 0;
      zero_above = zero_above && panel_.upper[k] == 0;
    }
    return zero_below || zero_above;
  }

  bool is_noise(int k, const Real& drift, const Real& x) const {
    const Probe<highest_derivative + 1, Real> probe(profile().at(x), Real(0), top_, 1);
    return !probe.finite || panel_.noise_margin * probe.noise[k] > drift;
  }

  void record_mismatch(Kind kind, int order, const Real& x, const Real& size) {
    top_ = order - 1;
    mismatch = {kind, order, x,
                times_power<Real>(magnitude(profile().height) * size, profile().unit, 1 - order)};
  }

  Survey<Real> survey_;  // a copy, whose peaks may grow
  Criteria criteria_;
  int top_;
  Interval<Real> whole_{};
  Real half_ = 0, position_ = 0;  // of the panel, in units
  Panel<nodes, highest_derivative + 1, Real> panel_;
};

}  // namespace ttwave::detail
