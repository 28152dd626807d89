// The near-zone integrals of a callable, which may have knots, jumps, cut tails and noise.
//
// A knot is a point at which a derivative of the profile jumps. The interval is first cut into
// panels at the stated knots. Then, round by round, every panel that is not resolved is halved.
// After each round every form has a value and a bound on its error, so the work can stop when one
// form is good enough, or when the budget of calls is spent.
#pragma once

#include <cstddef>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/noise.hpp>
#include <ttwave/profiles/detail/support.hpp>
#include <ttwave/radial/detail/integral.hpp>

namespace ttwave::detail {

/// The error bounds rest on few samples, so a true error may be this many times its bound.
inline constexpr int bound_shortfall = 8;  // margin: over the factor of 2 that a probe allows

/// Replaces `best` by the candidate if that has a smaller error and agrees with it. If it has a
/// smaller error but disagrees, the value of `best` stays, the disagreement becomes its error, and
/// the function returns false.
template <class Real>
TTWAVE_HOST_DEVICE bool take_if_better(Bounded<Real>& best, const Bounded<Real>& candidate) {
  if (candidate.error >= best.error) return true;
  const Real gap = magnitude<Real>(candidate.value - best.value);
  const bool agrees = gap <= bound_shortfall * (candidate.error + best.error);
  best = agrees ? candidate : Bounded<Real>{best.value, gap};
  return agrees;
}

/// If y lies beyond the support, sets tail[k] to a bound on the F^(k) that was cut off, and returns
/// true.
template <class Local, class Real>
TTWAVE_OUTLINE bool tail_at(const Local& profile, const Real& y, int l, int top, const Real& length,
                            Real* tail) {
  const Interval<Real>& support = profile.model->extent;
  const Real x = profile.x + y;
  if (x >= support.lower && x <= support.upper) return false;
  Local at_end = profile;
  at_end.x = x < support.lower ? support.lower : support.upper;
  evaluate(at_end, Real(0), 0, top, tail);
  to_tail(tail, l, top, length);
  return true;
}

/// Beyond the support, the wave of the tail that was cut off is negligible, and need not be
/// accurate. So the wave's size there is taken to be this many times the tail.
/// derived: the error is the tail itself, which then passes any test of reliability by far.
inline constexpr int tails_per_size = least_size_over_error * least_size_over_error;

/// A lower limit for the |x| from which rounding errors are estimated. Beside a knot at x = 0, a
/// formula such as 1 - (x - 1)^2 has far larger rounding errors than x itself.
template <class Local, class Real>
TTWAVE_OUTLINE Real least_position(const Local& profile, const Real& pulse_length) {
  constexpr int lengths_per_width = 4;  // derived: a bump's high orders change over that share
  const Real width = lengths_per_width * pulse_length;
  return profile.next_knot(-width) < width ? width : Real(0);
}

/// Integrates a callable over the light cone of one point, as described at the top of this file.
template <int highest_l, class Local, class Real>
class Refinement {
  static constexpr int orders = orders_for<highest_l>;

 public:
  /// noise[k] is the least noise that F^(k) has. The profile changes over `length` here, and over
  /// `pulse_length` at its peak.
  TTWAVE_HOST_DEVICE Refinement(const PsiList& list, const Local& profile, const Real& r,
                                const Real* noise, const Real& length, const Real& pulse_length)
      : list_(list),
        profile_(profile),
        r_(r),
        least_position_(least_position(profile, pulse_length)),
        position_(larger<Real>(magnitude(profile.x) + r, least_position_)),
        length_(length),
        pulse_length_(pulse_length),
        noise_(noise),
        resolved_(list, r),
        unresolved_(list, r) {}

