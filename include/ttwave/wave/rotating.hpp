// Waves of a complex harmonic and a complex profile.
#pragma once

#include <ttwave/angular/detail/real_complex.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/profiles/callable.hpp>
#include <ttwave/profiles/sinusoid.hpp>
#include <ttwave/wave/sum.hpp>
#include <ttwave/wave/wave.hpp>

namespace ttwave {

/// Makes the real part of the wave that has the complex Y_lm and the complex profile `real_part` +
/// i `imaginary_part`. The result is a `Sum` of two waves. Throws as `make_wave` does.
template <int L, Parity P, class F, class G>
auto make_rotating_wave(int m, Propagation propagation, F real_part, G imaginary_part) {
  // Re[Y (F + i G)] = F Re Y - G Im Y
  const int order = detail::require_between("m", m, -L, L) < 0 ? -m : m;
  const detail::RealParts Y = detail::real_parts_of(m);
  const auto f = make_profile(real_part);
  using Real = typename decltype(f)::value_type;
  return make_wave<L, P>(order, propagation, Real(Y.real) * f) +
         make_wave<L, P>(-order, propagation, Real(-Y.imag) * make_profile(imaginary_part));
}

/// Makes a rotating wave from a sinusoid, whose sin(phase) is replaced by exp(i phase). An outgoing
/// or regular wave turns about the z axis at the rate wavenumber / m, and an ingoing one turns the
/// other way. Throws as `make_wave` does.
template <int L, Parity P, class Real>
auto make_rotating_wave(int m, Propagation propagation, const Sinusoid<Real>& sinusoid) {
  return make_rotating_wave<L, P>(m, propagation, sinusoid.cosine(), sinusoid);
}

}  // namespace ttwave
