// Fits the polynomials of one panel, and measures their error between the nodes.
#pragma once

#include <cmath>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/finite.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/radial/detail/psi_values.hpp>
#include <ttwave/snapshot/detail/layout.hpp>
#include <ttwave/snapshot/detail/norm.hpp>
#include <ttwave/snapshot/detail/source.hpp>

namespace ttwave::detail {

/// The error of a panel's polynomials.
template <class Wide>
struct Misfit {
  Wide excess = 0;            ///< the error divided by the allowed error
  bool beyond_noise = false;  ///< whether it is more than noise can explain
};

template <class Real, class L>
class PanelFit {
  using S = typename L::S;
  using Wide = WideOf<Real>;
  using Values = PsiValues<S, Wide>;
  using Norms = JetNorms<Real, S>;

 public:
  /// Within this radius a point is the center, as far as the rounding of the time can tell.
  static Wide core(const RadialSource<Real, S>& source) {
    return 2 * epsilon<Real>() * source.scale;
  }

  /// Interpolates at Chebyshev's nodes. A panel too narrow for them gets a constant.
  PanelFit(const RadialSource<Real, S>& source, const Real& lower, const Real& upper)
      : source_(&source), lower_(lower), upper_(upper) {
    const Wide middle = (Wide(lower) + upper) / 2, half = (Wide(upper) - lower) / 2;
    narrow_ = half < larger<Wide>(narrowest_roundings * epsilon<Real>() * upper, core(source) / 2);
    rows_[L::upper] = upper;
    rows_[L::slope] = narrow_ ? 0 : static_cast<Real>(1 / half);
    rows_[L::offset] = static_cast<Real>(-middle * rows_[L::slope]);
    rows_[L::at(0, L::length)] = source.regular ? 1 / upper : upper;

    const int count = narrow_ ? 1 : L::terms;
    Wide u[L::terms];
    Values value[L::terms];
    for (int i = 0; i < count; ++i) {  // from the outermost inwards
      auto r = static_cast<Real>(middle + half * cosine(2 * i + 1, 2 * count));
      // A knot may be in the core. The wave there is then that of a time a rounding away.
      if (narrow_ && is_central()) r = 0;
      u[i] = L::variable(rows_, r);
      value[i] = sample(r);
      size_ = larger(size_, size_of(value[i]));
    }
    for (int e = 0; e < S::size; ++e) {
      const PsiIndex psi_index = S::psi_index(e);
      const int nodes = narrow_ ? 1 : count - noisy_nodes(psi_index);
      Wide f[L::terms];
      for (int i = 0; i < nodes; ++i) f[i] = value[i].psi[e];
      interpolate(nodes, u, f);
      for (int j = 0; j < nodes; ++j) rows_[L::at(j, e)] = static_cast<Real>(f[j]);
    }
  }

  const Real* rows() const { return rows_; }

  /// The largest psi value that enters h or its time derivatives. The derivatives are included
  /// because h may be at a zero. Far out, this is about the profile's highest derivative over r.
  const Wide& size() const { return size_; }

  /// Measures the error at the ends, and where it peaks between the nodes. It stops early at an
  /// error that noise cannot explain.
  Misfit<Wide> misfit() const {
    Misfit<Wide> worst;
    if (narrow_) return worst;
    const Wide middle = (Wide(lower_) + upper_) / 2, half = (Wide(upper_) - lower_) / 2;
    // The checks stay just inside the ends. An end may be the origin, or a knot whose radius is
    // rounded.
    const Wide inset = smaller(narrowest_roundings * epsilon<Real>() / 4 * source_->reach(upper_),
                               half / inset_one_in);
    const Wide between = half * cosine(2 * L::terms / 5, L::terms);
    for (const Wide& r : {upper_ - inset, lower_ > 0 ? lower_ + inset : half / inset_one_in,
                          middle - between, middle + between}) {
      check(static_cast<Real>(r), worst);
    }
    if (is_central()) {
      constexpr int parts[] = {12, 5};  // derived: about where the nodes that are left out lie
      for (const int part : parts) check(upper_ / number<Real>(part), worst);
    }
    return worst;
  }

