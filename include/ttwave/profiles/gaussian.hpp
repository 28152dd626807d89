// The Gaussian pulse.
#pragma once

#include <cmath>
#include <tuple>
#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/decay.hpp>
#include <ttwave/core/detail/degree.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>

namespace ttwave {
namespace detail {

/// The kernel measures lengths in quarters of the width, which keeps high derivatives in range.
/// derived: a power of two, which rounds nothing, near the wavenumber of a typical derivative.
inline constexpr int units_per_width = 4;

/// The derivatives of exp(-u^2) along y = 4 u, one after the other, by Hermite's recurrence.
template <class T>
class GaussianDerivatives {
 public:
  /// Starts at the point u + y / 4, where the Gaussian has the given value.
  TTWAVE_INLINE GaussianDerivatives(const RealOf<T>& u, const T& y, const T& value)
      : slope_(mul_add<T>(y, number<T>(-2, units_per_width * units_per_width),
                          number<T>(-2, units_per_width) * T(u))),
        curvature_(number<T>(0)),
        previous_(number<T>(0)),
        current_(value) {}

  TTWAVE_INLINE const T& value() const { return current_; }

  /// Advances from the derivative of order k - 1 to that of order k, and returns it. The calls must
  /// have k = 1, 2, and so on.
  TTWAVE_INLINE const T& step_to(int k) {
    const T next =
        k == 1 ? T(slope_ * current_) : mul_add<T>(slope_, current_, curvature_ * previous_);
    curvature_ += number<T>(-2, units_per_width * units_per_width);  // which rounds nothing
    previous_ = current_;
    return current_ = next;
  }

 private:
  T slope_, curvature_, previous_, current_;
};

/// u + y / 4
template <class T>
TTWAVE_INLINE T in_widths(const RealOf<T>& u, const T& y) {
  return mul_add(y, number<T>(1, units_per_width), T(u));
}

template <class T>
TTWAVE_INLINE T gaussian_at(const RealOf<T>& u, const T& y) {
  const T x = in_widths(u, y);
  return decay<T>(x * x);
}

/// exp(-(u + y / 4)^2)
template <class Real>
TTWAVE_HOST_DEVICE Packet<Real, Real> gaussian_packet(const Real& u) {
  return {decay<Real>(u * u), number<Real>(-2, units_per_width) * u,
          number<Real>(1, units_per_width * units_per_width)};
}

/// The interval in which the pulse does not underflow.
template <class Real>
Interval<Real> gaussian_extent(const Real& center, const Real& width) {
  using std::log;
  const Real reach =
      width * smaller<Real>(root<Real>(-log(smallest<Real>())), number<Real>(bits<Real>));
  return {center - reach, center + reach};
}

/// The zones were found by a scan over r and t against higher precision.
template <class Real>
Zones<Real> gaussian_zones(int l) {
  // The paper's sum keeps its digits from this many widths on.
  // fitted: the scan that tests/benchmarks/accuracy.cpp repeats.
  const Real sum = number<Real>(2 + 4 * l, 10);
  // The series keeps its digits up to this many widths.
  // fitted: the same scan of tests/benchmarks/accuracy.cpp.
  constexpr int series_widths = 6;
  const Real series = smaller(sum, number<Real>(series_widths));
  return {units_per_width * series, units_per_width * sum};
}

template <class Real>
struct GaussianModel : Model<Real> {
  static constexpr bool has_exponential = true;
  Real center = 0, width = 1;

  auto shape_parameters() const { return std::tie(center, width); }

  struct Local {
    Real u = 0;

    template <class T>
    TTWAVE_INLINE void derivatives(const T& y, int /*lowest*/, int highest, T* f) const {
      GaussianDerivatives<T> gaussian(u, y, exponential(y));
      f[0] = gaussian.value();
      for (int k = 1; k <= highest; ++k) f[k] = gaussian.step_to(k);
    }
    template <class T>
    TTWAVE_INLINE T exponential(const T& y) const {
      return gaussian_at(u, y);
    }
    template <bool fixed, class T>
    TTWAVE_INLINE void derivatives_from(int highest, const T& value, const T& y, T* f) const {
      // For a single point, Hermite's polynomials are computed apart from the exponential, so that
      // the processor can work on both at once. Far away, where the exponential is 0, their
      // argument is replaced by 0 to keep them finite.
      // margin: up to this order and this many widths the polynomials fit a float, and beyond that
      // many widths the exponential is 0 even in double.
      constexpr int highest_apart = 8, clamp_widths = 64;
      f[0] = value;
      if constexpr (std::is_same_v<T, double> || std::is_same_v<T, float>) {
        if (highest <= highest_apart) {
          const bool remote = magnitude(in_widths(u, y)) > clamp_widths;
          GaussianDerivatives<T> hermite(remote ? 0 : u, remote ? 0 : y, 1);
          return repeat<fixed>(highest, [&](int k) TTWAVE_INLINE_LAMBDA {
            f[k + 1] = value * hermite.step_to(k + 1);
          });
        }
      }
      GaussianDerivatives<T> gaussian(u, y, value);
      repeat<fixed>(highest,
                    [&](int k) TTWAVE_INLINE_LAMBDA { f[k + 1] = gaussian.step_to(k + 1); });
    }
    template <class Add>
    TTWAVE_HOST_DEVICE void packets(const Add& add) const {
      add(gaussian_packet(u));
    }
    TTWAVE_HOST_DEVICE Interval<Real> support() const { return everywhere<Real>(); }
  };

  TTWAVE_INLINE Local at(const Real& x) const { return {(x - center) / width}; }
  Zones<Real> zones(int l) const { return gaussian_zones<Real>(l); }
};

template <class Real>
GaussianModel<Real> gaussian_model(const Real& amplitude, const Real& center, const Real& width) {
  GaussianModel<Real> model;
  model.height = require_finite("amplitude", amplitude);
  model.center = require_finite("center", center);
  model.width = require_positive("width", width);
  model.unit = width / units_per_width;
  model.scale = width;
  model.extent = gaussian_extent(center, width);
  return model;
}

}  // namespace detail

/// The Gaussian pulse F(x) = amplitude * exp(-(x - center)^2 / width^2).
template <class Real>
class Gaussian : public detail::Profile<Gaussian<Real>, detail::GaussianModel<Real>> {
  using Number = detail::NotDeduced<Real>;

 public:
  /// Throws std::invalid_argument unless all numbers are finite and the width is positive.
  Gaussian(const Number& amplitude, const Number& center, const Number& width)
      : Gaussian::Profile(detail::gaussian_model(amplitude, center, width)) {}

  /// @{
  /// A parameter of the formula for F. The amplitude includes any factor that was applied later.
  TTWAVE_HOST_DEVICE Real amplitude() const { return this->model_.height; }
  TTWAVE_HOST_DEVICE Real center() const { return this->model_.center; }
  TTWAVE_HOST_DEVICE Real width() const { return this->model_.width; }
  /// @}
};

/// Deduces the number type: the common type of the arguments, or double for integers.
template <class A, class C, class W>
Gaussian(A, C, W) -> Gaussian<detail::RealFrom<A, C, W>>;

}  // namespace ttwave
