// The regular psi_n of any profile as an integral. For each q from 0 to n,
//
//     psi_n = (-1/r)^q / (2^n n!) int_-1^1 [d^q/du^q (1 - u^2)^n] F^(2n+1-q)(r u - t) du.
//
// A small q is the best conditioned near the origin, and a large one farther out or for a rough
// profile. All are integrated, each with a bound on its error. The paper's sum continues the list,
// with every order of F integrated by parts.
#pragma once

#include <cstddef>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/bump.hpp>
#include <ttwave/profiles/detail/panel.hpp>
#include <ttwave/radial/detail/psi_values.hpp>

namespace ttwave::detail {

/// A Shape as run-time values, so that all shapes up to one degree share the code below.
struct PsiList {
  static constexpr int max_size = 12, max_order = 3, max_psi_count = 5;
  int l, r_power, origin_order, size;
  PsiIndex psi_index[max_size];
};

template <class S>
TTWAVE_HOST_DEVICE PsiList psi_list(S shape) {
  static_assert(S::size <= PsiList::max_size && S::order <= PsiList::max_order &&
                S::widest <= PsiList::max_psi_count);
  PsiList list{shape.l(), shape.r_power(), shape.origin_order(), S::size, {}};
  for (int e = 0; e < S::size; ++e) list.psi_index[e] = S::psi_index(e);
  return list;
}

/// All degrees up to this one share one copy of the integrals.
/// budget: a higher one would compile fewer copies, but give the lowest degrees more nodes.
inline constexpr int lowest_shared_degree = 4;

/// Degrees are rounded up to a power of two.
TTWAVE_HOST_DEVICE constexpr int shared_degree(int l) {
  return l <= lowest_shared_degree ? lowest_shared_degree : 2 * shared_degree((l + 1) / 2);
}

/// The room for a profile's derivatives that the degrees up to l take.
template <int l>
inline constexpr int orders_for = 2 * l + 2 + PsiList::max_order;

/// The nodes of a rule: an even number, about l for the kernel and the rest for the profile.
/// budget: a panel that these nodes do not resolve is halved.
template <int l, class Real>
inline constexpr int nodes_for = 2 * ((l + 6 + bits<Real> / 3) / 2);
template <int l, class Real>
using PanelFor = Panel<nodes_for<l, Real>, orders_for<l>, Real>;

/// The rule for a whole interval at the degree l, however much room there is.
template <int highest_l, class Real>
TTWAVE_HOST_DEVICE Rule<Real> rule_for(int l) {
  if constexpr (highest_l > lowest_shared_degree) {
    if (l <= highest_l / 2) return rule_for<highest_l / 2, Real>(l);
  }
  return gauss_rule<nodes_for<highest_l, Real>, Real>();
}

/// An error this large says that there is no value.
template <class Real>
TTWAVE_INLINE Real no_bound() {
  // Such errors are added without a check for overflow.
  // margin: an integral adds at most a few thousand of them.
  constexpr int headroom = 65536;
  return largest<Real>() / headroom;
}

/// One rung, with rho = r.
template <class Real>
struct Bounded {
  Real value, error;
};

/// What is known of a drift of one order across a panel: it is `value`, to within `error`.
template <class Real>
struct Drift {
  Real value = 0, error = 0;
  bool jumps = false;
};

/// The integrals at one radius, for l <= highest_l. A form is named by its order of F.
template <int highest_l, class Real>
class Integrals {
 public:
  /// The orders above this one are not known on some panel.
  int highest;
  /// What the largest jump adds to each rung, at a time when it is well inside the light cone.
  Real jump_size[PsiList::max_size];

  TTWAVE_HOST_DEVICE Integrals(const PsiList& list, const Real& r)
      : list_(list), r_(r), inverse_r_(1 / r) {
    Real norm = 1;  // 2^n n!
    for (int n = 1; n < list.l + PsiList::max_psi_count; ++n) {
      norm *= number<Real>(2 * n);
      if (n >= list.l) inverse_norm_[n - list.l] = 1 / norm;
    }
    clear();
  }

