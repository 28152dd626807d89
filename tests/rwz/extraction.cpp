// From samples on a sphere back to amplitudes, scalars and modes.
#include <algorithm>
#include <cmath>
#include <complex>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

#include <ttwave/rwz.hpp>
#include <ttwave/ttwave.hpp>

#include "fields.hpp"
#include "support/catch.hpp"

namespace extraction_tests {

using namespace ttwave::rwz;
using test::says, ttwave::Parity, ttwave::Propagation;

namespace {

using Pulse = ttwave::Gaussian<double>;
using AnyWave = ttwave::DynamicWave<8, Pulse>;

/// Every mode to l = 8, each going a random way, with a scalar of order 1 near the sphere at t.
ttwave::Superposition<AnyWave> random_waves(double t, double r, test::Random& random) {
  std::vector<AnyWave> waves;
  for (int l = 2; l <= 8; ++l) {
    for (const Parity parity : {Parity::even, Parity::odd}) {
      const int order = parity == Parity::even ? l + 2 : l + 1;
      const double growth = std::sqrt(std::tgamma(order + 0.5) * std::pow(2, order));
      for (int m = -l; m <= l; ++m) {
        const bool out = random() > 0;
        const double amplitude = (1.5 + random() / 2) / growth;
        waves.emplace_back(l, m, parity, out ? Propagation::outgoing : Propagation::ingoing,
                           Pulse{amplitude, (out ? r - t : r + t) + random(), 1});
      }
    }
  }
  return ttwave::Superposition<AnyWave>(waves);
}

/// The largest difference between two lists, over the largest entry of the second.
double distance(const std::vector<double>& a, const std::vector<double>& b) {
  REQUIRE(a.size() == b.size());
  double error = 0, size = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (std::isnan(a[i] - b[i])) return a[i] - b[i];
    error = std::max(error, std::abs(a[i] - b[i]));
    size = std::max(size, std::abs(b[i]));
  }
  return error / size;
}

/// What entries(l, m) lists, for every mode.
template <class Entries>
std::vector<double> listed(int l_max, const Entries& entries) {
  std::vector<double> all;
  for (int l = 2; l <= l_max; ++l) {
    for (int m = -l; m <= l; ++m) {
      for (const double entry : entries(l, m)) all.push_back(entry);
    }
  }
  return all;
}

using Member = Modes<double> WithDerivatives<Modes<double>>::*;
constexpr Member value = &WithDerivatives<Modes<double>>::value;
constexpr Member dt = &WithDerivatives<Modes<double>>::dt;
constexpr Member dr = &WithDerivatives<Modes<double>>::dr;

std::vector<double> scalars(const Extraction<double>& e, Member part) {
  return listed(e.strain.l_max(), [&](int l, int m) {
    return std::vector{(e.Phi_even.*part)(l, m), (e.Phi_odd.*part)(l, m)};
  });
}

/// h_inv divided by r, which makes it as large as the other invariants.
std::vector<double> invariants(const Extraction<double>& e, double r) {
  return listed(e.strain.l_max(), [&](int l, int m) {
    const Invariants<double>& i = e.invariants(l, m);
    const int lambda = (l - 1) * (l + 2);
    return std::vector{i.h_inv.t / r, i.h_inv.r / r, i.K_inv, i.Z.t / lambda, i.Z.r / lambda};
  });
}

/// What a perfect extraction gives, by the first steps of sections 3.2 and 3.3.
template <class W>
Extraction<double> expected(const W& wave, int l_max, double t, double r) {
  const Modes<double> zero(l_max);
  Extraction<double> e;
  e.Phi_even = e.Phi_odd = {zero, zero, zero};
  e.invariants = Modes<Invariants<double>>(l_max);
  e.strain = complex_modes(zero);
  for (int l = 2; l <= l_max; ++l) {
    for (int m = -l; m <= l; ++m) {
      const auto even = ttwave::rwz_scalar_jet(wave, l, m, Parity::even, t, r);
      const auto odd = ttwave::rwz_scalar_jet(wave, l, m, Parity::odd, t, r);
      for (auto [modes, Phi] : {std::pair(&e.Phi_even, even), std::pair(&e.Phi_odd, odd)}) {
        modes->value(l, m) = Phi.value;
        modes->dt(l, m) = Phi.dt;
        modes->dr(l, m) = Phi.dr;
      }
      const int lambda = (l - 1) * (l + 2);
      e.invariants(l, m) = {{-odd.value - r * odd.dr, -r * odd.dt},
                            -l * (l + 1) * even.value / r - 2 * even.dr,
                            {lambda * even.dt, lambda * even.dr}};
    }
  }
  return e;
}

void check_close(const Extraction<double>& a, const Extraction<double>& b, double r, double bound) {
  for (const Member part : {value, dt, dr})
    CHECK(distance(scalars(a, part), scalars(b, part)) < bound);
  CHECK(distance(invariants(a, r), invariants(b, r)) < bound);
}

}  // namespace

