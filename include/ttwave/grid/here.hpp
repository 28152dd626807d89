// The points that one call of a grid loop's body works on.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/grid/detail/batch.hpp>
#include <ttwave/grid/detail/blocks.hpp>

namespace ttwave {
inline namespace TTWAVE_ISA {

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

  /// How many lanes hold points of the grid. The others repeat the last of them.
  TTWAVE_FORCE_INLINE int count() const {
    return detail::smaller(Traits::width, block_.count - first());
  }

  /// Writes a value to these points' elements of an array.
  TTWAVE_FORCE_INLINE void store(Real* array, const value_type& value) const {
    store_each<1>(&array, &value);
  }

  TTWAVE_FORCE_INLINE void store(const std::array<Real*, 3>& arrays,
                                 const Vector3<value_type>& vector) const {
    store_each<3>(arrays.data(), &vector[0]);
  }

  template <Frame frame>
  TTWAVE_FORCE_INLINE void store(const std::array<Real*, 6>& arrays,
                                 const SymmetricTensor<value_type, frame>& tensor) const {
    store_each<6>(arrays.data(), tensor.component);
  }

 private:
  TTWAVE_FORCE_INLINE int first() const { return batch_ * Traits::width; }

  template <int n>
  TTWAVE_FORCE_INLINE void store_each(Real* const* arrays, const value_type* values) const {
    if (!consecutive_) {
      TTWAVE_UNROLL
      for (int c = 0; c < n; ++c) scatter(block_, first(), arrays[c], values[c]);
      return;
    }
    TTWAVE_UNROLL
    for (int c = 0; c < n; ++c) Traits::store(arrays[c] + start_, values[c]);
    if (block_.beyond_cache) {
      TTWAVE_UNROLL
      for (int c = 0; c < n; ++c) fetch_for_next_block(arrays[c] + start_);
    }
  }

  /// Memory then works while the next block's radial part is computed. This may point past the
  /// array, which a prefetch is allowed to and a pointer is not.
  static TTWAVE_FORCE_INLINE void fetch_for_next_block([[maybe_unused]] const Real* place) {
#ifdef __GNUC__
    const auto address =
        reinterpret_cast<std::uintptr_t>(place) + sizeof(Real) * detail::block_points<Real>;
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    __builtin_prefetch(reinterpret_cast<const void*>(address), 1, 2);
#endif
  }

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

}  // namespace TTWAVE_ISA
}  // namespace ttwave
