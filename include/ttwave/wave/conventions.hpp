// The amplitudes and m labels of other papers and codes.
#pragma once

#include <string>
#include <utility>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/profiles/bump.hpp>
#include <ttwave/profiles/callable.hpp>
#include <ttwave/wave/convention_names.hpp>
#include <ttwave/wave/dynamic.hpp>
#include <ttwave/wave/wave.hpp>

namespace ttwave {

/// The convention with this name in `conventions`. Throws std::invalid_argument for any other name.
inline Convention convention_named(const std::string& name) {
  std::string known;
  for (const NamedConvention& entry : conventions) {
    if (name == entry.name) return entry.convention;
    known += (known.empty() ? "" : ", ") + std::string(entry.name);
  }
  detail::fail("convention = \"" + name + "\", but it must be one of " + known);
}

/// How to get the wave of another convention from this library: use this m, and multiply the
/// profile by `factor`.
template <class Real>
struct Translation {
  int m;        ///< the label in this library's convention
  Real factor;  ///< multiplies the profile
};

namespace detail {

/// The ratio of the appendix's harmonic to the orthonormal one, for 2 <= l <= 4. It is found by
/// comparing the limits of Y / sin(theta)^m at the north pole.
template <class Real>
Real appendix_factor(int l, int signed_m) {
  const int at_pole[3][5] = {{2, 1, 1}, {2, 4, 1, 1}, {8, 4, 6, 1, 1}};
  const int m = signed_m < 0 ? -signed_m : signed_m;
  Real square = number<Real>(2 * l + 1, 4) / pi<Real>();
  for (int i = 1; i <= m; ++i) square *= number<Real>((l + i) * (l + 1 - i), 4 * i * i);
  return number<Real>((m % 2 == 0 ? 1 : -1) * at_pole[l - 2][m]) / root(square);
}

template <class Real>
Translation<Real> from_teukolsky(int m, Parity parity, int sign) {
  // The ratio of the appendix's wave to Teukolsky's, for his m = -2 to 2.
  const int even[] = {-8, -4, -8, -4, -8}, odd[] = {2, -2, 6, 2, -2};
  const int ratio = (parity == Parity::even ? even : odd)[m + 2];
  return {parity == Parity::even ? m : -m,
          appendix_factor<Real>(2, m) / number<Real>(sign * ratio)};
}

}  // namespace detail

/// Translates a mode of another convention into this library's m and a factor for the profile.
/// Throws std::invalid_argument if that convention has no such mode.
template <class Real = double>
Translation<Real> translate(Convention convention, int l, int m, Parity parity,
                            Propagation propagation) {
  if (convention == Convention::einstein_toolkit) {
    detail::fail(
        "convention = einstein_toolkit, but without a named profile it must be "
        "einstein_toolkit_eppley or einstein_toolkit_evans");
  }
  const int index = detail::require_between("convention", static_cast<int>(convention), 0,
                                            static_cast<int>(Convention::grteclyn));
  const std::string there = std::string(" in the convention ") + conventions[index].name;
  if (convention == Convention::orthonormal) {
    detail::require_between("l", l, 2, max_l<Real>);
  } else if (convention == Convention::appendix) {
    if (l < 2 || l > 4) detail::reject("l", l, "2, 3 or 4" + there);
  } else if (l != 2) {
    detail::reject("l", l, "2" + there);
  }
  detail::require_between("m", m, -l, l);

  // The Einstein Toolkit's outgoing wave takes the profile at t - r, and its regular wave is
  // ingoing minus outgoing. Eppley's profile is odd, and Evans's is even.
  switch (convention) {
    case Convention::orthonormal:
      return {m, 1};
    case Convention::appendix:
      return {m, detail::appendix_factor<Real>(l, m)};
    case Convention::teukolsky:
      return detail::from_teukolsky<Real>(m, parity, 1);
    case Convention::einstein_toolkit_eppley:
      return detail::from_teukolsky<Real>(m, parity, propagation == Propagation::outgoing ? -1 : 1);
    case Convention::einstein_toolkit_evans:
      return detail::from_teukolsky<Real>(m, parity, propagation == Propagation::regular ? -1 : 1);
    default:  // GRTeclyn
      break;
  }
  if (propagation != Propagation::regular) {
    detail::fail(std::string("propagation = ") +
                 (propagation == Propagation::outgoing ? "outgoing" : "ingoing") +
                 ", but it must be regular" + there);
  }
  return detail::from_teukolsky<Real>(m, parity, -1);
}

/// Makes the wave that has this m and this profile in another convention. Its `m()` and `profile()`
/// return the translated values. Throws as `translate` and the plain `make_wave` do.
template <int L, Parity P, class F>
auto make_wave(Convention convention, int m, Propagation propagation, F function) {
  const auto profile = make_profile(std::move(function));
  using Real = typename decltype(profile)::value_type;
  const Translation<Real> ours = translate<Real>(convention, L, m, P, propagation);
  return make_wave<L, P>(ours.m, propagation, ours.factor * profile);
}

/// Makes a wave in another convention, with l <= MaxL and the parity chosen at run time. Throws as
/// `translate` and the plain `make_dynamic_wave` do.
template <int MaxL, class F>
auto make_dynamic_wave(Convention convention, int l, int m, Parity parity, Propagation propagation,
                       F function) {
  const auto profile = make_profile(std::move(function));
  using Real = typename decltype(profile)::value_type;
  const Translation<Real> ours = translate<Real>(convention, l, m, parity, propagation);
  return make_dynamic_wave<MaxL>(l, ours.m, parity, propagation, ours.factor * profile);
}

/// The Einstein Toolkit's Evans packet,
///
///     amplitude (4/3) sqrt(143 / pi) / 12288 width^5 (1 - x^2 / width^2)^6,
///
/// with pi rounded to single precision, as that code has it. Throws std::invalid_argument unless
/// the amplitude is finite, and the width is positive and finite.
template <class Real>
Bump<Real> evans_profile(const Real& amplitude, const Real& width) {
  const Real norm = detail::root<Real>(143 / Real(detail::pi<float>())) / 9216;
  const Real height = detail::require_finite("amplitude", amplitude) * norm *
                      detail::power(detail::require_positive("width", width), 5);
  return {height, 0, width, 6};
}

}  // namespace ttwave