TEST_CASE("extraction recovers random modes, in any gauge") {
  test::Random random;
  for (const double r : {5.0, 100.0}) {
    CAPTURE(r);
    const double t = 0.7;
    const auto waves = random_waves(t, r, random);
    const Sphere<double> sphere(r, 11, 21);  // l = 9 and 10 have to come out empty.
    const Extractor<double> extractor(sphere, 10);
    std::vector<Sample<double>> samples = sample(waves, t, sphere);
    const Extraction<double> found = extractor.extract(samples);
    check_close(found, expected(waves, 10, t, r), r, 1e-11);

    test::add_pure_gauge(samples, sphere, 8, random);
    const Extraction<double> gauged = extractor.extract(samples);
    check_close(gauged, found, r, 1e-10);
    CHECK(found.amplitudes(8, 3).value.H.tt == 0);
    CHECK(std::abs(gauged.amplitudes(8, 3).value.H.tt) > 1e-4 / r);
  }
}

TEST_CASE("the smallest sphere resolves its l, around any center") {
  const auto wave = ttwave::make_wave<8, Parity::odd>(-8, Propagation::regular, Pulse{1, 0.5, 1}) +
                    ttwave::make_wave<8, Parity::even>(0, Propagation::ingoing, Pulse{1, 4, 1});
  const Sphere<double> sphere(4, 9, 17, {1, -2, 0.5});
  REQUIRE(sphere.resolved_l() == 8);
  const auto samples = sample(ttwave::shifted(wave, sphere.center()), 3.25, sphere);
  check_close(Extractor<double>(sphere, 8).extract(samples), expected(wave, 8, 3.25, 4), 4, 1e-12);
}

TEST_CASE("higher multipoles leak only on a sphere with fewer points than documented") {
  const auto wave = ttwave::make_wave<8, Parity::odd>(-8, Propagation::regular, Pulse{1, 0.5, 1}) +
                    ttwave::make_wave<8, Parity::even>(0, Propagation::ingoing, Pulse{1, 4, 1});
  const auto leak = [&](int n_theta, int n_phi) {
    const Sphere<double> sphere(4, n_theta, n_phi);
    const auto found = Extractor<double>(sphere, 4).extract(sample(wave, 3.25, sphere));
    double sum = 0;
    for (const double Phi : scalars(found, value)) sum += std::abs(Phi);
    return sum / std::abs(ttwave::rwz_scalar(wave, 8, -8, Parity::odd, 3.25, 4));
  };
  CHECK(leak(7, 13) < 1e-11);
  CHECK(leak(6, 13) > 1e-4);
  CHECK(leak(7, 12) > 1e-4);
}

