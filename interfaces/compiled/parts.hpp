// Private parts of the library that Python applies to arrays, or to an l that it has at run time.
#pragma once

#include <ttwave/ttwave.hpp>

namespace ttwave::compiled {

using detail::in_coordinate_basis, detail::of_parity, detail::RealHarmonics;
using detail::Interpolant;
using detail::ModesAtInfinity, detail::ModesOnSphere, detail::Signal, detail::with_sign;
using detail::profile_from, detail::profile_members;

}  // namespace ttwave::compiled
