// Cutting a grid into blocks that fit the first-level cache.
#pragma once

#include <array>
#include <cstddef>
#include <cstdlib>
#include <limits>
#include <utility>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/grid/detail/batch.hpp>
#include <ttwave/grid/points.hpp>

namespace ttwave::detail {

inline constexpr int block_batches = 16;
template <class Real>
inline constexpr int block_points = block_batches* BatchOf<Real>::width;

/// Up to `block_points` points. The last batch is filled up with copies of the last point, so every
/// point goes through the same arithmetic wherever it stands.
template <class Real>
struct Block {
  static constexpr int width = BatchOf<Real>::width;

  const Real* coordinate[3];
  int count;
  std::ptrdiff_t start;           ///< the element of the first point, if `element` is null
  const std::ptrdiff_t* element;  ///< else that of each point
  bool ascending;                 ///< whether `element` only ever grows

  bool beyond_cache = false;  ///< whether the whole grid is too large for the caches

  int batches() const { return (count + width - 1) / width; }

  /// The coordinates alone of up to `most` batches, from the batch `first` on.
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
  alignas(64) Real coordinate[3][block_points<Real>];
  std::ptrdiff_t element[block_points<Real>];

  /// Points `block` at the coordinates in here, and fills up its last batch.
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
 public:
  explicit BoxBlocks(const Box<Real>& box) : box_(box) {
    constexpr std::ptrdiff_t most = std::numeric_limits<std::ptrdiff_t>::max();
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
  }

  std::ptrdiff_t size() const { return size_; }

  Block<Real> block(std::ptrdiff_t start, int count, BlockStorage<Real>& storage) const {
    const auto [fast, middle, slow] = axis_;
    for (int done = 0; done < count;) {
      const std::ptrdiff_t row = (start + done) / box_.size[fast],
                           i = (start + done) % box_.size[fast];
      const std::ptrdiff_t j = row % box_.size[middle], k = row / box_.size[middle];
      const int run = static_cast<int>(smaller<std::ptrdiff_t>(count - done, box_.size[fast] - i));
      const Real y = coordinate(middle, j), z = coordinate(slow, k);
      const std::ptrdiff_t stride = box_.stride[fast];
      const std::ptrdiff_t element = i * stride + j * box_.stride[middle] + k * box_.stride[slow];
      for (int n = 0; n < run; ++n) storage.coordinate[fast][done + n] = coordinate(fast, i + n);
      for (int n = 0; n < run; ++n) storage.coordinate[middle][done + n] = y;
      for (int n = 0; n < run; ++n) storage.coordinate[slow][done + n] = z;
      for (int n = 0; n < run; ++n) storage.element[done + n] = element + n * stride;
      done += run;
    }
    return storage.adopt({{}, count, 0, storage.element, ascending_});
  }

 private:
  TTWAVE_FORCE_INLINE Real coordinate(std::size_t axis, std::ptrdiff_t i) const {
    return box_.origin[axis] + static_cast<Real>(box_.first[axis] + i) * box_.spacing[axis];
  }

  Box<Real> box_;
  std::array<std::size_t, 3> axis_ = {0, 1, 2};  // from the fastest to the slowest
  std::ptrdiff_t size_ = 1;
  bool ascending_ = true;
};

template <class Real>
PointBlocks<Real> blocks_of(const Points<Real>& points) {
  return PointBlocks<Real>(points);
}

template <class Real>
BoxBlocks<Real> blocks_of(const Box<Real>& box) {
  return BoxBlocks<Real>(box);
}

}  // namespace ttwave::detail
