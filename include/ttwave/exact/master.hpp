// Exact solutions of the master equation, Rinne (2009) section 3.1:
//
//     [dt^2 - dr^2 + l (l + 1) / r^2] Phi = 0                          (14)
//     Phi = M[F] = sum over j = 0..l of c_j r^(j-l) F^(j)(r -+ t)      (15)
//     c_l = 1,    c_(j-1) = -j (2l - j + 1) c_j / (2 (l - j + 1))      (6)
#pragma once

#include <ttwave/core/mode.hpp>
#include <ttwave/exact/detail/degree.hpp>
#include <ttwave/exact/expression.hpp>

namespace ttwave::rwz {

/// M[F], the sum (15) with the coefficients (6). For a regular wave it is the outgoing sum minus
/// the ingoing sum of F(-x). Throws std::invalid_argument unless 2 <= l <= 1000.
inline Expression master_sum(int l, Propagation propagation) {
  detail::require_exact_degree(l);
  const Argument x = propagation == Propagation::ingoing ? Argument::r_plus_t : Argument::r_minus_t;
  Expression M;
  Rational c = 1;
  for (int j = l; j >= 0; --j) {
    M.add({j - l, j, x}, c);
    if (propagation == Propagation::regular) {
      M.add({j - l, j, Argument::minus_r_minus_t}, j % 2 == 0 ? -c : c);
    }
    c = c * (-j * (2 * l - j + 1)) / (2 * (l - j + 1));
  }
  return M;
}

/// The scalar that belongs to the metric of section 2: Phi(+) = dt^2 M[F] or Phi(-) = dt M[G].
/// Section 3.4 only raises the order of the derivatives, which would give an outgoing odd wave the
/// opposite sign. Throws like `master_sum`.
inline Expression master_scalar(int l, Parity parity, Propagation propagation) {
  const Expression dt_M = d_dt(master_sum(l, propagation));
  return parity == Parity::even ? d_dt(dt_M) : dt_M;
}

}  // namespace ttwave::rwz
