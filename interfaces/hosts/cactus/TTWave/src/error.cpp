// The linear wave on the grid, the error of the run, and its norms.
#include "thorn.hpp"

#include "cctk_Arguments.h"
#include "cctk_Parameters.h"

namespace TTWave {
namespace {

/// Whether a point is neither a copy of another nor a point of the boundary.
bool is_owned(const cGH* gh, const std::array<int, 3>& index) {
  for (int axis = 0; axis < 3; ++axis) {
    const int zone = gh->cctk_nghostzones[axis];
    if (index[axis] < zone || index[axis] >= gh->cctk_lsh[axis] - zone) return false;
  }
  return true;
}

}  // namespace

extern "C" void TTWave_Error(CCTK_ARGUMENTS) {
  DECLARE_CCTK_PARAMETERS;
  if (cctkGH->cctk_iteration % error_every != 0) return;
  const auto g = variables_of(cctkGH, "ADMBase::metric"), K = variables_of(cctkGH, "ADMBase::curv");
  const auto exact_g = variables_of(cctkGH, "TTWave::exact_metric");
  const auto exact_K = variables_of(cctkGH, "TTWave::exact_curv");
  const auto g_error = variables_of(cctkGH, "TTWave::metric_error");
  const auto K_error = variables_of(cctkGH, "TTWave::curv_error");
  const auto squares = variables_of<4>(cctkGH, "TTWave::squares");

  const auto compare = [&](int i, int j, int k, const ttwave::AdmVariables<double>& exact) {
    const int point = CCTK_GFINDEX3D(cctkGH, i, j, k);
    ttwave::SymmetricTensor<double> own_g, own_K;
    for (int c = 0; c < 6; ++c) {
      own_g[c] = g[c][point];
      own_K[c] = K[c][point];
      exact_g[c][point] = exact.gamma[c];
      exact_K[c][point] = exact.K[c];
      g_error[c][point] = own_g[c] - exact.gamma[c];
      K_error[c][point] = own_K[c] - exact.K[c];
    }
    ttwave::host::ErrorNorms here;
    if (is_owned(cctkGH, {i, j, k})) here.add(own_g, own_K, exact);
    for (int n = 0; n < 4; ++n) squares[n][point] = here.sums[n];
  };
  or_abort([&] {
    data().for_each_exact(cctkGH->cctk_time, all_points(cctkGH), positions(cctkGH), compare);
  });
}

/// The driver's own sum weighs the levels of refinement, and reaches all ranks.
extern "C" void TTWave_ErrorNorms(CCTK_ARGUMENTS) {
  DECLARE_CCTK_PARAMETERS;
  if (cctkGH->cctk_iteration % error_every != 0) return;
  const int sum = CCTK_ReductionHandle("sum"), first = CCTK_FirstVarIndex("TTWave::squares");
  ttwave::host::ErrorNorms norms;
  for (int n = 0; n < 4; ++n) {
    CCTK_REAL total = 0;
    if (sum < 0 || CCTK_Reduce(cctkGH, -1, sum, 1, CCTK_VARIABLE_REAL, &total, 1, first + n) != 0)
      CCTK_ERROR("error_every needs the reduction \"sum\": activate CarpetReduce or PUGHReduce");
    norms.sums[n] = total;
  }
  const auto results = variables_of<2>(cctkGH, "TTWave::error_norms");
  *results[0] = norms.h();
  *results[1] = norms.K();
  CCTK_VINFO("t = %g, error_h = %g, error_K = %g", static_cast<double>(cctkGH->cctk_time),
             norms.h(), norms.K());
}

}  // namespace TTWave
