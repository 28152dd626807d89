// From parameters to the library's wave, and from its jets to columns, in any number type.
#pragma once

#include <array>
#include <vector>

#include <ttwave/core/detail/frame.hpp>
#include <ttwave/fields/adm.hpp>
#include <ttwave/fields/curvature.hpp>
#include <ttwave/profiles/any.hpp>
#include <ttwave/wave/conventions.hpp>
#include <ttwave/wave/dynamic.hpp>

#include "exact/fields.hpp"
#include "exact/wave.hpp"

namespace cli {

template <class Real, int most_l = highest_l>
using LibraryWave = ttwave::DynamicWave<most_l, ttwave::AnyProfile<Real>>;

ttwave::Jet<double, 2> full_jet(const LibraryWave<double>& wave, double t,
                                const ttwave::Vector3<double>& x);

/// `read` turns the text of a parameter into a Real.
template <class Real, class Read>
ttwave::AnyProfile<Real> library_profile(const Wave& wave, Read read) {
  const auto value = [&](parameter::Index p) -> Real { return read(wave.text[p].value()); };
  const Real a = value(parameter::amplitude);
  const Real c = value(parameter::center);
  const Real w = value(parameter::width);
  if (wave.profile == Profile::gaussian) return ttwave::Gaussian<Real>(a, c, w);
  if (wave.profile == Profile::eppley) return ttwave::Eppley<Real>(a, c, w);
  if (wave.profile == Profile::bump) return ttwave::Bump<Real>(a, c, w, wave.exponent);
  if (wave.profile == Profile::evans) return ttwave::evans_profile(a, w);
  if (wave.wavenumber == 0) return ttwave::Sinusoid<Real>(a, 1 / w, -c / w);
  return ttwave::Sinusoid<Real>(a, value(parameter::wavenumber), 0, c, w);
}

template <class Real, int most_l, class Read>
LibraryWave<Real, most_l> library_wave(const Wave& wave, Read read) {
  return ttwave::make_dynamic_wave<most_l>(wave.convention, wave.l, wave.m, wave.parity,
                                           wave.propagation, library_profile<Real>(wave, read));
}

/// The derivative of h along a and then b, where `radial` is the unit vector along r.
template <class Real>
ttwave::SymmetricTensor<Real> derivative(const ttwave::Jet<Real, 2>& jet, Direction a, Direction b,
                                         const ttwave::Vector3<Real>& radial) {
  if (a != along_r && b != along_r) return b == no_derivative ? jet.d(a) : jet.dd(a, b);
  const auto part = [&](Direction i) {
    return radial[i - along_x] *
           (a == along_r ? derivative(jet, i, b, radial) : derivative(jet, a, i, radial));
  };
  return part(along_x) + part(along_y) + part(along_z);
}

/// The Cartesian tensor of which the field is a component. The ADM variables are those of linear
/// theory, which have values at any amplitude: codes are often compared at an amplitude of 1.
template <class Real, int order, int space>
ttwave::SymmetricTensor<Real> tensor_of(const Field& field,
                                        const ttwave::Jet<Real, order, space>& jet,
                                        const ttwave::Vector3<Real>& radial) {
  if constexpr (order == 2) {
    if (field.quantity == Quantity::dt_K) return ttwave::electric_weyl(jet);
    if (field.first != no_derivative) return derivative(jet, field.first, field.second, radial);
  }
  if (field.quantity == Quantity::K) return Real(-0.5) * jet.dt();
  return field.first == along_t ? jet.dt() : jet.h();
}

/// Sets one value for each field. A jet<1, 0> serves fields that are not `needs_full_jet`.
template <class Real, int order, int space>
void take_fields(const ttwave::Jet<Real, order, space>& jet, const ttwave::Vector3<Real>& x,
                 ttwave::Psi4Sign sign, const Fields& fields, std::vector<Real>& values) {
  const auto frame = ttwave::detail::spherical_triad(x);
  ttwave::WeylScalars<Real> psi{};
  if constexpr (order == 2) psi = ttwave::weyl_scalars(jet, x, sign);

  ttwave::SymmetricTensor<Real> tensor = jet.h();
  const Field* held = nullptr;  // the field whose tensor that is
  values.clear();
  for (const Field& field : fields) {
    const int c = field.component;
    if (field.quantity == Quantity::weyl) {
      values.push_back(c % 2 == 0 ? psi[c / 2].real() : psi[c / 2].imag());
    } else if (field.quantity == Quantity::lapse || field.quantity == Quantity::shift) {
      values.emplace_back(field.flat);
    } else {
      if (held == nullptr || held->spherical != field.spherical || held->tensor != field.tensor) {
        tensor = tensor_of(field, jet, frame.e[0]);
        if (field.spherical) tensor = frame.of(tensor);
        held = &field;
      }
      values.push_back(tensor[c] + field.flat);  // which also turns -0 into 0
    }
  }
}

/// The largest component of each Size that the jet holds.
template <class Real, int order, int space>
std::array<Real, size_count> sizes_of(const ttwave::Jet<Real, order, space>& jet) {
  std::array<Real, size_count> sizes{};
  const auto include = [&sizes](Size size, const ttwave::SymmetricTensor<Real>& tensor) {
    for (const Real& component : tensor.component) {
      const Real magnitude = ttwave::detail::magnitude(component);
      if (magnitude > sizes[size]) sizes[size] = magnitude;
    }
  };
  include(size_h, jet.h());
  include(size_dt, jet.dt());
  if constexpr (order == 2) {
    include(size_dtt, jet.dtt());
    for (int a = 0; a < 4; ++a) {
      include(size_first, jet.d(a));
      for (int b = a; b < 4; ++b) include(size_second, jet.dd(a, b));
    }
  }
  return sizes;
}

/// Whether gamma is among the fields, and is too far from flat to be a metric.
template <class Real, int order, int space>
bool is_indefinite(const ttwave::Jet<Real, order, space>& jet, const Fields& fields) {
  for (const Field& field : fields) {
    if (field.quantity == Quantity::gamma) return !(ttwave::adm_variables(jet).det_gamma > 0);
  }
  return false;
}

inline ttwave::Psi4Sign psi4_sign(const Wave& wave) {
  return wave.reversed_weyl ? ttwave::Psi4Sign::plus_ddot_h : ttwave::Psi4Sign::minus_ddot_h;
}

}  // namespace cli
