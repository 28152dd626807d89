// The radial functions A, B, C (eq. 8) and K, L (eq. 9) of Rinne (2009).
//
// The paper gives each as a sum over the c_j of radial/coefficients.hpp and the derivatives of the
// mode function, F for even parity and G for odd. docs/solution.md has all five. For example,
//
//     L = sum_j c_j r^(j-l-2) [2 r G^(j+1) + 2 (j - l + 1) G^(j)],    j = 0, ..., l.
//
// As printed, those sums lose all digits near r = 0. We evaluate the same functions from
//
//     psi_n = (1/r d/dr)^n [F(r -+ t) / r],
//
// with G in place of F for odd parity. This is the master sum (15) of degree n, divided by r^(n+1).
// With lambda = (l - 1)(l + 2), eqs. (8) and (9) are
//
//     A = -lambda l (l + 1) r^(l-2) psi_l
//     B = -lambda r^(l-2) [(l + 1) psi_l + r^2 psi_(l+1)]
//     C = -r^(l-2) [(l + 1)(l + 2) psi_l + 4 (l + 2) r^2 psi_(l+1) + 2 r^4 psi_(l+2)]
//     K = lambda r^(l-1) psi_l
//     L = 2 r^(l-1) [(l + 2) psi_l + r^2 psi_(l+1)].
//
// radial/detail/kernel.hpp computes psi_n by the sum where that is accurate, and by a power series
// or an integral where the sum cancels.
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

/// The values of the radial functions of even parity, eq. (8).
template <class Real>
struct EvenRadial {
  Real A;  ///< multiplies Y in h_rr, and -Y / 2 in h_thetatheta and h_phiphi
  Real B;  ///< multiplies Y_theta and Y_phi in h_rtheta and h_rphi
  Real C;  ///< multiplies Y_thetatheta and Y_thetaphi in the transverse, trace-free part
};

/// The values of the radial functions of odd parity, eq. (9).
template <class Real>
struct OddRadial {
  Real K;  ///< multiplies S_theta and S_phi in h_rtheta and h_rphi
  Real L;  ///< multiplies S_thetatheta and S_thetaphi in the transverse, trace-free part
};

namespace detail {

// C and L / 2 in terms of p_k = r^(r_power + 2k) psi_(l+k), where r_power is l - 2 for even parity
// and l - 1 for odd. The Cartesian components use them too, and there P is a function together with
// its derivatives.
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

/// The radial functions of one multipole: A, B, C of eq. (8) for even parity, and K, L of eq. (9)
/// for odd.
template <int l, Parity parity, class Profile>
class RadialFunctions {
 public:
  using value_type = typename Profile::value_type;  ///< the profile's number type
  /// `EvenRadial` or `OddRadial`, according to the parity.
  using Values =
      std::conditional_t<parity == Parity::even, EvenRadial<value_type>, OddRadial<value_type>>;
  static_assert(detail::check_degree<l, value_type>());

  /// Throws std::invalid_argument unless the profile has the derivatives that the functions need,
  /// and their amplitude is within the range of the number type.
  RadialFunctions(Propagation propagation, const Profile& profile)
      : kernel_(l, parity, propagation, profile) {}

  /// The values at time t and radius r. They are NaN for r < 0, and for a one-way wave at r = 0.
  TTWAVE_HOST_DEVICE Values operator()(const value_type& t, const value_type& r) const {
    return detail::radial_functions<parity, 0>(detail::FixedDegree<l>{}, kernel_, kernel_.at(t), r);
  }

  /// The time derivatives. If the profile lacks the further derivative that they need, this throws
  /// std::invalid_argument on the host, and gives NaN on a device.
  TTWAVE_HOST_DEVICE Values dt(const value_type& t, const value_type& r) const {
    return detail::radial_functions<parity, 1>(detail::FixedDegree<l>{}, kernel_, kernel_.at(t), r);
  }

 private:
  detail::RadialKernel<Profile> kernel_;
};

/// Makes the `RadialFunctions` of a profile, or of a callable as `make_profile` takes it. Throws
/// std::invalid_argument where their constructor does.
template <int l, Parity parity, class F>
auto make_radial_functions(Propagation propagation, F function) {
  const auto profile = make_profile(std::move(function));
  return RadialFunctions<l, parity, std::decay_t<decltype(profile)>>(propagation, profile);
}

}  // namespace ttwave
