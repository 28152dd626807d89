// Callables as users write them, and a wave of one against the oracle.
#pragma once

#include <cmath>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

#include <ttwave/ttwave.hpp>

#include "support/measure.hpp"
#include "support/oracle.hpp"

namespace test {

/// All callables share one type, so that each wave is compiled once.
using AllOrders = std::function<void(int, double, double*)>;

/// Hermite's recurrence in double.
inline AllOrders hermite(const oracle::Pulse& p) {
  return [p](int n, double x, double* f) {
    const double u = (x - p.center) / p.width;
    f[0] = p.amplitude * std::exp(-u * u);
    for (int k = 0; k < n; ++k)
      f[k + 1] = -2 * (u * f[k] + (k > 0 ? k * f[k - 1] / p.width : 0)) / p.width;
  };
}

/// The oracle's spline by de Boor's algorithm, with values good to a rounding. Its width is 1.
inline AllOrders de_boor(const oracle::Pulse& pulse) {
  return [pulse](int n, double x, double* f) {
    const int p = pulse.exponent, middle = (p + 1) / 2;
    const long double s = (static_cast<long double>(x) - pulse.center) * pulse.wavenumber;
    const long double whole = std::floor(s);
    long double c[16], d[16], factor = pulse.amplitude;
    for (int j = 0; j <= p; ++j) {
      c[j] =
          std::exp(-std::pow((static_cast<double>(whole) + middle - p + j) / pulse.wavenumber, 2));
    }
    for (int k = 0; k <= n; ++k, factor *= pulse.wavenumber) {
      for (int j = 0; j <= p - k; ++j) d[j] = c[j];
      for (int q = p - k; q > 0; --q) {
        for (int j = 0; j < q; ++j) d[j] += (d[j + 1] - d[j]) * (s - whole + (q - 1 - j)) / q;
      }
      f[k] = k <= p ? static_cast<double>(factor * d[0]) : 0;
      for (int j = 0; j < p - k; ++j) c[j] = c[j + 1] - c[j];
    }
  };
}

/// The oracle's flat top. Each derivative is a polynomial times the exponential.
inline AllOrders flat_top(const oracle::Pulse& p) {
  const auto degree = static_cast<std::size_t>(p.exponent);
  std::vector<std::vector<long double>> polynomials(16);
  polynomials[0].resize(static_cast<std::size_t>(p.wavenumber) + 1);
  polynomials[0].back() = p.amplitude;
  for (std::size_t k = 1; k < polynomials.size(); ++k) {
    const std::vector<long double>& before = polynomials[k - 1];
    polynomials[k].resize(before.size() + degree - 1);
    for (std::size_t j = 0; j < before.size(); ++j) {
      if (j > 0) polynomials[k][j - 1] += j * before[j] / p.width;
      polynomials[k][j + degree - 1] -= degree * before[j] / p.width;
    }
  }
  return [p, polynomials](int n, double x, double* f) {
    const long double u = (static_cast<long double>(x) - p.center) / p.width;
    const long double factor = std::exp(-std::pow(u, p.exponent));
    for (int k = 0; k <= n; ++k) {
      const std::vector<long double>& c = polynomials.at(static_cast<std::size_t>(k));
      long double sum = 0;
      for (auto j = c.rbegin(); j != c.rend() && factor > 0; ++j) sum = sum * u + *j;
      f[k] = static_cast<double>(sum * factor);
    }
  };
}

/// The worst of some seeded events.
struct Record {
  int events = 0, refused = 0;
  double error = 0;          ///< over the local scale and over 1 + r
  double over_estimate = 0;  ///< the error over its estimate
  double estimate = 0;       ///< over the local scale and over 1 + r
  double r = 0, t = 0;       ///< of the worst error
};

struct Events {
  int count;
  double nearest = 1e-5, farthest = 4;  ///< radii, in lengths
  double lag = 2;                       ///< the pulse is within so many lengths of the light cone
  ttwave::Propagation propagation = ttwave::Propagation::regular;
};

/// h and dt h at seeded events. Every other one is at a radius where the sums begin to cancel.
template <int l, ttwave::Parity parity, class Profile>
Record record(const oracle::Pulse& pulse, const Profile& profile, const Events& events) {
  using Real = typename Profile::value_type;
  Random random(static_cast<unsigned>(100 * l + pulse.exponent + events.count));
  const auto exact_input = [](double x) { return static_cast<double>(static_cast<Real>(x)); };
  const double length = pulse.length();
  Record result;
  for (; result.events < events.count; ++result.events) {
    const double nearest =
        result.events % 2 == 0 ? events.nearest : std::fmax(events.nearest, events.farthest / 100);
    const double r = random.logarithmic(std::fmax(nearest, oracle::nearest(l)), events.farthest);
    const double t = exact_input(random.uniform(-1, 1) * (r + events.lag) * length - pulse.center);
    ttwave::Vector3<double> x = random.on_sphere(r * length);
    for (int i = 0; i < 3; ++i) x[i] = exact_input(x[i]);
    const ttwave::Vector3<Real> point{Real(x[0]), Real(x[1]), Real(x[2])};
    const oracle::Mode mode{l, random.integer(-l, l), parity, events.propagation};
    const auto wave = ttwave::make_wave<l, parity>(mode.m, mode.propagation, profile);

    const int order = result.events / 2 % 2;
    const auto jet = wave.template jet<1, 0>(Real(t), point);
    const auto bound = ttwave::error_estimate<1, 0>(wave, Real(t), point);
    oracle::Exact exact = oracle::exact(pulse, mode, t, x, order);
    // The wave of a polynomial can vanish, and the oracle then has its own rounding.
    const double floor = pulse.exponent > 0 ? 1e-100 : 0;
    exact.scale += floor;
    const double error = exact.error(order == 0 ? jet.h() : jet.dt());
    const auto estimate =
        static_cast<double>((order == 0 ? bound.h() : bound.dt())[0] / exact.scale);
    if (std::isnan(error) || std::isnan(estimate)) {
      ++result.refused;
      continue;
    }
    if (error / (1 + r) > result.error) result.error = error / (1 + r), result.r = r, result.t = t;
    result.over_estimate = std::fmax(result.over_estimate, error / (estimate + floor));
    result.estimate = std::fmax(result.estimate, estimate / (1 + r));
  }
  return result;
}

}  // namespace test
