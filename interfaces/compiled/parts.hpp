// Private parts of the library that the tool and Python use, as on arrays or for an l that they
// have at run time.
#pragma once

#include <ttwave/ttwave.hpp>

namespace ttwave::compiled {

using detail::in_coordinate_basis, detail::of_parity, detail::RealHarmonics;
using detail::Interpolant, detail::scattered_direction;
using detail::ModesAtInfinity, detail::ModesOnSphere, detail::Signal, detail::with_sign;
using detail::profile_from, detail::profile_members;

}  // namespace ttwave::compiled