 private:
  /// A panel needs a half-width of this many roundings of r, or its nodes would coincide.
  static constexpr int narrowest_roundings = 16;  // derived: the closest are a tenth of it apart
  /// The checks at the ends lie inside by at most the half-width divided by this number.
  static constexpr int inset_one_in = 256;  // margin: well outside the outermost node
  /// The checks are few and the norms are estimates, so a fit may use only the promised error
  /// divided by this number.
  static constexpr int check_margin = 3;  // margin: the three tolerances that the manual allows

  /// cos(pi n / d)
  static Wide cosine(int n, int d) { return std::cos(pi<Wide>() * n / d); }

  /// Turns the values f at u into the coefficients of their polynomial, by Newton's form.
  static void interpolate(int count, const Wide* u, Wide* f) {
    for (int j = 1; j < count; ++j) {
      for (int i = count - 1; i >= j; --i) f[i] = (f[i] - f[i - 1]) / (u[i] - u[i - j]);
    }
    for (int j = count - 2; j >= 0; --j) {
      for (int i = j; i + 1 < count; ++i) f[i] -= u[j] * f[i + 1];
    }
  }

  /// The number of innermost nodes that the fit of this psi_n leaves out, which lowers its degree
  /// by as many. A psi_n with n > l enters the jet multiplied by a power of r. Near the origin it
  /// is computed only as accurately as that product needs, so its values there are noisy.
  int noisy_nodes(const PsiIndex& psi_index) const {
    if (!is_central()) return 0;
    const int weight = 2 * psi_index.k - larger(S::space_at(psi_index.d) - source_->r_power(), 0);
    return smaller(larger(weight, 0), L::terms / 2);
  }

  /// Whether this is the panel of a regular wave that starts at r = 0.
  bool is_central() const { return lower_ == 0 && source_->regular; }

  /// Rescales the psi values at r to the form in which the panel stores them.
  Values stored(const PsiValues<S, Real>& psi_values, const Real& r) const {
    const Wide ratio = Wide(psi_values.inverse_rho) * (source_->regular ? upper_ : r);
    Values values{};
    if (r == 0) {  // where the powers of the ratio alone could overflow
      for (int e = 0; e < S::size; ++e) {
        values.psi[e] =
            times_power<Wide>(psi_values.psi[e], ratio, source_->r_power() + 2 * S::psi_index(e).k);
      }
      return values;
    }
    Wide first = power(ratio, source_->r_power());
    if (!source_->regular) first *= power(Wide(r) / upper_, source_->dimension());
    for (int d = 0; d <= S::order; ++d) {
      Wide factor = first;
      for (int k = 0; k < S::count(d); ++k, factor *= ratio * ratio) {
        values(d, k) = factor * psi_values(d, k);
      }
    }
    return values;
  }

  static bool all_finite(const Values& values) {
    bool finite = true;
    for (const Wide& value : values.psi) finite = finite && is_finite(value);
    return finite;
  }

  Values sample(const Real& r) const {
    const Values values = stored(source_->psi_values(r, 0), r);
    if (!all_finite(values)) {
      fail_with(
          "a snapshot needs the wave at r = %Lg from its center, where the part with l = %d has no "
          "finite value; check the profile, or leave that radius out of the range",
          static_cast<long double>(r * source_->unit), source_->l);
    }
    return values;
  }

  Wide size_of(const Values& values) const {
    Wide size = 0;
    for (int d = 0; d <= S::order; ++d) {
      for (int k = 0; k < source_->psi_count(); ++k) {
        size = larger(size, magnitude(values(d, k)) * power(source_->scale, d));
      }
    }
    return size;
  }

  Norms norms(const Values& values, const Real& r) const { return {*source_, values, r, upper_}; }

