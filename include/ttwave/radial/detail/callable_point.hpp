// A user's callable, as seen from one event.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/profiles/detail/noise.hpp>
#include <ttwave/radial/detail/integral.hpp>
#include <ttwave/radial/detail/refinement.hpp>

namespace ttwave::detail {

template <class S, class Local, class Real>
struct CallablePoint {
  static constexpr int degree = shared_degree(S::highest), orders = orders_for<degree>;
  using End = Probe<orders, Real>;

  S shape;
  const Local& profile;
  Real r;
  int top;  ///< the highest derivative that may be asked for
  Real pulse_length;

  /// The derivatives and their noise at the offset y, measured first on the given side.
  TTWAVE_HOST_DEVICE End end_at(const Real& y, int side) const {
    return {profile, y, top, side, least_position(profile, pulse_length)};
  }
};

}  // namespace ttwave::detail
