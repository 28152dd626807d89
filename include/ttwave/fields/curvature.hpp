// The curvature of spacetime. A wave's is linearised, so it has a value at any amplitude. The
// curvature of solved data has every nonlinear term.
#pragma once

#include <ttwave/core/complex.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/detail/slice.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave {

/// The electric part of the Weyl tensor, E_ij = R_titj = -(1/2) dt^2 h_ij, from a wave's
/// `jet<2, 0>`.
template <class T, int order, int space>
TTWAVE_INLINE SymmetricTensor<T> electric_weyl(const Jet<T, order, space>& jet) {
  return detail::number<T>(-1, 2) * jet.dtt();
}

/// The electric part of a wave's Weyl tensor at the time t and the point x.
template <class W>
TTWAVE_HOST_DEVICE auto electric_weyl(const W& wave, const detail::TimeOf<W>& t,
                                      const detail::PointOf<W>& x) {
  return electric_weyl(wave.template jet<2, 0>(t, x));
}

/// The electric part E_ij = R_ij + K K_ij - K_ik K^k_j, from `jet<2>` of solved data.
template <class T, int order>
TTWAVE_INLINE SymmetricTensor<T> electric_weyl(const InitialJet<T, order>& jet) {
  const SymmetricTensor<T> inverse = detail::Metric<T>(jet.h).inverse();
  return detail::ricci_tensor(inverse, jet) + detail::inner(inverse, jet.K) * jet.K -
         detail::raised(jet.K, inverse);
}

/// The magnetic part of the Weyl tensor, B_ij = eps_ikl d_k K_lj, from a wave's `jet<2, 1>`.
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

/// The magnetic part of a wave's Weyl tensor at the time t and the point x.
template <class W>
TTWAVE_HOST_DEVICE auto magnetic_weyl(const W& wave, const detail::TimeOf<W>& t,
                                      const detail::PointOf<W>& x) {
  return magnetic_weyl(wave.template jet<2, 1>(t, x));
}

/// The magnetic part B_ij = eps_(i^kl D_k K_j)l, from `jet<1>` of solved data.
template <class T, int order>
TTWAVE_INLINE SymmetricTensor<T> magnetic_weyl(const InitialJet<T, order>& jet) {
  using detail::row;
  const detail::Metric<T> metric(jet.h);
  const detail::Christoffels<T> Gamma(metric.inverse(), detail::gradient(jet));
  Vector3<T> curl[3];  // [j][m] is sqrt(det gamma) eps^mkl D_k K_lj
  for (int j = 0; j < 3; ++j) {
    for (int m = 0; m < 3; ++m) {
      const int k = (m + 1) % 3, l = (m + 2) % 3;
      curl[j][m] = jet.d_K[k](l, j) - dot(Gamma.upper[k][j], row(jet.K, l)) -
                   (jet.d_K[l](k, j) - dot(Gamma.upper[l][j], row(jet.K, k)));
    }
  }
  SymmetricTensor<T> B;
  for (int c = 0; c < 6; ++c) {
    const int i = detail::row_of(c), j = detail::column_of(c);
    B[c] = dot(row(metric.g, i), curl[j]) + dot(row(metric.g, j), curl[i]);
  }
  return T(detail::number<T>(1, 2) / detail::root(metric.det)) * B;
}

namespace detail {

/// An antisymmetric pair of indices: time and `axis`, or the two that are normal to `axis`.
struct IndexPair {
  bool spatial;
  int axis, sign;

  TTWAVE_INLINE IndexPair(int a, int b)
      : spatial(a != 0 && b != 0),
        axis(spatial ? 5 - a - b : a + b - 1),
        sign((spatial ? b == a % 3 + 1 : a == 0) ? 1 : -1) {}
};

/// R_abcd from the formulas
///
///     R_titj = E_ij,    R_tijk = eps_jkl B_i^l,    R_ijkl = -eps_ijm eps_kln E^mn.
///
/// `part(tensor, p, q)` is the component of E or B for the two pairs of indices.
template <class T, class Part>
TTWAVE_INLINE T riemann_component(const SymmetricTensor<T>& E, const SymmetricTensor<T>& B, int a,
                                  int b, int c, int d, const Part& part) {
  if (a == b || c == d) return number<T>(0);
  const IndexPair p(a, b), q(c, d);
  const int sign = p.sign * q.sign * (p.spatial && q.spatial ? -1 : 1);
  return number<T>(sign) * part(p.spatial == q.spatial ? E : B, p, q);
}

}  // namespace detail

/// A wave's Riemann tensor, with the signs of Misner, Thorne and Wheeler. In vacuum it is the Weyl
/// tensor, and E and B hold all of it.
template <class T>
struct Riemann {
  /// @{
  /// The electric and the magnetic part, as from `electric_weyl` and `magnetic_weyl`.
  SymmetricTensor<T> E, B;
  /// @}

  /// R_abcd, where 0 is time.
  TTWAVE_INLINE T operator()(int a, int b, int c, int d) const {
    using Pair = detail::IndexPair;
    return detail::riemann_component(
        E, B, a, b, c, d,
        [](const SymmetricTensor<T>& tensor, Pair p, Pair q) { return tensor(p.axis, q.axis); });
  }
};

