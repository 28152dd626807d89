// Sharing the blocks of a grid among OpenMP's threads.
#pragma once

#include <cstddef>
#include <exception>

#ifdef _OPENMP
#include <omp.h>
#endif

#include <ttwave/core/detail/number.hpp>

namespace ttwave::detail {

/// The blocks of one thread. Runs of consecutive blocks are dealt to the threads in turn, which
/// spreads the slower near zone over all of them. A thread gets the same blocks on every call,
/// which keeps its data in its core's cache.
struct Share {
  std::ptrdiff_t blocks, thread, threads;

  template <class Action>
  void for_each(const Action& action) const {
    // Each thread gets this many runs.
    // budget: more runs would share the near zone more evenly, but break up the streams of stores.
    constexpr std::ptrdiff_t runs_per_thread = 4;
    const std::ptrdiff_t runs = runs_per_thread * threads, run = (blocks + runs - 1) / runs;
    for (std::ptrdiff_t first = thread * run; first < blocks; first += threads * run) {
      for (std::ptrdiff_t i = first; i < smaller(blocks, first + run); ++i) action(i);
    }
  }
};

/// Calls work(share) on each thread. An exception in one of them is thrown again here.
template <class Work>
void in_parallel(std::ptrdiff_t blocks, const Work& work) {
#ifdef _OPENMP
  // A grid with fewer blocks stays on the calling thread.
  // budget: waking a team takes some microseconds, which so few blocks cannot win back.
  constexpr std::ptrdiff_t worth_a_team = 16;
  if (blocks >= worth_a_team && omp_get_max_threads() > 1) {
    std::exception_ptr error;
#pragma omp parallel
    {
      const Share share{blocks, omp_get_thread_num(), omp_get_num_threads()};
#ifdef __cpp_exceptions
      try {
        work(share);
      } catch (...) {
#pragma omp critical(ttwave_error)
        error = std::current_exception();
      }
#else
      work(share);
#endif
    }
    if (error) std::rethrow_exception(error);
    return;
  }
#endif
  work(Share{blocks, 0, 1});
}

}  // namespace ttwave::detail
