// The polynomials of one panel, and how far they miss between their nodes.
#pragma once

#include <cmath>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/finite.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/radial/detail/ladder.hpp>
#include <ttwave/snapshot/detail/layout.hpp>
#include <ttwave/snapshot/detail/norm.hpp>
#include <ttwave/snapshot/detail/source.hpp>

namespace ttwave::detail {

/// How far a panel misses.
template <class Wide>
struct Misfit {
  Wide excess = 0;     ///< the error over the error allowed
  Wide size = 0;       ///< of the error, measured as a fit's own size is
  bool plain = false;  ///< whether it is more than noise can explain
};

template <class Real, class L>
class PanelFit {
  using S = typename L::S;
  using Wide = WideOf<Real>;
  using Values = Ladder<S, Wide>;
  using Norms = JetNorms<Real, S>;

 public:
  /// Interpolates at Chebyshev's nodes. A panel too narrow for them gets a constant. `pulse` is
  /// the `size` that the pulse would have here.
  PanelFit(const RadialSource<Real, S>& source, const Real& lower, const Real& upper,
           const Wide& pulse)
      : source_(&source), lower_(lower), upper_(upper), pulse_(pulse) {
    const Wide middle = (Wide(lower) + upper) / 2, half = (Wide(upper) - lower) / 2;
    narrow_ = half < 16 * epsilon<Real>() * larger<Wide>(upper, source.scale / 16);
    rows_[L::upper] = upper;
    rows_[L::slope] = narrow_ ? 0 : static_cast<Real>(1 / half);
    rows_[L::offset] = static_cast<Real>(-middle * rows_[L::slope]);
    rows_[L::at(0, L::length)] = source.regular ? 1 / upper : upper;

    const int count = narrow_ ? 1 : L::terms;
    Wide u[L::terms];
    Values value[L::terms];
    for (int i = 0; i < count; ++i) {  // from the outermost inwards
      const auto r = static_cast<Real>(middle + half * cosine(2 * i + 1, 2 * count));
      u[i] = L::variable(rows_, r);
      value[i] = sample(r);
      size_ = larger(size_, size_of(value[i]));
    }
    for (int e = 0; e < S::size; ++e) {
      const Rung rung = S::rung(e);
      const int nodes = narrow_ ? 1 : count - noisy_nodes(rung);
      Wide f[L::terms];
      for (int i = 0; i < nodes; ++i) f[i] = value[i].psi[e];
      interpolate(nodes, u, f);
      for (int j = 0; j < nodes; ++j) rows_[L::at(j, e)] = static_cast<Real>(f[j]);
    }
  }

  const Real* rows() const { return rows_; }

  /// The largest value of a rung that enters h or its time derivatives, which count since h may be
  /// at a zero. Far out this is about the profile's highest derivative over r.
  const Wide& size() const { return size_; }

  /// Checks at the ends and where the error peaks between the nodes, until a plain misfit.
  Misfit<Wide> misfit() const {
    Misfit<Wide> worst;
    if (narrow_) return worst;
    const Wide middle = (Wide(lower_) + upper_) / 2, half = (Wide(upper_) - lower_) / 2;
    // An end may be a knot, whose radius is rounded, or the origin.
    const Wide inset = smaller(4 * epsilon<Real>() * source_->reach(upper_), half / 256);
    const Wide between = half * cosine(2 * L::terms / 5, L::terms);
    for (const Wide& r : {upper_ - inset, lower_ > 0 ? lower_ + inset : half / 256,
                          middle - between, middle + between}) {
      check(static_cast<Real>(r), worst);
    }
    if (lacks_nodes()) {
      for (const int part : {12, 5}) check(upper_ / number<Real>(part), worst);
    }
    return worst;
  }

 private:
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

  /// A higher rung enters the jet with a power of r, and near the origin it is only as accurate as
  /// that weight asks. So it leaves out the innermost nodes, and its degree is lower by as many.
  int noisy_nodes(const Rung& rung) const {
    if (!lacks_nodes()) return 0;
    const int weight = 2 * rung.k - larger(S::space_at(rung.d) - source_->r_power(), 0);
    return smaller(larger(weight, 0), L::terms / 2);
  }

  bool lacks_nodes() const { return lower_ == 0 && source_->regular; }

