// A smooth profile through a user's samples.
//
// A wave takes derivatives of high order, and these magnify the last digit of the samples. So the
// profile is not the interpolant, but the spline with the fewest knots that meets the samples about
// as well as any.
#pragma once

#include <cmath>
#include <cstddef>
#include <type_traits>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/profiles/callable.hpp>
#include <ttwave/profiles/detail/spline.hpp>

namespace ttwave {
namespace detail {

template <class Real>
struct SampleFit {
  Spline<Real> spline;
  Real rms = 0, worst = 0, where = 0;  ///< of its misses

  /// Beyond the samples it is fitted to zeros, for some intervals.
  SampleFit(const std::vector<Real>& x, const std::vector<Real>& values, std::size_t degree,
            const Real& spacing) {
    using std::floor;
    const std::size_t padding = 3 * degree;
    const Real first = floor(x.front() / spacing) - Real(padding);
    const auto intervals =
        static_cast<std::size_t>(floor(x.back() / spacing) - first) + 1 + padding;
    spline = {degree, intervals, spacing, first};

    std::vector<Real> all_x, all_values;
    for (std::size_t i = 2 * padding; i > 0; --i)
      all_x.push_back(x.front() - Real(i) * spacing / 2);
    all_values.resize(all_x.size());
    all_x.insert(all_x.end(), x.begin(), x.end());
    all_values.insert(all_values.end(), values.begin(), values.end());
    for (std::size_t i = 1; i <= 2 * padding; ++i)
      all_x.push_back(x.back() + Real(i) * spacing / 2);
    all_values.resize(all_x.size());
    spline.fit(all_x, all_values);

    for (std::size_t i = 0; i < x.size(); ++i) {
      Real fitted;
      spline(0, x[i], &fitted);
      const Real miss = magnitude<Real>(fitted - values[i]);
      rms += miss * miss / Real(x.size());
      if (miss > worst) worst = miss, where = x[i];
    }
    rms = root(rms);
  }
};

/// Checks the samples, and returns the widest gap between them.
template <class Real>
Real require_samples(const std::vector<Real>& x, const std::vector<Real>& values) {
  if (x.size() < 16) reject("the number of samples", x.size(), "at least 16");
  if (values.size() != x.size())
    reject("the number of values", values.size(), "that of the x, " + to_text(x.size()));
  Real gap = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const auto name = [i](const char* array) { return array + ("[" + to_text(i) + "]"); };
    if (!is_finite(x[i])) reject(name("x").c_str(), x[i], "finite");
    if (!is_finite(values[i])) reject(name("values").c_str(), values[i], "finite");
    if (i == 0) continue;
    if (x[i] <= x[i - 1])
      reject(name("x").c_str(), x[i], "above the x before it, " + to_text(x[i - 1]));
    gap = larger<Real>(gap, x[i] - x[i - 1]);
  }
  return gap;
}

}  // namespace detail

/// The profile of a pulse that is sampled at ascending x, smooth enough for any jet of a wave of
/// degree up to l. It meets the samples to within their own noise, and is 0 beyond them. If it
/// misses one by more than `tolerance` times the peak, or the samples do not fall that low at both
/// ends, this throws std::invalid_argument. The result owns memory, so it is for the host.
template <class Real>
auto make_sampled_profile(const std::vector<Real>& x, const std::vector<Real>& values, int l,
                          double tolerance = 1e-4) {
  using namespace detail;
  using Wide = std::conditional_t<std::is_same_v<Real, float>, double, Real>;
  const int degree = larger(2 * require_between("l", l, 2, max_l<Real>) + 5, 21);
  const Wide gap = require_samples(x, values), allowed = require_positive("tolerance", tolerance);
  Real peak = 0;
  for (const Real& value : values) peak = larger(peak, magnitude(value));
  require_positive("the largest sample", peak);
  for (const std::size_t end : {std::size_t{0}, x.size() - 1}) {
    if (magnitude(values[end]) <= allowed * peak) continue;
    reject(("the sample at the end x = " + to_text(x[end])).c_str(), values[end],
           "below " + to_text(tolerance) + " of the peak: sample the whole pulse");
  }

  const std::vector<Wide> places(x.begin(), x.end());
  std::vector<Wide> shape(values.begin(), values.end());
  for (Wide& value : shape) value /= peak;
  const auto fit = [&](const Wide& spacing) {
    return SampleFit<Wide>(places, shape, static_cast<std::size_t>(degree), spacing);
  };
  // With a fifth more samples than coefficients, the misses show the noise, at 0.4 of its size.
  SampleFit<Wide> best = fit(gap * 6 / 5);
  if (best.worst > allowed) {
    fail("a smooth profile misses the sample at x = " + to_text(best.where) + " by " +
         to_text(best.worst, 2) + " of the peak, but the tolerance is " + to_text(tolerance) +
         "; sample more finely than the widest gap, " + to_text(gap) + ", or allow for the noise");
  }
  const Wide enough = 4 * best.rms + epsilon<Real>();
  for (Wide coarse = places.back() - places.front(); coarse > best.spline.spacing * 33 / 32;) {
    const SampleFit<Wide> trial = fit(root(coarse) * root(best.spline.spacing));
    if (trial.rms <= enough && trial.worst <= allowed)
      best = trial;
    else
      coarse = trial.spline.spacing;
  }

  // Its misses are now of the size of the noise, but have the period of the knots, and derivatives
  // would magnify them most. A few more knots remove them.
  best = fit(larger<Wide>(best.spline.spacing * 7 / 8, gap * 6 / 5));

  std::vector<Real> knots;
  for (std::size_t i = 0; i <= best.spline.intervals; ++i)
    knots.push_back(static_cast<Real>(best.spline.knot(i)));
  return peak * make_profile<Real>(best.spline)
                    .with_highest_order(degree)
                    .with_support(knots.front(), knots.back())
                    .with_scale(static_cast<Real>(2 * best.spline.spacing))
                    .with_knots(knots);
}

}  // namespace ttwave
