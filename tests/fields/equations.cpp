// Each quantity against its definition and the field equations, evaluated in multiprecision from
// nothing but the values of h; and double against multiprecision.
#include <cmath>
#include <cstddef>
#include <limits>

#include <ttwave/ttwave.hpp>

#include "fields/quantities.hpp"
#include "fields/textbook.hpp"
#include "support/catch.hpp"

namespace equations_tests {
namespace {

using textbook::Big, textbook::d, textbook::Geometry, textbook::Matrix, textbook::Node;
using ttwave::ConformalFactor, ttwave::Parity, ttwave::Propagation;

/// A sum with no symmetry. At the event below, its largest |h_ij| is near the amplitude.
template <class Real>
auto mixed_wave(Propagation propagation, double amplitude) {
  const ttwave::Gaussian<Real> even{Real(amplitude / 2), Real(0.25), Real(1.5)};
  const ttwave::Gaussian<Real> odd{Real(amplitude / 4), Real(0.5), Real(1.25)};
  return ttwave::Placed(ttwave::make_wave<2, Parity::even>(1, propagation, even),
                        {Real(0.25), Real(-0.5), Real(0.125)}, Real(0.25),
                        ttwave::Rotation<Real>::about({1, 2, -1}, Real(0.75))) +
         ttwave::make_wave<3, Parity::odd>(-2, propagation, odd);
}

constexpr double event[4] = {0.625, 1.125, -1.5, 0.875};

Big coordinate(int a, const Node& at) {
  return event[a] + at.steps.at(static_cast<std::size_t>(a)) * textbook::step();
}

ttwave::Vector3<Big> position(const Node& at = {}) {
  return {coordinate(1, at), coordinate(2, at), coordinate(3, at)};
}

/// A wave, and the geometry of its metric as textbook.hpp computes it.
struct Subject {
  decltype(mixed_wave<Big>({}, 0)) wave;
  Geometry spacetime{0, [this](const Node& at) { return metric(at); }};
  Geometry slice{1, [this](const Node& at) { return of_slice(at, 1); }};
  Geometry conformal{1, [this](const Node& at) { return of_slice(at, chi(at)); }};

  ttwave::Jet<Big, 2> jet(const Node& at = {}) const {
    return wave.jet<2>(coordinate(0, at), position(at));
  }

  Matrix metric(const Node& at) const {
    const auto h = jet(at).h();
    Matrix g;
    for (int a = 0; a < 4; ++a) g.m[a][a] = a == 0 ? -1 : 1;
    for (int i = 0; i < 9; ++i) g.m[1 + i / 3][1 + i % 3] += h(i / 3, i % 3);
    return g;
  }

  Matrix of_slice(const Node& at, const Big& factor) {
    Matrix g;
    for (int i = 0; i < 16; ++i) g.m[i / 4][i % 4] = factor * spacetime.g(i / 4, i % 4, at);
    return g;
  }

  Big chi(const Node& at = {}) { return 1 / cbrt(slice.det(at)); }

