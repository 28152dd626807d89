// Tests whether a wave has a symmetry, by comparing its values where it is strong.
//
// The labels l and m of its terms are not enough to decide that. A rotated term has other
// symmetries than its labels say, and two terms may be mirror images of each other.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/profiles/detail/reference.hpp>
#include <ttwave/profiles/detail/study.hpp>
#include <ttwave/wave/detail/walk.hpp>

namespace ttwave::detail {

/// A reflection or a rotation that leaves the point `fixed` where it is.
template <class Real>
struct Isometry {
  Triad<Real> rows{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  Vector3<Real> fixed{0, 0, 0};

  Vector3<Real> image_of(const Vector3<Real>& x) const { return fixed + rows.of(x - fixed); }
};

template <class Real>
Real largest_component(const SymmetricTensor<Real>& h) {
  Real size = 0;
  for (const Real& component : h) size = larger(size, magnitude(component));
  return size;
}

/// The i-th of a sequence of directions that covers the sphere. It avoids the coordinate planes and
/// the diagonal planes between them.
template <class Real>
Vector3<Real> scattered_direction(int i) {
  // derived: neither step is a simple fraction of pi, or of the other.
  const Real step = Real(i + 1), theta = step * root(Real(2)), phi = step * root(Real(7));
  return spherical_triad(phasor(theta), phasor(phi)).e[0];
}

template <class Real>
struct Event {
  Real t;
  Vector3<Real> x;
};

/// Returns some events inside the pulse of one term. They are a few scales from its center or, if
/// `time` is given, as far out as the pulse is at that time.
template <class Term, class Real>
std::vector<Event<Real>> events_in_pulse(const Term& term, const Placement<Real>& place,
                                         const std::optional<Real>& time, const char* caller) {
  const auto& kernel = multipole_of(term).radial;
  if (kernel.model().height == 0) return {};
  auto profile = ModelReference<Real>::to(kernel.model());
  if (profile.scale == 0) profile.scale = 1;  // the study makes it finer if it finds no pulse
  Study<Real> study(profile, kernel.orders(0), caller);
  study.cover_all(0);
  const auto strongest =
      std::max_element(study.samples.begin(), study.samples.end(),
                       [](const auto& a, const auto& b) { return a.size < b.size; });
  if (strongest == study.samples.end()) return {};
  const Real scale = smaller(study.scale, study.measured_scale());

  Real r = Real(term.l()) * scale;
  if (time) r = larger(r, magnitude<Real>(strongest->x - kernel.origin(*time - place.delay)));
  constexpr int count = 16;  // margin: one would do, but for the zeros of a wave
  std::vector<Event<Real>> events;
  for (int i = 0; i < count; ++i) {
    const Real x = strongest->x + scale * (number<Real>(2 * i + 1, count) - 1) / 2;
    // `origin` is its own inverse.
    events.push_back({place.delay + kernel.origin(x - r),
                      place.center + r * (place.rotation * scattered_direction<Real>(i))});
  }
  return events;
}

/// +1 if the isometry leaves the wave as it is, -1 if it reverses its sign, and otherwise 0.
template <class W, class Real>
int sign_under(const Isometry<Real>& isometry, const W& wave, const char* caller) {
  // Values count as equal if two thirds of their digits are.
  // margin: the angles of a rotation, and so a term's radius and time, are rounded.
  using std::cbrt;
  const Real tolerance = power<Real>(cbrt(epsilon<Real>()), 2);
  bool symmetric = true, antisymmetric = true;
  for_each_term(wave, [&](const auto& term, const Placement<Real>& place) {
    Real size = 0, difference = 0, sum = 0;
    for (const auto& [t, x] : events_in_pulse(term, place, std::optional<Real>(), caller)) {
      const SymmetricTensor<Real> moved = isometry.rows.of(wave.cartesian(t, x));
      const SymmetricTensor<Real> there = wave.cartesian(t, isometry.image_of(x));
      // Terms that cancel leave their rounding errors, so the size includes that of the term alone.
      const Vector3<Real> own = Motion<Real>(place.rotation, place.center).source_of(x);
      size = larger(size, larger(largest_component(moved),
                                 largest_component(term.cartesian(t - place.delay, own))));
      difference = larger(difference, largest_component(there - moved));
      sum = larger(sum, largest_component(there + moved));
    }
    symmetric = symmetric && difference <= tolerance * size;
    antisymmetric = antisymmetric && sum <= tolerance * size;
  });
  return symmetric ? 1 : antisymmetric ? -1 : 0;
}

}  // namespace ttwave::detail
