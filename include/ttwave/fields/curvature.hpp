// The linearised curvature. It is linear in h, so it has a value at any amplitude.
#pragma once

#include <ttwave/core/complex.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/detail/geometry.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave {

/// E_ij = R_titj = -(1/2) dt^2 h_ij. Needs jet<2, 0>.
template <class T, int order, int space>
TTWAVE_INLINE SymmetricTensor<T> electric_weyl(const Jet<T, order, space>& jet) {
  return detail::number<T>(-1, 2) * jet.dtt();
}

template <class W>
TTWAVE_HOST_DEVICE auto electric_weyl(const W& wave, const detail::TimeOf<W>& t,
                                      const detail::PointOf<W>& x) {
  return electric_weyl(wave.template jet<2, 0>(t, x));
}

/// B_ij = eps_ikl d_k K_lj. Needs jet<2, 1>.
template <class T, int order, int space>
TTWAVE_INLINE SymmetricTensor<T> magnetic_weyl(const Jet<T, order, space>& jet) {
  const SymmetricTensor<T>* d = detail::dt_gradient(jet);
  SymmetricTensor<T> curl;  // symmetric, since h has no trace and no divergence
  TTWAVE_UNROLL
  for (int c = 0; c < 6; ++c) {
    const int i = detail::row_of(c), j = detail::column_of(c), k = (i + 1) % 3, l = (i + 2) % 3;
    curl[c] = d[k](l, j) - d[l](k, j);
  }
  return detail::number<T>(-1, 2) * curl;
}

template <class W>
TTWAVE_HOST_DEVICE auto magnetic_weyl(const W& wave, const detail::TimeOf<W>& t,
                                      const detail::PointOf<W>& x) {
  return magnetic_weyl(wave.template jet<2, 1>(t, x));
}

/// The Riemann tensor, with the signs of Misner, Thorne and Wheeler. In vacuum it is the Weyl
/// tensor, and E and B hold all of it.
template <class T>
struct Riemann {
  SymmetricTensor<T> E, B;

  /// R_abcd, where 0 is time.
  TTWAVE_INLINE T operator()(int a, int b, int c, int d) const {
    if (a == b || c == d) return detail::number<T>(0);
    // R_titj = E_ij,  R_tijk = eps_jkl B_il,  R_ijkl = -eps_ijm eps_kln E_mn
    const Plane p = plane(a, b), q = plane(c, d);
    const int sign = p.sign * q.sign * (p.spatial && q.spatial ? -1 : 1);
    return detail::number<T>(sign) * (p.spatial == q.spatial ? E : B)(p.axis, q.axis);
  }

 private:
  /// An antisymmetric pair of indices: time and `axis`, or the two that are normal to `axis`.
  struct Plane {
    bool spatial;
    int axis, sign;
  };
  static TTWAVE_INLINE Plane plane(int a, int b) {
    if (a == 0 || b == 0) return {false, a + b - 1, a == 0 ? 1 : -1};
    return {true, 5 - a - b, b == a % 3 + 1 ? 1 : -1};
  }
};

/// Needs jet<2, 1>.
template <class T, int order, int space>
TTWAVE_INLINE Riemann<T> riemann(const Jet<T, order, space>& jet) {
  return {electric_weyl(jet), magnetic_weyl(jet)};
}

template <class W>
TTWAVE_HOST_DEVICE auto riemann(const W& wave, const detail::TimeOf<W>& t,
                                const detail::PointOf<W>& x) {
  return riemann(wave.template jet<2, 1>(t, x));
}

/// What Psi4 tends to far out, with h = h+ - i hx. The other four scalars change sign with it.
enum class Psi4Sign {
  minus_ddot_h,  ///< the default, as in SXS waveforms, WeylScal4 and GRChombo
  plus_ddot_h    ///< as in AthenaK
};

/// `psi[k]` is Psi_k, for 0 <= k <= 4.
template <class T>
struct WeylScalars {
  Complex<T> component[5];

  TTWAVE_INLINE const Complex<T>& operator[](int k) const& { return component[k]; }
  TTWAVE_INLINE const Complex<T> operator[](int k) const&& { return component[k]; }
};

/// The Weyl scalars from the jet at x, in the tetrad l, n = (dt +- dr) / sqrt 2 and
/// m = (e_theta + i e_phi) / sqrt 2. It has phi = 0 on the axis, and also theta = 0 at the origin.
/// Needs jet<2, 1>.
template <class T, int order, int space>
TTWAVE_INLINE WeylScalars<T> weyl_scalars(const Jet<T, order, space>& jet,
                                          const detail::PointOf<Jet<T, order, space>>& x,
                                          Psi4Sign sign = Psi4Sign::minus_ddot_h) {
  const detail::Triad<T> frame = detail::spherical_triad(x);
  const auto E = frame.template of<Frame::spherical>(electric_weyl(jet));
  const auto B = frame.template of<Frame::spherical>(magnetic_weyl(jet));
  Complex<T> Q[6];  // (E - i B) / 2
  const T half = detail::number<T>(sign == Psi4Sign::minus_ddot_h ? 1 : -1, 2);
  TTWAVE_UNROLL
  for (int c = 0; c < 6; ++c) Q[c] = half * Complex<T>{E[c], -B[c]};

  const Complex<T> rr = Q[0], r_theta = Q[1], i_r_phi = detail::times_i(Q[2]);
  const Complex<T> plus = Q[3] - Q[5], i_cross = detail::times_i(Q[4] + Q[4]);
  return {{plus + i_cross, -(r_theta + i_r_phi), rr, r_theta - i_r_phi, plus - i_cross}};
}

template <class W>
TTWAVE_HOST_DEVICE auto weyl_scalars(const W& wave, const detail::TimeOf<W>& t,
                                     const detail::PointOf<W>& x,
                                     Psi4Sign sign = Psi4Sign::minus_ddot_h) {
  return weyl_scalars(wave.template jet<2, 1>(t, x), x, sign);
}

}  // namespace ttwave
