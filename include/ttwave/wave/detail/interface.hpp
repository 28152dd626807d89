// The members that every wave has, whether it is one multipole, a sum or a placed wave.
#pragma once

#include <type_traits>

#include <ttwave/core/complex.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>

// Argument-dependent lookup searches the namespace of a base class. This one holds only bases and
// their operators, so that the rest of `detail` cannot compete with a host's own functions.
namespace ttwave::detail::base {

struct WaveTag {};

/// The base class of every wave. `Derived` provides `jet<order, space>(t, x)` and `factor * wave`,
/// and everything here follows from those two.
///
/// The values are NaN where the wave has none, as at the origin of a one-way wave. The time
/// derivatives need one more derivative of the profile than h does. If the profile lacks it, they
/// throw std::invalid_argument on the host, and are NaN on a device.
template <class Derived, class Real>
class WaveInterface : public WaveTag {
 public:
  using value_type = Real;  ///< the number type of times, positions and results
  /// A tensor in the orthonormal frame along r, theta, phi.
  using Spherical = SymmetricTensor<Real, Frame::spherical>;
  /// A tensor in the coordinate basis of r, theta, phi.
  using SphericalCoordinate = SymmetricTensor<Real, Frame::spherical_coordinate>;

  /// The Cartesian components h_ij at time t and position x.
  TTWAVE_HOST_DEVICE SymmetricTensor<Real> cartesian(const Real& t, const Vector3<Real>& x) const {
    return self().template jet<0>(t, x).h();
  }
  /// The time derivative of the Cartesian components h_ij.
  TTWAVE_HOST_DEVICE SymmetricTensor<Real> dt_cartesian(const Real& t,
                                                        const Vector3<Real>& x) const {
    return self().template jet<1, 0>(t, x).dt();
  }
  /// The spatial metric delta_ij + h_ij. With g_tt = -1 and g_ti = 0 this is the full metric.
  TTWAVE_HOST_DEVICE SymmetricTensor<Real> metric(const Real& t, const Vector3<Real>& x) const {
    return plus_identity(cartesian(t, x));
  }

  /// h in the orthonormal frame along r, theta, phi, for any angles. It is NaN for r < 0.
  TTWAVE_HOST_DEVICE Spherical spherical(const Real& t, const Real& r, const Real& theta,
                                         const Real& phi) const {
    const Triad<Real> frame = spherical_triad(phasor(theta), phasor(phi));
    return frame.template of<Frame::spherical>(cartesian(t, position(r, frame)));
  }
  /// The time derivative of `spherical`.
  TTWAVE_HOST_DEVICE Spherical dt_spherical(const Real& t, const Real& r, const Real& theta,
                                            const Real& phi) const {
    const Triad<Real> frame = spherical_triad(phasor(theta), phasor(phi));
    return frame.template of<Frame::spherical>(dt_cartesian(t, position(r, frame)));
  }

  /// The covariant components of h in the coordinate basis of r, theta, phi.
  TTWAVE_HOST_DEVICE SphericalCoordinate spherical_coordinate(const Real& t, const Real& r,
                                                              const Real& theta,
                                                              const Real& phi) const {
    return in_coordinate_basis(self().spherical(t, r, theta, phi), r, theta);
  }
  /// The time derivative of `spherical_coordinate`.
  TTWAVE_HOST_DEVICE SphericalCoordinate dt_spherical_coordinate(const Real& t, const Real& r,
                                                                 const Real& theta,
                                                                 const Real& phi) const {
    return in_coordinate_basis(self().dt_spherical(t, r, theta, phi), r, theta);
  }
  /// The spatial part of the line elements (4) and (5), flat space included.
  TTWAVE_HOST_DEVICE SphericalCoordinate spherical_metric(const Real& t, const Real& r,
                                                          const Real& theta,
                                                          const Real& phi) const {
    return in_coordinate_basis(plus_identity(self().spherical(t, r, theta, phi)), r, theta);
  }

  /// Like `factor * wave`, this returns a wave of the same type. It runs on the host only, and
  /// throws std::invalid_argument for a factor that is not finite.
  friend Derived operator*(const Derived& wave, const Real& factor) { return factor * wave; }
  /// The wave with the opposite sign.
  friend Derived operator-(const Derived& wave) { return Real(-1) * wave; }

 private:
  TTWAVE_INLINE const Derived& self() const { return static_cast<const Derived&>(*this); }
  static TTWAVE_HOST_DEVICE Vector3<Real> position(const Real& r, const Triad<Real>& frame) {
    return (r >= 0 ? r : not_a_number<Real>()) * frame.e[0];
  }
};

}  // namespace ttwave::detail::base

namespace ttwave::detail {

using base::WaveInterface;

template <class W>
inline constexpr bool is_wave = std::is_base_of_v<base::WaveTag, W>;

}  // namespace ttwave::detail
