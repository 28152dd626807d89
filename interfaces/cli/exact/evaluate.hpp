// From the jets of a wave or a solution to columns, in any number type.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include <ttwave/core/spherical_frame.hpp>
#include <ttwave/fields/adm.hpp>
#include <ttwave/fields/conformal.hpp>
#include <ttwave/fields/curvature.hpp>

#include "exact/event.hpp"
#include "exact/fields.hpp"
#include "exact/lists.hpp"
#include "exact/wave.hpp"

namespace cli {

/// The derivative of h along a and then b, at the point x.
template <class Real>
ttwave::SymmetricTensor<Real> derivative(const ttwave::Jet<Real, 2>& jet, Direction a, Direction b,
                                         const ttwave::Vector3<Real>& x) {
  if (a != along_r && b != along_r) return b == no_derivative ? jet.d(a) : jet.dd(a, b);
  const ttwave::Vector3<Real> radial = ttwave::SphericalFrame<Real>(x).e_r();
  const auto part = [&](Direction i) {
    return radial[i - along_x] *
           (a == along_r ? derivative(jet, i, b, x) : derivative(jet, a, i, x));
  };
  return part(along_x) + part(along_y) + part(along_z);
}

/// The conformal variables less their values in flat space.
template <ttwave::ConformalFactor factor = ttwave::ConformalFactor::chi, class Jet>
auto conformal_excess(const Jet& jet) {
  if constexpr (is_solved<Jet>) {
    auto variables = ttwave::conformal_variables<factor>(jet);
    if (factor != ttwave::ConformalFactor::phi) variables.conformal_factor -= 1;
    for (int i = 0; i < 3; ++i) variables.gamma_tilde(i, i) -= 1;
    return variables;
  } else {
    return ttwave::conformal_minus_flat<factor>(jet);
  }
}

/// A wave's h, K or a derivative. The ADM variables are those of linear theory, which have values
/// at any amplitude: codes are often compared at an amplitude of 1.
template <class Real, int order, int space>
ttwave::SymmetricTensor<Real> plain_tensor(const Field& field,
                                           const ttwave::Jet<Real, order, space>& jet,
                                           const ttwave::Vector3<Real>& x) {
  if constexpr (order == 2) {
    if (field.first != no_derivative) return derivative(jet, field.first, field.second, x);
  }
  if (field.quantity == Quantity::K) return Real(-0.5) * jet.dt();
  return field.first == along_t ? jet.dt() : jet.h();
}

/// The corresponding tensor of a solution of the constraints.
template <int order>
ttwave::SymmetricTensor<double> plain_tensor(const Field& field,
                                             const ttwave::InitialJet<double, order>& jet,
                                             const ttwave::Vector3<double>& /*x*/) {
  const bool is_K = field.quantity == Quantity::K;
  if constexpr (order == 2) {
    const int k = field.first - along_x;
    if (field.second != no_derivative) return jet.dd_gamma[k][field.second - along_x];
    if (field.first != no_derivative) return is_K ? jet.d_K[k] : jet.d_gamma[k];
  }
  return is_K ? jet.K : jet.h;
}

/// The Cartesian tensor of which the field is a component, less its value in flat space.
template <class Jet, class Real>
ttwave::SymmetricTensor<Real> tensor_of(const Field& field, const Jet& jet,
                                        const ttwave::Vector3<Real>& x) {
  if constexpr (is_full<Jet>) {
    const Quantity quantity = field.quantity;
    if (quantity == Quantity::gamma_tilde) return conformal_excess(jet).gamma_tilde;
    if (quantity == Quantity::A_tilde) return conformal_excess(jet).A_tilde;
    if (quantity == Quantity::dt_K || quantity == Quantity::E) return ttwave::electric_weyl(jet);
    if (quantity == Quantity::B) return ttwave::magnetic_weyl(jet);
  }
  return plain_tensor(field, jet, x);
}

/// A conformal variable that is no tensor, less its value in flat space.
template <class Real, class Jet>
Real conformal_scalar(const Field& field, const Jet& jet) {
  using ttwave::ConformalFactor;
  if (field.quantity == Quantity::W)
    return conformal_excess<ConformalFactor::W>(jet).conformal_factor;
  if (field.quantity == Quantity::phi)
    return conformal_excess<ConformalFactor::phi>(jet).conformal_factor;
  const auto variables = conformal_excess(jet);
  const Real& excess = variables.conformal_factor;
  if (field.quantity == Quantity::chi) return excess;
  if (field.quantity == Quantity::psi_to_4) return -excess / (1 + excess);
  if (field.quantity == Quantity::trace_K) return variables.K;
  return field.quantity == Quantity::Theta ? variables.Theta
                                           : variables.Gamma_tilde[field.component];
}

/// Sets one value for each field. A wave's jet<1, 0>, or a solution's jet<0>, serves fields that
/// are not `needs_full_jet`. mode_of(r, l, m) gives a mode of Psi4.
template <class Jet, class Real, class Mode>
void take_fields(const Jet& jet, const Place<Real>& place, ttwave::Psi4Sign sign,
                 const Mode& mode_of, const Fields& fields, std::vector<Real>& values) {
  ttwave::WeylScalars<Real> psi{};
  if constexpr (is_full<Jet>) {
    const auto is_scalar = [](const Field& field) { return field.quantity == Quantity::weyl; };
    if (std::any_of(fields.begin(), fields.end(), is_scalar))
      psi = ttwave::weyl_scalars(jet, place.direction, sign);
  }

  ttwave::SymmetricTensor<Real> tensor{};
  std::vector<Real> list;
  ttwave::Complex<Real> mode;
  const Field *tensor_field = nullptr, *list_field = nullptr,
              *mode_field = nullptr;  // whose those are
  values.clear();
  for (const Field& field : fields) {
    const int c = field.component;
    Real value = 0;
    if (field.is_tensor()) {
      if (tensor_field == nullptr || !tensor_field->shares_tensor_with(field)) {
        tensor = tensor_of(field, jet, place.direction);
        if (field.spherical) {
          const auto turned = ttwave::SphericalFrame<Real>(place.direction).components(tensor);
          for (int i = 0; i < 6; ++i) tensor[i] = turned[i];
        }
        tensor_field = &field;
      }
      value = tensor[c];
    } else if (field.quantity == Quantity::weyl) {
      value = c % 2 == 0 ? psi[c / 2].real() : psi[c / 2].imag();
    } else if (field.quantity == Quantity::mode) {
      if (mode_field == nullptr || mode_field->tensor != field.tensor) {
        mode = mode_of(place.radius(field), field.l, field.m);
        mode_field = &field;
      }
      value = c == 0 ? mode.real() : mode.imag();
    } else if (field.is_listed()) {
      if (list_field == nullptr || list_field->quantity != field.quantity) {
        list = numbers_of<Real>(field.quantity, jet);
        list_field = &field;
      }
      value = list.at(static_cast<std::size_t>(c));
    } else if (field.quantity == Quantity::lapse) {
      if constexpr (is_solved<Jet>) value = jet.lapse - 1;
    } else if constexpr (is_full<Jet>) {
      if (field.is_conformal()) value = conformal_scalar<Real>(field, jet);
    }
    value += field.flat;  // which also turns -0 into 0
    values.push_back(field.r_power == 0 ? value : Real(place.weight(field) * value));
  }
}

/// The largest component of each Size that the jet holds.
template <class Real, int order, int space>
std::array<Real, size_count> sizes_of(const ttwave::Jet<Real, order, space>& jet) {
  std::array<Real, size_count> sizes{};
  const auto include = [&sizes](Size size, const ttwave::SymmetricTensor<Real>& tensor) {
    using std::abs;
    for (const Real& component : tensor) {
      const Real magnitude = abs(component);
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

/// Whether the values equal their values in flat space, to within `noise` times the size of their
/// tensor.
template <class Real>
bool is_flat(const std::vector<Real>& values, const Fields& fields, const Place<Real>& place,
             const std::array<Real, size_count>& sizes, const Real& noise) {
  using std::abs;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const Real weight = place.weight(fields[i]);
    if (!(abs(values[i] - weight * fields[i].flat) <= noise * weight * sizes[fields[i].size]))
      return false;
  }
  return true;
}

/// Whether a field needs gamma, and gamma is too far from flat to be a metric.
template <class Real, int order, int space>
bool is_indefinite(const ttwave::Jet<Real, order, space>& jet, const Fields& fields) {
  for (const Field& field : fields) {
    const bool nonlinear = field.is_listed() && field.quantity != Quantity::kretschmann;
    if (field.quantity == Quantity::gamma || field.is_conformal() || nonlinear)
      return !(ttwave::adm_variables(jet).det_gamma > 0);
  }
  return false;
}

inline ttwave::Psi4Sign psi4_sign(const Wave& wave) {
  return wave.reversed_weyl ? ttwave::Psi4Sign::plus_ddot_h : ttwave::Psi4Sign::minus_ddot_h;
}

}  // namespace cli
