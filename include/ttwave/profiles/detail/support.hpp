// What a stated support cuts off a callable.
//
// At an end of its support a compact profile has its low orders at 0, and then one that jumps. A
// pulse that is merely small there has a tail in every order. Taken literally that tail is a jump,
// which the wave divides by powers of r. So it is taken as an error of the zeros beyond.
#pragma once

#include <string>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/peaks.hpp>

namespace ttwave::detail {

/// The largest tail that may be cut, as a fraction of the same derivative's peak.
inline constexpr int negligible_one_in = 10000;

/// Turns the derivatives f[0] to f[top] at an end of the support into bounds on the tail beyond it,
/// for a pulse that changes over `length`. From an order above l that jumps, they are 0.
template <class Real>
TTWAVE_OUTLINE void to_tail(Real* f, int l, int top, const Real& length) {
  const Real gap = root(root(epsilon<Real>())) / 8;
  Real expected = 0;  // of this order, from the lower ones
  int jump = 0;
  for (; jump <= top; ++jump) {
    f[jump] = magnitude(f[jump]);
    if (!is_finite(f[jump]) || (jump > l && gap * f[jump] > expected)) break;
    expected = larger(expected, f[jump]) / length;
  }
  for (int k = 0; k + 1 < jump; ++k) f[k] = larger<Real>(f[k], length * f[k + 1] / 8);
  for (int k = jump; k <= top; ++k) f[k] = 0;
}

/// Fails if the support cuts a derivative up to `order` where it has a real size. Returns the
/// length over which the pulse changes.
template <class ModelType, class Real = typename ModelType::value_type>
TTWAVE_NEVER_INLINE Real require_negligible_tails(const ModelType& model, int l, int order) {
  const Interval<Real> support = model.extent;
  const bool has[] = {support.lower > -largest<Real>(), support.upper < largest<Real>()};
  Peaks<Real> peaks{order};
  if (has[0] && has[1]) peaks.search(model, support, 64);
  const auto length = [&] { return peaks.length() > 0 ? peaks.length() : Real(1); };

  for (int side = 0; side < 2; ++side) {
    if (!has[side]) continue;
    const Real end = side == 0 ? support.lower : support.upper;
    Real f[highest_derivative + 1], tail[highest_derivative + 1];
    evaluate(model.at(end), Real(0), 0, order, f);
    const auto first_cut = [&] {
      for (int k = 0; k <= order; ++k) tail[k] = f[k];
      to_tail(tail, order - 1 > l ? order - 1 : l, order, length());
      int k = 0;
      while (k <= order && (tail[k] == 0 || magnitude(f[k]) <= peaks.of[k] / negligible_one_in))
        ++k;
      return k;
    };
    // With one end only, the pulse is looked for ever farther from it.
    Real reach = 8 * (model.scale > 0 ? model.scale : Real(1));
    for (int round = 0; !has[1 - side] && round < 6 && (round == 0 || first_cut() <= order);
         ++round, reach *= 16) {
      peaks.search(model,
                   {side == 0 ? end : Real(end - reach), side == 0 ? Real(end + reach) : end}, 64);
    }
    const int k = first_cut();
    if (k > order) continue;
    fail("the support cuts the profile at x = " + to_text(end) + ", where " +
         (k == 0 ? std::string("F") : "F^(" + to_text(k) + ")") + " = " +
         to_text(Real(model.height * f[k])) + ", but that must be below 1e-4 of its peak, " +
         to_text(magnitude<Real>(model.height * peaks.of[k])) +
         "; widen the support, or let the profile go to 0 more smoothly");
  }
  return length();
}

}  // namespace ttwave::detail
