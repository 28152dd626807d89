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

/// The degree and the parity, which select the kernel of a multipole.
template <class Degree, Parity parity_>
struct Labels {
  static constexpr Parity parity = parity_;
  Degree degree;

  template <int order, int space>
  TTWAVE_INLINE MetricShape<Degree, parity, order, space> shape() const {
    return {degree};
  }
};

/// Calls action(labels), which turns a run-time parity into a compile-time one.
template <class Degree, class Action>
TTWAVE_INLINE auto with_parity(Degree degree, Parity parity, const Action& action) {
  if (parity == Parity::even) return call_user(action, Labels<Degree, Parity::even>{degree});
  return call_user(action, Labels<Degree, Parity::odd>{degree});
}

/// Calls action(labels) for 2 <= l <= highest. With `quadrupole_apart`, l = 2 gets a kernel of its
/// own. That is worthwhile for a jet without spatial derivatives, because the kernel is small and
/// the Hessian of the harmonic is a constant.
template <int highest, bool quadrupole_apart = false, class Action>
TTWAVE_INLINE auto with_labels(int l, Parity parity, const Action& action) {
  if constexpr (quadrupole_apart) {
    if (l == 2) return with_parity(FixedDegree<2>{}, parity, action);
  }
  return with_parity(StoredDegree<highest>{l}, parity, action);
}

}  // namespace detail

/// Any wave with 2 <= l <= MaxL, as one type. It runs the kernel of `Wave` with l as a run-time
/// value, so MaxL sets only the size of that kernel's arrays.
template <int MaxL, class Profile>
class DynamicWave : public detail::MultipoleInterface<DynamicWave<MaxL, Profile>, Profile> {
  using Real = typename Profile::value_type;
  static_assert(detail::check_degree<MaxL, Real>());

 public:
  /// Throws std::invalid_argument unless 2 <= l <= MaxL, and where the constructor of `Wave` does.
  DynamicWave(int l, int m, Parity parity, Propagation propagation, const Profile& profile)
      : DynamicWave::MultipoleInterface(
            {detail::require_between("l", l, 2, MaxL), m, parity, propagation, profile}) {}

  /// h_ij at (t, x), with its derivatives up to `order`, of which at most `space` are spatial.
  /// Throws as `Wave::jet` does.
  template <int order, int space = order>
  TTWAVE_HOST_DEVICE Jet<Real, order, space> jet(const Real& t, const Vector3<Real>& x) const;

  /// The radial functions A, B, C or K, L, as `RadialFunctions` gives them for a fixed l. With
  /// order = 1 it returns their time derivatives. Throws std::invalid_argument unless the wave has
  /// this parity.
  template <Parity its_parity, int order = 0>
  auto radial(const Real& t, const Real& r) const {
    if (its_parity != this->parity()) {
      detail::fail_with("this wave's parity is %s, and so must be that of its radial functions",
                        its_parity == Parity::even ? "odd" : "even");
    }
    const auto& kernel = this->multipole_.radial;
    return detail::radial_functions<its_parity, order>(detail::StoredDegree<MaxL>{this->l()},
                                                       kernel, kernel.at(t), r);
  }

  /// A copy with its amplitude scaled. Throws std::invalid_argument unless the factor is finite.
  friend DynamicWave operator*(const Real& factor, const DynamicWave& wave) {
    return {wave.l(), wave.m(), wave.parity(), wave.propagation(), factor * wave.profile()};
  }
};

/// @cond
// This definition is not inline, so that `extern template` can keep a file from compiling it.
template <int MaxL, class Profile>
template <int order, int space>
TTWAVE_HOST_DEVICE Jet<typename Profile::value_type, order, space> DynamicWave<MaxL, Profile>::jet(
    const Real& t, const Vector3<Real>& x) const {
  const detail::Multipole<Profile>& multipole = this->multipole_;
  return detail::with_labels<MaxL, space == 0>(this->l(), this->parity(), [&](auto labels) {
    return multipole.template jet<decltype(labels)::parity, order, space>(labels.degree, t, x);
  });
}
/// @endcond

/// Makes a `DynamicWave` from a profile, or from a callable as `make_profile` takes it. Throws
/// std::invalid_argument unless 2 <= l <= MaxL, |m| <= l and the profile has the derivatives that h
/// needs.
template <int MaxL, class F>
auto make_dynamic_wave(int l, int m, Parity parity, Propagation propagation, F function) {
  const auto profile = make_profile(std::move(function));
  return DynamicWave<MaxL, std::decay_t<decltype(profile)>>(l, m, parity, propagation, profile);
}

namespace detail {

/// Calls action(labels) with the labels of either kind of multipole.
template <int l, Parity parity, class Profile, class Action>
TTWAVE_INLINE auto with_labels_of(const Wave<l, parity, Profile>& /*wave*/, const Action& action) {
  return call_user(action, Labels<FixedDegree<l>, parity>{});
}

template <int highest, class Profile, class Action>
TTWAVE_INLINE auto with_labels_of(const DynamicWave<highest, Profile>& wave, const Action& action) {
  return with_labels<highest>(wave.l(), wave.parity(), action);
}

}  // namespace detail
}  // namespace ttwave
