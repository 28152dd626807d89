// A check that a profile's orders are derivatives of each other.
#pragma once

#include <string>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/callable.hpp>
#include <ttwave/profiles/detail/noise.hpp>
#include <ttwave/profiles/detail/panel.hpp>
#include <ttwave/profiles/detail/peaks.hpp>

namespace ttwave {
namespace detail {

/// Compares the change of F^(k) across each panel with the integral of F^(k+1).
template <class ModelType, class Real = typename ModelType::value_type>
class DerivativeCheck {
 public:
  DerivativeCheck(const ModelType& model, const Interval<Real>& whole, const Peaks<Real>& peaks,
                  const Real& tolerance)
      : model_(model), whole_(whole), peaks_(peaks), tolerance_(tolerance), top_(peaks.top) {}

  /// After a failure only the orders below it are checked.
  void examine(const Interval<Real>& range) {
    if (top_ < 1) return;
    const Real middle = range.lower / 2 + range.upper / 2,
               position = magnitude(middle) / model_.unit;
    const Real half = (range.upper - range.lower) / 2 / model_.unit;
    const bool divisible =
        half > 4096 * epsilon<Real>() * position &&
        range.upper - range.lower > epsilon<Real>() * (whole_.upper - whole_.lower);
    // Panels overlap a little, or a jump could hide in the rounding of their ends.
    const Real reach = 1 + number<Real>(1, 256);
    panel_.template sample<nodes>(model_.at(middle), half,
                                  {range.lower > whole_.lower ? Real(-reach) : Real(-1),
                                   range.upper < whole_.upper ? reach : Real(1)},
                                  0, top_);
    if (panel_.finite < top_ && !divisible) note(panel_.finite + 1, middle, "is not finite", 0);

    bool unresolved = panel_.finite < top_;
    for (int k = 0; k < smaller(top_, panel_.finite); ++k) {
      const Real allowed = tolerance_ * larger(peaks_.of[k], panel_.size[k]) +
                           16 * rounding_of(panel_.size, k, panel_.finite, position);
      const Real drift = magnitude(panel_.drift[k]);
      const Real of_rule = 2 * half * panel_.miss[k + 1];
      const Real excess = drift - allowed - 4 * of_rule;
      // A jump is followed down to its place.
      const bool jumps = panel_.miss[k] > drift / 16;
      if (excess > 0 && !(jumps && divisible)) {
        note(k + 1, middle,
             jumps ? "holds a delta: the order below jumps by"
                   : "is not the slope of the order below: their mismatch is",
             jumps ? drift : Real(drift / (2 * half) / model_.unit));
      } else {
        unresolved = unresolved || excess > 0 || of_rule > allowed;
      }
    }
    if (!unresolved || !divisible) return;
    if (--splits_left_ < 0) {
      fail("the profile has too many knots, or too much noise, to be checked near x = " +
           to_text(middle) + "; take a shorter interval or a larger tolerance");
    }
    examine({range.lower, middle});
    examine({middle, range.upper});
  }

  std::string failure;  ///< of the lowest order, at its first x

 private:
  static constexpr int nodes = 2 * (bits<Real> / 9 + 1);

  void note(int order, const Real& x, const char* what, const Real& size) {
    top_ = order - 1;
    failure = "order " + to_text(order) + " of the profile fails at x = " + to_text(x, 7) +
              ", where it " + what;
    if (size == 0) return;
    failure +=
        " " +
        to_text(times_power<Real>(magnitude(model_.height) * size, model_.unit, 1 - order), 3);
  }

  const ModelType& model_;
  Interval<Real> whole_;
  const Peaks<Real>& peaks_;
  Real tolerance_;
  int top_, splits_left_ = 1 << 20;
  Panel<nodes, highest_derivative + 1, Real> panel_;
};

}  // namespace detail

/// Checks that each order of a profile or callable, from 1 to `order`, is the derivative of the one
/// below between `lower` and `upper`. If not, throws std::invalid_argument with the lowest order
/// that fails and its first x. That catches a wrong recurrence, and a spline that is too rough.
/// `tolerance` is the noise that the values may have, relative to their peak; 0 stands for a
/// thousand roundings.
template <class F>
void check_derivatives(const F& function, int order, double lower, double upper,
                       double tolerance = 0) {
  using namespace detail;
  const auto profile = make_profile(function);
  using Real = typename decltype(profile)::value_type;
  const auto& model = model_of(profile);
  require_between("order", order, 1, smaller(model.highest_order, highest_derivative));
  require_finite("lower", lower);
  if (require_finite("upper", upper) <= lower)
    reject("upper", upper, "above lower, " + to_text(lower));
  if (require_finite("tolerance", tolerance) < 0) reject("tolerance", tolerance, "at least 0");

  // The ends of a support are the wave's to check.
  const Interval<Real> inside = seen_from<Real>(0, model.extent);
  const Interval<Real> range{larger(Real(lower), inside.lower), smaller(Real(upper), inside.upper)};
  const Real length = range.upper - range.lower;
  Peaks<Real> peaks{order};
  int panels = 32;
  if (length > 0) {
    if (model.scale > 0)
      panels += static_cast<int>(smaller<Real>(length / model.scale / 4, 1 << 20));
    peaks.search(model, range, 32 * panels);
  }
  DerivativeCheck check(model, range, peaks,
                        tolerance > 0 ? Real(tolerance) : Real(1024 * epsilon<Real>()));
  for (int i = 0; i < panels && length > 0; ++i) {
    check.examine(
        {range.lower + length * Real(i) / Real(panels),
         i + 1 < panels ? Real(range.lower + length * Real(i + 1) / Real(panels)) : range.upper});
  }
  if (!check.failure.empty()) fail(check.failure);
  if (peaks.of[0] == 0) {
    fail("the profile is 0 at every sample between " + to_text(lower) + " and " + to_text(upper) +
         "; check an interval that holds the pulse, or state its width by with_scale(length)");
  }
}

}  // namespace ttwave
