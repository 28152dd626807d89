// The regular psi_n of any profile as an integral. For each q from 0 to n,
//
//     psi_n = (-1/r)^q / (2^n n!) int_-1^1 [d^q/du^q (1 - u^2)^n] F^(2n+1-q)(r u - t) du.
//
// A small q is best conditioned near the origin, and a large q farther out or for a rough profile.
// So we compute the integral for every q, each with a bound on its error. Each step in q is an
// integration by parts. Continuing until no integral is left gives the paper's sum.
#pragma once

#include <cstddef>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/bump.hpp>
#include <ttwave/profiles/detail/panel.hpp>
#include <ttwave/radial/detail/psi_values.hpp>

namespace ttwave::detail {

/// The contents of a `Shape` as run-time values, so that many shapes share one copy of the code
/// below.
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

/// The length of an array of the profile's derivatives that is enough for all degrees up to l.
template <int l>
inline constexpr int orders_for = 2 * l + 2 + PsiList::max_order;

/// The number of Gauss nodes. It is even, with about l nodes for the weight (1 - u^2)^n and the
/// rest for the profile.
/// budget: a panel that these nodes do not resolve is halved.
template <int l, class Real>
inline constexpr int nodes_for = 2 * ((l + 6 + bits<Real> / 3) / 2);
template <int l, class Real>
using PanelFor = Panel<nodes_for<l, Real>, orders_for<l>, Real>;

/// The rule for the whole interval at degree l. It does not depend on `highest_l`.
template <int highest_l, class Real>
TTWAVE_HOST_DEVICE Rule<Real> rule_for(int l) {
  if constexpr (highest_l > lowest_shared_degree) {
    if (l <= highest_l / 2) return rule_for<highest_l / 2, Real>(l);
  }
  return gauss_rule<nodes_for<highest_l, Real>, Real>();
}

/// An error of this size means that there is no usable value.
template <class Real>
TTWAVE_INLINE Real no_bound() {
  // Such errors are added without a check for overflow.
  // margin: an integral adds at most a few thousand of them.
  constexpr int headroom = 65536;
  return largest<Real>() / headroom;
}

/// One psi_n, scaled with rho = r, and a bound on its error.
template <class Real>
struct Bounded {
  Real value, error;
};

/// The drift of F^(k) across a panel: the difference between its change and the integral of
/// F^(k+1). It is `value`, to within `error`.
template <class Real>
struct Drift {
  Real value = 0, error = 0;
  bool jumps = false;
};

/// Accumulates the integrals at one radius, for l <= highest_l. The index e selects a psi_n from
/// the list, and `order` selects one of its integral forms, by the derivative of F in the
/// integrand.
template <int highest_l, class Real>
class Integrals {
 public:
  /// The highest derivative of F that is finite on every panel so far.
  int highest;
  /// What the largest jump would add to each psi_n, if it were well inside the light cone.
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

  /// Adds a panel. On it F^(k) has the size size[k], and the error error[k] on top of a rounding.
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

  /// Accounts for the drifts on a panel. Where the change of F^(k) differs from the integral of
  /// F^(k+1), the forms with orders up to k differ from the higher ones.
  ///
  /// If F^(k) jumps, the higher forms miss a delta function. It is added to them if its position is
  /// known, and otherwise counts as their error. A smooth drift means that the callable's values
  /// are inaccurate. It counts as an error of the lower forms, which magnify it.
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

  /// The lowest and the highest order of F among the forms of psi value e.
  TTWAVE_INLINE int first(int e) const {
    return list_.l + list_.psi_index[e].k + list_.psi_index[e].d + 1;
  }
  TTWAVE_INLINE int last(int e) const {
    return smaller(highest, first(e) + list_.l + list_.psi_index[e].k);
  }

  /// The value and the error of one form, summed over the panels so far.
  TTWAVE_OUTLINE Bounded<Real> form(int e, int order) const {
    const Sums& sums = sums_[e][order - list_.l];
    const Bounded<Real> integral = signed_psi(e, order, sums.value);
    return {integral.value + sums.deltas.value,
            integral.error + scaled(e, order, sums.error) + sums.deltas.error};
  }
  /// The size that this form would have if nothing cancelled, and the error of its integral.
  TTWAVE_HOST_DEVICE Bounded<Real> size(int e, int order) const {
    const Sums& sums = sums_[e][order - list_.l];
    return {scaled(e, order, sums.size), scaled(e, order, sums.error)};
  }
  TTWAVE_HOST_DEVICE const Real& drift_of_sum(int e) const { return sums_[e][0].deltas.error; }

 private:
  struct Sums {
    Real value, error, size;  // of the integral alone
    Bounded<Real> deltas;     // what drifts add to the psi value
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

  /// Like `scaled`, but for any signs. The error is 0, or `no_bound` if the value would overflow.
  TTWAVE_HOST_DEVICE Bounded<Real> signed_psi(int e, int order, const Real& x,
                                              const Real& factor = 1, int more = 0) const {
    const Real size = scaled(e, order, magnitude(x), magnitude(factor), more);
    if (size == no_bound<Real>()) return {0, size};
    const bool negative = ((x < 0) != (factor < 0)) != (q(e, order) % 2 == 1);
    return {negative ? Real(-size) : size, 0};
  }

  /// Turns an integral x * factor / r^more, with x >= 0, into a psi value of at most `no_bound`.
  TTWAVE_OUTLINE Real scaled(int e, int order, Real x, Real factor = 1, int more = 0) const {
    const int k = list_.psi_index[e].k, exponent = list_.r_power + 2 * k - q(e, order) - more;
    if (x == 0) return x;
    factor *= inverse_norm_[k];
    const Real step = exponent < 0 ? inverse_r_ : r_;
    const Real room =
        step > 1 ? Real(no_bound<Real>() * (exponent < 0 ? r_ : inverse_r_)) : no_bound<Real>();
    for (int j = exponent < 0 ? -exponent : exponent;; --j) {
      // The factor is applied only once x > 1, or at the end, so that a small x does not underflow.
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
