// The psi values of one multipole at one time, behind an interface that hides the wave's type.
#pragma once

#include <algorithm>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/finite.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/reference.hpp>
#include <ttwave/profiles/detail/studied.hpp>
#include <ttwave/profiles/detail/study.hpp>
#include <ttwave/radial/detail/psi_values.hpp>
#include <ttwave/snapshot/detail/layout.hpp>
#include <ttwave/wave/dynamic.hpp>
#include <ttwave/wave/wave.hpp>

namespace ttwave::detail {

/// The type in which a table is computed: Real, but at least double.
template <class Real>
using WideOf = std::common_type_t<Real, double>;

/// A very large radius whose square does not yet overflow.
template <class Real>
WideOf<Real> remote() {
  return root(largest<Real>()) / 4;
}

/// What the fit needs to know of a multipole. All lengths are in the profile's unit, and y = +-r is
/// the offset of the profile's argument from its value at the origin.
template <class Real, class S>
class RadialSource {
 public:
  using Wide = WideOf<Real>;
  virtual ~RadialSource() = default;

  int l = 2;
  bool odd = false, regular = true, built_in = true;
  Real unit = 1, time_factor = 1;
  Wide scale = 1;   ///< the length over which the profile changes by order one
  Wide peak = 0;    ///< far out, h is this over r
  Wide origin = 0;  ///< the profile's argument at y = 0

  int r_power() const { return odd ? l - 1 : l - 2; }
  int dimension() const { return 2 * l + 1 - r_power(); }
  /// The number of psi values that h needs without its derivatives.
  int psi_count() const { return odd ? 2 : 3; }

  /// The size of the terms in r -+ t, which sets the rounding error of the profile's argument.
  Wide reach(const Wide& r) const { return r + magnitude(origin) / unit; }

  /// The size of the profile's derivative of this order at y; 0 if it has no finite value.
  Wide size(int order, const Wide& y) const {
    Real f[max_l<Real> + 3];
    evaluate(profile_.at(static_cast<Real>(origin)), static_cast<Real>(y), order, order, f);
    return is_finite(f[order]) ? magnitude(f[order]) : 0;
  }

  /// Studies the profile for this range of radii. It must be called before any of the members
  /// below. Returns the parts of the range, in ascending order, outside which the wave is 0.
  std::vector<Interval<Wide>> study(const Interval<Wide>& radii) {
    const Wide lower = radii.lower - scale / 2, upper = radii.upper + scale / 2;
    std::vector<Interval<Real>> windows{{argument(lower), argument(upper)}};
    if (regular) windows.push_back({argument(-upper), argument(-lower)});
    Study<Real> study(profile_, orders_, "a snapshot");
    study.cover(windows);
    peak = study.peak[orders_.of_h];
    scale = Wide(study.scale) / unit;
    studied_ = std::make_unique<StudiedProfile<Real>>(study);
    has_central_knot_ = studied_->next_knot(argument(-scale)) < argument(scale);

    std::vector<Interval<Wide>> parts;
    const auto add = [&](const Interval<Wide>& y) {
      const Interval<Wide> part = intersection(y, radii);
      if (part.lower < part.upper) parts.push_back(part);
    };
    const auto any = [](const auto& /*sample*/) { return true; };
    for (const Interval<Real>& x : built_in ? std::vector{profile_.extent} : study.where(any)) {
      add({offset_of(x.lower), offset_of(x.upper)});
      if (regular) add({-offset_of(x.upper), -offset_of(x.lower)});
    }
    return joined(parts);
  }

  /// Whether the study found noise at an end of the light cone.
  bool is_noisy(const Wide& r) const {
    return studied_->is_noisy(argument(r)) || (regular && studied_->is_noisy(argument(-r)));
  }

  /// Whether the wave at r can change over a time that is as short as r, so that the rounding of
  /// the time matters. That is so near the center, if the wave is one-way or a knot is near too.
  bool changes_quickly(const Wide& r) const { return (has_central_knot_ || !regular) && r < scale; }

  /// The radii of the knots within a range, stated or found, in ascending order.
  std::vector<Wide> knots(const Interval<Wide>& radii) const {
    std::vector<Wide> result;
    for (const int side : {1, -1}) {
      if (side < 0 && !regular) break;
      Real x = argument(side > 0 ? radii.lower - scale : -radii.upper - scale);
      const Wide end = side > 0 ? radii.upper : -radii.lower;
      while ((x = studied_->next_knot(x)) < largest<Real>() && offset_of(x) < end) {
        result.push_back(side * offset_of(x));
      }
    }
    std::sort(result.begin(), result.end());
    return result;
  }

  void renew_budget() { studied_->renew_budget(); }

  /// The psi values at r, at a time that is `later` than the snapshot's.
  virtual PsiValues<S, Real> psi_values(const Real& r, const Wide& later) const = 0;
  /// Bounds on the errors of the psi values at the snapshot's time.
  virtual PsiValues<S, Real> error(const Real& r) const = 0;

 protected:
  RadialSource(const ModelReference<Real>& profile, const Orders& orders)
      : profile_(profile), orders_(orders) {}

  Findings<Real>* findings() const { return studied_.get(); }

 private:
  Real argument(const Wide& y) const {
    const Wide most = largest<Real>();
    return static_cast<Real>(smaller(larger(origin + y * unit, -most), most));
  }

  Wide offset_of(const Real& x) const {
    const Wide farthest = remote<Real>() * unit;
    return (smaller(larger<Wide>(x, origin - farthest), origin + farthest) - origin) / unit;
  }

  ModelReference<Real> profile_;
  Orders orders_;
  bool has_central_knot_ = false;
  std::unique_ptr<StudiedProfile<Real>> studied_;
};

template <class S, class W>
class WaveSource final : public RadialSource<typename W::value_type, S> {
  using Real = typename W::value_type;
  using Wide = WideOf<Real>;
  using Kernel = decltype(multipole_of(std::declval<const W&>()).radial);

 public:
  WaveSource(const W& wave, const Real& t)
      : WaveSource::RadialSource(ModelReference<Real>::to(multipole_of(wave).radial.model()),
                                 multipole_of(wave).radial.orders(S::order)),
        wave_(wave),
        t_(t) {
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
  }

  PsiValues<S, Real> psi_values(const Real& r, const Wide& later) const override {
    const auto t = static_cast<Real>(t_ + later * this->unit);
    return with_labels_of(wave_, [&](auto labels) {
      return widened(kernel().psi_values_of(labels.template shape<S::order, S::space>(), at(t), r));
    });
  }

  PsiValues<S, Real> error(const Real& r) const override {
    if constexpr (Kernel::ModelType::built_in) {
      return {{}, 1 / r};
    } else {
      return with_labels_of(wave_, [&](auto labels) {
        return widened(
            kernel().estimate_of(labels.template shape<S::order, S::space>(), at(t_), r).error);
      });
    }
  }

 private:
  const Kernel& kernel() const { return multipole_of(wave_).radial; }

  typename Kernel::Local at(const Real& t) const { return kernel().at(t, this->findings()); }

  template <class Actual>
  static PsiValues<S, Real> widened(const PsiValues<Actual, Real>& own) {
    PsiValues<S, Real> result{{}, own.inverse_rho};
    for (int e = 0; e < Actual::size; ++e)
      result(Actual::psi_index(e).d, Actual::psi_index(e).k) = own.psi[e];
    return result;
  }

  const W& wave_;
  Real t_;
};

}  // namespace ttwave::detail
