// The radial functions of one multipole at one time, with the profile's type and l hidden.
#pragma once

#include <type_traits>
#include <utility>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/finite.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/radial/detail/ladder.hpp>
#include <ttwave/snapshot/detail/layout.hpp>
#include <ttwave/wave/dynamic.hpp>
#include <ttwave/wave/wave.hpp>

namespace ttwave::detail {

/// The type in which a table is worked out.
template <class Real>
using WideOf = std::common_type_t<Real, double>;

/// A radius whose square is still in range.
template <class Real>
WideOf<Real> remote() {
  return root(largest<Real>()) / 4;
}

/// All lengths are in the profile's units. The profile is seen from the origin, at offsets y.
template <class Real, class S>
class RadialSource {
 public:
  using Wide = WideOf<Real>;
  virtual ~RadialSource() = default;

  int l = 2;
  bool odd = false, regular = true, built_in = true;
  Real unit = 1, time_factor = 1;
  Wide scale = 1;           ///< over which the profile changes by order one
  Wide origin = 0;          ///< the profile's argument at y = 0
  Interval<Wide> extent{};  ///< in y

  int r_power() const { return odd ? l - 1 : l - 2; }
  int dimension() const { return 2 * l + 1 - r_power(); }
  /// The rungs of h without its derivatives.
  int rungs() const { return odd ? 2 : 3; }

  /// The size of the terms in r -+ t.
  Wide reach(const Wide& r) const { return r + magnitude(origin) / unit; }

  /// The ladder at r, `later` than the snapshot's time.
  virtual Ladder<S, Real> ladder(const Real& r, const Wide& later) const = 0;
  /// Bounds on what the rounding of a callable's values does to it, at the snapshot's time.
  virtual Ladder<S, Real> error(const Real& r) const = 0;
  /// The size of the profile's derivative of this order at y; 0 if it has no finite value.
  virtual Wide size(int order, const Wide& y) const = 0;
  /// The offsets of the profile's knots, ascending, as far as `reach` on either side.
  virtual std::vector<Wide> knots(const Wide& reach) const = 0;

  /// The larger of the sizes at the ends of the light cone.
  Wide size_at_radius(int order, const Wide& r) const {
    return regular ? larger(size(order, r), size(order, -r)) : size(order, r);
  }
};

template <class S, class W>
class WaveSource final : public RadialSource<typename W::value_type, S> {
  using Real = typename W::value_type;
  using Wide = WideOf<Real>;
  using Kernel = decltype(multipole_of(std::declval<const W&>()).radial);

 public:
  WaveSource(const W& wave, const Real& t) : wave_(wave), t_(t) {
    const auto& model = kernel().model();
    detail::require_scale(model, "a snapshot");
    kernel().require_order(S::order);
    this->l = wave.l();
    this->odd = wave.parity() == Parity::odd;
    this->regular = kernel().regular();
    this->built_in = model.built_in;
    this->unit = model.unit;
    this->time_factor = kernel().time_factor();
    this->scale = Wide(model.scale) / model.unit;
    this->origin = kernel().origin(t);
    this->extent = {offset_of(model.extent.lower), offset_of(model.extent.upper)};
  }

  Ladder<S, Real> ladder(const Real& r, const Wide& later) const override {
    const auto t = static_cast<Real>(t_ + later * this->unit);
    return with_labels_of(wave_, [&](auto labels) {
      using Actual = MetricShape<labels.l, labels.parity, S::order, S::space>;
      return widened(kernel().template ladder<Actual>(t, r));
    });
  }

  Ladder<S, Real> error(const Real& r) const override {
    if constexpr (Kernel::ModelType::built_in) {
      return {{}, 1 / r};
    } else {
      return with_labels_of(wave_, [&](auto labels) {
        using Actual = MetricShape<labels.l, labels.parity, S::order, S::space>;
        return widened(kernel().template estimate<Actual>(t_, r).error);
      });
    }
  }

  Wide size(int order, const Wide& y) const override {
    Real f[max_l<Real> + 3];
    evaluate(kernel().at(t_), static_cast<Real>(y), order, order, f);
    return is_finite(f[order]) ? magnitude(f[order]) : 0;
  }

  std::vector<Wide> knots(const Wide& reach) const override {
    std::vector<Wide> offsets;
    auto x = static_cast<Real>(this->origin - reach * this->unit);
    while ((x = kernel().model().next_knot(x)) < largest<Real>() && offset_of(x) < reach) {
      offsets.push_back(offset_of(x));
    }
    return offsets;
  }

 private:
  const Kernel& kernel() const { return multipole_of(wave_).radial; }

  Wide offset_of(const Real& x) const {
    const Wide farthest = remote<Real>() * this->unit;
    return (smaller(larger<Wide>(x, this->origin - farthest), this->origin + farthest) -
            this->origin) /
           this->unit;
  }

  template <class Actual>
  static Ladder<S, Real> widened(const Ladder<Actual, Real>& own) {
    Ladder<S, Real> result{{}, own.inverse_rho};
    for (int e = 0; e < Actual::size; ++e)
      result(Actual::rung(e).d, Actual::rung(e).k) = own.psi[e];
    return result;
  }

  const W& wave_;
  Real t_;
};

}  // namespace ttwave::detail
