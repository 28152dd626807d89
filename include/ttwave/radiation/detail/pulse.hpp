// Where a source's shape is, and how fine, so that no integral over it misses a feature.
#pragma once

#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/peaks.hpp>
#include <ttwave/radiation/detail/quadrature.hpp>
#include <ttwave/radiation/detail/source.hpp>

namespace ttwave::detail {

template <class Real>
struct Pulse {
  Interval<Real> extent;  ///< outside which the shape is 0, or far below a rounding of its peak
  Real peak;              ///< of the whole pulse, if that has ends
  Real panel;             ///< a length on which one Gauss rule misses nothing

  /// Of mu -> shape(x - reach * mu).
  IntegrandScale<Real> along(const Real& reach) const { return {peak, reach / panel}; }
};

template <class Real>
Pulse<Real> built_in_pulse(const Source<Real>& source, const Interval<Real>& window) {
  const Interval<Real>& range = source.bounded() ? source.profile.extent : window;
  const Real middle = (range.lower + range.upper) / 2, half = (range.upper - range.lower) / 2;
  Pulse<Real> pulse{source.profile.extent, 0, 16 * source.profile.unit};
  for (int i = 64 + 16 * panel_count<Real>(half / pulse.panel); i > 0; --i) {
    const Real y = half * phasor(number<Real>(i)).real();  // in step with no period
    pulse.peak = larger(pulse.peak, magnitude(source.shape(middle, y)));
  }
  return pulse;
}

/// A callable is scanned at its scale. If none is stated, it is that of whatever a search finds.
template <class Real>
Pulse<Real> callable_pulse(const Source<Real>& source, const Interval<Real>& window) {
  const Model<Real>& profile = source.profile;
  const Interval<Real> range = intersection(window, profile.extent);
  if (range.lower > range.upper) return {profile.extent, 0, largest<Real>()};
  if (range.lower == range.upper) {
    return {profile.extent, magnitude(source.shape(range.lower)), largest<Real>()};
  }

  Peaks<Real> peaks{source.order};
  source.search(source.model, source.bounded() ? profile.extent : range, peaks);
  const Real scale = profile.scale > 0 ? profile.scale : Real(2 * peaks.length());
  const auto between = [&] {
    return " between x = " + to_text(range.lower) + " and " + to_text(range.upper);
  };
  if (scale == 0) {
    fail("an integral at null infinity finds no pulse" + between() +
         ", but may have missed it; state the pulse's width by with_scale(length)");
  }
  const Real step = scale * number<Real>(9, 20), steps = range.upper / step - range.lower / step;
  if (steps > 20 * most_panels) {
    fail("an integral at null infinity cannot search for a pulse of the width " + to_text(scale) +
         between() + "; state where it is by with_support(lower, upper)");
  }

  Pulse<Real> pulse{{range.upper, range.lower}, peaks.of[source.order], 4 * scale};
  for (int i = 0; Real(i) < steps + 1; ++i) {
    const Real x = smaller<Real>(range.lower + Real(i) * step, range.upper);
    const Real size = magnitude(source.shape(x));
    if (!is_finite(size)) continue;
    pulse.peak = larger(pulse.peak, size);
    if (size <= epsilon<Real>() * epsilon<Real>() * pulse.peak) continue;
    pulse.extent = {smaller<Real>(pulse.extent.lower, x - 2 * step), x + 2 * step};
  }
  if (pulse.extent.lower >= pulse.extent.upper) return {{range.lower, range.lower}, 0, pulse.panel};
  pulse.extent = intersection(pulse.extent, profile.extent);
  // The callable gets x rounded, and the tolerance, which follows the peak, must allow for that.
  pulse.peak *= 1 + (magnitude(pulse.extent.lower) + magnitude(pulse.extent.upper)) / (64 * scale);
  return pulse;
}

/// For an integral that reads the shape within this window.
template <class Real>
Pulse<Real> find_pulse(const Source<Real>& source, const Interval<Real>& window) {
  return source.built_in ? built_in_pulse(source, window) : callable_pulse(source, window);
}

}  // namespace ttwave::detail
