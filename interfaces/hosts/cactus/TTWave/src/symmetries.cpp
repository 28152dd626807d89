// The symmetries of the grid, from the parameters of CartGrid3D and of the thorns for symmetries.
#include <string>

#include "thorn.hpp"

#include "cctk_Functions.h"
#include "cctk_Parameter.h"

namespace TTWave {
namespace {

using ttwave::host::Symmetry;

bool is_on(const char* thorn, const std::string& name) {
  if (!CCTK_IsThornActive(thorn)) return false;
  const void* value = CCTK_ParameterGet(name.c_str(), thorn, nullptr);
  return value != nullptr && *static_cast<const CCTK_INT*>(value) != 0;
}

bool grid_has(const char* name, const std::string& word) {
  const void* value = CCTK_ParameterGet(name, "CartGrid3D", nullptr);
  return CCTK_Equals(*static_cast<const char* const*>(value), word.c_str());
}

/// CoordBase puts the faces of the domain anywhere. Otherwise a face with a symmetry is at 0.
double position_of_face(int axis, bool upper) {
  if (!grid_has("type", "coordbase")) return 0;
  CCTK_REAL physical[2][3], unused[5][3];
  GetDomainSpecification(3, physical[0], physical[1], unused[0], unused[1], unused[2], unused[3],
                         unused[4]);
  return physical[upper][axis];
}

}  // namespace

std::vector<Symmetry> symmetries_of_grid() {
  std::vector<Symmetry> all;
  for (int axis = 0; axis < 3; ++axis) {
    const std::string x(1, "xyz"[axis]), plane = std::string("xyz").erase(axis, 1);
    const bool turns = grid_has("rotation_axis", x);
    const bool quadrant_turns = turns && grid_has("domain", "quadrant_reflect_rotate");
    if (grid_has("domain", "octant") ||
        (grid_has("domain", "quadrant") && !grid_has("quadrant_direction", x)) ||
        (grid_has("domain", "bitant") && grid_has("bitant_plane", plane)) || quadrant_turns ||
        is_on("CartGrid3D", "symmetry_" + x + "min") ||
        is_on("ReflectionSymmetry", "reflection_" + x)) {
      all.push_back(Symmetry::reflection(axis, position_of_face(axis, false)));
    }
    if (is_on("CartGrid3D", "symmetry_" + x + "max") ||
        is_on("ReflectionSymmetry", "reflection_upper_" + x)) {
      all.push_back(Symmetry::reflection(axis, position_of_face(axis, true)));
    }
    if (quadrant_turns || (turns && grid_has("domain", "bitant_rotate")))
      all.push_back(Symmetry::rotation(axis, 180));
  }
  if (CCTK_IsThornActive("RotatingSymmetry180")) all.push_back(Symmetry::rotation(2, 180));
  if (CCTK_IsThornActive("RotatingSymmetry90")) all.push_back(Symmetry::rotation(2, 90));
  if (is_on("Cartoon2D", "cartoon_active")) all.push_back(Symmetry::axisymmetry(2));
  return all;
}

}  // namespace TTWave
