// The fit of a spline to samples: the choice of its knots, and its continuation beyond the samples.
//
// Samples that end in a pulse's tail must not be continued by zeros. The fit would mistake that
// step for noise, and smooth the whole pulse to match. So beyond the samples the spline only has to
// keep F^2 + (length^m F^(m))^2 small, with a weight too low to spoil the fit to any sample. The
// true tail is one of the candidates, so the continuation is about as small and smooth as that
// tail.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/spline.hpp>

namespace ttwave::detail {

template <class Real>
struct SampleFit {
  Spline<Real> spline;
  Real rms = 0, worst = 0;  ///< the rms and the largest of the residuals
  Real where = 0;           ///< the x of the largest residual
};

/// Fits a spline that is smooth enough for waves up to degree l. The samples must be scaled to a
/// peak of 1, and must outlive the fitter.
template <class Real>
class SampleFitter {
  using Fit = SampleFit<Real>;
  using Lengths = std::array<Real, 2>;  // of the continuations at the lower and the upper end

 public:
  SampleFitter(const std::vector<Real>& x, const std::vector<Real>& values, int l, int degree)
      : x_(x), values_(values), l_(l), degree_(static_cast<std::size_t>(degree)) {}

  /// The fit with the closest knots that the widest gap allows. Its residuals measure the noise of
  /// the samples. A continuation with too much weight adds to the residuals, so its weight is
  /// lowered until they stop falling.
  Fit finest(const Real& gap, const Real& rounding) {
    const Real spacing = gap * number<Real>(samples_per_five_knots, 5);
    for (Fit best = fit(spacing);;) {
      noise_ = noise_over_miss * best.rms + rounding;
      if (noise_ >= larger(tail(0, spacing), tail(1, spacing))) return best;
      const Real rms_before = best.rms;
      best = fit(spacing);
      if (2 * best.rms < rms_before) continue;
      noise_ = noise_over_miss * best.rms + rounding;
      return best;
    }
  }

  /// The fit with about the fewest knots that meets the samples to within their noise, and misses
  /// none by more than `tolerance`. `best` is the finest fit.
  Fit smoothest(Fit best, const Real& tolerance) {
    tolerance_ = tolerance;
    const Real finest_spacing = best.spline.spacing;
    for (Real coarse = x_.back() - x_.front();
         coarse - best.spline.spacing > best.spline.spacing / spacing_one_in;) {
      const Fit trial = fit(root(coarse) * root(best.spline.spacing));
      if (is_close(trial))
        best = trial;
      else
        coarse = trial.spline.spacing;
    }
    const Real closer = best.spline.spacing - best.spline.spacing / extra_knots_one_in;
    return with_smallest_tails(fit(larger(closer, finest_spacing)));
  }

 private:
  /// With a fifth more samples than coefficients, the residuals are 0.4 times the noise.
  static constexpr int samples_per_five_knots = 6;  // margin: fewer would leave no residuals
  static constexpr int noise_over_miss = 4;         // margin: above 1 / 0.4
  /// The spacing of the knots is found to one part in this many.
  static constexpr int spacing_one_in = 32;  // budget: about eight fits
  /// With the fewest knots, the residuals oscillate with the period of the knots, which derivatives
  /// magnify most. So one further knot is added for every so many, which removes that oscillation.
  /// fitted: "The wave of samples is that of their pulse" in tests/profiles/sampled.cpp.
  static constexpr int extra_knots_one_in = 8;
  /// The spline extends beyond the samples by at least this many intervals times its degree.
  static constexpr std::size_t padding_per_degree = 3;  // margin: its ringing has died down by then
  /// The search for a continuation's length multiplies it by sqrt(2) at each step, and ends after
  /// this many steps in a row without improvement.
  static constexpr int most_failures = 3;  // budget: each takes a fit

  bool is_close(const Fit& trial) const { return trial.rms <= noise_ && trial.worst <= tolerance_; }

