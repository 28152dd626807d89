// The accuracy of a callable's values, measured from the values themselves.
//
// Over a short enough step Taylor's formula is exact, whatever knots the profile has elsewhere. The
// amount by which the values miss that formula is therefore their noise.
#pragma once

#include <cmath>
#include <cstddef>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/finite.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/profiles/detail/model.hpp>

namespace ttwave::detail {

/// The length over which the derivatives f[0] to f[top] change, or 0 if they do not show it. It
/// comes from the ratio of high derivatives to lower ones. Two neighbouring orders are tried on
/// each side of the ratio, since one of them may happen to be at a zero.
template <class Real>
TTWAVE_OUTLINE Real length_from(const Real* f, int top) {
  using std::exp;
  using std::log;
  while (top > 0 && f[top] == 0) --top;
  // The length is held below this root of the largest number.
  // margin: its products with derivatives then stay in range.
  constexpr int range_root = 4;
  Real longest = 0;
  for (int j = larger(top - 3, 0); j <= top - 2; ++j) {
    if (f[j] == 0) continue;
    const Real low = log(magnitude(f[j]));
    Real power = smaller<Real>((low - log(magnitude(f[top]))) / Real(top - j),
                               log(largest<Real>()) / range_root);
    if (f[top - 1] != 0) {
      power = smaller<Real>(power, (low - log(magnitude(f[top - 1]))) / Real(top - 1 - j));
    }
    longest = larger<Real>(longest, exp(power));
  }
  return longest;
}

/// The error of F^(k) that rounding explains, for derivatives of the given sizes at arguments of
/// the size `position`. Near a zero of F^(k), its size is estimated from the neighbouring orders.
template <class Real>
TTWAVE_OUTLINE Real rounding_of(const Real* size, int k, int top, const Real& position) {
  Real rounded_size = magnitude(size[k]);
  if (k < top) {
    const Real slope = magnitude(size[k + 1]);
    if (k > 0)
      rounded_size = larger<Real>(rounded_size, root(magnitude(size[k - 1])) * root(slope));
    return epsilon<Real>() * rounded_size + epsilon<Real>() * position * slope + smallest<Real>();
  }
  return epsilon<Real>() * rounded_size + smallest<Real>();
}

/// A callable at one point: its derivatives up to `top` < `orders`, and their noise.
template <int orders, class Real>
class Probe {
 public:
  Real f[std::size_t{orders}];
  Real noise[std::size_t{orders}] = {};
  Real length = 0;  ///< the length over which the profile changes here
  bool finite = true;
  int calls = 1;

  /// Measures the noise first on the given side of the point, -1 or 1. The argument is taken to
  /// have at least the rounding error of a number of the size `least_position`.
  template <class Local>
  TTWAVE_OUTLINE Probe(const Local& profile, const Real& y, int top, int side,
                       const Real& least_position = 0)
      : y_(y),
        position_(larger<Real>(magnitude(profile.x) + magnitude(y), least_position)),
        top_(top) {
    evaluate(profile, y, 0, top, f);
    for (int k = 0; k <= top; ++k) {
      finite = finite && is_finite(f[k]);
      zero_ = zero_ && f[k] == 0;
    }
    length = finite ? length_from(f, top) : Real(0);
    const bool from_orders = length > 0;
    if (length == 0) length = profile.model->scale;
    if (length == 0) length = position_ > 0 ? position_ : Real(1);
    if (zero_ || !finite) return;

    // A knot disturbs only one side of the point, whereas noise disturbs both.
    if (!measure(profile, side, noise)) return;
    if (from_orders && shorten_length(profile) && !measure(profile, side, noise)) return;
    Real other[std::size_t{orders}];
    measure(profile, -side, other);
    for (int k = 0; k <= top; ++k) noise[k] = smaller(noise[k], other[k]);
    for (int k = 0; k <= top; ++k) finite = finite && noise[k] < largest<Real>();
    // The noise of an order may be underestimated if it is at a zero or is the top order. So each
    // order is given at least the noise that the order below implies.
    for (int k = top; k > 0 && finite; --k) {
      if (is_noisy(k - 1, noise)) noise[k] = larger<Real>(noise[k], noise[k - 1] / length);
    }
  }

  /// A bound on the error of f[k].
  TTWAVE_HOST_DEVICE Real error(int k) const {
    return zero_ ? Real(0) : Real(rounding_of(f, k, top_, position_) + noise_safety * noise[k]);
  }

  /// The size of F^(k) around here, even at one of its zeros.
  TTWAVE_HOST_DEVICE Real size(int k) const {
    const Real below = k > 0 ? Real(magnitude(f[k - 1]) / length) : Real(0);
    const Real above = k < top_ ? Real(magnitude(f[k + 1]) * length) : Real(0);
    return larger(magnitude(f[k]), larger(below, above));
  }

 private:
  /// Noise that a few samples show is multiplied by this, to bound the noise of other samples.
  /// margin: four steps can all miss by less than is typical.
  static constexpr int noise_safety = 2;
  /// A miss counts as noise if it is this many times what rounding explains.
  /// margin: a miss holds the roundings of several values.
  static constexpr int noisy_roundings = 4;
  /// The first step is the cube root of epsilon times `length`, divided by this.
  /// margin: the error of the trapezoidal rule is then well below a rounding.
  static constexpr int first_step_divisor = 8;
  /// While the misses grow with the step, each step is this many times longer than the last.
  /// budget: each length of step takes four calls of the profile.
  static constexpr int step_growth = 16;
  /// A miss grows with the step if it does so to within this factor either way.
  /// margin: noise does not grow at all, and truncation grows as the cube of the step.
  static constexpr int growth_slack = 4;

