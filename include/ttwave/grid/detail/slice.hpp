// A wave at one time, evaluated on blocks of points.
//
// `slice(block, sink)` calls `sink(b, jet)` for each batch b. A wave that is one term specialises
// `Slice`, as `Wave` does here. Sums and placed waves are put together from those.
#pragma once

#include <cstddef>
#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/grid/detail/batch.hpp>
#include <ttwave/grid/detail/blocks.hpp>
#include <ttwave/grid/detail/radial_slice.hpp>
#include <ttwave/grid/detail/slice_list.hpp>
#include <ttwave/wave/detail/cartesian.hpp>
#include <ttwave/wave/detail/multipole.hpp>
#include <ttwave/wave/detail/walk.hpp>
#include <ttwave/wave/dynamic.hpp>
#include <ttwave/wave/jet.hpp>
#include <ttwave/wave/placed.hpp>
#include <ttwave/wave/wave.hpp>

namespace ttwave::detail {
inline namespace TTWAVE_ISA {

/// Calls f(x, y) for each number x of a jet and the corresponding number y of another. It replaces
/// copies of whole jets, which the compiler would move through memory, in half-width pieces.
template <class T, int order, int space, class F>
TTWAVE_FORCE_INLINE void for_each_number(Jet<T, order, space>& jet,
                                         const Jet<T, order, space>& other, const F& f) {
  constexpr int parts = jet_offset(order, space, order + 1);
  TTWAVE_UNROLL
  for (int part = 0; part < parts; ++part) {
    TTWAVE_UNROLL
    for (int c = 0; c < 6; ++c) f(parts_of(jet, 0)[part][c], parts_of(other, 0)[part][c]);
  }
}

/// Large jets are kept for part of a block at a time, which spares the stack and the cache.
/// budget: the bytes of those jets, which are well within a first-level cache.
inline constexpr std::size_t jet_bytes = std::size_t{12} * 1024;
template <class BatchJet>
inline constexpr int batches_at_once = larger(1, smaller(block_batches,
                                                         int{jet_bytes / sizeof(BatchJet)}));

/// Evaluates point by point, for a number type without batches.
template <int order, int space, class W>
class ScalarSlice {
  using Real = typename W::value_type;

 public:
  ScalarSlice(const W& wave, const Real& t) : wave_(wave), t_(t) {}

  template <class Sink>
  void operator()(const Block<Real>& block, const Sink& sink) const {
    for (int i = 0; i < block.count; ++i)
      sink(i, wave_.template jet<order, space>(t_, block.position(i)));
  }

 private:
  const W& wave_;
  Real t_;
};

/// One multipole: the radial part of the whole block, then the angular part. A block has up to
/// `most` batches.
template <class Degree, Parity parity, int order, int space, class Profile,
          int most = block_batches>
class MultipoleSlice {
  using Real = typename Profile::value_type;
  using T = Batch<Real>;
  using S = MetricShape<Degree, parity, order, space>;
  using Radial = typename RadialSlice<S, Profile>::Radial;

 public:
  MultipoleSlice(const Multipole<Profile>& multipole, const Real& t)
      : shape_{Degree::of(multipole.radial.l())},
        multipole_(multipole),
        radial_(shape_, multipole.radial, t) {}

  template <class Sink>
  void operator()(const Block<Real>& block, const Sink& sink) {
    Radial radial[std::size_t{most}];
    radial_(block, radial);
    angular(block, radial, sink);
  }

 private:
  /// It is not inlined, so that its many variables can reuse the stack space of the near zone.
  template <class Sink>
  TTWAVE_NEVER_INLINE void angular(const Block<Real>& block, const Radial* radial,
                                   const Sink sink) const {
    const S shape = shape_;
    Block<Real> points = block;  // copies, which the sink's stores cannot touch
    for (int b = 0, batches = block.batches(); b < batches; ++b) {
      Jet<T, order, space> jet;
      if (radial[b].all_zero) {
        for_each_number(jet, jet, [](T& x, const T&) TTWAVE_INLINE_LAMBDA { x = number<T>(0); });
      } else {
        ScaledPoint<T> point =
            multipole_.scale(points.position(b), radial[b].r, radial[b].psi_values.inverse_rho);
        auto R = multipole_.harmonic.template derivatives<2 + space>(shape, point.x);
        assemble<parity>(radial[b].psi_values, point, R, jet, shape.l());
        if (radial[b].weighted) {
          // With a product in place of the select, the sign of 0 would depend on the other lanes.
          const T weight = radial[b].weight, zero = number<T>(0);
          for_each_number(jet, jet, [&](T& x, const T& y) TTWAVE_INLINE_LAMBDA {
            x = xsimd::select(weight == zero, zero, weight * y);
          });
        }
      }
      sink(b, jet);
    }
  }

  S shape_;
  const Multipole<Profile>& multipole_;
  RadialSlice<S, Profile> radial_;
};

template <int order, int space, class W>
class Slice;

template <int order, int space, int l, Parity parity, class Profile>
class Slice<order, space, Wave<l, parity, Profile>>
    : public MultipoleSlice<FixedDegree<l>, parity, order, space, Profile> {
 public:
  Slice(const Wave<l, parity, Profile>& wave, const typename Profile::value_type& t)
      : Slice::MultipoleSlice(multipole_of(wave), t) {}
};

/// One term of a wave, with its rotation, shift and delay.
template <class Real, class TermSlice>
class PlacedSlice {
  using T = Batch<Real>;

 public:
  template <class Term>
  PlacedSlice(const Term& term, const Placement<Real>& place, const Real& t)
      : motion_(place.rotation, place.center),
        moves_(!place.stays()),
        slice_(term, t - place.delay) {}

  /// Adds this term to the jets or, if it is the `first`, overwrites them.
  template <class BatchJet>
  void add(const Block<Real>& block, BatchJet* jets, bool first) {
    BlockStorage<Real> source;
    for (int b = 0; moves_ && b < block.batches(); ++b) {
      Vector3<T> x = motion_.source_of(block.position(b));
      TTWAVE_UNROLL
      for (int i = 0; i < 3; ++i)
        BatchOf<Real>::store(&source.coordinate[i][b * block.width], x[i]);
    }
    slice_(moves_ ? source.adopt(block) : block,
           [this, jets, first](int b, const BatchJet& jet) TTWAVE_INLINE_LAMBDA {
             if (motion_.turns()) {
               BatchJet turned;
               accumulate(turned, jet, true);
               motion_.turn(turned);
               accumulate(jets[b], turned, first);
             } else {
               accumulate(jets[b], jet, first);
             }
           });
  }

 private:
  template <class BatchJet>
  static TTWAVE_FORCE_INLINE void accumulate(BatchJet& sum, const BatchJet& term, bool first) {
    if (first)
      for_each_number(sum, term, [](T& x, const T& y) TTWAVE_INLINE_LAMBDA { x = y; });
    else
      for_each_number(sum, term, [](T& x, const T& y) TTWAVE_INLINE_LAMBDA { x += y; });
  }

  Motion<T> motion_;
  bool moves_;
  TermSlice slice_;
};

/// Any wave, as the sum of its terms. The jets go through memory, so that each kernel is compiled
/// once and not for every sink.
template <int order, int space, class Real>
class SumSlice {
  using BatchJet = Jet<Batch<Real>, order, space>;
  static constexpr bool scalar = BatchOf<Real>::width == 1;
  static constexpr int most = batches_at_once<BatchJet>;

 public:
  template <class W>
  SumSlice(const W& wave, const Real& t) {
    detail::for_each_term(wave, [&](const auto& term, const Placement<Real>& place) {
      if constexpr (scalar)
        append_as<ScalarSlice<order, space, std::decay_t<decltype(term)>>>(term, place, t);
      else
        this->append(term, place, t);
    });
  }

  template <class Sink>
  void operator()(const Block<Real>& block, const Sink& sink) {
    BatchJet jets[std::size_t{most}];
    for (int first = 0; first < block.batches(); first += most) {
      const Block<Real> part = block.points_of(first, most);
      terms_.add(part, jets);
      for (int b = 0; b < part.batches(); ++b) sink(first + b, jets[b]);
    }
  }

 private:
  template <class TermSlice, class Term>
  void append_as(const Term& term, const Placement<Real>& place, const Real& t) {
    terms_.template append<PlacedSlice<Real, TermSlice>>(term, place, t);
  }

  template <int l, Parity parity, class Profile>
  void append(const Wave<l, parity, Profile>& wave, const Placement<Real>& place, const Real& t) {
    append_as<MultipoleSlice<FixedDegree<l>, parity, order, space, Profile, most>>(
        multipole_of(wave), place, t);
  }

  template <int max_degree, class Profile>
  void append(const DynamicWave<max_degree, Profile>& wave, const Placement<Real>& place,
              const Real& t) {
    with_labels<max_degree, space == 0>(wave.l(), wave.parity(), [&](auto labels) {
      using Labels = decltype(labels);
      append_as<
          MultipoleSlice<decltype(labels.degree), Labels::parity, order, space, Profile, most>>(
          multipole_of(wave), place, t);
    });
  }

  SliceList<Real, BatchJet> terms_;
};

template <int order, int space, class W>
class Slice : public SumSlice<order, space, typename W::value_type> {
 public:
  Slice(const W& wave, const typename W::value_type& t) : Slice::SumSlice(wave, t) {}
};

template <int order, int space, class W>
using SliceOf =
    std::conditional_t<BatchOf<typename W::value_type>::width == 1,
                       SumSlice<order, space, typename W::value_type>, Slice<order, space, W>>;

}  // namespace TTWAVE_ISA
}  // namespace ttwave::detail
