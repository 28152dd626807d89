// Sums of waves.
#pragma once

#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/nvcc.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/wave/detail/interface.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave {

/// The wave `first + second`. It holds copies of both. `first - second` is `first + -second`.
template <class First, class Second>
class Sum : public detail::WaveInterface<Sum<First, Second>, typename First::value_type> {
  using Real = typename First::value_type;
  static_assert(std::is_same_v<Real, typename Second::value_type>,
                "The waves of a sum must have the same number type.");

 public:
  /// Makes `first + second`. The two waves must have the same number type.
  Sum(const First& first, const Second& second) : first_(first), second_(second) {}

  /// @{
  /// The two terms. A temporary sum returns copies.
  TTWAVE_HOST_DEVICE const First& first() const& { return first_; }
  TTWAVE_HOST_DEVICE detail::CopyOf<First> first() const&& { return first_; }
  TTWAVE_HOST_DEVICE const Second& second() const& { return second_; }
  TTWAVE_HOST_DEVICE detail::CopyOf<Second> second() const&& { return second_; }
  /// @}

  /// The sum of the two terms' jets at (t, x). Throws where either term does.
  template <int order, int space = order>
  TTWAVE_HOST_DEVICE Jet<Real, order, space> jet(const Real& t, const Vector3<Real>& x) const {
    return first_.template jet<order, space>(t, x) + second_.template jet<order, space>(t, x);
  }

  /// A copy with its amplitude scaled. Throws std::invalid_argument unless the factor is finite.
  friend Sum operator*(const Real& factor, const Sum& sum) {
    return {factor * sum.first_, factor * sum.second_};
  }

 private:
  First first_;
  Second second_;
};

namespace detail::base {

// These operators stand in the namespace of the base class, so that they are found for any wave.
template <class First, class Second, class = std::enable_if_t<is_wave<First> && is_wave<Second>>>
Sum<First, Second> operator+(const First& first, const Second& second) {
  return {first, second};
}

template <class First, class Second, class = std::enable_if_t<is_wave<First> && is_wave<Second>>>
auto operator-(const First& first, const Second& second) {
  return first + -second;
}

}  // namespace detail::base
}  // namespace ttwave
