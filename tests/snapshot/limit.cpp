// The limit on a snapshot's memory. Reaching it takes an optimised build.
#include <ttwave/ttwave.hpp>

#include "support/catch.hpp"

TEST_CASE("A snapshot of an endless wave is refused when it outgrows the memory limit", "[slow]") {
  const auto wave = ttwave::make_wave<2, ttwave::Parity::odd>(0, ttwave::Propagation::outgoing,
                                                              ttwave::Sinusoid<double>(1, 2));
  CHECK(ttwave::snapshot<1, 0>(wave, 0, 1e4, 1).size() * sizeof(double) < 16 << 20);
  CHECK_THROWS_WITH((ttwave::snapshot<1, 0>(wave, 0, 9e5, 1)), test::says("more than 64 MiB"));
}
