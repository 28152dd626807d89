// The radial part of one wave: it checks the profile, and gives the psi values at any t and r.
#pragma once

#include <cstdio>
#include <type_traits>
#include <utility>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/study.hpp>
#include <ttwave/profiles/detail/support.hpp>
#include <ttwave/radial/detail/callable_zone.hpp>
#include <ttwave/radial/detail/near_zone.hpp>
#include <ttwave/radial/detail/psi_values.hpp>
#include <ttwave/radial/detail/sum.hpp>

namespace ttwave::detail {

/// Chooses a form of psi_n for each radius. l and the parity are run-time values here, so that a
/// `DynamicWave` can hold a kernel too.
template <class Profile>
class RadialKernel {
 public:
  using Real = typename Profile::value_type;
  using ModelType = std::decay_t<decltype(model_of(std::declval<const Profile&>()))>;
  using Local = typename ModelType::Local;

  RadialKernel(int l, Parity parity, Propagation propagation, const Profile& profile)
      : profile_(profile),
        l_(l),
        parity_(parity),
        propagation_(propagation),
        zones_(model().zones(l)),
        inverse_unit_(1 / model().unit),
        time_factor_(propagation == Propagation::ingoing ? inverse_unit_ : Real(-inverse_unit_)),
        smoothness_(model().smoothness) {
    require_between("parity", static_cast<int>(parity), 0, 1);
    require_between("propagation", static_cast<int>(propagation), 0, 2);
    require_order(0);
    if (zones_.by_carrier && !regular()) zones_.series = 0;
    if constexpr (!ModelType::built_in) study_callable();

    Real room = largest<Real>() / 4, size = magnitude(model().height);
    for (int j = 0; j < dimension() && size > 0; ++j) {
      if (model().unit < 1 ? size > room * model().unit : size < smallest<Real>() * model().unit) {
        fail_with(
            "amplitude = %Lg over the profile's length %Lg to the power %d is outside the range of "
            "the number type; choose other units",
            static_cast<long double>(model().height), static_cast<long double>(model().unit),
            dimension());
      }
      size /= model().unit;
    }
  }

  TTWAVE_INLINE const Profile& profile() const { return profile_; }
  TTWAVE_INLINE const ModelType& model() const { return model_of(profile_); }
  TTWAVE_INLINE int l() const { return l_; }
  TTWAVE_INLINE Parity parity() const { return parity_; }
  TTWAVE_INLINE Propagation propagation() const { return propagation_; }
  TTWAVE_INLINE bool regular() const { return propagation_ == Propagation::regular; }
  TTWAVE_INLINE const Zones<Real>& zones() const { return zones_; }
  TTWAVE_INLINE const Real& inverse_unit() const { return inverse_unit_; }

  /// |x| in the profile's unit of length.
  template <class T>
  TTWAVE_INLINE T radius(const Vector3<T>& x) const {
    Vector3<T> in_units = T(inverse_unit_) * x;
    return root(dot(in_units, in_units));
  }

  /// The time derivative of a psi_n is this factor times the psi_n of the profile's next
  /// derivative.
  TTWAVE_INLINE const Real& time_factor() const { return time_factor_; }
  /// The factor that converts a quantity of this dimension from the profile's units to the user's.
  TTWAVE_HOST_DEVICE Real amplitude(int dimension) const {
    return times_power(model().height, model().unit, -dimension);
  }

  /// h has the dimension of the profile, divided by this power of a length.
  int dimension() const { return sum_order() + 1; }

  /// Fails if the profile cannot give the metric's derivatives of this order.
  void require_order(int order) const {
    if (has(orders(order).asked, orders(order).in_sum)) return;
    refuse(sum_order() + order, 2 * l_ + 1 + order, order);
  }

  /// The profile's derivatives that the metric's derivatives of this order use.
  Orders orders(int order) const {
    return {sum_order(), sum_order() + order, asked(sum_order() + order, 2 * l_ + 1 + order)};
  }

  /// Whether the profile can be asked for its derivative of order `asked_order`, and its derivative
  /// of order `in_sum` is free of delta functions.
  TTWAVE_INLINE bool has(int asked_order, int in_sum) const {
    return asked_order <= model().highest_order && in_sum <= smoothness_;
  }

  /// Fails unless `has(asked_order, in_sum)`. The message says that `what` needs these derivatives.
  void require_derivatives(int asked_order, int in_sum, const char* what) const {
    constexpr const char* format = "%s = %d, but it must be at least %d for %s";
    if (asked_order > model().highest_order)
      fail_with(format, "the profile's highest order", model().highest_order, asked_order, what);
    if (in_sum > model().smoothness)
      fail_with(format, "the bump's exponent", model().smoothness, in_sum, what);
    if constexpr (!ModelType::built_in) require_agreement(mismatch_, in_sum, what);
  }

  /// The profile's argument at r = 0 and time t. Ingoing is outgoing with time reversed.
  TTWAVE_INLINE Real origin(const Real& t) const {
    return propagation_ == Propagation::ingoing ? t : Real(-t);
  }
  /// The profile at time t, as a function of the offset y = +-r.
  TTWAVE_INLINE Local at(const Real& t) const { return model().at(origin(t)); }
  /// The same, with the kinks and the noise that a study has found in a callable.
  Local at(const Real& t, [[maybe_unused]] Findings<Real>* findings) const {
    Local local = at(t);
    if constexpr (!ModelType::built_in) local.findings = findings;
    return local;
  }

  /// The psi values at time t and at r >= 0, with r in the profile's unit. If the profile lacks a
  /// derivative, this fails on the host and gives NaN on a device.
  template <class S>
  TTWAVE_INLINE PsiValues<S, Real> psi_values(S shape, const Real& t, const Real& r) const {
    return psi_values_of(shape, at(t), r);
  }

