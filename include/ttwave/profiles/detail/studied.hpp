// A callable together with the kinks and the noise that its study has found.
#pragma once

#include <algorithm>
#include <cstddef>
#include <unordered_map>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/nvcc.hpp>
#include <ttwave/profiles/detail/kinks.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/study.hpp>

namespace ttwave::detail {

/// A wave below this fraction of its pulse may be taken as 0.
inline constexpr long double faintest = 1e-36L;  // margin: six digits below the promised 1e-30

/// Every call of the callable goes through this, and counts against a budget. A built-in profile
/// has only the knots that it states, and no noise. It lives no longer than the study.
template <class Real>
class StudiedProfile final : public Findings<Real> {
 public:
  /// The calls that a route may make for each `scales_per_budget` of the profile.
  static constexpr int most_calls = 300000;     // budget: seconds, even in Python
  static constexpr int scales_per_budget = 64;  // margin: a Gaussian underflows within 55 widths

  explicit StudiedProfile(const Study<Real>& study)
      : scale(study.scale), study_(study), top_(study.top) {
    if (study.profile().is_built_in) return;
    const auto floor = static_cast<Real>(faintest * study.peak[study.orders().in_sum]);
    KinkSearch<StudiedProfile, Real> search(*this, study);
    for (Interval<Real> part : study.where([&](const auto& at) { return at.size >= floor; })) {
      for (Real chunk = scales_per_budget * scale; part.lower + chunk < part.upper;
           renew_budget()) {
        search.search({part.lower, part.lower + chunk});
        part.lower += larger(chunk, epsilon<Real>() * magnitude(part.lower));
      }
      search.search(part);
    }
    kinks_ = search.kinks;
    std::sort(kinks_.begin(), kinks_.end());
    noisy_ = search.noisy;
    remembers_ = next_knot(next_knot(next_knot(-largest<Real>()))) < largest<Real>();
  }

  // It is a model for the search itself.
  Real scale;
  struct Local {
    StudiedProfile* model;
    Real x;

    TTWAVE_HOST_DEVICE void derivatives(const Real& y, int lowest, int highest, Real* f) const {
      detail::call_user([&] { model->derivatives(x + y, lowest, highest, f); });
    }
  };
  Local at(const Real& x) { return {this, x}; }

  /// Between two knots the integrals of every radius ask for the same x. So where there are more
  /// knots than the two edges of a pulse, the values are remembered.
  void derivatives(const Real& x, int lowest, int highest, Real* f) override {
    if (!remembers_ || highest < top_) return call(x, lowest, highest, f);
    const auto [entry, is_new] = remembered_.try_emplace(x, values_.size());
    if (is_new) {
      values_.resize(values_.size() + static_cast<std::size_t>(top_) + 1);
      call(x, 0, top_, &values_[entry->second]);
    }
    std::copy_n(&values_[entry->second], top_ + 1, f);
  }

  Real next_knot(const Real& x) const override {
    const auto found = std::upper_bound(kinks_.begin(), kinks_.end(), x);
    return smaller(study_.profile().next_knot(x), found == kinks_.end() ? largest<Real>() : *found);
  }

  void raise_noise(const Real& x, int top, Real* noise) const override {
    const NoisyStretch<Real>* const stretch = noisy_at(x);
    for (int k = 0; stretch != nullptr && k <= smaller(top, top_); ++k) {
      noise[k] = larger(noise[k], stretch->of[static_cast<std::size_t>(k)]);
    }
  }

  bool is_noisy(const Real& x) const { return noisy_at(x) != nullptr; }

  /// A route calls this whenever it has advanced by `scales_per_budget`.
  void renew_budget() {
    calls_ = 0;
    remembered_.clear();
    values_.clear();
  }

 private:
  const NoisyStretch<Real>* noisy_at(const Real& x) const {
    const auto stretch = std::partition_point(noisy_.begin(), noisy_.end(),
                                              [&](const auto& s) { return s.range.upper < x; });
    return stretch != noisy_.end() && stretch->range.lower <= x ? &*stretch : nullptr;
  }

  void call(const Real& x, int lowest, int highest, Real* f) {
    const Interval<Real>& support = study_.profile().extent;
    if (x >= support.lower && x <= support.upper && ++calls_ > most_calls) {
      fail_with(
          "the profile is not resolved after %d calls, the last at x = %Lg: state its knots by "
          "with_knots, cut a noisy tail by with_support, or state a finer scale by with_scale",
          most_calls, static_cast<long double>(x));
    }
    study_.profile().at(x).derivatives(0, lowest, highest, f);
  }

  const Study<Real>& study_;
  int top_, calls_ = 0;
  std::vector<Real> kinks_;
  std::vector<NoisyStretch<Real>> noisy_;
  bool remembers_ = false;
  std::unordered_map<Real, std::size_t> remembered_;  // where the orders at each x are in `values_`
  std::vector<Real> values_;
};

}  // namespace ttwave::detail
