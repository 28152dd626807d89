// The regular psi_n of an analytic profile as a power series:
//
//     psi_n = 2 sum_i F^(2n+1+2i)(-t) r^(2i) / (2^i i! (2n+2i+1)!!)
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/number.hpp>
#include <ttwave/radial/ladder.hpp>

namespace ttwave::detail {

/// rho^power 2 / (2n + 1)!!, the weight of the first term.
template <class Real>
TTWAVE_HOST_DEVICE Real origin_weight(int n, const Real& rho, int power) {
  Real weight = 2;
  for (int j = 1; j <= n || j <= power; ++j) {
    if (j <= n) weight /= number<Real>(2 * j + 1);
    if (j <= power) weight *= rho;
  }
  return weight;
}

/// The series at one time. Its coefficients do not depend on r, so a grid builds it once.
template <class S, class Real>
class Series {
 public:
  /// Prepares for r < radius, with rho = radius. A radius of 0 makes a series that reaches nowhere.
  template <class Local>
  TTWAVE_OUTLINE Series(const Local& profile, const Real& radius) {
    if (radius == 0) return;
    inverse_rho_ = 1 / radius;
    const Real rho = 1 / inverse_rho_;
    constexpr int highest = 2 * (S::l + S::widest + capacity) + S::order;
    Real f[highest + 1];
    profile.derivatives(Real(0), 2 * S::l + 1, highest, f);
    for (int k = 0; k < S::widest; ++k) {
      const int n = S::l + k;
      Real weight = origin_weight(n, rho, S::degree + 2 * k);
      for (int i = 0; i < capacity; ++i) {
        for (int d = 0; d <= S::order && k < S::count(d); ++d) {
          coefficient_[i][S::index(d, k)] = weight * f[2 * (n + i) + 1 + d];
        }
        weight *= rho * rho / number<Real>((2 * i + 2) * (2 * n + 2 * i + 3));
      }
    }
    // Far in a pulse's tail the terms grow for longer, and the series must stop short.
    Real share = 1;
    for (int attempt = 0; attempt < 24 && !converges(share * share); ++attempt) {
      share *= number<Real>(7, 8);
    }
    if (terms_ > 0) reach_ = share * radius;
  }

  /// The series holds for r below this.
  TTWAVE_INLINE const Real& reach() const { return reach_; }

  template <class T>
  TTWAVE_INLINE Ladder<S, T> operator()(const T& r) const {
    Ladder<S, T> ladder;
    ladder.inverse_rho = T(inverse_rho_);
    const T x = r * ladder.inverse_rho, s = x * x;
    TTWAVE_UNROLL
    for (int e = 0; e < S::size; ++e) ladder.psi[e] = T(coefficient_[terms_ - 1][e]);
    for (int i = terms_ - 2; i >= 0; --i) {
      TTWAVE_UNROLL
      for (int e = 0; e < S::size; ++e) {
        ladder.psi[e] = mul_add(ladder.psi[e], s, T(coefficient_[i][e]));
      }
    }
    return ladder;
  }

 private:
  static constexpr int capacity = 6 + bits<Real> * (8 + 2 * (S::l < 8 ? S::l : 8)) / 30;

  /// Whether the last terms are negligible at (r / rho)^2 = s. If so, keeps those that are not.
  TTWAVE_HOST_DEVICE bool converges(const Real& s) {
    int needed = 1;
    for (int d = 0; d <= S::order; ++d) {
      const int e = S::index(d, S::count(d) - 1);  // the highest rung converges last
      Real total = 0, s_power = 1;
      for (int i = 0; i < capacity; ++i, s_power *= s) {
        const Real term = magnitude(coefficient_[i][e]) * s_power;
        total += term;
        if (64 * term > epsilon<Real>() * total) needed = larger(needed, i + 1);
      }
    }
    terms_ = needed <= capacity - 2 ? needed : 0;
    return terms_ > 0;
  }

  Real coefficient_[capacity][S::size];
  Real inverse_rho_ = 0, reach_ = 0;
  int terms_ = 0;
};

}  // namespace ttwave::detail
