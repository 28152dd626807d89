// A bound on the numerical error of a wave's values.
#pragma once

#include <cstddef>

#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/radial/detail/psi_values.hpp>
#include <ttwave/wave/detail/multipole.hpp>
#include <ttwave/wave/detail/walk.hpp>
#include <ttwave/wave/dynamic.hpp>
#include <ttwave/wave/jet.hpp>
#include <ttwave/wave/placed.hpp>

namespace ttwave {
namespace detail {

/// One bound for each order of time and of space derivatives. It holds for every component, however
/// the axes are rotated.
template <int order, int space, class Real>
struct JetSizes {
  Real of[std::size_t{order + 1}][std::size_t{space + 1}] = {};

  /// Calls action(tensor, size) for each part of a jet.
  template <class AnyJet, class Action>
  void pair_with(AnyJet& jet, const Action& action) {
    for (int d = 0; d <= order; ++d) {
      for (int i = 0; i < field_size(smaller(space, order - d)); ++i) {
        action(parts_of(jet, d)[i], of[d][i == 0 ? 0 : i < 4 ? 1 : 2]);
      }
    }
  }

  void add(const Real& factor, const Jet<Real, order, space>& jet) {
    JetSizes norms;
    norms.pair_with(jet, [](const SymmetricTensor<Real>& h, Real& norm) {
      for (int c = 0; c < 9; ++c) norm = abs(Complex<Real>{norm, h(c / 3, c % 3)});
    });
    for (int d = 0; d <= order; ++d) {
      for (int s = 0; s <= space; ++s) of[d][s] += factor * norms.of[d][s];
    }
  }
};

/// Adds the error of one multipole, at an event whose coordinates are uncertain by `event_error`.
template <Parity parity, class Degree, int order, int space, class Profile, class Real>
void add_error(Degree degree, const Multipole<Profile>& multipole, const Real& t,
               const Vector3<Real>& x, const Real& event_error,
               JetSizes<order, space, Real>& error) {
  using S = MetricShape<Degree, parity, order, space>;
  const S shape{degree};
  const int l = degree.l();
  const RadialKernel<Profile>& radial = multipole.radial;
  const Real r = radial.radius(x);
  const auto jet_of = [&](const PsiValues<S, Real>& psi_values, const Vector3<Real>& where) {
    return detail::shared_jet_from<parity>(shape, psi_values, multipole.harmonic,
                                           multipole.scale(where, r, psi_values.inverse_rho));
  };
  const auto at_time = [&](const Real& time)
                           TTWAVE_NEVER_INLINE { return radial.psi_values(shape, time, r); };
  // The errors of the psi_n need not cancel as their values do, so each is added by itself.
  const auto add_psi_terms = [&](const Real& factor, const PsiValues<S, Real>& all,
                                 const Vector3<Real>& where) {
    for (int e = 0; e < S::size; ++e) {
      PsiValues<S, Real> one{{}, all.inverse_rho};
      one.psi[e] = all.psi[e];
      error.add(factor, jet_of(one, where));
    }
  };
  const Estimate<S, Real> estimate = radial.estimate(shape, t, r);
  add_psi_terms(1, estimate.error, x);

  // The harmonic's rounding error is relative to its size on the whole sphere. That of a built-in
  // profile's series and sums is relative to the wave's size at nearby times.
  const Real eps = epsilon<Real>(), scale = radial.model().scale;
  // A second direction stands for the whole sphere, in case x is near a zero of the harmonic.
  // derived: whole numbers with the length 9, off all axes and planes of the coordinates.
  const Vector3<Real> elsewhere =
      Real(r * radial.model().unit / 9) * Vector3<Real>{Real(4), Real(7), Real(4)};
  // The nearby times are earlier and later by the profile's scale divided by this number.
  // margin: far enough to leave a zero of the wave, and near enough to stay on its pulse.
  constexpr int times_per_scale = 4;
  // A term is allowed l + 2 roundings, and for a built-in profile l^2 / this number more.
  // margin: over the three times, that exceeds the cancellation that `is_accurate` allows.
  constexpr int l_squared_per_rounding = 8;
  const int times = RadialKernel<Profile>::ModelType::built_in ? 1 : 0;
  for (int i = -times; i <= times; ++i) {
    const PsiValues<S, Real> psi_values =
        i == 0 ? estimate.value : at_time(t + Real(i) * scale / times_per_scale);
    for (const Vector3<Real>& where : {x, elsewhere}) {
      add_psi_terms(eps * number<Real>(l_squared_per_rounding * (l + 2) + times * l * l,
                                       l_squared_per_rounding),
                    psi_values, where);
    }
  }

  const Jet<Real, order, space> jet = jet_of(estimate.value, x);
  // The profile's argument is also rounded in its own units.
  for (const int side : {-1, 1}) {
    const Real other = t + Real(side) * (event_error + time_roundings * eps * scale);
    PsiValues<S, Real> opposed = at_time(other);
    for (Real& psi : opposed.psi) psi = -psi;
    error.add(1, jet + jet_of(opposed, x));
  }
}

}  // namespace detail

/// Bounds the error of each number in `wave.jet<order, space>(t, x)`. The bounds come in a jet of
/// the same type, so `error_estimate(wave, t, x).h()(0, 1)` is the bound for h_xy. It runs on the
/// host, and throws where `jet` does.
///
/// The bound covers rounding, including that of t and x, the measured noise of a callable,
/// unresolved knots, and a tail that the support cuts off. It is usually 10 to 100 times the true
/// error. It is NaN where the value is NaN, or where a callable's values are too inaccurate to
/// leave any digits. Under -ffinite-math-only, NaN is not guaranteed.
template <int order = 0, int space = order, class W>
Jet<typename W::value_type, order, space> error_estimate(const W& wave,
                                                         const typename W::value_type& t,
                                                         const Vector3<typename W::value_type>& x) {
  using Real = typename W::value_type;
  using detail::magnitude;
  detail::JetSizes<order, space, Real> sizes;
  detail::for_each_term(wave, [&](const auto& term, const detail::Placement<Real>& place) {
    Real event_error = magnitude(t) + magnitude(place.delay);
    for (int i = 0; i < 3; ++i) event_error += magnitude(x[i]) + magnitude(place.center[i]);
    const Vector3<Real> inside = detail::Motion<Real>(place.rotation, place.center).source_of(x);
    detail::with_labels_of(term, [&](auto labels) {
      detail::add_error<decltype(labels)::parity>(
          labels.degree, multipole_of(term), Real(t - place.delay), inside,
          Real(detail::epsilon<Real>() * event_error), sizes);
    });
  });
  Jet<Real, order, space> error;
  sizes.pair_with(error, [](SymmetricTensor<Real>& h, const Real& size) {
    for (Real& component : h.component) component = size;
  });
  return error;
}

}  // namespace ttwave
