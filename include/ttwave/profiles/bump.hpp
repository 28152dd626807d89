// The compact bump (1 - x^2)^n.
#pragma once

#include <tuple>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/profiles/detail/model.hpp>

namespace ttwave {
namespace detail {

/// f[k] = step^k d^k/du^k (1 - u^2)^n for k <= highest and |u| <= 1, from Gegenbauer's equation
///
///     (1 - u^2) f^(k+1) + 2 (n - k) u f^(k) + k (2n - k + 1) f^(k-1) = 0.
///
/// The recurrence is stable upwards from k = 0 to n, and downwards from k = 2n.
template <class T>
TTWAVE_HOST_DEVICE void bump_derivatives(int n, const T& u, const RealOf<T>& step, int highest,
                                         T* f) {
  const T zero = number<T>(0), one = number<T>(1), v = (one - u) * (one + u);
  const T step_u = T(step) * u, step_squared = T(step * step), step_v = step_squared * v;

  const int middle = smaller(n, highest);
  f[0] = one;  // the factors (1 - u^2)^(n-k) follow afterwards
  for (int k = 0; k < middle; ++k) {
    f[k + 1] = number<T>(2 * (k - n)) * step_u * f[k];
    if (k > 0) f[k + 1] -= number<T>(k * (2 * n - k + 1)) * step_v * f[k - 1];
  }
  T v_power = power(v, n - middle);
  for (int k = middle; k >= 0; --k, v_power *= v) f[k] *= v_power;
  if (highest <= n) return;

  T above = zero, current = one;
  for (int k = 1; k <= n; ++k) current *= number<T>(2 * k * (1 - 2 * k)) * step_squared;
  for (int k = highest; k > 2 * n; --k) f[k] = zero;
  for (int k = 2 * n; k > n; --k) {
    if (k <= highest) f[k] = current;
    const T below = (number<T>(2 * (k - n)) * step_u * current - v * above) /
                    (number<T>(k * (2 * n - k + 1)) * step_squared);
    above = current;
    current = below;
  }
}

template <class Real>
struct BumpModel : Model<Real> {
  Real center = 0, width = 1;
  Real step = 1;  // the unit, in widths

  auto shape_parameters() const { return std::tie(center, width, this->smoothness); }

  struct Local {
    Real u = 0, step = 1;
    int exponent = 0;

    template <class T>
    TTWAVE_INLINE void derivatives(const T& y, int lowest, int highest, T* f) const {
      const T x = mul_add(y, T(step), T(u)), zero = number<T>(0);
      const auto outside = magnitude(x) >= number<T>(1);
      bump_derivatives(exponent, Lanes<T>::select(outside, zero, x), step, highest, f);
      for (int k = lowest; k <= highest; ++k) f[k] = Lanes<T>::select(outside, zero, f[k]);
    }
    template <class Add>
    TTWAVE_HOST_DEVICE void packets(const Add& /*add*/) const {}
    TTWAVE_HOST_DEVICE Interval<Real> support() const {
      const Interval<Real> seen = seen_from<Real>(u, {-1, 1});
      return {seen.lower / step, seen.upper / step};
    }
  };

  TTWAVE_INLINE Local at(const Real& x) const {
    return {(x - center) / width, step, this->smoothness};
  }

  TTWAVE_HOST_DEVICE Real next_knot(const Real& x) const { return this->next_edge(x); }

  /// The bump is not analytic, so it has no power series. The paper's sum keeps its digits once r
  /// is well above the width.
  Zones<Real> zones(int l) const {
    // The zone of the sum starts at one width for l = 0, and at two widths from this degree on.
    // margin: the cancellation is measured at smaller radii, which only takes longer.
    constexpr int two_widths_from = 8;
    return {0, number<Real>(two_widths_from + smaller(l, two_widths_from), two_widths_from) / step};
  }
};

template <class Real>
BumpModel<Real> bump_model(const Real& amplitude, const Real& center, const Real& width,
                           int exponent) {
  BumpModel<Real> model;
  model.height = require_finite("amplitude", amplitude);
  model.center = require_finite("center", center);
  model.width = require_positive("width", width);
  model.smoothness =
      require_between("exponent", exponent, lowest_bump_exponent, highest_bump_exponent);
  // The bump is like a Gaussian of width / sqrt(n). Its unit is a power of two times the width, and
  // at least this many units make up the width of that Gaussian.
  // derived: rounded up to a power of two, that gives about the Gaussian's own four units.
  constexpr int least_units = 3;
  for (int inverse = 1; inverse * inverse < least_units * least_units * exponent; inverse *= 2)
    model.step /= 2;
  model.unit = width * model.step;
  model.scale = width / root(number<Real>(exponent));
  model.extent = {center - width, center + width};
  return model;
}

}  // namespace detail

/// F(x) = amplitude * (1 - u^2)^exponent where |u| < 1, with u = (x - center) / width; else 0.
/// The derivative of order `exponent` jumps at the edges, and higher ones do not exist there.
template <class Real>
class Bump : public detail::Profile<Bump<Real>, detail::BumpModel<Real>> {
  using Number = detail::NotDeduced<Real>;

 public:
  /// Throws std::invalid_argument unless all numbers are finite, the width is positive, and the
  /// exponent is between 3 and 100.
  Bump(const Number& amplitude, const Number& center, const Number& width, int exponent)
      : Bump::Profile(detail::bump_model(amplitude, center, width, exponent)) {}

  /// @{
  /// A parameter of the formula for F. The amplitude includes any factor that was applied later.
  TTWAVE_HOST_DEVICE Real amplitude() const { return this->model_.height; }
  TTWAVE_HOST_DEVICE Real center() const { return this->model_.center; }
  TTWAVE_HOST_DEVICE Real width() const { return this->model_.width; }
  TTWAVE_HOST_DEVICE int exponent() const { return this->model_.smoothness; }
  /// @}
};

/// Deduces the number type: the common type of the three real arguments, or double for integers.
template <class A, class C, class W>
Bump(A, C, W, int) -> Bump<detail::RealFrom<A, C, W>>;

}  // namespace ttwave
