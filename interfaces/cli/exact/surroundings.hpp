// The size of a wave in the neighbourhood of an event.
#pragma once

#include "exact/exact.hpp"

namespace cli {

/// The event's point, as seen from the wave's own origin and axes.
ttwave::Vector3<double> own_point(const Wave& wave, const Event& event);

/// Its distance from that origin.
double radius(const Wave& wave, const Event& event);

/// An event at the same radius and `later`, in a direction where no angular function is small. Most
/// waves vanish at the origin, so the origin is replaced by a point beside it.
Event generic_event(const Wave& wave, const Event& event, double later);

/// The size of the wave around an event. It is the largest component at the event, and at three
/// times within half a length of t in a direction where no angular function is small. So this scale
/// falls with the wave in its tails and towards the origin, but not at a zero in time or angle.
Sizes local_scales(const ExactWave& exact, const Wave& wave, const Event& event);

/// The largest of the local scales of curvature on the sphere of radius r about the origin.
double scale_on_sphere(const ExactWave& exact, const Wave& wave, double t, double r);

}  // namespace cli