/// The Riemann tensor of solved data. E and B have both indices down.
template <class T>
struct InitialRiemann {
  /// @{
  /// The electric and the magnetic part, as from `electric_weyl` and `magnetic_weyl`.
  SymmetricTensor<T> E, B;
  /// @}
  SymmetricTensor<T> inverse_density;  ///< sqrt(det gamma) gamma^ij

  /// R_abcd, where 0 is the unit normal of the slice, and 1 to 3 are along x, y and z.
  TTWAVE_INLINE T operator()(int a, int b, int c, int d) const {
    using Pair = detail::IndexPair;
    const auto vector = [this](Pair pair) {
      if (pair.spatial) return detail::row(inverse_density, pair.axis);
      Vector3<T> unit = detail::zero_vector<T>();
      unit[pair.axis] = detail::number<T>(1);
      return unit;
    };
    return detail::riemann_component(E, B, a, b, c, d,
                                     [&](const SymmetricTensor<T>& tensor, Pair p, Pair q) {
                                       return dot(vector(p), detail::contract(tensor, vector(q)));
                                     });
  }
};

/// The linearised Riemann tensor from a wave's `jet<2, 1>`.
template <class T, int order, int space>
TTWAVE_INLINE Riemann<T> riemann(const Jet<T, order, space>& jet) {
  return {electric_weyl(jet), magnetic_weyl(jet)};
}

/// The Riemann tensor from `jet<2>` of solved data.
template <class T, int order>
TTWAVE_INLINE InitialRiemann<T> riemann(const InitialJet<T, order>& jet) {
  const detail::Metric<T> metric(jet.h);
  return {electric_weyl(jet), magnetic_weyl(jet), detail::root(metric.det) * metric.inverse()};
}

/// The linearised Riemann tensor of a wave at the time t and the point x.
template <class W>
TTWAVE_HOST_DEVICE auto riemann(const W& wave, const detail::TimeOf<W>& t,
                                const detail::PointOf<W>& x) {
  return riemann(wave.template jet<2, 1>(t, x));
}

/// The Kretschmann scalar R_abcd R^abcd = 8 (E_ij E^ij - B_ij B^ij). For a wave it is correct to
/// its leading order, the second in the amplitude. Needs a wave's `jet<2, 1>`, or `jet<2>` of
/// solved data.
template <class J, class T = detail::JetNumber<J>>
TTWAVE_INLINE T kretschmann(const J& jet) {
  const SymmetricTensor<T> E = electric_weyl(jet), B = magnetic_weyl(jet);
  SymmetricTensor<T> E_up = E, B_up = B;
  if constexpr (detail::KindOf<J>::solved) {
    const SymmetricTensor<T> inverse = detail::Metric<T>(jet.h).inverse();
    E_up = detail::raised(inverse, E);
    B_up = detail::raised(inverse, B);
  }
  return detail::number<T>(8) * (detail::inner(E_up, E) - detail::inner(B_up, B));
}

/// The Kretschmann scalar of a wave at the time t and the point x.
template <class W>
TTWAVE_HOST_DEVICE auto kretschmann(const W& wave, const detail::TimeOf<W>& t,
                                    const detail::PointOf<W>& x) {
  return kretschmann(wave.template jet<2, 1>(t, x));
}

/// The sign convention of Psi4, named by its limit at large r, with h = h+ - i hx. The other four
/// Weyl scalars change sign together with Psi4.
enum class Psi4Sign {
  minus_ddot_h,  ///< the default, as in SXS waveforms, WeylScal4 and GRChombo
  plus_ddot_h    ///< as in AthenaK
};

/// The five Newman-Penrose scalars of the Weyl tensor.
template <class T>
struct WeylScalars {
  Complex<T> component[5];  ///< Psi0 to Psi4

  /// @{
  /// Psi_k, for 0 <= k <= 4. The index is not checked.
  TTWAVE_INLINE const Complex<T>& operator[](int k) const& { return component[k]; }
  TTWAVE_INLINE const Complex<T> operator[](int k) const&& { return component[k]; }
  /// @}
};

/// The Weyl scalars from the jet at x, in the tetrad l, n = (dt +- dr) / sqrt 2 and
/// m = (e_theta + i e_phi) / sqrt 2. It has phi = 0 on the axis, and also theta = 0 at the origin.
/// For solved data, dt is the unit normal, and the directions of r, theta and phi are made
/// orthonormal in that order. Needs a wave's jet<2, 1>, or jet<2> of solved data.
template <class J, class T = detail::JetNumber<J>>
TTWAVE_INLINE WeylScalars<T> weyl_scalars(const J& jet, const Vector3<detail::JetNumber<J>>& x,
                                          Psi4Sign sign = Psi4Sign::minus_ddot_h) {
  detail::Triad<T> frame = detail::spherical_triad(x);
  if constexpr (detail::KindOf<J>::solved)
    frame = detail::orthonormal(frame, detail::plus_identity(jet.h));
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

/// The Weyl scalars of a wave at the time t and the point x.
template <class W>
TTWAVE_HOST_DEVICE auto weyl_scalars(const W& wave, const detail::TimeOf<W>& t,
                                     const detail::PointOf<W>& x,
                                     Psi4Sign sign = Psi4Sign::minus_ddot_h) {
  return weyl_scalars(wave.template jet<2, 1>(t, x), x, sign);
}

}  // namespace ttwave
