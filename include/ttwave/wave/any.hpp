// The wave that a set of parameters describes.
#pragma once

#include <string>
#include <type_traits>
#include <utility>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/profiles/any.hpp>
#include <ttwave/wave/conventions.hpp>
#include <ttwave/wave/detail/interface.hpp>
#include <ttwave/wave/detail/walk.hpp>
#include <ttwave/wave/dynamic.hpp>
#include <ttwave/wave/parameters.hpp>
#include <ttwave/wave/placed.hpp>

namespace ttwave {
namespace detail {

/// The members of `Parameters` that describe a built-in profile, except its amplitude.
inline constexpr const char* profile_members[] = {"profile",  "center",     "width",
                                                  "exponent", "wavenumber", "phase"};

template <class Real>
AnyProfile<Real> profile_from(const Parameters<Real>& p) {
  const Real &a = p.amplitude, &c = p.center, &w = p.width;
  if (p.profile == ProfileFamily::gaussian) return Gaussian<Real>(a, c, w);
  if (p.profile == ProfileFamily::eppley) return Eppley<Real>(a, c, w);
  if (p.profile == ProfileFamily::bump) return Bump<Real>(a, c, w, p.exponent.value_or(p.l + 4));
  if (p.profile == ProfileFamily::evans) return evans_profile(a, w);
  if (p.wavenumber) return Sinusoid<Real>(a, *p.wavenumber, p.phase, c, w);
  return Sinusoid<Real>(a, 1 / w, p.phase - c / w);
}

template <class Real>
Convention convention_from(const Parameters<Real>& p) {
  if (p.convention != Convention::einstein_toolkit) return p.convention;
  return p.profile == ProfileFamily::eppley ? Convention::einstein_toolkit_eppley
                                            : Convention::einstein_toolkit_evans;
}

template <int MaxL, class Real>
const Parameters<Real>& checked(const Parameters<Real>& p) {
  require_between("l", p.l, 2, MaxL);
  p.check();
  return p;
}

template <int MaxL, class Real, class Profile>
Placed<DynamicWave<MaxL, Profile>> wave_from(const Parameters<Real>& p, const Profile& profile) {
  return {make_dynamic_wave<MaxL>(convention_from(p), p.l, p.m, p.parity, p.propagation, profile),
          p.offset, p.delay, Rotation<Real>::euler(p.rotation[0], p.rotation[1], p.rotation[2])};
}

}  // namespace detail

/// Makes the wave that the parameters describe, in the type that an `AnyWave` holds. Throws
/// std::invalid_argument if they describe no wave with l <= MaxL.
template <int MaxL, class Real>
Placed<DynamicWave<MaxL, AnyProfile<Real>>> make_dynamic_wave(const Parameters<Real>& parameters) {
  return detail::wave_from<MaxL>(parameters,
                                 detail::profile_from(detail::checked<MaxL>(parameters)));
}

/// Makes the wave of these parameters with a profile or a callable of your own, which `amplitude`
/// multiplies. Throws std::invalid_argument for bad parameters, and unless the members that
/// describe a built-in profile have their defaults.
template <int MaxL, class Real, class F>
auto make_dynamic_wave(const Parameters<Real>& parameters, F function) {
  const Parameters<Real> defaults;
  for (const char* name : detail::profile_members) {
    if (parameters.get(name) == defaults.get(name)) continue;
    detail::fail(std::string(name) + " = " + parameters.get(name) +
                 ", but it must be left out beside a profile of your own");
  }
  return detail::wave_from<MaxL>(parameters, detail::checked<MaxL>(parameters).amplitude *
                                                 make_profile<Real>(std::move(function)));
}

/// Any wave with l <= MaxL that `Parameters` can describe, as one type that a host code can keep as
/// a member and assign later. It is trivially copyable for float and double. As in a `DynamicWave`,
/// MaxL sets only the size of the kernel's arrays.
template <int MaxL, class Real = double>
class AnyWave : public detail::WaveInterface<AnyWave<MaxL, Real>, Real> {
 public:
  /// Holds no wave yet. Using it throws std::invalid_argument on the host, and gives NaN on a
  /// device.
  AnyWave() : AnyWave(Parameters<Real>{}) { assigned_ = false; }

  /// Throws std::invalid_argument if the parameters describe no wave with l <= MaxL.
  explicit AnyWave(const Parameters<Real>& parameters)
      : wave_(make_dynamic_wave<MaxL>(parameters)), parameters_(parameters) {}

  /// Whether it holds a wave.
  TTWAVE_HOST_DEVICE explicit operator bool() const { return assigned_; }

  /// @{
  /// The parameters that it was made from. For `factor * wave` their amplitude includes the factor.
  /// Throws std::invalid_argument if it holds no wave.
  const Parameters<Real>& parameters() const& {
    require_assigned();
    return parameters_;
  }
  const Parameters<Real> parameters() const&& { return parameters(); }
  /// @}

  /// h_ij at (t, x), with its derivatives up to `order`, of which at most `space` are spatial.
  /// Throws as `Wave::jet` does, and if it holds no wave.
  template <int order, int space = order>
  TTWAVE_HOST_DEVICE Jet<Real, order, space> jet(const Real& t, const Vector3<Real>& x) const {
    require_assigned();
    return wave_.template jet<order, space>(assigned_ ? t : detail::not_a_number<Real>(), x);
  }

  /// A copy with its amplitude scaled. Throws std::invalid_argument unless the factor is finite.
  friend AnyWave operator*(const Real& factor, const AnyWave& wave) {
    Parameters<Real> scaled = wave.parameters();
    scaled.amplitude *= detail::require_factor(factor);
    return AnyWave(scaled);
  }

 private:
  friend struct detail::Terms<AnyWave>;

  TTWAVE_HOST_DEVICE void require_assigned() const {
#ifndef TTWAVE_DEVICE_PASS
    if (!assigned_)
      detail::fail("this AnyWave holds no wave yet; assign it one that is made from Parameters");
#endif
  }

  Placed<DynamicWave<MaxL, AnyProfile<Real>>> wave_;
  Parameters<Real> parameters_;
  bool assigned_ = true;
};

namespace detail {

template <int MaxL, class Real>
struct Terms<AnyWave<MaxL, Real>> {
  template <class Place, class Visitor>
  static TTWAVE_HOST_DEVICE void walk(const AnyWave<MaxL, Real>& any, const Place& outer,
                                      const Visitor& visit) {
    any.require_assigned();
    std::conditional_t<std::is_same_v<Place, Unplaced>, MaybePlaced<Real>, Placement<Real>> place{
        Placement<Real>(outer).of(any.wave_)};
    if (!any) place.delay = not_a_number<Real>();
    for_each_term(any.wave_.wave(), visit, place);
  }
};

}  // namespace detail
}  // namespace ttwave