  /// On entry `estimates` holds the paper's sums, and `sizes` the sizes of their terms. On return
  /// they hold the most accurate form, and the smallest size of any form. `reliable` gets the same
  /// sizes, or 0 where a size may consist of noise.
  TTWAVE_OUTLINE void improve(Bounded<Real>* estimates, Real* sizes, Real* reliable) {
    Bounded<Real> sums[PsiList::max_size];
    Real sum_sizes[PsiList::max_size];
    for (int e = 0; e < list_.size; ++e) sums[e] = estimates[e], sum_sizes[e] = sizes[e];

    cut_at_knots();
    for (int round = 0, before = 0;; ++round) {
      bool good = true;
      for (int e = 0; e < list_.size; ++e) {
        Bounded<Real> best = choose(e, sums[e]);
        sizes[e] = sum_sizes[e];
        reliable[e] = lower_to_least(e, sizes[e]) ? sizes[e] : Real(0);
        if (sliver_share_ > 0) reliable[e] = larger(reliable[e], size_beside_jump(e, sizes[e]));
        // Halving can also make things worse, as beside a point where the values are mere noise.
        if (round > 0) take_if_better(best, estimates[e]);
        estimates[e] = best;
        good = good && best.error <= good_roundings * epsilon<Real>() *
                                         larger(sizes[e], magnitude(best.value));
      }
      if (good || count_ == 0 || count_ == most_unresolved ||
          calls_ + 2 * count_ * (narrow_nodes + 2) > most_calls)
        return;

      // Halving a panel with a knot leaves one half unresolved. If the number of unresolved panels
      // grows, the cause may be noise, and the next round measures that.
      may_be_noisy_ = count_ > before;
      before = count_;
      unresolved_.clear();
      for (int i = 0; i < before; ++i) {
        const Interval<Real> range = open_[first_];
        first_ = (first_ + 1) % most_unresolved, --count_;
        const Real middle = (range.lower + range.upper) / 2;
        examine({range.lower, middle});
        examine({middle, range.upper});
      }
    }
  }

 private:
  /// The most panels that may be unresolved at once, and the most calls of the profile.
  static constexpr int most_unresolved = 256;          // budget: the stack of a device
  static constexpr int most_calls = 384 * bits<Real>;  // budget: 30 knots that are not stated
  /// The nodes of a narrow panel.
  static constexpr int narrow_nodes =
      2 * (bits<Real> / 11 + 1);  // derived: a rounding of the weight
  /// The most knots at which the interval is cut.
  /// derived: their panels and slivers take as many calls as one round with the most panels does.
  static constexpr int most_knots = 2 * most_unresolved;

  /// Cuts the interval at the knots. Each knot gets a sliver, a panel that is only a few roundings
  /// wide, across which any jump can be measured. If there are more than `most_knots`, only the
  /// ends of the support are cut at. The knots are then so close together that each matters little.
  TTWAVE_HOST_DEVICE void cut_at_knots() {
    const auto sliver = [this](const Real& y) -> Real {
      return time_roundings * epsilon<Real>() *
             larger<Real>(magnitude(profile_.x) + magnitude(y), least_position_);
    };
    const Real first = profile_.x - r_ - sliver(r_), end = profile_.x + r_ + sliver(r_);
    int knots = 0;
    for (Real x = first; knots <= most_knots && (x = profile_.next_knot(x)) < end;) ++knots;

    Real start = -r_;
    const auto examine_up_to = [&](const Real& y) {
      if (smaller(y, r_) > start) examine({start, smaller(y, r_)}), start = smaller(y, r_);
    };
    for (Real x = first;;) {
      x = knots > most_knots ? profile_.model->next_edge(x) : profile_.next_knot(x);
      if (x >= end) break;
      // A knot at x = 0 has no rounding at t = 0, but its sliver needs a width.
      const Real y = x - profile_.x, margin = sliver(profile_.x == 0 && y == 0 ? r_ : y);
      examine_up_to(y - margin);
      examine_up_to(y + margin);
    }
    examine_up_to(r_);
    calls_ = 0;
  }

  /// Samples the profile on a panel. A narrower panel needs fewer nodes for the weight (1 - u^2)^n.
  TTWAVE_HOST_DEVICE void sample(const Interval<Real>& range) {
    const int n = list_.l + PsiList::max_psi_count - 1, top = list_.origin_order;
    const Real turns = (range.upper - range.lower) / r_ * Real(n);
    if (power<Real>(turns * Real(n), 3) < epsilon<Real>()) {
      panel_.sample(gauss_rule<2, Real>(), profile_, r_, range, 0, top);
    } else if (2 * turns < 1) {
      panel_.sample(gauss_rule<narrow_nodes, Real>(), profile_, r_, range, 0, top);
    } else {
      panel_.sample(rule_for<highest_l, Real>(list_.l), profile_, r_, range, 0, top);
    }
    calls_ += panel_.nodes + 2;
    for (int k = 0; k <= panel_.finite; ++k) peak_[k] = larger(peak_[k], panel_.size[k]);
  }

