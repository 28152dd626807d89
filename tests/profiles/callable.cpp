// What a user states about a profile, and how it is checked.
#include <cmath>
#include <type_traits>

#include <ttwave/ttwave.hpp>

#include "support/awkward.hpp"
#include "support/catch.hpp"

namespace callable_tests {
namespace {

using oracle::Family, test::AllOrders, test::says;
using ttwave::check_derivatives, ttwave::make_profile, ttwave::Parity, ttwave::Propagation;

const AllOrders bell = test::hermite({});

template <class Profile>
void set_up(const Profile& profile) {
  ttwave::make_wave<2, Parity::even>(0, Propagation::regular, profile);
}

AllOrders spline(int degree, double density) {
  return test::de_boor({Family::spline, 1, 0, 1, density, 0, degree});
}

}  // namespace

namespace host {

// It would be ambiguous with the library's, if argument-dependent lookup found that.
template <class P>
int magnitude(const P& /*profile*/) {
  return 1;
}

}  // namespace host

TEST_CASE("Profiles take mixed number types, return their parameters, and hide detail from ADL") {
  const ttwave::Gaussian pulse(1e-3, 0, 1);
  static_assert(std::is_same_v<decltype(pulse), const ttwave::Gaussian<double>>);
  static_assert(std::is_same_v<decltype(ttwave::Eppley{1, 0, 2}), ttwave::Eppley<double>>);
  static_assert(std::is_same_v<decltype(ttwave::Bump(1, 0.5F, 2, 6)), ttwave::Bump<float>>);
  static_assert(std::is_same_v<decltype(ttwave::Sinusoid(1, 2.0L)), ttwave::Sinusoid<long double>>);
  CHECK((pulse.amplitude() == 1e-3 && pulse.center() == 0 && pulse.width() == 1));
  const auto eppley = -ttwave::Eppley(0.1, 2, 3) * 2;
  CHECK((eppley.amplitude() == -0.2 && eppley.center() == 2 && eppley.width() == 3));
  const ttwave::Bump bump(4, 5, 6, 7);
  CHECK((bump.amplitude() == 4 && bump.center() == 5 && bump.width() == 6 && bump.exponent() == 7));
  const ttwave::Sinusoid packet(1, 2, 7.5, 4, 5);
  CHECK((packet.wavenumber() == 2 && packet.phase() == 7.5 && packet.center() == 4 &&
         packet.width() == 5));
  CHECK((packet.has_envelope() && !ttwave::Sinusoid(1, 2, 0.5).has_envelope()));
  CHECK(std::abs(std::sin(packet.cosine().phase()) - std::cos(7.5)) < 1e-15);

  using host::magnitude;
  CHECK(magnitude(pulse) + magnitude(make_profile(bell).with_knots({0})) == 2);
}

TEST_CASE("A support that cuts off more than a small tail is refused, with the value there") {
  const auto own = make_profile(bell);
  CHECK_THROWS_WITH(set_up(own.with_support(-9, 1)), says("at x = 1, where F = 0.367879"));
  CHECK_THROWS_WITH(set_up(own.with_support(-3.25, HUGE_VAL)),
                    says("x = -3.25, where F^(1) = 0.00016"));
  const auto step = [](int k, double x) {
    return k == 0 ? std::erf(x)
                  : 2 / std::sqrt(std::acos(-1.0)) * ttwave::Gaussian(1, 0, 1)(k - 1, x);
  };
  CHECK_THROWS_WITH(set_up(make_profile(step).with_support(-30, 30)), says("where F = -1,"));
  const auto rough = [](int k, double x) {
    return ttwave::Bump(1, 0, 1, 3)(k, 0.999999999999 * x);
  };
  CHECK_THROWS_WITH(set_up(make_profile(rough).with_support(-1, 1)), says("where F^(3) = 47.99"));

  CHECK_NOTHROW(set_up(own.with_support(-4.5, 1e9)));
  CHECK_NOTHROW(set_up(own.with_support(-HUGE_VAL, 5)));
  CHECK_NOTHROW(set_up(
      make_profile(test::hermite({Family::gaussian, 1, 0, 1e4})).with_support(-5e4, HUGE_VAL)));
}

TEST_CASE("A bad scale or knot is refused") {
  CHECK_THROWS_WITH(make_profile(bell).with_scale(0), says("scale = 0, but it must be positive"));
  CHECK_THROWS_WITH(make_profile(bell).with_knots({0, NAN}), says("a knot = nan"));
}

TEST_CASE("Correct derivatives pass check_derivatives") {
  CHECK_NOTHROW(check_derivatives(bell, 40, -8, 8));
  CHECK_NOTHROW(check_derivatives(make_profile(bell).with_support(-5, 5), 5, -8, 8));
  CHECK_NOTHROW(
      check_derivatives(test::hermite({Family::gaussian, 1e-9, 1e3, 1e-2}), 7, 999, 1001));
  CHECK_NOTHROW(check_derivatives(ttwave::Sinusoid(2.0F, 30), 5, -10, 10));
  CHECK_NOTHROW(check_derivatives(ttwave::Bump(1, 0.1, 1, 6), 6, -2, 2));
  CHECK_NOTHROW(check_derivatives(spline(5, 8), 5, -3.01, 3));
}

TEST_CASE("check_derivatives names the first order and x that fail") {
  const AllOrders wrong = [](int n, double x, double* f) {  // k - 1 for k in the recurrence
    f[0] = std::exp(-x * x);
    for (int k = 0; k < n; ++k)
      f[k + 1] = -2 * (x * f[k] + (k > 1 ? (k - 1) * f[k - 1] : k * f[0]));
  };
  CHECK_THROWS_WITH(check_derivatives(wrong, 5, -1, 1),
                    says("order 3 of the profile fails at x = -0.9"));
  const AllOrders swapped = [](int n, double x, double* f) {
    for (int k = 0; k <= n; ++k) f[k] = ttwave::Gaussian(1, 0, 1)(static_cast<int>(std::abs(x)), k);
  };
  CHECK_THROWS_WITH(check_derivatives(swapped, 5, -3, 3), says("order 1 of"));
  CHECK_THROWS_WITH(check_derivatives(spline(3, 4), 5, -1.1, 1),
                    says("order 4 of the profile fails at x = -1, where it holds a delta"));
  CHECK_THROWS_WITH(check_derivatives(spline(3, 1000), 5, -1.1, 1), says("order 4 of"));
  const auto bump = [](int k, double x) { return ttwave::Bump(1, 0.1, 1, 6)(k, x); };
  CHECK_NOTHROW(check_derivatives(bump, 6, -2, 2));
  CHECK_THROWS_WITH(check_derivatives(bump, 7, -2, 2),
                    says("order 7 of the profile fails at x = -0.9,"));
  const AllOrders broken = [](int n, double x, double* f) {
    bell(n, x, f);
    if (n >= 2 && x > 0.5) f[2] = NAN;
  };
  CHECK_THROWS_WITH(check_derivatives(broken, 5, -1, 1),
                    says("order 2 of the profile fails at x = 0.5"));
}

TEST_CASE("check_derivatives allows the stated noise, and fails if it finds no pulse") {
  const AllOrders noisy = [](int n, double x, double* f) {
    bell(n, x, f);
    for (int k = 0; k <= n; ++k) f[k] = static_cast<float>(f[k]);
  };
  CHECK_THROWS_WITH(check_derivatives(noisy, 5, -3, 3), says("order 1 of"));
  CHECK_NOTHROW(check_derivatives(noisy, 5, -3, 3, 1e-6));
  CHECK_THROWS_WITH(check_derivatives(bell, 5, 100, 200), says("is 0 at every sample"));
  CHECK_THROWS_WITH(check_derivatives(bell, 5, 1, 1), says("upper = 1, but it must be above"));
  CHECK_THROWS_WITH(check_derivatives(make_profile(bell).with_highest_order(4), 5, 0, 1),
                    says("order = 5, but it must be between 1 and 4"));
}

}  // namespace callable_tests
