// The Regge-Wheeler-Zerilli scalars of a wave, Rinne (2009) section 3.1.
//
// They solve the master equation (14), and are time derivatives of the sum (15):
//
//     [dt^2 - dr^2 + l (l + 1) / r^2] Phi = 0                  (14)
//     M[F] = sum over j = 0..l of c_j r^(j-l) F^(j)(r -+ t)    (15)
//
// Section 3.4 raises the order of the derivatives, so the metric of section 2 belongs to
// Phi(+) = dt^2 M[F] and Phi(-) = dt M[G]. As printed, the sum loses all digits near r = 0. It is
// therefore evaluated as r^(l+1) psi_l, with the same radial kernel as the metric.
#pragma once

#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/finite.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/radial/detail/kernel.hpp>
#include <ttwave/radial/detail/psi_values.hpp>
#include <ttwave/rwz/tensors.hpp>
#include <ttwave/wave/detail/walk.hpp>
#include <ttwave/wave/dynamic.hpp>
#include <ttwave/wave/sum.hpp>
#include <ttwave/wave/superposition.hpp>
#include <ttwave/wave/wave.hpp>

namespace ttwave {
namespace detail {

/// Phi(+) = dt^2 M[F] or Phi(-) = dt M[G], where M = r^(l+1) psi_l is the sum (15).
/// With order = 0 the derivatives are left at zero.
template <Parity parity, int order, class Degree, class Profile, class Real>
TTWAVE_HOST_DEVICE rwz::WithDerivatives<Real> scalar_from_kernel(
    Degree degree, const RadialKernel<Profile>& kernel, const Real& t, const Real& radius) {
  constexpr int d = parity == Parity::even ? 2 : 1;
  using S = Shape<Degree, 1, 1, d + order, order>;
  const S shape{degree};
  const int l = degree.l();
  const Real r = radius * kernel.inverse_unit();
  const PsiValues<S, Real> psi = kernel.psi_values(shape, t, r);
  const Real x = r * psi.inverse_rho;
  const Real factor =
      times_power<Real>(kernel.amplitude(shape.dimension()), kernel.time_factor(), d);

  rwz::WithDerivatives<Real> Phi;
  Phi.value = times_power<Real>(factor * psi(d, 0), x, l + 1);
  if constexpr (order == 1) {
    Phi.dt = times_power<Real>(factor * psi(d + 1, 0) * kernel.time_factor(), x, l + 1);
    const Real slope = (number<Real>(l + 1) * psi(d, 0) + x * x * psi(d, 1)) * psi.inverse_rho;
    Phi.dr = times_power<Real>(factor * slope * kernel.inverse_unit(), x, l);
  }
  return Phi;
}

template <int order, class Term, class Real>
TTWAVE_HOST_DEVICE rwz::WithDerivatives<Real> scalar_of(const Term& term, const Real& t,
                                                        const Real& r) {
  return with_labels_of(term, [&](auto labels) {
    return scalar_from_kernel<decltype(labels)::parity, order>(labels.degree,
                                                               multipole_of(term).radial, t, r);
  });
}

/// The delay of a term, which must be neither shifted nor rotated. If it is, this throws, or gives
/// NaN on a device.
template <class Real, class Place>
TTWAVE_HOST_DEVICE Real delay_of([[maybe_unused]] const Place& place) {
  if constexpr (std::is_same_v<Place, MaybePlaced<Real>>) {
    if (place.stays()) return place.delay;
#ifndef TTWAVE_DEVICE_PASS
    fail(
        "this wave has an offset or a rotation, which mixes modes, so it has no rwz_scalar; sample "
        "it, and use the Extractor of rwz");
#else
    return not_a_number<Real>();
#endif
  } else {
    static_assert(std::is_same_v<Place, Unplaced>,
                  "rwz_scalar takes multipoles about the origin and their sums. A placed wave "
                  "mixes modes: sample it, and use rwz::Extractor.");
    return 0;
  }
}

/// One real harmonic and a parity.
struct ModeLabels {
  int l = 0, m = 0;
  Parity parity = Parity::even;

