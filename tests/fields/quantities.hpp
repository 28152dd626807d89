// Every pointwise quantity as one list of numbers, so that a test can cover them all.
#pragma once

#include <algorithm>
#include <cfenv>
#include <cmath>
#include <cstddef>
#include <limits>
#include <string>
#include <vector>

#include <ttwave/ttwave.hpp>

#include "support/catch.hpp"

namespace test {

using ttwave::Parity, ttwave::Propagation;
using Point = ttwave::Vector3<double>;

template <int L, Parity P>
auto gaussian_wave(int m, Propagation propagation, double amplitude, double center, double width) {
  return ttwave::make_wave<L, P>(m, propagation,
                                 ttwave::Gaussian<double>{amplitude, center, width});
}

enum class Kind {
  constant,   // the same for every wave
  nonlinear,  // NaN unless the metric is positive definite
  linear      // curvature
};

template <class T>
struct Quantity {
  std::string name;
  Kind kind;
  std::vector<T> values;
};

template <class T>
class Quantities : public std::vector<Quantity<T>> {
 public:
  /// From a jet<2> and its point.
  Quantities(const ttwave::Jet<T, 2>& jet, const ttwave::Vector3<T>& x) {
    add_all(jet);
    add_weyl(ttwave::weyl_scalars(jet, x));
  }

  /// Through the calls that take a wave.
  template <class W>
  Quantities(const W& wave, const T& t, const ttwave::Vector3<T>& x) {
    add_all(wave, t, x);
    add_weyl(ttwave::weyl_scalars(wave, t, x));
  }

 private:
  using Values = std::vector<T>;
  static Values list(const T& v) { return Values(1, v); }
  static Values list(const ttwave::Vector3<T>& v) { return Values(&v[0], &v[0] + 3); }
  static Values list(const ttwave::SymmetricTensor<T>& v) { return Values(&v[0], &v[0] + 6); }

  template <class Value>
  void add(const std::string& name, const Value& value, Kind kind = Kind::nonlinear) {
    this->push_back({name, kind, list(value)});
  }

  void add_spacetime(const std::string& name, const ttwave::SpacetimeTensor<T>& g) {
    this->push_back({name + "_ta", Kind::constant, Values(&g[0], &g[0] + 4)});
    this->push_back({name + "_ij", Kind::nonlinear, Values(&g[4], &g[4] + 6)});
  }

  void add_conformal(const std::string& name, const ttwave::ConformalVariables<T>& v) {
    add(name + " lapse", v.lapse, Kind::constant);
    add(name + " shift", v.shift, Kind::constant);
    add(name + " Theta", v.Theta, Kind::constant);
    add(name + " factor", v.conformal_factor);
    add(name + " gamma_tilde", v.gamma_tilde);
    add(name + " K", v.K);
    add(name + " A_tilde", v.A_tilde);
    add(name + " Gamma_tilde", v.Gamma_tilde);
  }

  void add_weyl(const ttwave::WeylScalars<T>& psi) {
    Values values;
    for (int k = 0; k < 5; ++k) {
      values.push_back(psi[k].real());
      values.push_back(psi[k].imag());
    }
    this->push_back({"Psi", Kind::linear, values});
  }

