// The parts of the module ttwave._core. ttwave/_core.pyi has their signatures.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <string>
#include <type_traits>

#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>

#include "arrays.hpp"
#include "interpolation.hpp"
#include "wave.hpp"

namespace python {

using Text = const std::string&;
using Triple = std::array<double, 3>;

void bind_profiles(nb::module_& module);
void bind_waves(nb::module_& module);
void bind_events(nb::module_& module);
void bind_quantities(nb::module_& module);
void bind_radiation(nb::module_& module);
void bind_extraction(nb::module_& module);
void bind_initial_data(nb::module_& module);

inline ttwave::Parity parity_named(const std::string& name) {
  ttwave::Parameters<double> parameters;
  parameters.set("parity", name);
  return parameters.parity;
}

/// Calls action(factor) with a constant for "chi", "W" or "phi".
template <class Action>
void with_factor(const std::string& name, const Action& action) {
  using F = ttwave::ConformalFactor;
  if (name == "W") return action(std::integral_constant<F, F::W>{});
  if (name == "phi") return action(std::integral_constant<F, F::phi>{});
  action(std::integral_constant<F, F::chi>{});
}

inline ttwave::Psi4Sign sign_named(const std::string& name) {
  return name == "plus_ddot_h" ? ttwave::Psi4Sign::plus_ddot_h : ttwave::Psi4Sign::minus_ddot_h;
}

/// Converts a whole number that has come in an array of doubles. The package has checked its range.
inline int whole(double number) {
  return static_cast<int>(number);
}

/// Calls action(numbers, out) for each element of `count` broadcast inputs.
inline void for_each_element(const Inputs& inputs, std::size_t count, const Outputs& out,
                             bool calls_python,
                             const std::function<void(const double*, Writer&)>& action) {
  Arrays arrays(inputs, count, out);
  const Unlocked unlocked(calls_python);
  arrays.for_each_element(action);
}

/// The same for values of a wave, for which polynomials may stand in for a Python function.
inline void for_each_element(const Inputs& inputs, std::size_t count, const Outputs& out,
                             const Wave& wave,
                             const std::function<void(const double*, Writer&)>& action) {
  const Interpolation interpolation;
  for_each_element(inputs, count, out, wave.calls_python, action);
}

}  // namespace python
