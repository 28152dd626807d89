// The quantities whose columns are plain lists of numbers, for a wave or a solution.
#pragma once

#include <type_traits>
#include <vector>

#include <ttwave/fields/conformal.hpp>
#include <ttwave/fields/constraints.hpp>
#include <ttwave/fields/curvature.hpp>
#include <ttwave/fields/harmonic.hpp>

#include "exact/fields.hpp"

namespace cli {

template <class Jet>
inline constexpr bool is_solved = std::is_base_of_v<ttwave::InitialJet<double, 0>, Jet>;

/// Whether a jet has second derivatives, and so serves every field.
template <class Jet>
inline constexpr bool is_full = std::is_same_v<Jet, ttwave::InitialJet<double, 2>>;
template <class Real>
inline constexpr bool is_full<ttwave::Jet<Real, 2>> = true;

/// The numbers of a list, minus their values in flat space. `add_lists` in fields.cpp has their
/// names, in the same order.
template <class Real, class Jet>
std::vector<Real> numbers_of(Quantity list, const Jet& jet) {
  std::vector<Real> numbers;
  const auto put = [&numbers](const auto& part) {
    for (const Real& number : part) numbers.push_back(number);
  };
  const auto put_harmonic = [&put](const auto& Pi, const auto& Phi, const auto& H) {
    put(Pi.component);
    for (const auto& tensor : Phi) put(tensor.component);
    put(H);
  };
  if constexpr (is_solved<Jet>) {
    if (list == Quantity::psi) return {jet.psi_minus_one, jet.psi_minus_one};
  }
  if constexpr (is_solved<Jet> && is_full<Jet>) {
    if (list == Quantity::d_psi) put(jet.d_psi);
    if (list == Quantity::d_lapse) put(jet.d_lapse);
  }
  if constexpr (is_full<Jet>) {
    if (list == Quantity::constraints) {
      numbers.push_back(ttwave::hamiltonian_constraint(jet));
      put(ttwave::momentum_constraint(jet));
    } else if (list == Quantity::kretschmann) {
      numbers.push_back(ttwave::kretschmann(jet));
    } else if (list == Quantity::d_conformal) {
      const auto d = ttwave::conformal_derivatives(jet);
      for (int k = 0; k < 3; ++k) {
        numbers.push_back(d.d_conformal_factor[k]);
        put(d.d_gamma_tilde[k]);
        numbers.push_back(d.d_K[k]);
        put(d.d_A_tilde[k]);
        put(d.d_Gamma_tilde[k]);
      }
    } else if (list == Quantity::harmonic) {
      const auto v = ttwave::harmonic_variables(jet);
      put_harmonic(v.Pi, v.Phi, v.H);
    } else if (list == Quantity::d_harmonic) {
      const auto d = ttwave::harmonic_derivatives(jet);
      for (int k = 0; k < 3; ++k) put_harmonic(d.d_Pi[k], d.d_Phi[k], d.d_H[k]);
    }
  }
  return numbers;
}

}  // namespace cli
