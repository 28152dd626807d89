// A user's callable as a profile.
#pragma once

#include <limits>
#include <type_traits>
#include <utility>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/nvcc.hpp>
#include <ttwave/profiles/detail/model.hpp>

namespace ttwave {
namespace detail {

template <class F, class Real>
inline constexpr bool gives_one = std::is_invocable_v<const F&, int, const Real&>;
template <class F, class Real>
inline constexpr bool gives_all = std::is_invocable_v<const F&, int, const Real&, Real*>;

/// Whether a callable with one plain signature takes x before k, which would convert silently.
template <class Result, class First, class... Rest>
std::is_floating_point<std::decay_t<First>> first_is_real(Result (*)(First, Rest...));
template <class Result, class Class, class First, class... Rest>
std::is_floating_point<std::decay_t<First>> first_is_real(Result (Class::*)(First, Rest...) const);
template <class F>
auto is_swapped(const F& f, int) -> decltype(first_is_real(f));
template <class F>
auto is_swapped(const F&, int) -> decltype(first_is_real(&F::operator()));
template <class F>
std::false_type is_swapped(const F&, long);

template <class Real, class F>
struct CallableModel : Model<Real> {
  static_assert(!decltype(is_swapped(std::declval<F>(), 0))::value,
                "A profile takes the order first: F(int k, Real x).");
  static_assert(gives_one<F, Real> || gives_all<F, Real>,
                "A profile is a const callable F(int k, Real x) that returns the k-th derivative, "
                "or F(int n, Real x, Real* f) that sets f[0] to f[n].");
  static constexpr bool built_in = false;
  F function;

  struct Local {
    const CallableModel* model;
    Real x;

    TTWAVE_INLINE void derivatives(const Real& y, int lowest, int highest, Real* f) const {
      const Real argument = x + y;
      if (argument < model->extent.lower || argument > model->extent.upper) {
        for (int k = lowest; k <= highest; ++k) f[k] = 0;
      } else if constexpr (gives_all<F, Real>) {
        call_user(model->function, highest, argument, f);
      } else {
        for (int k = lowest; k <= highest; ++k) {
          f[k] = static_cast<Real>(call_user(model->function, k, argument));
        }
      }
    }
    TTWAVE_HOST_DEVICE Interval<Real> support() const { return seen_from(x, model->extent); }
  };

  TTWAVE_INLINE Local at(const Real& x) const { return {this, x}; }
  TTWAVE_HOST_DEVICE Real next_knot(const Real& x) const { return this->next_edge(x); }
  /// Nothing is known, so the cancellation is measured at every radius.
  Zones<Real> zones(int /*l*/) const { return {0, largest<Real>()}; }
};

/// The type that F(k, x) returns where that is a real number, and else double.
template <class F, class = void>
struct ResultOf {
  using type = double;
};
template <class F>
struct ResultOf<F, std::enable_if_t<gives_one<F, double>>> {
  using Result = std::decay_t<std::invoke_result_t<const F&, int, const double&>>;
  static_assert(
      std::numeric_limits<Result>::is_specialized,
      "This callable does not return a plain number. Name the type: make_profile<Real>(F).");
  using type = std::conditional_t<std::is_integral_v<Result>, double, Result>;
};

}  // namespace detail

/// A user's callable, with what the user knows about it. Made by `make_profile`.
template <class Real, class F>
class CallableProfile
    : public detail::Profile<CallableProfile<Real, F>, detail::CallableModel<Real, F>> {
 public:
  explicit CallableProfile(const F& function)
      : CallableProfile::Profile(detail::CallableModel<Real, F>{{Real(1)}, function}) {}

  /// The callable is never asked for a derivative above `order`. A wave or a quantity that needs
  /// more is refused.
  [[nodiscard]] CallableProfile with_highest_order(int order) const {
    if (order < 0) detail::reject("highest order", order, "at least 0");
    CallableProfile result = *this;
    result.model_.highest_order = order;
    return result;
  }

  /// The length over which the profile changes by order one, as a Gaussian's width. Whatever has
  /// to find the pulse samples it this finely.
  [[nodiscard]] CallableProfile with_scale(const Real& length) const {
    CallableProfile result = *this;
    result.model_.scale = detail::require_positive("scale", length);
    return result;
  }

  /// The profile vanishes outside [lower, upper], and is not called there. An end may be infinite.
  [[nodiscard]] CallableProfile with_support(const Real& lower, const Real& upper) const {
    if (lower != lower || upper != upper || lower >= upper) {  // NOLINT(misc-redundant-expression)
      detail::reject("the support's lower end", lower,
                     "below its upper end, " + detail::to_text(upper));
    }
    CallableProfile result = *this;
    result.model_.extent = {lower, upper};
    return result;
  }
};

/// A profile from `F(k, x)`, which returns the k-th derivative at x, or from `F(n, x, f)`, which
/// sets f[0] to f[n]; the second form is used where a callable has both. The number type is the one
/// that `F(k, x)` returns, or double, unless it is named. A profile is returned as it is.
template <class Real = void, class F>
auto make_profile(F function) {
  if constexpr (detail::is_profile<F>) {
    static_assert(std::is_void_v<Real> || std::is_same_v<Real, typename F::value_type>,
                  "This profile already has another number type.");
    return function;
  } else if constexpr (std::is_void_v<Real>) {
    return CallableProfile<typename detail::ResultOf<F>::type, F>(function);
  } else {
    return CallableProfile<Real, F>(function);
  }
}

}  // namespace ttwave
