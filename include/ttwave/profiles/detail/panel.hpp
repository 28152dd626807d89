// A profile sampled on one interval, and what the samples show of its smoothness.
#pragma once

#include <cstddef>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/finite.hpp>
#include <ttwave/core/detail/gauss_rule.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/noise.hpp>

namespace ttwave::detail {

/// The magnitude that determines the rounding error of a profile's argument within a range. It is
/// at least the `scale`, since a formula typically shifts its argument by about that much.
template <class Real>
Real position_of(const Interval<Real>& range, const Real& scale) {
  return larger(larger(magnitude(range.lower), magnitude(range.upper)), scale);
}

/// F^(k) at y = r u, for u at the nodes of a Gauss rule, and for k < `orders`.
template <int most_nodes, int orders, class Real>
struct Panel {
  Interval<Real> range;  ///< of u
  Real span;             ///< its length in y
  int nodes;
  int finite;  ///< the highest order up to which all samples are finite; only those count
  Real u[std::size_t{most_nodes}], weight[std::size_t{most_nodes}],
      f[std::size_t{most_nodes}][std::size_t{orders}];
  Real lower[std::size_t{orders}], upper[std::size_t{orders}];  ///< at the ends
  Real size[std::size_t{orders}];                               ///< the largest magnitude
  /// How far the polynomial through the nodes misses the profile at the ends. Noise, a kink and a
  /// jump all show in this, and it is several times the mean error of the rule.
  Real miss[std::size_t{orders}];
  /// The change of F^(k) across the panel, minus the integral of F^(k+1).
  Real drift[std::size_t{orders}];

  TTWAVE_INLINE Real width() const { return range.upper - range.lower; }

  /// Noise or rounding in the values explains a miss or a drift of up to this many times its size.
  static constexpr int noise_margin = 16;  // margin: the extrapolation weights add up to 10

  /// The miss or the drift of F^(k) that rounding and this noise explain, where the profile changes
  /// over `length` and its argument has the size `position`.
  TTWAVE_HOST_DEVICE Real explained(int k, const Real& position, const Real& length,
                                    const Real& noise) const {
    Real of_top = 0;
    if (k == finite) {
      // The top order has no known slope. That is estimated from its size, or from its change over
      // the half of the panel that has no jump.
      const Real middle = f[nodes / 2][k];
      const Real change =
          smaller(magnitude<Real>(middle - lower[k]), magnitude<Real>(upper[k] - middle));
      of_top = larger<Real>(position / length * size[k],
                            2 * position / larger<Real>(span, epsilon<Real>() * position) * change);
    }
    return noise_margin *
           (rounding_of(size, k, finite, position) + epsilon<Real>() * of_top + noise);
  }

  /// The length over which the samples change, but at most the profile's `scale`.
  Real length(const Real& scale) const {
    const Real measured = length_from(size, finite);
    return measured > 0 ? smaller(scale, measured) : scale;
  }

  /// Samples the orders from `lowest` to `top` at the nodes of a rule, on an interval of y. The
  /// profile's arguments do not depend on r, so a panel between two knots is sampled at the same
  /// arguments for every radius.
  template <class Local>
  TTWAVE_OUTLINE void sample(const Rule<Real>& rule, const Local& profile, const Real& r,
                             const Interval<Real>& where, int lowest, int top) {
    range = {where.lower / r, where.upper / r};
    span = where.upper - where.lower;
    nodes = rule.nodes;
    const Real middle = (range.lower + range.upper) / 2, half = width() / 2;
    const Real middle_y = (where.lower + where.upper) / 2, half_y = (where.upper - where.lower) / 2;
    for (int i = 0; i < nodes; ++i) {
      u[i] = middle + half * rule.node[i];
      weight[i] = half * rule.weight[i];
      evaluate(profile, Real(middle_y + half_y * rule.node[i]), lowest, top, f[i]);
    }
    evaluate(profile, where.lower, lowest, top, lower);
    evaluate(profile, where.upper, lowest, top, upper);
    assess(rule.to_end, r, lowest, top);
  }

 private:
  TTWAVE_OUTLINE void assess(const Real* to_end, const Real& r, int lowest, int top) {
    for (int k = lowest; k <= top; ++k) {
      Real at_lower = -lower[k], at_upper = -upper[k], area = 0;
      for (int i = 0; i < nodes; ++i) {
        at_lower += to_end[nodes - 1 - i] * f[i][k];
        at_upper += to_end[i] * f[i][k];
        area += weight[i] * f[i][k];
      }
      miss[k] = magnitude(at_lower) + magnitude(at_upper);
      finite = is_finite(miss[k]) ? k : k - 1;
      if (finite < k) return;
      size[k] = larger(magnitude(lower[k]), magnitude(upper[k]));
      for (int i = 0; i < nodes; ++i) size[k] = larger(size[k], magnitude(f[i][k]));
      drift[k] = 0;
      if (k > lowest) drift[k - 1] = upper[k - 1] - lower[k - 1] - r * area;
    }
  }
};

}  // namespace ttwave::detail
