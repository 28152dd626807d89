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

/// The points that one call of the body of `for_each_jet` works on, one for each lane of
/// `value_type`. It is valid only during that call.
template <class Real>
class Here {
  using Traits = detail::BatchOf<Real>;

 public:
  using value_type = typename Traits::type;  ///< a SIMD batch of Real, or Real itself

  /// The points of one batch of a block. Only the grid loops call this.
  TTWAVE_FORCE_INLINE Here(const detail::Block<Real>& block, int batch)
      : block_(block), batch_(batch), start_(block.start + first()) {
    consecutive_ = first() + Traits::width <= block.count;
    if (consecutive_ && block.element != nullptr) {
      start_ = block.element[first()];
      consecutive_ = block.ascending &&
                     block.element[first() + Traits::width - 1] == start_ + Traits::width - 1;
    }
  }

  /// The Cartesian coordinates of the points.
  TTWAVE_FORCE_INLINE Vector3<value_type> position() const { return block_.position(batch_); }

  /// The number of lanes that hold points of the grid. The other lanes repeat the last point.
  TTWAVE_FORCE_INLINE int count() const {
    return detail::smaller(Traits::width, block_.count - first());
  }

  /// Writes each point's value to that point's element of an array.
  TTWAVE_FORCE_INLINE void store(Real* array, const value_type& value) const {
    store_each<1>(&array, &value);
  }

  /// Writes the components of a vector to three arrays.
  TTWAVE_FORCE_INLINE void store(const std::array<Real*, 3>& arrays,
                                 const Vector3<value_type>& vector) const {
    store_each<3>(arrays.data(), &vector[0]);
  }

  /// Writes the components of a tensor to six arrays, in the order xx, xy, xz, yy, yz, zz.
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

  /// Prefetches the output of the next block, which then loads while that block's radial part is
  /// computed. The address may lie past the array. That is allowed for a prefetch but not for a
  /// pointer, so it is computed as an integer.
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
