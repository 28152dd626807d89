// The points that one call of a grid loop's body works on.
#pragma once

#include <array>
#include <cstddef>

#include <ttwave/core/config.hpp>
#include <ttwave/core/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/grid/batch.hpp>
#include <ttwave/grid/blocks.hpp>

namespace ttwave {

/// One point for each lane of `value_type`.
template <class Real>
class Here {
  using Traits = detail::BatchOf<Real>;

 public:
  using value_type = typename Traits::type;

  TTWAVE_FORCE_INLINE Here(const detail::Block<Real>& block, int batch)
      : block_(block), batch_(batch), start_(block.start + first()) {
    consecutive_ = first() + Traits::width <= block.count;
    if (consecutive_ && block.element != nullptr) {
      start_ = block.element[first()];
      consecutive_ = block.ascending &&
                     block.element[first() + Traits::width - 1] == start_ + Traits::width - 1;
    }
  }

  TTWAVE_FORCE_INLINE Vector3<value_type> position() const { return block_.position(batch_); }

  /// Writes a value to these points' elements of an array.
  TTWAVE_FORCE_INLINE void store(Real* array, const value_type& value) const {
    if (consecutive_)
      Traits::store(array + start_, value);
    else
      scatter(block_, first(), array, value);
  }

  TTWAVE_FORCE_INLINE void store(const std::array<Real*, 3>& arrays,
                                 const Vector3<value_type>& vector) const {
    TTWAVE_UNROLL
    for (int i = 0; i < 3; ++i) store(arrays[static_cast<std::size_t>(i)], vector[i]);
  }

  template <Frame frame>
  TTWAVE_FORCE_INLINE void store(const std::array<Real*, 6>& arrays,
                                 const SymmetricTensor<value_type, frame>& tensor) const {
    if (consecutive_) {
      TTWAVE_UNROLL
      for (int c = 0; c < 6; ++c)
        Traits::store(arrays[static_cast<std::size_t>(c)] + start_, tensor[c]);
    } else {
      TTWAVE_UNROLL
      for (int c = 0; c < 6; ++c)
        scatter(block_, first(), arrays[static_cast<std::size_t>(c)], tensor[c]);
    }
  }

 private:
  TTWAVE_FORCE_INLINE int first() const { return batch_ * Traits::width; }

  static TTWAVE_FORCE_INLINE void scatter(const detail::Block<Real>& block, int first, Real* array,
                                          const value_type& value) {
    Real lanes[Traits::width];
    Traits::store(lanes, value);
    const int end = detail::smaller(block.count, first + Traits::width);
    for (int i = first; i < end; ++i) {
      array[block.element != nullptr ? block.element[i] : block.start + i] = lanes[i - first];
    }
  }

  const detail::Block<Real>& block_;
  int batch_;
  std::ptrdiff_t start_;
  bool consecutive_;
};

}  // namespace ttwave
