// A wave's jets at arrays of t, x, y and z, from a snapshot wherever many points share a time.
#pragma once

#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <optional>
#include <stdexcept>

#include "arrays.hpp"
#include "vector_loops.hpp"
#include "wave.hpp"

namespace python {

/// Those of the widest instruction set that this processor has.
const VectorLoops& vector_loops();

inline Points points_of(const Chunk& chunk) {
  return {static_cast<std::ptrdiff_t>(chunk.count), chunk.in[1], chunk.in[2], chunk.in[3]};
}

template <int order, int space>
class Events {
  using K = Kernels<order, space>;

 public:
  using Write = std::function<void(const typename K::Jet&, const Point&, Writer&)>;
  /// Does for a chunk what `Write` does for each of its points.
  using Fill = std::function<void(const typename K::Snapshot&, Chunk&)>;

  Events(const Wave& wave, const Inputs& inputs, const Output& out)
      : wave_(wave), arrays_(inputs, 4, out) {}

  void for_each(const Write& write, const Fill& fill = {}) {
    // A snapshot costs about as much as this many points. A callable's points are the dearer.
    const std::size_t worth = wave_.terms().own.empty() ? 2048 : 512;
    const bool calls_python = wave_.terms().calls_python;
    const Unlocked unlocked(calls_python);
    const auto evaluate = [&](std::size_t first, std::size_t last,
                              const typename K::Snapshot* now) {
      // A snapshot never calls Python, so the lock that has been kept can go for now.
      const Unlocked meanwhile(!(now && calls_python));
      arrays_.for_each_chunk(first, last, [&](Chunk& chunk) {
        if (now && fill) return fill(*now, chunk);
        for (std::size_t i = 0; i < chunk.count; ++i) {
          const Point x{chunk.in[1][i], chunk.in[2][i], chunk.in[3][i]};
          write(now ? now->jet(x) : K::jet(wave_, chunk.in[0][i], x), x, chunk.out);
        }
      });
    };
    std::size_t done = 0;
    for (const auto& [first, last] : arrays_.runs(worth)) {
      const auto now = snapshot(first, last);
      if (!now) continue;
      evaluate(done, first, nullptr);
      evaluate(first, last, &*now);
      done = last;
    }
    evaluate(done, arrays_.size(), nullptr);
  }

 private:
  std::optional<typename K::Snapshot> snapshot(std::size_t first, std::size_t last) {
    const double t = arrays_.first_input(first);
    for (const Range& times : wave_.terms().rough_times) {
      if (times.lowest < t && t < times.highest) return {};
    }
    Range squares{0, 1e298};  // as far as a wave has values
    if (!wave_.terms().short_pulses) {
      squares = {std::numeric_limits<double>::infinity(), 0};
      const auto scan = [&](const Chunk& chunk) {
        vector_loops().widen(squares, points_of(chunk));
      };
      arrays_.for_each_chunk(first, last, scan, /*reading=*/true);
    }
    if (!std::isfinite(t) || !(1e-280 < squares.highest && squares.highest < 1e300)) return {};
    try {
      return K::snapshot(wave_, t, std::sqrt(squares.highest) * (1 + 1e-12),
                         squares.lowest < 1e-280 ? 0 : std::sqrt(squares.lowest) * (1 - 1e-12));
    } catch (const std::invalid_argument&) {
      // Such as a range that is too wide. Single points are slower, and refuse what is truly wrong.
      if (wave_.terms().calls_python) throw;
      return {};
    }
  }

  const Wave& wave_;
  Arrays arrays_;
};

}  // namespace python
