// The polynomials of one panel, and how far they miss between their nodes.
#pragma once

#include <cmath>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/finite.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/radial/detail/ladder.hpp>
#include <ttwave/snapshot/detail/layout.hpp>
#include <ttwave/snapshot/detail/source.hpp>

namespace ttwave::detail {

template <class Real, class L>
class PanelFit {
  using S = typename L::S;
  using Wide = WideOf<Real>;
  using Values = Ladder<S, Wide>;

 public:
  /// Interpolates at Chebyshev's nodes. A panel too narrow for them gets a constant.
  PanelFit(const RadialSource<Real, S>& source, const Real& lower, const Real& upper)
      : source_(&source), lower_(lower), upper_(upper) {
    const Wide middle = (Wide(lower) + upper) / 2, half = (Wide(upper) - lower) / 2;
    narrow_ = half < 16 * epsilon<Real>() * larger<Wide>(upper, source.scale / 16);
    rows_[L::upper] = upper;
    rows_[L::slope] = narrow_ ? 0 : static_cast<Real>(1 / half);
    rows_[L::offset] = static_cast<Real>(-middle * rows_[L::slope]);
    rows_[L::row + L::length] = source.regular ? 1 / upper : upper;

    const int count = narrow_ ? 1 : L::terms;
    Wide u[L::terms];
    Values value[L::terms];
    for (int i = 0; i < count; ++i) {  // from the outermost inwards
      const auto r = static_cast<Real>(middle + half * cosine(2 * i + 1, 2 * count));
      u[i] = L::variable(rows_, r);
      value[i] = sample(r);
    }
    for (int e = 0; e < S::size; ++e) {
      const int nodes = narrow_ ? 1 : count - noisy_nodes(S::rung(e));
      Wide f[L::terms];
      for (int i = 0; i < nodes; ++i) include(e, f[i] = value[i].psi[e]);
      interpolate(nodes, u, f);
      for (int j = 0; j < nodes; ++j) rows_[(j + 1) * L::row + e] = static_cast<Real>(f[j]);
    }

    // The local scale is the wave's largest size within half the profile's scale of this time.
    for (const int side : {-1, 1}) {
      const auto r = static_cast<Real>(middle);
      const Values other = stored(source.ladder(r, side * source.scale / 2), r);
      for (int e = 0; e < S::size; ++e) {
        if (is_finite(other.psi[e])) include(e, other.psi[e]);
      }
    }
  }

  const Real* rows() const { return rows_; }

  /// The size of h at the upper radius, as that of the profile's highest derivative over r.
  Wide size() const {
    return size_of(envelope_, 1, 0, 0) * power<Wide>(source_->l + 2, source_->rungs() - 1);
  }

  /// The largest error between the nodes and at the ends, over the error allowed. With `noise`,
  /// that which the direct values' own errors could explain does not count.
  Wide excess(bool noise = false) const {
    if (narrow_) return 0;
    const Wide middle = (Wide(lower_) + upper_) / 2, half = (Wide(upper_) - lower_) / 2;
    // An end may be a knot, whose radius is rounded, or the origin.
    const Wide rounding = epsilon<Real>() * (upper_ + magnitude(source_->origin) / source_->unit);
    const Wide inset = smaller(4 * rounding, half / 256);
    const Wide between = half * cosine(L::terms / 3, L::terms);
    Wide worst = 0;
    for (const Wide& at : {lower_ > 0 ? lower_ + inset : half / 256, middle - between, middle,
                           middle + between, upper_ - inset}) {
      worst = larger(worst, excess_at(static_cast<Real>(at), noise));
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
    if (lower_ > 0 || !source_->regular) return 0;
    const int weight = 2 * rung.k - larger(S::space_at(rung.d) - source_->r_power(), 0);
    return smaller(larger(weight, 0), L::terms / 2);
  }

  void include(int e, const Wide& value) {
    envelope_.psi[e] = larger(envelope_.psi[e], magnitude(value));
  }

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

  Values sample(const Real& r) const {
    const Values values = stored(source_->ladder(r, 0), r);
    for (const Wide& value : values.psi) {
      if (is_finite(value)) continue;
      fail_with(
          "a snapshot needs the wave at r = %Lg from its center, where the part with l = %d has no "
          "finite value; check the profile, or leave that radius out of the range",
          static_cast<long double>(r * source_->unit), source_->l);
    }
    return values;
  }

  /// About the size that these rungs give to the derivatives of h with d in time and q in space, at
  /// r = x rho, apart from a factor that is the same for all d and q.
  Wide size_of(const Values& values, const Wide& x, int d, int q) const {
    const Wide degree = source_->l + 2, step = (source_->regular ? x * x : 1) / degree;
    Wide sum = 0;
    for (int k = source_->rungs() + q - 1; k >= 0; --k) {
      // A polynomial has no derivatives above its degree.
      const bool vanishes = source_->regular && source_->r_power() + 2 * k < q;
      sum = sum * step + (vanishes ? 0 : magnitude(values(d, k)));
    }
    return sum * power(degree / (x * upper_), q);
  }

  Wide excess_at(const Real& r, bool noise) const {
    const Real u = L::variable(rows_, r);
    const Wide reach = r + (noise ? magnitude(source_->origin) / source_->unit : 0);
    Values miss = sample(r);
    const Values bound = noise ? stored(source_->noise(r), r) : Values{};
    for (int e = 0; e < S::size; ++e) {
      const Real* const column = rows_ + L::row + e;
      // No fit can undo the rounding of r, or underflow.
      const Wide inherent =
          2 * epsilon<Real>() * reach * rows_[L::slope] * magnitude(column[L::row]) +
          64 * Wide(smallest<Real>()) + 4 * bound.psi[e];
      miss.psi[e] = larger<Wide>(magnitude(miss.psi[e] - L::horner(column, u)) - inherent, 0);
    }

    const int l = source_->l;
    const Wide tolerance = (l <= 8    ? 15
                            : l <= 16 ? 100
                                      : 750) *
                           epsilon<Real>() * (1 + r / source_->scale) *
                           (source_->built_in ? 1 : 3) * (noise ? 4 : 1);
    const Wide x = Wide(r) / upper_;
    Wide worst = 0;
    for (int order = 0; order <= S::order; ++order) {
      Wide local_scale = 0;
      for (int q = 0; q <= smaller(order, S::space); ++q) {
        local_scale = larger(local_scale, size_of(envelope_, x, order - q, q));
        const Wide error = size_of(miss, x, order - q, q) / (order == 2 || q > 0 ? 4 : 1);
        // An error above the scale is bad enough, and the scale may be 0.
        if (error > 0) worst = larger(worst, error / larger(local_scale, error) / tolerance);
      }
    }
    return worst;
  }

  const RadialSource<Real, S>* source_;
  Real lower_, upper_;
  bool narrow_;
  Real rows_[L::panel] = {};
  Values envelope_{};  // the largest magnitude of each rung
};

}  // namespace ttwave::detail
