// A mode of Psi4 of one multipole, on a coordinate sphere.
#pragma once

#include <cmath>
#include <vector>

#include <ttwave/angular/spin_weighted.hpp>
#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/curvature.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/radiation/detail/pattern.hpp>
#include <ttwave/radiation/detail/quadrature.hpp>

namespace ttwave::detail {

/// One multipole at one time. Its type is erased, so that what follows is compiled once.
template <class Real>
struct Instant {
  Pattern<Real> pattern;
  Vector3<Real> center;
  Model<Real> profile;
  Real t, origin;  ///< its own time, and the profile's argument at its center
  const void* wave;
  WeylScalars<Real> (*scalars)(const void* wave, const Real& t, const Vector3<Real>& x);
};

template <class W, class Real>
WeylScalars<Real> scalars_of(const void* wave, const Real& t, const Vector3<Real>& x) {
  return weyl_scalars(static_cast<const W*>(wave)->template jet<2>(t, x), x);
}

/// About its own center a multipole has Psi_j = R_j(t, r) times its pattern of spin weight 2 - j.
/// So one jet gives all R_j, in a direction in which none of the five patterns is small.
template <class Real>
class RadialWeyl {
 public:
  explicit RadialWeyl(const Instant<Real>& term) : term_(term) {
    const Pattern<Real>& own = term.pattern;
    Real best = 0;
    // The best of this many directions is taken. They lie around the equator, at no special angles.
    // margin: it is unlikely that all of them are near a zero of a pattern.
    constexpr int directions = 8;
    for (int i = 1; i <= directions; ++i) {
      const Real theta = number<Real>(directions / 2 + i, directions - 1), phi = number<Real>(i);
      const Complex<Real> half = phasor<Real>(theta / 2);
      WeylScalars<Real> patterns;
      Real least = largest<Real>();
      for (int j = 0; j < 5; ++j) {
        for (int n = 0; n < 2; ++n) {
          patterns.component[j] += PolarHarmonic<Real>(2 - j, own.l, own.m[n])(half) *
                                   own.weight[n] * azimuthal(own.m[n], phi);
        }
        least = smaller(least, norm(patterns[j]));
      }
      if (least <= best) continue;
      best = least;
      patterns_ = patterns;
      direction_ = spherical_triad(phasor(theta), phasor(phi)).e[0];
    }
  }

  WeylScalars<Real> operator()(const Real& t, const Real& r) const {
    WeylScalars<Real> R = term_.scalars(term_.wave, t, r * direction_);
    for (int j = 0; j < 5; ++j) R.component[j] *= conj(patterns_[j]) / norm(patterns_[j]);
    return R;
  }

 private:
  const Instant<Real>& term_;
  Vector3<Real> direction_{0, 0, 0};
  WeylScalars<Real> patterns_;
};

template <class Real>
Complex<Real> centered_mode(const Instant<Real>& term, const Pattern<Real>& harmonic,
                            const Real& r) {
  if (term.pattern.l != harmonic.l) return {};
  return RadialWeyl<Real>(term)(term.t, r)[4].real() * overlap(term.pattern, harmonic);
}

/// A shifted multipole, in polar coordinates whose axis goes through its center. The integral over
/// phi pairs equal orders k about that axis. A point at theta has the angle theta + chi as seen
/// from the center, and with C and S the cosine and sine of chi / 2 the two tetrads give
///
///     Psi4 = S^4 Psi_0 + 4 C S^3 Psi_1 + 6 C^2 S^2 Psi_2 + 4 C^3 S Psi_3 + C^4 Psi_4.
template <class Real>
class ShiftedMode {
 public:
  ShiftedMode(const Instant<Real>& term, const Pattern<Real>& harmonic, const Real& r)
      : term_(term), radial_(term), r_(r), reach_(length_of(term.center)) {
    const int L = term.pattern.l, l = harmonic.l;
    const Triad<Real> frame = spherical_triad(term.center);
    const auto about_axis = [&](int degree, int k) {
      return Pattern<Real>{
          degree, {k, k}, {{1, 0}, {0, 0}}, {{frame.e[1], frame.e[2], frame.e[0]}}};
    };
    for (int k = -smaller(L, l); k <= smaller(L, l); ++k) {
      Order& order = orders_.emplace_back();
      order.weight = Real(2 * pi<Real>()) * overlap(term.pattern, about_axis(L, k)) *
                     overlap(about_axis(l, k), harmonic);
      order.asked = PolarHarmonic<Real>(-2, l, k);
      for (int j = 0; j < 5; ++j) order.own[j] = PolarHarmonic<Real>(2 - j, L, k);
    }
    // A first panel spans this many scales of the profile, or radians of the harmonics' phase.
    // margin: the Gauss rule has a few nodes on each feature, and the bisection does the rest.
    constexpr int scales_per_panel = 8, radians_per_panel = 32;
    // The distance from the center changes by at most min(r, reach) for each radian of theta.
    density_ = smaller(r_, reach_) / (scales_per_panel * term.profile.scale) +
               number<Real>(L + l, radians_per_panel);
  }

