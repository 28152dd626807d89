// Threads share one const wave and get what one thread gets, and fill allocates nothing.
// This program has no test framework, so that ThreadSanitizer can build it in seconds.
#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <new>
#include <thread>
#include <vector>

#include <ttwave/grid.hpp>

#include "grid/fields.hpp"

namespace {
thread_local long allocations = 0;
}

#ifndef UNDER_THREAD_SANITIZER  // which brings its own operator new
void* operator new(std::size_t size) {
  ++allocations;
  if (void* memory = std::malloc(size)) return memory;
  throw std::bad_alloc();
}
void operator delete(void* memory) noexcept {
  std::free(memory);
}
void operator delete(void* memory, std::size_t /*size*/) noexcept {
  std::free(memory);
}

#endif

int main() {
  using ttwave::Parity, ttwave::Propagation;
  // Between them these two use the series, the integral and the sum.
  const auto wave =
      ttwave::make_wave<2, Parity::even>(1, Propagation::regular,
                                         ttwave::Gaussian<double>(1, 0.5, 1)) +
      ttwave::make_wave<2, Parity::odd>(1, Propagation::regular, ttwave::Bump<double>(1, 0, 1, 8));
  constexpr std::size_t n = 500;
  const test::Cloud<double> cloud(n, 0.05, 5);
  std::atomic<long> allocated{0};
  const auto work = [&](test::Field<double>& h) {
    const long before = allocations;
    ttwave::fill(wave, 0.3, cloud.points(), h.arrays());
    *h.arrays()[0] += wave.cartesian(0.3, {0.1, 0.1, 0.1})[0];
    allocated += allocations - before;
  };

  std::vector<test::Field<double>> results(4, test::Field<double>(n));
  std::thread a([&] { work(results[1]); }), b([&] { work(results[2]); }),
      c([&] { work(results[3]); });
  for (std::thread* thread : {&a, &b, &c}) thread->join();
  work(results[0]);

  long different = 0;
  for (const test::Field<double>& h : results) {
    for (std::size_t i = 0; i < n; ++i) different += test::size(h[i] - results[0][i]) == 0 ? 0 : 1;
  }
  std::printf("%ld values differ between threads, %ld allocations\n", different, allocated.load());
  return different == 0 && allocated == 0 ? 0 : 1;
}
