// Eppley's packet: x times a pair of Gaussians.
#pragma once

#include <tuple>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/gaussian.hpp>

namespace ttwave {
namespace detail {

template <class Real>
struct EppleyModel : Model<Real> {
  Real center = 0, width = 1;
  Real amplitude = 0;  // as given, before any scaling

  auto shape_parameters() const { return std::tie(center, width); }

  struct Local {
    Real u = 0, c = 0, u_right = 0, u_left = 0;  // x, center, x - center, x + center; in widths

    template <class T>
    TTWAVE_INLINE void derivatives(const T& y, int /*lowest*/, int highest, T* f) const {
      GaussianDerivatives<T> right(u_right, y, gaussian_at(u_right, y)),
          left(u_left, y, gaussian_at(u_left, y));
      const T x = in_widths(u, y);
      T pair = right.value() + left.value();
      f[0] = x * pair;

      for (int k = 1; k <= highest; ++k) {
        const T from_x = number<T>(k, units_per_width) * pair;  // Leibniz's rule
        pair = right.step_to(k) + left.step_to(k);
        f[k] = mul_add(x, pair, from_x);
      }
    }
    template <class Add>
    TTWAVE_HOST_DEVICE void packets(const Add& add) const {
      for (int side = -1; side <= 1; side += 2) {  // u G(u - c) = c G - G' / 2
        Packet<Real, Real> packet = gaussian_packet(side > 0 ? u_right : u_left);
        packet.value = number<Real>(side) * c;
        packet.slope = number<Real>(-units_per_width, 2);
        add(packet);
      }
    }
    TTWAVE_HOST_DEVICE Interval<Real> support() const { return everywhere<Real>(); }
  };

  TTWAVE_INLINE Local at(const Real& x) const {
    return {x / width, center / width, (x - center) / width, (x + center) / width};
  }
  Zones<Real> zones(int l) const { return gaussian_zones<Real>(l); }
};

template <class Real>
EppleyModel<Real> eppley_model(const Real& amplitude, const Real& center, const Real& width) {
  EppleyModel<Real> model{gaussian_model(amplitude, center, width), center, width, amplitude};
  model.height *= width / 2;
  model.extent.upper = larger<Real>(model.extent.upper, -model.extent.lower);
  model.extent.lower = -model.extent.upper;
  return model;
}

}  // namespace detail

/// F(x) = (amplitude x / 2) [exp(-(x - center)^2 / width^2) + exp(-(x + center)^2 / width^2)].
/// It is odd, so its regular wave is time-symmetric at t = 0.
template <class Real>
class Eppley : public detail::Profile<Eppley<Real>, detail::EppleyModel<Real>> {
  using Number = detail::NotDeduced<Real>;

 public:
  /// Throws std::invalid_argument unless all numbers are finite and the width is positive.
  Eppley(const Number& amplitude, const Number& center, const Number& width)
      : Eppley::Profile(detail::eppley_model(amplitude, center, width)) {}

  /// @{
  /// A parameter of the formula for F. The amplitude includes any factor that was applied later.
  TTWAVE_HOST_DEVICE Real amplitude() const {
    const Real given = this->model_.amplitude;
    return given == 0 ? given : Real(given * (this->model_.height / (given * (width() / 2))));
  }
  TTWAVE_HOST_DEVICE Real center() const { return this->model_.center; }
  TTWAVE_HOST_DEVICE Real width() const { return this->model_.width; }
  /// @}
};

/// Deduces the number type: the common type of the arguments, or double for integers.
template <class A, class C, class W>
Eppley(A, C, W) -> Eppley<detail::RealFrom<A, C, W>>;

}  // namespace ttwave
