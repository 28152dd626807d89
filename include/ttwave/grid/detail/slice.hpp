// A wave at one time, evaluated on blocks of points.
//
// `slice(block, sink)` calls `sink(b, jet)` for each batch b. A wave that is one term specialises
// `Slice`, as `Wave` does here. Sums and placed waves are put together from those.
#pragma once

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

/// For a number type without batches.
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

/// One multipole: the radial part of the whole block, then the angular part.
template <int l, Parity parity, int order, int space, class Profile>
class MultipoleSlice {
  using Real = typename Profile::value_type;
  using T = Batch<Real>;
  using S = MetricShape<l, parity, order, space>;

 public:
  MultipoleSlice(const Multipole<Profile>& multipole, const Real& t)
      : multipole_(multipole), radial_(multipole.radial, t) {}

  template <class Sink>
  void operator()(const Block<Real>& block, const Sink& sink) {
    typename RadialSlice<S, Profile>::Radial radial[block_batches];
    radial_(block, radial);

    Block<Real> points = block;  // a copy, which the sink's stores cannot touch
    for (int b = 0, batches = block.batches(); b < batches; ++b) {
      ScaledPoint<T> point =
          multipole_.scale(points.position(b), radial[b].r, radial[b].ladder.inverse_rho);
      auto R = multipole_.harmonic.template derivatives<l, 2 + space>(point.x);
      Jet<T, order, space> jet;
      assemble<parity>(radial[b].ladder, point, R, jet);
      sink(b, jet);
    }
  }

 private:
  const Multipole<Profile>& multipole_;
  RadialSlice<S, Profile> radial_;
};

template <int order, int space, class W>
class Slice;

template <int order, int space, int l, Parity parity, class Profile>
class Slice<order, space, Wave<l, parity, Profile>>
    : public MultipoleSlice<l, parity, order, space, Profile> {
 public:
  Slice(const Wave<l, parity, Profile>& wave, const typename Profile::value_type& t)
      : Slice::MultipoleSlice(multipole_of(wave), t) {}
};

template <class T, int order, int space>
TTWAVE_FORCE_INLINE void set_to_zero(Jet<T, order, space>& jet) {
  for (auto* part = parts_of(jet, 0); part != parts_of(jet, order + 1); ++part) {
    for (int c = 0; c < 6; ++c) (*part)[c] = number<T>(0);
  }
}

/// One term of a wave, in its place.
template <class Real, class TermSlice>
class PlacedSlice {
 public:
  template <class Term>
  PlacedSlice(const Term& term, const Placement<Real>& place, const Real& t)
      : motion_(place.rotation, place.center), slice_(term, t - place.delay) {}

  template <class BatchJet>
  void add(const Block<Real>& block, BatchJet* jets) {
    BlockStorage<Real> source;
    for (int b = 0; b < block.batches(); ++b) {
      const Vector3<Batch<Real>> x = motion_.source_of(block.position(b));
      for (int i = 0; i < 3; ++i)
        BatchOf<Real>::store(&source.coordinate[i][b * block.width], x[i]);
    }
    slice_(source.adopt(block), [&](int b, BatchJet jet) {
      motion_.turn(jet);
      jets[b] = jets[b] + jet;
    });
  }

 private:
  Motion<Batch<Real>> motion_;
  TermSlice slice_;
};

/// Any wave, as the sum of its terms. The jets go through memory, so that each kernel is compiled
/// once and not for every sink.
template <int order, int space, class Real>
class SumSlice {
  using BatchJet = Jet<Batch<Real>, order, space>;
  static constexpr bool scalar = BatchOf<Real>::width == 1;

 public:
  template <class W>
  SumSlice(const W& wave, const Real& t) {
    for_each_term(wave, [&](const auto& term, const Placement<Real>& place) {
      this->append(term, place, t);
    });
  }

  template <class Sink>
  void operator()(const Block<Real>& block, const Sink& sink) {
    // Large jets are summed for part of a block at a time, which spares the stack and the cache.
    constexpr int most = larger(1, smaller(block_batches, int{24 * 1024 / sizeof(BatchJet)}));
    BatchJet jets[most];
    for (int first = 0; first < block.batches(); first += most) {
      const Block<Real> part = block.points_of(first, most);
      for (int b = 0; b < part.batches(); ++b) set_to_zero(jets[b]);
      terms_.add(part, jets);
      for (int b = 0; b < part.batches(); ++b) sink(first + b, jets[b]);
    }
  }

 private:
  template <class TermSlice, class Term>
  void append_as(const Term& term, const Placement<Real>& place, const Real& t) {
    terms_.template append<PlacedSlice<Real, TermSlice>>(term, place, t);
  }

  template <class Term>
  void append(const Term& term, const Placement<Real>& place, const Real& t) {
    using TermSlice =
        std::conditional_t<scalar, ScalarSlice<order, space, Term>, Slice<order, space, Term>>;
    static_assert(!std::is_base_of_v<SumSlice, TermSlice>, "This kind of wave has no slice.");
    append_as<TermSlice>(term, place, t);
  }

  template <int max_degree, class Profile, bool batches = !scalar,
            class = std::enable_if_t<batches>>
  void append(const DynamicWave<max_degree, Profile>& wave, const Placement<Real>& place,
              const Real& t) {
    with_labels<max_degree>(wave.l(), wave.parity(), [&](auto labels) {
      using Labels = decltype(labels);
      append_as<MultipoleSlice<Labels::l, Labels::parity, order, space, Profile>>(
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

}  // namespace ttwave::detail
