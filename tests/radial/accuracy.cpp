// Every profile and number type against the paper's literal sums (8) and (9) in multiprecision.
#include <initializer_list>

#include <boost/multiprecision/cpp_dec_float.hpp>

#include <ttwave/ttwave.hpp>

#include "support/catch.hpp"
#include "support/measure.hpp"
#include "support/trial.hpp"

namespace accuracy_tests {
namespace {

using oracle::Family, oracle::opaque, oracle::Pulse, ttwave::Parity, ttwave::Propagation;

/// Checks h and dt h at seeded events, from beside the origin to the wave zone.
template <int l, Parity parity, class Profile>
void check(const Pulse& pulse, const Profile& profile, Propagation propagation, int events,
           double allowance = 1) {
  using Real = typename Profile::value_type;
  test::Random random(1000U * l + static_cast<unsigned>(pulse.family));
  for (int event = 0; event < events; ++event) {
    const oracle::Trial trial =
        oracle::trial<l, parity>(pulse, profile, propagation, event, random);
    CAPTURE(l, trial.m, parity, propagation, pulse.family, pulse.exponent, trial.r, trial.t, event);
    CHECK(trial.error <= allowance * test::tolerance<Real>(l, trial.r));
  }
}

Pulse pulse_of(Family family, int exponent = 0) {
  return {family, 0.75, 0.375, 1.25, 2.5, 0.25, exponent};
}

template <int l, Parity parity, class Real = double>
void check_built_in(int events) {
  for (const Family family :
       {Family::gaussian, Family::eppley, Family::sinusoid, Family::packet, Family::bump}) {
    const Pulse pulse = pulse_of(family, 2 * l + 2);
    check<l, parity>(pulse, pulse.profile<Real>(), Propagation::regular, events);
  }
  for (const Family family : {Family::gaussian, Family::eppley, Family::bump}) {
    const Pulse pulse = pulse_of(family, 2 * l + 2);
    check<l, parity>(pulse, pulse.profile<Real>(),
                     family == Family::eppley ? Propagation::ingoing : Propagation::outgoing,
                     events / 2);
  }
}

}  // namespace

TEST_CASE("Built-in profiles keep their digits at every radius") {
  check_built_in<2, Parity::even>(12);
  check_built_in<3, Parity::odd>(12);
  check_built_in<8, Parity::even>(12);
  check_built_in<15, Parity::odd>(6);
  check_built_in<27, Parity::even>(4);
  for (const Family family : {Family::sinusoid, Family::packet}) {
    check<3, Parity::odd>(pulse_of(family), pulse_of(family).profile<double>(),
                          Propagation::outgoing, 8);
  }
}

TEST_CASE("A pulse that underflows at the origin is right a few widths out") {
  const Pulse pulse;
  const oracle::Mode mode{8, 1, Parity::even, Propagation::regular};
  const auto check_at = [&](auto t) {
    using Real = decltype(t);
    const auto wave =
        ttwave::make_wave<8, Parity::even>(1, mode.propagation, pulse.profile<Real>());
    const auto h = wave.template jet<1, 0>(t, {1, 2, 2}).h();
    CAPTURE(t);
    CHECK(oracle::exact(pulse, mode, t, {1, 2, 2}).error(h) <= test::tolerance<Real>(8, 3));
  };
  for (const double t : {-27.5, 25.0, 26.5, 27.25}) check_at(t);
  for (const float t : {-10.25F, 7.25F, 9.0F, 10.25F}) check_at(t);
}

TEST_CASE("Waves in other number types than double are accurate to their own precision") {
  check_built_in<2, Parity::even, float>(6);
  check_built_in<12, Parity::odd, float>(4);
  check_built_in<5, Parity::even, long double>(6);
  check_built_in<3, Parity::even, boost::multiprecision::cpp_dec_float_50>(4);
}

TEST_CASE("A regular wave of a user's callable stays accurate near the origin") {
  for (const Family family : {Family::gaussian, Family::sinusoid}) {
    const Pulse pulse = pulse_of(family);
    check<2, Parity::even>(pulse, opaque(pulse), Propagation::regular, 12, 10);
    check<7, Parity::odd>(pulse, opaque(pulse), Propagation::regular, 12, 10);
  }
  const Pulse gaussian = pulse_of(Family::gaussian);
  check<18, Parity::even>(gaussian, opaque(gaussian), Propagation::regular, 6, 10);
  for (const double width : {0x1p-10, 0x1p10}) {
    const Pulse pulse{Family::gaussian, 1, 40 * width, width};
    check<7, Parity::odd>(pulse, opaque(pulse), Propagation::regular, 6, 10);
  }
}

TEST_CASE("A bump too rough for the origin's formula is detected, with or without a support") {
  for (const int exponent : {9, 12}) {  // the origin asks for order 16
    const Pulse pulse = pulse_of(Family::bump, exponent);
    const auto supported =
        opaque(pulse).with_support(pulse.center - pulse.width, pulse.center + pulse.width);
    check<7, Parity::odd>(pulse, pulse.profile<double>(), Propagation::regular, 18, 10);
    check<7, Parity::odd>(pulse, supported, Propagation::regular, 18, 10);
    check<7, Parity::odd>(pulse, opaque(pulse), Propagation::regular, 18, 10);
  }
  const Pulse evans = pulse_of(Family::bump, 6);
  check<2, Parity::even>(evans, evans.profile<double>(), Propagation::regular, 30);
  check<2, Parity::even>(evans, opaque(evans), Propagation::regular, 30, 10);
}

}  // namespace accuracy_tests
