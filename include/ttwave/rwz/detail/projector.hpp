// Decomposition of fields on a sphere into the paper's real scalar, vector and tensor harmonics.
#pragma once

#include <cstddef>
#include <vector>

#include <ttwave/angular/functions.hpp>
#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/rwz/modes.hpp>
#include <ttwave/rwz/sphere.hpp>

namespace ttwave::detail {

/// Ten fields in the orthonormal frame, or their coefficients. At a point, a vector is its theta
/// and phi components and a tracefree tensor its theta-theta and theta-phi components. In a mode,
/// each pair is the coefficients of the even and of the odd harmonic.
template <class Real>
struct SphereFields {
  Real scalar[4] = {};
  Real vector[2][2] = {};
  Real tensor[2] = {};

  void add(const Real& factor, const SphereFields& f) {
    for (int c = 0; c < 4; ++c) scalar[c] += factor * f.scalar[c];
    for (int c = 0; c < 2; ++c) {
      vector[0][c] += factor * f.vector[0][c];
      vector[1][c] += factor * f.vector[1][c];
      tensor[c] += factor * f.tensor[c];
    }
  }
};

/// Sums over phi first and over theta second, so that a projection costs O(l^3).
template <class Real>
class Projector {
  using Fields = SphereFields<Real>;

 public:
  Projector(const rwz::Sphere<Real>& sphere, int l_max) : l_max_(l_max) {
    const auto n_phi = static_cast<std::size_t>(sphere.n_phi());
    phases_.reserve(n_phi);
    for (std::size_t k = 0; k < n_phi; ++k) phases_.push_back(phasor(sphere.phi(k)));
    for (int m = 0; m <= l_max; ++m) {
      for (int l = larger(m, 2); l <= l_max; ++l) {
        const EvenHarmonics<Real> harmonics(l, m);
        for (std::size_t i = 0; i < sphere.size(); i += n_phi) {
          // Each harmonic is divided by its squared norm, which for a vector or a tensor sums over
          // both components.
          const Real scalar = sphere.weight(i) * number<Real>(m == 0 ? 1 : 2);
          const Real vector = scalar / number<Real>(l * (l + 1));
          const Real tensor = 4 * vector / number<Real>((l - 1) * (l + 2));
          const EvenAngular<Complex<Real>> f = harmonics(sphere.theta(i), Real(0));
          duals_.push_back({scalar * f.Y.real(), vector * f.Y_theta.real(), vector * f.Y_phi.imag(),
                            tensor * f.Y_thetatheta.real(), tensor * f.Y_thetaphi.imag()});
        }
      }
    }
  }

  int l_max() const { return l_max_; }

  /// Takes the fields at each point of the sphere.
  rwz::Modes<Fields> operator()(const std::vector<Fields>& fields) const {
    rwz::Modes<Fields> modes(l_max_);
    auto dual = duals_.begin();
    for (int m = 0; m <= l_max_; ++m) {
      const std::vector<RingSums> rings = ring_sums(fields, static_cast<std::size_t>(m));
      for (int l = larger(m, 2); l <= l_max_; ++l) {
        Fields real_part, imaginary_part;
        for (const RingSums& ring : rings) {
          add_ring(real_part, *dual, ring.cosine, ring.sine, -1);
          add_ring(imaginary_part, *dual++, ring.sine, ring.cosine, 1);
        }
        modes(l, m) = real_part;
        if (m > 0) modes(l, -m) = imaginary_part;
      }
    }
    return modes;
  }

 private:
  /// The sums of the fields times cos(m phi) and sin(m phi).
  struct RingSums {
    Fields cosine, sine;
  };

  std::vector<RingSums> ring_sums(const std::vector<Fields>& fields, std::size_t m) const {
    const std::size_t n_phi = phases_.size();
    std::vector<RingSums> rings(fields.size() / n_phi);
    auto field = fields.begin();
    for (RingSums& ring : rings) {
      for (std::size_t k = 0; k < n_phi; ++k, ++field) {
        const Complex<Real>& phase = phases_[m * k % n_phi];
        ring.cosine.add(phase.real(), *field);
        ring.sine.add(phase.imag(), *field);
      }
    }
    return rings;
  }

  /// R and sign * I are the ring's sums with the appendix's R_m and I_m. The odd harmonics are
  /// those of eq. (12).
  static void add_ring(Fields& sum, const EvenAngular<Real>& dual, const Fields& R, const Fields& I,
                       int sign) {
    const auto add_pair = [sign](Real* even_odd, const Real& with_R, const Real& with_I,
                                 const Real* R_pair, const Real* I_pair) {
      const Real signed_I = sign < 0 ? Real(-with_I) : with_I;
      even_odd[0] += with_R * R_pair[0] + signed_I * I_pair[1];
      even_odd[1] += with_R * R_pair[1] - signed_I * I_pair[0];
    };
    for (int c = 0; c < 4; ++c) sum.scalar[c] += dual.Y * R.scalar[c];
    for (int c = 0; c < 2; ++c) {
      add_pair(sum.vector[c], dual.Y_theta, dual.Y_phi, R.vector[c], I.vector[c]);
    }
    add_pair(sum.tensor, dual.Y_thetatheta, dual.Y_thetaphi, R.tensor, I.tensor);
  }

  int l_max_;
  std::vector<Complex<Real>> phases_;     // exp(i phi) along a ring
  std::vector<EvenAngular<Real>> duals_;  // by m >= 0, then l, then ring
};

}  // namespace ttwave::detail