  /// The largest misfit or drift of F^(k) on the panel that rounding and this noise can explain.
  TTWAVE_HOST_DEVICE Real explained(int k, const Real& noise) const {
    return panel_.explained(k, position_, length_, noise);
  }

  /// Whether the panel is too narrow to be halved.
  TTWAVE_HOST_DEVICE bool is_sliver() const {
    return panel_.width() * r_ <= 4 * time_roundings * epsilon<Real>() * position_;
  }

  TTWAVE_HOST_DEVICE bool is_resolved(const Real* noise) const {
    if (is_sliver()) return true;
    for (int k = 0; k <= panel_.finite; ++k) {
      const bool matters = panel_.miss[k] * panel_.width() > epsilon<Real>() * peak_[k] / 4;
      if (matters && panel_.miss[k] > explained(k, noise[k])) return false;
    }
    return true;
  }

  /// Sets the noise of each F^(k) on the panel. Returns true if the panel reaches beyond the
  /// support, in which case the tail that was cut off counts as the noise.
  TTWAVE_HOST_DEVICE bool find_noise(const Interval<Real>& range, Real* noise) {
    const int top = list_.origin_order;
    const Real &lower = range.lower, &upper = range.upper;
    if (tail_at(profile_, lower, list_.l, top, pulse_length_, noise) ||
        tail_at(profile_, upper, list_.l, top, pulse_length_, noise)) {
      return true;
    }
    for (int k = 0; k <= top; ++k) noise[k] = noise_[k];
    profile_.raise_noise(lower, top, noise);
    profile_.raise_noise(upper, top, noise);
    if (!may_be_noisy_ || is_resolved(noise)) return false;
    // The noise is measured away from the middle, because a knot or a singular point is likely
    // there.
    const Probe<orders, Real> probe(profile_, Real(lower + (upper - lower) * Real(uneven_half)),
                                    top, 1, position_);
    for (int k = 0; k <= top && probe.finite; ++k) noise[k] = larger(noise[k], probe.noise[k]);
    calls_ += probe.calls;
    return false;
  }

  /// Whether a jump of F^(k) is as small as the rounding of F itself could make it. At a zero of
  /// high order a formula may round as it does a length away, where the higher orders have made F
  /// grow.
  TTWAVE_HOST_DEVICE bool is_rounding(int k, const Real& jump) const {
    const Real length = length_from(panel_.size, panel_.finite);
    if (length == 0) return false;
    const Real step = smaller(length, length_), room = no_bound<Real>() / larger<Real>(step, 1);
    Real size = 0;
    for (int j = panel_.finite; j >= 0; --j)
      size = larger<Real>(panel_.size[j], smaller(size, room) * step);
    const Real rounding = panel_.noise_margin * epsilon<Real>() * size;
    return panel_.miss[0] <= 4 * rounding && jump <= times_power(rounding, length, -k);
  }

  /// Classifies the drift of F^(k). A jump also makes the panel's polynomial miss the values at its
  /// ends, and a smooth drift does not.
  TTWAVE_HOST_DEVICE Drift<Real> drift_of(int k, const Real& noise, bool is_tail) const {
    const Real size = magnitude(panel_.drift[k]), allowed = explained(k, noise);
    const Real of_rule = (panel_.miss[k + 1] + explained(k + 1, 0)) * panel_.width() * r_;
    // The noise that is measured right beside a jump can be huge, and must not explain it away.
    // Only a cut tail has a noise as large as F^(k) ever gets.
    const bool is_gross = !is_tail && smaller<Real>(size, panel_.noise_margin * panel_.miss[k]) >
                                          larger<Real>(peak_[k] / 2, explained(k, noise_[k]));
    if ((!is_gross && (size <= allowed || panel_.miss[k] <= allowed)) || is_rounding(k, size)) {
      return {0, size > explained(k, 0) / 4 + of_rule ? size : Real(0), false};
    }
    if (panel_.nodes > 2 && !is_sliver()) return {0, size, true};
    return {panel_.drift[k], 2 * allowed / panel_.noise_margin + of_rule, true};
  }

