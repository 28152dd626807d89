// The sums of a solution's series at many points. Points in one shell share their coefficients, so
// they are sorted by shell and summed several batches at a time.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include <ttwave/core/config.hpp>
#include <ttwave/grid/detail/batch.hpp>
#include <ttwave/grid/detail/blocks.hpp>
#include <ttwave/initial_data/detail/sums.hpp>

namespace ttwave::detail::elliptic {
inline namespace TTWAVE_ISA {

/// Several batches that go through the same sums side by side.
struct Tile {
  using Traits = BatchOf<double>;
  /// There are enough batches to keep the processor's multipliers busy in a chain of dependent
  /// sums.
  /// budget: more would not fit the registers.
  static constexpr int batches = 4;
  static constexpr std::size_t points = std::size_t{batches} * Traits::width;
  Batch<double> part[batches];

  Tile() = default;
  TTWAVE_FORCE_INLINE explicit Tile(double value) {
    TTWAVE_UNROLL
    for (Batch<double>& p : part) p = Batch<double>(value);
  }

  template <class Part>
  static TTWAVE_FORCE_INLINE Tile of(const Part& part_at) {
    Tile result;
    TTWAVE_UNROLL
    for (int i = 0; i < batches; ++i) result.part[i] = part_at(i);
    return result;
  }
  friend TTWAVE_FORCE_INLINE Tile operator+(const Tile& a, const Tile& b) {
    return of([&](int i) TTWAVE_INLINE_LAMBDA { return a.part[i] + b.part[i]; });
  }
  friend TTWAVE_FORCE_INLINE Tile operator-(const Tile& a, const Tile& b) {
    return of([&](int i) TTWAVE_INLINE_LAMBDA { return a.part[i] - b.part[i]; });
  }
  friend TTWAVE_FORCE_INLINE Tile operator*(const Tile& a, const Tile& b) {
    return of([&](int i) TTWAVE_INLINE_LAMBDA { return a.part[i] * b.part[i]; });
  }
  friend TTWAVE_FORCE_INLINE Tile mul_add(const Tile& a, const Tile& b, const Tile& c) {
    return of([&](int i) TTWAVE_INLINE_LAMBDA {
      return detail::mul_add(a.part[i], b.part[i], c.part[i]);
    });
  }
};

template <int order>
class SortedSums {
  using Traits = BatchOf<double>;
  static constexpr std::size_t width = Traits::width, sums = sum_count<order>;

 public:
  /// The points of this many blocks are sorted together.
  /// budget: more would fill the tiles better, but their sums would leave the cache.
  static constexpr int blocks = 16;
  static constexpr std::size_t capacity = std::size_t{blocks} * block_points<double>;

  SortedSums(const Expansion& expansion, int fields) : expansion_(expansion), fields_(fields) {}

  /// Takes the next points. Only the last block before `sum` may be short.
  void add(const Block<double>& block) {
    for (int i = 0; i < block.batches() * Traits::width; ++i) {
      const std::size_t point = keys_.size();
      const Vector3<double> x{block.coordinate[0][i], block.coordinate[1][i],
                              block.coordinate[2][i]};
      places_.resize(Place::count * (point + 1));
      keys_.push_back(expansion_.locate(x, &places_[Place::count * point]) * capacity + point);
    }
  }

  /// Sums at all the points, and makes room for new ones.
  void sum() {
    results_.resize(sums * keys_.size());
    std::sort(keys_.begin(), keys_.end());
    for (std::size_t first = 0, count = 0; first < keys_.size(); first += count) {
      const std::size_t shell = keys_[first] / capacity;
      const std::size_t most = smaller(Tile::points, keys_.size() - first);
      for (count = 1; count < most && keys_[first + count] / capacity == shell;) ++count;
      sum_tile(expansion_.shells[shell], &keys_[first], count);
    }
    keys_.clear();
  }

  /// The sums for a batch, counted from the first point that was added.
  void get(std::size_t batch, Batch<double>* out) const {
    for (std::size_t s = 0; s < sums; ++s)
      out[s] = Traits::load(&results_[(batch * sums + s) * width]);
  }

 private:
  void sum_tile(const ShellSeries& shell, const std::size_t* keys, std::size_t count) {
    double lanes[Tile::points];
    Tile place[Place::count], result[sums];
    for (std::size_t p = 0; p < Place::count; ++p) {
      for (std::size_t i = 0; i < Tile::points; ++i)
        lanes[i] = places_[Place::count * (keys[smaller(i, count - 1)] % capacity) + p];
      place[p] = Tile::of([&](int b) { return Traits::load(lanes + b * Traits::width); });
    }
    sum_series<order>(shell, place, fields_, result);
    for (std::size_t s = 0; s < sums; ++s) {
      for (int b = 0; b < Tile::batches; ++b)
        Traits::store(lanes + b * Traits::width, result[s].part[b]);
      for (std::size_t i = 0; i < count; ++i) {
        const std::size_t point = keys[i] % capacity;
        results_[(point / width * sums + s) * width + point % width] = lanes[i];
      }
    }
  }

  const Expansion& expansion_;
  int fields_;
  std::vector<std::size_t> keys_;  // shell * capacity + point
  std::vector<double> places_, results_;
};

}  // namespace TTWAVE_ISA
}  // namespace ttwave::detail::elliptic
