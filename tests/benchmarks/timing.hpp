// The benchmarks' grid and clock.
#pragma once

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include <ttwave/grid.hpp>

namespace bench {

/// Not a power of two, which keeps the output arrays off the same cache sets.
inline constexpr long block = 4096 + 8;

/// Cell centers of [-4, 4]^3, and room for `arrays` outputs of `length` points.
template <class Real>
struct Grid {
  long total, length;
  std::vector<Real> x, y, z, out;

  Grid(long n, long output_length, long arrays = 12)
      : total(n * n * n), length(output_length), out(static_cast<std::size_t>(arrays * length)) {
    const auto center = [n](long i) {
      return static_cast<Real>(-4 +
                               (static_cast<double>(i % n) + 0.5) * 8 / static_cast<double>(n));
    };
    for (long i = 0; i < total; ++i) {
      x.push_back(center(i));
      y.push_back(center(i / n));
      z.push_back(center(i / n / n));
    }
  }

  template <std::size_t count = 6>
  std::array<Real*, count> arrays(long first) {
    std::array<Real*, count> result{};
    for (Real*& array : result) array = out.data() + length * first++;
    return result;
  }

  /// Calls action(points) for each piece of the grid that fits the outputs.
  template <class Action>
  void in_blocks(const Action& action) const {
    for (long i = 0; i < total; i += length) {
      action(ttwave::Points<Real>{std::min(length, total - i), x.data() + i, y.data() + i,
                                  z.data() + i});
    }
  }
};

/// A value that the compiler cannot fold into the code.
template <class T>
T hidden(T value) {
  asm volatile("" : : "r"(&value) : "memory");
  return value;
}

template <class Real>
ttwave::Gaussian<Real> pulse() {
  return {hidden<Real>(1), hidden<Real>(0.5), hidden<Real>(1)};
}
template <class Real>
Real time() {
  return hidden(static_cast<Real>(0.3));
}

/// The cases take turns, so that they all meet the machine in the same moods.
class Timer {
 public:
  void add(const std::string& name, long points, std::function<void()> run) {
    cases_[name] = {static_cast<double>(points), std::move(run)};
  }

  /// Adds `fill`, with h and dt h.
  template <class W, class Real>
  void add_fill(const std::string& name, const W& wave, Grid<Real>& grid) {
    add(name, grid.total, [wave, &grid] {
      grid.in_blocks([&](const auto& points) {
        ttwave::fill(wave, time<Real>(), points, grid.arrays(0), grid.arrays(6));
      });
    });
  }

  /// In each round, a case repeats for about 30 ms.
  void run(int rounds) {
    using Clock = std::chrono::steady_clock;
    for (int round = 0; round < rounds; ++round) {
      for (auto& [name, one] : cases_) {
        for (double spent = 0; spent < 3e7;) {
          const auto start = Clock::now();
          one.run();
          const double ns = std::chrono::duration<double, std::nano>(Clock::now() - start).count();
          one.best = std::min(one.best, ns / one.points);
          spent += ns;
        }
      }
    }
  }

  /// The best time, in ns for each point.
  double operator[](const std::string& name) const { return cases_.at(name).best; }

 private:
  struct Case {
    double points;
    std::function<void()> run;
    double best = HUGE_VAL;
  };
  std::map<std::string, Case> cases_;
};

}  // namespace bench
