// The modes of Psi4 on a coordinate sphere.
#pragma once

#include <cmath>
#include <map>
#include <optional>
#include <type_traits>
#include <utility>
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
#include <ttwave/wave/detail/walk.hpp>

namespace ttwave::detail {

/// One multipole with its shift, rotation and delay. Its type is erased, so that the code below is
/// compiled once.
template <class Real>
struct WeylTerm {
  Pattern<Real> pattern;
  Vector3<Real> center;
  Model<Real> profile;
  bool is_built_in;
  Real delay;
  Real time_sign;  ///< at the term's center, the profile's argument is this times its time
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
  explicit RadialWeyl(const WeylTerm<Real>& term) : term_(term) {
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
  WeylTerm<Real> term_;
  Vector3<Real> direction_{0, 0, 0};
  WeylScalars<Real> patterns_;
};

/// A shifted multipole, in polar coordinates whose axis goes through its center. The integral over
/// phi pairs equal orders k about that axis. A point at theta has the angle theta + chi as seen
/// from the center, and with C and S the cosine and sine of chi / 2 the two tetrads give
///
///     Psi4 = S^4 Psi_0 + 4 C S^3 Psi_1 + 6 C^2 S^2 Psi_2 + 4 C^3 S Psi_3 + C^4 Psi_4.
template <class Real>
class ShiftedModes {
 public:
  ShiftedModes(const WeylTerm<Real>& term, const Real& r)
      : term_(term), radial_(term), r_(r), offset_(length_of(term.center)) {}

  const Real& radius() const { return r_; }

  /// At the term's own time t.
  Complex<Real> operator()(const Real& t, const Pattern<Real>& harmonic) {
    if (!peak_ || t != t_) {
      t_ = t;
      radial_values_.clear();
      peak_.reset();
      peak_ = peak();
    }
    Mode& mode = modes_[{harmonic.l, harmonic.m[0]}];
    if (mode.orders.empty()) mode.orders = orders_of(harmonic);
    const auto ring = [&](const Real& theta) {
      const WeylScalars<Real>& R =
          remembered(radial_values_, theta, [&] { return radial_(t_, abs(seen_at(theta))); });
      const WeylScalars<Real>& weight =
          remembered(mode.weights, theta, [&] { return weights(mode.orders, theta); });
      Complex<Real> sum;
      for (int j = 0; j < 5; ++j) sum += weight[j] * R[j];
      return sum;
    };

    // The first arcs of theta span this many scales of the profile, or radians of the harmonics'
    // phase. margin: the Gauss rule has a few nodes on each feature, and the bisection does the
    // rest.
    constexpr int scales_per_arc = 8, radians_per_arc = 32;
    // The distance from the center changes by at most min(r, offset) for each radian of theta.
    const Real density = smaller(r_, offset_) / (scales_per_arc * term_.profile.scale) +
                         number<Real>(term_.pattern.l + harmonic.l, radians_per_arc);
    // The tolerance is proportional to the peak, and must allow for the rounding of the profile's
    // argument.
    const Real roundings =
        argument_roundings + (magnitude(t_) + r_ + offset_) / term_.profile.scale;
    const IntegrandScale<Real> known{roundings * *peak_, density, !term_.is_built_in};
    const Interval<Real>& extent = term_.profile.extent;
    return piecewise<Real>(
        {0, pi<Real>()}, {angle_of(extent.lower), angle_of(extent.upper)},
        [&](const Interval<Real>& range) { return integrate(ring, range, known); });
  }

 private:
  struct Order {
    Complex<Real> weight;
    PolarHarmonic<Real> asked, own[5];
  };
  struct Mode {
    std::vector<Order> orders;
    std::map<Real, WeylScalars<Real>> weights;  // at each theta
  };

  Real nearest() const { return magnitude<Real>(r_ - offset_); }
  Real farthest() const { return r_ + offset_; }

  std::vector<Order> orders_of(const Pattern<Real>& harmonic) const {
    const int L = term_.pattern.l, l = harmonic.l;
    const Triad<Real> frame = spherical_triad(term_.center);
    const auto about_axis = [&](int degree, int k) {
      return Pattern<Real>{
          degree, {k, k}, {{1, 0}, {0, 0}}, {{frame.e[1], frame.e[2], frame.e[0]}}};
    };
    std::vector<Order> orders;
    for (int k = -smaller(L, l); k <= smaller(L, l); ++k) {
      Order& order = orders.emplace_back();
      order.weight = Real(2 * pi<Real>()) * overlap(term_.pattern, about_axis(L, k)) *
                     overlap(about_axis(l, k), harmonic);
      order.asked = PolarHarmonic<Real>(-2, l, k);
      for (int j = 0; j < 5; ++j) order.own[j] = PolarHarmonic<Real>(2 - j, L, k);
    }
    return orders;
  }

