// The regular psi_n of an analytic built-in profile, as a power series.
//
// Around x = -t, such a profile is a sum of packets A exp(beta y - alpha y^2). For one packet
//
//     psi_n = 2 A beta exp(-alpha r^2) sum_i m_n(i + 3/2) (beta^2 r^2 / 2)^i / (i! (2i + 1)!!),
//
// where m_n(b) = (-2 alpha)^n M(-n, b, beta^2 / (4 alpha)), with Kummer's polynomial M. For alpha =
// 0 this is the Taylor series. For a Gaussian, the Taylor series would lose a factor exp(2 alpha
// r^2) to cancellation, while this series loses almost nothing.
#pragma once

#include <cstddef>

#include <ttwave/core/complex.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/decay.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/radial/detail/psi_values.hpp>

namespace ttwave::detail {

template <class Real>
TTWAVE_INLINE const Real& real_part(const Real& x) {
  return x;
}
template <class Real>
TTWAVE_INLINE const Real& real_part(const Complex<Real>& z) {
  return z.real();
}

template <class Real>
TTWAVE_INLINE Real size_of(const Real& x) {
  return magnitude(x);
}
template <class Real>
TTWAVE_INLINE Real size_of(const Complex<Real>& z) {
  return magnitude(z.real()) + magnitude(z.imag());
}

/// m[k] = factor * m_(l+k)(b) for k < count, where x = beta^2 / 2. The recurrence runs on
/// differences, which keeps its digits near beta = 0.
template <class Z, class Real>
TTWAVE_INLINE void kummer(int l, int count, const Real& b, const Real& alpha, const Z& x,
                          const Z& factor, Z* m) {
  Z value = factor, rise = Real(0) * factor;
  for (int n = 0; n + 1 < l + count; ++n) {
    const Real inverse = 1 / (b + number<Real>(n));
    rise = Real(number<Real>(-2 * n) * alpha * inverse) * rise + Z(inverse * x) * value;
    value = Real(-2 * alpha) * value + rise;
    if (n + 1 >= l) m[n + 1 - l] = value;
  }
}

/// The series at one time. Its coefficients do not depend on r, so a grid builds it once.
template <class S, class Real>
class Series {
 public:
  /// Prepares for r <= radius.
  template <class Local>
  TTWAVE_OUTLINE Series(S shape, const Local& profile, const Real& radius)
      : shape_(shape), reach_(radius) {
    while (rho_ < radius) rho_ *= 2;                            // a power of two rounds nothing
    for (Real& coefficient : coefficient_[0]) coefficient = 0;  // a profile may have no packet
    Real amplitude = 0;
    profile.packets([&](const auto& packet) {
      amplitude = larger(amplitude, size_of(packet.amplitude));
      this->add(packet);
    });
    // A pulse that underflows at the origin may well not at r.
    if (amplitude < smallest<Real>() / (epsilon<Real>() * epsilon<Real>())) reach_ = 0;
    // Far in a pulse's tail the series may need more terms than can be stored. Its reach is then
    // cut by an eighth at a time until it converges, and as a last resort to 0.
    // budget: the other forms serve beyond the reach, and only take longer.
    constexpr int cuts_per_reach = 8;
    for (int attempt = 0; !converges(); ++attempt) {
      reach_ = attempt < 2 * cuts_per_reach
                   ? Real(reach_ * number<Real>(cuts_per_reach - 1, cuts_per_reach))
                   : Real(0);
    }
  }

  /// The series holds for r up to this.
  TTWAVE_INLINE const Real& reach() const { return reach_; }

  template <class T>
  TTWAVE_INLINE PsiValues<S, T> operator()(const T& r) const {
    PsiValues<S, T> psi_values;
    psi_values.inverse_rho = T(1 / rho_);
    const T x = r * psi_values.inverse_rho, s = x * x;
    const T envelope = decay<T>(T(alpha_ * rho_ * rho_) * s);
    TTWAVE_UNROLL
    for (int e = 0; e < S::size; ++e) psi_values.psi[e] = T(coefficient_[terms_ - 1][e]);
    for (int i = terms_ - 2; i >= 0; --i) {
      TTWAVE_UNROLL
      for (int e = 0; e < S::size; ++e) {
        psi_values.psi[e] = mul_add(psi_values.psi[e], s, T(coefficient_[i][e]));
      }
    }
    TTWAVE_UNROLL
    for (int e = 0; e < S::size; ++e) psi_values.psi[e] *= envelope;
    return psi_values;
  }

 private:
  /// The most terms of the series. The need grows with the digits, and with the zone of the series.
  /// budget: the coefficients are on the stack, and a series that needs more has a shorter reach.
  static TTWAVE_HOST_DEVICE constexpr int most_terms(int l) {
    return 6 + (14 + 11 * smaller(l, 20)) * bits<Real> / 106;
  }
  /// The series has converged only if this many of the last terms are negligible.
  /// margin: one coefficient may be small by accident.
  static constexpr int spare_terms = 2;
  /// A term is negligible if it is this many times below a rounding of the sum.
  /// margin: the terms that are dropped add up.
  static constexpr int negligible_term = 16;

