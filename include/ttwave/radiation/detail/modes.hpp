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

/// A source's pattern times conj(harmonic), integrated around the axis through the source's center.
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

/// It keeps what the modes of one time share, and what the times of one mode share, so a series of
/// calls is much faster than each alone. It lives no longer than its wave.
template <class Real>
class ModesAtInfinity {
 public:
  template <class W>
  ModesAtInfinity(const W& wave, Signal signal) {
    for_each_source(wave, signal,
                    [this](const RadiatingTerm<Real>& source) { terms_.push_back({source}); });
  }

  Complex<Real> operator()(const Real& u, int l, int m) {
    require_finite("u", u);
    const Pattern<Real> harmonic = harmonic_pattern<Real>(l, m);
    Complex<Real> sum;
    for (Term& term : terms_) {
      const RadiatingTerm<Real>& source = term.source;
      const Real x = source.delay - u;
      sum += source.amplitude * (source.centered()
                                     ? source.shape(x) * overlap(source.pattern, harmonic)
                                     : term.shifted_mode(x, harmonic));
    }
    return sum;
  }

 private:
  struct Term {
    RadiatingTerm<Real> source;
    std::map<std::pair<int, int>, RingPolynomial<Real>> rings = {};  // for each l and m
    // These two are for one argument x of the profile.
    std::optional<std::pair<Real, Pulse<Real>>> pulse = {};
    std::map<Real, Real> shapes = {};  // at each mu

    /// The integral over the sphere of the source times conj(harmonic), without the amplitude.
    Complex<Real> shifted_mode(const Real& x, const Pattern<Real>& harmonic) {
      const Real reach = length_of(source.center);
      if (!pulse || pulse->first != x) {
        pulse.emplace(x, find_pulse(source, {x - reach, x + reach}));
        shapes.clear();
      }
      const PatternProduct<Real> product{source.pattern, harmonic, spherical_triad(source.center)};
      const RingPolynomial<Real>& ring =
          rings.try_emplace({harmonic.l, harmonic.m[0]}, product).first->second;
      const auto integrand = [&](const Real& mu) {
        return remembered(shapes, mu, [&] { return source.shape(x, -reach * mu); }) * ring(mu);
      };
      return integrate(integrand, within(x, reach, pulse->second.extent),
                       pulse->second.along(reach));
    }
  };

  std::vector<Term> terms_;
};

}  // namespace ttwave::detail
