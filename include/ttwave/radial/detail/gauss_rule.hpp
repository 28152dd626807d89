// A Gauss-Legendre rule that the compiler builds, so that device code has it too.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>

namespace ttwave::detail {

/// The rule with an even number n of nodes on [-1, 1], in ascending order.
template <int n, class Real>
struct GaussRule {
  using value_type = Real;
  Real node[n] = {}, weight[n] = {};
  /// The polynomial through values at the nodes is, at u = 1, their sum with these weights.
  Real to_end[n] = {};

  TTWAVE_HOST_DEVICE constexpr GaussRule() {
    for (int i = 0; i < n / 2; ++i) {
      // Newton's method from cos(angle) = 1 - 2 sin^2(angle / 2) = 1 - gap.
      const double half = 1.5707963267948966 * (i + 0.75) / (n + 0.5), square = half * half;
      const double sine = half * (1 - square / 6 * (1 - square / 20 * (1 - square / 42)));
      Real gap = static_cast<Real>(2 * sine * sine), slope = 0;
      for (int good_bits = 3; good_bits < 2 * bits<Real>; good_bits *= 2) {
        // Legendre's recurrence for P_k and P_k - P_(k-1), which keeps its digits near u = 1.
        Real p = 1, rise = 0;
        for (int k = 1; k <= n; ++k) {
          rise = (Real(k - 1) * rise - Real(2 * k - 1) * gap * p) / Real(k);
          p += rise;
        }
        slope = Real(n) * (gap * p - rise) / (gap * (2 - gap));
        gap += p / slope;
      }
      const int right = n - 1 - i;
      node[right] = 1 - gap;
      node[i] = gap - 1;
      weight[right] = weight[i] = 2 / (gap * (2 - gap) * slope * slope);
      to_end[right] = 1 / (gap * slope);
      to_end[i] = -1 / ((2 - gap) * slope);
    }
  }
};

}  // namespace ttwave::detail
