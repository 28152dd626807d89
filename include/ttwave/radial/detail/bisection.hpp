// The near-zone integrals of a built-in profile, on panels that are halved until they resolve it.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/radial/detail/integral.hpp>

namespace ttwave::detail {

/// Replaces each estimate of a psi_n by an integral, if that has a smaller error. A built-in
/// profile is analytic within its support. At the ends of the support, its derivatives of an order
/// above `smoothness` have a delta function.
template <int highest_l, class Local, class Real>
TTWAVE_OUTLINE void integrate_built_in(const PsiList& list, const Local& profile, int smoothness,
                                       const Real& r, Bounded<Real>* estimates) {
  const Interval<Real> support = profile.support();
  const Real lower = larger<Real>(-r, support.lower), upper = smaller(r, support.upper);
  Integrals<highest_l, Real> integrals(list, r);
  PanelFor<highest_l, Real> panel;
  if (lower < upper && (lower > -r || upper < r)) {
    // The integrals that contain a delta function are left out, unless some psi_n has no other.
    int needed = smoothness;
    for (int e = 0; e < list.size; ++e) needed = larger(needed, integrals.first(e));
    integrals.highest = smaller(integrals.highest, needed);
    for (int side = -1; side <= 1 && integrals.highest > smoothness; side += 2) {
      const Real edge = side < 0 ? lower : upper;
      if (magnitude(edge) == r) continue;
      panel.sample(gauss_rule<2, Real>(), profile, r, {edge, edge}, smoothness, smoothness);
      Drift<Real> drifts[orders_for<highest_l>];
      const Real jump = Real(-side) * panel.lower[smoothness];
      drifts[smoothness] = {jump, epsilon<Real>() * magnitude(jump), true};
      integrals.account_for(panel, drifts);
    }
  }

  // Gauss's rule is exact to twice the degree of the polynomial through its nodes, so that
  // polynomial need not fit the profile to full precision.
  // margin: the polynomial must have three quarters of the digits, where half would do.
  const Real eps = epsilon<Real>(), tolerance = eps / root(root(eps));
  // The interval is halved at most this many times.
  // budget: 64 panels, each of which takes one Gauss rule.
  constexpr int deepest = 6;
  Real none[orders_for<highest_l>] = {}, peak[orders_for<highest_l>] = {};
  Real start = lower, ends[deepest + 1] = {upper};
  int depths[deepest + 1] = {};
  for (int open = lower < upper ? 0 : -1; open >= 0;) {
    panel.sample(rule_for<highest_l, Real>(list.l), profile, r, {start, ends[open]}, list.l + 1,
                 integrals.highest);
    bool resolved = true;
    for (int k = list.l + 1; k <= panel.finite; ++k) {
      peak[k] = larger(peak[k], panel.size[k]);
      resolved =
          resolved && (panel.miss[k] <= tolerance * panel.size[k] ||
                       panel.miss[k] * panel.width() <= eps * peak[k] + smallest<Real>() / eps);
    }
    if (resolved || depths[open] == deepest) {
      integrals.add(panel, none, none);
      start = ends[open--];
    } else {
      ends[open + 1] = (start + ends[open]) / 2;
      depths[open + 1] = ++depths[open];
      ++open;
    }
  }
  for (int e = 0; e < list.size; ++e) {
    for (int order = integrals.first(e); order <= integrals.last(e); ++order) {
      const Bounded<Real> form = integrals.form(e, order);
      if (form.error < estimates[e].error) estimates[e] = form;
    }
  }
}

}  // namespace ttwave::detail
