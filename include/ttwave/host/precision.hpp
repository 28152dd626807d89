// Whether a host's numbers have enough digits for a wave that is added to the flat metric.
#pragma once

#include <optional>
#include <string>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/wave/detail/symmetry.hpp>
#include <ttwave/wave/detail/walk.hpp>

namespace ttwave::host {

/// Warns if rounding would hide the wave, since a host stores 1 + h. If numbers with this `epsilon`
/// keep fewer than three digits of the wave around the time t, the result is a sentence that says
/// so. Throws std::invalid_argument unless t is finite and epsilon is positive.
template <class W>
std::optional<std::string> precision_warning(const W& wave, double t, double epsilon) {
  constexpr int least_roundings = 1000;  // margin: below it, rounding hides an order of convergence
  detail::require_finite("t", t);
  detail::require_positive("epsilon", epsilon);
  double size = 0;
  detail::for_each_term(wave, [&](const auto& term, const detail::Placement<double>& place) {
    for (const auto& event : detail::events_in_pulse(term, place, std::optional(t), "a host"))
      size = detail::larger(size, detail::largest_component(wave.cartesian(event.t, event.x)));
  });
  if (size == 0 || size >= least_roundings * epsilon) return std::nullopt;
  return "ttwave: h is about " + detail::to_text(size, 1) + ", but the host rounds 1 + h by " +
         detail::to_text(epsilon, 1) +
         ", which leaves the wave fewer than three digits; raise the amplitude, or the precision";
}

}  // namespace ttwave::host
