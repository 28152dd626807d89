// Turning one batch for each point into one batch for each quantity.
#pragma once

#include <utility>

#include <ttwave/core/config.hpp>
#include <ttwave/grid/detail/batch.hpp>

namespace ttwave::detail {
inline namespace TTWAVE_ISA {

#ifdef __has_builtin
#if __has_builtin(__builtin_shufflevector)
#define TTWAVE_HAS_SHUFFLE
#endif
#endif

#ifdef TTWAVE_HAS_SHUFFLE
/// Swaps the off-diagonal blocks of this size, and then those of twice the size.
template <int size, class Real, int... lane>
TTWAVE_FORCE_INLINE void swap_blocks(Batch<Real>* rows, std::integer_sequence<int, lane...> lanes) {
  constexpr int width = sizeof...(lane);
  using Register = typename Batch<Real>::register_type;
  TTWAVE_UNROLL
  for (int i = 0; i < width; ++i) {
    if ((i & size) != 0) continue;
    const Register a = rows[i], b = rows[i + size];
    rows[i] = __builtin_shufflevector(a, b, (lane & size ? width + lane - size : lane)...);
    rows[i + size] = __builtin_shufflevector(a, b, (lane & size ? width + lane : lane + size)...);
  }
  if constexpr (2 * size < width) swap_blocks<2 * size, Real>(rows, lanes);
}
#endif

/// Transposes a square matrix whose rows are batches. xsimd has this only from version 13.
template <class Real>
TTWAVE_FORCE_INLINE void transpose_batches(Batch<Real>* rows) {
  constexpr int width = BatchOf<Real>::width;
#ifdef TTWAVE_HAS_SHUFFLE
  swap_blocks<1, Real>(rows, std::make_integer_sequence<int, width>());
#else
  Real row[width], columns[width][width];
  for (int i = 0; i < width; ++i) {
    BatchOf<Real>::store(row, rows[i]);
    for (int j = 0; j < width; ++j) columns[j][i] = row[j];
  }
  for (int j = 0; j < width; ++j) rows[j] = BatchOf<Real>::load(columns[j]);
#endif
}

}  // namespace TTWAVE_ISA
}  // namespace ttwave::detail
