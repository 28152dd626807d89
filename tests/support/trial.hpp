// A wave against the oracle, at a seeded event.
#pragma once

#include <cmath>

#include <ttwave/wave/wave.hpp>

#include "support/measure.hpp"
#include "support/oracle.hpp"

namespace oracle {

struct Trial {
  int m;
  double r;  ///< in lengths of the profile
  double t;
  double error;  ///< of h for even `number`, of dt h for odd, over the local scale
};

/// One in three events of a regular wave is beside the origin, and the others reach the wave zone.
/// The time is any at which the pulse, coming or going, is near that radius or inside it.
template <int l, ttwave::Parity parity, class Profile>
Trial trial(const Pulse& pulse, const Profile& profile, ttwave::Propagation propagation, int number,
            test::Random& random) {
  using Real = typename Profile::value_type;
  // Short enough for a float, so that the inputs are exact in every type.
  const auto shorten = [](double x) { return static_cast<double>(static_cast<float>(x)); };
  const double length = pulse.length(), half_width = std::fmax(pulse.width, 2 * length);
  const double closest = std::fmax(nearest(l), sizeof(Real) == 4 ? 0.1 : 1e-8);
  const double r = propagation == ttwave::Propagation::regular && number % 3 == 0
                       ? random.logarithmic(closest, 1)
                       : random.logarithmic(0.4, 3 + l / 2.0);
  const ttwave::Vector3<double> direction = random.on_sphere(r * length);
  const ttwave::Vector3<double> x{shorten(direction[0]), shorten(direction[1]),
                                  shorten(direction[2])};
  const double t = shorten(random.uniform(-1, 1) * (r * length + 1.2 * half_width) - pulse.center);
  const Mode mode{l, random.integer(-l, l), parity, propagation};

  const auto wave = ttwave::make_wave<l, parity>(mode.m, propagation, profile);
  const auto jet = wave.template jet<1, 0>(Real(t), {Real(x[0]), Real(x[1]), Real(x[2])});
  const int order = number % 2;
  return {mode.m, r, t, exact(pulse, mode, t, x, order).error(order == 0 ? jet.h() : jet.dt())};
}

/// A callable that hides what it is, with values good to a rounding or two.
inline auto opaque(const Pulse& pulse) {
  return ttwave::make_profile([profile = pulse.profile<long double>()](int k, double x) {
    return static_cast<double>(profile(k, x));
  });
}

}  // namespace oracle
