// Any wave at one time, with its radial functions as piecewise polynomials.
#pragma once

#include <cstddef>
#include <new>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/snapshot/detail/layout.hpp>
#include <ttwave/snapshot/detail/source.hpp>
#include <ttwave/snapshot/detail/writer.hpp>
#include <ttwave/snapshot/view.hpp>
#include <ttwave/wave/detail/walk.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave {
namespace detail::storage {

/// Memory that starts at a cache line, so that no row of a panel straddles two.
template <class T>
struct LineAllocator {
  using value_type = T;
  static constexpr std::align_val_t line{cache_line};

  LineAllocator() = default;
  template <class Other>
  LineAllocator(const LineAllocator<Other>& /*other*/) {}

  T* allocate(std::size_t n) { return static_cast<T*>(::operator new(n * sizeof(T), line)); }
  void deallocate(T* memory, std::size_t /*n*/) { ::operator delete(memory, line); }
  bool operator==(const LineAllocator& /*other*/) const { return true; }
  bool operator!=(const LineAllocator& /*other*/) const { return false; }
};

}  // namespace detail::storage

/// A wave at one time, made by `snapshot`. Its type does not depend on the wave's, so one compiled
/// kernel serves every profile, l and sum. It is immutable, and threads may share it.
template <class Real, int order, int space = order>
class Snapshot {
  static_assert(std::is_floating_point_v<Real>, "A snapshot is in float, double or long double.");
  static_assert(sizeof(Jet<Real, order, space>) > 0);

 public:
  using value_type = Real;                        ///< the number type of the wave
  using View = SnapshotView<Real, order, space>;  ///< what `view` returns

  /// An empty snapshot, which is NaN everywhere.
  Snapshot() = default;

  /// The same as `snapshot<order, space>(wave, t, r_max, r_min)`, and throws as that does.
  template <class W>
  Snapshot(const W& wave, const Real& t, const Real& r_max, const Real& r_min = 0)
      : time_(detail::require_finite("t", t)),
        r_max_(detail::require_positive("r_max", r_max)),
        r_min_(detail::require_finite("r_min", r_min)) {
    static_assert(std::is_same_v<typename W::value_type, Real>,
                  "A snapshot has the number type of its wave.");
    if (r_min < 0 || r_min > r_max) {
      detail::reject("r_min", r_min, "between 0 and r_max = " + detail::to_text(r_max));
    }
    detail::for_each_term(wave, [this](const auto& term, const detail::Placement<Real>& place) {
      this->append(term, place);
    });
  }

  /// @{
  /// The time and the range of |x| for which the snapshot was made. A temporary returns copies.
  const Real& time() const& { return time_; }
  Real time() const&& { return time_; }
  const Real& r_max() const& { return r_max_; }
  Real r_max() const&& { return r_max_; }
  const Real& r_min() const& { return r_min_; }
  Real r_min() const&& { return r_min_; }
  /// @}

  /// h_ij at x, with the snapshot's derivatives or with fewer. It is NaN outside the range of
  /// radii, although under -ffinite-math-only NaN is not guaranteed.
  template <int lower_order = order, int lower_space = detail::smaller(lower_order, space)>
  Jet<Real, lower_order, lower_space> jet(const Vector3<Real>& x) const {
    return view().template jet<lower_order, lower_space>(x);
  }

  /// Does not compile, and says why: a snapshot has its own time, and takes no other.
  template <int lower_order = order, int lower_space = lower_order, class Time>
  Jet<Real, lower_order, lower_space> jet(const Time& /*t*/, const Vector3<Real>& /*x*/) const {
    detail::refuse_time<Time>();
    return {};
  }

  /// The array of `size()` numbers that a view reads. It lives as long as the snapshot.
  const Real* data() const { return data_.data(); }
  /// The length of the array `data()`, which is 0 for an empty snapshot.
  std::size_t size() const { return data_.size(); }

  /// A view of a copy of that array, on the host or on a device. The copy must outlive the view,
  /// but the snapshot need not. Throws std::invalid_argument if `copy` is null, unless the snapshot
  /// is empty.
  View view(const Real* copy) const {
    if (copy == nullptr && size() > 0) {
      detail::fail("the pointer of a view is null, but it must point to a copy of data()");
    }
    return {copy, size()};
  }
  /// A view of the snapshot's own memory. The snapshot must outlive it.
  View view() const& { return {data(), size()}; }
  View view() const&& = delete;  ///< a view of a temporary would dangle

 private:
  template <class Term>
  void append(const Term& term, const detail::Placement<Real>& place) {
    using L = detail::TableFormat<Real, order, space>;
    detail::WaveSource<typename L::S, Term> source(term, time_ - place.delay);
    const Real amplitude = multipole_of(term).radial.amplitude(source.dimension());
    const detail::TableWriter<Real, L> writer(source, term.m(), amplitude, place, {r_min_, r_max_});
    data_.insert(data_.end(), writer.table.begin(), writer.table.end());
  }

  Real time_ = 0, r_max_ = 0, r_min_ = 0;
  std::vector<Real, detail::storage::LineAllocator<Real>> data_;
};

namespace detail {

/// Gives a clear compile error if a snapshot is passed to a function that takes a wave and a time.
template <class Real, int order, int space>
struct Terms<Snapshot<Real, order, space>> {
  template <class... Arguments>
  static void walk(const Arguments&... /*arguments*/) {
    refuse_time<Real>();
  }
};

}  // namespace detail

/// Tabulates the wave at time t for r_min <= |x| <= r_max, with the derivatives of `jet<order,
/// space>`. A callable must have `with_scale`.
///
/// Throws std::invalid_argument unless the arguments are finite, r_max > 0 and 0 <= r_min <= r_max.
/// It also throws if the profile lacks a derivative, or if the accuracy cannot be reached within 64
/// MiB for each multipole.
template <int order, int space = order, class W>
Snapshot<typename W::value_type, order, space> snapshot(const W& wave,
                                                        const typename W::value_type& t,
                                                        const typename W::value_type& r_max,
                                                        const typename W::value_type& r_min = 0) {
  return {wave, t, r_max, r_min};
}

}  // namespace ttwave
