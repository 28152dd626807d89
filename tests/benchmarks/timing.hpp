// The benchmarks' grid and clock.
#pragma once

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <functional>
#include <map>
#include <numeric>
#include <string>
#include <vector>

#include <ttwave/grid.hpp>

namespace bench {

/// Not a power of two, which keeps the output arrays off the same cache sets.
inline constexpr long block = 4096 + 8;

/// Cell centers of a cube about the origin, and room for `arrays` outputs of `length` points.
template <class Real>
struct Grid {
  long total, length;
  std::vector<Real> x, y, z, out;

  Grid(long n, long output_length, long arrays = 12, double side = 8)
      : total(n * n * n), length(output_length), out(static_cast<std::size_t>(arrays * length)) {
    const auto center = [n, side](long i) {
      return static_cast<Real>(side *
                               ((static_cast<double>(i % n) + 0.5) / static_cast<double>(n) - 0.5));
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

  /// The grid in pieces that fit the outputs.
  long pieces() const { return (total + length - 1) / length; }
  ttwave::Points<Real> piece(long index) const {
    const long i = index * length;
    return {std::min(length, total - i), x.data() + i, y.data() + i, z.data() + i};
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

template <int l, class Profile>
auto wave(const Profile& profile, ttwave::Propagation propagation = ttwave::Propagation::regular) {
  return ttwave::make_wave<l, ttwave::Parity::even>(hidden(2), hidden(propagation), profile);
}

/// The same pulse as a user would write it.
inline auto own_pulse() {
  const auto derivatives = [](int n, double x, double* f) {
    f[0] = std::exp(-(x - 0.5) * (x - 0.5));
    for (int k = 0; k < n; ++k) f[k + 1] = -2 * ((x - 0.5) * f[k] + (k > 0 ? k * f[k - 1] : 0));
  };
  return ttwave::make_profile(derivatives).with_scale(1);
}

/// The vectors that this program was built for.
inline const char* vectors() {
#if defined(__AVX512F__)
  return "AVX-512";
#elif defined(__AVX2__)
  return "AVX2";
#else
  return "Without AVX2";
#endif
}

/// A host code's loop, which like the baseline's is a function of its own.
template <class Action>
__attribute__((noinline)) void each_point(const ttwave::Points<double>& p, const Action& action) {
  for (long i = 0; i < p.n; ++i) action(ttwave::Vector3<double>{p.x[i], p.y[i], p.z[i]}, i);
}

/// The cases take turns, and each piece of a grid counts with its best time. A short piece often
/// runs undisturbed on a shared machine, where a slow case's whole sweep would not.
class Timer {
 public:
  /// `action(points)` does one piece.
  template <class Real, class Action>
  void add(const std::string& name, const Grid<Real>& grid, const Action& action) {
    names_.push_back(name);
    cases_[name] = {static_cast<double>(grid.total),
                    [&grid, action](long i) { action(grid.piece(i)); },
                    std::vector<double>(static_cast<std::size_t>(grid.pieces()), HUGE_VAL)};
  }

  /// Adds `fill`, with h and dt h.
  template <class W, class Real>
  void add_fill(const std::string& name, const W& wave, Grid<Real>& grid) {
    add(name, grid, [wave, &grid](const ttwave::Points<Real>& points) {
      ttwave::fill(wave, time<Real>(), points, grid.arrays(0), grid.arrays(6));
    });
  }

  /// Adds a call of `evaluate(x)` for each point.
  template <class Evaluate>
  void add_pointwise(const std::string& name, const Grid<double>& grid, Evaluate evaluate) {
    add(name, grid, [evaluate](const ttwave::Points<double>& points) {
      each_point(points, [&](const ttwave::Vector3<double>& x, long) {
        const auto result = evaluate(x);
        asm volatile("" : : "r"(&result) : "memory");
      });
    });
  }

  /// In each round a case repeats for 0.1 s, by when the clock rate has recovered from the last
  /// case.
  void run(int rounds) {
    using Clock = std::chrono::steady_clock;
    for (int round = 0; round < rounds; ++round) {
      for (auto& [name, one] : cases_) {
        for (double spent = 0; spent < 1e8;) {
          long piece = 0;
          for (double& best : one.best) {
            const auto start = Clock::now();
            one.run(piece++);
            const std::chrono::duration<double, std::nano> ns = Clock::now() - start;
            best = std::min(best, ns.count());
            spent += ns.count();
          }
        }
      }
    }
  }

  /// The time for each point, in ns.
  double operator[](const std::string& name) const {
    const Case& one = cases_.at(name);
    return std::accumulate(one.best.begin(), one.best.end(), 0.0) / one.points;
  }

  /// Prints the cases as a Markdown table, each with its time over that of the first.
  void print(const std::string& title) const {
    std::printf("| %s: %s | ns a point | ratio |\n|---|---|---|\n", vectors(), title.c_str());
    for (const std::string& name : names_) {
      std::printf("| %s | %.1f | %.2f |\n", name.c_str(), (*this)[name],
                  (*this)[name] / (*this)[names_[0]]);
    }
  }

 private:
  struct Case {
    double points;
    std::function<void(long)> run;
    std::vector<double> best;
  };
  std::map<std::string, Case> cases_;
  std::vector<std::string> names_;
};

}  // namespace bench
