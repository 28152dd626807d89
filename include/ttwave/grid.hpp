// Waves on grids. Needs xsimd, and uses OpenMP's threads where the compiler has them switched on.
#pragma once

#ifdef __CUDACC__
#error "ttwave/grid.hpp is for the host compiler. In CUDA files, use ttwave/ttwave.hpp."
#endif

#include <array>
#include <cstddef>
#include <string>

#include <ttwave/grid/blocks.hpp>
#include <ttwave/grid/here.hpp>
#include <ttwave/grid/points.hpp>
#include <ttwave/grid/slice.hpp>
#include <ttwave/grid/threads.hpp>
#include <ttwave/ttwave.hpp>

namespace ttwave {

/// Calls `body(jet, here)` for all of `where`, a `Points` or a `Box`, from several threads at once.
/// The jet is `wave.jet<order, space>` on a SIMD batch of points, so the body is a generic lambda.
/// It computes any quantity from the jet, and writes it with `here.store(array, value)`.
template <int order, int space = order, class W, class Where, class Body>
void for_each_jet(const W& wave, const typename W::value_type& t, const Where& where,
                  const Body& body) {
  using Real = typename W::value_type;
  constexpr std::ptrdiff_t length = detail::block_points<Real>;
  const auto grid = detail::blocks_of<Real>(where);
  detail::require_finite("t", t);
  detail::in_parallel((grid.size() + length - 1) / length, [&](const detail::Share& share) {
    detail::SliceOf<order, space, W> slice(wave, t);
    detail::BlockStorage<Real> storage;
    share.for_each([&](std::ptrdiff_t i) {
      const int count = static_cast<int>(detail::smaller(length, grid.size() - i * length));
      const detail::Block<Real> block = grid.block(i * length, count, storage);
      slice(block, [&](int b, const auto& jet) { body(jet, Here<Real>(block, b)); });
    });
  });
}

namespace detail {

template <class Real, class Where>
void require_arrays(const char* name, const std::array<Real*, 6>& arrays, const Where& where) {
  for (std::size_t c = 0; c < 6; ++c) {
    if (arrays[c] == nullptr && blocks_of<Real>(where).size() > 0) {
      fail(std::string(name) + "[" + to_text(c) + "] is null, but it must point to an array");
    }
  }
}

}  // namespace detail

/// Writes the Cartesian h_ij at time t into six arrays, in the order xx, xy, xz, yy, yz, zz.
template <class W, class Where>
void fill(const W& wave, const typename W::value_type& t, const Where& where,
          const std::array<typename W::value_type*, 6>& h) {
  detail::require_arrays("h", h, where);
  for_each_jet<0>(wave, t, where,
                  [h](const auto& jet, const auto& here) { here.store(h, jet.h()); });
}

/// The same, and dt h_ij into six more.
template <class W, class Where>
void fill(const W& wave, const typename W::value_type& t, const Where& where,
          const std::array<typename W::value_type*, 6>& h,
          const std::array<typename W::value_type*, 6>& dt_h) {
  detail::require_arrays("h", h, where);
  detail::require_arrays("dt_h", dt_h, where);
  for_each_jet<1, 0>(wave, t, where, [h, dt_h](const auto& jet, const auto& here) {
    here.store(h, jet.h());
    here.store(dt_h, jet.dt());
  });
}

}  // namespace ttwave
