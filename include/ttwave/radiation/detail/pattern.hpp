// How the strain of one multipole depends on the direction, for any rotation of the multipole.
#pragma once

#include <cmath>

#include <ttwave/angular/detail/real_complex.hpp>
#include <ttwave/angular/spin_weighted.hpp>
#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/core/tensor.hpp>

namespace ttwave::detail {

/// A direction n, and a unit vector normal to it that plays the part of e_theta.
template <class Real>
struct LineOfSight {
  Vector3<Real> n, across;
};

/// The Euler angles of a line of sight, as seen from the given x, y and z axes: n has the angles
/// theta and phi, and `across` is e_theta turned by gamma. At a pole gamma makes up for any phi.
template <class Real>
class EulerAngles {
 public:
  EulerAngles(const Triad<Real>& axes, const LineOfSight<Real>& sight) {
    using std::atan2;
    const Vector3<Real> n = axes.of(sight.n);
    const Triad<Real> frame = spherical_triad(n);
    const Vector3<Real> across = frame.of(axes.of(sight.across));
    half_theta_ = phasor<Real>(atan2(Real(-frame.e[1][2]), frame.e[0][2]) / 2);
    phi_ = atan2(Real(-frame.e[2][0]), frame.e[2][1]);
    gamma_ = atan2(across[2], across[1]);
  }

  /// sY_lm in the frame of the line of sight, for any |s| <= l.
  Complex<Real> harmonic(int s, int l, int m) const {
    return PolarHarmonic<Real>(s, l, m)(half_theta_) * azimuthal(m, phi_) * azimuthal(-s, gamma_);
  }

  /// Wigner's D^l_mk: how much of Y_lm there is in the rotated Y_lk.
  Complex<Real> wigner(int l, int m, int k) const {
    const Real size = root<Real>(pi<Real>() * number<Real>(4, 2 * l + 1));
    return (k % 2 == 0 ? size : Real(-size)) * conj(harmonic(-k, l, m));
  }

 private:
  Complex<Real> half_theta_;
  Real phi_, gamma_;
};

/// An angular dependence: the sum over i = 0, 1 of weight[i] times the spin -2 harmonic (l, m[i]),
/// about the given axes.
template <class Real>
struct Pattern {
  int l, m[2];
  Complex<Real> weight[2];
  Triad<Real> axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

  Complex<Real> operator()(const LineOfSight<Real>& sight) const {
    const EulerAngles<Real> angles(axes, sight);
    return weight[0] * angles.harmonic(-2, l, m[0]) + weight[1] * angles.harmonic(-2, l, m[1]);
  }
};

/// The spin -2 harmonic (l, m) that a user asks for.
template <class Real>
Pattern<Real> harmonic_pattern(int l, int m) {
  require_between("l", l, 2, highest_harmonic);
  return {l, {require_between("m", m, -l, l), m}, {{1, 0}, {0, 0}}};
}

/// The pattern of the real harmonic (l, m). Odd parity has a further factor i.
template <class Real>
Pattern<Real> real_pattern(int l, int m, Parity parity, const Triad<Real>& axes) {
  Pattern<Real> pattern{
      l, {m, -m}, {complex_weight<Real>(m, m), complex_weight<Real>(m, -m)}, axes};
  if (parity == Parity::odd) {
    for (Complex<Real>& weight : pattern.weight) weight = times_i(weight);
  }
  return pattern;
}

/// The integral of a conj(b) over the sphere.
template <class Real>
Complex<Real> overlap(const Pattern<Real>& a, const Pattern<Real>& b) {
  Complex<Real> sum;
  if (a.l != b.l) return sum;
  const EulerAngles<Real> turn(b.axes, {a.axes.e[2], a.axes.e[0]});
  for (int i = 0; i < 2; ++i) {
    for (int j = 0; j < 2; ++j) {
      sum += a.weight[i] * conj(b.weight[j]) * turn.wigner(a.l, b.m[j], a.m[i]);
    }
  }
  return sum;
}

/// a conj(b) in polar coordinates mu = cos(theta) and phi about any axis.
template <class Real>
struct PatternProduct {
  Pattern<Real> a, b;
  Triad<Real> frame;  ///< the axis, and the directions of phi = 0 and phi = pi / 2

  Complex<Real> operator()(const Real& mu, const Real& phi) const {
    const Complex<Real> turn = phasor(phi);
    const Vector3<Real> outwards = turn.real() * frame.e[1] + turn.imag() * frame.e[2];
    const LineOfSight<Real> sight{mu * frame.e[0] + root<Real>((1 - mu) * (1 + mu)) * outwards,
                                  turn.real() * frame.e[2] - turn.imag() * frame.e[1]};
    return a(sight) * conj(b(sight));
  }

  /// The integral over phi, for which the trapezoidal rule is exact.
  Complex<Real> ring(const Real& mu) const {
    const int points = a.l + b.l + 1;
    const Real step = pi<Real>() * number<Real>(2, points);
    Complex<Real> sum;
    for (int i = 0; i < points; ++i) sum += (*this)(mu, number<Real>(i) * step);
    return step * sum;
  }
};

}  // namespace ttwave::detail
