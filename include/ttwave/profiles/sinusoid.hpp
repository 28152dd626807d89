// The sinusoid, with or without a Gaussian envelope.
#pragma once

#include <cmath>
#include <tuple>
#include <type_traits>

#include <ttwave/core/complex.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/decay.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/gaussian.hpp>

namespace ttwave {
namespace detail {

/// exp(i k (x - center)). The rounding errors of the phase are compensated. Otherwise a late time
/// would cost as many digits as the phase has before the decimal point.
template <class Real>
TTWAVE_HOST_DEVICE Complex<Real> carrier(const Real& k, const Real& x, const Real& center) {
  const Real distance = rounded<Real>(x - center), phase = rounded<Real>(k * distance);
  if constexpr (std::is_floating_point_v<Real>) {
    const Real x_part = rounded(distance + center), center_part = rounded(x_part - distance);
    const Real lost = rounded(x - x_part) + rounded(center_part - center);
    return phasor(phase) * phasor<Real>(product_error(k, distance, phase) + k * lost);
  } else {
    return phasor(phase);
  }
}

/// The imaginary part of z = exp(i kappa y - u^2), where du/dy = sigma.
template <class Real>
struct SinusoidModel : Model<Real> {
  Real wavenumber = 1, center = 0, width = 1, kappa = 1, sigma = 0;
  Real angle = 0;
  Complex<Real> phase;  // exp(i angle)

  auto shape_parameters() const { return std::tie(wavenumber, angle, center, width, sigma); }

  struct Local {
    Complex<Real> phase;
    Real u = 0, kappa = 1, sigma = 0;

    template <class T>
    TTWAVE_INLINE void derivatives(const T& y, int /*lowest*/, int highest, T* f) const {
      const T x = mul_add(y, T(sigma), T(u));
      const Complex<T> slope{T(-2 * sigma) * x, T(kappa)}, start{T(phase.real()), T(phase.imag())};
      Complex<T> previous, z = decay<T>(x * x) * (start * phasor<T>(T(kappa) * y));
      f[0] = z.imag();
      for (int k = 1; k <= highest; ++k) {
        const Complex<T> next = slope * z + T(number<Real>(2 - 2 * k) * sigma * sigma) * previous;
        previous = z;
        z = next;
        f[k] = z.imag();
      }
    }
    template <class Add>
    TTWAVE_HOST_DEVICE void packets(const Add& add) const {
      add(Packet<Real, Complex<Real>>{
          decay<Real>(u * u) * -times_i(phase), {-2 * sigma * u, kappa}, sigma * sigma});
    }
    TTWAVE_HOST_DEVICE Interval<Real> support() const { return everywhere<Real>(); }
  };

  TTWAVE_INLINE Local at(const Real& x) const {
    return {phase * carrier(wavenumber, x, center),
            sigma > 0 ? Real((x - center) / width) : Real(0), kappa, sigma};
  }

