// The kernels that the tool, the C library and the Python package share.
//
// A file that includes this header before any other can use the library as usual. It then links to
// the template instances in the objects of this folder, and does not compile them again.
#pragma once

#include <functional>

#include <ttwave/ttwave.hpp>

namespace ttwave::compiled {

inline constexpr int highest_l = max_l<double>;

using BuiltInProfile = AnyProfile<double>;
/// Any profile of a user's own, with the type of its function hidden.
using OwnProfile = CallableProfile<double, std::function<void(int, double, double*)>, true>;

template <class Profile>
using LocalOf = typename detail::RadialKernel<Profile>::Local;

template <Parity parity, int order, int space>
using AnyDegree = detail::MetricShape<detail::StoredDegree<highest_l>, parity, order, space>;
template <Parity parity, int order>
using Quadrupole = detail::MetricShape<detail::FixedDegree<2>, parity, order, 0>;

}  // namespace ttwave::compiled

// C++ cannot loop over explicit instantiations, so macros list them. LINKAGE is `extern` here, and
// empty in the file that compiles them.
// NOLINTBEGIN(bugprone-macro-parentheses)

/// The jet of a multipole, and the near zone of its radial functions, which grids, snapshots and
/// `largest_h` also call.
#define TTWAVE_KERNEL(LINKAGE, Profile, order, space)                                         \
  LINKAGE template Jet<double, order, space>                                                  \
  DynamicWave<compiled::highest_l, Profile>::jet<order, space>(const double&,                 \
                                                               const Vector3<double>&) const; \
  TTWAVE_NEAR_ZONE(LINKAGE, Profile, compiled::AnyDegree<Parity::even, order, space>)         \
  TTWAVE_NEAR_ZONE(LINKAGE, Profile, compiled::AnyDegree<Parity::odd, order, space>)

#define TTWAVE_NEAR_ZONE(LINKAGE, Profile, ...)                                                    \
  LINKAGE template detail::PsiValues<__VA_ARGS__, double>                                          \
  detail::RadialKernel<Profile>::near_zone(__VA_ARGS__, compiled::LocalOf<Profile>, double) const; \
  LINKAGE template detail::Estimate<__VA_ARGS__, double>                                           \
  detail::RadialKernel<Profile>::estimate_of(__VA_ARGS__, const compiled::LocalOf<Profile>&,       \
                                             const double&) const;

#define TTWAVE_KERNELS(LINKAGE, Profile)                                    \
  TTWAVE_KERNEL(LINKAGE, Profile, 0, 0)                                     \
  TTWAVE_KERNEL(LINKAGE, Profile, 1, 0)                                     \
  TTWAVE_KERNEL(LINKAGE, Profile, 1, 1)                                     \
  TTWAVE_KERNEL(LINKAGE, Profile, 2, 2)                                     \
  TTWAVE_NEAR_ZONE(LINKAGE, Profile, compiled::Quadrupole<Parity::even, 0>) \
  TTWAVE_NEAR_ZONE(LINKAGE, Profile, compiled::Quadrupole<Parity::odd, 0>)  \
  TTWAVE_NEAR_ZONE(LINKAGE, Profile, compiled::Quadrupole<Parity::even, 1>) \
  TTWAVE_NEAR_ZONE(LINKAGE, Profile, compiled::Quadrupole<Parity::odd, 1>)

/// The part of a jet that is the same for both kinds of profile, and that `error_estimate` also
/// calls.
#define TTWAVE_SHARED_JET(LINKAGE, parity, order)                                  \
  LINKAGE template Jet<double, order> detail::shared_jet_from<parity>(             \
      compiled::AnyDegree<parity, order, order>,                                   \
      const detail::PsiValues<compiled::AnyDegree<parity, order, order>, double>&, \
      const detail::SolidHarmonic<double>&, const detail::ScaledPoint<double>&);

#define TTWAVE_SHARED_JETS(LINKAGE)           \
  TTWAVE_SHARED_JET(LINKAGE, Parity::even, 1) \
  TTWAVE_SHARED_JET(LINKAGE, Parity::odd, 1)  \
  TTWAVE_SHARED_JET(LINKAGE, Parity::even, 2) \
  TTWAVE_SHARED_JET(LINKAGE, Parity::odd, 2)

// NOLINTEND(bugprone-macro-parentheses)

namespace ttwave {

TTWAVE_SHARED_JETS(extern)
TTWAVE_KERNELS(extern, compiled::BuiltInProfile)
TTWAVE_KERNELS(extern, compiled::OwnProfile)

}  // namespace ttwave