  TTWAVE_HOST_DEVICE bool is_noisy(int k, const Real* found) const {
    return found[k] > noisy_roundings * rounding_of(f, k, top_, position_);
  }

  /// Where several high orders vanish together, as on the flat top of exp(-x^4), their ratios give
  /// far too long a length, and the error of Taylor's formula would pass for noise. So a length
  /// beyond |x| is cut until the formula holds over a fraction of it. Returns whether it was cut.
  template <class Local>
  TTWAVE_OUTLINE bool shorten_length(const Local& profile) {
    const Real first = length, &scale = profile.model->scale;
    while (length > position_ && position_ > 0 && !follows_taylor(profile, 1) &&
           !follows_taylor(profile, -1)) {
      length /= step_growth;
      if (scale > 0) length = smaller(length, larger(scale, position_));
    }
    return length < first;
  }

  /// Whether the orders that `length` comes from follow Taylor's formula to two digits.
  template <class Local>
  TTWAVE_HOST_DEVICE bool follows_taylor(const Local& profile, int side) {
    Real found[std::size_t{orders}];
    misses(profile, Real(Real(side) * length / step_growth), found);
    for (int k = larger(top_ - 3, 0); k <= top_ - 2; ++k) {
      if (found[k] > size(k) / (step_growth * least_size_over_error)) return false;
    }
    return true;
  }

  /// Measures the noise on one side, and returns whether it exceeds rounding. Values that have few
  /// digits or come from a table miss Taylor's formula by more as the step grows, until the step
  /// spans their last digit or a cell of the table. So longer steps are tried too.
  template <class Local>
  TTWAVE_HOST_DEVICE bool measure(const Local& profile, int side, Real* found) {
    using std::exp;
    using std::log;
    const Real eps = epsilon<Real>();
    const Real shortest =
        larger<Real>(argument_roundings * eps * position_, eps * eps * eps * length);
    const Real first = larger<Real>(length * exp(log(eps) / 3) / first_step_divisor, shortest);
    misses(profile, Real(Real(side) * first), found);
    bool growing[std::size_t{orders}], truncated[std::size_t{orders}] = {};
    for (int k = 0; k < top_; ++k) growing[k] = is_noisy(k, found);

    Real other[std::size_t{orders}];
    for (Real step = first; any_of(growing) && step_growth * step_growth * step < length;
         step *= step_growth) {
      misses(profile, Real(Real(side * step_growth) * step), other);
      for (int k = 0; k < top_; ++k) {
        // What grows much faster than the step is the truncation of Taylor's formula.
        const bool counts = growing[k] && other[k] / (step_growth * growth_slack) < found[k];
        if (step == first) truncated[k] = growing[k] && !counts;
        growing[k] = counts && other[k] / step_growth * growth_slack > found[k];
        if (counts) found[k] = larger(found[k], other[k]);
      }
    }
    // Beside a multiple zero of F^(k), the truncation exceeds the rounding error even over the
    // first step. It is then followed down to shorter steps, for as long as it falls.
    for (Real step = first / step_growth; step > shortest && any_of(truncated);
         step /= step_growth) {
      misses(profile, Real(Real(side) * step), other);
      for (int k = 0; k < top_; ++k) {
        const bool falls = truncated[k] && other[k] < found[k] / (step_growth * growth_slack);
        if (falls) found[k] = other[k];
        truncated[k] = falls && is_noisy(k, found);
      }
    }
    bool noisy = false;
    for (int k = 0; k <= top_; ++k) noisy = noisy || is_noisy(k, found);
    return noisy;
  }

  TTWAVE_HOST_DEVICE bool any_of(const bool* of_each_order) const {
    for (int k = 0; k < top_; ++k) {
      if (of_each_order[k]) return true;
    }
    return false;
  }

  /// Sets `found` to the largest error of the trapezoidal rule over four steps. The top order has
  /// no known slope, so it is compared with a parabola instead. Where a value is not finite, the
  /// result is the largest number.
  template <class Local>
  TTWAVE_OUTLINE void misses(const Local& profile, const Real& step, Real* found) {
    calls += 4;
    // The steps are uneven. Equal steps could each change the values by a whole number of units in
    // their last digit, which would hide the noise.
    // derived: ratios of primes near 1, 2 and 3, which have no coarse step in common.
    const Real s[] = {0, number<Real>(89, 101), number<Real>(163, 79), number<Real>(293, 107), 4};
    Real before[std::size_t{orders}], now[std::size_t{orders}], highest[5] = {f[top_]};
    for (int k = 0; k <= top_; ++k) before[k] = f[k], found[k] = 0;
    const auto note = [found](int k, const Real& miss) {
      found[k] = is_finite(miss) ? larger(found[k], magnitude(miss)) : largest<Real>();
    };
    for (int i = 1; i <= 4; ++i) {
      evaluate(profile, Real(y_ + s[i] * step), 0, top_, now);
      const Real half = (s[i] - s[i - 1]) * step / 2;
      for (int k = 0; k < top_; ++k)
        note(k, now[k] - before[k] - half * (now[k + 1] + before[k + 1]));
      for (int k = 0; k <= top_; ++k) before[k] = now[k];
      highest[i] = now[top_];
    }
    // A third divided difference shows less of the noise than a miss of the trapezoidal rule does.
    // derived: at steps of 1 the two take 0.75 and 1.4 times the noise of one value.
    constexpr int top_weight = 2;
    for (int j = 1; j <= 3; ++j) {  // divided differences
      for (int i = 4; i >= j; --i) highest[i] = (highest[i] - highest[i - 1]) / (s[i] - s[i - j]);
    }
    note(top_, top_weight * highest[3]);
    note(top_, top_weight * highest[4]);
  }

  Real y_, position_;
  int top_;
  bool zero_ = true;
};

}  // namespace ttwave::detail