  /// Combines the zones of a plain sinusoid with those of the envelope. Their inverse radii add
  /// like wavenumbers.
  Zones<Real> zones(int l) const {
    // The series of a plain sinusoid holds while (k r)^2 is below this many times l + 1.
    // margin: its terms then cancel by about the same small factor for every l.
    constexpr int series_reach = 10;
    // Its sum holds from k r = l + 1 on. Above `high_l` the sum cancels for longer, so its zone
    // moves out by the square of the excess over `sum_delay`.
    // margin: the cancellation is measured at smaller radii, which only takes longer.
    constexpr int high_l = 8, sum_delay = 12;
    const int beyond = larger(l - high_l, 0);
    const Zones<Real> plain{root(number<Real>(series_reach * (l + 1))),
                            number<Real>(sum_delay * (l + 1) + beyond * beyond, sum_delay)};
    const Zones<Real> envelope = gaussian_zones<Real>(l);
    const Real share = sigma * units_per_width;
    const Real sum = 1 / abs(Complex<Real>{kappa / plain.sum, share / envelope.sum});
    // Carrier and envelope together cost the series more digits than either alone. So the
    // envelope's zone ends at a few widths, and has a greater weight than the carrier's.
    // margin: beyond the series the cancellation is measured.
    constexpr int envelope_widths = 3, envelope_weight = 2;
    const Real envelope_series = smaller<Real>(envelope.series, envelope_widths * units_per_width);
    const Real series = 1 / (kappa / plain.series + envelope_weight * share / envelope_series);
    // Above `high_l`, a one-way packet of at least this many radians takes the carrier's
    // recurrence. margin: the recurrence needs an envelope that changes slowly beside the carrier.
    constexpr int long_packet = 16;
    return {smaller(series, sum), sum, l > high_l && long_packet * sigma <= 1};
  }
};

template <class Real>
SinusoidModel<Real> sinusoid_model(const Real& amplitude, const Real& wavenumber,
                                   const Real& phase) {
  SinusoidModel<Real> model;
  model.height = require_finite("amplitude", amplitude);
  model.wavenumber = require_positive("wavenumber", wavenumber);
  model.angle = require_finite("phase", phase);
  model.phase = phasor(phase);
  model.unit = 1 / wavenumber;
  model.scale = 2 / wavenumber;
  return model;
}

template <class Real>
SinusoidModel<Real> with_envelope(SinusoidModel<Real> model, const Real& center,
                                  const Real& width) {
  const GaussianModel<Real> envelope = gaussian_model(model.height, center, width);
  model.center = center;
  model.width = width;
  model.extent = envelope.extent;
  model.scale = 1 / (1 / width + 1 / model.scale);
  if (envelope.unit < model.unit) {
    model.unit = envelope.unit;
    model.kappa = model.wavenumber * model.unit;
  }
  model.sigma = model.unit / width;
  return model;
}

}  // namespace detail

/// A sine wave, either endless or with a Gaussian envelope.
template <class Real>
class Sinusoid : public detail::Profile<Sinusoid<Real>, detail::SinusoidModel<Real>> {
  using Number = detail::NotDeduced<Real>;

 public:
  /// The endless F(x) = amplitude * sin(wavenumber x + phase). Throws std::invalid_argument unless
  /// all numbers are finite and the wavenumber is positive.
  Sinusoid(const Number& amplitude, const Number& wavenumber, const Number& phase = 0)
      : Sinusoid::Profile(detail::sinusoid_model(amplitude, wavenumber, phase)) {}

  /// F(x) = amplitude * sin(wavenumber (x - center) + phase) exp(-(x - center)^2 / width^2). Throws
  /// like the other constructor, and also unless the width is positive.
  Sinusoid(const Number& amplitude, const Number& wavenumber, const Number& phase,
           const Number& center, const Number& width)
      : Sinusoid::Profile(detail::with_envelope(
            detail::sinusoid_model(amplitude, wavenumber, phase), center, width)) {}

  /// @{
  /// A parameter of the formula for F. The amplitude includes any factor that was applied later.
  TTWAVE_HOST_DEVICE Real amplitude() const { return this->model_.height; }
  TTWAVE_HOST_DEVICE Real wavenumber() const { return this->model_.wavenumber; }
  TTWAVE_HOST_DEVICE Real phase() const { return this->model_.angle; }
  /// @}
  /// Whether the profile was given a center and a width.
  TTWAVE_HOST_DEVICE bool has_envelope() const { return this->model_.sigma > 0; }
  /// The center of the envelope, or 0 without one.
  TTWAVE_HOST_DEVICE Real center() const { return this->model_.center; }
  /// The width of the envelope, or the largest number without one.
  TTWAVE_HOST_DEVICE Real width() const {
    return has_envelope() ? this->model_.width : detail::largest<Real>();
  }

  /// The same profile with the cosine in place of the sine.
  Sinusoid cosine() const {
    Sinusoid result = *this;
    result.model_.phase = detail::times_i(result.model_.phase);
    result.model_.angle += detail::pi<Real>() / 2;
    return result;
  }
};

/// @{
/// Deduces the number type: the common type of the arguments, or double for integers.
template <class A, class K>
Sinusoid(A, K) -> Sinusoid<detail::RealFrom<A, K>>;
template <class A, class K, class P>
Sinusoid(A, K, P) -> Sinusoid<detail::RealFrom<A, K, P>>;
template <class A, class K, class P, class C, class W>
Sinusoid(A, K, P, C, W) -> Sinusoid<detail::RealFrom<A, K, P, C, W>>;
/// @}

}  // namespace ttwave
