// Snapshots of every kind of profile against the paper's sums in multiprecision.
#include <cmath>
#include <initializer_list>

#include <ttwave/ttwave.hpp>

#include "snapshot/waves.hpp"
#include "support/catch.hpp"
#include "support/trial.hpp"

namespace accuracy_tests {
namespace {

using oracle::Family, oracle::Pulse, ttwave::Parity, ttwave::Propagation;

Pulse pulse_of(Family family, int exponent = 0) {
  return {family, 0.75, 0.375, 1.25, 2.5, 0.25, exponent};
}

/// Checks h and dt h at radii between these two, spread evenly and in their logarithm. Returns the
/// snapshot's size.
template <int l, Parity parity, class Profile>
double check(const Pulse& pulse, const Profile& profile, Propagation propagation, double t,
             double nearest, double farthest, double allowance = 3, int events = 8) {
  using Real = typename Profile::value_type;
  test::Random random(100U * l + static_cast<unsigned>(pulse.family));
  const oracle::Mode mode{l, random.integer(-l, l), parity, propagation};
  const auto wave = ttwave::make_wave<l, parity>(mode.m, propagation, profile);
  const auto now = ttwave::snapshot<1, 0>(wave, Real(t), Real(1.001 * farthest));
  for (int event = 0; event < events; ++event) {
    const double r =
        event % 4 < 2 ? random.uniform(nearest, farthest) : random.logarithmic(nearest, farthest);
    const ttwave::Vector3<double> any = random.on_sphere(r);
    // Without `volatile`, the vectoriser of GCC 12 drops the rounding to float.
    const volatile float rounded[3]{float(any[0]), float(any[1]), float(any[2])};
    const float x[3]{rounded[0], rounded[1], rounded[2]};
    const auto jet = now.jet({x[0], x[1], x[2]});
    const auto exact = oracle::exact(pulse, mode, t, {x[0], x[1], x[2]}, event % 2);
    CAPTURE(l, mode.m, parity, propagation, pulse.family, pulse.exponent, t, r, event);
    CHECK(exact.error(event % 2 == 0 ? jet.h() : jet.dt()) <=
          allowance * test::tolerance<Real>(l, r / pulse.length()));
  }
  return static_cast<double>(now.size());
}

template <int l, Parity parity, class Real = double>
void check_built_in() {
  const double nearest = sizeof(Real) == 4 ? 0.25 : oracle::nearest(l) * 2;
  for (const Family family :
       {Family::gaussian, Family::eppley, Family::sinusoid, Family::packet, Family::bump}) {
    const Pulse pulse = pulse_of(family, 2 * l + 2);
    const double farthest = family == Family::bump ? 2 : 5;
    check<l, parity>(pulse, pulse.profile<Real>(), Propagation::regular, 0.25, nearest, farthest);
    check<l, parity>(pulse, pulse.profile<Real>(),
                     family == Family::eppley ? Propagation::ingoing : Propagation::outgoing, 0.5,
                     std::fmax(nearest, 1e-6), farthest, 3, 4);
  }
}

}  // namespace

TEST_CASE("Snapshots of built-in profiles keep their digits at every radius") {
  check_built_in<2, Parity::even>();
  check_built_in<7, Parity::odd>();
  check_built_in<2, Parity::even, float>();
  check_built_in<12, Parity::odd, float>();
  const Pulse pulse = pulse_of(Family::gaussian);
  check<2, Parity::even>(pulse, pulse.profile<long double>(), Propagation::regular, 1, 1e-3, 4);
}

TEST_CASE("A snapshot is accurate at or near a time when the wave vanishes everywhere") {
  const Pulse pulse;
  for (const double t : {0.0, 1e-300, 0x1p-30}) {
    check<2, Parity::even>(pulse, pulse.profile<double>(), Propagation::regular, t, 1e-6, 4, 3, 4);
  }
}

TEST_CASE("A snapshot keeps its digits in both tails, down to 1e-30 of the pulse") {
  const Pulse pulse;
  const auto profile = pulse.profile<double>();
  check<2, Parity::even>(pulse, profile, Propagation::regular, 20, 11.3, 13);
  check<2, Parity::even>(pulse, profile, Propagation::regular, 20, 27, 28.7);
  // The tail behind a one-way pulse grows again towards the origin.
  check<2, Parity::even>(pulse, profile, Propagation::outgoing, 10, 1e-9, 1e-4);
}

TEST_CASE("A snapshot finds a pulse at 1e4 widths, and is no larger than for one nearby") {
  const Pulse pulse;
  const auto profile = pulse.profile<double>();
  const auto own = test::own_gaussian(1.0, 0.0, 1.0);
  const auto wave = ttwave::make_wave<2, Parity::even>(0, Propagation::regular, profile);
  const auto nearby = static_cast<double>(ttwave::snapshot<1, 0>(wave, 20, 1e4).size());
  CHECK(nearby == static_cast<double>(ttwave::snapshot<1, 0>(wave, 20, 50).size()));
  CHECK(check<2, Parity::even>(pulse, profile, Propagation::regular, 1e4, 9997, 10003) < nearby);
  CHECK(check<2, Parity::even>(pulse, own, Propagation::outgoing, 1e4, 9997, 10003, 10) < nearby);
}

TEST_CASE("A snapshot's accuracy does not depend on the width or the amplitude") {
  for (const double width : {0x1p-10, 0x1p10}) {
    const Pulse pulse{Family::gaussian, 0x1p-200, 40 * width, width};
    const auto own = test::own_gaussian(pulse.amplitude, pulse.center, width);
    const double t = -39.5 * width, nearest = width / 1024, farthest = 5 * width;
    check<7, Parity::odd>(pulse, pulse.profile<double>(), Propagation::regular, t, nearest,
                          farthest);
    check<7, Parity::odd>(pulse, own, Propagation::regular, t, nearest, farthest, 10);
  }
}

TEST_CASE("A callable keeps its digits beside the origin, where psi_n with n > l is noisy") {
  const Pulse pulse = pulse_of(Family::gaussian);
  const auto own = test::own_gaussian(pulse.amplitude, pulse.center, pulse.width);
  check<2, Parity::even>(pulse, own, Propagation::regular, 0.25, 1e-6, 0.25, 10, 16);
}

TEST_CASE("A snapshot resolves kinks, whether or not the profile states them") {
  const Pulse evans = pulse_of(Family::bump, 6);
  const auto unstated = oracle::opaque(evans).with_scale(evans.length());
  const auto stated = unstated.with_support(evans.center - evans.width, evans.center + evans.width);
  const double t = 0.3;
  for (const double kink : {evans.width - evans.center - t, evans.width + evans.center + t}) {
    const double below = kink - 1e-3, above = kink + 1e-3;
    check<2, Parity::even>(evans, evans.profile<double>(), Propagation::regular, t, below, above);
    CHECK(check<2, Parity::even>(evans, stated, Propagation::regular, t, below, above, 10) ==
          check<2, Parity::even>(evans, unstated, Propagation::regular, t, below, above, 10));
  }
}

TEST_CASE("A snapshot in float has second derivatives while the edge of a bump is at the center") {
  const auto wave = [](auto one) {
    return ttwave::make_wave<2, Parity::even>(1, Propagation::regular, ttwave::Bump(one, 0, 1, 6));
  };
  const auto now = ttwave::snapshot<2>(wave(1.0F), 1, 4);
  for (const float r : {0x1p-18F, 0x1p-10F, 0.5F}) {
    // The edge's place is rounded, which costs the value a few roundings over r.
    const Pulse evans{Family::bump, 1, 0, 1, 1, 0, 6};
    const auto exact =
        oracle::exact(evans, {2, 1, Parity::even, Propagation::regular}, 1, {r, 0, 0}, 2);
    CAPTURE(r);
    CHECK(std::abs(now.jet({r, 0, 0}).dtt()[2] / exact.parts[2][0] - 1) < 1e-6 / r + 1e-4);
    CHECK(std::abs(wave(1.0).jet<2>(1, {r, 0, 0}).dtt()[2] / exact.parts[2][0] - 1) < 1e-14 / r);
  }
}

}  // namespace accuracy_tests
