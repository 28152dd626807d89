// From the library's jets to columns, in any number type.
#pragma once

#include <array>
#include <cmath>
#include <vector>

#include <ttwave/core/spherical_frame.hpp>
#include <ttwave/fields/adm.hpp>
#include <ttwave/fields/curvature.hpp>

#include "exact/fields.hpp"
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

/// The Cartesian tensor of which the field is a component. The ADM variables are those of linear
/// theory, which have values at any amplitude: codes are often compared at an amplitude of 1.
template <class Real, int order, int space>
ttwave::SymmetricTensor<Real> tensor_of(const Field& field,
                                        const ttwave::Jet<Real, order, space>& jet,
                                        const ttwave::Vector3<Real>& x) {
  if constexpr (order == 2) {
    if (field.quantity == Quantity::dt_K) return ttwave::electric_weyl(jet);
    if (field.first != no_derivative) return derivative(jet, field.first, field.second, x);
  }
  if (field.quantity == Quantity::K) return Real(-0.5) * jet.dt();
  return field.first == along_t ? jet.dt() : jet.h();
}

/// Sets one value for each field. A jet<1, 0> serves fields that are not `needs_full_jet`.
template <class Real, int order, int space>
void take_fields(const ttwave::Jet<Real, order, space>& jet, const ttwave::Vector3<Real>& x,
                 ttwave::Psi4Sign sign, const Fields& fields, std::vector<Real>& values) {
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
      if (held == nullptr || !held->shares_tensor_with(field)) {
        tensor = tensor_of(field, jet, x);
        if (field.spherical) {
          const auto turned = ttwave::SphericalFrame<Real>(x).components(tensor);
          for (int i = 0; i < 6; ++i) tensor[i] = turned[i];
        }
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

/// Whether the values are those of flat space, but for `noise` times the size of their tensor.
template <class Real>
bool is_flat(const std::vector<Real>& values, const Fields& fields,
             const std::array<Real, size_count>& sizes, const Real& noise) {
  using std::abs;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (!(abs(values[i] - fields[i].flat) <= noise * sizes[fields[i].size])) return false;
  }
  return true;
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
