// Null infinity against the metric on large spheres, brute-force quadrature and closed forms.
#include <cfenv>
#include <cmath>
#include <vector>

#include <ttwave/ttwave.hpp>

#include "sphere.hpp"
#include "support/catch.hpp"

namespace radiation_tests {

using namespace ttwave;
using sphere::pi;
using test::says;

namespace {

using Z = Complex<double>;
using Pulse = AnyProfile<double>;
using Term = Placed<DynamicWave<4, Pulse>>;
using Terms = Superposition<Term>;
constexpr Parity even = Parity::even, odd = Parity::odd;

const Pulse gaussian = Gaussian<double>(0.7, 0.25, 1.25);
const Pulse packet = Sinusoid<double>(0.4, 1.5, 0.3, -0.5, 1.5);
const Rotation<double> tilt = Rotation<double>::euler(0.4, 1.1, -2.3);

DynamicWave<4, Pulse> multipole(int l, int m, Parity parity, const Pulse& pulse = gaussian,
                                Propagation propagation = Propagation::regular) {
  return {l, m, parity, propagation, pulse};
}

/// Terms that interfere, of both parities, about one center.
Terms concentric() {
  return Terms({delayed(multipole(2, 1, even), 0.5), rotated(multipole(2, -2, even, packet), tilt),
                delayed(multipole(2, -1, odd, packet), 0), rotated(multipole(3, 0, odd), tilt)});
}

/// Two terms whose centers are in line with the origin, and one whose center is not.
Terms scattered() {
  return Terms({Term(multipole(2, 1, even), {0.2, -0.4, 0.4}, 0.3, tilt),
                shifted(multipole(2, -2, odd, packet), {-0.1, 0.2, -0.2}),
                shifted(multipole(3, -1, odd), {0.5, 0.3, 0})});
}

struct Far {
  Z strain, news, psi4;
  double flux = 0;  // for each solid angle
};

/// From the metric at finite radii.
template <class W>
Far extrapolated(const W& wave, double u, double theta, double phi) {
  const double s = std::sin(theta), c = std::cos(theta), sp = std::sin(phi), cp = std::cos(phi);
  const Vector3<double> n{s * cp, s * sp, c}, e_theta{c * cp, c * sp, -s}, e_phi{-sp, cp, 0};
  Far far;
  sphere::for_each_radius([&](double r, double weight) {
    const auto jet = wave.template jet<2, 1>(u + r, r * n);
    for (int i = 0; i < 3; ++i) {
      for (int j = 0; j < 3; ++j) {
        const Z mbar_mbar = weight * r / 2 * Z(e_theta[i], -e_phi[i]) * Z(e_theta[j], -e_phi[j]);
        far.strain += jet.h()(i, j) * mbar_mbar;
        far.news += jet.dt()(i, j) * mbar_mbar;
        far.flux += weight * std::pow(r * jet.dt()(i, j), 2) / (32 * pi);
      }
    }
    far.psi4 += weight * r * weyl_scalars(jet, r * n)[4];
  });
  return far;
}

double error(const Z& ours, const Z& expected) {
  return abs(ours - expected) / abs(expected);
}

/// Rounding the position at r = 8192 widths limits the extrapolation to about 1e-11.
template <class W>
void check_wave_zone(const W& wave, double theta, double phi) {
  const double u = 0.375;
  const Far far = extrapolated(wave, u, theta, phi);
  CHECK(error(strain(wave, u, theta, phi), far.strain) < 1e-9);
  CHECK(error(news(wave, u, theta, phi), far.news) < 1e-9);
  CHECK(error(r_psi4(wave, u, theta, phi), far.psi4) < 1e-9);
}

double summed_flux(const Terms& wave, double u, int nodes) {
  double flux = 0;
  sphere::for_each_node(nodes, [&](double theta, double phi, double weight) {
    flux += weight * norm(news(wave, u, theta, phi)) / (16 * pi);
  });
  return flux;
}

}  // namespace

TEST_CASE("Strain, news and Psi4 are the signed limits of the metric and the curvature") {
  for (const Parity parity : {even, odd}) {
    for (int l = 2; l <= 4; ++l) {
      for (int m = -l; m <= l; ++m) {
        CAPTURE(parity, l, m);
        check_wave_zone(multipole(l, m, parity), 0.8, 2.1);
        check_wave_zone(multipole(l, m, parity, packet, Propagation::outgoing), 2.6, -0.4);
      }
    }
  }
  const auto inner = Placed(multipole(3, 2, even, Bump<double>(1, 0, 3, 12)), {1, 0, 2}, 1, tilt);
  const auto nested = Placed(inner + multipole(2, 2, odd), {0, -1, 0.5}, -0.25, tilt * tilt);
  for (const double theta : {0.0, 1e-10, 1.3, pi}) {
    CAPTURE(theta);
    check_wave_zone(nested, theta, 0);
    check_wave_zone(scattered(), theta, 0);
  }
}

TEST_CASE("The strain takes angles outside their usual range, and Psi4 has the chosen sign") {
  const auto wave = make_wave<2, even>(0, Propagation::outgoing, gaussian) + multipole(2, 2, odd);
  for (const double theta : {0.0, pi, -1.58, 4.0}) {
    const Far far = extrapolated(wave, 0.5, theta, 100);
    CHECK(error(strain(wave, 0.5, theta, 100), far.strain) < 1e-9);
  }
  const Z ddot_h = 5e4 * (news(wave, 1e-5, 1, 2) - news(wave, -1e-5, 1, 2));
  CHECK(error(r_psi4(wave, 0, 1, 2), -ddot_h) < 1e-8);
  CHECK(error(r_psi4(wave, 0, 1, 2, Psi4Sign::plus_ddot_h), ddot_h) < 1e-8);
  CHECK(error(r_psi4_mode(wave, 0, 2, 2, Psi4Sign::plus_ddot_h), -r_psi4_mode(wave, 0, 2, 2)) == 0);
}

TEST_CASE("Modes and flux are the projection and the integral on a large sphere") {
  const Terms wave = concentric();
  const double u = 0.375;
  std::vector<Far> modes(25);
  const auto mode = [&](int l, int m) -> Far& { return *(modes.begin() + (l * (l + 1) + m)); };
  double flux = 0;
  sphere::for_each_node(9, [&](double theta, double phi, double weight) {
    const Far far = extrapolated(wave, u, theta, phi);
    flux += weight * far.flux;
    for (int l = 2; l <= 4; ++l) {
      for (int m = -l; m <= l; ++m) {
        const Z dual = weight * conj(sphere::harmonic(l, m, theta, phi));
        mode(l, m).strain += far.strain * dual;
        mode(l, m).news += far.news * dual;
        mode(l, m).psi4 += far.psi4 * dual;
      }
    }
  });
  CHECK(std::abs(energy_flux(wave, u) / flux - 1) < 1e-9);
  for (int l = 2; l <= 4; ++l) {
    for (int m = -l; m <= l; ++m) {
      CAPTURE(l, m);
      CHECK(abs(strain_mode(wave, u, l, m) - mode(l, m).strain) < 1e-9 * abs(mode(2, 1).strain));
      CHECK(abs(news_mode(wave, u, l, m) - mode(l, m).news) < 1e-9 * abs(mode(2, 1).news));
      CHECK(abs(r_psi4_mode(wave, u, l, m) - mode(l, m).psi4) < 1e-9 * abs(mode(2, 1).psi4));
    }
  }
}

TEST_CASE("One multipole has the two modes of the manual, and a rotating wave turns") {
  for (const Parity parity : {even, odd}) {
    const Z a = -std::sqrt(120.0) * (parity == even ? Z(gaussian(5, -0.5), 0)  //
                                                    : Z(0, gaussian(4, -0.5)));
    for (int m = -3; m <= 3; ++m) {
      const double sign = m % 2 == 0 ? 1 : -1;
      for (int k = -3; k <= 3; ++k) {
        Z share;
        if (k == std::abs(m)) share += m < 0 ? Z(0, -0.5) : Z(0.5, 0);
        if (k == -std::abs(m)) share += sign * (m < 0 ? Z(0, 0.5) : Z(0.5, 0));
        CAPTURE(parity, m, k);
        CHECK(abs(strain_mode(multipole(3, m, parity), 0.5, 3, k) - share * a) <=
              1e-14 * abs(share * a));
      }
    }
  }
  const auto turning = make_rotating_wave<2, even>(2, Propagation::regular, Sinusoid<double>(1, 3));
  const Z expected = -81 * std::sqrt(6.0) * Z(std::cos(3 * 0.7), -std::sin(3 * 0.7));
  CHECK(error(strain_mode(turning, 0.7, 2, 2), expected) < 1e-14);
  CHECK(std::abs(energy_flux(turning, 0.7) / (24 * std::pow(3, 10) / (32 * pi)) - 1) < 1e-14);
}

TEST_CASE("The modes of a rotated wave add up to its strain at l = 32, and in float") {
  const auto wave = rotated(make_wave<32, odd>(-7, Propagation::regular, gaussian), tilt);
  Z sum;
  for (int m = -32; m <= 32; ++m) {
    sum += strain_mode(wave, 0.3, 32, m) * SpinWeightedHarmonic<-2, 32>(m)(0.9, 0.2);
  }
  CHECK(error(sum, strain(wave, 0.3, 0.9, 0.2)) < 1e-13);

  const auto single = make_wave<12, even>(5, Propagation::regular, Gaussian<float>(1e-9F, 0, 1));
  const auto exact = make_wave<12, even>(5, Propagation::regular, Gaussian<double>(1e-9, 0, 1));
  const Complex<float> h = strain(single, 0.5F, 1, 2);
  CHECK(error(Z(h.real(), h.imag()), strain(exact, 0.5, 1, 2)) < 1e-5);
  CHECK(std::abs(radiated_energy(single) / radiated_energy(exact) - 1) < 1e-5);
}

TEST_CASE("Shifted waves have the modes and the flux of their news") {
  const Terms wave = scattered();
  const int labels[4][2] = {{2, 1}, {2, -2}, {3, 0}, {6, -3}};
  Z modes[4];
  sphere::for_each_node(32, [&](double theta, double phi, double weight) {
    const Z here = weight * news(wave, 0.2, theta, phi);
    for (int i = 0; i < 4; ++i) {
      modes[i] += here * conj(sphere::harmonic(labels[i][0], labels[i][1], theta, phi));
    }
  });
  for (int i = 0; i < 4; ++i) {
    CHECK(abs(news_mode(wave, 0.2, labels[i][0], labels[i][1]) - modes[i]) < 1e-13 * abs(modes[0]));
  }
  CHECK(std::abs(energy_flux(wave, 0.2) / summed_flux(wave, 0.2, 48) - 1) < 1e-13);
  const Terms one_centered({delayed(multipole(3, 1, even), 0), wave.terms()[0]});
  CHECK(std::abs(energy_flux(one_centered, 0.2) / summed_flux(one_centered, 0.2, 48) - 1) < 1e-13);
}

TEST_CASE("The radiated energy has its closed form") {
  for (const double width : {1e-3, 1.0, 1e3}) {
    for (const int m : {0, -2}) {
      // The square of the k-th derivative of exp(-x^2) integrates to (2k - 1)!! sqrt(pi / 2).
      const Pulse pulse = Gaussian<double>(1e-20, 40 * width, width);
      const double unit = 1e-40 * std::sqrt(pi / 2) / (m == 0 ? 16 * pi : 32 * pi);
      const double energy = 24 * 945 * unit / std::pow(width, 9);
      const auto wave = multipole(2, m, even, pulse);
      CHECK(std::abs(radiated_energy(wave) / energy - 1) < 1e-14);
      CHECK(std::abs(radiated_energy(wave + wave) / energy - 4) < 4e-14);
      CHECK(std::abs(radiated_energy(Term(wave, {9, 0, 1}, 5, tilt)) / energy - 1) < 1e-14);
      CHECK(std::abs(radiated_energy(multipole(3, m, odd, pulse)) / energy - 5) < 5e-14);
      CHECK(radiated_energy(wave + multipole(2, m, even, -1 * pulse)) <= 1e-15 * energy);
    }
  }
  // By Rodrigues's formula this news is a Legendre polynomial, which jumps at both ends.
  const double energy = 24 * 3840.0 * 3840 * 2 / 11 / (16 * pi);
  const auto bump = multipole(2, 0, even, Bump<double>(1, 0.3, 1, 5));
  CHECK(std::abs(radiated_energy(bump) / energy - 1) < 1e-14);
}

TEST_CASE("Interfering terms radiate the energy that their field has at t = 0") {
  const Terms wave = concentric();
  double energy = 0;
  for (int i = 1; i <= 36; ++i) {  // an even, smooth function of r: the trapezoidal rule is enough
    const double r = 0.25 * i;
    sphere::for_each_node(7, [&](double theta, double phi, double weight) {
      const double s = r * std::sin(theta);
      const auto jet =
          wave.jet<2, 1>(0, {s * std::cos(phi), s * std::sin(phi), r * std::cos(theta)});
      for (int a = 0; a < 4; ++a) {
        for (int c = 0; c < 9; ++c) {
          energy += 0.25 * r * r * weight * std::pow(jet.d(a)(c / 3, c % 3), 2) / (64 * pi);
        }
      }
    });
  }
  CHECK(std::abs(radiated_energy(wave) / energy - 1) < 1e-12);
}

TEST_CASE("Waves from different centers radiate the integral of their flux") {
  const Terms wave({Term(multipole(2, 1, even), {0.1, 0, 0.2}, 0.3, tilt),
                    shifted(multipole(3, -1, odd), {0.2, 0.2, 0})});
  double energy = 0;
  for (int i = -25; i <= 25; ++i) energy += 0.28 * summed_flux(wave, 0.28 * i, 20);
  CHECK(std::abs(radiated_energy(wave) / energy - 1) < 1e-12);
}

TEST_CASE("The integrals at null infinity stop at the jumps of a rough profile") {
  // Exchanging the terms changes the polar axis and every limit of integration.
  const Term a = shifted(multipole(2, 1, even, Bump<double>(1, 0, 1, 5)), {0.3, 0.4, 1});
  const Term b = shifted(multipole(2, 2, odd, Bump<double>(3, 0.5, 0.75, 4)), {-0.9, 0.2, 0.3});
  CHECK(std::abs(energy_flux(a + b, 0.1) / energy_flux(b + a, 0.1) - 1) < 1e-12);
  CHECK(std::abs(radiated_energy(a + b) / radiated_energy(b + a) - 1) < 1e-13);
  // No wave has arrived yet; then the edge of one has.
  const double first = -1 - std::sqrt(1.25);
  CHECK(energy_flux(a, first - 1e-9) == 0);
  CHECK(std::abs(energy_flux(a, first + 2e-9) / energy_flux(a, first + 1e-9) - 2) < 1e-5);
}

TEST_CASE("An ingoing wave leaves nothing at future null infinity") {
  const auto wave = multipole(2, 1, even, gaussian, Propagation::ingoing);
  CHECK(abs(extrapolated(wave, 0, 1, 2).strain) == 0);
  CHECK(abs(strain(wave, 0, 1, 2)) == 0);
  CHECK(abs(r_psi4_mode(wave, 0, 2, 1)) == 0);
  CHECK(energy_flux(wave, 0) == 0);
  CHECK(radiated_energy(wave) == 0);
  CHECK(radiated_energy(wave + multipole(2, 1, even)) == radiated_energy(multipole(2, 1, even)));
}

TEST_CASE("Radiation asks a user's profile for no more derivatives than it has") {
  const auto own = make_profile([](int k, double x) { return gaussian(k, x); });
  const auto wave = [](const auto& profile) {
    return make_wave<2, even>(1, Propagation::outgoing, profile);
  };
  const auto built_in = multipole(2, 1, even);
  CHECK(error(strain(wave(own.with_highest_order(4)), 0, 1, 2), strain(built_in, 0, 1, 2)) < 1e-14);
  CHECK_THROWS_WITH(news(wave(own.with_highest_order(4)), 0, 1, 2),
                    says("highest order = 4, but it must be at least 5 for the news"));
  CHECK_THROWS_WITH(r_psi4_mode(wave(own.with_highest_order(5)), 0, 2, 1),
                    says("at least 6 for Psi4 of an even wave with l = 2"));
  CHECK_THROWS_WITH(radiated_energy(multipole(2, 0, odd, Bump<double>(1, 0, 1, 3))),
                    says("exponent = 3, but it must be at least 4 for the news and the energy"));
  CHECK(error(news_mode(shifted(wave(own), {1, 2, 0}), 0, 3, 2),
              news_mode(shifted(built_in, {1, 2, 0}), 0, 3, 2)) < 1e-13);
  CHECK(std::abs(radiated_energy(wave(own.with_support(-200, 90))) / radiated_energy(built_in) -
                 1) < 1e-13);
  CHECK_THROWS_WITH(radiated_energy(wave(own)), says("with_support"));
  CHECK_THROWS_WITH(radiated_energy(wave(own.with_support(-200, HUGE_VAL))), says("finite extent"));
}

TEST_CASE("Radiation refuses bad input, and raises no floating-point exception on extreme input") {
  const auto wave = multipole(2, 2, even);
  CHECK_THROWS_WITH(radiated_energy(wave + multipole(2, 0, odd, Sinusoid<double>(1, 2))),
                    says("infinite energy"));
  CHECK_THROWS_WITH(radiated_energy(multipole(2, 0, odd, Sinusoid<double>(1, 1e9, 0, 0, 1))),
                    says("too many wavelengths"));
  CHECK_THROWS_WITH(strain_mode(wave, 0, 1, 0), says("l = 1, but it must be between 2 and 64"));
  CHECK_THROWS_WITH(strain_mode(wave, 0, 3, -4), says("m = -4, but it must be between -3 and 3"));
  CHECK_THROWS_WITH(strain(wave, 0, std::nan(""), 0), says("theta = nan"));
  CHECK_THROWS_WITH(energy_flux(wave, HUGE_VAL), says("u = inf"));

  const auto pair = wave + shifted(wave, {0, 0, 1e-300});
  std::feclearexcept(FE_ALL_EXCEPT);
  const Z late = strain(pair, 1e100, 0, 0), mode = strain_mode(pair, 0.5, 2, 2);
  const double flux = energy_flux(pair, 0.5);
  CHECK(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
  CHECK(abs(late) == 0);
  CHECK(error(mode, 2 * strain_mode(wave, 0.5, 2, 2)) < 1e-14);
  CHECK(std::abs(flux / energy_flux(wave, 0.5) - 4) < 4e-14);
}

}  // namespace radiation_tests
