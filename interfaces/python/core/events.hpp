// A wave's jets at arrays of t, x, y and z, from a snapshot wherever many points share a time.
#pragma once

#include <cmath>
#include <cstddef>
#include <exception>
#include <functional>
#include <limits>
#include <optional>

#include "arrays.hpp"
#include "call_budget.hpp"
#include "interpolation.hpp"
#include "vector_loops.hpp"
#include "wave.hpp"

namespace python {

/// The vector loops for the widest instruction set that this processor has.
const VectorLoops& vector_loops();

inline Points points_of(const Chunk& chunk) {
  return {static_cast<std::ptrdiff_t>(chunk.count), chunk.in[1], chunk.in[2], chunk.in[3]};
}

template <int order, int space>
class Events {
  using Snapshot = ttwave::Snapshot<double, order, space>;

 public:
  using Write =
      std::function<void(const ttwave::Jet<double, order, space>&, const Point&, Writer&)>;
  /// Does for a chunk what `Write` does for each of its points.
  using Fill = std::function<void(const Snapshot&, Chunk&)>;

  Events(const Wave& wave, const Inputs& inputs, const Outputs& out)
      : wave_(wave), arrays_(inputs, 4, out) {}

  void for_each(const Write& write, const Fill& fill = {}) {
    // A snapshot costs about as much as this many points. Points cost more if the profile is a
    // callable.
    const std::size_t worth = wave_.sum.has_own_profile() ? 512 : 2048;
    const bool calls_python = wave_.calls_python;
    const Unlocked unlocked(calls_python);
    const auto evaluate = [&](std::size_t first, std::size_t last, const Snapshot* now) {
      // A snapshot never calls Python, so the GIL can be released while the snapshot is used.
      const Unlocked meanwhile(!(now && calls_python));
      const Interpolation interpolation;
      arrays_.for_each_chunk(first, last, [&](Chunk& chunk) {
        if (now && fill) return fill(*now, chunk);
        for (std::size_t i = 0; i < chunk.count; ++i) {
          const Point x{chunk.in[1][i], chunk.in[2][i], chunk.in[3][i]};
          write(now ? now->jet(x) : wave_.sum.jet<order, space>(chunk.in[0][i], x), x, chunk.out);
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
  std::optional<Snapshot> snapshot(std::size_t first, std::size_t last) {
    const double t = arrays_.first_input(first);
    Range squares{0, 1e298};  // as far as a wave has values
    if (!wave_.short_pulses) {
      squares = {std::numeric_limits<double>::infinity(), 0};
      const auto scan = [&](const Chunk& chunk) {
        vector_loops().widen(squares, points_of(chunk));
      };
      arrays_.for_each_chunk(first, last, scan, /*reading=*/true);
    }
    if (!std::isfinite(t) || !(1e-280 < squares.highest && squares.highest < 1e300)) return {};
    const double radians =
        (std::sqrt(squares.highest) - std::sqrt(squares.lowest)) / wave_.finest_carrier;
    if (points_per_radian * radians > static_cast<double>(last - first)) return {};
    const std::size_t calls = calls_of_points(first, last);
    if (calls < fewest_calls_of_snapshot) return {};
    try {
      const CallBudget budget(calls);
      return Snapshot(wave_.sum, t, std::sqrt(squares.highest) * (1 + 1e-12),
                      squares.lowest < 1e-280 ? 0 : std::sqrt(squares.lowest) * (1 - 1e-12));
    } catch (const std::exception&) {
      // The snapshot has failed, for instance because the range is too wide. Evaluating point by
      // point fails only for what is wrong at those points.
      return {};
    }
  }

  /// Estimates from a sample how often evaluating point by point would call a user's profile.
  /// Without such a profile there is no limit.
  std::size_t calls_of_points(std::size_t first, std::size_t last) {
    if (!wave_.sum.has_own_profile()) return std::numeric_limits<std::size_t>::max();
    const CallBudget count;
    for (std::size_t i = 0; i < sampled_points; ++i) {
      // The sample advances in steps of the golden ratio, so that it lines up with no row of a
      // grid.
      const double place = std::fmod(static_cast<double>(i) * (std::sqrt(5.0) - 1) / 2, 1.0);
      const auto element =
          first + static_cast<std::size_t>(place * static_cast<double>(last - first));
      const auto evaluate = [&](const Chunk& chunk) {
        wave_.sum.jet<order, space>(chunk.in[0][0],
                                    {chunk.in[1][0], chunk.in[2][0], chunk.in[3][0]});
      };
      arrays_.for_each_chunk(element, element + 1, evaluate, /*reading=*/true);
    }
    return count.spent() * (last - first) / sampled_points;
  }

  /// The snapshot of a sinusoid costs about as much as this many points, for each radian.
  static constexpr double points_per_radian = 128;   // budget: a few panels of some tens of values
  static constexpr std::size_t sampled_points = 32;  // budget: a sixteenth of the shortest run
  static constexpr std::size_t fewest_calls_of_snapshot = 2000;  // margin: a far pulse takes that

  const Wave& wave_;
  Arrays arrays_;
};

}  // namespace python
