// The blocks of a grid, as the order of a file's rows shows them.
#pragma once

#include <array>
#include <cstddef>

#include "exact/event.hpp"
#include "input/steps.hpp"

namespace cli {

/// Follows the rows like an odometer. Within a block, each row advances along one axis while all
/// faster ones return to their start. Any other step, or another time, starts a new block.
class Blocks {
 public:
  static constexpr int new_block = -1;

  /// The axis along which the event has advanced, of which 0 is the fastest; or `new_block`.
  int step(const Event& event);

  /// The index of the last event along each axis of its block.
  const std::array<std::size_t, 3>& index() const { return index_; }

  /// The spacing along the fastest axis of the blocks.
  Spacing spacing() const { return steps_.of_grid(); }

  /// The most axes that any block has.
  std::size_t dimensions() const { return dimensions_; }

 private:
  struct Axis {
    unsigned coordinates;  // as bits; a diagonal has several
    bool rising;
  };

  int axis_of(const Event& event);

  std::array<double, 4> start_{}, last_{};
  bool started_ = false;
  std::array<Axis, 3> axes_{};
  std::size_t axis_count_ = 0;
  std::array<std::size_t, 3> index_{};
  Steps steps_;
  std::size_t dimensions_ = 0;
};

}  // namespace cli
