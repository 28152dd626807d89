// The state of one multipole, and its jet at an event.
#pragma once

#include <ttwave/angular/detail/solid.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/radial/detail/kernel.hpp>
#include <ttwave/radial/detail/psi_values.hpp>
#include <ttwave/wave/detail/cartesian.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave::detail {

/// The jet at a point, from its psi values and the harmonic. It does not depend on the profile.
template <Parity parity, class S, class Real>
TTWAVE_INLINE Jet<Real, S::order, S::space> jet_from(S shape, const PsiValues<S, Real>& psi_values,
                                                     const SolidHarmonic<Real>& harmonic,
                                                     const ScaledPoint<Real>& point) {
  auto R = harmonic.template derivatives<2 + S::space>(shape, point.x);
  Jet<Real, S::order, S::space> result;
  assemble<parity>(psi_values, point, R, result, shape.l());
  return result;
}

/// The same as a function of its own, so that all profiles and all callers share one copy.
template <Parity parity, class S, class Real>
TTWAVE_OUTLINE Jet<Real, S::order, S::space> shared_jet_from(S shape,
                                                             const PsiValues<S, Real>& psi_values,
                                                             const SolidHarmonic<Real>& harmonic,
                                                             const ScaledPoint<Real>& point) {
  return detail::jet_from<parity>(shape, psi_values, harmonic, point);
}

/// The radial and the angular part of one multipole. The type is the same for every l and parity,
/// whether they are chosen at compile time or at run time.
template <class Profile>
struct Multipole {
  using Real = typename Profile::value_type;

  int m;
  RadialKernel<Profile> radial;
  SolidHarmonic<Real> harmonic;  // includes the amplitude, which then costs nothing per point

  Multipole(int l, int any_m, Parity parity, Propagation propagation, const Profile& profile)
      : m(require_between("m", any_m, -l, l)),
        radial(l, parity, propagation, profile),
        harmonic(l, m, radial.amplitude(radial.dimension())) {}

  /// Scales the point x by the 1 / rho of its psi values. r is |x| in the profile's unit.
  template <class T>
  TTWAVE_INLINE ScaledPoint<T> scale(const Vector3<T>& x, const T& r, const T& inverse_rho) const {
    const T per_space = inverse_rho * T(radial.inverse_unit()), length = r * inverse_rho;
    return {per_space * x, length * length, per_space, T(radial.time_factor())};
  }

  template <Parity parity, int order, int space, class Degree>
  TTWAVE_INLINE Jet<Real, order, space> jet(Degree degree, const Real& t,
                                            const Vector3<Real>& x) const {
    const MetricShape<Degree, parity, order, space> shape{degree};
    const Real r = radial.radius(x);
    auto psi_values = radial.psi_values(shape, t, r);
    ScaledPoint<Real> point = scale(x, r, psi_values.inverse_rho);
    // With spatial derivatives at a run-time l, that code is so long that a call adds little.
    if constexpr (space > 0 && !Degree::fixed)
      return detail::shared_jet_from<parity>(shape, psi_values, harmonic, point);
    else
      return detail::jet_from<parity>(shape, psi_values, harmonic, point);
  }
};

}  // namespace ttwave::detail
