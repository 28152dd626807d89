// What a wave does about an event.
#pragma once

#include "exact/exact.hpp"

namespace cli {

/// The event's point, as seen from the wave's own origin and axes.
ttwave::Vector3<double> own_point(const Wave& wave, const Event& event);

/// Its distance from that origin.
double radius(const Wave& wave, const Event& event);

/// An event at the same radius and `later`, in a direction where no angular function is small. The
/// origin itself, where most waves vanish, gives way to a point beside it.
Event generic_event(const Wave& wave, const Event& event, double later);

/// The size of the wave about an event: the largest component there, and at three times within
/// half a length of t in a direction where no angular function is small. So it follows the wave
/// into its tails and down to the origin, but not into a zero in time or angle.
Sizes local_scales(const ExactWave& exact, const Wave& wave, const Event& event);

/// The largest of the local scales of curvature on the sphere of radius r about the origin.
double scale_on_sphere(const ExactWave& exact, const Wave& wave, double t, double r);

}  // namespace cli
