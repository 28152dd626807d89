// The spin-weighted spherical harmonics sY_lm, in which Rinne (2009) writes eq. (10).
//
// The paper defines them by applying the operators eth and eth-bar to Y_lm. Those operators divide
// by sin(theta), so we evaluate a closed form with a Jacobi polynomial, which keeps its relative
// accuracy beside the poles.
#pragma once

#include <type_traits>

#include <ttwave/core/complex.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>

namespace ttwave {
namespace detail {

/// Computes exp(i m phi) as a power of exp(i phi), because rounding the product m phi would lose
/// digits for a large phi.
template <class Real>
TTWAVE_HOST_DEVICE Complex<Real> azimuthal(int m, const Real& phi) {
  Complex<Real> z = phasor<Real>(m < 0 ? Real(-phi) : phi);
  Complex<Real> result = Complex<Real>{1, 0} + Real(0) * z;  // a NaN stays one, even for m = 0
  for (int n = m < 0 ? -m : m; n > 0; n /= 2, z = z * z) {
    if (n % 2 == 1) result = result * z;
  }
  return result;
}

/// sY_lm(theta, 0), for a run-time degree, with |s| <= l and |m| <= l. It is
///
///     norm * sin(theta/2)^a cos(theta/2)^b P_n^(a,b)(cos theta),
///
/// with a Jacobi polynomial, a = |m + s|, b = |m - s| and n = l - (a + b) / 2.
template <class Real>
class PolarHarmonic {
 public:
  PolarHarmonic() = default;
  TTWAVE_OUTLINE PolarHarmonic(int s, int l, int m)
      : a_(m + s < 0 ? -m - s : m + s), b_(m < s ? s - m : m - s), n_(l - (a_ + b_) / 2) {
    const int sign = (m + s > 0 ? m : s) % 2 == 0 ? 1 : -1;
    north_ = number<Real>(sign) * norm(l, a_, b_);
    south_ = number<Real>(n_ % 2 == 0 ? sign : -sign) * norm(l, b_, a_);
  }

  /// The value, given exp(i theta / 2).
  TTWAVE_HOST_DEVICE Real operator()(const Complex<Real>& half_angle) const {
    const Real &sine = half_angle.imag(), &cosine = half_angle.real();
    const Real polynomial = magnitude(sine) <= magnitude(cosine)
                                ? north_ * jacobi(a_, b_, sine * sine)
                                : south_ * jacobi(b_, a_, cosine * cosine);
    return polynomial * power(sine, a_) * power(cosine, b_);
  }

 private:
  /// The norm times P_n^(a,b)(1): the root of (2l + 1) / (4 pi) C(n + a, a) C(n + a + b, a).
  TTWAVE_OUTLINE Real norm(int l, int a, int b) const {
    // The square would overflow a float, so powers of this factor are moved into the result early.
    // margin: a power of two, which rounds nothing, with a square far below the largest float.
    constexpr int factor = 256;
    Real result = 1, square = number<Real>(2 * l + 1, 4) / pi<Real>();
    for (int i = 1; i <= a; ++i) {
      square *= number<Real>((n_ + i) * (n_ + b + i), i * i);
      for (; square > factor * factor; square /= factor * factor) result *= factor;
    }
    return result * root(square);
  }

  /// P_n^(a,b)(1 - 2 gap) / P_n^(a,b)(1), where `gap` measures the distance from the nearer pole.
  /// The recurrence runs on the differences of successive polynomials. The usual one, in
  /// cos(theta), would lose l^2 roundings near a pole.
  TTWAVE_HOST_DEVICE Real jacobi(int a, int b, const Real& gap) const {
    Real p = 1, rise = 0;
    for (int k = 0; k < n_; ++k) {
      const int c = 2 * k + a + b;
      const Real kept = k == 0 ? Real(0) : Real(number<Real>(k * (k + b), c) * rise);
      rise = number<Real>(c + 2, (k + a + 1) * (k + a + b + 1)) *
             (kept - number<Real>(c + 1) * gap * p);
      p += rise;
    }
    return p;
  }

  int a_ = 0, b_ = 0, n_ = 0;
  Real north_ = 0, south_ = 0;
};

}  // namespace detail

/// sY_lm(theta, phi) for -2 <= s <= 2 and |s| <= l <= 64. It is orthonormal, and has the
/// Condon-Shortley phase and the signs of the paper's eth operators.
template <int s, int l, class Real = double>
class SpinWeightedHarmonic {
  static_assert(-2 <= s && s <= 2, "The spin weight is between -2 and 2.");
  static_assert(l >= s && l >= -s && l <= detail::highest_harmonic, "l is between |s| and 64.");

 public:
  /// Throws std::invalid_argument unless |m| <= l.
  explicit SpinWeightedHarmonic(int m)
      : m_(detail::require_between("m", m, -l, l)), polar_(s, l, m) {}

  /// The value at any real angles. Outside their usual range it is the analytic continuation.
  TTWAVE_HOST_DEVICE Complex<Real> operator()(const Real& theta, const Real& phi) const {
    return polar_(detail::phasor<Real>(theta / 2)) * detail::azimuthal(m_, phi);
  }

 private:
  int m_;
  detail::PolarHarmonic<Real> polar_;
};

/// sY_lm(theta, phi) as in `SpinWeightedHarmonic`, with s and l chosen at run time. Throws
/// std::invalid_argument unless |s| <= 2, |s| <= l <= 64 and |m| <= l.
template <class Real = double>
Complex<Real> spin_weighted_harmonic(int s, int l, int m, const std::enable_if_t<true, Real>& theta,
                                     const std::enable_if_t<true, Real>& phi) {
  detail::require_between("s", s, -2, 2);
  detail::require_between("l", l, s < 0 ? -s : s, detail::highest_harmonic);
  const detail::PolarHarmonic<Real> polar(s, l, detail::require_between("m", m, -l, l));
  return polar(detail::phasor<Real>(theta / 2)) * detail::azimuthal(m, phi);
}

}  // namespace ttwave
