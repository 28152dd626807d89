// What the routines of the thorn share.
#pragma once

#include <array>
#include <cstddef>
#include <exception>
#include <vector>

#include <ttwave/host.hpp>

#include "cctk.h"

namespace TTWave {

/// The wave that the parameters describe. `TTWave_ParamCheck` has made it.
const ttwave::host::Data& data();

/// The symmetries that the parameters of the active thorns give the grid.
std::vector<ttwave::host::Symmetry> symmetries_of_grid();

/// Ends the run with the reason if the action throws, since the flesh cannot catch an exception.
template <class Action>
void or_abort(const Action& action) {
  try {
    action();
  } catch (const std::exception& error) {
    CCTK_VERROR("%s", error.what());
  }
}

/// The variables of a group at one time level, which are null if it has no storage.
template <std::size_t count = 6>
std::array<CCTK_REAL*, count> variables_of(const cGH* gh, const char* group, int level = 0) {
  std::array<CCTK_REAL*, count> arrays{};
  for (std::size_t c = 0; c < count && level < CCTK_ActiveTimeLevels(gh, group); ++c) {
    const int index = CCTK_FirstVarIndex(group) + static_cast<int>(c);
    arrays[c] = static_cast<CCTK_REAL*>(CCTK_VarDataPtrI(gh, level, index));
  }
  return arrays;
}

/// All points of this component, with its ghost and boundary zones.
inline ttwave::host::Block all_points(const cGH* gh) {
  return {{0, 0, 0}, {gh->cctk_lsh[0], gh->cctk_lsh[1], gh->cctk_lsh[2]}};
}

/// A function from the indices of a point to its coordinates.
inline auto positions(const cGH* gh) {
  return [gh, x = variables_of<3>(gh, "grid::coordinates")](int i, int j, int k) {
    const int point = CCTK_GFINDEX3D(gh, i, j, k);
    return ttwave::Vector3<double>{x[0][point], x[1][point], x[2][point]};
  };
}

}  // namespace TTWave
