// The orthonormal spherical frame at a Cartesian point.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/tensor.hpp>

namespace ttwave {

/// The orthonormal frame e_r, e_theta, e_phi at a point.
template <class T>
class SphericalFrame {
 public:
  /// The frame at x. On the z axis it takes phi = 0, and at the origin also theta = 0.
  TTWAVE_INLINE explicit SphericalFrame(const Vector3<T>& x) : axes_(detail::spherical_triad(x)) {}
  /// The frame at these angles, which fix it on the z axis too.
  TTWAVE_INLINE SphericalFrame(const T& theta, const T& phi)
      : axes_(detail::spherical_triad(detail::phasor(theta), detail::phasor(phi))) {}

  /// @{
  /// The Cartesian components of a unit vector of the frame. A temporary frame returns a copy.
  TTWAVE_INLINE const Vector3<T>& e_r() const& { return axes_.e[0]; }
  TTWAVE_INLINE const Vector3<T> e_r() const&& { return axes_.e[0]; }
  TTWAVE_INLINE const Vector3<T>& e_theta() const& { return axes_.e[1]; }
  TTWAVE_INLINE const Vector3<T> e_theta() const&& { return axes_.e[1]; }
  TTWAVE_INLINE const Vector3<T>& e_phi() const& { return axes_.e[2]; }
  TTWAVE_INLINE const Vector3<T> e_phi() const&& { return axes_.e[2]; }
  /// @}

  /// The components in this frame of any Cartesian tensor at the point, such as K_ij.
  TTWAVE_INLINE SymmetricTensor<T, Frame::spherical> components(const SymmetricTensor<T>& h) const {
    return axes_.template of<Frame::spherical>(h);
  }

 private:
  detail::Triad<T> axes_;
};

}  // namespace ttwave
