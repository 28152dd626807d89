// The regular psi_n of any profile as an integral. For each q from 0 to n,
//
//     psi_n = (-1/r)^q / (2^n n!) int_-1^1 [d^q/du^q (1 - u^2)^n] F^(2n+1-q)(r u - t) du.
//
// A small q is the best conditioned near the origin, and a large one farther out or for a rough
// profile. All are integrated, and the one whose integrand cancels least is taken.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/number.hpp>
#include <ttwave/profiles/bump.hpp>
#include <ttwave/profiles/model.hpp>
#include <ttwave/radial/gauss_rule.hpp>
#include <ttwave/radial/ladder.hpp>

namespace ttwave::detail {

/// A Shape as run-time values, so that all shapes up to one degree share the code below.
struct RungList {
  static constexpr int max_size = 12, max_order = 3, max_rungs = 5;
  int l, degree, origin_order, size;
  Rung rung[max_size];
};

template <class S>
TTWAVE_HOST_DEVICE RungList rung_list() {
  static_assert(S::size <= RungList::max_size && S::order <= RungList::max_order &&
                S::widest <= RungList::max_rungs);
  RungList list{S::l, S::degree, S::origin_order, S::size, {}};
  for (int e = 0; e < S::size; ++e) list.rung[e] = S::rung(e);
  return list;
}

/// The integrals at one radius, for l <= max_degree.
template <int max_degree, class Real>
class Integrals {
 public:
  template <class Local>
  TTWAVE_OUTLINE Integrals(const RungList& list, const Local& profile, const Real& r)
      : list_(list), r_(r) {
    const Interval<Real> support = profile.support();
    const Real lower = larger<Real>(-r, support.lower), upper = smaller(r, support.upper);
    if (lower >= upper) return;

    // Bisect until the profile is resolved. The stack holds the panels still to do.
    Panel stack[max_depth];
    stack[0] = {lower / r, upper / r, 1};
    Samples samples;
    for (int size = 1, splits = 0; size > 0;) {
      const Panel panel = stack[--size];
      sample(profile, panel, samples);
      const Real misfit = measure_misfit(panel, samples);
      // A small misfit that halving does not lessen is noise in the profile's own values.
      const bool noise = misfit < root(epsilon<Real>()) && 2 * misfit > panel.parent_misfit;
      if (misfit > 0 && !noise && size + 2 <= max_depth && ++splits <= 8 * max_depth) {
        const Real middle = (panel.lower + panel.upper) / 2;
        stack[size++] = {middle, panel.upper, misfit};
        stack[size++] = {panel.lower, middle, misfit};
      } else {
        add(panel, samples, lower > -r && panel.lower == lower / r,
            upper < r && panel.upper == upper / r);
      }
    }
  }

  /// Replaces rung e, with rho = r, and the bound on its terms, where an integral's bound is lower.
  /// A negative bound says that there is no value yet.
  TTWAVE_OUTLINE void improve(int e, Real& psi, Real& bound) const {
    const int n = list_.l + list_.rung[e].k, d = list_.rung[e].d;
    int best = 0;
    Real to_beat = 0;
    for (int order = smaller(highest_valid(), 2 * n + 1 + d); order > n + d; --order) {
      if (best == 0 || bound_[e][order - list_.l] < to_beat) {
        best = order;
        to_beat = bound_[e][order - list_.l];
      }
      to_beat *= r_;
    }
    if (best == 0) return;
    const int q = 2 * n + 1 + d - best, exponent = list_.degree + 2 * list_.rung[e].k - q;
    Real norm = 1;
    for (int j = 1; j <= n; ++j) norm *= number<Real>(2 * j);
    const Real new_bound = times_power<Real>(bound_[e][best - list_.l] / norm, r_, exponent);
    if (bound >= 0 && bound <= new_bound) return;
    bound = new_bound;
    psi = times_power<Real>(value_[e][best - list_.l] / norm, r_, exponent);
    if (q % 2 == 1) psi = -psi;
  }

 private:
  static constexpr int nodes = 2 * ((max_degree + 6 + bits<Real> / 3) / 2);
  static constexpr int orders = 2 * max_degree + 2 + RungList::max_order;
  static constexpr int levels = orders - max_degree, max_depth = bits<Real> + 2;

  struct Panel {
    Real lower, upper, parent_misfit;
  };
  struct Samples {
    Real u[nodes], f[nodes][orders], lower[orders], upper[orders];
  };