  /// For each end at which the samples exceed the noise, chooses the length of the continuation
  /// that gives the smallest wave.
  Fit with_smallest_tails(const Fit& plain) const {
    const Real spacing = plain.spline.spacing;
    Lengths chosen{0, 0}, least{wave_of_tail(plain.spline, 0), wave_of_tail(plain.spline, 1)};
    std::array<int, 2> tries{};
    for (std::size_t end = 0; end < 2; ++end)
      tries[end] = tail(end, spacing) > noise_ ? most_failures : 0;
    for (Real length = spacing / 2; tries[0] + tries[1] > 0 && length < x_.back() - x_.front();
         length *= root(Real(2))) {
      const Fit trial =
          fit(spacing, {tries[0] > 0 ? length : chosen[0], tries[1] > 0 ? length : chosen[1]});
      for (std::size_t end = 0; end < 2; ++end) {
        if (tries[end] == 0) continue;
        --tries[end];
        const Real now = wave_of_tail(trial.spline, end);
        if (is_close(trial) && now < least[end]) {
          least[end] = now, chosen[end] = length, tries[end] = most_failures;
        }
      }
    }
    return chosen[0] + chosen[1] > 0 ? fit(spacing, chosen) : plain;
  }

  /// The largest sample within this length of an end.
  Real tail(std::size_t end, const Real& length) const {
    Real size = 0;
    for (std::size_t i = 0; i < x_.size(); ++i) {
      if ((end == 0 ? x_[i] - x_.front() : x_.back() - x_[i]) <= length)
        size = larger(size, magnitude(values_[i]));
    }
    return size;
  }

  /// The summed square of the wave at r = 0, where it is largest, over a continuation and the last
  /// samples before it. Those count because a continuation that is too stiff makes the spline
  /// oscillate among them, for half the width of a B-spline.
  Real wave_of_tail(const Spline<Real>& spline, std::size_t end) const {
    Real sum = 0, f[highest_spline_degree + 1];
    const Real step = end == 0 ? Real(-spline.spacing / 2) : Real(spline.spacing / 2);
    for (Real x = (end == 0 ? x_.front() : x_.back()) - Real(degree_) * step;
         x > spline.knot(0) && x < spline.knot(spline.intervals); x += step) {
      spline(2 * l_ + 1, x, f);
      sum += power<Real>(times_power(f[2 * l_ + 1], spline.spacing, 2 * l_ + 1), 2);
    }
    return sum;
  }

  Fit fit(const Real& spacing, const Lengths& lengths = {0, 0}) const {
    using std::floor;
    // h at r = 0 is proportional to F^(2l+1), so the next order is the one that is kept small. A
    // continuation falls by a factor e^(pi / 2) over `order` times its length.
    const std::size_t order = 2 * static_cast<std::size_t>(l_) + 2;
    constexpr std::size_t lengths_per_order = 2;  // budget: beyond that it is pressed to 0
    std::size_t padding[2];
    for (std::size_t end = 0; end < 2; ++end) {
      const Real intervals = Real(lengths_per_order * order) * lengths[end] / spacing;
      padding[end] = larger(padding_per_degree * degree_, static_cast<std::size_t>(intervals));
    }
    const Real first = floor(x_.front() / spacing) - Real(padding[0]);
    const auto intervals =
        static_cast<std::size_t>(floor(x_.back() / spacing) - first) + 1 + padding[1];
    Fit result{{degree_, intervals, spacing, first}};

    std::vector<SplineEquation<Real>> equations;
    const auto pad = [&](std::size_t end, const Real& start) {
      const Real size = tail(end, larger(spacing, lengths[end]));
      const Real weight = size > noise_ ? Real(noise_ / size) : Real(1);
      const Real stiffness = weight * power<Real>(lengths[end] / spacing, static_cast<int>(order));
      for (std::size_t i = 0; i < 2 * padding[end]; ++i) {
        const Real x = start + Real(i) * spacing / 2;
        equations.push_back({x, 0, weight});
        if (lengths[end] > 0) equations.push_back({x, 0, stiffness, order});
      }
    };
    pad(0, x_.front() - Real(padding[0]) * spacing);
    for (std::size_t i = 0; i < x_.size(); ++i) equations.push_back({x_[i], values_[i]});
    pad(1, x_.back() + spacing / 2);
    result.spline.fit(equations);

    for (std::size_t i = 0; i < x_.size(); ++i) {
      Real fitted;
      result.spline(0, x_[i], &fitted);
      const Real miss = magnitude<Real>(fitted - values_[i]);
      result.rms += miss * miss / Real(x_.size());
      if (miss > result.worst) result.worst = miss, result.where = x_[i];
    }
    result.rms = root(result.rms);
    return result;
  }

  const std::vector<Real>&x_, &values_;
  int l_;
  std::size_t degree_;
  Real noise_ = 1, tolerance_ = 1;
};

}  // namespace ttwave::detail