  Complex<Real> integral() const {
    // The tolerance follows the peak, and must allow for the rounding of the profile's argument.
    const Real roundings =
        argument_roundings + (magnitude(term_.t) + r_ + reach_) / term_.profile.scale;
    const IntegrandScale<Real> known{roundings * peak(), density_};
    const Interval<Real>& extent = term_.profile.extent;
    return piecewise<Real>({0, pi<Real>()}, {angle_of(extent.lower), angle_of(extent.upper)},
                           [&](const Interval<Real>& range) {
                             return integrate([&](const Real& theta) { return ring(theta); }, range,
                                              known);
                           });
  }

 private:
  struct Order {
    Complex<Real> weight;
    PolarHarmonic<Real> asked, own[5];
  };

  Real nearest() const { return magnitude<Real>(r_ - reach_); }
  Real farthest() const { return r_ + reach_; }

  /// The integral over phi of Psi4 conj(harmonic) sin(theta).
  Complex<Real> ring(const Real& theta) const {
    using std::atan2;
    const Complex<Real> half = phasor<Real>(theta / 2);
    const Real sine = 2 * half.real() * half.imag();
    const Complex<Real> seen{r_ - reach_ - 2 * r_ * half.imag() * half.imag(), r_ * sine};
    const Complex<Real> own_half = phasor<Real>(atan2(seen.imag(), seen.real()) / 2);
    const Complex<Real> turn = own_half * conj(half);

    WeylScalars<Real> R = radial_(term_.t, abs(seen));
    const int binomial[] = {1, 4, 6, 4, 1};
    for (int j = 0; j < 5; ++j) {
      R.component[j] *=
          Real(number<Real>(binomial[j]) * power(turn.real(), j) * power(turn.imag(), 4 - j));
    }
    Complex<Real> sum;
    for (const Order& order : orders_) {
      Complex<Real> psi4;
      for (int j = 0; j < 5; ++j) psi4 += order.own[j](own_half) * R[j];
      sum += order.asked(half) * order.weight * psi4;
    }
    return sine * sum;
  }

  /// The largest R_j on the sphere, which sets the size of rounding errors. Times a little before
  /// and after count too, for a sphere that only grazes a pulse.
  Real peak() const {
    const Real& scale = term_.profile.scale;
    // The distances on the sphere span twice min(r, reach), and take turns among three times.
    // derived: this gives each of those times one sample in every scale.
    constexpr int samples_per_scale = 2 * 3;
    const int samples = samples_per_scale * panel_count<Real>(smaller(r_, reach_) / scale);
    Real peak = 0;
    for (int i = 0; i <= samples; ++i) {
      const WeylScalars<Real> R =
          radial_(term_.t + number<Real>(i % 3 - 1) * scale,
                  nearest() + (farthest() - nearest()) * number<Real>(i, samples));
      for (const Complex<Real>& value : R.component) {
        if (!is_finite(abs(value))) {
          reject("r", r_, "the radius of a sphere that misses the center of a one-way wave");
        }
        peak = larger(peak, abs(value));
      }
    }
    return peak;
  }

  /// Where on the sphere the profile's argument is `edge`; a pole if it is nowhere.
  Real angle_of(const Real& edge) const {
    using std::atan2;
    const Real distance =
        larger(nearest(), smaller(magnitude<Real>(edge - term_.origin), farthest()));
    return 2 * atan2(root<Real>((distance - nearest()) * (distance + nearest())),
                     root<Real>((farthest() - distance) * (farthest() + distance)));
  }

  const Instant<Real>& term_;
  RadialWeyl<Real> radial_;
  Real r_, reach_, density_ = 0;
  std::vector<Order> orders_;
};

}  // namespace ttwave::detail
