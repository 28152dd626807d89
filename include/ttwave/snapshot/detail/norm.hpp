// Estimates the size of each part of a jet from its psi values alone.
#pragma once

#include <ttwave/core/detail/number.hpp>
#include <ttwave/radial/detail/psi_values.hpp>
#include <ttwave/radial/functions.hpp>
#include <ttwave/snapshot/detail/source.hpp>

namespace ttwave::detail {

/// Approximates the rms over the sphere of each derivative of h, up to one common factor.
template <class Real, class S>
class JetNorms {
  using Wide = WideOf<Real>;

 public:
  /// The norms at r, from psi values in the form in which a panel with this rho stores them.
  JetNorms(const RadialSource<Real, S>& source, const PsiValues<S, Wide>& stored, const Wide& r,
           const Wide& rho) {
    const int l = source.l;
    const Wide x_squared = source.regular ? (r / rho) * (r / rho) : 1;
    for (int d = 0; d <= S::order; ++d) {
      Wide p[S::widest];
      for (int k = 0; k < S::count(d); ++k) p[k] = stored(d, k) * power(x_squared, k);
      norm_[d][0] = over_sphere(l, source.odd, p);

      // A spatial derivative brings a factor of about l / r, or the next psi_n. At the origin of a
      // regular wave only psi_l remains, times a polynomial of degree r_power.
      Wide lowest = magnitude(p[0]);
      for (int q = 1; q <= S::space_at(d); ++q) {
        if (source.regular) lowest *= Wide(larger(source.r_power() - q + 1, 0)) / (l + 2);
        Wide sum = 0;
        for (int k = source.psi_count() + q - 1; k > 0; --k)
          sum = (sum + magnitude(p[k])) / (l + 2);
        norm_[d][q] = times_power<Wide>(lowest + sum, (l + 2) / r, q);
      }
    }
  }

  /// The norm of the part with d derivatives in time and q in space.
  const Wide& operator()(int d, int q) const { return norm_[d][q]; }

  void raise_to(const JetNorms& other, const Wide& factor = 1) {
    for (int d = 0; d <= S::order; ++d) {
      for (int q = 0; q <= S::space; ++q) norm_[d][q] = larger(norm_[d][q], factor * other(d, q));
    }
  }

 private:
  /// Sums the magnitudes of A, B and C, or of K and L, each times the norm of its tensor harmonic.
  /// The psi values are combined first, because they may cancel.
  static Wide over_sphere(int l, bool odd, const Wide* p) {
    const Wide lambda = (l - 1) * (l + 2), eigenvalue = l * (l + 1);
    if (odd)
      return (magnitude(p[0]) + magnitude(half_radial_L<Wide>(l, p[0], p[1])) / root(lambda)) / 2;
    return (magnitude(p[0]) + magnitude((l + 1) * p[0] + p[1]) / root(eigenvalue) +
            magnitude(radial_C<Wide>(l, p[0], p[1], p[2])) / (2 * root(lambda * eigenvalue))) /
           3;
  }

  Wide norm_[S::order + 1][S::space + 1] = {};
};

}  // namespace ttwave::detail
