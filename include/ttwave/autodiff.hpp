// A profile from a plain function, by automatic differentiation. Needs Boost.Math.
#pragma once

#include <cstddef>
#include <type_traits>

#include <boost/math/differentiation/autodiff.hpp>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/profiles/callable.hpp>

namespace ttwave {
namespace detail {

namespace base {  // which argument-dependent lookup may search

/// The callable F(n, x, f), which gets all derivatives from one evaluation of a plain function on a
/// Taylor polynomial.
template <int order, class Real, class F>
struct Differentiated {
  template <class Number>
  using Taylor =
      boost::math::differentiation::autodiff_fvar<Number, static_cast<std::size_t>(order)>;
  static_assert(std::is_invocable_v<const F&, const Taylor<Real>&>,
                "The function must take any number type, like [](auto x) { return exp(-x * x); }.");
  F function;

  /// An intermediate value can overflow although the result does not, as in 1 / cosh(x). The
  /// function is then evaluated again in long double, which has a wider range.
  void operator()(int n, const Real& x, Real* f) const {
    if (n > order) reject("the order of the autodiff profile", order, "at least " + to_text(n));
    if (set<Real>(n, x, f)) return;
    if constexpr (std::is_floating_point_v<Real> &&
                  std::is_invocable_v<const F&, const Taylor<long double>&>) {
      set<long double>(n, x, f);
    }
  }

 private:
  /// Sets f[0] to f[n], computed in the type Number, and returns whether all of them are finite.
  template <class Number>
  bool set(int n, const Real& x, Real* f) const {
    const Taylor<Number> taylor(function(Taylor<Number>(x, true)));
    bool finite = true;
    for (int k = 0; k <= n; ++k) {
      f[k] = static_cast<Real>(taylor.derivative(static_cast<std::size_t>(k)));
      finite = finite && is_finite(f[k]);
    }
    return finite;
  }
};

}  // namespace base

using base::Differentiated;

/// Automatic derivatives lose digits by cancellation near a removable singularity, as in sin(x) /
/// x.
template <int order, class Real, class F>
inline constexpr bool may_cancel_inside<Differentiated<order, Real, F>> = true;

}  // namespace detail

/// The profile of a generic function such as `[](auto x) { return x * exp(-x * x); }`, with its
/// derivatives up to `order`. A wave or quantity that needs more is refused, with the order that it
/// needs. High orders are slow and lose digits: see docs/profiles.md. For the host only.
template <int order, class Real = double, class F>
auto make_autodiff_profile(F function) {
  static_assert(order >= 1 && order <= 2 * max_l<Real> + 3,
                "The order is at least 1, and at most what the highest l needs: 27 for float, and "
                "67 for other types.");
  return make_profile<Real>(detail::Differentiated<order, Real, F>{function})
      .with_highest_order(order);
}

}  // namespace ttwave
