// A smooth profile through a user's samples.
//
// A wave needs derivatives of high order, and these magnify the last digit of the samples. So the
// profile does not interpolate them. It is the spline with the fewest knots that fits the samples
// about as well as any spline does.
#pragma once

#include <cmath>
#include <cstddef>
#include <type_traits>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/profiles/callable.hpp>
#include <ttwave/profiles/detail/sample_fit.hpp>

namespace ttwave {
namespace detail {

/// Checks the samples, and returns the widest gap between them.
template <class Real>
Real require_samples(const std::vector<Real>& x, const std::vector<Real>& values) {
  constexpr std::size_t fewest = 16;  // margin: fewer cannot show a pulse and both of its tails
  if (x.size() < fewest) reject("the number of samples", x.size(), "at least " + to_text(fewest));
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

/// Fits a profile to a pulse that is sampled at 16 or more ascending x. The profile is smooth
/// enough for any jet of a wave of degree up to l. It matches the samples to within their own
/// noise, and beyond them it falls to 0 about as gently as their tail does. The result owns memory,
/// so it does not work on a device.
///
/// Throws std::invalid_argument if the fit misses a sample by more than `tolerance` times the peak,
/// if the samples do not fall that low at both ends, or if they are not finite or all 0.
template <class Real>
auto make_sampled_profile(const std::vector<Real>& x, const std::vector<Real>& values, int l,
                          double tolerance = 1e-4) {
  using namespace detail;
  using Wide = std::conditional_t<std::is_same_v<Real, float>, double, Real>;
  // budget: a lower degree needs closer knots, which magnify noise.
  constexpr int least_degree = 21;
  const int degree = larger(2 * require_between("l", l, 2, max_l<Real>) + 5, least_degree);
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
  SampleFitter<Wide> fitter(places, shape, l, degree);
  SampleFit<Wide> best = fitter.finest(gap, epsilon<Real>());
  if (best.worst > allowed) {
    fail("a smooth profile misses the sample at x = " + to_text(best.where) + " by " +
         to_text(best.worst, 2) + " of the peak, but the tolerance is " + to_text(tolerance) +
         "; sample more finely than the widest gap, " + to_text(gap) + ", or allow for the noise");
  }
  best = fitter.smoothest(best, allowed);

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