  template <class W>
  TTWAVE_HOST_DEVICE bool match(const W& wave) const {
    return wave.l() == l && wave.m() == m && wave.parity() == parity;
  }
};

template <class Real>
TTWAVE_HOST_DEVICE rwz::WithDerivatives<Real> undefined_scalar() {
  return {not_a_number<Real>(), not_a_number<Real>(), not_a_number<Real>()};
}

template <int order, class W, class Real>
TTWAVE_HOST_DEVICE rwz::WithDerivatives<Real> scalar_of_mode(const W& wave, const ModeLabels& mode,
                                                             const Real& t, const Real& r) {
  if (mode.l < 2 || mode.m < -mode.l || mode.m > mode.l) {
#ifndef TTWAVE_DEVICE_PASS
    if (mode.l < 2) reject("l", mode.l, "at least 2");
    require_between("m", mode.m, -mode.l, mode.l);
#endif
    return undefined_scalar<Real>();
  }
  rwz::WithDerivatives<Real> sum;
  detail::for_each_term(wave, [&](const auto& term, const auto& place) {
    const Real delay = delay_of<Real>(place);
    if (is_nan(delay)) sum = undefined_scalar<Real>();
    if (!mode.match(term)) return;
    const rwz::WithDerivatives<Real> Phi = scalar_of<order>(term, Real(t - delay), r);
    sum = {sum.value + Phi.value, sum.dt + Phi.dt, sum.dr + Phi.dr};
  });
  return sum;
}

template <int order, class W, class Real>
TTWAVE_HOST_DEVICE rwz::WithDerivatives<Real> scalar_of_only_mode(const W& wave, const Real& t,
                                                                  const Real& r) {
  ModeLabels mode;
  bool mixed = false;
  detail::for_each_term(wave, [&](const auto& term, const auto& /*place*/) {
    if (mode.l == 0) mode = {term.l(), term.m(), term.parity()};
    mixed = mixed || !mode.match(term);
  });
  if (!mixed) return scalar_of_mode<order>(wave, mode, t, r);
#ifndef TTWAVE_DEVICE_PASS
  fail(
      "the terms of this sum differ in l, m or parity, and each mode has its own scalar; "
      "choose one with l, m and parity");
#else
  return undefined_scalar<Real>();
#endif
}

}  // namespace detail

/// The Zerilli scalar Phi(+) of an even wave, or the Regge-Wheeler scalar Phi(-) of an odd one, for
/// r >= 0. The wave may be a sum whose terms share l, m and parity. If they do not, or if a term is
/// shifted or rotated, this throws std::invalid_argument on the host and gives NaN on a device.
template <class W>
TTWAVE_HOST_DEVICE typename W::value_type rwz_scalar(const W& wave, const typename W::value_type& t,
                                                     const typename W::value_type& r) {
  return detail::scalar_of_only_mode<0>(wave, t, r).value;
}

/// The scalar of one mode of any sum, which is zero if no term has this l, m and parity. It needs
/// l >= 2, |m| <= l and terms that are neither shifted nor rotated, and fails like the other
/// overload.
template <class W>
TTWAVE_HOST_DEVICE typename W::value_type rwz_scalar(const W& wave, int l, int m, Parity parity,
                                                     const typename W::value_type& t,
                                                     const typename W::value_type& r) {
  return detail::scalar_of_mode<0>(wave, {l, m, parity}, t, r).value;
}

/// `rwz_scalar` with its t and r derivatives, as the members value, dt and dr.
template <class W>
TTWAVE_HOST_DEVICE rwz::WithDerivatives<typename W::value_type> rwz_scalar_jet(
    const W& wave, const typename W::value_type& t, const typename W::value_type& r) {
  return detail::scalar_of_only_mode<1>(wave, t, r);
}

/// `rwz_scalar` of one mode of any sum, with its t and r derivatives.
template <class W>
TTWAVE_HOST_DEVICE rwz::WithDerivatives<typename W::value_type> rwz_scalar_jet(
    const W& wave, int l, int m, Parity parity, const typename W::value_type& t,
    const typename W::value_type& r) {
  return detail::scalar_of_mode<1>(wave, {l, m, parity}, t, r);
}

}  // namespace ttwave
