// From a metric sampled on a sphere to its Regge-Wheeler-Zerilli scalars.
//
// The samples are projected on harmonics, which gives the amplitudes of Rinne (2009) eq. (13), as
// stated in amplitudes.hpp. Sections 3.2 and 3.3, read backwards, then give
//
//     Phi(+) = -r (K_inv + 2 Z_r / lambda) / (l (l + 1))
//     Phi(-) = [r (dt h_r - dr h_t) + 2 h_t] / lambda,      lambda = (l - 1)(l + 2).
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/rwz/amplitudes.hpp>
#include <ttwave/rwz/detail/projector.hpp>
#include <ttwave/rwz/modes.hpp>
#include <ttwave/rwz/sample.hpp>
#include <ttwave/rwz/sphere.hpp>
#include <ttwave/rwz/tensors.hpp>

namespace ttwave::rwz {

/// Everything that is extracted from one sphere. All members but the strain are coefficients of
/// real harmonics, so that m has the same meaning as for a wave.
template <class Real>
struct Extraction {
  Modes<WithDerivatives<Amplitudes<Real>>> amplitudes;  ///< of eq. (13), in the gauge given
  Modes<Invariants<Real>> invariants;                   ///< the gauge-invariant potentials
  WithDerivatives<Modes<Real>> Phi_even;                ///< the Zerilli scalar Phi(+)
  WithDerivatives<Modes<Real>> Phi_odd;                 ///< the Regge-Wheeler scalar Phi(-)
  /// The coefficients of the spin -2 harmonics in h+ - i hx, for outgoing waves and to leading
  /// order in 1/r: -sqrt((l+2)! / (l-2)!) (Phi(+) - i Phi(-)) / r.
  Modes<Complex<Real>> strain;
};

/// Decomposes samples on one sphere into the modes 2 <= l <= l_max. It computes the harmonics once
/// and is immutable, so threads may share it.
template <class Real = double>
class Extractor {
  using Fields = detail::SphereFields<Real>;

 public:
  /// Throws std::invalid_argument unless 2 <= l_max <= 64 and l_max <= `sphere.resolved_l()`.
  Extractor(const Sphere<Real>& sphere, int l_max)
      : sphere_(sphere), project_(sphere, require_resolved(sphere, l_max)) {
    frames_.reserve(sphere.size());
    for (std::size_t i = 0; i < sphere.size(); ++i) {
      frames_.push_back(
          detail::spherical_triad(detail::phasor(sphere.theta(i)), detail::phasor(sphere.phi(i))));
    }
  }

  /// @{
  /// The sphere at whose points the samples must be taken.
  const Sphere<Real>& sphere() const& { return sphere_; }
  const Sphere<Real> sphere() const&& { return sphere_; }
  /// @}
  /// The highest l that is extracted.
  int l_max() const { return project_.l_max(); }

  /// Extracts all modes from a solution of the linearised vacuum equations about flat space. Throws
  /// std::invalid_argument unless there is one finite sample for each point of the sphere. It also
  /// throws if the values hold a wave but `dr` is 0 everywhere, since `dr` was then never set.
  Extraction<Real> extract(const std::vector<Sample<Real>>& samples) const {
    detail::require_sample_count(samples.size(), sphere_);
    const Modes<Fields> h = decompose(samples, &Sample<Real>::value, "value");
    const Modes<Fields> dt_h = decompose(samples, &Sample<Real>::dt, "dt");
    const Modes<Fields> dr_h = decompose(samples, &Sample<Real>::dr, "dr");
    if (std::all_of(samples.begin(), samples.end(),
                    [](const Sample<Real>& s) { return detail::largest_component(s.dr) == 0; })) {
      require_pure_gauge(h, samples);
    }

    const Real& r = sphere_.radius();
    const Modes<Real> zero(l_max());
    Extraction<Real> result{Modes<WithDerivatives<Amplitudes<Real>>>(l_max()),
                            Modes<Invariants<Real>>(l_max()),
                            {zero, zero, zero},
                            {zero, zero, zero},
                            {}};
    for (int l = 2; l <= l_max(); ++l) {
      for (int m = -l; m <= l; ++m) {
        const auto& a = result.amplitudes(l, m) = amplitudes(h(l, m), dt_h(l, m), dr_h(l, m));
        const Invariants<Real>& invariants = result.invariants(l, m) = detail::invariants(l, r, a);
        store(result.Phi_even, l, m, detail::zerilli_scalar(l, r, a, invariants.Z));
        store(result.Phi_odd, l, m, detail::regge_wheeler_scalar(l, r, a, invariants.h_inv));
      }
    }
    result.strain = spin_modes(result.Phi_even.value, result.Phi_odd.value, -2 / r);
    return result;
  }

  /// The coefficients of the spin -2 harmonics in Psi4, or in any other field of that spin. The
  /// samples are Complex or std::complex. Throws std::invalid_argument unless there is one finite
  /// sample for each point of the sphere.
  template <class ComplexNumber>
  Modes<Complex<Real>> psi4_modes(const std::vector<ComplexNumber>& samples) const {
    detail::require_sample_count(samples.size(), sphere_);
    std::vector<Fields> fields(samples.size());
    for (std::size_t i = 0; i < samples.size(); ++i) {
      detail::require_finite_sample(i, "real", "()", samples[i].real());
      detail::require_finite_sample(i, "imag", "()", samples[i].imag());
      fields[i].tensor[0] = samples[i].real();
      fields[i].tensor[1] = -samples[i].imag();
    }
    const Modes<Fields> modes = project_(fields);
    Modes<Real> even(l_max()), odd(l_max());
    for (int l = 2; l <= l_max(); ++l) {
      for (int m = -l; m <= l; ++m) {
        even(l, m) = modes(l, m).tensor[0];
        odd(l, m) = modes(l, m).tensor[1];
      }
    }
    return spin_modes(even, odd, 1);
  }