  /// K_ab = -Gamma^t_ab where the lapse is 1 and the shift 0.
  Big K(int a, int b, const Node& at = {}) { return -spacetime.christoffel(0, a, b, at); }
};

void check(const char* name, const Big& found, const Big& exact, double tolerance = 1e-20) {
  INFO(name << ": " << static_cast<double>(found) << " against " << static_cast<double>(exact));
  CHECK(std::abs(static_cast<double>(Big(found - exact))) <= tolerance);
}

void check_adm(Subject& s, const ttwave::Jet<Big, 2>& jet) {
  const auto adm = ttwave::adm_variables(jet);
  const auto derivatives = ttwave::adm_derivatives(jet);
  check("lapse", adm.lapse, 1);
  check("det", adm.det_gamma, s.slice.det());
  check("trace K", adm.trace_K, s.slice.trace([&](int a, int b) { return s.K(a, b); }));
  for (int n = 0; n < 9; ++n) {
    const int i = n / 3, j = n % 3, a = i + 1, b = j + 1;
    const auto gamma = [&](const Node& at) { return s.slice.g(a, b, at); };
    const auto K = [&](const Node& at) { return s.K(a, b, at); };
    check("shift", adm.shift[i], 0);
    check("gamma", adm.gamma(i, j), gamma({}));
    check("inverse", adm.inverse_gamma(i, j), s.slice.inverse(a, b));
    check("dt gamma = -2 K", -2 * adm.K(i, j), d(0, {}, gamma));
    check("dt K", derivatives.dt_K(i, j), d(0, {}, K));
    for (int k = 0; k < 3; ++k) {
      check("d gamma", derivatives.d_gamma[k](i, j), d(k + 1, {}, gamma));
      check("d K", derivatives.d_K[k](i, j), d(k + 1, {}, K));
    }
  }
}

void check_conformal(Subject& s, const ttwave::Jet<Big, 2>& jet) {
  const auto v = ttwave::conformal_variables(jet), less = ttwave::conformal_minus_flat(jet);
  const auto free = ttwave::free_data(jet);
  const Big chi = s.chi(), W = sqrt(chi), phi = log(chi) / -4;
  check("lapse", v.lapse, 1);
  check("lapse - 1", less.lapse, 0);
  check("Theta", v.Theta, 0);
  check("chi", v.conformal_factor, chi);
  check("chi - 1", less.conformal_factor, chi - 1);
  check("W", ttwave::conformal_variables<ConformalFactor::W>(jet).conformal_factor, W);
  check("W - 1", ttwave::conformal_minus_flat<ConformalFactor::W>(jet).conformal_factor, W - 1);
  check("phi", ttwave::conformal_variables<ConformalFactor::phi>(jet).conformal_factor, phi);
  check("phi - 0", ttwave::conformal_minus_flat<ConformalFactor::phi>(jet).conformal_factor, phi);
  check("Ricci scalar", free.ricci_scalar, s.conformal.ricci_scalar());

  // The BSSN equations. The equation for K keeps R_tt, which vanishes only to first order.
  check("dt chi = (2/3) chi K", 2 * chi * v.K / 3,
        d(0, {}, [&](const Node& at) { return s.chi(at); }));
  const Big A_squared = s.conformal.trace([&](int a, int b) {
    return s.conformal.trace(
        [&](int c, int e) -> Big { return v.A_tilde(a - 1, c - 1) * v.A_tilde(b - 1, e - 1); });
  });
  check("dt K = A^2 + K^2 / 3 + R_tt", A_squared + v.K * v.K / 3 + s.spacetime.ricci(0, 0),
        d(0, {}, [&](const Node& at) { return ttwave::conformal_variables(s.jet(at)).K; }));

  for (int i = 0; i < 3; ++i) {
    const Big Gamma =
        s.conformal.trace([&](int a, int b) { return s.conformal.christoffel(i + 1, a, b); });
    check("shift", v.shift[i], 0);
    check("Gamma", v.Gamma_tilde[i], Gamma);
    check("Gamma of free data", free.Gamma_tilde[i], Gamma);
    for (int j = 0; j < 3; ++j) {
      const auto gamma = [&](const Node& at) { return s.conformal.g(i + 1, j + 1, at); };
      check("gamma", v.gamma_tilde(i, j), gamma({}));
      check("gamma - delta", less.gamma_tilde(i, j), gamma({}) - (i == j ? 1 : 0));
      check("gamma of free data", free.gamma_tilde(i, j), gamma({}));
      check("inverse", free.inverse_gamma_tilde(i, j), s.conformal.inverse(i + 1, j + 1));
      check("dt gamma = -2 A", -2 * v.A_tilde(i, j), d(0, {}, gamma));
      check("u", free.u_tilde(i, j), d(0, {}, gamma));
      for (int k = 0; k < 3; ++k)
        check("d gamma", free.d_gamma_tilde[k](i, j), d(k + 1, {}, gamma));
    }
  }
}

void check_harmonic(Subject& s, const ttwave::Jet<Big, 2>& jet) {
  const auto v = ttwave::harmonic_variables(jet);
  for (int a = 0; a < 4; ++a) {
    Big H = 0;
    for (int b = 0; b < 4; ++b) {
      const auto g = [&](const Node& at) { return s.spacetime.g(a, b, at); };
      check("g", v.g(a, b), g({}));
      check("Pi", v.Pi(a, b), -d(0, {}, g));
      for (int k = 0; k < 3; ++k) check("Phi", v.Phi[k](a, b), d(k + 1, {}, g));
      H -=
          g({}) * s.spacetime.trace([&](int c, int e) { return s.spacetime.christoffel(b, c, e); });
    }
    check("H", v.H[a], H);
  }
}

void check_constraints(Subject& s, const ttwave::Jet<Big, 2>& jet) {
  const Big H = 2 * s.spacetime.ricci(0, 0) + s.spacetime.ricci_scalar();
  CHECK(std::abs(static_cast<double>(H)) > 1e-3);
  check("Hamiltonian = 2 G_tt", ttwave::hamiltonian_constraint(jet), H);
  const auto M = ttwave::momentum_constraint(jet);
  for (int i = 0; i < 3; ++i) check("momentum = -G_ti", M[i], -s.spacetime.ricci(0, i + 1));
}

}  // namespace

TEST_CASE("the nonlinear quantities of a strong wave meet their definitions") {
  const auto propagation =
      GENERATE(Propagation::outgoing, Propagation::ingoing, Propagation::regular);
  INFO("propagation " << static_cast<int>(propagation));
  Subject subject{mixed_wave<Big>(propagation, 0.25)};
  const auto jet = subject.jet();
  check_adm(subject, jet);
  check_conformal(subject, jet);
  check_harmonic(subject, jet);
  check_constraints(subject, jet);
}

TEST_CASE("a weak wave has the full Riemann tensor, and solves Einstein's equations") {
  // Terms of second order and the rounding of the differences are both near 1e-26.
  const double amplitude = 1e-13, tolerance = 1e-10 * amplitude;
  Subject subject{mixed_wave<Big>(Propagation::outgoing, amplitude)};
  const auto jet = subject.jet();
  const auto R = ttwave::riemann(jet);
  const auto dt_K = ttwave::adm_derivatives(jet).dt_K;
  CHECK(std::abs(static_cast<double>(R(0, 1, 2, 3))) > 0.01 * amplitude);
  for (int n = 0; n < 256; ++n) {
    const int a = n / 64, b = n / 16 % 4, c = n / 4 % 4, e = n % 4;
    INFO("indices " << a << b << c << e);
    check("Riemann", R(a, b, c, e), (a == 0 ? -1 : 1) * subject.spacetime.riemann(a, b, c, e),
          tolerance);
  }
  for (int n = 0; n < 9; ++n) {
    const int i = n / 3, j = n % 3, k = 1 + (i + 1) % 3, l = 1 + (i + 2) % 3;
    const Big ricci = subject.slice.ricci(i + 1, j + 1);
    check("dt K_ij = R_ij", dt_K(i, j), ricci, tolerance);
    check("E_ij = R_ij", ttwave::electric_weyl(jet)(i, j), ricci, tolerance);
    check("B is the curl of K", ttwave::magnetic_weyl(jet)(i, j),
          d(k, {}, [&](const Node& at) { return subject.K(l, j + 1, at); }) -
              d(l, {}, [&](const Node& at) { return subject.K(k, j + 1, at); }),
          tolerance);
  }
}

TEST_CASE("in double every quantity keeps its digits, at any amplitude") {
  const double amplitude = GENERATE(1e-20, 1e-8, 0.01, 0.25, 0.5);
  INFO("amplitude " << amplitude);
  const ttwave::Vector3<double> x{event[1], event[2], event[3]};
  const auto jet = mixed_wave<double>(Propagation::regular, amplitude).jet<2>(event[0], x);
  const Subject exact{mixed_wave<Big>(Propagation::regular, amplitude)};
  test::check_agreement(test::Quantities<double>(jet, x),
                        test::Quantities<Big>(exact.jet(), position()), 1e-13);
}

TEST_CASE("multiprecision gives NaN for an indefinite metric") {
  const auto jet = Subject{mixed_wave<Big>(Propagation::regular, 3)}.jet();
  CHECK(isnan(ttwave::conformal_variables<ConformalFactor::W>(jet).conformal_factor));
  CHECK(isnan(ttwave::conformal_variables<ConformalFactor::phi>(jet).conformal_factor));
  CHECK(isnan(ttwave::hamiltonian_constraint(jet)));
}

TEMPLATE_TEST_CASE("chi - 1 is good to rounding on both sides of the switch to the series", "",
                   float, double, long double) {
  test::Worst worst;
  for (int k = 0; k < 100; ++k) {
    const auto e = static_cast<TestType>(-0.0625 * std::pow(0.9, k - 26));
    const Big exact = 1 / cbrt(Big(1 + Big(e))) - 1;
    worst.add(static_cast<double>(Big(ttwave::detail::inverse_cbrt_excess(e) / exact - 1)));
  }
  CHECK(worst() <= 4 * static_cast<double>(std::numeric_limits<TestType>::epsilon()));
}

}  // namespace equations_tests
