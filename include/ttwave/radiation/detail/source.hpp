// Any wave, as seen from null infinity: a list of radiating multipoles.
#pragma once

#include <string>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/reference.hpp>
#include <ttwave/profiles/detail/study.hpp>
#include <ttwave/radial/detail/kernel.hpp>
#include <ttwave/radiation/detail/pattern.hpp>
#include <ttwave/wave/detail/walk.hpp>
#include <ttwave/wave/wave.hpp>

namespace ttwave::detail {

/// The value is the number of time derivatives of the strain.
enum class Signal { strain, news, psi4 };

/// One multipole. At the retarded time u and in the direction n it adds
///
///     amplitude * shape(delay - u, -n . center) * pattern
///
/// to a time derivative of r (h+ - i hx). The profile's type is erased, so that the integrals over
/// pairs of terms are compiled once. A term must not outlive its wave.
template <class Real>
struct RadiatingTerm {
  Real amplitude, delay;
  Vector3<Real> center;
  Pattern<Real> pattern;
  ModelReference<Real> profile;
  Orders orders;  ///< the shape is the profile's derivative of the order `in_sum`

  /// The profile's derivative at x + y, in its own units.
  Real shape(const Real& x, const Real& y = 0) const {
    Real f[max_l<Real> + 5] = {};
    profile.at(x).derivatives(y / profile.unit, orders.in_sum, orders.in_sum, f);
    return f[orders.in_sum];
  }
  bool centered() const { return center[0] == 0 && center[1] == 0 && center[2] == 0; }
  bool bounded() const { return is_bounded(profile.extent); }
};

/// Calls visit(term) with a `RadiatingTerm` for each multipole that reaches future null infinity.
/// At large r, r (h+ - i hx) = -sqrt((l+2)! / (l-2)!) [F^(l+2) + i G^(l+1)] times the spin -2
/// harmonic.
template <class W, class Visitor>
void for_each_source(const W& whole, Signal signal, const Visitor& visit) {
  using Real = typename W::value_type;
  for_each_term(whole, [&](const auto& wave, const Placement<Real>& place) {
    const auto& radial = multipole_of(wave).radial;
    const auto& model = radial.model();
    if (wave.propagation() == Propagation::ingoing || model.height == 0) return;

    const bool even = wave.parity() == Parity::even;
    const int l = wave.l(), time_derivatives = static_cast<int>(signal),
              order = l + (even ? 2 : 1) + time_derivatives;
    if (!radial.has(order, order)) {
      const char* const names[] = {"the strain", "the news and the energy", "Psi4"};
      radial.require_derivatives(order, order,
                                 (std::string(names[time_derivatives]) + " of an " +
                                  (even ? "even" : "odd") + " wave with l = " + to_text(l))
                                     .c_str());
    }
    const Real amplitude = number<Real>(time_derivatives % 2 == 0 ? -1 : 1) *
                           root(number<Real>((l - 1) * l * (l + 1) * (l + 2))) *
                           radial.amplitude(order);
    visit(RadiatingTerm<Real>{
        amplitude,
        place.delay,
        place.center,
        real_pattern(l, wave.m(), wave.parity(), rows_of(place.rotation).transposed()),
        ModelReference<Real>::to(model),
        {order - time_derivatives, order, order}});
  });
}

}  // namespace ttwave::detail
