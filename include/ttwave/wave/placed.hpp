// A wave with another center, time origin and orientation.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/nvcc.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/wave/detail/interface.hpp>
#include <ttwave/wave/jet.hpp>
#include <ttwave/wave/rotation.hpp>

namespace ttwave {
namespace detail {

/// A rotation and a shift, on scalars or batches.
template <class T>
class Motion {
 public:
  template <class Real>
  TTWAVE_INLINE Motion(const Rotation<Real>& rotation, const Vector3<Real>& center)
      : Motion(rows_of(rotation), center) {}

  template <class Real>
  TTWAVE_INLINE Motion(const Triad<Real>& rows, const Vector3<Real>& center) {
    for (int i = 0; i < 3; ++i) {
      center_[i] = T(center[i]);
      for (int j = 0; j < 3; ++j) {
        rows_.e[i][j] = T(rows.e[i][j]);
        turns_ = turns_ || rows.e[i][j] != number<Real>(i == j ? 1 : 0);
      }
    }
  }

  TTWAVE_INLINE bool turns() const { return turns_; }

  /// The point of the unmoved wave that lands on x.
  TTWAVE_INLINE Vector3<T> source_of(const Vector3<T>& x) const {
    return turns_ ? rows_.transposed().of(x - center_) : x - center_;
  }

  /// Rotates every index of a jet.
  template <int order, int space>
  TTWAVE_HOST_DEVICE void turn(Jet<T, order, space>& jet) const {
    if (!turns_) return;
    for (int d = 0; d <= order; ++d) {
      SymmetricTensor<T>* part = parts_of(jet, d);
      const int derivatives = smaller(space, order - d);
      for (int i = 0; i < field_size(derivatives); ++i) part[i] = rows_.of(part[i]);
      if constexpr (space >= 1) {
        if (derivatives >= 1) turn_gradient(part + 1);
      }
      if constexpr (space >= 2) {
        if (derivatives >= 2) turn_hessian(part + 4);
      }
    }
  }

 private:
  TTWAVE_HOST_DEVICE void turn_gradient(SymmetricTensor<T>* d) const {
    for (int c = 0; c < 6; ++c) {
      const Vector3<T> gradient = rows_.of(Vector3<T>{d[0][c], d[1][c], d[2][c]});
      for (int i = 0; i < 3; ++i) d[i][c] = gradient[i];
    }
  }

  TTWAVE_HOST_DEVICE void turn_hessian(SymmetricTensor<T>* dd) const {
    for (int c = 0; c < 6; ++c) {
      SymmetricTensor<T> hessian;
      for (int i = 0; i < 6; ++i) hessian[i] = dd[i][c];
      hessian = rows_.of(hessian);
      for (int i = 0; i < 6; ++i) dd[i][c] = hessian[i];
    }
  }

  Triad<T> rows_;
  Vector3<T> center_;
  bool turns_ = false;
};

}  // namespace detail

/// A wave that is rotated about its own center, then moved to `center`, and delayed by `delay`.
/// Spherical components and tetrads still refer to the origin of the coordinates.
template <class W>
class Placed : public detail::WaveInterface<Placed<W>, typename W::value_type> {
  using Real = typename W::value_type;

 public:
  /// Holds a copy of the wave. Throws std::invalid_argument unless the center and the delay are
  /// finite.
  Placed(const W& wave, const Vector3<Real>& center, const Real& delay = 0,
         const Rotation<Real>& rotation = {})
      : wave_(wave),
        center_(center),
        delay_(detail::require_finite("delay", delay)),
        rotation_(rotation) {
    for (int i = 0; i < 3; ++i) detail::require_finite("a component of the center", center[i]);
  }

  /// @{
  /// The arguments of the constructor. A temporary returns copies.
  TTWAVE_HOST_DEVICE const W& wave() const& { return wave_; }
  TTWAVE_HOST_DEVICE detail::CopyOf<W> wave() const&& { return wave_; }
  TTWAVE_HOST_DEVICE const Vector3<Real>& center() const& { return center_; }
  TTWAVE_HOST_DEVICE const Vector3<Real> center() const&& { return center_; }
  TTWAVE_HOST_DEVICE const Real& delay() const& { return delay_; }
  TTWAVE_HOST_DEVICE Real delay() const&& { return delay_; }
  TTWAVE_HOST_DEVICE const Rotation<Real>& rotation() const& { return rotation_; }
  TTWAVE_HOST_DEVICE const Rotation<Real> rotation() const&& { return rotation_; }
  /// @}

  /// h_ij at (t, x), with its derivatives up to `order`, of which at most `space` are spatial.
  /// Throws where the inner wave does.
  template <int order, int space = order>
  TTWAVE_HOST_DEVICE Jet<Real, order, space> jet(const Real& t, const Vector3<Real>& x) const {
    const detail::Motion<Real> motion(rotation_, center_);
    Jet<Real, order, space> result =
        wave_.template jet<order, space>(t - delay_, motion.source_of(x));
    motion.turn(result);
    return result;
  }

  /// A copy with its amplitude scaled. Throws std::invalid_argument unless the factor is finite.
  friend Placed operator*(const Real& factor, const Placed& placed) {
    return {factor * placed.wave_, placed.center_, placed.delay_, placed.rotation_};
  }

 private:
  W wave_;
  Vector3<Real> center_;
  Real delay_;
  Rotation<Real> rotation_;
};

/// The wave moved by `offset`. Throws std::invalid_argument unless the offset is finite.
template <class W>
Placed<W> shifted(const W& wave, const Vector3<typename W::value_type>& offset) {
  return {wave, offset};
}

/// The wave that does at t + delay what this one does at t. Throws std::invalid_argument unless the
/// delay is finite.
template <class W>
Placed<W> delayed(const W& wave, const typename W::value_type& delay) {
  return {wave, {0, 0, 0}, delay};
}

/// The wave rotated about the origin.
template <class W>
Placed<W> rotated(const W& wave, const Rotation<typename W::value_type>& rotation) {
  return {wave, {0, 0, 0}, 0, rotation};
}

}  // namespace ttwave
