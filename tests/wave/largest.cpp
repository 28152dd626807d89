// largest_h against closed forms, and against a blind search of the Cartesian components.
#include <cmath>
#include <string>
#include <vector>

#include <ttwave/ttwave.hpp>

#include "support/catch.hpp"
#include "support/measure.hpp"

namespace largest_tests {
namespace {

using namespace ttwave;
using test::says;
using Point = Vector3<double>;
const double pi = std::acos(-1.0);

AnyWave<4> wave_of(const std::string& text) {
  return AnyWave<4>(Parameters<>::from_text(text));
}

template <class W>
double size_at(const W& wave, double t, const Point& x) {
  const auto h = wave.cartesian(t, x);
  double square = 0;
  for (int i = 0; i < 9; ++i) square += h(i / 3, i % 3) * h(i / 3, i % 3);
  return std::sqrt(square);
}

/// A random walk uphill from x. Returns the size where it ends.
template <class W>
double walk_uphill(const W& wave, double t, Point& x, double step, int steps,
                   test::Random& random) {
  double top = size_at(wave, t, x);
  for (int i = 0; i < steps; ++i) {
    const Point y = x + random.on_sphere(step);
    const double size = size_at(wave, t, y);
    step *= size > top ? 1.3 : 0.94;
    if (size > top) top = size, x = y;
  }
  return top;
}

/// A short walk from the best of each batch of random points in a ball, and a long one at the end.
template <class W>
double blind_search(const W& wave, double t, const Point& center, double radius) {
  test::Random random(7);
  Point best = center;
  for (int batch = 0; batch < 8; ++batch) {
    Point x = center;
    double top = 0;
    for (int i = 0; i < 200; ++i) {
      const Point y = center + random.on_sphere(random.uniform(0, radius));
      if (const double size = size_at(wave, t, y); size > top) top = size, x = y;
    }
    if (walk_uphill(wave, t, x, radius / 8, 150, random) > size_at(wave, t, best)) best = x;
  }
  return walk_uphill(wave, t, best, radius / 100, 2000, random);
}

template <class W>
void check_blindly(const W& wave, double t, double radius, const Point& center = {0, 0, 0}) {
  const double ratio = largest_h(wave, t) / blind_search(wave, t, center, radius);
  CHECK(ratio >= 1 - 1e-10);
  CHECK(ratio <= 1 + 1e-7);  // how close the blind search gets
}

bool near(double found, double exact, double tolerance) {
  UNSCOPED_INFO(found << " is off by " << found / exact - 1);
  return std::abs(found / exact - 1) <= tolerance;
}

/// Far out, an even wave with m = 0 has sqrt(2 sigma) |F^(l+2)| |-2Y_l0| / r. For even l and a
/// Gaussian of width 1, F^(l+2) is largest at the center.
template <int l>
double far_size_times_r() {
  const SpinWeightedHarmonic<-2, l> Y(0);
  double harmonic = 0;
  for (int i = 0; i <= 4000; ++i) harmonic = std::fmax(harmonic, abs(Y(pi * i / 4000 / l, 0)));
  return std::sqrt(2.0 * (l - 1) * l * (l + 1) * (l + 2)) * std::tgamma(l + 3) /
         std::tgamma(l / 2.0 + 2) * harmonic;
}

}  // namespace

TEST_CASE("largest_h meets closed forms") {
  // Largest at the origin, where A = -24 (2 / 15) F^(5)(0) = -192, and h = diag(-1, -1, 2) A.
  CHECK(near(largest_h(wave_of("profile = eppley; convention = appendix"), 0), 192 * std::sqrt(6.0),
             1e-13));

  const double far = std::sqrt(48.0) * 12 * std::sqrt(15 / (32 * pi));
  CHECK(near(largest_h(wave_of("propagation = outgoing"), 1e7), far / 1e7, 1e-10));
  CHECK(near(largest_h(wave_of("propagation = ingoing; center = 1e5; width = 1e-2"), 0), far * 1e3,
             1e-10));
  CHECK(near(largest_h(wave_of("width = 1e20; amplitude = 1e-150"), 1e27), far * 1e-257, 1e-10));
  CHECK(near(largest_h(wave_of("profile = eppley; center = 1e7"), 0), far, 1e-10));
  CHECK(near(largest_h(wave_of("m = 2; rotation = 1 2 3; offset = 1e9 0 0; delay = 1e7"), 0),
             std::sqrt(48.0) * 12 * std::sqrt(5 / (16 * pi)) / 1e7, 1e-10));
  const auto high =
      make_wave<32, Parity::even>(0, Propagation::outgoing, Gaussian<double>(1, 0, 1));
  CHECK(near(largest_h(high, 1e8), far_size_times_r<32>() / 1e8, 1e-6));
  const auto single = make_wave<2, Parity::even>(0, Propagation::regular, Gaussian<float>(1, 0, 1));
  CHECK(near(largest_h(single, 0.5F), largest_h(wave_of("l = 2"), 0.5), 1e-5));
}

TEST_CASE("largest_h finds what a blind search finds") {
  for (const char* text : {"m = 1; center = 1", "parity = odd", "l = 3; m = -2; center = -2",
                           "l = 4; m = 3; parity = odd; profile = eppley",
                           "l = 3; m = 3; profile = sinusoid; width = 0.5",
                           "profile = sinusoid; wavenumber = 5; center = 2; m = -1",
                           "profile = bump; m = 2; width = 2"}) {
    INFO(text);
    check_blindly(wave_of(text), 0.4, 4);
  }
  check_blindly(wave_of("l = 3; m = 1; offset = 5 -1 2; rotation = 1 2 3; delay = 1"), 0.4, 3,
                {5, -1, 2});
  const auto a = wave_of("m = 1; center = 1"),
             b = wave_of("l = 3; m = 2; parity = odd; amplitude = 0.5");
  check_blindly(a + b, 0.4, 3);
  check_blindly(shifted(a, {1, 0, 0.5}) - rotated(b, Rotation<double>::euler(1, 2, 3)), 0.9, 4);
  check_blindly(a - shifted(a, {1e-4, 0, 0}), 0.4, 3);
}

TEST_CASE("largest_h tells peaks apart that lie far from each other, or are nearly equal") {
  const auto wide = wave_of("center = 2"),
             narrow = wave_of("width = 1e-3; offset = 30 40 50; delay = 0.5e-3");
  const double size = largest_h(wide, 0);
  for (const double ratio : {0.999, 1.001}) {
    const auto sum = wide + ratio * size / largest_h(narrow, 0) * narrow;
    CHECK(near(largest_h(sum, 0), std::fmax(ratio, 1) * size, 1e-10));
  }
  // Two thin shells meet in a circle. At its points with z = 0 both are largest, and h_zz adds.
  const auto shell = wave_of("propagation = outgoing");
  const double r = 1e5, one = largest_h(shell, r);
  const Point meeting{r / 2, r * std::sqrt(0.75), 0};
  const auto pair = shell + shifted(shell, {r, 0, 0});
  REQUIRE(size_at(pair, r, meeting) > 1.5 * one);
  CHECK(near(largest_h(pair, r), size_at(pair, r, meeting), 1e-8));
}

TEST_CASE("largest_h reaches the top of a jump") {
  // h jumps at the pulse's edges, r = 2 -+ 0.4, where a random walk stalls.
  const auto wave = wave_of("profile = bump; exponent = 4; width = 2; l = 3; parity = odd");
  double top = 0;
  for (const double r : {1.6 - 1e-12, 1.6 + 1e-12, 2.4 - 1e-12}) {
    for (double theta = 0; theta < 1.6; theta += 1e-3) {
      top = std::fmax(top, size_at(wave, 0.4, {r * std::sin(theta), 0, r * std::cos(theta)}));
    }
  }
  CHECK(near(largest_h(wave, 0.4), top, 2e-6));
}

TEST_CASE("largest_h is right while the edge of a bump passes the center") {
  // With the edge just behind the center, h is largest there: A = -24 (2 / 15) F^(5), F^(5) = 3840.
  const auto rough = wave_of("profile = bump; exponent = 5; convention = appendix");
  for (const double gap : {1e-15, 1e-9}) {
    CHECK(near(largest_h(rough, 1 - gap), 12288 * std::sqrt(6.0), 1e-7));
  }
  // Just afterwards, only half of the light cone is in the pulse.
  CHECK(near(largest_h(rough, 1 + 1e-12), 6144 * std::sqrt(6.0), 1e-4));
  for (const double t : {1.0, 1 + 1e-6})
    check_blindly(wave_of("profile = bump; exponent = 6"), t, 2);
}

TEST_CASE("largest_h is 0 for a wave that vanishes") {
  const auto wave = wave_of("m = 1");
  CHECK(largest_h(wave, 0) == 0);
  CHECK(largest_h(0 * wave, 1) == 0);
  CHECK(largest_h(wave - wave, 1) == 0);
  CHECK(largest_h(wave_of("propagation = outgoing; profile = bump"), -2) == 0);
  // Its phase is pi / 2 only to rounding, so its pulse and the mirror image do not quite cancel.
  CHECK(largest_h(wave_of("profile = sinusoid; width = 1; phase = 1.5707963267948966"), 0) == 0);
  CHECK(near(largest_h(wave, 1e-9), 1e-5 * largest_h(wave, 1e-4), 1e-4));
  CHECK_THROWS_WITH(1e-6 / largest_h(wave, 0) * wave, says("factor = inf"));
  CHECK(near(largest_h(1e-6 / largest_h(wave, 1) * wave, 1), 1e-6, 1e-13));
}

TEST_CASE("largest_h gives the pulse of a one-way wave, unless that is at the singular center") {
  const auto wave = wave_of("propagation = outgoing");
  CHECK(near(largest_h(wave, 4), blind_search(wave, 4, {4, 0, 0}, 1), 1e-5));
  for (const double t : {-2.0, 0.0, 3.0})
    CHECK_THROWS_WITH(largest_h(wave, t), says("singular at its center"));
  CHECK_THROWS_WITH(largest_h(wave_of("propagation = ingoing; profile = sinusoid"), 0),
                    says("singular"));
  CHECK_THROWS_WITH(largest_h(wave_of("profile = bump; exponent = 4"), 1), says("too rough"));
  CHECK_THROWS_WITH(largest_h(wave, 1e17), says("rounding of r"));
  CHECK_THROWS_WITH(largest_h(wave, NAN), says("t = nan"));
}

TEST_CASE("largest_h finds a callable's pulse from its scale, or says why it cannot") {
  const auto wave = [](const auto& profile) {
    return make_wave<2, Parity::even>(0, Propagation::regular, profile);
  };
  const auto gaussian = [](double center) {
    return make_profile(
        [pulse = Gaussian<double>(1, center, 1)](int k, double x) { return pulse(k, x); });
  };
  CHECK(near(largest_h(wave(gaussian(300).with_scale(1)), 2), largest_h(wave_of("center = 300"), 2),
             1e-10));
  CHECK(near(largest_h(wave(gaussian(1e7).with_scale(1).with_support(1e7 - 30, 1e7 + 30)), 2),
             largest_h(wave_of("center = 1e7"), 2), 1e-8));
  // An even pulse at the center leaves only the rounding of r - t, which differs on its two sides.
  CHECK(largest_h(wave(gaussian(1024).with_scale(1)), -1024) == 0);
  CHECK_THROWS_WITH(largest_h(wave(gaussian(0)), 2), says("with_scale"));

  const auto own = [&](double (*f)(int, double)) {
    return largest_h(wave(make_profile(f).with_scale(2)), 0.5);
  };
  CHECK(near(own([](int k, double x) { return std::sin(x + k * pi / 2); }),
             largest_h(wave_of("profile = sinusoid"), 0.5), 1e-10));
  CHECK_THROWS_WITH(own([](int, double) { return 0.0; }), says("found no pulse"));
  CHECK_THROWS_WITH(own([](int, double x) { return std::exp(x); }), says("no finite value"));
  CHECK_THROWS_WITH(own([](int k, double x) { return std::pow(1e-3, k) * std::exp(1e-3 * x); }),
                    says("has not fallen off"));
}

}  // namespace largest_tests