TEST_CASE("the extracted amplitudes are those of eq. (13)") {
  test::Random random;
  const double r = 2.5;
  const Sphere<double> sphere(r, 6, 10);
  std::vector<Sample<double>> samples(sphere.size());
  const std::vector<double> chosen = listed(4, [&](int l, int m) {
    std::vector<double> a(30);  // The values, then the t and the r derivatives
    std::generate(a.begin(), a.end(), [&] { return random(); });
    test::add_mode(samples, sphere, l, m, a.data());
    return a;
  });
  const auto found = Extractor<double>(sphere, 4).extract(samples).amplitudes;
  const std::vector<double> recovered = listed(4, [&](int l, int m) {
    std::vector<double> all;
    for (const auto& a : {found(l, m).value, found(l, m).dt, found(l, m).dr}) {
      all.insert(all.end(), {a.H.tt, a.H.tr, a.H.rr, a.Q.t, a.Q.r, a.h.t, a.h.r, a.K, a.G, a.k});
    }
    return all;
  });
  CHECK(distance(recovered, chosen) < 1e-13);
}

TEST_CASE("Psi4 is projected onto the spin -2 harmonics") {
  const Sphere<double> sphere(10, 7, 14);
  const std::complex<double> a{0.5, -2}, b{-1, 0.25}, c{3, 1};
  const ttwave::SpinWeightedHarmonic<-2, 5> Y_5m3(-3);
  const ttwave::SpinWeightedHarmonic<-2, 6> Y_60(0);
  std::vector<std::complex<double>> psi4(sphere.size());
  for (std::size_t i = 0; i < psi4.size(); ++i) {
    const double theta = sphere.theta(i), phi = sphere.phi(i);
    const auto Y_22 = std::polar(
        std::sqrt(5 / (64 * std::acos(-1.0))) * std::pow(1 + std::cos(theta), 2), 2 * phi);
    const std::complex<double> Y_5 = Y_5m3(theta, phi), Y_6 = Y_60(theta, phi);
    psi4[i] = a * Y_22 + b * Y_5 + c * Y_6;
  }
  const auto modes = Extractor<double>(sphere, 6).psi4_modes(psi4);
  for (int l = 2; l <= 6; ++l) {
    for (int m = -l; m <= l; ++m) {
      const auto wanted = l == 2 && m == 2 ? a : l == 5 && m == -3 ? b : l == 6 && m == 0 ? c : 0;
      const std::complex<double> mode = modes(l, m);
      CHECK(std::abs(mode - wanted) < 1e-14);
    }
  }
}

TEST_CASE("far out, the strain modes are those of h+ - i hx") {
  const double r = 1e6;
  const Pulse pulse{1, 0.25, 1};
  const ttwave::Superposition<AnyWave> waves({{2, 2, Parity::even, Propagation::outgoing, pulse},
                                              {3, -1, Parity::even, Propagation::outgoing, pulse},
                                              {3, 1, Parity::odd, Propagation::outgoing, pulse},
                                              {2, 0, Parity::odd, Propagation::outgoing, pulse}});
  const Extractor<double> extractor(Sphere<double>(r, 4, 8), 3);
  const Sphere<double>& sphere = extractor.sphere();
  std::vector<ttwave::Complex<double>> strain;
  for (std::size_t i = 0; i < sphere.size(); ++i) {
    const auto h = waves.spherical(r, r, sphere.theta(i), sphere.phi(i));
    strain.emplace_back((h(1, 1) - h(2, 2)) / 2, -h(1, 2));
  }
  const auto parts = [](const Modes<ttwave::Complex<double>>& modes) {
    return listed(3, [&](int l, int m) {
      return std::vector{modes(l, m).real(), modes(l, m).imag()};
    });
  };
  const auto found = extractor.extract(sample(waves, r, sphere)).strain;
  CHECK(distance(parts(found), parts(extractor.psi4_modes(strain))) < 10 / r);
}