  /// Compares the fit with the wave at r, and updates `worst`. If the fit fails, it is tested again
  /// with further allowances. Each costs more evaluations of the wave, so it is made only if
  /// needed.
  void check(const Real& r, Misfit<Wide>& worst) const {
    if (worst.beyond_noise) return;
    const Values value = sample(r);
    Values miss = residual(value, r);
    Norms scale = norms(value, r);
    discount_rounding_of_radius(miss, r);
    Wide relative_error = excess(miss, scale, r);
    const bool quick = source_->changes_quickly(r);
    if (relative_error > 1 && quick) {
      allow_for_rounding_of_time(scale, value, r);
      relative_error = excess(miss, scale, r);
    }
    // The error is measured against the wave's largest size at nearby times. Near its center a
    // one-way wave changes by powers of 1 / r within a time r, so there "nearby" is shorter.
    const Wide nearby = (source_->regular ? source_->scale : smaller<Wide>(source_->scale, r)) / 2;
    for (int side = -1; side <= 1 && relative_error > 1; side += 2) {
      const Values other = stored(source_->psi_values(r, side * nearby), r);
      if (all_finite(other)) scale.raise_to(norms(other, r));
      relative_error = excess(miss, scale, r);
    }
    if (relative_error > 1) {
      const Values bound = stored(source_->error(r), r);
      if (source_->is_noisy(r) && relative_error <= check_margin * excess(bound, scale, r)) return;
      if (!quick) allow_for_rounding_of_time(scale, value, r);
      // An error so large that the wave would have no digits is never put down to noise.
      const Wide noise =
          smaller(excess(bound, scale, r), 1 / (least_size_over_error * tolerance(r)));
      worst.beyond_noise = excess(miss, scale, r) > check_margin * (1 + noise);
    }
    worst.excess = larger(worst.excess, relative_error);
  }

  Values residual(Values value, const Real& r) const {
    const Real u = L::variable(rows_, r);
    for (int e = 0; e < S::size; ++e) value.psi[e] -= L::polynomial(rows_, e, u);
    return value;
  }

  /// Reduces an error at r by the part that underflow, or the rounding of r, can explain.
  void discount_rounding_of_radius(Values& miss, const Real& r) const {
    const Wide shift = 2 * epsilon<Real>() * r * rows_[L::slope];
    const Wide u = L::variable(rows_, r);
    for (int e = 0; e < S::size; ++e) {
      Wide slope = 0;
      for (int j = L::terms - 1; j > 0; --j) slope = slope * u + j * Wide(rows_[L::at(j, e)]);
      reduce(miss.psi[e], shift * magnitude(slope) + good_roundings * Wide(smallest<Real>()));
    }
  }

  /// Raises the scale so that the tolerance covers the change within a few roundings of the time.
  void allow_for_rounding_of_time(Norms& scale, const Values& value, const Real& r) const {
    const Wide shift = time_roundings * epsilon<Real>() * (source_->reach(r) + source_->scale);
    for (const int side : {-1, 1}) {
      Values change = stored(source_->psi_values(r, side * shift), r);
      for (int e = 0; e < S::size; ++e) change.psi[e] -= value.psi[e];
      if (all_finite(change)) scale.raise_to(norms(change, r), 1 / tolerance(r));
    }
  }

  static void reduce(Wide& error, const Wide& by) { error -= smaller(larger(error, -by), by); }

  /// The relative error that is allowed at r. It is a third or less of the tolerance for evaluating
  /// the wave directly, because the checks are few and the norms are estimates.
  Wide tolerance(const Real& r) const {
    const int l = source_->l;
    const int roundings = l <= 8 ? 15 : l <= 16 ? 100 : 750;  // derived: from docs/accuracy.md
    return Wide(roundings) * epsilon<Real>() * (1 + r / source_->scale);
  }

  /// The largest error of any part of the jet, divided by the allowed error.
  Wide excess(const Values& miss, const Norms& scale, const Real& r) const {
    const Norms error = norms(miss, r);
    Wide worst = 0;
    for (int order = 0; order <= S::order; ++order) {
      Wide local_scale = 0;
      for (int q = 0, d = order; q <= smaller(order, S::space); ++q, --d) {
        local_scale = larger(local_scale, scale(d, q));
        if (error(d, q) == 0) continue;
        const bool strict = order < 2 && q == 0 ? source_->built_in : is_central();
        // The ratio is capped at 1, which is enough to fail, because the scale may be 0.
        const Wide relative = error(d, q) / larger(local_scale, error(d, q));
        worst = larger(worst, strict ? relative : relative / check_margin);
      }
    }
    return worst / tolerance(r);
  }

  const RadialSource<Real, S>* source_;
  Real lower_, upper_;
  bool narrow_;
  Real rows_[L::panel] = {};
  Wide size_ = 0;
};

}  // namespace ttwave::detail
