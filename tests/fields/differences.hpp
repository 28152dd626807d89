// Finite differences, with which the analytic derivatives of waves and solved data are compared.
#pragma once

#include <algorithm>
#include <cmath>

#include <ttwave/ttwave.hpp>

namespace test {

/// The derivative along x[k], to sixth order. f gives anything that can be added and scaled.
template <class F>
auto slope(const F& f, const ttwave::Vector3<double>& x, int k, double step = 0.02) {
  const auto across = [&](int n) {
    ttwave::Vector3<double> shift{0, 0, 0};
    shift[k] = n * step;
    return f(x + shift) - f(x - shift);
  };
  return 1 / (60 * step) * (45.0 * across(1) - 9.0 * across(2) + across(3));
}

/// The largest magnitude of a component, or NaN if there is one.
inline double largest(const ttwave::SymmetricTensor<double>& a) {
  double most = 0;
  for (const double c : a) most = std::isnan(c) ? c : std::max(most, std::abs(c));
  return most;
}

/// The largest error of `conformal_derivatives` and `harmonic_derivatives`. jet(x) gives a jet<2>.
template <ttwave::ConformalFactor factor, class JetAt>
double error_of_derivatives(const JetAt& jet, const ttwave::Vector3<double>& x) {
  const auto d_conformal = ttwave::conformal_derivatives<factor>(jet(x));
  const auto d_harmonic = ttwave::harmonic_derivatives(jet(x));
  double worst = 0;
  for (int k = 0; k < 3; ++k) {
    const auto compare = [&](double analytic, const auto& pick) {
      const auto value = [&](const ttwave::Vector3<double>& y) {
        const auto there = jet(y);
        return pick(ttwave::conformal_variables<factor>(there), ttwave::harmonic_variables(there));
      };
      const double error = std::abs(analytic - slope(value, x, k, 0.005));
      worst = std::isnan(error) ? error : std::max(worst, error);
    };
    compare(d_conformal.d_conformal_factor[k], [](auto v, auto) { return v.conformal_factor; });
    compare(d_conformal.d_K[k], [](auto v, auto) { return v.K; });
    for (int c = 0; c < 10; ++c) {
      const int i = c % 3, a = c % 4, s = c % 6;
      compare(d_conformal.d_gamma_tilde[k][s], [s](auto v, auto) { return v.gamma_tilde[s]; });
      compare(d_conformal.d_A_tilde[k][s], [s](auto v, auto) { return v.A_tilde[s]; });
      compare(d_conformal.d_Gamma_tilde[k][i], [i](auto v, auto) { return v.Gamma_tilde[i]; });
      compare(d_harmonic.d_Pi[k][c], [c](auto, auto v) { return v.Pi[c]; });
      compare(d_harmonic.d_Phi[k][i][c], [i, c](auto, auto v) { return v.Phi[i][c]; });
      compare(d_harmonic.d_H[k][a], [a](auto, auto v) { return v.H[a]; });
    }
  }
  return worst;
}

}  // namespace test
