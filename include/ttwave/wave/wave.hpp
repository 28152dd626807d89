// The wave of one multipole: the line elements (4) and (5) of Rinne (2009).
//
// In the orthonormal frame along r, theta and phi, the perturbation h has the components
//
//                    even, eq. (4)                  odd, eq. (5)
//     r r            A Y                            0
//     r theta        B Y_theta                      K S_theta
//     r phi          B Y_phi                        K S_phi
//     theta theta    -A Y / 2 + C Y_thetatheta      L S_thetatheta
//     theta phi      C Y_thetaphi                   L S_thetaphi
//     phi phi        -A Y / 2 - C Y_thetatheta      -L S_thetatheta
//
// with the functions of radial/functions.hpp and angular/functions.hpp. `Wave::spherical` evaluates
// this table as it stands. Cartesian components and their derivatives must also be right on the
// axis and at the origin, where the angles are undefined. So they come from an equivalent form
// without angles, in wave/detail/cartesian.hpp.
#pragma once

#include <type_traits>
#include <utility>

#include <ttwave/angular/functions.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/nvcc.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/profiles/callable.hpp>
#include <ttwave/radial/functions.hpp>
#include <ttwave/wave/detail/interface.hpp>
#include <ttwave/wave/detail/multipole.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave {
namespace detail {

/// h of eq. (4), in the orthonormal frame.
template <class Real>
TTWAVE_HOST_DEVICE SymmetricTensor<Real, Frame::spherical> combine(const EvenRadial<Real>& f,
                                                                   const EvenAngular<Real>& Y) {
  const Real rr = f.A * Y.Y, plus = f.C * Y.Y_thetatheta;
  return {{rr, f.B * Y.Y_theta, f.B * Y.Y_phi, plus - rr / 2, f.C * Y.Y_thetaphi, -plus - rr / 2}};
}

/// h of eq. (5), in the orthonormal frame.
template <class Real>
TTWAVE_HOST_DEVICE SymmetricTensor<Real, Frame::spherical> combine(const OddRadial<Real>& f,
                                                                   const OddAngular<Real>& S) {
  const Real plus = f.L * S.S_thetatheta;
  // h_rr is 0. The product makes it NaN wherever the other components are.
  return {{0 * plus, f.K * S.S_theta, f.K * S.S_phi, plus, f.L * S.S_thetaphi, -plus}};
}

namespace base {

/// The base class of `Wave` and `DynamicWave`. It returns what the multipole was made from.
template <class Derived, class Profile>
class MultipoleInterface : public WaveInterface<Derived, typename Profile::value_type> {
 public:
  /// The degree of the multipole.
  TTWAVE_HOST_DEVICE int l() const { return multipole_.radial.l(); }
  /// The order of the real harmonic, in this library's convention.
  TTWAVE_HOST_DEVICE int m() const { return multipole_.m; }
  /// Whether the line element is the even one, (4), or the odd one, (5).
  TTWAVE_HOST_DEVICE Parity parity() const { return multipole_.radial.parity(); }
  /// Whether the wave is outgoing, ingoing or regular.
  TTWAVE_HOST_DEVICE Propagation propagation() const { return multipole_.radial.propagation(); }
  /// The mode function, F or G.
  TTWAVE_HOST_DEVICE const Profile& profile() const& { return multipole_.radial.profile(); }
  /// A temporary wave returns a copy of its mode function.
  TTWAVE_HOST_DEVICE CopyOf<Profile> profile() const&& { return multipole_.radial.profile(); }

  /// For the library only: the radial and angular parts of the wave.
  friend TTWAVE_INLINE const Multipole<Profile>& multipole_of(const MultipoleInterface& wave) {
    return wave.multipole_;
  }

 protected:
  explicit MultipoleInterface(const Multipole<Profile>& multipole) : multipole_(multipole) {}
  Multipole<Profile> multipole_;
};

}  // namespace base

using base::MultipoleInterface;

}  // namespace detail

/// The wave of Rinne (2009), section 2, with the real harmonic (L, m). It is immutable, so threads
/// may share it, and with a built-in profile it is trivially copyable. A one-way wave is NaN at the
/// origin, although under -ffinite-math-only NaN is not guaranteed.
template <int L, Parity P, class Profile>
class Wave : public detail::MultipoleInterface<Wave<L, P, Profile>, Profile> {
  using Real = typename Profile::value_type;
  using Degree = detail::FixedDegree<L>;
  static_assert(detail::check_degree<L, Real>());

 public:
  /// Throws std::invalid_argument unless |m| <= L, the profile has the derivatives that h needs,
  /// and the wave's amplitude is within the range of the number type.
  Wave(int m, Propagation propagation, const Profile& profile)
      : Wave::MultipoleInterface({L, m, P, propagation, profile}), angular_(m) {}

  /// h_ij at (t, x), with its derivatives up to `order`, of which at most `space` are spatial. If
  /// the profile lacks a derivative that this needs, it throws std::invalid_argument on the host,
  /// and gives NaN on a device.
  template <int order, int space = order>
  TTWAVE_HOST_DEVICE Jet<Real, order, space> jet(const Real& t, const Vector3<Real>& x) const {
    return this->multipole_.template jet<P, order, space>(Degree{}, t, x);
  }

  /// The Cartesian components h_ij at time t and position x.
  TTWAVE_INLINE SymmetricTensor<Real> cartesian(const Real& t, const Vector3<Real>& x) const {
    // The kernels up to this degree are inlined, so that the caller's loop can overlap one point
    // with the next.
    // budget: the size of the code at each call.
    constexpr int highest_in_line = 4;
    if constexpr (L <= highest_in_line)
      return this->multipole_.template jet<P, 0, 0>(Degree{}, t, x).h();
    else
      return jet<0>(t, x).h();
  }

  /// h in the orthonormal frame along r, theta, phi, by eq. (4) or (5). It is NaN for r < 0.
  TTWAVE_HOST_DEVICE SymmetricTensor<Real, Frame::spherical> spherical(const Real& t, const Real& r,
                                                                       const Real& theta,
                                                                       const Real& phi) const {
    const auto& radial = this->multipole_.radial;
    return detail::combine(detail::radial_functions<P, 0>(Degree{}, radial, radial.at(t), r),
                           angular_(theta, phi));
  }
  /// The time derivative of `spherical`. Throws as `jet<1>` does.
  TTWAVE_HOST_DEVICE SymmetricTensor<Real, Frame::spherical> dt_spherical(const Real& t,
                                                                          const Real& r,
                                                                          const Real& theta,
                                                                          const Real& phi) const {
    const auto& radial = this->multipole_.radial;
    return detail::combine(detail::radial_functions<P, 1>(Degree{}, radial, radial.at(t), r),
                           angular_(theta, phi));
  }

  /// A copy with its amplitude scaled. Throws std::invalid_argument unless the factor is finite.
  friend Wave operator*(const Real& factor, const Wave& wave) {
    return {wave.m(), wave.propagation(), factor * wave.profile()};
  }

 private:
  AngularFunctions<L, P, Real> angular_;
};

/// Makes a `Wave` from a profile, or from a callable as `make_profile` takes it. Throws
/// std::invalid_argument unless |m| <= L and the profile has the derivatives that h needs.
template <int L, Parity P, class F>
auto make_wave(int m, Propagation propagation, F function) {
  const auto profile = make_profile(std::move(function));
  return Wave<L, P, std::decay_t<decltype(profile)>>(m, propagation, profile);
}

}  // namespace ttwave
