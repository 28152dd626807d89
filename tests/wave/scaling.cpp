// Multiples and differences of waves.
#include <cmath>
#include <type_traits>
#include <vector>

#include <ttwave/grid.hpp>

#include "support/catch.hpp"
#include "support/measure.hpp"

namespace scaling_tests {
namespace {

using namespace ttwave;
using test::says, test::size;

const Vector3<double> x{0.3, -1.7, 2.5};

auto quadrupole(int m, double center) {
  return make_wave<2, Parity::even>(m, Propagation::regular, Gaussian<double>(0.75, center, 1.25));
}

template <class W>
void check_multiples(const W& wave) {
  static_assert(std::is_same_v<decltype(2 * wave), W>);
  static_assert(std::is_same_v<decltype(wave * 2), W>);
  static_assert(std::is_same_v<decltype(-wave), W>);
  const auto h = wave.cartesian(1, x);
  REQUIRE(size(h) > 0);
  CHECK(size((4 * wave).cartesian(1, x) - 4 * h) == 0);
  CHECK(size((-wave).cartesian(1, x) + h) == 0);
  CHECK(size((wave * 0.3).cartesian(1, x) - 0.3 * h) <= 1e-15 * size(h));
  CHECK(size((0 * wave).cartesian(1, x)) == 0);
  CHECK(size((wave - 0.25 * wave).cartesian(1, x) - 0.75 * h) <= 1e-15 * size(h));
  CHECK_THROWS_WITH(INFINITY * wave, says("factor = inf, but it must be finite"));
}

}  // namespace

TEST_CASE("Every kind of wave scales, and keeps its type") {
  const auto wave = quadrupole(1, 0.5);
  const auto placed = Placed(wave, {1, 0, -1}, 0.5, Rotation<double>::euler(1, 2, 3));
  check_multiples(wave);
  check_multiples(placed);
  check_multiples(wave + placed);
  check_multiples(Superposition(std::vector{wave, quadrupole(-2, 1)}));
  check_multiples(make_dynamic_wave<2>(2, -1, Parity::odd, Propagation::ingoing, wave.profile()));
  check_multiples(make_wave<2, Parity::odd>(
      1, Propagation::outgoing, [](int k, double y) { return std::pow(-1, k) * std::exp(-y); }));
}

TEST_CASE("A difference of waves works wherever a wave does") {
  const auto a = quadrupole(1, 0.5), b = quadrupole(1, 1.5);
  const auto difference = 2 * (a - b * 3);
  const double Phi = 2 * rwz_scalar(a, 1, 2) - 6 * rwz_scalar(b, 1, 2);
  CHECK(std::abs(rwz_scalar(difference, 1, 2) / Phi - 1) <= 1e-14);
  const Complex<double> far = 2 * strain(a, 0.2, 1, 2) - 6 * strain(b, 0.2, 1, 2);
  CHECK(abs(strain(difference, 0.2, 1, 2) - far) <= 1e-14 * abs(far));

  SymmetricTensor<double> h{};
  fill(difference, 1, Points<double>{1, &x[0], &x[1], &x[2]},
       {&h[0], &h[1], &h[2], &h[3], &h[4], &h[5]});
  CHECK(size(h - 2 * a.cartesian(1, x) + 6 * b.cartesian(1, x)) <= 1e-14 * size(h));
}

}  // namespace scaling_tests
