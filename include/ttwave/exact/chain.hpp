// From a master scalar to the metric in TT gauge, Rinne (2009) sections 3.2 to 3.4.
//
// The paper does not number these steps. `odd_chain` and `even_chain` take them one to a line, in
// its order and with its symbols. They lead from a solution of the master equation (14) to the
// amplitudes of eq. (13), and so to the radial functions
//
//     A = H_rr,  B = Q_r / r,  C = G    (8)
//     K = h_r / r,  L = 2 k / r^2       (9)
//
// `Field` is rwz::Expression, or any other type for functions of t and r that has f + g, f - g, -f,
// int * f, f / int, and the free functions times_r(f, power), d_dt, d_dr and time_integral.
#pragma once

#include <ttwave/exact/detail/degree.hpp>
#include <ttwave/rwz/tensors.hpp>

namespace ttwave::rwz {

/// The quantities of section 3.2, in the order in which the paper finds them.
template <class Field>
struct OddChain {
  Field Phi;             ///< the Regge-Wheeler scalar
  OneForm<Field> h_inv;  ///< the gauge-invariant potential
  Field k;               ///< the tensor amplitude of (13)
  Field h_r;             ///< the vector amplitude of (13); h_t is zero
  struct {
    Field K, L;
  } radial;  ///< the functions (9)
};

/// The quantities of section 3.3, in the order in which the paper finds them.
template <class Field>
struct EvenChain {
  Field Phi;               ///< the Zerilli scalar
  OneForm<Field> Z;        ///< the Zerilli one-form
  Field K_inv;             ///< -l (l + 1) Phi / r - 2 Z_r / lambda, with lambda = (l - 1)(l + 2)
  OneForm<Field> C;        ///< Z_a + r d_a K_inv
  TwoTensor<Field> H_inv;  ///< the trace-free potential whose row r is C
  OneForm<Field> p;        ///< the gauge parameters
  /// @{
  /// An amplitude of (13). H_tt, H_tr and Q_t are zero.
  Field H_rr, G, Q_r, K;
  /// @}
  struct {
    Field A, B, C;
  } radial;  ///< the functions (8)
};

/// The odd-parity metric of a solution Phi of (14). No step depends on l.
template <class Field>
OddChain<Field> odd_chain(const Field& Phi) {
  const OneForm<Field> h_inv{-d_dr(times_r(Phi, 1)), -times_r(d_dt(Phi), 1)};
  const Field k = -time_integral(h_inv.t);
  const Field h_r = h_inv.r + times_r(d_dr(times_r(k, -2)), 2);
  return {Phi, h_inv, k, h_r, {times_r(h_r, -1), 2 * times_r(k, -2)}};
}

/// The even-parity metric of a solution Phi of (14) for the multipole l. Throws
/// std::invalid_argument unless 2 <= l <= 1000.
template <class Field>
EvenChain<Field> even_chain(int l, const Field& Phi) {
  detail::require_exact_degree(l);
  const int lambda = (l - 1) * (l + 2);
  const OneForm<Field> Z{lambda * d_dt(Phi), lambda * d_dr(Phi)};
  const Field K_inv = -l * (l + 1) * times_r(Phi, -1) - 2 * Z.r / lambda;
  const OneForm<Field> C{Z.t + times_r(d_dt(K_inv), 1), Z.r + times_r(d_dr(K_inv), 1)};
  const TwoTensor<Field> H_inv{C.r, C.t, C.r};
  const Field p_t = -time_integral(H_inv.tt) / 2;
  const Field p_r = -time_integral(H_inv.tr + d_dr(p_t));
  const Field H_rr = H_inv.rr + 2 * d_dr(p_r);
  const Field G = -2 * times_r(time_integral(p_t), -2);  // The paper misprints p_t as p_r.
  const Field Q_r = p_r + times_r(d_dr(G), 2) / 2;
  const Field K = K_inv + 2 * times_r(p_r, -1) - l * (l + 1) * G / 2;
  return {Phi, Z, K_inv, C, H_inv, {p_t, p_r}, H_rr, G, Q_r, K, {H_rr, times_r(Q_r, -1), G}};
}

}  // namespace ttwave::rwz