  /// The point at theta as seen from the term's center: along the axis, and across it.
  Complex<Real> seen_at(const Real& theta) const {
    const Complex<Real> half = phasor<Real>(theta / 2);
    return {r_ - offset_ - 2 * r_ * half.imag() * half.imag(),
            r_ * (2 * half.real() * half.imag())};
  }

  /// The factors of the R_j in the integral over phi of Psi4 conj(harmonic) sin(theta).
  WeylScalars<Real> weights(const std::vector<Order>& orders, const Real& theta) const {
    using std::atan2;
    const Complex<Real> half = phasor<Real>(theta / 2), seen = seen_at(theta);
    const Complex<Real> own_half = phasor<Real>(atan2(seen.imag(), seen.real()) / 2);
    const Complex<Real> turn = own_half * conj(half);

    WeylScalars<Real> result;
    for (const Order& order : orders) {
      const Complex<Real> asked = order.asked(half) * order.weight;
      for (int j = 0; j < 5; ++j) result.component[j] += order.own[j](own_half) * asked;
    }
    const Real sine = 2 * half.real() * half.imag();
    const int binomial[] = {1, 4, 6, 4, 1};
    for (int j = 0; j < 5; ++j) {
      result.component[j] *= Real(sine * number<Real>(binomial[j]) * power(turn.real(), j) *
                                  power(turn.imag(), 4 - j));
    }
    return result;
  }

  /// The largest R_j on the sphere, which sets the size of rounding errors. Times a little before
  /// and after count too, for a sphere that only grazes a pulse.
  Real peak() const {
    const Real& scale = term_.profile.scale;
    // The distances on the sphere span twice min(r, offset), and the samples cycle through three
    // times.
    // derived: this gives each of those times one sample in every scale.
    constexpr int samples_per_scale = 2 * 3;
    const int samples = samples_per_scale * panel_count<Real>(smaller(r_, offset_) / scale);
    Real peak = 0;
    for (int i = 0; i <= samples; ++i) {
      const WeylScalars<Real> R =
          radial_(t_ + number<Real>(i % 3 - 1) * scale,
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

  /// The angle on the sphere at which the profile's argument is `edge`, or a pole if there is none.
  Real angle_of(const Real& edge) const {
    using std::atan2;
    const Real distance =
        larger(nearest(), smaller(magnitude<Real>(edge - term_.time_sign * t_), farthest()));
    return 2 * atan2(root<Real>((distance - nearest()) * (distance + nearest())),
                     root<Real>((farthest() - distance) * (farthest() + distance)));
  }

  WeylTerm<Real> term_;
  RadialWeyl<Real> radial_;
  Real r_, offset_;
  std::map<std::pair<int, int>, Mode> modes_;  // for each l and m
  // These are for the time of the last call.
  Real t_ = 0;
  std::optional<Real> peak_;
  std::map<Real, WeylScalars<Real>> radial_values_;  // at each theta
};

/// The modes of Psi4 on a sphere, with the default sign. Like `ModesAtInfinity` it caches what is
/// common to several calls, and must not outlive its wave.
template <class Real>
class ModesOnSphere {
 public:
  template <class W>
  explicit ModesOnSphere(const W& wave) {
    for_each_term(wave, [this](const auto& term, const Placement<Real>& place) {
      const Triad<Real> axes = rows_of(place.rotation).transposed();
      terms_.push_back({{real_pattern(term.l(), term.m(), term.parity(), axes), place.center,
                         model_of(term.profile()), model_of(term.profile()).built_in, place.delay,
                         multipole_of(term).radial.origin(1), &term,
                         scalars_of<std::decay_t<decltype(term)>, Real>}});
    });
  }

  Complex<Real> operator()(const Real& t, const Real& r, int l, int m) {
    require_finite("t", t);
    require_positive("r", r);
    const Pattern<Real> harmonic = harmonic_pattern<Real>(l, m);
    Complex<Real> sum;
    for (auto& [term, shifted] : terms_) {
      if (length_of(term.center) > 0) {
        require_scale(term.profile, "psi4_mode of a shifted wave");
        if (!shifted || shifted->radius() != r) shifted.emplace(term, r);
        sum += (*shifted)(t - term.delay, harmonic);
      } else if (term.pattern.l == l) {
        sum +=
            RadialWeyl<Real>(term)(t - term.delay, r)[4].real() * overlap(term.pattern, harmonic);
      }
    }
    return sum;
  }

 private:
  struct Entry {
    WeylTerm<Real> term;
    std::optional<ShiftedModes<Real>> shifted = {};
  };
  std::vector<Entry> terms_;
};

}  // namespace ttwave::detail