  // Even derivatives of the profile follow from lower ones by the wave equation,
  // dt^2 psi_n = (2n + 3) psi_(n+1) + r^2 psi_(n+2), and each such step needs two more psi_n.
  static constexpr int orders = S::order + 2, psi_count = S::widest + 2 * ((orders - 1) / 2);
  /// The coefficients of one power of r^2, for each derivative d of a packet and each psi_(l+k).
  using Term = Real[std::size_t{orders}][std::size_t{psi_count}];

  template <class Z>
  TTWAVE_HOST_DEVICE void add(const Packet<Real, Z>& packet) {
    // A packet that has underflowed adds nothing, and its beta may be huge.
    const Z beta = number<Real>(size_of(packet.amplitude) > 0 ? 1 : 0) * packet.beta;
    const Z x = number<Real>(1, 2) * (beta * beta);
    const Real growth = size_of(x) * reach_ * reach_;
    alpha_ = packet.alpha;

    Z weight = Real(2 * power(rho_, shape_.r_power())) * packet.amplitude;
    Z lower[std::size_t{psi_count + 1}],
        upper[std::size_t{psi_count + 1}];  // weight * m_n, for b = i + 1/2 and b = i + 3/2
    kummer(shape_.l(), psi_count + 1, number<Real>(1, 2), alpha_, x, weight, lower);
    Term c = {};
    // `size` estimates a term without Kummer's polynomials, which grow. So the loop goes on until
    // the estimate is far below a rounding.
    Real size = 1;
    for (int i = 0; i < most_terms(shape_.l()) &&
                    size > epsilon<Real>() / power(number<Real>(negligible_term), 3);
         ++i) {
      kummer(shape_.l(), psi_count + 1, number<Real>(2 * i + 3, 2), alpha_, x, weight, upper);
      next_term(i, beta, lower, upper, c);
      gather(i, packet.value, packet.slope, c);

      const Real divisor = number<Real>((i + 1) * (2 * i + 3));
      const Z ratio = Real(rho_ * rho_ / divisor) * x;
      weight = ratio * weight;
      for (int k = 0; k <= psi_count; ++k) lower[k] = ratio * upper[k];
      size = smaller<Real>(size * growth / divisor, root(largest<Real>()));
    }
  }

  /// From the term i - 1 to the term i.
  template <class Z>
  TTWAVE_INLINE void next_term(int i, const Z& beta, const Z* lower, const Z* upper,
                               Term& c) const {
    Term times_r_squared;
    for (int d = 0; d < orders; ++d) {
      for (int k = 0; k < psi_count - 2 * (d / 2); ++k) {
        const int n = shape_.l() + k;
        times_r_squared[d][k] = rho_ * rho_ * c[d][k];
        if (d == 0) {
          c[d][k] = real_part(Z(beta * upper[k]));
        } else if (d == 1) {
          c[d][k] = number<Real>(2 * i + 1) * real_part(lower[k + 1]);
        } else {
          c[d][k] = number<Real>(2 * n + 3) * c[d - 2][k + 1] + times_r_squared[d - 2][k + 2];
        }
      }
    }
  }

  /// Adds the term i of (value + slope d/dy) times a packet.
  TTWAVE_INLINE void gather(int i, const Real& value, const Real& slope, const Term& c) {
    for (int d = 0, e = 0; d <= S::order; ++d) {
      Real scale = 1;
      for (int k = 0; k < S::count(d); ++k, ++e, scale *= rho_ * rho_) {
        if (i >= terms_) coefficient_[i][e] = 0;
        coefficient_[i][e] += scale * (value * c[d][k] + slope * c[d + 1][k]);
      }
    }
    terms_ = larger(terms_, i + 1);
  }

  /// Whether the terms are enough up to `reach_`. If so, drops those that cannot matter there.
  TTWAVE_HOST_DEVICE bool converges() {
    const Real s = (reach_ / rho_) * (reach_ / rho_);
    int needed = 1;
    for (int d = 0; d <= S::order; ++d) {
      const int e = S::index(d, S::count(d) - 1);
      Real total = 0, s_power = 1;
      for (int i = 0; i < terms_; ++i, s_power *= s) {
        const Real term = magnitude(coefficient_[i][e]) * s_power;
        total += term;
        if (negligible_term * term > epsilon<Real>() * total) needed = larger(needed, i + 1);
      }
    }
    if (needed > most_terms(shape_.l()) - spare_terms) return false;
    terms_ = needed;
    return true;
  }

  Real coefficient_[most_terms(S::highest)][S::size];
  S shape_;
  Real reach_, rho_ = 1, alpha_ = 0;
  int terms_ = 0;
};

}  // namespace ttwave::detail
