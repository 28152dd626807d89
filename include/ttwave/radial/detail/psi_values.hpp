// The functions psi_n = D^n [F(r -+ t) / r], with D = (1/r) d/dr, of which every wave is made.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/degree.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>

namespace ttwave::detail {

/// Names psi_(l+k) of the profile's d-th derivative. Up to a sign, that is the d-th time derivative
/// of psi_(l+k).
struct PsiIndex {
  int d, k;
};

/// Says which psi_n a quantity needs. The quantity is r^(l + r_excess) times a combination of
/// psi_l, r^2 psi_(l+1), ..., with `psi_count` terms. It is wanted with `order` derivatives in all,
/// of which at most `space` are spatial. Each spatial derivative needs one more psi_n, because d_i
/// psi_n = x_i psi_(n+1).
template <class Degree, int r_excess, int psi_count, int order_, int space_>
struct Shape : Degree {
  static_assert(0 <= space_ && space_ <= order_);
  static constexpr int order = order_, space = space_;

  TTWAVE_INLINE int r_power() const { return this->l() + r_excess; }
  /// The quantity has the dimension of the profile over this power of a length.
  TTWAVE_INLINE int dimension() const { return this->l() + 1 - r_excess; }
  /// The highest derivative of the profile in the paper's sums, and at the origin.
  TTWAVE_INLINE int sum_order() const { return this->l() + psi_count - 1 + order; }
  TTWAVE_INLINE int origin_order() const { return 2 * this->l() + 1 + order; }
  /// The room that arrays need for those derivatives.
  static constexpr int sum_room = Degree::highest + psi_count + order;
  static constexpr int origin_room = 2 * Degree::highest + 2 + order;

  static TTWAVE_HOST_DEVICE constexpr int space_at(int d) {
    return space < order - d ? space : order - d;
  }
  static TTWAVE_HOST_DEVICE constexpr int count(int d) { return psi_count + space_at(d); }
  static TTWAVE_HOST_DEVICE constexpr int index(int d, int k) {
    for (int lower = 0; lower < d; ++lower) k += count(lower);
    return k;
  }
  static TTWAVE_HOST_DEVICE constexpr PsiIndex psi_index(int index) {
    int d = 0;
    for (; index >= count(d); ++d) index -= count(d);
    return {d, index};
  }
  static constexpr int size = index(order + 1, 0), widest = count(0);
};

/// The shape of the metric perturbation.
template <class Degree, Parity parity, int order, int space>
using MetricShape =
    Shape<Degree, parity == Parity::even ? -2 : -1, parity == Parity::even ? 3 : 2, order, space>;

/// All psi_n that a shape needs, at one t and r, in the profile's units. They are stored as
/// rho^(r_power + 2k) psi_(l+k), where the length rho keeps all powers in range. It equals r,
/// except near the origin. The positions that multiply them are scaled to x / rho.
template <class S, class T>
struct PsiValues {
  T psi[S::size];
  T inverse_rho;

  TTWAVE_INLINE T& operator()(int d, int k) { return psi[S::index(d, k)]; }
  TTWAVE_INLINE const T& operator()(int d, int k) const { return psi[S::index(d, k)]; }
};

template <class S, class Real>
TTWAVE_HOST_DEVICE PsiValues<S, Real> undefined_psi_values() {
  PsiValues<S, Real> psi_values;
  for (Real& psi : psi_values.psi) psi = not_a_number<Real>();
  psi_values.inverse_rho = 1;
  return psi_values;
}

/// Psi values, and a bound on the error of each, with the same rho.
template <class S, class Real>
struct Estimate {
  PsiValues<S, Real> value, error;
};

template <class S, class Real>
TTWAVE_HOST_DEVICE Estimate<S, Real> undefined_estimate() {
  return {undefined_psi_values<S, Real>(), undefined_psi_values<S, Real>()};
}

/// Rescales psi values to rho = r.
template <class S, class T>
TTWAVE_INLINE PsiValues<S, T> at_radius(S shape, PsiValues<S, T> psi_values, const T& r,
                                        const T& inverse_r) {
  const T ratio = r * psi_values.inverse_rho;
  for (int d = 0; d <= S::order; ++d) {
    T factor = power(ratio, shape.r_power());
    for (int k = 0; k < S::count(d); ++k, factor *= ratio * ratio) psi_values(d, k) *= factor;
  }
  psi_values.inverse_rho = inverse_r;
  return psi_values;
}

}  // namespace ttwave::detail
