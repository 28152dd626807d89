#include "exact/surroundings.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace cli {

ttwave::Vector3<double> own_point(const Wave& wave, const Event& event) {
  return wave.to_own(event.place().x);
}

double radius(const Wave& wave, const Event& event) {
  return Place<double>::length(own_point(wave, event));
}

Event generic_event(const Wave& wave, const Event& event, double later) {
  // An eighth of a period away from the equator and from phi = 0, sines and cosines are alike.
  const double pi = std::acos(-1.0);
  const double latitude = pi / (4 * wave.l + 2);
  const double phi = pi / (4 * std::max(1, std::abs(wave.m)));
  const double own_r = radius(wave, event), r = own_r > 0 ? own_r : wave.length() / 1000;
  const ttwave::Vector3<double> x =
      wave.from_own({r * std::cos(latitude) * std::cos(phi), r * std::cos(latitude) * std::sin(phi),
                     r * std::sin(latitude)});
  return {{event.t() + later, x[0], x[1], x[2]}};
}

Sizes local_scales(const ExactWave& exact, const Wave& wave, const Event& event) {
  const double length = wave.length(), r = radius(wave, event);
  Sizes scales = exact.sizes(event);
  for (const double delay : {-0.5, 0.2, 0.5}) {  // uneven, lest all three fall on zeros
    const Sizes sizes = exact.sizes(generic_event(wave, event, delay * length));
    for (std::size_t s = 0; s < size_count; ++s) {
      if (std::isfinite(sizes[s])) scales[s] = std::max(scales[s], sizes[s]);
    }
  }
  // Far out, the rounding of r alone shifts the phase by more than any sensible tolerance.
  for (double& scale : scales) scale *= std::max(1.0, r / (1e4 * length));
  return scales;
}

double scale_on_sphere(const ExactWave& exact, const Wave& wave, double t, double r) {
  const double reach = Place<double>::length(wave.offset), span = 2 * std::min(r, reach);
  const int steps = static_cast<int>(std::min(std::ceil(span / wave.length()), 256.0));
  double scale = 0;
  for (int i = 0; i <= steps; ++i) {
    const auto x = wave.from_own({r + reach - span * i / std::max(steps, 1), 0, 0});
    scale = std::max(scale, local_scales(exact, wave, {{t, x[0], x[1], x[2]}})[size_second]);
  }
  return scale;
}

}  // namespace cli
