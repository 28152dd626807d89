// A built-in profile whose family is chosen at run time.
#pragma once

#include <tuple>

#include <ttwave/core/config.hpp>
#include <ttwave/profiles/bump.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/eppley.hpp>
#include <ttwave/profiles/gaussian.hpp>
#include <ttwave/profiles/sinusoid.hpp>

namespace ttwave {
namespace detail {

/// Has one member for each family of profiles, and records which one is in use. Unlike std::variant
/// it works on devices.
template <class G, class E, class B, class S>
struct OneFamily {
  int family = 0;
  G gaussian;
  E eppley;
  B bump;
  S sinusoid;

  void hold(const G& member) { family = 0, gaussian = member; }
  void hold(const E& member) { family = 1, eppley = member; }
  void hold(const B& member) { family = 2, bump = member; }
  void hold(const S& member) { family = 3, sinusoid = member; }

  template <class Visitor>
  TTWAVE_INLINE auto visit(const Visitor& visitor) const {
    if (family == 0) return visitor(gaussian);
    if (family == 1) return visitor(eppley);
    if (family == 2) return visitor(bump);
    return visitor(sinusoid);
  }

  /// Compares two models. The members that are not in use have their default values.
  bool operator==(const OneFamily& other) const {
    return family == other.family &&
           gaussian.shape_parameters() == other.gaussian.shape_parameters() &&
           eppley.shape_parameters() == other.eppley.shape_parameters() &&
           bump.shape_parameters() == other.bump.shape_parameters() &&
           sinusoid.shape_parameters() == other.sinusoid.shape_parameters();
  }
};

template <class Real>
struct AnyModel : Model<Real> {
  OneFamily<GaussianModel<Real>, EppleyModel<Real>, BumpModel<Real>, SinusoidModel<Real>> held;

  auto shape_parameters() const { return std::tie(held); }

  struct Local : OneFamily<typename GaussianModel<Real>::Local, typename EppleyModel<Real>::Local,
                           typename BumpModel<Real>::Local, typename SinusoidModel<Real>::Local> {
    template <class T>
    TTWAVE_OUTLINE void derivatives(const T& y, int lowest, int highest, T* f) const {
      this->visit([&](const auto& local) { local.derivatives(y, lowest, highest, f); });
    }
    template <class Add>
    TTWAVE_HOST_DEVICE void packets(const Add& add) const {
      this->visit([&](const auto& local) { local.packets(add); });
    }
    TTWAVE_HOST_DEVICE Interval<Real> support() const {
      return this->visit([](const auto& local) { return local.support(); });
    }
  };

  TTWAVE_OUTLINE Local at(const Real& x) const {
    Local local;
    local.family = held.family;
    if (held.family == 0) local.gaussian = held.gaussian.at(x);
    if (held.family == 1) local.eppley = held.eppley.at(x);
    if (held.family == 2) local.bump = held.bump.at(x);
    if (held.family == 3) local.sinusoid = held.sinusoid.at(x);
    return local;
  }
  TTWAVE_HOST_DEVICE Real next_knot(const Real& x) const {
    return held.visit([&](const auto& model) { return model.next_knot(x); });
  }
  Zones<Real> zones(int l) const {
    if (held.family == 0) return held.gaussian.zones(l);
    if (held.family == 1) return held.eppley.zones(l);
    return held.family == 2 ? held.bump.zones(l) : held.sinusoid.zones(l);
  }
};

template <template <class> class Family, class Real>
AnyModel<Real> any_model(const Family<Real>& model) {
  AnyModel<Real> any{model, {}};
  any.held.hold(model);
  return any;
}

}  // namespace detail

/// Holds a Gaussian, an Eppley, a Bump or a Sinusoid, for hosts that read the choice from a file.
template <class Real>
class AnyProfile : public detail::Profile<AnyProfile<Real>, detail::AnyModel<Real>> {
 public:
  /// @{
  /// Holds a copy of the profile p. The conversion is implicit.
  AnyProfile(const Gaussian<Real>& p) : AnyProfile::Profile(detail::any_model(model_of(p))) {}
  AnyProfile(const Eppley<Real>& p) : AnyProfile::Profile(detail::any_model(model_of(p))) {}
  AnyProfile(const Bump<Real>& p) : AnyProfile::Profile(detail::any_model(model_of(p))) {}
  AnyProfile(const Sinusoid<Real>& p) : AnyProfile::Profile(detail::any_model(model_of(p))) {}
  /// @}
};

}  // namespace ttwave
