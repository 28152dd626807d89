// The study of a profile, shared by all code that has to know the profile at more than one point.
//
// Where the pulse is, how large each order gets, and whether the orders agree are properties of
// F(x) alone. A caller says which x it needs, and reads the result. kinks.hpp continues the study
// for callers that also need the kinks and the noise. All of this runs on the host.
#pragma once

#include <string>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/orders.hpp>
#include <ttwave/profiles/detail/reference.hpp>
#include <ttwave/profiles/detail/survey.hpp>

namespace ttwave::detail {

/// Which derivatives of a profile a caller uses.
struct Orders {
  int of_h;    ///< the highest order in h itself, which may jump at the edge of a compact pulse
  int in_sum;  ///< the highest order in the paper's sums, below which none may jump
  int asked;   ///< the highest order that is asked for, which a regular wave needs at its center
};

/// The scales that one pulse may span. Budgets of work are counted in such pulses.
inline constexpr int scales_per_pulse = 64;  // margin: a Gaussian underflows within 55 widths

/// The most scales that a study covers in one window.
inline constexpr int most_scales = 2000000;  // budget: seconds of calls, and 100 MB of samples

template <class Real>
class Study : public Survey<Real> {
  using Windows = std::vector<Interval<Real>>;

 public:
  using Sample = typename Survey<Real>::Sample;

  /// Errors name the `caller`.
  Study(const ModelReference<Real>& profile, const Orders& orders, const char* caller)
      : Survey<Real>(profile, orders.asked, orders.in_sum), orders_(orders), caller_(caller) {}

  const Orders& orders() const { return orders_; }

  /// Finds all of the pulse that lies in these windows. If none does, makes sure that the pulse is
  /// elsewhere, and has not slipped between the samples.
  void cover(const Windows& windows) {
    if (this->scale == 0) measure_scale(windows);
    for (const Interval<Real>& window : windows) {
      if (this->scales_in(window) <= most_scales) continue;
      fail_with(
          "%s would have to search %.3Lg times the profile's scale, and at most %d are allowed. "
          "That is too many wavelengths: narrow the range, or give a callable its ends by "
          "with_support(lower, upper)",
          caller_, static_cast<long double>(this->scales_in(window)), most_scales);
    }
    scan_all(windows);
    if (this->has_pulse() || this->profile().is_built_in) return require_consistent_orders();

    for (const Interval<Real>& window : windows) {
      if (this->scales_in(window) == 0) continue;
      Study elsewhere = *this;
      elsewhere.search(window.lower / 2 + window.upper / 2, this->glance_growth);
      if (elsewhere.scale == this->scale) return;
      this->scale = elsewhere.scale;
      scan_all(windows);
      return require_consistent_orders();
    }
  }

  /// Finds the pulse wherever it is. A profile that is too long to cover is searched about x = 0,
  /// about `focus` and about its ends.
  void cover_all(const Real& focus) {
    require_scale(this->profile(), caller_);
    if (this->scales_in(everywhere<Real>()) > most_scales) {
      search(focus, first_search_scales);
    } else {
      scan_all({this->profile().extent});
      if (!this->has_pulse()) fail_to_find();
    }
    require_consistent_orders();
  }

  /// A cheap search for the pulse of a callable, made when its wave is constructed. It may find
  /// nothing.
  void look_briefly() {
    const Interval<Real> extent = this->profile().extent;
    if (is_bounded(extent) && (this->scale == 0 || this->scales_in(extent) <= brief_scales)) {
      this->scan(extent, this->scale == 0 ? this->glance_steps : steps_for(brief_scales));
      return;
    }
    if (this->scale == 0) return;
    for (int scales = this->glance_growth; scales <= brief_scales && !this->has_pulse();
         scales *= this->glance_growth) {
      for (const Interval<Real>& window : windows_about(0, scales)) {
        this->scan(window, steps_for(brief_scales));
      }
    }
  }

