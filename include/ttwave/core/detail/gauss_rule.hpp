// Gauss-Legendre quadrature on [-1, 1].
#pragma once

#include <cstddef>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>

namespace ttwave::detail {

/// A zero u = 1 - gap of Legendre's P_n, with the slope of P_n there.
template <class Real>
struct GaussNode {
  Real gap = 0, slope = 0;

  /// Finds a zero by its number, counted from u = 1 as far as the middle. The other zeros are
  /// mirror images of these.
  TTWAVE_HOST_DEVICE constexpr GaussNode(int node_count, int from_end) {
    // Newton's method from cos(angle) = 1 - 2 sin^2(angle / 2).
    const double half = 1.5707963267948966 * (from_end + 0.75) / (node_count + 0.5),
                 square = half * half;
    const double sine =
        half * (1 - square / 6 * (1 - square / 20 * (1 - square / 42 * (1 - square / 72))));
    gap = static_cast<Real>(2 * sine * sine);
    // Each step doubles the correct bits, and the first guess is taken to have this many.
    // margin: its error is at most a few percent.
    constexpr int first_good_bits = 3;
    for (int good_bits = first_good_bits; good_bits < 2 * bits<Real>; good_bits *= 2) {
      // Legendre's recurrence for P_k and P_k - P_(k-1), which keeps its digits near u = 1.
      Real p = 1, rise = 0;
      for (int k = 1; k <= node_count; ++k) {
        rise = (Real(k - 1) * rise - Real(2 * k - 1) * gap * p) / Real(k);
        p += rise;
      }
      slope = Real(node_count) * (gap * p - rise) / (gap * (2 - gap));
      gap += p / slope;
    }
    if (2 * from_end + 1 == node_count) gap = 1;
  }

  TTWAVE_HOST_DEVICE constexpr Real weight() const { return 2 / (gap * (2 - gap) * slope * slope); }
};

/// The rule with n nodes, in ascending order. The compiler builds it, so device code has it too.
template <int n, class Real>
struct GaussRule {
  using value_type = Real;
  Real node[std::size_t{n}] = {}, weight[std::size_t{n}] = {};
  /// The weights that extrapolate values at the nodes to u = 1, by the polynomial through them.
  Real to_end[std::size_t{n}] = {};

  TTWAVE_HOST_DEVICE constexpr GaussRule() {
    for (int i = 0; 2 * i < n; ++i) {
      const GaussNode<Real> zero(n, i);
      const int right = n - 1 - i;
      node[i] = zero.gap - 1;
      node[right] = 1 - zero.gap;
      weight[right] = weight[i] = zero.weight();
      to_end[i] = Real(n % 2 == 0 ? -1 : 1) / ((2 - zero.gap) * zero.slope);
      to_end[right] = 1 / (zero.gap * zero.slope);
    }
  }
};

/// A `GaussRule` whose number of nodes is a run-time value.
template <class Real>
struct Rule {
  int nodes;
  const Real *node, *weight, *to_end;
};

template <int n, class Real>
TTWAVE_INLINE Rule<Real> gauss_rule() {
  const auto& rule = constants<GaussRule<n, Real>>();
  return {n, rule.node, rule.weight, rule.to_end};
}

}  // namespace ttwave::detail
