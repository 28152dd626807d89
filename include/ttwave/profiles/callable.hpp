// A user's callable as a profile.
#pragma once

#include <algorithm>
#include <limits>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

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

/// Detects the same mistake in a generic lambda (auto x, int k), from the fact that its second
/// argument accepts an integer but no real number.
template <class F, class = void>
inline constexpr bool takes_whole_second = false;
template <class F>
inline constexpr bool
    takes_whole_second<F, std::void_t<decltype(std::declval<const F&>()(0, {1}))>> = true;
template <class F, class = void>
inline constexpr bool takes_real_second = false;
template <class F>
inline constexpr bool
    takes_real_second<F, std::void_t<decltype(std::declval<const F&>()(0, {0.5F}))>> = true;

/// Whether a function takes x alone. This is only asked of a function that is not a profile.
template <class F, class Real>
struct TakesOnlyX : std::is_invocable<const F&, const Real&> {};

/// Whether a callable may lose its digits by cancellation at isolated points, with no sign of it
/// elsewhere. If so, the noise of its values is measured at every point.
template <class F>
inline constexpr bool may_cancel_inside = false;

struct NoKnots {
  bool operator==(const NoKnots& /*other*/) const { return true; }
};
template <bool knotted, class Real>
using KnotsIf = std::conditional_t<knotted, std::vector<Real>, NoKnots>;

template <class Real, class F, class Knots>
struct CallableModel : Model<Real> {
  static constexpr bool usable = gives_one<F, Real> || gives_all<F, Real>;
  static constexpr bool plain =
      std::conjunction_v<std::bool_constant<!usable>, TakesOnlyX<F, Real>>;
  static_assert(!decltype(is_swapped(std::declval<F>(), 0))::value &&
                    (!takes_whole_second<F> || takes_real_second<F>),
                "A profile takes the order first: F(int k, Real x).");
  static_assert(
      !plain,
      "A function of x alone becomes a profile with make_autodiff_profile<order>(f), from "
      "<ttwave/autodiff.hpp>.");
  static_assert(usable || plain,
                "A profile is a const callable F(int k, Real x) that returns the k-th derivative, "
                "or F(int n, Real x, Real* f) that sets f[0] to f[n].");
  static constexpr bool built_in = false;
  F function;
  Knots knots;                             // in ascending order
  bool may_cancel = may_cancel_inside<F>;  // kept when the function is converted

  auto shape_parameters() const {
    return std::tie(this->scale, this->extent.lower, this->extent.upper, this->highest_order, knots,
                    function);
  }

  struct Local {
    const CallableModel* model;
    Real x;
    Findings<Real>* findings = nullptr;  ///< the results of a study, if one was made

    TTWAVE_INLINE void derivatives(const Real& y, int lowest, int highest, Real* f) const {
      if constexpr (!for_device) {
        if (findings != nullptr) return findings->derivatives(x + y, lowest, highest, f);
      }
      model->derivatives(x + y, lowest, highest, f);
    }
    TTWAVE_HOST_DEVICE Real next_knot(const Real& above) const {
      if constexpr (!for_device) {
        if (findings != nullptr) return findings->next_knot(above);
      }
      return model->next_knot(above);
    }
    TTWAVE_HOST_DEVICE void raise_noise(const Real& y, int top, Real* noise) const {
      if constexpr (!for_device) {
        if (findings != nullptr) findings->raise_noise(x + y, top, noise);
      }
    }
  };

  TTWAVE_INLINE void derivatives(Real x, int lowest, int highest, Real* f) const {
    if (x <= this->extent.lower || x >= this->extent.upper) {
      if (x != this->extent.lower && x != this->extent.upper) {
        for (int k = lowest; k <= highest; ++k) f[k] = 0;
        return;
      }
      x = just_inside(x);
    }
    if constexpr (gives_all<F, Real>) {
      detail::call_user(function, highest, x, f);
    } else if constexpr (gives_one<F, Real>) {
      for (int k = lowest; k <= highest; ++k) {
        f[k] = static_cast<Real>(detail::call_user(function, k, x));
      }
    }
  }

  /// A formula such as exp(-1 / (1 - x^2)) has only a limit at an end of its support. So the
  /// callable is evaluated one rounding error inside that end.
  TTWAVE_OUTLINE Real just_inside(const Real& end) const {
    const Interval<Real>& support = this->extent;
    const Real length =
        this->scale > 0 ? this->scale : smaller<Real>(support.upper / 2 - support.lower / 2, 1);
    const Real step = epsilon<Real>() * (end != 0 ? magnitude(end) : length);
    return end == support.lower ? Real(end + step) : Real(end - step);
  }

