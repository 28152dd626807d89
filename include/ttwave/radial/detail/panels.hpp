// Cutting the interval of the near-zone integral into panels on which the profile is resolved.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/radial/detail/gauss_rule.hpp>

namespace ttwave::detail {

/// Samples F^(k)(r u - t) for |u| <= 1 and l < k <= top < `orders`, with `nodes` points to a panel.
/// It knows nothing of the profile, which may have edges, knots and noise.
template <int nodes, int orders, class Real>
class Panels {
 public:
  struct Panel {
    Real lower, upper;
    Real misfit;  ///< the worst `miss` over the profile's size; 0 if none can matter
  };
  struct Samples {
    Real u[nodes], weight[nodes], f[nodes][orders];
    Real lower[orders], upper[orders];
    /// How far the polynomial through the nodes misses the profile at the panel's ends. Any kink
    /// inside the panel shows in this. It is 0 where it cannot matter.
    Real miss[orders];
  };

  TTWAVE_HOST_DEVICE Panels(int l, int top, const Real& r) : l_(l), top_(top), r_(r) {}

  /// Halves the worst panel until all are resolved or the effort is spent, and calls
  /// `visit(samples)` for each panel that is final.
  template <class Local, class Visit>
  TTWAVE_HOST_DEVICE void cover(const Local& profile, const Visit& visit) {
    const Interval<Real> support = profile.support();
    const Real lower = larger<Real>(-r_, support.lower), upper = smaller(r_, support.upper);
    if (lower >= upper) return;
    edges_ = {lower > -r_ ? Real(lower / r_) : Real(2), upper < r_ ? Real(upper / r_) : Real(2)};

    Panel open[room] = {{lower / r_, upper / r_, 0}};
    int count = 0;
    Samples samples;
    // Samples open[count], and keeps it open unless it is resolved or `final`.
    const auto examine = [&](bool final, bool noise) TTWAVE_NEVER_INLINE {
      sample(profile, open[count], samples);
      if (open[count].misfit > 0 && !final) return void(++count);
      for (int k = l_; k <= top_ && noise; ++k) samples.miss[k] = 0;
      note_jumps(open[count], samples);
      visit(samples);
    };
    examine(false, false);
    for (int splits = 0; count > 0; ++splits) {
      const bool spent = splits >= 10 * bits<Real> || count + 1 == room;
      const int chosen = extreme(open, count, !spent);
      const Panel panel = open[chosen];
      open[chosen] = open[--count];
      open[count] = panel;
      if (spent) {
        examine(true, false);
        continue;
      }
      const int before = count;
      open[count].upper = (panel.lower + panel.upper) / 2;
      examine(false, false);
      open[count] = {(panel.lower + panel.upper) / 2, panel.upper, 0};
      examine(false, false);
      // A kink lies in one half. A small misfit that stays in both is noise in the values.
      if (count == before + 2 && panel.misfit < noise_limit() &&
          3 * smaller(open[before].misfit, open[before + 1].misfit) > panel.misfit) {
        for (; count > before; examine(true, true)) --count;
      }
    }
  }

  /// Where F^(k-1) jumps, F^(k) holds a delta that no quadrature sees. The two lowest orders have
  /// none in any profile that gives a wave, and show how much of a jump is noise.
  TTWAVE_HOST_DEVICE int highest_without_delta() const {
    const Real noise = 1000 * larger(relative_jump(l_), relative_jump(l_ + 1));
    const Real allowed = larger<Real>(root(epsilon<Real>()), number<Real>(1, 100000));
    for (int k = l_ + 1; k <= top_; ++k) {
      if (relative_jump(k) > larger(allowed, smaller(noise, number<Real>(1, 32)))) return k - 1;
    }
    return top_;
  }

 private:
  static constexpr int room = 64;

  static TTWAVE_HOST_DEVICE Real noise_limit() {
    return number<Real>(1, bits<Real> < 32 ? 32 : 8192);
  }

  /// The panel with the largest error, or the smallest.
  static TTWAVE_HOST_DEVICE int extreme(const Panel* open, int count, bool largest) {
    const auto error = [open](int i) -> Real {
      return open[i].misfit * (open[i].upper - open[i].lower);
    };
    int found = 0;
    for (int i = 1; i < count; ++i) {
      if ((error(i) > error(found)) == largest) found = i;
    }
    return found;
  }

  template <class Local>
  TTWAVE_HOST_DEVICE void sample(const Local& profile, Panel& panel, Samples& samples) {
    const auto& rule = constants<GaussRule<nodes, Real>>();
    const Real middle = (panel.lower + panel.upper) / 2, half = (panel.upper - panel.lower) / 2;
    for (int i = 0; i < nodes; ++i) {
      samples.u[i] = middle + half * rule.node[i];
      samples.weight[i] = half * rule.weight[i];
      evaluate(profile, Real(r_ * samples.u[i]), l_ - 2, top_, samples.f[i]);
    }
    evaluate(profile, Real(r_ * panel.lower), l_ - 2, top_, samples.lower);
    evaluate(profile, Real(r_ * panel.upper), l_ - 2, top_, samples.upper);

    // Gauss's rule is exact to twice the degree of the polynomial, so fewer digits are enough.
    const Real eps = epsilon<Real>(), tolerance = eps / root(root(eps));
    panel.misfit = 0;
    for (int k = l_ - 2; k <= top_; ++k) {
      Real lower = -samples.lower[k], upper = -samples.upper[k];
      Real size = larger(magnitude(lower), magnitude(upper));
      for (int i = 0; i < nodes; ++i) {
        lower += rule.to_end[nodes - 1 - i] * samples.f[i][k];
        upper += rule.to_end[i] * samples.f[i][k];
        size = larger(size, magnitude(samples.f[i][k]));
      }
      peak_[k] = larger(peak_[k], size);
      const Real miss = magnitude(lower) + magnitude(upper);
      const bool matters = k > l_ && miss > tolerance * size &&
                           miss * 2 * half > eps * peak_[k] + smallest<Real>() / eps;
      samples.miss[k] = matters ? miss : Real(0);
      if (matters) panel.misfit = larger<Real>(panel.misfit, miss / peak_[k]);
    }
  }

  /// The change of F^(k-1) across a panel that the integral of F^(k) does not account for.
  TTWAVE_HOST_DEVICE void note_jumps(const Panel& panel, const Samples& samples) {
    for (int k = l_; k <= top_; ++k) {
      Real area = 0;
      for (int i = 0; i < nodes; ++i) area += samples.weight[i] * samples.f[i][k];
      const Real &before = samples.lower[k - 1], &after = samples.upper[k - 1];
      Real jump = magnitude<Real>(after - before - r_ * area);
      if (panel.lower == edges_.lower) jump += magnitude(before);
      if (panel.upper == edges_.upper) jump += magnitude(after);
      jump_[k] = larger(jump_[k], jump);
    }
  }

  TTWAVE_OUTLINE Real relative_jump(int k) const {
    // The neighbours give the size of F^(k-1) even at one of its zeros.
    const Real size = peak_[k - 1] + root(peak_[k - 2]) * root(peak_[k]) + r_ * peak_[k];
    return jump_[k] / (size + smallest<Real>() / epsilon<Real>());
  }

  int l_, top_;
  Real r_;
  Interval<Real> edges_{2, 2};  // the ends of the support, or 2 for one beyond the interval
  Real peak_[orders] = {}, jump_[orders] = {};
};

}  // namespace ttwave::detail
