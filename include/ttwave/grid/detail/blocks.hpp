// Cutting a grid into blocks that fit the first-level cache.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <utility>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/grid/detail/batch.hpp>
#include <ttwave/grid/points.hpp>

namespace ttwave::detail {
inline namespace TTWAVE_ISA {

/// The number of batches in a block. The kernel makes several passes over each block.
/// budget: the values between the passes should stay in the first-level cache.
inline constexpr int block_batches = 16;
template <class Real>
inline constexpr int block_points = block_batches* BatchOf<Real>::width;

/// Up to `block_points` points. The last batch is padded with copies of the last point, so that
/// every point goes through the same arithmetic, whatever its position in the grid.
template <class Real>
struct Block {
  static constexpr int width = BatchOf<Real>::width;

  const Real* coordinate[3];
  int count;
  std::ptrdiff_t start;           ///< the first point's output index, if `element` is null
  const std::ptrdiff_t* element;  ///< otherwise the output index of each point
  bool ascending;                 ///< whether `element` only ever grows

  bool beyond_cache = false;  ///< whether the whole grid is too large for the caches

  int batches() const { return (count + width - 1) / width; }

  /// A part of the block, without output indices: up to `most` batches, from the batch `first` on.
  Block points_of(int first, int most) const {
    const int i = first * width;
    return {{coordinate[0] + i, coordinate[1] + i, coordinate[2] + i},
            smaller(count - i, most * width),
            0,
            nullptr,
            true};
  }

  TTWAVE_FORCE_INLINE Vector3<Batch<Real>> position(int batch) const {
    const std::ptrdiff_t i = std::ptrdiff_t{batch} * width;
    return {BatchOf<Real>::load(coordinate[0] + i), BatchOf<Real>::load(coordinate[1] + i),
            BatchOf<Real>::load(coordinate[2] + i)};
  }
};

/// Room for the points of one block.
template <class Real>
struct BlockStorage {
  /// With one batch to spare, so that a run of points can be written in whole batches.
  static constexpr int room = block_points<Real> + BatchOf<Real>::width;
  alignas(cache_line) Real coordinate[3][std::size_t{room}];
  std::ptrdiff_t element[std::size_t{room}];

  /// Makes `block` refer to the coordinates stored here, and pads its last batch.
  Block<Real> adopt(Block<Real> block) {
    for (int axis = 0; axis < 3; ++axis) {
      for (int i = block.count; i < block.batches() * block.width; ++i) {
        coordinate[axis][i] = coordinate[axis][block.count - 1];
      }
      block.coordinate[axis] = coordinate[axis];
    }
    return block;
  }
};

template <class Real>
class PointBlocks {
 public:
  explicit PointBlocks(const Points<Real>& points) : points_(points) {
    if (points.n < 0) reject("n", points.n, "at least 0");
    if (points.n > 0 && (!points.x || !points.y || !points.z)) {
      fail("a coordinate array is null, but it must hold n = " + to_text(points.n) + " values");
    }
  }

  std::ptrdiff_t size() const { return points_.n; }

  Block<Real> block(std::ptrdiff_t start, int count, BlockStorage<Real>& storage) const {
    const Block<Real> direct{
        {points_.x + start, points_.y + start, points_.z + start}, count, start, nullptr, true};
    if (count % direct.width == 0) return direct;
    for (int axis = 0; axis < 3; ++axis) {
      for (int i = 0; i < count; ++i) storage.coordinate[axis][i] = direct.coordinate[axis][i];
    }
    return storage.adopt(direct);
  }

 private:
  Points<Real> points_;
};

/// Runs through a box in the order of its storage.
template <class Real>
class BoxBlocks {
  using Traits = BatchOf<Real>;
  using T = Batch<Real>;
  static constexpr int width = Traits::width;

 public:
  explicit BoxBlocks(const Box<Real>& box) : box_(box) {
    constexpr std::ptrdiff_t most = (std::numeric_limits<std::ptrdiff_t>::max)();
    const bool dense = box.stride[0] == 0 && box.stride[1] == 0 && box.stride[2] == 0;
    for (std::size_t a = 0; a < 3; ++a) {
      require_finite("a component of the box's origin", box.origin[a]);
      require_finite("a component of the box's spacing", box.spacing[a]);
      if (box.size[a] < 0 || box.size[a] > most / larger<std::ptrdiff_t>(size_, 1)) {
        reject("a size of the box", box.size[a], "at least 0, with a product that can be counted");
      }
      if (dense) box_.stride[a] = size_;
      size_ *= box.size[a];
    }
    // An axis of one point comes last, whatever its stride.
    const auto key = [&](std::size_t a) {
      return box.size[a] > 1 ? std::abs(box_.stride[a]) : most;
    };
    for (const std::size_t i : {0U, 1U, 0U}) {
      if (key(axis_[i + 1]) < key(axis_[i])) std::swap(axis_[i], axis_[i + 1]);
    }
    std::ptrdiff_t span = 1;
    for (const std::size_t a : axis_) {
      if (size_ == 0 || box.size[a] == 1) break;
      if (key(a) < span) {
        reject("a stride of the box", box_.stride[a],
               "at least " + to_text(span) + " in size, or points would overlap");
      }
      span += key(a) * (box.size[a] - 1);
      ascending_ = ascending_ && box_.stride[a] > 0;
    }
    const std::size_t fast = axis_[0];
    constexpr std::ptrdiff_t exact =
        std::ptrdiff_t{1} << smaller(bits<Real>, std::numeric_limits<std::int32_t>::digits - 1);
    exact_indices_ = box.first[fast] > -exact && box.first[fast] < exact - box.size[fast];
    for (int lane = 0; lane < width; ++lane) {
      lanes_[lane] = number<Real>(lane);
      steps_[static_cast<std::size_t>(lane)] = lane * box_.stride[fast];
    }
  }

  std::ptrdiff_t size() const { return size_; }

  Block<Real> block(std::ptrdiff_t start, int count, BlockStorage<Real>& storage) const {
    const auto [fast, middle, slow] = axis_;
    const std::ptrdiff_t stride = box_.stride[fast];
    const auto steps = steps_;
    for (int done = 0; done < count;) {
      const std::ptrdiff_t row = (start + done) / box_.size[fast],
                           i = (start + done) % box_.size[fast];
      const std::ptrdiff_t j = row % box_.size[middle], k = row / box_.size[middle];
      const int run = static_cast<int>(smaller<std::ptrdiff_t>(count - done, box_.size[fast] - i));
      const std::ptrdiff_t element = i * stride + j * box_.stride[middle] + k * box_.stride[slow];
      const T y = coordinate(middle, T(index(middle, j))), z = coordinate(slow, T(index(slow, k)));
      for (int n = 0; n < run; n += width) {
        Traits::store(&storage.coordinate[fast][done + n], coordinate(fast, indices_from(i + n)));
        Traits::store(&storage.coordinate[middle][done + n], y);
        Traits::store(&storage.coordinate[slow][done + n], z);
        const std::ptrdiff_t first = element + n * stride;
        for (int lane = 0; lane < width; ++lane)
          storage.element[done + n + lane] = first + steps[static_cast<std::size_t>(lane)];
      }
      done += run;
    }
    return storage.adopt({{}, count, 0, storage.element, ascending_});
  }

 private:
  TTWAVE_FORCE_INLINE Real index(std::size_t axis, std::ptrdiff_t i) const {
    return static_cast<Real>(box_.first[axis] + i);
  }

  /// The indices along the fastest axis for the batch that starts at point i.
  TTWAVE_FORCE_INLINE T indices_from(std::ptrdiff_t i) const {
    if (exact_indices_) return rounded<T>(T(index(axis_[0], i)) + Traits::load(lanes_));
    Real indices[std::size_t{width}];
    for (int lane = 0; lane < width; ++lane) indices[lane] = index(axis_[0], i + lane);
    return Traits::load(indices);
  }

  TTWAVE_FORCE_INLINE T coordinate(std::size_t axis, const T& indices) const {
    return mul_add(indices, T(box_.spacing[axis]), T(box_.origin[axis]));
  }

  Box<Real> box_;
  std::array<std::size_t, 3> axis_ = {0, 1, 2};  // from the fastest to the slowest
  std::ptrdiff_t size_ = 1;
  bool ascending_ = true;
  bool exact_indices_ = true;            // whether Real holds each index of the fastest axis
  Real lanes_[std::size_t{width}] = {};  // 0, 1, 2, ...
  std::array<std::ptrdiff_t, std::size_t{width}> steps_ = {};  // those times the stride
};

template <class Real>
PointBlocks<Real> blocks_of(const Points<Real>& points) {
  return PointBlocks<Real>(points);
}

template <class Real>
BoxBlocks<Real> blocks_of(const Box<Real>& box) {
  return BoxBlocks<Real>(box);
}

}  // namespace TTWAVE_ISA
}  // namespace ttwave::detail
