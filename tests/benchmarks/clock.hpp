// The time of one call.
#pragma once

#include <algorithm>
#include <ctime>

namespace bench {

/// The shortest processor time of a call, in ms, over about a tenth of a second.
template <class Work>
double milliseconds(const Work& work) {
  double best = 1e300, total = 0;
  for (int rounds = 0, calls = 1; rounds < 3 || total < 100; ++rounds) {
    const std::clock_t start = std::clock();
    for (int call = 0; call < calls; ++call) {
      const volatile double kept = work();
      static_cast<void>(kept);
    }
    const double time = 1000 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    total += time;
    if (time < 0.1)  // too short for the clock
      calls *= 2;
    else
      best = std::min(best, time / calls);
  }
  return best;
}

}  // namespace bench
