// The radial functions A, B, C and K, L of Rinne (2009), eqs. (8) and (9).
#pragma once

#include <type_traits>
#include <utility>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/profiles/callable.hpp>
#include <ttwave/radial/detail/kernel.hpp>
#include <ttwave/radial/detail/psi_values.hpp>

namespace ttwave {

template <class Real>
struct EvenRadial {
  Real A, B, C;
};

template <class Real>
struct OddRadial {
  Real K, L;
};

namespace detail {

// The paper's sums in terms of p_k = r^(r_power + 2k) psi_(l+k). C and L also lead the Cartesian
// components, where P is a function with its derivatives.
template <class T, class P>
TTWAVE_INLINE P radial_C(int l, const P& p0, const P& p1, const P& p2) {
  return number<T>(-(l + 1) * (l + 2)) * p0 + number<T>(-4 * (l + 2)) * p1 + number<T>(-2) * p2;
}

template <class T, class P>
TTWAVE_INLINE P half_radial_L(int l, const P& p0, const P& p1) {
  return number<T>(l + 2) * p0 + p1;
}

/// The radial functions, or their time derivatives of the given order, at the time of `local`.
template <Parity parity, int order, class Degree, class Profile, class Real>
TTWAVE_HOST_DEVICE auto radial_functions(Degree degree, const RadialKernel<Profile>& kernel,
                                         const typename RadialKernel<Profile>::Local& local,
                                         const Real& radius) {
  using S = MetricShape<Degree, parity, order, 0>;
  const S shape{degree};
  const int l = degree.l();
  const Real r = radius * kernel.inverse_unit();
  const PsiValues<S, Real> psi_values = kernel.psi_values_of(shape, local, r);
  const Real x = r * psi_values.inverse_rho;
  const Real factor = kernel.amplitude(shape.dimension()) * power(kernel.time_factor(), order);
  Real p[S::widest];
  for (int k = 0; k < S::widest; ++k) {
    p[k] = times_power<Real>(factor * psi_values(order, k), x, shape.r_power() + 2 * k);
  }
  const Real lambda = number<Real>((l - 1) * (l + 2));
  if constexpr (parity == Parity::even) {
    return EvenRadial<Real>{-lambda * number<Real>(l * (l + 1)) * p[0],
                            -lambda * (number<Real>(l + 1) * p[0] + p[1]),
                            radial_C<Real>(l, p[0], p[1], p[2])};
  } else {
    return OddRadial<Real>{lambda * p[0], 2 * half_radial_L<Real>(l, p[0], p[1])};
  }
}

}  // namespace detail

/// A, B, C for even parity and K, L for odd, as functions of t and r >= 0.
template <int l, Parity parity, class Profile>
class RadialFunctions {
 public:
  using value_type = typename Profile::value_type;
  using Values =
      std::conditional_t<parity == Parity::even, EvenRadial<value_type>, OddRadial<value_type>>;
  static_assert(detail::check_degree<l, value_type>());

  RadialFunctions(Propagation propagation, const Profile& profile)
      : kernel_(l, parity, propagation, profile) {}

  TTWAVE_HOST_DEVICE Values operator()(const value_type& t, const value_type& r) const {
    return detail::radial_functions<parity, 0>(detail::FixedDegree<l>{}, kernel_, kernel_.at(t), r);
  }

  /// Their time derivatives.
  TTWAVE_HOST_DEVICE Values dt(const value_type& t, const value_type& r) const {
    return detail::radial_functions<parity, 1>(detail::FixedDegree<l>{}, kernel_, kernel_.at(t), r);
  }

 private:
  detail::RadialKernel<Profile> kernel_;
};

/// The radial functions of a profile, or of a callable as `make_profile` takes it.
template <int l, Parity parity, class F>
auto make_radial_functions(Propagation propagation, F function) {
  const auto profile = make_profile(std::move(function));
  return RadialFunctions<l, parity, std::decay_t<decltype(profile)>>(propagation, profile);
}

}  // namespace ttwave