  template <class Local>
  TTWAVE_HOST_DEVICE void sample(const Local& profile, const Panel& panel, Samples& samples) {
    const auto& rule = constants<GaussRule<nodes, Real>>();
    const Real middle = (panel.lower + panel.upper) / 2, half = (panel.upper - panel.lower) / 2;
    for (int i = -2; i < nodes; ++i) {
      const Real u = i == -2 ? panel.lower : i == -1 ? panel.upper : middle + half * rule.node[i];
      Real* f = i == -2 ? samples.lower : i == -1 ? samples.upper : samples.f[i];
      if (i >= 0) samples.u[i] = u;
      evaluate(profile, Real(r_ * u), list_.l - 1, list_.origin_order, f);
      for (int k = list_.l - 1; k <= list_.origin_order; ++k) {
        peak_[k] = larger(peak_[k], magnitude(f[k]));
      }
    }
  }

  /// How far the polynomial through the nodes misses the profile at the panel's ends, relative to
  /// the profile's size there; 0 if that cannot matter. Any kink inside the panel shows in this.
  TTWAVE_HOST_DEVICE Real measure_misfit(const Panel& panel, const Samples& samples) const {
    const auto& rule = constants<GaussRule<nodes, Real>>();
    // Gauss's rule is exact to twice the degree of that polynomial, so fewer digits are enough.
    const Real eps = epsilon<Real>(), tolerance = eps / root(root(eps));
    Real worst = 0;
    for (int k = list_.l + 1; k <= list_.origin_order; ++k) {
      Real lower = -samples.lower[k], upper = -samples.upper[k];
      Real size = larger(magnitude(lower), magnitude(upper));
      for (int i = 0; i < nodes; ++i) {
        lower += rule.to_end[nodes - 1 - i] * samples.f[i][k];
        upper += rule.to_end[i] * samples.f[i][k];
        size = larger(size, magnitude(samples.f[i][k]));
      }
      const Real miss = magnitude(lower) + magnitude(upper);
      const Real negligible = eps * peak_[k] + smallest<Real>() / eps;
      if (miss > tolerance * size && miss * (panel.upper - panel.lower) > negligible) {
        worst = larger<Real>(worst, miss / size);
      }
    }
    return worst;
  }

  TTWAVE_HOST_DEVICE void add(const Panel& panel, const Samples& samples, bool starts_at_edge,
                              bool ends_at_edge) {
    const auto& rule = constants<GaussRule<nodes, Real>>();
    const Real half = (panel.upper - panel.lower) / 2;
    const int l = list_.l, top = list_.origin_order;

    for (int k = l + 1; k <= top; ++k) {
      Real area = 0;
      for (int i = 0; i < nodes; ++i) area += rule.weight[i] * samples.f[i][k];
      const Real &before = samples.lower[k - 1], &after = samples.upper[k - 1];
      jump_[k] += magnitude<Real>(after - before - r_ * half * area);
      if (starts_at_edge) jump_[k] += magnitude(before);
      if (ends_at_edge) jump_[k] += magnitude(after);
    }

    for (int i = 0; i < nodes; ++i) {
      Real kernel[RungList::max_rungs][max_degree + RungList::max_rungs];
      const Real weight = half * rule.weight[i];
      for (int e = 0; e < list_.size; ++e) {
        const int k = list_.rung[e].k, n = l + k, d = list_.rung[e].d;
        if (d == 0) bump_derivatives(n, samples.u[i], Real(1), n, kernel[k]);
        for (int order = smaller(top, 2 * n + 1 + d); order > n + d; --order) {
          const Real term = weight * kernel[k][2 * n + 1 + d - order] * samples.f[i][order];
          value_[e][order - l] += term;
          bound_[e][order - l] += magnitude(term);
        }
      }
    }
  }

  /// Where F^(k-1) jumps, F^(k) holds a delta that no quadrature sees.
  TTWAVE_HOST_DEVICE int highest_valid() const {
    for (int k = list_.l + 1; k <= list_.origin_order; ++k) {
      // The neighbours give the size of F^(k-1) even at one of its zeros.
      const Real size = peak_[k - 1] + root(peak_[k - 2]) * root(peak_[k]) + r_ * peak_[k];
      if (jump_[k] > root(epsilon<Real>()) * size + smallest<Real>() / epsilon<Real>())
        return k - 1;
    }
    return list_.origin_order;
  }

  RungList list_;
  Real r_;
  Real value_[RungList::max_size][levels] = {}, bound_[RungList::max_size][levels] = {};
  Real peak_[orders] = {}, jump_[orders] = {};
};

/// Degrees are rounded up to a power of two.
template <int l, class Real>
using IntegralsFor = Integrals<l <= 4    ? 4
                               : l <= 8  ? 8
                               : l <= 16 ? 16
                                         : 32,
                               Real>;

}  // namespace ttwave::detail
