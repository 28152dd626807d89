// The modes of a wave at null infinity.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/radiation/detail/pattern.hpp>
#include <ttwave/radiation/detail/pulse.hpp>
#include <ttwave/radiation/detail/quadrature.hpp>
#include <ttwave/radiation/detail/source.hpp>

namespace ttwave::detail {

/// A term's pattern times conj(harmonic), integrated around the axis through the term's center.
/// That is a polynomial in mu = cos(theta), so its values at Chebyshev's points give it everywhere.
template <class Real>
class RingPolynomial {
 public:
  explicit RingPolynomial(const PatternProduct<Real>& product) {
    const int degree = product.a.l + product.b.l;
    for (int i = 0; i <= degree; ++i) {
      const Real mu = phasor<Real>(pi<Real>() * number<Real>(i, degree)).real();
      const Real weight = number<Real>(i % 2 == 0 ? 1 : -1, i == 0 || i == degree ? 2 : 1);
      nodes_.push_back({mu, weight, product.ring(mu)});
    }
  }

  /// By the barycentric formula.
  Complex<Real> operator()(const Real& mu) const {
    Complex<Real> sum;
    Real total = 0;
    for (const Node& node : nodes_) {
      if (mu == node.mu) return node.value;
      const Real share = node.weight / (mu - node.mu);
      sum += share * node.value;
      total += share;
    }
    return sum / total;
  }

 private:
  struct Node {
    Real mu, weight;
    Complex<Real> value;
  };
  std::vector<Node> nodes_;
};

/// The modes of a signal at null infinity. It caches what is common to all modes at one time, and
/// to all times of one mode, so a series of calls is much faster than separate ones. It must not
/// outlive its wave.
template <class Real>
class ModesAtInfinity {
 public:
  template <class W>
  ModesAtInfinity(const W& wave, Signal signal) {
    for_each_source(wave, signal, [this](const RadiatingTerm<Real>& multipole) {
      terms_.push_back({multipole});
    });
  }

  Complex<Real> operator()(const Real& u, int l, int m) {
    require_finite("u", u);
    const Pattern<Real> harmonic = harmonic_pattern<Real>(l, m);
    Complex<Real> sum;
    for (Term& term : terms_) {
      const RadiatingTerm<Real>& multipole = term.multipole;
      const Real x = multipole.delay - u;
      sum += multipole.amplitude * (multipole.centered()
                                        ? multipole.shape(x) * overlap(multipole.pattern, harmonic)
                                        : term.shifted_mode(x, harmonic));
    }
    return sum;
  }

 private:
  struct Term {
    RadiatingTerm<Real> multipole;
    std::map<std::pair<int, int>, RingPolynomial<Real>> rings = {};  // for each l and m
    // These two are for one argument x of the profile.
    std::optional<std::pair<Real, Pulse<Real>>> pulse = {};
    std::map<Real, Real> shapes = {};  // at each mu

    /// The integral over the sphere of the term times conj(harmonic), without the amplitude.
    Complex<Real> shifted_mode(const Real& x, const Pattern<Real>& harmonic) {
      const Real distance = length_of(multipole.center);
      if (!pulse || pulse->first != x) {
        pulse.emplace(x, find_pulse(multipole, {x - distance, x + distance}));
        shapes.clear();
      }
      const PatternProduct<Real> product{multipole.pattern, harmonic,
                                         spherical_triad(multipole.center)};
      const RingPolynomial<Real>& ring =
          rings.try_emplace({harmonic.l, harmonic.m[0]}, product).first->second;
      const auto integrand = [&](const Real& mu) {
        return remembered(shapes, mu, [&] { return multipole.shape(x, -distance * mu); }) *
               ring(mu);
      };
      return integrate(integrand, within(x, distance, pulse->second.extent),
                       pulse->second.along(distance));
    }
  };

  std::vector<Term> terms_;
};

}  // namespace ttwave::detail
