// reflection_parity of placed waves, sums and callables. conventions.cpp has the single modes.
#include <array>
#include <cmath>

#include <ttwave/ttwave.hpp>

#include "support/catch.hpp"

namespace reflection_tests {

using ttwave::Parity, ttwave::Propagation, ttwave::reflection_parity;

template <class W>
std::array<int, 3> parities(const W& wave) {
  return {reflection_parity(wave, 0), reflection_parity(wave, 1), reflection_parity(wave, 2)};
}

auto mode(int m, double center = 0.5, Propagation propagation = Propagation::regular) {
  const ttwave::AnyProfile<double> pulse = ttwave::Gaussian<double>(1, center, 1);
  return ttwave::make_dynamic_wave<8>(2, m, Parity::even, propagation, pulse);
}

TEST_CASE("The reflection parities of a placed wave follow its place") {
  using Signs = std::array<int, 3>;
  const auto about_z = [](double angle) {
    return ttwave::Rotation<double>::about({0, 0, 1}, angle);
  };
  CHECK(parities(shifted(mode(2), {0, 0, 1e-6})) == Signs{1, 1, 0});
  CHECK(parities(delayed(mode(-2), 1e3)) == Signs{-1, -1, 1});
  CHECK(parities(rotated(mode(2), about_z(std::atan(1)))) == Signs{-1, -1, 1});
  CHECK(parities(rotated(mode(2), about_z(0.3))) == Signs{0, 0, 1});
  CHECK(parities(rotated(mode(0), about_z(0.3))) == Signs{1, 1, 1});
  CHECK(parities(mode(1, 500, Propagation::ingoing)) == Signs{-1, 1, -1});
  CHECK_THROWS_WITH(reflection_parity(mode(0), 3), test::says("axis = 3"));
}

TEST_CASE("The terms of a sum may be each other's mirror images") {
  const auto pair = [](double factor, double center) {
    return shifted(mode(0), {0, 0, 2}) + factor * shifted(mode(0, center), {0, 0, -2});
  };
  CHECK(reflection_parity(pair(1, 0.5), 2) == 1);
  CHECK(reflection_parity(pair(-1, 0.5), 2) == -1);
  CHECK(reflection_parity(pair(1.001, 0.5), 2) == 0);
  CHECK(reflection_parity(pair(1, 0.6), 2) == 0);
  // A weak term counts, even if its pulse comes much later.
  CHECK(reflection_parity(mode(0) + 1e-20 * mode(1, -300), 2) == 0);
  CHECK(reflection_parity(mode(1) - mode(1), 2) == 1);
  CHECK(reflection_parity(0 * mode(1), 2) == 1);
}

TEST_CASE("The reflection parity of a callable needs no statement about it") {
  for (const double width : {0.01, 1.0, 300.0}) {
    const auto F = [pulse = ttwave::Gaussian<double>(1, 40 * width, width)](int k, double x) {
      return pulse(k, x);
    };
    CAPTURE(width);
    CHECK(reflection_parity(ttwave::make_wave<2, Parity::odd>(0, Propagation::regular, F), 0) ==
          -1);
  }
}

}  // namespace reflection_tests
