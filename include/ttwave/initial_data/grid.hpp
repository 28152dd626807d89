// Solved initial data on grids.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include <ttwave/grid/detail/blocks.hpp>
#include <ttwave/grid/detail/threads.hpp>
#include <ttwave/grid/here.hpp>
#include <ttwave/initial_data/data.hpp>
#include <ttwave/initial_data/detail/sorted_sums.hpp>

namespace ttwave {
inline namespace TTWAVE_ISA {

/// Calls `body(jet, here)` for all of `where`, a `Points` or a `Box`, from several threads at once.
/// The jet is `data.jet<order>(x, lapse)` on a SIMD batch of points.
template <int order, class Where, class Body>
void for_each_jet(const InitialData& data, const Where& where, const Body& body,
                  Lapse lapse = Lapse::one) {
  namespace elliptic = detail::elliptic;
  using Sums = elliptic::SortedSums<order>;
  constexpr std::ptrdiff_t length = detail::block_points<double>, chunk = Sums::capacity;
  const auto grid = detail::blocks_of<double>(where);
  const elliptic::Expansion& expansion = expansion_of(data);
  const std::ptrdiff_t chunks = (grid.size() + chunk - 1) / chunk;
  // Threads are started for two chunks or more, which take as long as the same number of blocks of
  // a wave.
  detail::in_parallel(chunks > 1 ? chunks * Sums::blocks : 1, [&](detail::Share share) {
    share.blocks = chunks;
    Sums sums(expansion, elliptic::fields_for(lapse));
    std::vector<detail::BlockStorage<double>> storage(Sums::blocks);
    std::vector<detail::Block<double>> blocks;
    share.for_each([&](std::ptrdiff_t i) {
      blocks.clear();
      const std::ptrdiff_t end = detail::smaller((i + 1) * chunk, grid.size());
      for (std::ptrdiff_t start = i * chunk; start < end; start += length) {
        const auto count = static_cast<int>(detail::smaller(length, end - start));
        blocks.push_back(grid.block(start, count, storage[blocks.size()]));
        sums.add(blocks.back());
      }
      sums.sum();
      std::size_t batch = 0;
      for (const detail::Block<double>& block : blocks) {
        for (int b = 0; b < block.batches(); ++b) {
          detail::Batch<double> values[elliptic::sum_count<order>];
          sums.get(batch++, values);
          const auto jet = elliptic::jet_from<order>(values);
          const Here<double> here(block, b);
          body(jet, here);
        }
      }
    });
  });
}

}  // namespace TTWAVE_ISA
}  // namespace ttwave
