// How a wave behaves in a mirror, for grids with a plane of symmetry.
#pragma once

#include <ttwave/core/detail/error.hpp>
#include <ttwave/wave/detail/symmetry.hpp>

namespace ttwave {

/// Returns +1 if a wave is symmetric under x[axis] -> -x[axis], -1 if it is antisymmetric, and 0 if
/// it is neither. A reflecting boundary needs +1. A wave that is zero everywhere gives +1. It takes
/// any wave, and runs on the host.
///
/// Throws std::invalid_argument unless the axis is 0, 1 or 2, and for a callable whose pulse is not
/// found. A callable without `with_scale` is searched as if its scale were 1.
template <class W>
int reflection_parity(const W& wave, int axis) {
  detail::Isometry<typename W::value_type> mirror;
  mirror.rows.e[detail::require_between("axis", axis, 0, 2)][axis] = -1;
  return detail::sign_under(mirror, wave, "reflection_parity");
}

}  // namespace ttwave
