// The energy that a wave carries to future null infinity.
#pragma once

#include <cmath>

#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/radiation/detail/pattern.hpp>
#include <ttwave/radiation/detail/pulse.hpp>
#include <ttwave/radiation/detail/quadrature.hpp>
#include <ttwave/radiation/detail/source.hpp>

namespace ttwave {
namespace detail {

/// The integral over the sphere of the signal of term a times the conjugate signal of term b,
/// without their amplitudes. This is the general case, in which the two centers and the origin are
/// not on one line. The polar axis goes through a's center.
template <class Real>
Complex<Real> skew_flux(const RadiatingTerm<Real>& a, const RadiatingTerm<Real>& b, const Real& u) {
  using std::acos;
  using std::atan2;
  const PatternProduct<Real> product{a.pattern, b.pattern, spherical_triad(a.center)};
  const Real x_a = a.delay - u, distance_a = length_of(a.center);
  const Real x_b = b.delay - u, distance_b = length_of(b.center);
  const Vector3<Real> to_b = product.frame.of(spherical_triad(b.center).e[0]);
  const Real cos_b = to_b[0], sin_b = abs(Complex<Real>{to_b[1], to_b[2]});
  const Real phi_b = atan2(to_b[2], to_b[1]);
  const Pulse<Real> pulse_a = find_pulse(a, {x_a - distance_a, x_a + distance_a});
  const Pulse<Real> pulse_b = find_pulse(b, {x_b - distance_b, x_b + distance_b});
  const IntegrandScale<Real> known_a = pulse_a.along(distance_a),
                             known_b = pulse_b.along(distance_b);

  const auto ring = [&](const Real& mu) {
    const Real along = distance_b * cos_b * mu;
    const Real across = distance_b * sin_b * root<Real>((1 - mu) * (1 + mu));
    const auto both_sides = [&](const Real& phi) {
      return b.shape(x_b, -(along + across * phasor(phi).real())) *
             (product(mu, phi_b + phi) + product(mu, phi_b - phi));
    };
    const Interval<Real> cosine = within<Real>(x_b - along, across, pulse_b.extent);
    return a.shape(x_a, -distance_a * mu) *
           integrate<Real>(both_sides, {acos(cosine.upper), acos(cosine.lower)}, known_b);
  };
  // Each end of b's pulse is a circle on the sky, which is tangent to two rings of constant mu.
  // There the integrand starts like a square root, and substituting a cosine for mu makes it
  // smooth.
  const Interval<Real> ends = within(x_b, distance_b, pulse_b.extent);
  const auto touch = [&](const Real& cosine, int side) -> Real {
    return cosine * cos_b + number<Real>(side) * root<Real>(1 - cosine * cosine) * sin_b;
  };
  const auto band = [&](const Interval<Real>& mu) {
    const Real half = (mu.upper - mu.lower) / 2;
    const auto stretched = [&](const Real& angle) {
      const Complex<Real> z = half * phasor(angle);
      return z.imag() * ring(smaller<Real>(mu.lower + (half + z.real()), mu.upper));
    };
    const IntegrandScale<Real> known = known_a * known_b;
    return integrate<Real>(stretched, {0, pi<Real>()},
                           {known.peak, known.density * half, known.may_have_kinks});
  };
  return piecewise<Real>(
      within(x_a, distance_a, pulse_a.extent),
      {touch(ends.lower, -1), touch(ends.lower, 1), touch(ends.upper, -1), touch(ends.upper, 1)},
      band);
}

/// The integral of `skew_flux` for any two terms. It is cheaper if their centers and the origin are
/// on one line.
template <class Real>
Complex<Real> pair_flux(const RadiatingTerm<Real>& a, const RadiatingTerm<Real>& b, const Real& u) {
  const Real x_a = a.delay - u, x_b = b.delay - u;
  if (a.centered() && b.centered()) {
    return a.shape(x_a) * b.shape(x_b) * overlap(a.pattern, b.pattern);
  }
  if (a.centered()) return conj(pair_flux(b, a, u));

  const PatternProduct<Real> product{a.pattern, b.pattern, spherical_triad(a.center)};
  const Vector3<Real> to_b = product.frame.of(b.center);
  const Real distance_a = length_of(a.center), distance_b = magnitude(to_b[0]);
  if (magnitude(to_b[1]) + magnitude(to_b[2]) > length_roundings * epsilon<Real>() * distance_b) {
    return skew_flux(a, b, u);
  }
  const Pulse<Real> pulse_a = find_pulse(a, {x_a - distance_a, x_a + distance_a});
  const Pulse<Real> pulse_b = find_pulse(b, {x_b - distance_b, x_b + distance_b});
  Interval<Real> range_b = within(x_b, distance_b, pulse_b.extent);
  if (to_b[0] < 0) range_b = {-range_b.upper, -range_b.lower};
  const auto ring = [&](const Real& mu) {
    return a.shape(x_a, -distance_a * mu) * b.shape(x_b, -to_b[0] * mu) * product.ring(mu);
  };
  return integrate(ring, intersection(within(x_a, distance_a, pulse_a.extent), range_b),
                   pulse_a.along(distance_a) * pulse_b.along(distance_b));
}

template <class Real>
void require_ends(const RadiatingTerm<Real>& term) {
  if (term.bounded()) return;
  fail(term.profile.is_built_in
           ? "a sinusoid without an envelope radiates infinite energy; give it a center and a "
             "width, or ask for energy_flux"
           : "the radiated energy needs a profile of known, finite extent; state it with "
             "with_support(lower, upper), or ask for energy_flux");
}

/// The integral of `pair_flux` over all times. In each direction this is the correlation of the two
/// signals. Their lag depends only on the angle between that direction and the line through the
/// centers.
template <class Real>
Complex<Real> pair_energy(const RadiatingTerm<Real>& a, const RadiatingTerm<Real>& b) {
  const Vector3<Real> apart = a.center - b.center;
  const Real distance = length_of(apart), lag = a.delay - b.delay;
  const Complex<Real> at_one_center = overlap(a.pattern, b.pattern);
  if (distance == 0 && at_one_center.real() == 0) return {};

  const Pulse<Real> pulse_a = find_pulse(a, a.profile.extent),
                    pulse_b = find_pulse(b, b.profile.extent);
  const Interval<Real> ends_a = pulse_a.extent, ends_b = pulse_b.extent;
  const IntegrandScale<Real> known = pulse_a.along(1) * pulse_b.along(1);
  const Real x_b = (ends_b.lower + ends_b.upper) / 2, half = (ends_b.upper - ends_b.lower) / 2;
  const auto correlation = [&](const Real& mu) {
    const Real x_a = x_b + lag - distance * mu;
    const auto both = [&](const Real& y) {
      return Complex<Real>{a.shape(x_a, y) * b.shape(x_b, y), 0};
    };
    return integrate(
        both, intersection<Real>({ends_a.lower - x_a, ends_a.upper - x_a}, {-half, half}), known);
  };
  if (distance == 0) return correlation(0) * at_one_center;

  const PatternProduct<Real> product{a.pattern, b.pattern, spherical_triad(apart)};
  const auto ring = [&](const Real& mu) { return correlation(mu) * product.ring(mu); };
  const IntegrandScale<Real> of_ring{
      known.peak * smaller<Real>(2 * half, ends_a.upper - ends_a.lower), known.density * distance,
      known.may_have_kinks};
  return piecewise<Real>(
      within<Real>(lag, distance, {ends_a.lower - ends_b.upper, ends_a.upper - ends_b.lower}),
      {crossing<Real>(lag, distance, ends_a.lower - ends_b.lower),
       crossing<Real>(lag, distance, ends_a.upper - ends_b.upper)},
      [&](const Interval<Real>& mu) { return integrate(ring, mu, of_ring); });
}

/// |news|^2 / (16 pi), as a sum over pairs of terms, so that their interference is kept.
template <class W, class Pair, class Real = typename W::value_type>
Real sum_over_pairs(const W& wave, const Pair& pair) {
  Real sum = 0;
  int i = 0;
  for_each_source(wave, Signal::news, [&](const RadiatingTerm<Real>& a) {
    int j = 0;
    for_each_source(wave, Signal::news, [&](const RadiatingTerm<Real>& b) {
      if (j <= i) {
        sum += number<Real>(j == i ? 1 : 2) * a.amplitude * pair(a, b).real() * b.amplitude;
      }
      ++j;
    });
    ++i;
  });
  return larger<Real>(sum, 0) / (16 * pi<Real>());  // terms that cancel leave a rounding error
}

}  // namespace detail

/// The power dE/du: the integral of |news|^2 / (16 pi) over the sphere at the retarded time u.
/// Throws std::invalid_argument unless u is finite.
template <class W>
typename W::value_type energy_flux(const W& wave, const typename W::value_type& u) {
  detail::require_finite("u", u);
  return detail::sum_over_pairs(
      wave, [&](const auto& a, const auto& b) { return detail::pair_flux(a, b, u); });
}

/// The total energy: the integral of `energy_flux` over all times. Throws std::invalid_argument for
/// an endless sinusoid, and for a user's profile without a finite support.
template <class W>
typename W::value_type radiated_energy(const W& wave) {
  detail::for_each_source(wave, detail::Signal::news, detail::require_ends<typename W::value_type>);
  return detail::sum_over_pairs(wave, detail::pair_energy<typename W::value_type>);
}

}  // namespace ttwave
