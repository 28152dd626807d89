// The wave of one multipole.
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

/// Eq. (4), less flat space, in the orthonormal frame.
template <class Real>
TTWAVE_HOST_DEVICE SymmetricTensor<Real, Frame::spherical> combine(const EvenRadial<Real>& f,
                                                                   const EvenAngular<Real>& Y) {
  const Real rr = f.A * Y.Y, plus = f.C * Y.Y_thetatheta;
  return {{rr, f.B * Y.Y_theta, f.B * Y.Y_phi, plus - rr / 2, f.C * Y.Y_thetaphi, -plus - rr / 2}};
}

/// Eq. (5), likewise.
template <class Real>
TTWAVE_HOST_DEVICE SymmetricTensor<Real, Frame::spherical> combine(const OddRadial<Real>& f,
                                                                   const OddAngular<Real>& S) {
  const Real plus = f.L * S.S_thetatheta;
  // h_rr is 0, but NaN with the rest.
  return {{0 * plus, f.K * S.S_theta, f.K * S.S_phi, plus, f.L * S.S_thetaphi, -plus}};
}

namespace base {

/// The labels of a wave that is one multipole.
template <class Derived, class Profile>
class MultipoleInterface : public WaveInterface<Derived, typename Profile::value_type> {
 public:
  TTWAVE_HOST_DEVICE int l() const { return multipole_.radial.l(); }
  TTWAVE_HOST_DEVICE int m() const { return multipole_.m; }
  TTWAVE_HOST_DEVICE Parity parity() const { return multipole_.radial.parity(); }
  TTWAVE_HOST_DEVICE Propagation propagation() const { return multipole_.radial.propagation(); }
  TTWAVE_HOST_DEVICE const Profile& profile() const& { return multipole_.radial.profile(); }
  TTWAVE_HOST_DEVICE CopyOf<Profile> profile() const&& { return multipole_.radial.profile(); }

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
/// origin.
/// Under -ffinite-math-only, NaN is no promise.
template <int L, Parity P, class Profile>
class Wave : public detail::MultipoleInterface<Wave<L, P, Profile>, Profile> {
  using Real = typename Profile::value_type;
  using Degree = detail::FixedDegree<L>;
  static_assert(detail::check_degree<L, Real>());

 public:
  Wave(int m, Propagation propagation, const Profile& profile)
      : Wave::MultipoleInterface({L, m, P, propagation, profile}), angular_(m) {}

  /// h_ij with its derivatives up to `order`, of which at most `space` are spatial.
  template <int order, int space = order>
  TTWAVE_HOST_DEVICE Jet<Real, order, space> jet(const Real& t, const Vector3<Real>& x) const {
    return this->multipole_.template jet<P, order, space>(Degree{}, t, x);
  }

  /// A small kernel goes in line, where the caller's loop can overlap one point with the next.
  TTWAVE_INLINE SymmetricTensor<Real> cartesian(const Real& t, const Vector3<Real>& x) const {
    // The kernels up to this degree count as small.
    // budget: the size of the code at each call.
    constexpr int highest_in_line = 4;
    if constexpr (L <= highest_in_line)
      return this->multipole_.template jet<P, 0, 0>(Degree{}, t, x).h();
    else
      return jet<0>(t, x).h();
  }

  // One multipole gets its spherical components as the paper writes them, with no rotation.
  TTWAVE_HOST_DEVICE SymmetricTensor<Real, Frame::spherical> spherical(const Real& t, const Real& r,
                                                                       const Real& theta,
                                                                       const Real& phi) const {
    const auto& radial = this->multipole_.radial;
    return detail::combine(detail::radial_functions<P, 0>(Degree{}, radial, radial.at(t), r),
                           angular_(theta, phi));
  }
  TTWAVE_HOST_DEVICE SymmetricTensor<Real, Frame::spherical> dt_spherical(const Real& t,
                                                                          const Real& r,
                                                                          const Real& theta,
                                                                          const Real& phi) const {
    const auto& radial = this->multipole_.radial;
    return detail::combine(detail::radial_functions<P, 1>(Degree{}, radial, radial.at(t), r),
                           angular_(theta, phi));
  }

  friend Wave operator*(const Real& factor, const Wave& wave) {
    return {wave.m(), wave.propagation(), factor * wave.profile()};
  }

 private:
  AngularFunctions<L, P, Real> angular_;
};

/// The wave of a profile, or of a callable as `make_profile` takes it. Throws
/// std::invalid_argument unless |m| <= L and the profile has the derivatives that h needs.
template <int L, Parity P, class F>
auto make_wave(int m, Propagation propagation, F function) {
  const auto profile = make_profile(std::move(function));
  return Wave<L, P, std::decay_t<decltype(profile)>>(m, propagation, profile);
}

}  // namespace ttwave
