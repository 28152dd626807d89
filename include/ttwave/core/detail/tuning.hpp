// Tuned numbers that several parts of the library share. A "rounding" is a relative error of one
// machine epsilon.
#pragma once

#include <cstddef>

namespace ttwave::detail {

/// The error, in roundings, that is allowed for a length or a direction computed from coordinates.
/// margin: a dot product and a root take about three.
inline constexpr int length_roundings = 8;

/// Two arguments of a profile are told apart only if they differ by this many roundings.
/// margin: each of them is a sum of r, t and the center, and is divided by a length.
inline constexpr int argument_roundings = 16;

/// The time at which a profile is evaluated, or the place of its knot, is uncertain by this many
/// roundings.
/// margin: each is shifted by the center and divided by a length.
inline constexpr int time_roundings = 4;

/// The goal for the error of a computed wave, in roundings of its size. Refinement stops there.
/// budget: a tighter goal would cost a callable more calls.
inline constexpr int good_roundings = 128;

/// A value counts as reliable if the wave's size is at least this many times the value's error.
/// margin: two digits, as the manual promises.
inline constexpr int least_size_over_error = 100;

/// A step of this fraction of a length falls on no round number, and matches no period.
/// margin: any uneven fraction just below a half will do.
inline constexpr double uneven_half = 0.4729;

/// The first panels of an integral over a profile span at most this many of its scales.
/// margin: the nodes of a panel's rule then stay closer than half a scale.
inline constexpr int scales_per_panel = 4;

/// A cache of computed values is emptied when it holds this many.
/// budget: half a megabyte at most. It changes the effort, but no result.
inline constexpr std::size_t most_cached_values = 4096;

/// The highest degree of a harmonic that can be evaluated, or on which a wave can be projected.
/// budget: twice the highest degree of a wave.
inline constexpr int highest_harmonic = 64;

/// The lowest exponent of a bump. With a lower one, every wave's metric would have delta functions.
/// derived: the odd wave with l = 2 takes the third derivative.
inline constexpr int lowest_bump_exponent = 3;

/// The highest exponent of a bump. The work for a derivative grows with the exponent.
/// budget: far above the 36 that the curvature of the highest multipole needs.
inline constexpr int highest_bump_exponent = 100;

/// Arrays that are read in batches start at a multiple of this many bytes.
/// derived: the length of a cache line, and of the widest batch.
inline constexpr std::size_t cache_line = 64;

}  // namespace ttwave::detail
