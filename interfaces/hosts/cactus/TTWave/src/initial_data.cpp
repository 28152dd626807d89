// Setting ADMBase's metric and extrinsic curvature. The lapse and the shift are left to the user.
#include "thorn.hpp"

#include "cctk_Arguments.h"

namespace TTWave {

/// A past time level gets the wave at its own time. A driver that calls this once for each level
/// hides the past ones.
extern "C" void TTWave_InitialData(CCTK_ARGUMENTS) {
  const double step = cctkGH->cctk_delta_time / cctkGH->cctk_timefac;
  for (int level = 0;; ++level) {
    const auto g = variables_of(cctkGH, "ADMBase::metric", level);
    const auto K = variables_of(cctkGH, "ADMBase::curv", level);
    if (g[0] == nullptr || K[0] == nullptr) return;
    const auto store = [&](int i, int j, int k, const ttwave::AdmVariables<double>& adm) {
      const int point = CCTK_GFINDEX3D(cctkGH, i, j, k);
      for (int c = 0; c < 6; ++c) g[c][point] = adm.gamma[c], K[c][point] = adm.K[c];
    };
    const double t = cctkGH->cctk_time - level * step;
    or_abort([&] { data().for_each_adm(t, all_points(cctkGH), positions(cctkGH), store); });
  }
}

}  // namespace TTWave
