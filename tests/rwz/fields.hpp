// Perturbations that are not waves in TT gauge, built without the library's harmonics.
#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstddef>
#include <random>
#include <vector>

#include <ttwave/rwz.hpp>

#include "support/paper.hpp"

namespace test {

using Samples = std::vector<ttwave::rwz::Sample<double>>;

/// Uniform in (-1, 1), and the same with every standard library.
struct Random {
  std::mt19937 engine{2009};
  double operator()() { return static_cast<double>(engine()) / 0x1p31 - 1; }
};

/// Adds factor * (u_a v_b + v_a u_b).
inline void add_product(ttwave::rwz::Perturbation<double>& h, double factor, const double* u,
                        const double* v) {
  h.tt += 2 * factor * u[0] * v[0];
  for (int i = 0; i < 3; ++i) {
    h.ti[i] += factor * (u[0] * v[i + 1] + v[0] * u[i + 1]);
    for (int j = i; j < 3; ++j) h.ij(i, j) += factor * (u[i + 1] * v[j + 1] + v[i + 1] * u[j + 1]);
  }
}

/// Adds d_a xi_b + d_b xi_a, as large as the samples, with multipoles to l_max. xi_b is a sum of
/// terms c_b (a . n)^d cos(kappa r - omega t + phase), with constant c and a, taken at t = 0.
inline void add_pure_gauge(Samples& samples, const ttwave::rwz::Sphere<double>& sphere, int l_max,
                           Random& random) {
  Samples gauge(samples.size());
  const double r = sphere.radius();
  for (int term = 0; term < 4 * l_max; ++term) {
    const int d = term % (l_max + 1);
    const double spatial = d < l_max ? 1 : 0;  // A constant vector raises l by one.
    const double c[4] = {random(), spatial * random(), spatial * random(), spatial * random()};
    const ttwave::Vector3<double> skew{random(), random(), random()};
    const ttwave::Vector3<double> a = 1 / std::sqrt(dot(skew, skew)) * skew;
    const std::complex<double> i_kappa{0, 3 * random()}, i_omega{0, 3 * random()};
    const std::complex<double> wave = std::polar(1.0, 3 * random());
    for (std::size_t i = 0; i < gauge.size(); ++i) {
      const ttwave::Vector3<double> n = sphere.direction(i);
      const double u = dot(a, n), power = std::pow(u, d);
      const double slope = d == 0 ? 0 : d * std::pow(u, d - 1) / r;
      const auto add = [&](ttwave::rwz::Perturbation<double>& h, std::complex<double> z,
                           std::complex<double> z_across) {
        double gradient[4] = {(-i_omega * z).real() * power};
        for (int j = 0; j < 3; ++j) {
          gradient[j + 1] =
              (i_kappa * z).real() * power * n[j] + z_across.real() * slope * (a[j] - u * n[j]);
        }
        add_product(h, 1, gradient, c);
      };
      add(gauge[i].value, wave, wave);
      add(gauge[i].dt, -i_omega * wave, -i_omega * wave);
      add(gauge[i].dr, i_kappa * wave, (i_kappa - 1 / r) * wave);
    }
  }

  const auto largest = [](const Samples& all) {
    double size = 0;
    for (const auto& s : all) {
      for (const double h : s.value.ij.component) size = std::max(size, std::abs(h));
    }
    return size;
  };
  const double scale = largest(samples) / largest(gauge);
  for (std::size_t i = 0; i < gauge.size(); ++i) {
    using Sample = ttwave::rwz::Sample<double>;
    for (const auto part : {&Sample::value, &Sample::dt, &Sample::dr}) {
      auto& h = samples[i].*part;
      const auto& g = gauge[i].*part;
      h = {h.tt + scale * g.tt, h.ti + scale * g.ti, h.ij + scale * g.ij};
    }
  }
}

/// Adds one term of (13), with the appendix's harmonics. `amplitudes` holds H_tt, H_tr, H_rr, Q_t,
/// Q_r, h_t, h_r, K, G, k, then their t derivatives, then their r derivatives.
inline void add_mode(Samples& samples, const ttwave::rwz::Sphere<double>& sphere, int l, int m,
                     const double* amplitudes) {
  const double r = sphere.radius(), N = paper::appendix_norm<double>(l, m);
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const double theta = sphere.theta(i), phi = sphere.phi(i);
    const auto Y = paper::appendix_angular(l, m, theta, phi);
    const double s = std::sin(theta), c = std::cos(theta);
    const double e[4][4] = {{1, 0, 0, 0},
                            {0, s * std::cos(phi), s * std::sin(phi), c},
                            {0, c * std::cos(phi), c * std::sin(phi), -s},
                            {0, -std::sin(phi), std::cos(phi), 0}};
    // The three factors go with the terms in r^0, 1/r and 1/r^2.
    const auto add = [&](ttwave::rwz::Perturbation<double>& h, const double* a, double r0,
                         double r1, double r2) {
      const auto component = [&](int p, int q, double value) {
        add_product(h, N * value / (p == q ? 2 : 1), e[p], e[q]);
      };
      component(0, 0, r0 * a[0] * Y.Y);
      component(0, 1, r0 * a[1] * Y.Y);
      component(1, 1, r0 * a[2] * Y.Y);
      for (int b = 0; b < 2; ++b) {
        component(b, 2, r1 * (a[3 + b] * Y.Y_theta - a[5 + b] * Y.Y_phi));
        component(b, 3, r1 * (a[3 + b] * Y.Y_phi + a[5 + b] * Y.Y_theta));
      }
      const double plus = r0 * a[8] * Y.Y_thetatheta - 2 * r2 * a[9] * Y.Y_thetaphi;
      component(2, 2, r0 * a[7] * Y.Y + plus);
      component(3, 3, r0 * a[7] * Y.Y - plus);
      component(2, 3, r0 * a[8] * Y.Y_thetaphi + 2 * r2 * a[9] * Y.Y_thetatheta);
    };
    add(samples[i].value, amplitudes, 1, 1 / r, 1 / (r * r));
    add(samples[i].dt, amplitudes + 10, 1, 1 / r, 1 / (r * r));
    add(samples[i].dr, amplitudes + 20, 1, 1 / r, 1 / (r * r));
    add(samples[i].dr, amplitudes, 0, -1 / (r * r), -2 / (r * r * r));
  }
}

}  // namespace test
