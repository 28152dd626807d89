// The angular functions of Rinne (2009), eqs. (10) to (12).
//
// Let Y[s] be the harmonic sY_lm of spin weight s, Y = Y[0], and lambda = (l - 1)(l + 2). The
// functions of even parity are
//
//                    eq. (10)                                      eq. (11)
//     Y_theta      = -(1/2) sqrt(l (l+1)) (Y[1] - Y[-1])         = d_theta Y
//     Y_phi        =  (i/2) sqrt(l (l+1)) (Y[1] + Y[-1])         = d_phi Y / sin(theta)
//     Y_thetatheta =  (1/4) sqrt(lambda l (l+1)) (Y[2] + Y[-2])  = d_theta^2 Y + l (l+1) Y / 2
//     Y_thetaphi   = -(i/4) sqrt(lambda l (l+1)) (Y[2] - Y[-2])  = d_theta (d_phi Y / sin(theta)).
//
// We evaluate (10), because (11) divides by sin(theta) and fails at the poles. The functions of odd
// parity are eq. (12):
//
//     S_theta = -Y_phi,  S_phi = Y_theta,  S_thetatheta = -Y_thetaphi,  S_thetaphi = Y_thetatheta.
#pragma once

#include <type_traits>

#include <ttwave/angular/spin_weighted.hpp>
#include <ttwave/core/complex.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/core/mode.hpp>

namespace ttwave {

/// The angular functions of even parity, eq. (10). They are the paper's hatted functions, which are
/// components in the orthonormal frame.
template <class T>
struct EvenAngular {
  T Y;             ///< the scalar harmonic
  T Y_theta;       ///< d_theta Y
  T Y_phi;         ///< d_phi Y / sin(theta)
  T Y_thetatheta;  ///< d_theta^2 Y + l (l + 1) Y / 2
  T Y_thetaphi;    ///< d_theta (d_phi Y / sin(theta))
};

/// The angular functions of odd parity, eq. (12), in the orthonormal frame.
template <class T>
struct OddAngular {
  T S_theta;       ///< -Y_phi
  T S_phi;         ///< Y_theta
  T S_thetatheta;  ///< -Y_thetaphi
  T S_thetaphi;    ///< Y_thetatheta
};

namespace detail {

/// Eq. (10) for the complex harmonic, with l chosen at run time.
template <class Real>
class EvenHarmonics {
 public:
  EvenHarmonics(int l, int m)
      : m_(m),
        vector_norm_(root(number<Real>(l * (l + 1))) / 2),
        tensor_norm_(root(number<Real>((l - 1) * l * (l + 1) * (l + 2))) / 4) {
    for (int s = -2; s <= 2; ++s) polar_[s + 2] = PolarHarmonic<Real>(s, l, m);
  }

  TTWAVE_HOST_DEVICE EvenAngular<Complex<Real>> operator()(const Real& theta,
                                                           const Real& phi) const {
    const Complex<Real> half_angle = phasor<Real>(theta / 2), phase = azimuthal(m_, phi);
    Complex<Real> harmonics[5];
    for (int i = 0; i < 5; ++i) harmonics[i] = polar_[i](half_angle) * phase;
    const Complex<Real>* Y = harmonics + 2;  // indexed by the spin weight
    return {Y[0], -(vector_norm_ * (Y[1] - Y[-1])), times_i(vector_norm_ * (Y[1] + Y[-1])),
            tensor_norm_ * (Y[2] + Y[-2]), -times_i(tensor_norm_ * (Y[2] - Y[-2]))};
  }

 private:
  int m_;
  Real vector_norm_, tensor_norm_;
  PolarHarmonic<Real> polar_[5];
};

/// Eq. (10) for the real harmonic: Re Y_lm for m >= 0 and Im Y_l|m| for m < 0.
template <class Real>
class RealHarmonics {
 public:
  RealHarmonics(int l, int m) : imaginary_(m < 0), complex_(l, imaginary_ ? -m : m) {}

  TTWAVE_HOST_DEVICE EvenAngular<Real> operator()(const Real& theta, const Real& phi) const {
    const EvenAngular<Complex<Real>> z = complex_(theta, phi);
    return {part(z.Y), part(z.Y_theta), part(z.Y_phi), part(z.Y_thetatheta), part(z.Y_thetaphi)};
  }

 private:
  TTWAVE_HOST_DEVICE Real part(const Complex<Real>& z) const {
    return imaginary_ ? z.imag() : z.real();
  }

  bool imaginary_;
  EvenHarmonics<Real> complex_;
};

/// Returns the even functions unchanged, or the odd ones by eq. (12).
template <Parity parity, class T>
TTWAVE_HOST_DEVICE auto of_parity(const EvenAngular<T>& even) {
  if constexpr (parity == Parity::even)
    return even;
  else
    return OddAngular<T>{-even.Y_phi, even.Y_theta, -even.Y_thetaphi, even.Y_thetatheta};
}

template <Parity parity, class T>
using AngularValues = std::conditional_t<parity == Parity::even, EvenAngular<T>, OddAngular<T>>;

}  // namespace detail

/// The angular functions of the complex harmonic Y_lm, for 2 <= l <= 64.
template <int l, Parity parity, class Real = double>
class ComplexAngularFunctions {
  static_assert(2 <= l && l <= detail::highest_harmonic,
                "The angular functions have l between 2 and 64.");

 public:
  /// Throws std::invalid_argument unless |m| <= l.
  explicit ComplexAngularFunctions(int m) : even_(l, detail::require_between("m", m, -l, l)) {}

  /// The values at any angles, poles included, as a complex `EvenAngular` or `OddAngular`.
  TTWAVE_HOST_DEVICE detail::AngularValues<parity, Complex<Real>> operator()(
      const Real& theta, const Real& phi) const {
    return detail::of_parity<parity>(even_(theta, phi));
  }

 private:
  detail::EvenHarmonics<Real> even_;
};

/// The angular functions of the real harmonic, for 2 <= l <= 64. That harmonic is Re Y_lm for m >=
/// 0 and Im Y_l|m| for m < 0, without a factor sqrt 2.
template <int l, Parity parity, class Real = double>
class AngularFunctions {
  static_assert(2 <= l && l <= detail::highest_harmonic,
                "The angular functions have l between 2 and 64.");

 public:
  /// Throws std::invalid_argument unless |m| <= l.
  explicit AngularFunctions(int m) : even_(l, detail::require_between("m", m, -l, l)) {}

  /// The values at any angles, poles included, as an `EvenAngular` or an `OddAngular`.
  TTWAVE_HOST_DEVICE detail::AngularValues<parity, Real> operator()(const Real& theta,
                                                                    const Real& phi) const {
    return detail::of_parity<parity>(even_(theta, phi));
  }

 private:
  detail::RealHarmonics<Real> even_;
};

}  // namespace ttwave
