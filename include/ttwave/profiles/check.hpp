// A check that a profile's orders are derivatives of each other.
#pragma once

#include <string>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/profiles/callable.hpp>
#include <ttwave/profiles/detail/orders.hpp>
#include <ttwave/profiles/detail/reference.hpp>
#include <ttwave/profiles/detail/survey.hpp>

namespace ttwave {

/// Checks that each order of a profile or callable, from 1 to `order`, is the derivative of the one
/// below between `lower` and `upper`. If not, throws std::invalid_argument with the lowest order
/// that fails and its first x. That catches a wrong recurrence, and a spline that is too rough.
/// `tolerance` is the noise that the values may have, relative to their peak; 0 stands for a
/// thousand rounding errors. It also throws if the profile is 0 at every sample, or is too noisy to
/// be checked.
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

  constexpr int nodes = 2 * (bits<Real> / 9 + 1);  // derived: integrates one scale to rounding
  constexpr int least_panels = 32;                 // budget: a few hundred calls
  constexpr int most_splits = 1 << 20;             // budget: seconds, and as many halvings
  constexpr int default_roundings = 1024;  // margin: the thousand roundings that are promised
  const Interval<Real> range{Real(lower), Real(upper)};
  Survey<Real> survey(ModelReference<Real>::to(model), order, 0);
  int panels = least_panels;
  if (model.scale > 0) {
    panels += static_cast<int>(
        smaller<Real>(survey.scales_in(range) / scales_per_panel, Real(most_splits)));
  }
  survey.glance(range, least_panels * panels);

  OrderCheck<nodes, Real> check(
      survey,
      {tolerance > 0 ? Real(tolerance) : Real(default_roundings * epsilon<Real>()), most_splits});
  check.check(range, panels);
  if (check.mismatch.kind != Mismatch<Real>::none) fail(check.mismatch.text());
  if (check.gave_up) {
    fail("the profile has too many knots, or too much noise, to be checked near x = " +
         to_text(check.mismatch.x) + "; take a shorter interval or a larger tolerance");
  }
  if (survey.peak[0] == 0) {
    fail("the profile is 0 at every sample between " + to_text(lower) + " and " + to_text(upper) +
         "; check an interval that holds the pulse, or state its width by with_scale(length)");
  }
}

}  // namespace ttwave
