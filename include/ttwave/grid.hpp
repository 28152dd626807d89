// Evaluates waves on grids. It needs xsimd, and uses OpenMP's threads if the compiler enables them.
#pragma once

#ifdef __CUDACC__
#error "ttwave/grid.hpp is for the host compiler. In CUDA files, use ttwave/ttwave.hpp."
#endif

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

#include <ttwave/grid/detail/blocks.hpp>
#include <ttwave/grid/detail/slice.hpp>
#include <ttwave/grid/detail/snapshot_slice.hpp>
#include <ttwave/grid/detail/threads.hpp>
#include <ttwave/grid/here.hpp>
#include <ttwave/grid/points.hpp>
#include <ttwave/ttwave.hpp>

namespace ttwave {

namespace detail {
inline namespace TTWAVE_ISA {

/// Up to this many points the results stay in cache, and prefetching only costs time.
/// budget: six arrays of doubles then take 1.5 MiB, about a second-level cache.
inline constexpr std::ptrdiff_t cached_points = 1 << 15;

/// The loop over a grid. If `lead` is not 0, the first block has only that many points, so that the
/// later blocks store to aligned addresses.
template <int order, int space, class W, class Where, class Body>
void loop(const W& wave, const typename W::value_type& t, const Where& where, std::ptrdiff_t lead,
          const Body& body) {
  using Real = typename W::value_type;
  constexpr std::ptrdiff_t length = block_points<Real>;
  const auto grid = detail::blocks_of<Real>(where);
  require_finite("t", t);
  const std::ptrdiff_t missing = grid.size() > length ? (length - lead) % length : 0;
  detail::in_parallel((missing + grid.size() + length - 1) / length, [&](const Share& share) {
    SliceOf<order, space, W> slice(wave, t);
    BlockStorage<Real> storage;
    share.for_each([&](std::ptrdiff_t i) {
      const std::ptrdiff_t start = larger<std::ptrdiff_t>(i * length - missing, 0);
      const std::ptrdiff_t end = smaller((i + 1) * length - missing, grid.size());
      Block<Real> block = grid.block(start, static_cast<int>(end - start), storage);
      block.beyond_cache = grid.size() > cached_points;
      slice(block, [&](int b, const auto& jet) TTWAVE_INLINE_LAMBDA {
        Here<Real> here(block, b);
        body(jet, std::as_const(here));
      });
    });
  });
}

/// The number of elements before an array's first aligned batch. Stores that straddle two cache
/// lines make a fill a quarter slower.
template <class Real>
std::ptrdiff_t lead_of(const Real* array) {
  constexpr std::uintptr_t width = BatchOf<Real>::width;
  return static_cast<std::ptrdiff_t>(
      (width - reinterpret_cast<std::uintptr_t>(array) / sizeof(Real) % width) % width);
}

template <class Real, class Where>
void require_arrays(const char* name, const std::array<Real*, 6>& arrays, const Where& where) {
  for (std::size_t c = 0; c < 6; ++c) {
    if (arrays[c] == nullptr && blocks_of<Real>(where).size() > 0) {
      fail(std::string(name) + "[" + to_text(c) + "] is null, but it must point to an array");
    }
  }
}

}  // namespace TTWAVE_ISA
}  // namespace detail

inline namespace TTWAVE_ISA {

/// Calls `body(jet, here)` for all points of `where`, a `Points` or a `Box`, from several threads
/// at once. The jet is `wave.jet<order, space>` on a SIMD batch of points, so the body must be a
/// generic lambda. It computes any quantity from the jet, and writes it with `here.store(array,
/// value)`.
///
/// Throws std::invalid_argument if t is not finite, if the grid is invalid, or if the profile lacks
/// a derivative that the jet needs. An exception from the body or a callable reaches the caller.
template <int order, int space = order, class W, class Where, class Body>
void for_each_jet(const W& wave, const typename W::value_type& t, const Where& where,
                  const Body& body) {
  detail::loop<order, space>(wave, t, where, 0, body);
}

/// Writes the Cartesian h_ij at time t into six arrays, in the order xx, xy, xz, yy, yz, zz. Throws
/// as `for_each_jet` does, and if an array is null.
template <class W, class Where>
void fill(const W& wave, const typename W::value_type& t, const Where& where,
          const std::array<typename W::value_type*, 6>& h) {
  detail::require_arrays("h", h, where);
  detail::loop<0, 0>(wave, t, where, detail::lead_of(h[0]),
                     [h](const auto& jet, const auto& here)
                         TTWAVE_INLINE_LAMBDA { here.store(h, jet.h()); });
}

/// Writes h_ij into six arrays, and its time derivative into six more. Throws as `for_each_jet`
/// does, and if an array is null.
template <class W, class Where>
void fill(const W& wave, const typename W::value_type& t, const Where& where,
          const std::array<typename W::value_type*, 6>& h,
          const std::array<typename W::value_type*, 6>& dt_h) {
  detail::require_arrays("h", h, where);
  detail::require_arrays("dt_h", dt_h, where);
  detail::loop<1, 0>(wave, t, where, detail::lead_of(h[0]),
                     [h, dt_h](const auto& jet, const auto& here) TTWAVE_INLINE_LAMBDA {
                       here.store(h, jet.h());
                       here.store(dt_h, jet.dt());
                     });
}

/// `for_each_jet` for a snapshot, which has its own time. The jet may have fewer derivatives than
/// the snapshot. Throws std::invalid_argument if the snapshot is empty or the grid is invalid.
template <int order, int space = order, class Real, int full_order, int full_space, class Where,
          class Body>
void for_each_jet(const Snapshot<Real, full_order, full_space>& now, const Where& where,
                  const Body& body) {
  for_each_jet<order, space>(detail::SnapshotAsWave(now), now.time(), where, body);
}

/// `for_each_jet` for a snapshot, with all the derivatives that the snapshot has.
template <class Real, int order, int space, class Where, class Body>
void for_each_jet(const Snapshot<Real, order, space>& now, const Where& where, const Body& body) {
  for_each_jet<order, space>(now, where, body);
}

/// Writes a snapshot's h_ij into six arrays. Throws std::invalid_argument if the snapshot is empty,
/// the grid is invalid or an array is null.
template <class Real, int order, int space, class Where>
void fill(const Snapshot<Real, order, space>& now, const Where& where,
          const std::array<Real*, 6>& h) {
  ttwave::fill(detail::SnapshotAsWave(now), now.time(), where, h);
}

/// Writes a snapshot's h_ij and its time derivative, which needs order >= 1. Throws as the overload
/// for h_ij alone does.
template <class Real, int order, int space, class Where>
void fill(const Snapshot<Real, order, space>& now, const Where& where,
          const std::array<Real*, 6>& h, const std::array<Real*, 6>& dt_h) {
  ttwave::fill(detail::SnapshotAsWave(now), now.time(), where, h, dt_h);
}

}  // namespace TTWAVE_ISA
}  // namespace ttwave