TEST_CASE("samples without dr are refused, and true zeros are not") {
  for (const double r : {2.0, 1e4}) {
    const Sphere<double> sphere(r, 6, 11);
    const Extractor<double> extractor(sphere, 4);
    for (const Parity parity : {Parity::even, Parity::odd}) {
      const AnyWave wave(3, -1, parity, Propagation::outgoing, Pulse(1e-20, 0, 1));
      auto samples = sample(wave, r - 0.3, sphere);
      for (auto& s : samples) s.dr = {};
      CHECK_THROWS_WITH(extractor.extract(samples), says("dr is 0 in all samples"));
      for (auto& s : samples) s.dt = {};
      CHECK_THROWS_WITH(extractor.extract(samples), says("set dt and dr"));
    }
  }

  // At t = 0 the first wave has only dt, and the next has no dt. A constant h_ij is a change of
  // gauge.
  const Sphere<double> sphere(2, 6, 11);
  const Extractor<double> extractor(sphere, 4);
  const AnyWave even_pulse(2, 1, Parity::odd, Propagation::regular, Pulse(1, 0, 1));
  auto samples = sample(even_pulse, 0, sphere);
  for (auto& s : samples) s = {{0.1, {0.2, 0.3, -0.4}, {{1, 2, 3, -4, 5, 6}}}, s.dt, {}};
  CHECK(std::abs(extractor.extract(samples).Phi_odd.value(2, 1) -
                 ttwave::rwz_scalar(even_pulse, 0, 2)) < 1e-13);

  const auto symmetric = AnyWave(2, 1, Parity::even, Propagation::regular, Pulse(1, 1, 1)) +
                         AnyWave(2, 1, Parity::even, Propagation::regular, Pulse(-1, -1, 1));
  samples = sample(symmetric, 0, sphere);
  for (auto& s : samples) s.dt = {};
  CHECK(std::abs(extractor.extract(samples).Phi_even.value(2, 1) -
                 ttwave::rwz_scalar(symmetric, 0, 2)) < 1e-13);
}

TEST_CASE("bad spheres, samples and indices are refused") {
  const double nan = std::numeric_limits<double>::quiet_NaN();
  const double infinity = std::numeric_limits<double>::infinity();
  CHECK_THROWS_WITH(Sphere<double>(0, 5, 9), says("radius = 0, but it must be positive"));
  CHECK_THROWS_WITH(Sphere<double>(nan, 5, 9), says("radius = nan"));
  CHECK_THROWS_WITH(Sphere<double>(1, 2, 9), says("n_theta = 2, but it must be between 3"));
  CHECK_THROWS_WITH(Sphere<double>(1, 5, -9), says("n_phi = -9"));
  CHECK_THROWS_WITH(Sphere<double>(1, 5, 9, {0, infinity, 0}), says("center = inf"));

  const Sphere<double> sphere(1, 5, 9);
  CHECK_THROWS_WITH(sphere.point(45), says("= 45, but it must be below 45"));
  CHECK_THROWS_WITH(Extractor<double>(sphere, 1), says("l_max = 1"));
  CHECK_THROWS_WITH(Extractor<double>(Sphere<double>(1, 5, 20), 5), says("n_theta >= 6"));
  CHECK_THROWS_WITH(Extractor<double>(Sphere<double>(1, 20, 10), 5), says("n_phi >= 11"));

  const Extractor<double> extractor(sphere, 4);
  std::vector<Sample<double>> samples(44);
  CHECK_THROWS_WITH(extractor.extract(samples), says("samples = 44, but it must be 45"));
  samples.emplace_back();
  const auto strain = extractor.extract(samples).strain;
  CHECK(abs(strain(4, -4)) == 0);
  CHECK_THROWS_WITH(strain(5, 0), says("l = 5, but it must be between 2 and 4"));
  CHECK_THROWS_WITH(strain(3, -4), says("m = -4"));
  samples[44].dr.ij(2, 1) = nan;
  CHECK_THROWS_WITH(extractor.extract(samples), says("samples[44].dr.ij(1, 2) = nan"));
  samples[7].dt.ti[1] = -infinity;
  CHECK_THROWS_WITH(extractor.extract(samples), says("samples[7].dt.ti[1] = -inf"));
  samples[0].value.tt = nan;
  CHECK_THROWS_WITH(extractor.extract(samples), says("samples[0].value.tt = nan"));

  std::vector<std::complex<double>> psi4(46);
  CHECK_THROWS_WITH(extractor.psi4_modes(psi4), says("samples = 46"));
  psi4.pop_back();
  psi4[3] = {0, nan};
  CHECK_THROWS_WITH(extractor.psi4_modes(psi4), says("samples[3].imag() = nan"));
}

}  // namespace extraction_tests
