// The Weyl scalars and the constraints against what theory says of them.
#include <cmath>
#include <complex>

#include <ttwave/ttwave.hpp>

#include "fields/differences.hpp"
#include "fields/quantities.hpp"
#include "support/catch.hpp"

namespace test::curvature_tests {

using Complex = std::complex<double>;

/// Both parities, so that no real or imaginary part vanishes.
inline auto two_waves(Propagation propagation, double amplitude) {
  return gaussian_wave<2, Parity::even>(2, propagation, amplitude, 0.25, 1) +
         gaussian_wave<3, Parity::odd>(-1, propagation, amplitude, -0.5, 1.25);
}

inline Point at_angles(double r, double theta, double phi) {
  return r *
         Point{std::sin(theta) * std::cos(phi), std::sin(theta) * std::sin(phi), std::cos(theta)};
}

TEST_CASE("the Weyl scalars are the Newman-Penrose contractions of the Riemann tensor") {
  const double theta = 1.1, phi = -2.3, s = std::sqrt(0.5), quarter_turn = std::acos(0.0);
  const Point x = at_angles(1.75, theta, phi), e_r = at_angles(s, theta, phi);
  const Point e_theta = at_angles(s, theta + quarter_turn, phi);
  const Point e_phi = at_angles(s, quarter_turn, phi + quarter_turn);
  Complex l[4] = {s}, n[4] = {s}, m[4], m_bar[4];
  for (int i = 0; i < 3; ++i) {
    l[i + 1] = e_r[i];
    n[i + 1] = -e_r[i];
    m[i + 1] = {e_theta[i], e_phi[i]};
    m_bar[i + 1] = std::conj(m[i + 1]);
  }
  const auto wave = two_waves(Propagation::regular, 1);
  const auto R = ttwave::riemann(wave, 0.5, x);
  const auto psi = ttwave::weyl_scalars(wave, 0.5, x);
  const auto opposite = ttwave::weyl_scalars(wave, 0.5, x, ttwave::Psi4Sign::plus_ddot_h);
  const Complex* legs[5][4] = {
      {l, m, l, m}, {l, n, l, m}, {l, m, m_bar, n}, {l, n, m_bar, n}, {n, m_bar, n, m_bar}};
  for (int k = 0; k < 5; ++k) {
    Complex sum = 0;
    for (int i = 0; i < 256; ++i) {
      const int a = i / 64, b = i / 16 % 4, c = i / 4 % 4, d = i % 4;
      sum += R(a, b, c, d) * legs[k][0][a] * legs[k][1][b] * legs[k][2][c] * legs[k][3][d];
    }
    INFO("Psi" << k);
    CHECK(abs(psi[k] - ttwave::Complex<double>(sum.real(), sum.imag())) < 1e-13 * std::abs(sum));
    CHECK(abs(psi[k] + opposite[k]) == 0);
  }
}

TEST_CASE("the Kretschmann scalar is the square of the Riemann tensor") {
  const auto wave = two_waves(Propagation::regular, 1);
  const Point x{0.3, -0.7, 0.5};
  const auto R = ttwave::riemann(wave, 0.5, x);
  double sum = 0;
  for (int i = 0; i < 256; ++i) {
    const int a = i / 64, b = i / 16 % 4, c = i / 4 % 4, d = i % 4;
    const int times = (a == 0) + (b == 0) + (c == 0) + (d == 0);
    sum += (times % 2 == 0 ? 1 : -1) * std::pow(R(a, b, c, d), 2);
  }
  CHECK(std::abs(ttwave::kretschmann(wave, 0.5, x) / sum - 1) < 1e-13);
}

TEST_CASE("a wave's conformal and harmonic derivatives are those of its variables") {
  const auto wave = two_waves(Propagation::regular, 0.004);
  const auto jet = [&](const Point& x) { return wave.jet<2>(0.4, x); };
  REQUIRE(std::abs(ttwave::adm_variables(jet({0.3, -0.7, 0.5})).trace_K) > 1e-3);
  CHECK(error_of_derivatives<ttwave::ConformalFactor::chi>(jet, {0.3, -0.7, 0.5}) < 1e-9);
}

TEST_CASE("all five Weyl scalars peel") {
  // Going out Psi_k falls as r^(k-5), and coming in as r^(-k-1).
  for (const bool out : {true, false}) {
    const auto wave = two_waves(out ? Propagation::outgoing : Propagation::ingoing, 1);
    const auto psi = [&](double r) {
      return ttwave::weyl_scalars(wave, out ? r - 0.75 : 0.75 - r, at_angles(r, 1.1, 0.4));
    };
    for (int k = 0; k < 5; ++k) {
      INFO("Psi" << k << (out ? " going out" : " coming in"));
      const double power = std::log2(abs(psi(256)[k]) / abs(psi(512)[k]));
      CHECK(std::abs(power - (out ? 5 - k : k + 1)) < 0.05);
    }
  }
}

TEST_CASE("in the wave zone Psi4 is minus the second time derivative of h+ - i hx") {
  const auto wave = two_waves(Propagation::outgoing, 1);
  const double r = 1e5, t = r - 0.75, theta = 0.7, phi = 2.1, dt = 1.0 / 1024;
  const auto strain = [&](double time) {
    const auto h = wave.spherical(time, r, theta, phi);
    return Complex((h(1, 1) - h(2, 2)) / 2, -h(1, 2));
  };
  const Complex ddot_h = (strain(t + dt) - 2.0 * strain(t) + strain(t - dt)) / (dt * dt);
  const auto psi4 = ttwave::weyl_scalars(wave, t, at_angles(r, theta, phi))[4];
  CHECK(std::abs(psi4.real() / ddot_h.real() + 1) < 1e-3);
  CHECK(std::abs(psi4.imag() / ddot_h.imag() + 1) < 1e-3);
}

TEST_CASE("the constraint residuals fall as the square of the amplitude") {
  const Point x{0.3, -0.7, 0.5};
  const auto scaled = [&](double a) {
    const auto wave = two_waves(Propagation::regular, a);
    const Point M = ttwave::momentum_constraint(wave, 0.4, x);
    return Complex(ttwave::hamiltonian_constraint(wave, 0.4, x) / (a * a),
                   (M[0] + M[1] + M[2]) / (a * a));
  };
  const Complex limit = scaled(1e-100);
  for (const double a : {1e-4, 1e-6, 1e-9, 1e-12, 1e-20}) {
    INFO("amplitude " << a);
    // h is up to 100 times the amplitude here, and the next term is smaller by a factor h.
    CHECK(std::abs(scaled(a).real() / limit.real() - 1) < 100 * a + 1e-13);
    CHECK(std::abs(scaled(a).imag() / limit.imag() - 1) < 100 * a + 1e-13);
  }
}

TEST_CASE("the quantities of a placed wave move and turn with it") {
  const auto wave = gaussian_wave<2, Parity::even>(1, Propagation::regular, 0.01, 0.25, 1);
  const auto turn = ttwave::Rotation<double>::euler(0.4, 1.2, -2);
  const Point center{1, -2, 0.5}, x{0.3, -0.7, 0.5};
  const auto here = wave.jet<2>(0.5, x);
  const auto there = ttwave::Placed(wave, center, 2, turn).jet<2>(2.5, center + turn * x);
  const auto agree = [](const Point& a, const Point& b) {
    return dot(a - b, a - b) < 1e-26 * dot(a, a);
  };
  const auto scalars = [](const ttwave::Jet<double, 2>& jet) {
    return Point{ttwave::hamiltonian_constraint(jet), ttwave::free_data(jet).ricci_scalar,
                 ttwave::conformal_minus_flat(jet).conformal_factor};
  };
  CHECK(agree(scalars(here), scalars(there)));
  CHECK(agree(turn * ttwave::momentum_constraint(here), ttwave::momentum_constraint(there)));
  CHECK(agree(turn * ttwave::conformal_variables(here).Gamma_tilde,
              ttwave::conformal_variables(there).Gamma_tilde));
}

}  // namespace test::curvature_tests
