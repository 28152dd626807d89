// A wave whose l and parity are chosen at run time.
#pragma once

#include <type_traits>
#include <utility>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/nvcc.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/profiles/callable.hpp>
#include <ttwave/wave/detail/multipole.hpp>
#include <ttwave/wave/jet.hpp>
#include <ttwave/wave/wave.hpp>

namespace ttwave {
namespace detail {

template <int l_, Parity parity_>
struct Labels {
  static constexpr int l = l_;
  static constexpr Parity parity = parity_;
};

/// Calls action(Labels<l, parity>{}), for 2 <= l <= highest.
template <int highest, class Action>
TTWAVE_INLINE auto with_labels(int l, Parity parity, const Action& action) {
  if constexpr (highest > 2) {
    if (l < highest) return with_labels<highest - 1>(l, parity, action);
  }
  if (parity == Parity::even) return call_user(action, Labels<highest, Parity::even>{});
  return call_user(action, Labels<highest, Parity::odd>{});
}

}  // namespace detail

/// Any wave with 2 <= l <= MaxL, as one type. It runs the same kernels as `Wave`, and compiles all
/// 2 (MaxL - 1) of them for each kind of jet that is used.
template <int MaxL, class Profile>
class DynamicWave : public detail::MultipoleInterface<DynamicWave<MaxL, Profile>, Profile> {
  using Real = typename Profile::value_type;
  static_assert(detail::check_degree<MaxL, Real>());

 public:
  DynamicWave(int l, int m, Parity parity, Propagation propagation, const Profile& profile)
      : DynamicWave::MultipoleInterface(
            {detail::require_between("l", l, 2, MaxL), m, parity, propagation, profile}) {}

  template <int order, int space = order>
  TTWAVE_HOST_DEVICE Jet<Real, order, space> jet(const Real& t, const Vector3<Real>& x) const {
    const detail::Multipole<Profile>& multipole = this->multipole_;
    return detail::with_labels<MaxL>(this->l(), this->parity(), [&](auto labels) {
      using Labels = decltype(labels);
      return multipole.template jet<Labels::l, Labels::parity, order, space>(t, x);
    });
  }

  friend DynamicWave operator*(const Real& factor, const DynamicWave& wave) {
    return {wave.l(), wave.m(), wave.parity(), wave.propagation(), factor * wave.profile()};
  }
};

template <int MaxL, class F>
auto make_dynamic_wave(int l, int m, Parity parity, Propagation propagation, F function) {
  const auto profile = make_profile(std::move(function));
  return DynamicWave<MaxL, std::decay_t<decltype(profile)>>(l, m, parity, propagation, profile);
}

namespace detail {

/// Calls action(Labels<l, parity>{}) with the labels of either kind of multipole.
template <int l, Parity parity, class Profile, class Action>
auto with_labels_of(const Wave<l, parity, Profile>& /*wave*/, const Action& action) {
  return action(Labels<l, parity>{});
}

template <int highest, class Profile, class Action>
auto with_labels_of(const DynamicWave<highest, Profile>& wave, const Action& action) {
  return with_labels<highest>(wave.l(), wave.parity(), action);
}

}  // namespace detail
}  // namespace ttwave
