// The metrics (4) and (5) of Rinne (2009) in Cartesian components.
//
// The paper's spherical components are in wave/wave.hpp. Rotating them to x, y, z would need
// angles, which are undefined on the axis and at the origin, and derivatives would divide by r and
// by sin(theta). So we write the same h_ij as radial functions times polynomials in x, y, z.
//
// Let R = r^l Y be the solid harmonic, g its gradient and H its Hessian. With p_k = psi_(l+k) of
// radial/functions.hpp, s = r^2 and lambda = (l - 1)(l + 2), eqs. (4) and (5) become
//
//     even:  h_ij = (C / r^(l-2)) H_ij + [3 lambda p1 + 2 (l - 1) s p2] (x_i g_j + x_j g_i)
//                   - l (l - 1) p2 R x_i x_j - l [2 lambda p1 + (l - 1) s p2] R delta_ij
//     odd:   h_ij = [(l + 2) p0 + s p1] (N_ij + N_ji) - (l - 1) p1 (x_i v_j + x_j v_i),
//
// where N_ij = eps_iab x_a H_bj and v = x cross g. Each factor carries its derivatives through the
// product rule, so this one kernel serves every derivative of h, and every number type.
#pragma once

#include <cstddef>

#include <ttwave/angular/detail/solid.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/radial/detail/psi_values.hpp>
#include <ttwave/radial/functions.hpp>
#include <ttwave/wave/detail/product_rule.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave::detail {

/// Eq. (4), as h_ij = a H_ij + b (x_i g_j + x_j g_i) + c R x_i x_j + e R delta_ij.
template <int order, int top, class T, class Field>
TTWAVE_INLINE void even_metric(int l, const ProductRule<order, T>& rule, const T* psi,
                               const SolidDerivatives<top, T>& R, Field* h) {
  const int lambda = (l - 1) * (l + 2);
  auto p0 = rule.radial(psi), p1 = rule.radial(psi + 1), p2 = rule.radial(psi + 2);
  auto s_p2 = rule.times_s(p2);
  Field a = rule.field(radial_C<T>(l, p0, rule.times_s(p1), rule.times_s(s_p2)));
  Field b = rule.field(number<T>(3 * lambda) * p1 + number<T>(2 * (l - 1)) * s_p2);
  Field half_c = rule.field(number<T>(-l * (l - 1) / 2) * p2);
  Field e = rule.field(number<T>(-2 * l * lambda) * p1 + number<T>(-l * (l - 1)) * s_p2);

  Field half_c_R = rule.template times<0>(half_c, R, 0), e_R = rule.template times<0>(e, R, 0);
  Field V[3];
  TTWAVE_UNROLL
  for (int i = 0; i < 3; ++i)
    V[i] = rule.plus_times_x(rule.template times<1>(b, R, i), i, half_c_R);
  TTWAVE_UNROLL
  for (int c = 0; c < 6; ++c) {
    const int i = row_of(c), j = column_of(c);
    h[c] = rule.template times<2>(a, R, c);
    if (i == j) h[c] = h[c] + e_R;
    h[c] = rule.plus_times_x(rule.plus_times_x(h[c], i, V[j]), j, V[i]);
  }
}

/// Eq. (5), as h_ij = a (N_ij + N_ji) + b (x_i v_j + x_j v_i).
template <int order, int top, class T, class Field>
TTWAVE_INLINE void odd_metric(int l, const ProductRule<order, T>& rule, const T* psi,
                              const SolidDerivatives<top, T>& R, Field* h) {
  auto p0 = rule.radial(psi), p1 = rule.radial(psi + 1);
  Field a = rule.field(half_radial_L<T>(l, p0, rule.times_s(p1)));
  Field b = rule.field(number<T>(1 - l) * p1);

  Field W[3][3], cross[3][3];  // W_ij = a H_ij + b g_i x_j, and eps_iab x_a W_bj
  TTWAVE_UNROLL
  for (int i = 0; i < 3; ++i) {
    Field b_g = rule.template times<1>(b, R, i);
    TTWAVE_UNROLL
    for (int j = 0; j < 3; ++j) {
      W[i][j] = rule.plus_times_x(rule.template times<2>(a, R, packed(i, j)), j, b_g);
    }
  }
  TTWAVE_UNROLL
  for (int i = 0; i < 3; ++i) {
    const int next = (i + 1) % 3, last = (i + 2) % 3;
    TTWAVE_UNROLL
    for (int j = 0; j < 3; ++j) {
      cross[i][j] = rule.times_x(next, W[last][j]) - rule.times_x(last, W[next][j]);
    }
  }
  TTWAVE_UNROLL
  for (int c = 0; c < 6; ++c)
    h[c] = cross[row_of(c)][column_of(c)] + cross[column_of(c)][row_of(c)];
}

/// A point in units of the length rho of its `PsiValues`.
template <class T>
struct ScaledPoint {
  Vector3<T> x;  ///< the position over rho
  T s;           ///< x . x
  T per_space;   ///< the factor for each spatial derivative: 1 / rho, in the user's units
  T per_time;    ///< the factor for each time derivative
};

/// Sets the d-th and all higher time derivatives of a jet, with their spatial derivatives.
template <Parity parity, int d = 0, class S, int top, class T>
TTWAVE_INLINE void assemble(const PsiValues<S, T>& psi_values, const ScaledPoint<T>& point,
                            const SolidDerivatives<top, T>& R, Jet<T, S::order, S::space>& jet,
                            int l) {
  using Rule = ProductRule<S::space_at(d), T>;
  constexpr int psi_count = S::count(d), part_count = field_size(S::space_at(d));
  T psi[std::size_t{psi_count}];
  TTWAVE_UNROLL
  for (int k = 0; k < psi_count; ++k) {
    psi[k] = psi_values(d, k);
    TTWAVE_UNROLL
    for (int i = 0; i < d; ++i) psi[k] *= point.per_time;
  }

  typename Rule::Field h[6];
  if constexpr (parity == Parity::even)
    even_metric(l, Rule{point.x, point.s}, psi, R, h);
  else
    odd_metric(l, Rule{point.x, point.s}, psi, R, h);

  SymmetricTensor<T>* parts = parts_of(jet, d);
  TTWAVE_UNROLL
  for (int i = 0; i < part_count; ++i) {
    TTWAVE_UNROLL
    for (int c = 0; c < 6; ++c) {
      parts[i][c] = h[c].c[i];
      if (i > 0) parts[i][c] *= i < 4 ? point.per_space : T(point.per_space * point.per_space);
    }
  }
  if constexpr (d < S::order) assemble<parity, d + 1>(psi_values, point, R, jet, l);
}

}  // namespace ttwave::detail
