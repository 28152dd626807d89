// The regular psi_n of any profile as an integral. For each q from 0 to n,
//
//     psi_n = (-1/r)^q / (2^n n!) int_-1^1 [d^q/du^q (1 - u^2)^n] F^(2n+1-q)(r u - t) du.
//
// A small q is the best conditioned near the origin, and a large one farther out or for a rough
// profile. All are integrated, and the one whose integrand cancels least is taken.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/bump.hpp>
#include <ttwave/radial/detail/ladder.hpp>
#include <ttwave/radial/detail/panels.hpp>

namespace ttwave::detail {

/// A Shape as run-time values, so that all shapes up to one degree share the code below.
struct RungList {
  static constexpr int max_size = 12, max_order = 3, max_rungs = 5;
  int l, r_power, origin_order, size;
  Rung rung[max_size];
};

template <class S>
TTWAVE_HOST_DEVICE RungList rung_list() {
  static_assert(S::size <= RungList::max_size && S::order <= RungList::max_order &&
                S::widest <= RungList::max_rungs);
  RungList list{S::l, S::r_power, S::origin_order, S::size, {}};
  for (int e = 0; e < S::size; ++e) list.rung[e] = S::rung(e);
  return list;
}

/// The integrals at one radius, for l <= highest_l.
template <int highest_l, class Real>
class Integrals {
 public:
  template <class Local>
  TTWAVE_OUTLINE Integrals(const RungList& list, const Local& profile, const Real& r)
      : list_(list), r_(r) {
    Cover panels(list.l, list.origin_order, r);
    panels.cover(profile, [this](const typename Cover::Samples& samples) { this->add(samples); });
    highest_valid_ = panels.highest_without_delta();
  }

  /// Replaces rung e, with rho = r, and the bound on its terms, where an integral's bound is lower.
  /// A negative bound says that there is no value yet.
  TTWAVE_OUTLINE void improve(int e, Real& psi, Real& bound) const {
    const int n = list_.l + list_.rung[e].k, d = list_.rung[e].d;
    Real norm = 1;
    for (int j = 1; j <= n; ++j) norm *= number<Real>(2 * j);
    int best = 0;
    Real best_bound = 0, to_beat = 0;
    for (int order = smaller(highest_valid_, 2 * n + 1 + d); order > n + d; --order) {
      // A derivative that has underflowed is not exactly 0.
      const Real candidate = bound_[e][order - list_.l] / norm + smallest<Real>();
      if (best == 0 || candidate < to_beat) {
        best = order;
        to_beat = best_bound = candidate;
      }
      to_beat *= r_;
    }
    if (best == 0) return;
    const int q = 2 * n + 1 + d - best, exponent = list_.r_power + 2 * list_.rung[e].k - q;
    best_bound = times_power(best_bound, r_, exponent);
    if (bound >= 0 && bound <= best_bound) return;
    bound = best_bound;
    psi = times_power<Real>(value_[e][best - list_.l] / norm, r_, exponent);
    if (q % 2 == 1) psi = -psi;
  }

 private:
  static constexpr int nodes = 2 * ((highest_l + 6 + bits<Real> / 3) / 2);
  static constexpr int orders = 2 * highest_l + 2 + RungList::max_order,
                       levels = orders - highest_l;
  using Cover = Panels<nodes, orders, Real>;

  TTWAVE_HOST_DEVICE void add(const typename Cover::Samples& samples) {
    // What a panel leaves unresolved counts as terms whose rounding would do as much harm.
    const Real per_miss = 1 / (nodes * epsilon<Real>());
    for (int i = 0; i < nodes; ++i) {
      Real kernel[RungList::max_rungs][highest_l + RungList::max_rungs];
      for (int e = 0; e < list_.size; ++e) {
        const int k = list_.rung[e].k, n = list_.l + k, d = list_.rung[e].d;
        if (d == 0) bump_derivatives(n, samples.u[i], Real(1), n, kernel[k]);
        for (int order = smaller(list_.origin_order, 2 * n + 1 + d); order > n + d; --order) {
          const Real weight = samples.weight[i] * kernel[k][2 * n + 1 + d - order];
          value_[e][order - list_.l] += weight * samples.f[i][order];
          bound_[e][order - list_.l] +=
              magnitude(weight) * (magnitude(samples.f[i][order]) + per_miss * samples.miss[order]);
        }
      }
    }
  }

  RungList list_;
  Real r_;
  int highest_valid_;
  Real value_[RungList::max_size][levels] = {}, bound_[RungList::max_size][levels] = {};
};

TTWAVE_HOST_DEVICE constexpr int shared_degree(int l) {
  return l <= 4 ? 4 : 2 * shared_degree((l + 1) / 2);
}

/// Degrees are rounded up to a power of two.
template <int l, class Real>
using IntegralsFor = Integrals<shared_degree(l), Real>;

}  // namespace ttwave::detail
