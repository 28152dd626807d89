// What a stated support cuts off a callable.
//
// At an end of its support, a truly compact profile has low orders that vanish, and then one that
// jumps. A pulse that is merely small there is cut off in every order. Taken literally that cut is
// a jump, which the wave would divide by powers of r. So the missing tail is treated as an error of
// the zeros beyond the support.
#pragma once

#include <string>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/survey.hpp>

namespace ttwave::detail {

/// The largest tail that may be cut, as a fraction of the same derivative's peak.
inline constexpr int negligible_one_in = 10000;  // margin: the limit that the manual states

/// A bound on the tail of an order is at least what the next order suggests, divided by this.
inline constexpr int tail_slack = 8;  // margin: a tail is steeper than its pulse

/// Turns the derivatives f[0] to f[top] at an end of the support into bounds on the tail beyond it.
/// The pulse changes over `pulse_length`, which is 0 if it is not known. If an order above l truly
/// jumps, the bounds for it and for all higher orders are 0.
template <class Real>
TTWAVE_OUTLINE void to_tail(Real* f, int l, int top, const Real& pulse_length) {
  const Real length = pulse_length > 0 ? pulse_length : Real(1);
  // An order jumps if the lower ones are smaller than it by a quarter of all digits.
  const Real gap = root(root(epsilon<Real>())) / tail_slack;
  Real expected = 0;  // of this order, from the lower ones
  int jump = 0;
  for (; jump <= top; ++jump) {
    f[jump] = magnitude(f[jump]);
    if (!is_finite(f[jump]) || (jump > l && gap * f[jump] > expected)) break;
    expected = larger(expected, f[jump]) / length;
  }
  for (int k = 0; k + 1 < jump; ++k) f[k] = larger<Real>(f[k], length * f[k + 1] / tail_slack);
  for (int k = jump; k <= top; ++k) f[k] = 0;
}

/// Throws if the support cuts off a derivative up to `order` where that is not negligible.
template <class Real>
TTWAVE_NEVER_INLINE void require_negligible_tails(Survey<Real>& survey, int l, int order) {
  const ModelReference<Real>& profile = survey.profile();
  const Real ends[] = {profile.extent.lower, profile.extent.upper};
  for (const Real& end : ends) {
    if (magnitude(end) >= largest<Real>()) continue;
    Real f[highest_derivative + 1], tail[highest_derivative + 1];
    evaluate(profile.at(end), Real(0), 0, order, f);
    int k = 0;  // the lowest order that is cut too high
    const auto is_negligible = [&] {
      for (k = 0; k <= order; ++k) tail[k] = f[k];
      to_tail(tail, larger(order - 1, l), order, survey.length());
      for (k = 0; k <= order; ++k) {
        if (tail[k] > 0 && magnitude(f[k]) > survey.peak[k] / negligible_one_in) return false;
      }
      return true;
    };
    if (survey.look_around(end, is_negligible)) continue;
    fail("the support cuts the profile at x = " + to_text(end) + ", where " +
         (k == 0 ? std::string("F") : "F^(" + to_text(k) + ")") + " = " +
         to_text(Real(profile.height * f[k])) + ", but that must be below 1e-4 of its peak, " +
         to_text(magnitude<Real>(profile.height * survey.peak[k])) +
         "; widen the support, or let the profile go to 0 more smoothly");
  }
}

}  // namespace ttwave::detail
