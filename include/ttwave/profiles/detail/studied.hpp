// A callable together with the kinks and the noise that its study has found.
#pragma once

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <vector>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/nvcc.hpp>
#include <ttwave/profiles/detail/interpolant.hpp>
#include <ttwave/profiles/detail/kinks.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/study.hpp>

namespace ttwave::detail {

/// A wave below this fraction of its pulse may be taken as 0.
inline constexpr long double faintest = 1e-36L;  // margin: six digits below the promised 1e-30

/// Every call of the callable goes through this class, and counts against a budget. A built-in
/// profile has only the knots that it states, and no noise. The object must not outlive the
/// profile.
template <class Real>
class StudiedProfile final : public Findings<Real> {
 public:
  /// The default number of calls that a caller may make for each stretch of `scales_per_pulse`
  /// scales. The survey's own calls are extra, and the total stays below 300000.
  static constexpr int usual_budget = 290000;  // budget: seconds, even in Python

  Real scale;

  explicit StudiedProfile(const Study<Real>& study, int budget = usual_budget)
      : scale(study.scale),
        profile_(study.profile()),
        orders_(study.orders()),
        budget_(budget),
        interpolant_(knots_, scale) {
    for (Real x = -largest<Real>(); (x = profile_.next_knot(x)) < largest<Real>();) {
      knots_.push_back(x);
    }
    if constexpr (std::is_floating_point_v<Real>) {
      if (!profile_.is_built_in) find_kinks(study);
    }
  }
  StudiedProfile(const StudiedProfile&) = delete;
  StudiedProfile& operator=(const StudiedProfile&) = delete;

  /// The callable itself, with its calls counted, as a model's `at` gives it.
  struct Local {
    StudiedProfile* model;
    Real x;

    TTWAVE_HOST_DEVICE void derivatives(const Real& y, int lowest, int highest, Real* f) const {
      if constexpr (!for_device) {
        model->call(x + y, lowest, highest, f);
      }
    }
  };
  Local at(const Real& x) { return {this, x}; }

  void derivatives(const Real& x, int lowest, int highest, Real* f) override {
    if constexpr (std::is_floating_point_v<Real>) {
      if (is_worth_interpolating(x, highest) &&
          interpolant_.derivatives(at(0), x, larger(highest, orders_.asked), highest, f)) {
        if (++interpolations_ % interpolations_per_call == 0) count_call(x);
        return;
      }
    }
    call(x, lowest, highest, f);
  }

  Real next_knot(const Real& x) const override {
    const auto found = std::upper_bound(knots_.begin(), knots_.end(), x);
    return found == knots_.end() ? largest<Real>() : *found;
  }

  void raise_noise(const Real& x, int top, Real* noise) const override {
    const NoisyStretch<Real>* const stretch = noisy_at(x);
    for (int k = 0; stretch != nullptr && k <= smaller(top, orders_.asked); ++k) {
      noise[k] = larger(noise[k], stretch->of[static_cast<std::size_t>(k)]);
    }
  }

  bool is_noisy(const Real& x) const { return noisy_at(x) != nullptr; }

  /// The largest noise of F^(k) anywhere.
  Real noise(int k) const {
    Real most = 0;
    for (const auto& stretch : noisy_) most = larger(most, stretch.of[static_cast<std::size_t>(k)]);
    return most;
  }

  /// To be called whenever the work has advanced by `scales_per_pulse` scales along x.
  void renew_budget() { calls_ = 0; }

 private:
  /// A plain formula is faster than its interpolant, so this many calls go to the callable first.
  /// budget: enough for the snapshot of a smooth pulse.
  static constexpr unsigned calls_before_interpolation = 20000;
  /// Interpolation takes time too, so this many values count as one call.
  static constexpr unsigned interpolations_per_call = 64;  // budget: seconds in all

  void find_kinks(const Study<Real>& study) {
    const auto floor = static_cast<Real>(faintest * study.peak[orders_.in_sum]);
    const Real chunk = scales_per_pulse * scale;
    KinkSearch<StudiedProfile, Real> search(*this, study);
    for (Interval<Real> part : study.where([&](const auto& at) { return at.size >= floor; })) {
      for (; part.lower + chunk < part.upper; renew_budget()) {
        search.search({part.lower, part.lower + chunk});
        part.lower += larger(chunk, epsilon<Real>() * magnitude(part.lower));
      }
      search.search(part);
    }
    knots_.insert(knots_.end(), search.kinks.begin(), search.kinks.end());
    std::sort(knots_.begin(), knots_.end());
    noisy_ = search.noisy;
  }

  const NoisyStretch<Real>* noisy_at(const Real& x) const {
    const auto stretch = std::partition_point(noisy_.begin(), noisy_.end(),
                                              [&](const auto& s) { return s.range.upper < x; });
    return stretch != noisy_.end() && stretch->range.lower <= x ? &*stretch : nullptr;
  }

  bool is_supported(const Real& x) const {
    return x >= profile_.extent.lower && x <= profile_.extent.upper;
  }

  /// Interpolation pays where the same interval is asked for again and again. That happens near a
  /// knot, and in the integrals, which are recognised by needing more orders than the paper's sums.
  bool is_worth_interpolating(const Real& x, int highest) const {
    return all_calls_ > calls_before_interpolation && is_supported(x) &&
           (highest > orders_.in_sum || next_knot(x - scale) < x + scale);
  }

  void count_call(const Real& x) {
    if (++calls_ <= budget_) return;
    fail_with(
        "the profile is not resolved after %d calls, the last at x = %Lg: state its knots by "
        "with_knots, cut a noisy tail by with_support, or state a finer scale by with_scale",
        budget_, static_cast<long double>(x));
  }

  void call(const Real& x, int lowest, int highest, Real* f) {
    if (is_supported(x)) count_call(x), ++all_calls_;
    profile_.at(x).derivatives(0, lowest, highest, f);
  }

  ModelReference<Real> profile_;
  Orders orders_;
  int budget_, calls_ = 0;
  unsigned long all_calls_ = 0, interpolations_ = 0;
  std::vector<Real> knots_;  // stated and found, in ascending order
  std::vector<NoisyStretch<Real>> noisy_;
  Interpolant<Real> interpolant_;
};

}  // namespace ttwave::detail