  template <class S>
  TTWAVE_INLINE PsiValues<S, Real> psi_values_of(S shape, const Local& local, const Real& r) const {
    if (!has(asked(shape.sum_order(), shape.origin_order()), shape.sum_order())) {
#ifndef TTWAVE_DEVICE_PASS
      refuse(shape.sum_order(), shape.origin_order(), S::order);
#endif
      return undefined_psi_values<S, Real>();
    }
    if constexpr (ModelType::built_in) {
      if (r >= zones_.sum) {
        Real exponential[2] = {exponential_at<ModelType>(local, r),
                               regular() ? exponential_at<ModelType>(local, opposite(r)) : r};
        return far_zone<S, ModelType>(shape, local, exponential, regular(), r);
      }
    }
    return near_zone(shape, local, r);
  }

  /// The psi values at radii where the paper's sum is not known to be safe. The arguments are
  /// passed by value so that the caller can keep them in registers.
  template <class S>
  // NOLINTNEXTLINE(performance-unnecessary-value-param)
  TTWAVE_OUTLINE PsiValues<S, Real> near_zone(S shape, Local local, Real r) const;

  /// The psi values, with bounds on their errors at exactly this t and r. For a built-in profile
  /// the bound is a few roundings. The caller must add the part that is relative to the wave's size
  /// at nearby times.
  template <class S>
  Estimate<S, Real> estimate(S shape, const Real& t, const Real& r) const {
    return estimate_of(shape, at(t), r);
  }

  template <class S>
  Estimate<S, Real> estimate_of(S shape, const Local& local, const Real& r) const;

 private:
  /// Checks a callable against what the user has stated about it. If nothing is stated it is not
  /// called here, since it may run only on a device.
  TTWAVE_NEVER_INLINE void study_callable() {
    Study<Real> study(ModelReference<Real>::catching(model()), orders(0), "a wave");
    study.look_briefly();
    require_negligible_tails(study, l_, sum_order());
    pulse_length_ = study.length();
    mismatch_ = study.mismatch();
    if (mismatch_.kind == Mismatch<Real>::jump_below) smoothness_ = mismatch_.order - 1;
    if (mismatch_.kind == Mismatch<Real>::wrong_slope) smoothness_ = 0;
    require_order(0);
  }

  int sum_order() const {
    return l_ + (parity_ == Parity::even ? 2 : 1);
  }
  TTWAVE_INLINE int asked(int in_sum, int at_origin) const {
    return regular() ? larger(in_sum, at_origin) : in_sum;
  }

  TTWAVE_NEVER_INLINE void refuse(int in_sum, int at_origin, int order) const {
    char what[longest_message];
    const int start =
        order == 0 ? 0 : std::snprintf(what, sizeof what / 2, "derivatives of order %d of ", order);
    std::snprintf(what + start, sizeof what / 2, "a %s %s wave with l = %d",
                  regular() ? "regular" : "one-way", parity_ == Parity::even ? "even" : "odd", l_);
    require_derivatives(asked(in_sum, at_origin), in_sum, what);
  }

  Profile profile_;
  int l_;
  Parity parity_;
  Propagation propagation_;
  Zones<Real> zones_;
  Real inverse_unit_, time_factor_;
  int smoothness_;  // as in a model, but lowered to what a study has found
  // Of a callable that has been studied.
  Real pulse_length_ = 0;
  Mismatch<Real> mismatch_;
};

// The next two are not inline, so that `extern template` can keep a file from compiling them.
// NOLINTBEGIN(performance-unnecessary-value-param)
template <class Profile>
template <class S>
TTWAVE_OUTLINE PsiValues<S, typename Profile::value_type> RadialKernel<Profile>::near_zone(
    S shape, Local local, Real r) const {
  if (!(r >= 0 && r <= largest<Real>())) return undefined_psi_values<S, Real>();
  if constexpr (ModelType::built_in) {
    if (regular()) return near_regular(shape, local, zones_, model().smoothness, r);
    return near_one_way(shape, local, zones_, model().smoothness, r);
  } else {
    return callable_psi_values(shape, local, regular(), r, pulse_length_, model().may_cancel).value;
  }
}
// NOLINTEND(performance-unnecessary-value-param)

template <class Profile>
template <class S>
Estimate<S, typename Profile::value_type> RadialKernel<Profile>::estimate_of(S shape,
                                                                             const Local& local,
                                                                             const Real& r) const {
  if constexpr (!ModelType::built_in) {
    if (has(asked(shape.sum_order(), shape.origin_order()), shape.sum_order()) && r >= 0 &&
        r <= largest<Real>())
      return callable_psi_values(shape, local, regular(), r, pulse_length_, true);
  }
  Estimate<S, Real> result{psi_values_of(shape, local, r), {}};
  result.error = result.value;
  // Where a Gaussian tail has underflowed its derivatives need not have: each order is larger by
  // about this factor.
  constexpr int growth_in_tail = smaller(bits<Real>, 64) / 3;  // derived: Hermite's polynomials
  constexpr int roundings = 4;  // margin: `error_estimate` adds those of nearby times
  const Real underflow =
      smallest<Real>() * power(number<Real>(growth_in_tail + 1), shape.sum_order());
  for (Real& error : result.error.psi) {
    error = roundings * epsilon<Real>() * magnitude(error) + underflow;
  }
  return result;
}

template <int l, class Real>
constexpr bool check_degree() {
  static_assert(l >= 2, "Gravitational waves have l >= 2: there is no wave with l = 0 or l = 1.");
  static_assert(l <= max_l<Real>, "l is at most 12 for float, and at most 32 for other types.");
  return true;
}

}  // namespace ttwave::detail
