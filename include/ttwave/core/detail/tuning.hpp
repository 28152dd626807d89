// Tuned numbers that several parts of the library share.
#pragma once

#include <cstddef>

namespace ttwave::detail {

/// A length or a direction that is computed from coordinates is allowed this many roundings.
/// margin: a dot product and a root take about three.
inline constexpr int length_roundings = 8;

/// Two arguments of a profile are told apart only if they differ by this many roundings.
/// margin: each of them is a sum of r, t and the center, and is divided by a length.
inline constexpr int argument_roundings = 16;

/// The time at which a profile is evaluated, or the place of its knot, is uncertain by this many
/// roundings.
/// margin: each is shifted by the center and divided by a length.
inline constexpr int time_roundings = 4;

/// A computed wave is as good as can be expected if its error is this many roundings of its size.
/// budget: a tighter goal would cost a callable more calls.
inline constexpr int good_roundings = 128;

/// A value has digits if it is this many times its error.
/// margin: two digits, as the manual promises.
inline constexpr int least_size_over_error = 100;

/// The highest degree of a harmonic that can be evaluated, or on which a wave can be projected.
/// budget: twice the highest degree of a wave.
inline constexpr int highest_harmonic = 64;

/// The lowest exponent of a bump. Below it no wave has a metric that is free of deltas.
/// derived: the odd wave with l = 2 takes the third derivative.
inline constexpr int lowest_bump_exponent = 3;

/// The highest exponent of a bump. The work for a derivative grows with the exponent.
/// budget: far above the 36 that the curvature of the highest multipole needs.
inline constexpr int highest_bump_exponent = 100;

/// Arrays that are read in batches start at a multiple of this many bytes.
/// derived: the length of a cache line, and of the widest batch.
inline constexpr std::size_t cache_line = 64;

}  // namespace ttwave::detail