  TTWAVE_OUTLINE void examine(const Interval<Real>& range) {
    sample(range);
    Real noise[std::size_t{orders}], error[std::size_t{orders}] = {},
                                     size[std::size_t{orders}] = {};
    const bool is_tail = find_noise(range, noise);
    Drift<Real> drifts[std::size_t{orders}];
    bool any_drift = false;
    const Real share = 2 * time_roundings * epsilon<Real>() * position_ / r_;
    for (int k = 0; k <= panel_.finite; ++k) {
      error[k] = (panel_.miss[k] + rounding_of(panel_.size, k, panel_.finite, position_)) / 2 +
                 2 * noise[k];
      size[k] = larger<Real>(panel_.size[k], Real(is_tail ? tails_per_size : 1) * noise[k]);
      if (k > 0) size[k] = larger<Real>(size[k], panel_.size[k - 1] / length_);
      if (k < panel_.finite) drifts[k] = drift_of(k, noise[k], is_tail);
      if (is_sliver() && panel_.miss[k] > explained(k, noise[k])) sliver_share_ = share;
      any_drift = any_drift || drifts[k].error > 0;
    }

    const bool stays_open = count_ < most_unresolved && !is_resolved(noise);
    if (stays_open) open_[(first_ + count_++) % most_unresolved] = range;
    Integrals<highest_l, Real>& integrals = stays_open ? unresolved_ : resolved_;
    integrals.add(panel_, error, size);
    if (any_drift) integrals.account_for(panel_, drifts);
  }

  /// The size against which the error of a psi value is compared if the profile jumps inside the
  /// light cone. Near the center, the rounding of the time moves the jump across much of the cone.
  /// A built-in profile has the same uncertainty, so the size is raised until this error alone
  /// cannot make the value NaN.
  TTWAVE_HOST_DEVICE Real size_beside_jump(int e, const Real& size) const {
    const int steepness =
        power(list_.l + PsiList::max_psi_count, 2);  // derived: Markov's inequality
    const Real factor =
        1 + Real(least_size_over_error * steepness) * smaller<Real>(sliver_share_, 1);
    return factor * smaller<Real>(larger(size, resolved_.jump_size[e]), no_bound<Real>() / factor);
  }

  /// Picks the most accurate form. It starts from the sum and goes up through the orders of F, and
  /// stops at a form that contradicts a lower one.
  TTWAVE_HOST_DEVICE Bounded<Real> choose(int e, Bounded<Real> best) const {
    best.error += resolved_.drift_of_sum(e) + unresolved_.drift_of_sum(e);
    for (int order = resolved_.first(e); order <= last(e); ++order) {
      const Bounded<Real> a = resolved_.form(e, order), b = unresolved_.form(e, order);
      if (!take_if_better(best, {a.value + b.value, a.error + b.error})) break;
    }
    return best;
  }

  /// Lowers `size` to that of the form that cancels least. Returns whether every integrand is known
  /// well enough for that to be the wave's size.
  TTWAVE_HOST_DEVICE bool lower_to_least(int e, Real& size) const {
    bool known = smaller(resolved_.highest, unresolved_.highest) == list_.origin_order;
    for (int order = resolved_.first(e); order <= last(e); ++order) {
      const Bounded<Real> a = resolved_.size(e, order), b = unresolved_.size(e, order);
      size = smaller<Real>(size, a.value + b.value);
      known = known && (a.value + b.value >= no_bound<Real>() ||
                        a.error + b.error <= (a.value + b.value) / bound_shortfall +
                                                 smallest<Real>() / epsilon<Real>());
    }
    return known;
  }

  TTWAVE_INLINE int last(int e) const { return smaller(resolved_.last(e), unresolved_.last(e)); }

  PsiList list_;
  const Local& profile_;
  Real r_, least_position_, position_, length_, pulse_length_;
  const Real* noise_;
  Integrals<highest_l, Real> resolved_, unresolved_;  // over the resolved panels, and the others
  PanelFor<highest_l, Real> panel_;
  Real peak_[std::size_t{orders}] = {};
  Interval<Real> open_[most_unresolved];  // a queue of intervals of y
  int first_ = 0, count_ = 0, calls_ = 0;
  bool may_be_noisy_ = true;
  Real sliver_share_ = 0;  // the width of a sliver over r, once one has shown a jump
};

}  // namespace ttwave::detail