  /// The place, if any, at which the orders grossly contradict each other or one of them jumps.
  /// A mismatch is gross if it would leave no reliable value.
  /// The orders are compared over at most `scales_per_pulse` panels, each one scale wide.
  Mismatch<Real> mismatch() const {
    const Real scale_here = this->scale > 0 ? this->scale : this->measured_scale();
    if (this->profile().is_built_in || scale_here == 0) return {};
    Real highest = 0;
    for (const Sample& sample : this->samples) highest = larger(highest, sample.size);

    // A spline's leading order may be 0 throughout.
    Survey<Real> known = *this;
    known.scale = scale_here;
    const Windows parts = known.where(
        [&](const Sample& sample) { return sample.size >= highest / Real(least_size_over_error); });
    known.samples.clear();
    OrderCheck<check_nodes, Real> check(
        known, {number<Real>(1, least_size_over_error), scales_per_pulse, orders_.of_h});
    int left = scales_per_pulse;
    for (const Interval<Real>& part : parts) {
      const Real width = smaller<Real>(part.upper - part.lower, Real(left) * scale_here);
      const int panels = static_cast<int>(Real(width / scale_here)) + 1;
      check.check({part.lower, part.lower + width}, panels);
      if ((left -= panels) <= 0) break;
    }
    return check.mismatch;
  }

 private:
  /// The reach of the first search for a pulse that may be anywhere, in scales.
  static constexpr int first_search_scales = 10000;  // budget: milliseconds
  /// The reach of `look_briefly`, in scales.
  /// derived: two rounds of growth, which take about a thousand calls if there is no pulse.
  static constexpr int brief_scales = Study::glance_growth * Study::glance_growth;
  /// The number of samples in the search for a pulse whose scale is not stated.
  static constexpr int blind_steps = 4096;  // budget: it finds a Gaussian among 2e5 widths
  /// The nodes of the rule by which `mismatch` integrates each order.
  static constexpr int check_nodes = 8;  // margin: six digits over a scale, where two are needed

  static int steps_for(int scales) { return 2 * (static_cast<int>(scales / uneven_half) + 1); }

  void measure_scale(const Windows& windows) {
    const Interval<Real> extent = this->profile().extent;
    Interval<Real> range{windows.front().lower, windows.back().upper};
    if (!is_bounded(extent)) {
      range = intersection(range, extent);
    } else {
      range = extent;
    }
    this->glance(range, blind_steps);
    this->scale = this->measured_scale();
    if (this->scale > 0) return;
    fail(std::string(caller_) + " finds no pulse between x = " + to_text(range.lower) + " and " +
         to_text(range.upper) +
         ", but may have missed it; state the pulse's width by with_scale(length)");
  }

  /// Scans the windows. If the pulse is much narrower than its stated scale, they are scanned again
  /// at the measured scale.
  void scan_all(const Windows& windows) {
    for (int pass = 0; pass < 2; ++pass) {
      this->samples.clear();
      for (const Interval<Real>& window : joined(windows)) {
        this->scan(window, steps_for(most_scales / 2));
      }
      if (pass > 0 || this->profile().is_built_in || !this->scale_is_too_large()) return;
      this->scale = this->measured_scale();
    }
  }

  Windows windows_about(const Real& focus, int scales) const {
    const Interval<Real> extent = this->profile().extent;
    Windows windows;
    const auto add = [&](const Real& x) {
      if (magnitude(x) < largest<Real>() / 2) {
        windows.push_back(this->about(x, Real(scales) * this->scale));
      }
    };
    const Real places[] = {Real(0), focus, extent.lower, extent.upper};
    for (const Real& x : places) add(x);
    if (is_bounded(extent)) add(extent.lower / 2 + extent.upper / 2);
    return joined(windows);
  }

  void search(const Real& focus, int scales) {
    for (;; scales = smaller(scales * this->glance_growth, most_scales / 2)) {
      scan_all(windows_about(focus, scales));
      if (this->has_pulse()) return;
      if (scales == most_scales / 2 || this->scales_in(everywhere<Real>()) <= Real(scales)) break;
    }
    fail_to_find();
  }

  TTWAVE_NO_RETURN void fail_to_find() const {
    fail_with(
        "%s found no pulse at the profile's scale, %Lg, within %d scales of x = 0; state a smaller "
        "scale by with_scale(length), or say where the pulse is by with_support(lower, upper)",
        caller_, static_cast<long double>(this->scale), most_scales / 2);
  }

  void require_consistent_orders() const { require_agreement(mismatch(), orders_.in_sum, caller_); }

  Orders orders_;
  const char* caller_;
};

}  // namespace ttwave::detail
