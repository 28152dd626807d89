// The range of each coordinate over some events.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "exact/event.hpp"

namespace cli {

/// The index of a coordinate is that in `Event::at`.
struct Box {
  std::array<double, 4> low{HUGE_VAL, HUGE_VAL, HUGE_VAL, HUGE_VAL};
  std::array<double, 4> high{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL, -HUGE_VAL};

  void add(const Event& event) {
    for (std::size_t i = 0; i < 4; ++i) {
      low[i] = std::min(low[i], event.at[i]);
      high[i] = std::max(high[i], event.at[i]);
    }
  }

  double extent(std::size_t i) const { return high[i] - low[i]; }
  double middle(std::size_t i) const { return (low[i] + high[i]) / 2; }
};

}  // namespace cli
