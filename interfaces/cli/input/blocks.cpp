#include "input/blocks.hpp"

#include <algorithm>
#include <cmath>

namespace cli {

int Blocks::axis_of(const Event& event) {
  if (!started_ || event.t() != last_[0]) return new_block;
  unsigned moved = 0, away = 0, risen = 0;
  for (std::size_t i = 1; i < 4; ++i) {
    if (event.at[i] != last_[i]) moved |= 1U << i;
    if (event.at[i] != start_[i]) away |= 1U << i;
    if (event.at[i] > last_[i]) risen |= 1U << i;
  }
  for (std::size_t a = 0; a <= axis_count_ && moved != 0; ++a) {
    const bool rising = (risen & moved) != 0;
    if (a == axis_count_) axes_[axis_count_++] = {moved, rising};
    if (axes_[a].coordinates == moved && axes_[a].rising == rising) return static_cast<int>(a);
    if ((away & axes_[a].coordinates) != 0) break;
    moved &= ~axes_[a].coordinates;
  }
  return new_block;
}

int Blocks::step(const Event& event) {
  const int axis = axis_of(event);
  if (axis == new_block) {
    start_ = event.at;
    started_ = true;
    axis_count_ = 0;
    index_ = {};
  } else {
    const auto a = static_cast<std::size_t>(axis);
    ++index_[a];
    for (std::size_t faster = 0; faster < a; ++faster) index_[faster] = 0;
    dimensions_ = std::max(dimensions_, a + 1);
  }
  if (axis == 0) {
    steps_.add(std::hypot(event.at[1] - last_[1], event.at[2] - last_[2], event.at[3] - last_[3]));
  }
  last_ = event.at;
  return axis;
}

}  // namespace cli