  TTWAVE_OUTLINE void clear() {
    highest = list_.origin_order;
    for (int e = 0; e < list_.size; ++e) {
      jump_size[e] = 0;
      for (int i = 0; i <= highest - list_.l; ++i) sums_[e][i] = {0, 0, 0, {0, 0}};
    }
  }

  /// Adds a panel on which F^(k) has this error, besides a rounding, and this size.
  TTWAVE_OUTLINE void add(const PanelFor<highest_l, Real>& panel, const Real* error,
                          const Real* size) {
    highest = smaller(highest, panel.finite);
    // On the whole interval the nodes come in pairs, at which a kernel is even or odd.
    const bool paired = panel.range.lower == -panel.range.upper;
    const Real copies = paired ? 2 : 1;
    for (int i = 0; i < (paired ? panel.nodes / 2 : panel.nodes); ++i) {
      const Real *here = panel.f[i], *there = panel.f[panel.nodes - 1 - i];
      Real kernel[PsiList::max_psi_count][std::size_t{highest_l + PsiList::max_psi_count}];
      for (int e = 0; e < list_.size; ++e) {
        const int k = list_.psi_index[e].k, n = list_.l + k;
        if (list_.psi_index[e].d == 0) bump_derivatives(n, panel.u[i], Real(1), n, kernel[k]);
        for (int order = first(e), end = last(e), j = n; order <= end; ++order, --j) {
          const Real weight = panel.weight[i] * kernel[k][j], bound = magnitude(weight);
          const Real other = !paired ? Real(0) : j % 2 == 0 ? there[order] : Real(-there[order]);
          const Real rounding = epsilon<Real>() * (magnitude(here[order]) + magnitude(other));
          Sums& sums = sums_[e][order - list_.l];
          sums.value += weight * (here[order] + other);
          sums.error += bound * (rounding + copies * error[order]);
          sums.size += bound * copies * size[order];
        }
      }
    }
  }

  /// Where F^(k) and the integral of F^(k+1) drift apart, so do the forms on either side of that
  /// step. A jump of F^(k) is a delta that the higher forms miss: it is added to them if its place
  /// is known, and else counts as their error. A smooth drift is an error of the values, and counts
  /// against the lower forms, which magnify it.
  TTWAVE_OUTLINE void account_for(const PanelFor<highest_l, Real>& panel,
                                  const Drift<Real>* drifts) {
    constexpr int kernels = 2 * (highest_l + PsiList::max_psi_count);
    Interval<Real> ranges[PsiList::max_psi_count]
                         [std::size_t{kernels}];  // of each kernel on the panel
    for (int e = 0; e < list_.size; ++e) {
      const int n = list_.l + list_.psi_index[e].k;
      Interval<Real>* range = ranges[list_.psi_index[e].k];
      for (int i = 0; i < panel.nodes && list_.psi_index[e].d == 0; ++i) {
        Real kernel[std::size_t{kernels}];
        bump_derivatives(n, panel.u[i], Real(1), 2 * n, kernel);
        for (int j = 0; j <= 2 * n; ++j) {
          if (i == 0) range[j] = {kernel[j], kernel[j]};
          range[j] = {smaller(range[j].lower, kernel[j]), larger(range[j].upper, kernel[j])};
        }
      }
      for (int order = list_.psi_index[e].d + 1; order <= last(e); ++order) {
        const Drift<Real>& drift = drifts[order - 1];
        if (drift.error > 0) account_for(e, order, drift, range[q(e, order)]);
      }
    }
  }

  /// The lowest and the highest form of rung e.
  TTWAVE_INLINE int first(int e) const {
    return list_.l + list_.psi_index[e].k + list_.psi_index[e].d + 1;
  }
  TTWAVE_INLINE int last(int e) const {
    return smaller(highest, first(e) + list_.l + list_.psi_index[e].k);
  }

