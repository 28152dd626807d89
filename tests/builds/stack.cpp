// A grid loop fits the 128 kB that musl gives a thread, however long the sum.
#include <pthread.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <type_traits>
#include <vector>

#include <ttwave/grid.hpp>

#include "support/catch.hpp"

namespace {

using ttwave::Parity, ttwave::Propagation;

/// Runs `work` in a thread whose stack is filled with a known pattern, and returns how many bytes
/// of the stack it used.
std::size_t stack_of(std::function<void()> work) {
  constexpr unsigned char paint = 0xa5;
  std::vector<unsigned char> stack(std::size_t{1} << 23U, paint);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  REQUIRE(pthread_attr_setstack(&attributes, stack.data(), stack.size()) == 0);
  pthread_t thread{};
  const auto start = [](void* function) -> void* {
    (*static_cast<std::function<void()>*>(function))();
    return nullptr;
  };
  REQUIRE(pthread_create(&thread, &attributes, start, &work) == 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
  const auto deepest = std::find_if(stack.begin(), stack.end(), [](auto c) { return c != paint; });
  return static_cast<std::size_t>(stack.end() - deepest);
}

template <int terms, class W>
auto repeated(const W& wave) {
  if constexpr (terms == 1)
    return wave;
  else
    return repeated<terms - 1>(wave) + wave;
}

/// `wave` is `copies` times `one`. The points reach into the zones of the series and the integral.
template <class W, class One>
void check_stack(const W& wave, double copies, const One& one) {
  using Real = typename W::value_type;
  constexpr int n = 150;
  std::vector<Real> out(n);
  const ttwave::Box<Real> line{{0, 0.25, 0.5}, {0.125, 1, 1}, {n, 1, 1}};
  const std::size_t bytes = stack_of([&] {
    ttwave::for_each_jet<2>(wave, 1, line, [&](const auto& jet, const auto& here) {
      here.store(out.data(), jet.dd(1, 2)(0, 1));
    });
  });
  CHECK(bytes < 120 * 1024);
  for (std::size_t i = 0; i < n; i += 7) {
    const auto expected = one.template jet<2>(1, {Real(i) / 8, 0.25, 0.5}).dd(1, 2)(0, 1);
    CAPTURE(bytes, i);
    CHECK(std::abs(out[i] / copies - expected) <= 1e-9 * std::abs(expected));
  }
}

}  // namespace

TEST_CASE("Long sums of placed waves, with all second derivatives, fit a small stack") {
  const ttwave::Gaussian<double> pulse(1, 0.5, 1);
  const auto tilt = ttwave::Rotation<double>::euler(1, 2, 3);
  const auto low = ttwave::make_dynamic_wave<2>(2, 1, Parity::even, Propagation::regular, pulse);
  check_stack(repeated<40>(low), 40, low);

  const auto own = ttwave::make_wave<2, Parity::odd>(
      1, Propagation::regular, [pulse](int k, double x) { return pulse(k, x); });
  check_stack(own + own, 2, own);

  const auto high =
      ttwave::rotated(ttwave::make_wave<32, Parity::even>(5, Propagation::regular, pulse), tilt);
  const ttwave::Superposition<std::decay_t<decltype(high)>> many(std::vector(10, high));
  check_stack(ttwave::delayed(many + high, 0) + many, 21, high);
}