 private:
  static int require_resolved(const Sphere<Real>& sphere, int l_max) {
    using detail::to_text;
    if (detail::require_between("l_max", l_max, 2, detail::highest_harmonic) <= sphere.resolved_l())
      return l_max;
    detail::reject("l_max", l_max,
                   "at most " + to_text(sphere.resolved_l()) + " on a sphere of " +
                       to_text(sphere.n_theta()) + " x " + to_text(sphere.n_phi()) +
                       " points; it needs n_theta >= " + to_text(l_max + 1) +
                       " and n_phi >= " + to_text(2 * l_max + 1));
  }

  Modes<Fields> decompose(const std::vector<Sample<Real>>& samples,
                          Perturbation<Real> Sample<Real>::*part, const char* name) const {
    std::vector<Fields> fields(samples.size());
    for (std::size_t i = 0; i < samples.size(); ++i) {
      const Perturbation<Real>& cartesian = samples[i].*part;
      detail::require_finite_sample(i, name, cartesian);
      const Vector3<Real> h_t = frames_[i].of(cartesian.ti);
      const auto h = frames_[i].template of<Frame::spherical>(cartesian.ij);
      fields[i] = {{cartesian.tt, h_t[0], h(0, 0), (h(1, 1) + h(2, 2)) / 2},
                   {{h_t[1], h_t[2]}, {h(0, 1), h(0, 2)}},
                   {(h(1, 1) - h(2, 2)) / 2, h(1, 2)}};
    }
    return project_(fields);
  }

  /// Eq. (13) is in the coordinate basis, which has a factor r for each angular index.
  Amplitudes<Real> amplitudes(const Fields& f) const {
    const Real& r = sphere_.radius();
    Amplitudes<Real> a;
    a.H = {f.scalar[0], f.scalar[1], f.scalar[2]};
    a.Q = {r * f.vector[0][0], r * f.vector[1][0]};
    a.h = {r * f.vector[0][1], r * f.vector[1][1]};
    a.K = f.scalar[3];
    a.G = f.tensor[0];
    a.k = r * f.tensor[1] * r / 2;
    return a;
  }

  WithDerivatives<Amplitudes<Real>> amplitudes(const Fields& value, const Fields& dt,
                                               const Fields& dr) const {
    const Real& r = sphere_.radius();
    WithDerivatives<Amplitudes<Real>> a{amplitudes(value), amplitudes(dt), amplitudes(dr)};
    // The powers of r in Q, h and k have derivatives too.
    a.dr.Q = {a.dr.Q.t + a.value.Q.t / r, a.dr.Q.r + a.value.Q.r / r};
    a.dr.h = {a.dr.h.t + a.value.h.t / r, a.dr.h.r + a.value.h.r / r};
    a.dr.k += 2 * a.value.k / r;
    return a;
  }

  /// Checks samples whose dr is 0 everywhere. That can be true of a change of gauge, such as a
  /// constant h_ij, but not of a wave. There is no such check for dt, which does vanish everywhere
  /// at a moment of time symmetry.
  void require_pure_gauge(const Modes<Fields>& h, const std::vector<Sample<Real>>& samples) const {
    using detail::magnitude;
    const Real& r = sphere_.radius();
    Real rounding = 0;
    for (const Sample<Real>& s : samples)
      rounding = detail::larger(rounding, detail::largest_component(s.value));
    // The invariants of pure gauge are rounding errors, which grow as l^2.
    rounding *= detail::good_roundings * l_max() * l_max() * detail::epsilon<Real>();
    for (int l = 2; l <= l_max(); ++l) {
      for (int m = -l; m <= l; ++m) {
        const Invariants<Real> i = detail::invariants(l, r, amplitudes(h(l, m), {}, {}));
        const Real odd = (magnitude(i.h_inv.t) + magnitude(i.h_inv.r)) / r;
        if (magnitude(i.K_inv) + magnitude(i.Z.t) + magnitude(i.Z.r) + odd <= rounding) continue;
        detail::fail(
            "dr is 0 in all samples, but their values hold a wave; set dt and dr of each sample as "
            "well as its value");
      }
    }
  }

  static void store(WithDerivatives<Modes<Real>>& modes, int l, int m,
                    const WithDerivatives<Real>& Phi) {
    modes.value(l, m) = Phi.value;
    modes.dt(l, m) = Phi.dt;
    modes.dr(l, m) = Phi.dr;
  }

  /// The spin -2 modes of factor * (T_thetatheta - i T_thetaphi), for T = even Y_AB + odd S_AB.
  /// By (10), Y_thetatheta - i Y_thetaphi is sqrt((l+2)! / (l-2)!) / 2 times that harmonic.
  static Modes<Complex<Real>> spin_modes(const Modes<Real>& even, const Modes<Real>& odd,
                                         const Real& factor) {
    Modes<Complex<Real>> modes = complex_modes(even);
    const Modes<Complex<Real>> odd_modes = complex_modes(odd);
    for (int l = 2; l <= modes.l_max(); ++l) {
      const Real scale =
          factor * detail::root(detail::number<Real>((l - 1) * l * (l + 1) * (l + 2))) / 2;
      for (int m = -l; m <= l; ++m) {
        modes(l, m) = scale * (modes(l, m) - detail::times_i(odd_modes(l, m)));
      }
    }
    return modes;
  }

  Sphere<Real> sphere_;
  detail::Projector<Real> project_;
  std::vector<detail::Triad<Real>> frames_;
};

}  // namespace ttwave::rwz