  /// One form, over the panels added.
  TTWAVE_OUTLINE Bounded<Real> form(int e, int order) const {
    const Sums& sums = sums_[e][order - list_.l];
    const Bounded<Real> integral = signed_psi(e, order, sums.value);
    return {integral.value + sums.deltas.value,
            integral.error + scaled(e, order, sums.error) + sums.deltas.error};
  }
  /// What it would be if nothing cancelled.
  TTWAVE_HOST_DEVICE Bounded<Real> size(int e, int order) const {
    const Sums& sums = sums_[e][order - list_.l];
    return {scaled(e, order, sums.size), scaled(e, order, sums.error)};
  }
  TTWAVE_HOST_DEVICE const Real& drift_of_sum(int e) const { return sums_[e][0].deltas.error; }

 private:
  struct Sums {
    Real value, error, size;  // of the integral alone
    Bounded<Real> deltas;     // what drifts add to the rung
  };

  TTWAVE_INLINE int q(int e, int order) const {
    return first(e) + list_.l + list_.psi_index[e].k - order;
  }

  TTWAVE_HOST_DEVICE void account_for(int e, int order, const Drift<Real>& drift,
                                      const Interval<Real>& kernel) {
    const Real size = larger(magnitude(kernel.lower), magnitude(kernel.upper));
    Bounded<Real> delta = signed_psi(e, order, drift.value, (kernel.lower + kernel.upper) / 2, 1);
    delta.error += scaled(e, order, drift.error, size, 1) +
                   scaled(e, order, magnitude(drift.value), kernel.upper - kernel.lower, 1);
    jump_size[e] = larger(jump_size[e], scaled(e, order, magnitude(drift.value), 1, 1));
    const auto add_to = [&](Bounded<Real>& deltas) {
      deltas = {deltas.value + delta.value,
                smaller<Real>(deltas.error + delta.error, no_bound<Real>())};
    };
    if (!drift.jumps) add_to(sums_[e][0].deltas);
    for (int form = first(e); form <= last(e); ++form) {
      if ((form >= order) == drift.jumps) add_to(sums_[e][form - list_.l].deltas);
    }
  }

  /// The same as `scaled`, for any signs. The error is 0, or says that there is no value.
  TTWAVE_HOST_DEVICE Bounded<Real> signed_psi(int e, int order, const Real& x,
                                              const Real& factor = 1, int more = 0) const {
    const Real size = scaled(e, order, magnitude(x), magnitude(factor), more);
    if (size == no_bound<Real>()) return {0, size};
    const bool negative = ((x < 0) != (factor < 0)) != (q(e, order) % 2 == 1);
    return {negative ? Real(-size) : size, 0};
  }

  /// The rung for an integral of x * factor / r^more, where x >= 0; at most `no_bound`.
  TTWAVE_OUTLINE Real scaled(int e, int order, Real x, Real factor = 1, int more = 0) const {
    const int k = list_.psi_index[e].k, exponent = list_.r_power + 2 * k - q(e, order) - more;
    if (x == 0) return x;
    factor *= inverse_norm_[k];
    const Real step = exponent < 0 ? inverse_r_ : r_;
    const Real room =
        step > 1 ? Real(no_bound<Real>() * (exponent < 0 ? r_ : inverse_r_)) : no_bound<Real>();
    for (int j = exponent < 0 ? -exponent : exponent;; --j) {
      // The factor waits for a moment at which it cannot make a small x underflow.
      if (x > 1 || j == 0) {
        if (factor > 1 && x >= no_bound<Real>() / factor) return no_bound<Real>();
        x *= factor, factor = 1;
      }
      if (j == 0) return smaller(x, no_bound<Real>());
      if (x >= room) return no_bound<Real>();
      x = exponent < 0 ? Real(x / r_) : Real(x * r_);
    }
  }

  PsiList list_;
  Real r_, inverse_r_, inverse_norm_[PsiList::max_psi_count];
  Sums sums_[PsiList::max_size][orders_for<highest_l> - highest_l];
};

}  // namespace ttwave::detail
