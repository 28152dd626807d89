// A snapshot, evaluated on blocks of points.
#pragma once

#include <cstddef>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/grid/detail/batch.hpp>
#include <ttwave/grid/detail/blocks.hpp>
#include <ttwave/grid/detail/slice.hpp>
#include <ttwave/grid/detail/transpose.hpp>
#include <ttwave/snapshot/detail/layout.hpp>
#include <ttwave/snapshot/detail/table.hpp>
#include <ttwave/snapshot/snapshot.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave::detail {
inline namespace TTWAVE_ISA {

/// Lets a snapshot take the place of a wave, in a grid loop that runs at the snapshot's time.
template <class Real, int order, int space>
struct SnapshotAsWave {
  using value_type = Real;
  const Snapshot<Real, order, space>& now;

  explicit SnapshotAsWave(const Snapshot<Real, order, space>& snapshot) : now(snapshot) {
    if (now.size() == 0) fail("this snapshot is empty, but it must be made by ttwave::snapshot");
  }

  template <int lower_order, int lower_space>
  Jet<Real, lower_order, lower_space> jet(const Real& /*t*/, const Vector3<Real>& x) const {
    return now.template jet<lower_order, lower_space>(x);
  }
};

template <int order, int space, class Real, int full_order, int full_space>
class Slice<order, space, SnapshotAsWave<Real, full_order, full_space>> {
  using L = TableFormat<Real, full_order, full_space>;
  using Reader = Table<Real, L, order, space>;
  using S = typename Reader::S;
  using T = Batch<Real>;
  using BatchJet = Jet<T, order, space>;
  static constexpr int width = BatchOf<Real>::width;
  /// The loop takes turns between the radial part, which only computes, and the angular part, which
  /// also writes. A turn covers at most this many bytes of each coordinate.
  /// budget: memory can catch up during the radial part, but each turn has a fixed cost.
  static constexpr std::size_t bytes_per_turn = 512;
  static constexpr int most = smaller(batches_at_once<BatchJet>, int{bytes_per_turn / sizeof(T)});

 public:
  Slice(const SnapshotAsWave<Real, full_order, full_space>& wave, const Real& /*t*/)
      : begin_(wave.now.data()), end_(begin_ + wave.now.size()) {}

  /// The last multipole passes its jets straight to the sink, so a single one never stores them.
  template <class Sink>
  void operator()(const Block<Real>& block, const Sink& sink) const {
    const auto assign = [](T& x, const T& y) TTWAVE_INLINE_LAMBDA { x = y; };
    const auto add = [](T& x, const T& y) TTWAVE_INLINE_LAMBDA { x += y; };
    Radial radial[std::size_t{most}];
    BatchJet sum[std::size_t{most}];
    for (int first = 0; first < block.batches(); first += most) {
      const Block<Real> part = block.points_of(first, most);
      for (const Real* next = begin_; next != end_;) {
        const bool is_first = next == begin_;
        Reader table(next);
        next = table.end();
        set_radial(table, part, radial);

        for (int b = 0, batches = part.batches(); b < batches; ++b) {
          BatchJet jet;
          table.set_jet(radial[b].point, radial[b].psi_values, jet);
          if (table.placed()) {
            BatchJet turned;  // so that the jet itself can stay in registers
            for_each_number(turned, jet, assign);
            turn(table, turned);
            for_each_number(jet, turned, assign);
          }
          if (!is_first) for_each_number(jet, sum[b], add);
          if (next == end_)
            sink(first + b, jet);
          else
            for_each_number(sum[b], jet, assign);
        }
      }
    }
  }

 private:
  struct Radial {
    Located<T> point;
    PsiValues<S, T> psi_values;
  };

  static TTWAVE_NEVER_INLINE void turn(const Reader& table, BatchJet& jet) {
    table.template motion<T>().turn(jet);
  }

  /// Works in short passes over the block, within which the processor can overlap the points.
  static TTWAVE_NEVER_INLINE void set_radial(const Reader& table, const Block<Real>& block,
                                             Radial* radial) {
    const int batches = block.batches();
    alignas(T) Real r[std::size_t{most * width}], cell[std::size_t{most * width}];
    const auto keep = [&](int b, const Located<T>& point) TTWAVE_INLINE_LAMBDA {
      radial[b].point = point;
      BatchOf<Real>::store(&r[b * width], point.r);
      BatchOf<Real>::store(&cell[b * width], point.cell);
    };
    if (table.placed()) {
      const Motion<T> motion = table.template motion<T>();
      for (int b = 0; b < batches; ++b) keep(b, table.locate(block.position(b), motion));
    } else {
      for (int b = 0; b < batches; ++b) keep(b, table.locate(block.position(b)));
    }

    unsigned index[std::size_t{most * width}];
    for (int i = 0; i < batches * width; ++i) index[i] = table.index(cell[i]);
    const Real* rows[std::size_t{most * width}];
    Real u[std::size_t{most * width}];
    for (int i = 0; i < batches * width; ++i) {
      rows[i] = table.panel(r[i], index[i]);
      u[i] = L::variable(rows[i], r[i]);
    }
    for (int b = 0; b < batches; ++b)
      set_psi_values(&rows[b * width], &u[b * width], radial[b].psi_values);
  }

  /// Evaluates the polynomials for one batch. Each point has its own panel, and gathering from
  /// those would be slow. So a vector first holds the psi values of one point, as they lie in
  /// memory, and then the vectors are transposed. Lanes beyond the end of a row hold numbers of the
  /// next row. If a vector has room for two rows, it sums the even and the odd powers of u at once.
  static TTWAVE_FORCE_INLINE void set_psi_values(const Real* const* rows, const Real* u,
                                                 PsiValues<S, T>& psi_values) {
    constexpr int columns = (L::length / width + 1) * width, step = 2 * L::row <= width ? 2 : 1;
    static_assert(L::terms % step == 0);
    const T all_u = BatchOf<Real>::load(u);
    Real variable[std::size_t{width}];
    BatchOf<Real>::store(variable, step == 2 ? all_u * all_u : all_u);
    T values[std::size_t{columns}];
    TTWAVE_UNROLL
    for (int first = 0; first < columns; first += width) {
      TTWAVE_UNROLL
      for (int j = L::terms - step; j >= 0; j -= step) {
        TTWAVE_UNROLL
        for (int i = 0; i < width; ++i) {
          const T coefficient = BatchOf<Real>::load(&rows[i][L::at(j, first)]);
          T& sum = values[first + i];
          sum = j == L::terms - step ? coefficient : mul_add(sum, T(variable[i]), coefficient);
        }
      }
      transpose_batches<Real>(values + first);
    }
    TTWAVE_UNROLL
    for (int e = 0; e < S::size; ++e) {
      psi_values.psi[e] = values[Reader::column(e)];
      if constexpr (step == 2)
        psi_values.psi[e] = mul_add(values[L::row + Reader::column(e)], all_u, psi_values.psi[e]);
    }
    psi_values.inverse_rho = values[L::length];
  }

  const Real *begin_, *end_;
};

}  // namespace TTWAVE_ISA
}  // namespace ttwave::detail
