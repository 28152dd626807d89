// A wave at one time, evaluated on blocks of points.
//
// Each kind of wave has a slice. `slice(block, sink)` calls `sink(b, jet)` for each batch b.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <type_traits>
#include <vector>

#include <ttwave/core/config.hpp>
#include <ttwave/grid/detail/batch.hpp>
#include <ttwave/grid/detail/blocks.hpp>
#include <ttwave/grid/detail/radial_slice.hpp>
#include <ttwave/wave/detail/cartesian.hpp>
#include <ttwave/wave/detail/multipole.hpp>
#include <ttwave/wave/dynamic.hpp>
#include <ttwave/wave/jet.hpp>
#include <ttwave/wave/placed.hpp>
#include <ttwave/wave/sum.hpp>
#include <ttwave/wave/superposition.hpp>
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

/// The jets of a block, as a sink.
template <class Real, int order, int space>
struct BlockJets {
  using BatchJet = Jet<Batch<Real>, order, space>;
  BatchJet jet[block_batches];

  auto assign() {
    return [this](int b, const BatchJet& value) { jet[b] = value; };
  }
  auto add() {
    return [this](int b, const BatchJet& value) { jet[b] = jet[b] + value; };
  }
  template <class Sink>
  void pass_on(const Block<Real>& block, const Sink& sink) const {
    for (int b = 0; b < block.batches(); ++b) sink(b, jet[b]);
  }
};

/// The jets go through memory, so that each kernel is compiled once and not for every sink.
template <int order, int space, int max_degree, class Profile>
class Slice<order, space, DynamicWave<max_degree, Profile>> {
  using Real = typename Profile::value_type;
  using Jets = BlockJets<Real, order, space>;

 public:
  Slice(const DynamicWave<max_degree, Profile>& wave, const Real& t) {
    with_labels<max_degree>(wave.l(), wave.parity(), [&](auto labels) {
      using Chosen =
          MultipoleSlice<decltype(labels)::l, decltype(labels)::parity, order, space, Profile>;
      evaluate_ = [slice = std::make_shared<Chosen>(multipole_of(wave), t)](
                      const Block<Real>& block, Jets& jets) { (*slice)(block, jets.assign()); };
    });
  }

  template <class Sink>
  void operator()(const Block<Real>& block, const Sink& sink) {
    Jets jets;
    evaluate_(block, jets);
    jets.pass_on(block, sink);
  }

 private:
  std::function<void(const Block<Real>&, Jets&)> evaluate_;
};

template <int order, int space, class First, class Second>
class Slice<order, space, Sum<First, Second>> {
  using Real = typename First::value_type;

 public:
  Slice(const Sum<First, Second>& sum, const Real& t)
      : first_(sum.first(), t), second_(sum.second(), t) {}

  template <class Sink>
  void operator()(const Block<Real>& block, const Sink& sink) {
    BlockJets<Real, order, space> jets;
    first_(block, jets.assign());
    second_(block, jets.add());
    jets.pass_on(block, sink);
  }

 private:
  Slice<order, space, First> first_;
  Slice<order, space, Second> second_;
};

template <int order, int space, class W>
class Slice<order, space, Superposition<W>> {
  using Real = typename W::value_type;

 public:
  Slice(const Superposition<W>& sum, const Real& t) {
    terms_.reserve(sum.terms().size());
    for (const W& term : sum.terms()) terms_.emplace_back(term, t);
  }

  template <class Sink>
  void operator()(const Block<Real>& block, const Sink& sink) {
    BlockJets<Real, order, space> jets;
    terms_[0](block, jets.assign());
    for (std::size_t i = 1; i < terms_.size(); ++i) terms_[i](block, jets.add());
    jets.pass_on(block, sink);
  }

 private:
  std::vector<Slice<order, space, W>> terms_;
};

template <int order, int space, class W>
class Slice<order, space, Placed<W>> {
  using Real = typename W::value_type;
  using T = Batch<Real>;

 public:
  Slice(const Placed<W>& placed, const Real& t)
      : motion_(placed.rotation(), placed.center()), slice_(placed.wave(), t - placed.delay()) {}

  template <class Sink>
  void operator()(const Block<Real>& block, const Sink& sink) {
    BlockStorage<Real> source;
    for (int b = 0; b < block.batches(); ++b) {
      const Vector3<T> x = motion_.source_of(block.position(b));
      for (int i = 0; i < 3; ++i)
        BatchOf<Real>::store(&source.coordinate[i][b * block.width], x[i]);
    }
    slice_(source.adopt(block), [&](int b, Jet<T, order, space> jet) {
      motion_.turn(jet);
      sink(b, jet);
    });
  }

 private:
  Motion<T> motion_;
  Slice<order, space, W> slice_;
};

template <int order, int space, class W>
using SliceOf = std::conditional_t<BatchOf<typename W::value_type>::width == 1,
                                   ScalarSlice<order, space, W>, Slice<order, space, W>>;

}  // namespace ttwave::detail
