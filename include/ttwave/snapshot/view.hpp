// A view that evaluates a snapshot from any copy of its numbers, such as one on a GPU.
#pragma once

#include <cstddef>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/snapshot/detail/layout.hpp>
#include <ttwave/snapshot/detail/table.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave {

template <class Real, int order, int space>
class Snapshot;

namespace detail {

/// The compile error for overloads that pass a time to a snapshot.
template <class Time>
TTWAVE_HOST_DEVICE constexpr void refuse_time() {
  static_assert(sizeof(Time) == 0,
                "A snapshot has its own time, so give it none: now.jet(x), "
                "adm_variables(now.jet(x)), fill(now, where, h).");
}

}  // namespace detail

/// Evaluates a snapshot from memory that it does not own. It is made by `Snapshot::view`, is
/// trivially copyable, and works on any device that can read that memory.
template <class Real, int order, int space = order>
class SnapshotView {
 public:
  using value_type = Real;  ///< the number type of the snapshot

  /// An empty view, which is NaN everywhere.
  SnapshotView() = default;

  /// h_ij at x, with the snapshot's derivatives or with fewer. It is NaN outside the range of
  /// radii, although under -ffinite-math-only NaN is not guaranteed.
  template <int lower_order = order, int lower_space = detail::smaller(lower_order, space)>
  TTWAVE_HOST_DEVICE Jet<Real, lower_order, lower_space> jet(const Vector3<Real>& x) const {
    using Table =
        detail::Table<Real, detail::TableFormat<Real, order, space>, lower_order, lower_space>;
    constexpr int count = 6 * detail::jet_offset(lower_order, lower_space, lower_order + 1);
    // The running sum would take 24 of a GPU's registers, although a single multipole never needs
    // it. `volatile` makes the compiler keep it in memory. The offset, which is always 0 but not
    // known to be, makes the assembler do so too.
    volatile Real memory[std::size_t{count + 1}];
    volatile Real* const sum = memory + (end_ - begin_) % 2;
    Jet<Real, lower_order, lower_space> result;
    const auto component = [&](int i) -> Real& { return parts_of(result, 0)[i / 6][i % 6]; };
    for (const Real* next = begin_; next != end_;) {
      Table table(next);
      table.set_jet(x, result);
      if (next != begin_) {
        TTWAVE_UNROLL
        for (int i = 0; i < count; ++i) component(i) += sum[i];
      }
      next = table.end();
      if (next == end_) return result;
      TTWAVE_UNROLL
      for (int i = 0; i < count; ++i) sum[i] = component(i);
    }
    TTWAVE_UNROLL
    for (int i = 0; i < count; ++i) component(i) = detail::not_a_number<Real>();
    return result;
  }

  /// Does not compile, and says why: a snapshot has its own time, and takes no other.
  template <int lower_order = order, int lower_space = lower_order, class Time>
  TTWAVE_HOST_DEVICE Jet<Real, lower_order, lower_space> jet(const Time& /*t*/,
                                                             const Vector3<Real>& /*x*/) const {
    detail::refuse_time<Time>();
    return {};
  }

 private:
  friend class Snapshot<Real, order, space>;
  SnapshotView(const Real* begin, std::size_t size) : begin_(begin), end_(begin + size) {}

  const Real *begin_ = nullptr, *end_ = nullptr;
};

}  // namespace ttwave