  /// A ladder at r, as the panel stores it.
  Values stored(const Ladder<S, Real>& ladder, const Real& r) const {
    const Wide ratio = Wide(ladder.inverse_rho) * (source_->regular ? upper_ : r);
    Wide first = power(ratio, source_->r_power());
    if (!source_->regular) first *= power(Wide(r) / upper_, source_->dimension());
    Values values{};
    for (int d = 0; d <= S::order; ++d) {
      Wide factor = first;
      for (int k = 0; k < S::count(d); ++k, factor *= ratio * ratio) {
        values(d, k) = factor * ladder(d, k);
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
    const Values values = stored(source_->ladder(r, 0), r);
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
      for (int k = 0; k < source_->rungs(); ++k) {
        size = larger(size, magnitude(values(d, k)) * power(source_->scale, d));
      }
    }
    return size;
  }

  Norms norms(const Values& values, const Real& r) const { return {*source_, values, r, upper_}; }

  /// Each stage is more lenient than the last, and needs more values of the wave.
  void check(const Real& r, Misfit<Wide>& worst) const {
    if (worst.plain) return;
    const Values value = sample(r);
    Values miss = residual(value, r);
    Norms scale = norms(value, r);
    discount(miss, r);
    worst.size = larger(worst.size, size_of(miss));
    Wide found = excess(miss, scale, r);
    if (found > 1) {
      // The local scale is the wave's largest size within half the profile's scale of this time.
      for (const int side : {-1, 1}) {
        const Values other = stored(source_->ladder(r, side * source_->scale / 2), r);
        if (all_finite(other)) scale.raise_to(norms(other, r));
      }
      found = excess(miss, scale, r);
    }
    if (found > 1) {
      // Noise excuses nothing where it leaves no digit. A callable's may be a fault, unless it is
      // mere rounding beside the pulse, or within the bound on its errors.
      const Wide most = 1 / (128 * tolerance(r));
      Wide noise = smaller(scatter(residual(value, r), scale, r), most);
      if (!source_->built_in && noise * size_ > 8 * pulse_) noise = 8 * pulse_ / size_;
      if (found < 2 * noise) return;
      if (!source_->built_in) {
        noise = smaller(noise + excess(stored(source_->error(r), r), scale, r), most);
      }
      discount(miss, source_->reach(r));
      worst.plain = excess(miss, scale, r) > 3 + 4 * noise;
    }
    worst.excess = larger(worst.excess, found);
  }

  Values residual(Values value, const Real& r) const {
    const Real u = L::variable(rows_, r);
    for (int e = 0; e < S::size; ++e) value.psi[e] -= L::polynomial(rows_, e, u);
    return value;
  }

  /// How much the residual jumps between r and radii close by.
  Wide scatter(const Values& here, const Norms& scale, const Real& r) const {
    const Wide width = Wide(upper_) - lower_;
    const Wide rounding = epsilon<Real>() * (source_->reach(r) + 4 * source_->scale);
    const Wide step = smaller(larger(width / 16384, rounding), width / 32);
    Wide worst = 0;
    for (const Wide steps : {1.0, 2.3, 3.7, 5.1}) {
      const auto beside = static_cast<Real>(r + (r - lower_ < width / 2 ? steps : -steps) * step);
      Values jump = residual(sample(beside), beside);
      for (int e = 0; e < S::size; ++e) jump.psi[e] -= here.psi[e];
      worst = larger(worst, excess(jump, scale, r));
    }
    return worst;
  }

  /// Takes from an error what is explained by underflow, or by the rounding of this length.
  void discount(Values& miss, const Wide& length) const {
    const Wide shift = 2 * epsilon<Real>() * length * rows_[L::slope];
    for (int e = 0; e < S::size; ++e) {
      const Wide explained = shift * magnitude(rows_[L::at(1, e)]) + 64 * Wide(smallest<Real>());
      miss.psi[e] -= smaller(larger(miss.psi[e], -explained), explained);
    }
  }

  /// A third or less of the direct path's, for the checks are few and the norms are estimates.
  Wide tolerance(const Real& r) const {
    const int l = source_->l;
    return (l <= 8 ? 15 : l <= 16 ? 100 : 750) * epsilon<Real>() * (1 + r / source_->scale);
  }

  /// The largest error of any part of the jet, over the error allowed.
  Wide excess(const Values& miss, const Norms& scale, const Real& r) const {
    const Norms error = norms(miss, r);
    Wide worst = 0;
    for (int order = 0; order <= S::order; ++order) {
      Wide local_scale = 0;
      for (int q = 0, d = order; q <= smaller(order, S::space); ++q, --d) {
        local_scale = larger(local_scale, scale(d, q));
        if (error(d, q) == 0) continue;
        const bool strict = order < 2 && q == 0 ? source_->built_in : lacks_nodes();
        // An error above the scale is bad enough, and the scale may be 0.
        const Wide relative = error(d, q) / larger(local_scale, error(d, q));
        worst = larger(worst, strict ? relative : relative / 3);
      }
    }
    return worst / tolerance(r);
  }

  const RadialSource<Real, S>* source_;
  Real lower_, upper_;
  Wide pulse_;
  bool narrow_;
  Real rows_[L::panel] = {};
  Wide size_ = 0;
};

}  // namespace ttwave::detail