  TTWAVE_INLINE Local at(const Real& x) const { return {this, x}; }
  TTWAVE_HOST_DEVICE Real next_knot(const Real& x) const {
    const Real edge = this->next_edge(x);
    if constexpr (std::is_same_v<Knots, NoKnots> || for_device) {
      return edge;
    } else {
      const auto above = std::upper_bound(knots.begin(), knots.end(), x);
      return above == knots.end() ? edge : smaller(edge, *above);
    }
  }
  /// Nothing is known about a callable in advance, so the cancellation is measured at every radius.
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
template <class Real, class F, bool knotted = false>
class CallableProfile
    : public detail::Profile<CallableProfile<Real, F, knotted>,
                             detail::CallableModel<Real, F, detail::KnotsIf<knotted, Real>>> {
  using ModelType = detail::CallableModel<Real, F, detail::KnotsIf<knotted, Real>>;

 public:
  /// Copies the callable, which is F(k, x) or F(n, x, f) as for `make_profile`.
  explicit CallableProfile(const F& function)
      : CallableProfile::Profile(ModelType{{Real(1)}, function, {}}) {}

  /// The same profile with its callable converted to F, such as a std::function, so that profiles
  /// of many types can share one compiled wave. Its scale, support, knots and highest order are
  /// kept.
  template <class G, bool has_knots,
            class = std::enable_if_t<std::is_convertible_v<const G&, F> && (knotted || !has_knots)>>
  explicit CallableProfile(const CallableProfile<Real, G, has_knots>& other)
      : CallableProfile::Profile(
            ModelType{model_of(other), model_of(other).function, {}, model_of(other).may_cancel}) {
    if constexpr (has_knots) this->model_.knots = model_of(other).knots;
  }

  /// Returns a copy whose callable is never asked for a derivative above `order`. A wave or a
  /// quantity that needs more is refused. Throws std::invalid_argument for a negative order.
  [[nodiscard]] CallableProfile with_highest_order(int order) const {
    if (order < 0) detail::reject("highest order", order, "at least 0");
    CallableProfile result = *this;
    result.model_.highest_order = order;
    return result;
  }

  /// Returns a copy with a scale: the length over which the profile changes by order one, like a
  /// Gaussian's width. Functions that have to find the pulse sample it this finely. Throws
  /// std::invalid_argument unless the length is positive and finite.
  [[nodiscard]] CallableProfile with_scale(const Real& length) const {
    CallableProfile result = *this;
    result.model_.scale = detail::require_positive("scale", length);
    return result;
  }

  /// Returns a copy that vanishes outside [lower, upper], where the callable is not called. An end
  /// may be infinite. The support may cut off a tail below 1e-4 of the peak; a wave refuses a
  /// profile that is cut higher up. Throws std::invalid_argument unless lower < upper.
  [[nodiscard]] CallableProfile with_support(const Real& lower, const Real& upper) const {
    if (detail::is_nan(lower) || detail::is_nan(upper) || lower >= upper) {
      detail::reject("the support's lower end", lower,
                     "below its upper end, " + detail::to_text(upper));
    }
    CallableProfile result = *this;
    result.model_.extent = {lower, upper};
    return result;
  }

  /// Returns a copy that knows the points at which a derivative jumps, such as the knots of a
  /// spline. They may come in any order. The result owns memory, so it does not work on a device.
  /// Throws std::invalid_argument for a knot that is not finite.
  [[nodiscard]] CallableProfile<Real, F, true> with_knots(std::vector<Real> knots) const {
    for (const Real& knot : knots) detail::require_finite("a knot", knot);
    std::sort(knots.begin(), knots.end());
    CallableProfile<Real, F, true> result(*this);
    result.model_.knots = std::move(knots);
    return result;
  }

 private:
  friend CallableProfile<Real, F, !knotted>;
};

/// A profile from `F(k, x)`, which returns the k-th derivative at x, or from `F(n, x, f)`, which
/// sets f[0] to f[n]; the second form is used where a callable has both. The number type is the one
/// that `F(k, x)` returns, or double, unless it is named. A profile is returned as it is.
template <class Real = void, class F>
auto make_profile(F function) {  // NOLINT(performance-unnecessary-value-param): F may decay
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
