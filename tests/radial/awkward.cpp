// Awkward callables at seeded events. Each value must agree with multiprecision, or be refused.
#include <cmath>
#include <cstdint>
#include <cstring>
#include <utility>
#include <vector>

#include <ttwave/autodiff.hpp>
#include <ttwave/ttwave.hpp>

#include "support/awkward.hpp"
#include "support/catch.hpp"

namespace awkward_tests {
namespace {

using oracle::Family, oracle::Pulse, test::AllOrders, test::Events, test::Record;
using ttwave::make_profile, ttwave::Parity, ttwave::Propagation;

const Pulse bell{Family::gaussian, 0.75, 0.375, 1.25};
const double tolerance = 10 * test::tolerance(2, 0);

/// Each value is within `allowed`, and within its estimate, which is no more than 1000 times that.
void check(const Record& record, double allowed) {
  CAPTURE(record.r, record.t, allowed);
  CHECK(record.refused == 0);
  CHECK(record.error <= allowed);
  CHECK(record.over_estimate <= 1);
  CHECK(record.estimate <= 1000 * allowed);
}

template <class Profile>
Record quadrupole(const Pulse& pulse, const Profile& profile, const Events& events) {
  return test::record<2, Parity::even>(pulse, profile, events);
}

template <class Profile>
Record octupole(const Pulse& pulse, const Profile& profile, const Events& events) {
  return test::record<3, Parity::odd>(pulse, profile, events);
}

/// The Gaussian, with each value passed through spoil(k, x, value).
template <class Spoil>
auto spoilt(Spoil spoil) {
  return make_profile(AllOrders([spoil](int n, double x, double* f) {
    test::hermite(bell)(n, x, f);
    for (int k = 0; k <= n; ++k) f[k] = spoil(k, x, f[k]);
  }));
}

std::vector<double> knots_of(const Pulse& spline) {
  std::vector<double> knots;
  for (double x = 12; x >= -12; x -= 1 / spline.wavenumber) knots.push_back(x);
  return knots;
}

}  // namespace

TEST_CASE("Splines are right, with or without their knots") {
  for (const int degree : {5, 7, 9}) {
    const Pulse spline{Family::spline, 1, 0, 1, degree == 7 ? 64.0 : 16.0, 0, degree};
    const auto profile = make_profile(test::de_boor(spline));
    CAPTURE(degree);
    check(quadrupole(spline, profile.with_knots(knots_of(spline)), {12, 1e-3, 3}), tolerance);
    if (degree > 5) check(quadrupole(spline, profile, {8, 1e-3, 3}), tolerance);
  }
}

TEST_CASE("A spline is right where the sum has lost one digit") {
  const Pulse spline{Family::spline, 1, 0, 1, 16, 0, 7};
  const oracle::Mode mode{2, 0, Parity::even, Propagation::regular};
  const auto wave = ttwave::make_wave<2, Parity::even>(0, mode.propagation, test::de_boor(spline));
  const ttwave::Vector3<double> x{0.6 * 1.285, 0, 0.8 * 1.285};
  CHECK(oracle::exact(spline, mode, -1.28, x).error(wave.cartesian(-1.28, x)) <= tolerance);
}

TEST_CASE("The calls of a callable for one point are bounded, and stated knots reduce them") {
  for (const double density : {16.0, 128.0, 4096.0}) {
    const Pulse spline{Family::spline, 1, 0, 1, density, 0, 5};
    int calls = 0;
    const auto profile = make_profile(AllOrders([&](int n, double x, double* f) {
      ++calls;
      test::de_boor(spline)(n, x, f);
    }));
    const auto count = [&](const auto& any) {
      const auto wave = ttwave::make_wave<2, Parity::even>(0, Propagation::regular, any);
      calls = 0;
      wave.template jet<1, 0>(0.3, {0.1, 0.1, 0});
      return calls;
    };
    CAPTURE(density);
    CHECK(count(profile) <= 25000);
    CHECK(count(profile.with_knots(knots_of(spline))) <=
          (density < 1000 ? 8 * density + 100 : 25000));
  }
}

TEST_CASE("The error estimate shows if the budget of calls leaves a spline unresolved") {
  const Pulse spline{Family::spline, 1, 0, 1, 1024, 0, 5};
  const Record record = quadrupole(spline, make_profile(test::de_boor(spline)), {6, 0.05, 0.3});
  CHECK(record.error > tolerance);
  CHECK(record.over_estimate <= 1);
}

TEST_CASE("A callable's noise is not magnified, and the error estimate measures it") {
  const auto in_float = spoilt([](int, double, double f) { return static_cast<float>(f); });
  check(quadrupole(bell, in_float, {16}), 1e-7);
  check(octupole(bell, in_float, {16}), 1e-7);
  const auto white = spoilt([](int k, double x, double f) {
    std::uint64_t word = 0;
    std::memcpy(&word, &x, sizeof word);
    word = (word + static_cast<std::uint64_t>(k)) * 0x9E3779B97F4A7C15U;
    return f * (1 + test::Random(word ^ (word >> 32U)).uniform(-1e-10, 1e-10));
  });
  check(quadrupole(bell, white, {16}), 2e-10);
  check(quadrupole(bell, white, {12, 0.01, 8, 2, Propagation::outgoing}), 1e-8);
}

TEST_CASE("Values that are smoothly wrong are not magnified near the origin") {
  const auto biased = spoilt([](int k, double, double f) { return f * (1 + 2e-8 * k); });
  const auto table = spoilt([](int k, double x, double) {
    const ttwave::Gaussian exact(bell.amplitude, bell.center, bell.width);
    const double left = std::floor(1000 * x) / 1000;
    return exact(k, left) + (exact(k, left + 1e-3) - exact(k, left)) * 1000 * (x - left);
  });
  for (const auto& [record, allowed] : {std::pair{octupole(bell, biased, {40}), 3e-7},
                                        std::pair{quadrupole(bell, table, {12}), 3e-6}}) {
    CHECK(record.refused == 0);
    CHECK(record.error <= allowed);
  }
}

TEST_CASE("Extreme scales cost no accuracy, and a late time only the rounding of x") {
  for (const double width : {1e-20, 1e-7, 1e12}) {
    const Pulse pulse{Family::gaussian, 1, 3 * width, width};
    check(octupole(pulse, make_profile(test::hermite(pulse)), {8}), tolerance);
  }
  const Pulse late{Family::gaussian, 1, 1e6, 1};
  check(quadrupole(late, make_profile(test::hermite(late)), {8}), 1e6 * 2e-16);

  // Its radii are all below those that stand for the origin at a width of 1.
  const Pulse narrow{Family::gaussian, 1e-30, 0, 0x1p-23};
  const auto in_float = [exact = narrow.profile<double>()](int k, float x) {
    return static_cast<float>(exact(k, x));
  };
  check(quadrupole(narrow, make_profile(in_float), {8, 1e-3, 0.8}),
        10 * test::tolerance<float>(2, 0));
}

TEST_CASE("A step is right, and its noisy tails are negligible and not refused") {
  const Pulse step{Family::step, 1, 0, 1};
  const auto profile = ttwave::make_autodiff_profile<6>([](auto x) { return tanh(x); });
  check(quadrupole(step, profile, {16}), tolerance);
  const auto wave = ttwave::make_wave<2, Parity::even>(0, Propagation::regular, profile);
  const double peak = test::size(wave.cartesian(0, {0, 0, 0}));
  for (double t = 17; t < 20; t += 0.37) {
    for (const double r : {0.0, 1e-3, 0.1}) {
      CAPTURE(t, r);
      CHECK(test::size(wave.jet<1, 0>(-t, {0, 0, r}).h()) <= 1e-12 * peak);
    }
  }
}

TEST_CASE("A jump that the callable makes is a part of its wave") {
  // The step alone gives h_zz = 24 c_0 Y / r^5 inside its front, with c_0 = 3.
  const auto stepped =
      spoilt([](int k, double x, double f) { return f + (k == 0 && x > 0.01 ? 1e-9 : 0); });
  const auto wave = [](const auto& profile) {
    return ttwave::make_wave<2, Parity::even>(0, Propagation::regular, profile);
  };
  const double r = 0.1, spike = -72e-9 * std::sqrt(1.25 / std::acos(-1.0)) / std::pow(r, 5);
  const double smooth = wave(bell.profile<double>()).cartesian(0, {0, 0, r})(2, 2);
  CHECK(std::abs((wave(stepped).jet<1, 0>(0, {0, 0, r}).h()(2, 2) - smooth) / spike - 1) < 1e-5);
}

TEST_CASE("Beside a removable singularity a value is as good as the sum, or NaN") {
  const Pulse sinc{Family::sinc, 1, 0, 1};
  const auto profile = ttwave::make_autodiff_profile<6>([](auto x) { return sin(x) / x; });
  for (const Events& events : {Events{16}, Events{12, 1e-4, 0.1, 1e-3}}) {
    const Record record = quadrupole(sinc, profile, events);
    CHECK(record.over_estimate <= 1);
    CHECK(record.error <= 1e-3);
    CHECK((record.refused > record.events / 2) == (events.lag < 1));
  }
  const oracle::Mode mode{2, 0, Parity::even, Propagation::regular};
  const auto wave = ttwave::make_wave<2, Parity::even>(0, mode.propagation, profile);
  for (const double z : {0.3, 0.4, 0.5, 0.7, 1.1}) {
    CAPTURE(z);
    CHECK(oracle::exact(sinc, mode, 0.125, {0, 0, z}).error(wave.jet<1, 0>(0.125, {0, 0, z}).h()) <=
          1e-8);
  }
  // On the light cone of the singular point, far out, and at the origin.
  CHECK(std::isnan(wave.jet<1, 0>(50.00001, {0, 0, 50}).h()[0]));
  CHECK(std::isnan(wave.jet<1, 0>(1e-4, {0, 0, 0}).h()[0]));
}

TEST_CASE("A cut tail changes the wave by no more than the tail's own wave") {
  const auto whole = make_profile(test::hermite({}));
  const auto wave = [](const auto& profile) {
    return ttwave::make_wave<3, Parity::odd>(1, Propagation::regular, profile) +
           ttwave::make_wave<2, Parity::even>(0, Propagation::regular, profile);
  };
  test::Random random(3);
  for (const double cut : {4.0, 5.0, 7.0}) {
    const auto cut_off = wave(whole.with_support(-cut, cut));
    double tail = 0;  // its wave is largest when the cut is at the origin
    for (const double r : {0.0, 0.1, 0.3}) {
      tail = std::fmax(tail, test::size(wave(whole).jet<1, 0>(cut, {0, 0, r}).h()));
    }
    for (int i = 0; i < 40; ++i) {
      const double r = i == 0 ? 0 : random.logarithmic(1e-6, 5);
      const double t = (i % 2 == 0 ? cut : -cut) + random.uniform(-1.2, 1.2) * r;
      const auto x = random.on_sphere(r);
      const auto h = wave(whole).jet<1, 0>(t, x).h();
      const double change = test::size(cut_off.jet<1, 0>(t, x).h() - h);
      CAPTURE(cut, t, r);
      CHECK(change <= tail + tolerance * test::size(h));
      CHECK(change <=
            ttwave::error_estimate<1, 0>(cut_off, t, x).h()[0] + tolerance * test::size(h));
    }
  }
}

TEST_CASE("A compact profile stays exact, though its values at the edge are rounding errors") {
  const Pulse bump{Family::bump, 1, 0, 1, 0, 0, 5};
  const auto expanded = make_profile(AllOrders([](int n, double x, double* f) {
    long double c[] = {1, 0, -5, 0, 10, 0, -10, 0, 5, 0, -1};
    for (int k = 0; k <= n; ++k) {
      long double sum = 0;
      for (int j = 10; j >= k; --j) sum = sum * x + c[j], c[j] *= j - k;
      f[k] = static_cast<double>(sum + 1e-19L);
    }
  }));
  const oracle::Mode mode{2, 1, Parity::even, Propagation::regular};
  const auto wave =
      ttwave::make_wave<2, Parity::even>(1, mode.propagation, expanded.with_support(-1, 1));
  for (const double r : {1e-3, 0.03, 0.5}) {
    const double t = 1 - 0.3 * r;
    const ttwave::Vector3<double> x{0.6 * r, 0, 0.8 * r};
    CAPTURE(r);
    CHECK(oracle::exact(bump, mode, t, x, 0).error(wave.jet<1, 0>(t, x).h()) <= tolerance);
    CHECK(oracle::exact(bump, mode, t, x, 1).error(wave.jet<1, 0>(t, x).dt()) <= tolerance / r);
  }
}

TEST_CASE("A flat top has a wave as it passes the center, where many orders vanish at once") {
  const oracle::Mode mode{2, 1, Parity::even, Propagation::regular};
  for (const auto& [power, exponent] : {std::pair{0, 4}, {3, 4}, {2, 6}, {0, 10}, {1, 10}}) {
    for (const double center : {0.0, 9.25}) {
      const Pulse pulse{Family::flat_top, 1, center, 0.25, 1.0 * power, 0, exponent};
      const auto wave = ttwave::make_wave<2, Parity::even>(1, mode.propagation,
                                                           make_profile(test::flat_top(pulse)));
      for (const double t : {-center, 1e-13 - center}) {
        for (const double r : {1e-20, 1e-13, 1e-9, 1e-5, 2e-3}) {
          const ttwave::Vector3<double> x{0.6 * r, 0, 0.8 * r};
          const auto jet = wave.jet<2>(t, x);
          CAPTURE(power, exponent, center, t, r);
          CHECK(oracle::exact(pulse, mode, t, x, 0).error(jet.h()) <= tolerance);
          CHECK(oracle::exact(pulse, mode, t, x, 1).error(jet.dt()) <= tolerance);
        }
      }
    }
  }
}

TEST_CASE("One-way waves meet the tolerance at l = 32") {
  const double allowed = test::tolerance(32, 0);
  for (const double width : {0.0, 40.0, 12.0}) {
    const Pulse pulse{
        width > 0 ? Family::packet : Family::sinusoid, 1, 0, std::fmax(width, 1), 1, 0.25};
    const Events events{6, 6, 24, 3, width == 40 ? Propagation::ingoing : Propagation::outgoing};
    check(test::record<32, Parity::even>(pulse, pulse.profile<double>(), events), allowed);
  }

  // Behind the pulse, where the plain sum keeps four digits.
  const oracle::Mode mode{32, 3, Parity::even, Propagation::outgoing};
  const auto own = make_profile(test::hermite(bell));
  const auto plain = ttwave::make_wave<32, Parity::even>(3, mode.propagation, own);
  const auto stated =
      ttwave::make_wave<32, Parity::even>(3, mode.propagation, own.with_highest_order(66));
  for (const double t : {2.0, 4.0, 6.0}) {
    const ttwave::Vector3<double> x{2, 3, 3};
    const oracle::Exact exact = oracle::exact(bell, mode, t, x);
    const double loss = exact.error(plain.jet<1, 0>(t, x).h());
    CAPTURE(t, loss);
    CHECK(exact.error(stated.jet<1, 0>(t, x).h()) <= 10 * allowed);
    CHECK(loss * exact.scale <= ttwave::error_estimate<1, 0>(plain, t, x).h()[0]);
  }
}

TEST_CASE(
    "The error estimate holds for built-in profiles, and for placed waves and their derivatives") {
  for (const Family family : {Family::gaussian, Family::eppley, Family::bump, Family::packet}) {
    const Pulse pulse{family, 0.75, 0.375, 1.25, 2.5, 0.25, family == Family::bump ? 8 : 0};
    check(octupole(pulse, pulse.profile<double>(), {10}), test::tolerance(3, 0));
  }
  const auto placed = [](auto one) {
    using Real = decltype(one);
    const ttwave::Gaussian pulse(one, 0.5F, 1);
    const auto wave = ttwave::make_dynamic_wave<2>(2, 1, Parity::odd, Propagation::regular, pulse);
    return ttwave::Placed(wave + wave, {300, 0, 1}, 100,
                          ttwave::Rotation<Real>::about({0, 0, 1}, 1));
  };
  const auto jet = placed(1.0F).jet<2>(101, {301, 0.5F, 0});
  const auto exact = placed(1.0).jet<2>(101, {301, 0.5, 0});
  const auto bound = ttwave::error_estimate<2>(placed(1.0F), 101, {301, 0.5F, 0});
  for (int a = 0; a < 4; ++a) {
    for (int c = 0; c < 6; ++c) {
      CHECK(std::abs(jet.d(a)[c] - exact.d(a)[c]) <= bound.d(a)[c]);
      CHECK(std::abs(jet.dd(a, 2)[c] - exact.dd(a, 2)[c]) <= bound.dd(a, 2)[c]);
    }
    CHECK(bound.dd(a, 2)[0] <= 0.01 * test::size(exact.dd(a, 2)));
  }
}

}  // namespace awkward_tests