  template <class... Source>
  void add_all(const Source&... source) {
    using ttwave::ConformalFactor;
    const auto adm = ttwave::adm_variables(source...);
    add("lapse", adm.lapse, Kind::constant);
    add("shift", adm.shift, Kind::constant);
    add("gamma", adm.gamma);
    add("inverse_gamma", adm.inverse_gamma);
    add("det_gamma", adm.det_gamma);
    add("K", adm.K);
    add("trace_K", adm.trace_K);

    add_conformal("chi:", ttwave::conformal_variables(source...));
    add_conformal("chi - 1:", ttwave::conformal_minus_flat(source...));
    add("W", ttwave::conformal_variables<ConformalFactor::W>(source...).conformal_factor);
    add("W - 1", ttwave::conformal_minus_flat<ConformalFactor::W>(source...).conformal_factor);
    add("phi", ttwave::conformal_variables<ConformalFactor::phi>(source...).conformal_factor);

    const auto derivatives = ttwave::adm_derivatives(source...);
    const auto free = ttwave::free_data(source...);
    const auto harmonic = ttwave::harmonic_variables(source...);
    add("dt_K", derivatives.dt_K);
    add("free gamma_tilde", free.gamma_tilde);
    add("inverse_gamma_tilde", free.inverse_gamma_tilde);
    add("free Gamma_tilde", free.Gamma_tilde);
    add("ricci_scalar", free.ricci_scalar);
    add("u_tilde", free.u_tilde);
    add_spacetime("g", harmonic.g);
    add_spacetime("Pi", harmonic.Pi);
    this->push_back({"H", Kind::nonlinear, Values(harmonic.H, harmonic.H + 4)});
    for (int k = 0; k < 3; ++k) {
      add("d_gamma", derivatives.d_gamma[k]);
      add("d_K", derivatives.d_K[k]);
      add("d_gamma_tilde", free.d_gamma_tilde[k]);
      add_spacetime("Phi", harmonic.Phi[k]);
    }
    const auto d_conformal = ttwave::conformal_derivatives<ConformalFactor::W>(source...);
    const auto d_harmonic = ttwave::harmonic_derivatives(source...);
    add("d_W", d_conformal.d_conformal_factor);
    add("d_y A_tilde", d_conformal.d_A_tilde[1]);
    add("d_trace_K", d_conformal.d_K);
    add("d_y Gamma_tilde", d_conformal.d_Gamma_tilde[1]);
    add_spacetime("d_y Pi", d_harmonic.d_Pi[1]);
    add_spacetime("d_y Phi", d_harmonic.d_Phi[1][2]);
    this->push_back({"d_y H", Kind::nonlinear, Values(d_harmonic.d_H[1], d_harmonic.d_H[1] + 4)});
    add("Hamiltonian", ttwave::hamiltonian_constraint(source...));
    add("momentum", ttwave::momentum_constraint(source...));

    add("E", ttwave::electric_weyl(source...), Kind::linear);
    add("B", ttwave::magnetic_weyl(source...), Kind::linear);
    const auto R = ttwave::riemann(source...);
    add("Riemann", ttwave::Vector3<T>{R(0, 1, 0, 2), R(0, 1, 2, 3), R(1, 2, 3, 1)}, Kind::linear);
  }
};

/// The largest error, which a NaN makes infinite.
class Worst {
 public:
  void add(double error) {
    value_ = std::isnan(error) ? std::numeric_limits<double>::infinity()
                               : std::max(value_, std::abs(error));
  }
  double operator()() const { return value_; }

 private:
  double value_ = 0;
};

/// Each quantity agrees to `tolerance` times its own largest component.
template <class T, class Exact>
void check_agreement(const std::vector<Quantity<T>>& found,
                     const std::vector<Quantity<Exact>>& exact, double tolerance) {
  REQUIRE(found.size() == exact.size());
  for (std::size_t q = 0; q < exact.size(); ++q) {
    Worst size, error;
    for (std::size_t c = 0; c < exact[q].values.size(); ++c) {
      size.add(static_cast<double>(exact[q].values[c]));
      error.add(static_cast<double>(Exact(Exact(found[q].values[c]) - exact[q].values[c])));
    }
    INFO(exact[q].name);
    CHECK(std::isfinite(size()));
    CHECK(error() <= tolerance * size());
  }
}

/// All is finite, but for the nonlinear quantities of an indefinite metric, which are NaN.
template <class T>
void check_defined(const std::vector<Quantity<T>>& found, bool positive_definite) {
  std::string wrong;
  for (const Quantity<T>& quantity : found) {
    const bool defined = positive_definite || quantity.kind != Kind::nonlinear;
    for (const T& value : quantity.values) {
      if (defined ? !std::isfinite(value) : !std::isnan(value)) wrong += quantity.name + ", ";
    }
  }
  CHECK(wrong == "");  // NOLINT(readability-container-size-empty): prints the names
}

/// Runs the action, and returns whether it raised a floating-point exception that a host may trap.
template <class Action>
bool would_trap(const Action& action) {
  std::feclearexcept(FE_ALL_EXCEPT);
  action();
  return std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) != 0;
}

}  // namespace test
