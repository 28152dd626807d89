// The limits of the solver's accuracy.
#pragma once

namespace ttwave::detail::elliptic {

/// A sum over the points of a shell is rounding error if it is below this fraction of its terms.
/// This is also the tightest tolerance for the mass.
/// margin: above the noise of the series' coefficients in double.
inline constexpr double rounding_level = 1e-12;

/// The tightest tolerance for psi. No solve can tell a smaller fraction of the data from 0.
/// margin: above the rounding errors that the derivatives of g magnify.
inline constexpr double tightest_tolerance = 1e-11;

/// The loosest tolerance, and the loosest target of any resolution.
/// margin: at a coarser resolution a pulse could be lost between the points.
inline constexpr double loosest_tolerance = 1e-2;

}  // namespace ttwave::detail::elliptic
