// Making the wave from the thorn's parameters, and refusing what does not fit.
#include "thorn.hpp"

#include "cctk_Arguments.h"
#include "cctk_Parameters.h"

namespace TTWave {
namespace {

ttwave::host::Data current;

ttwave::host::Settings settings() {
  DECLARE_CCTK_PARAMETERS;
  ttwave::Parameters<double> p;
  p.l = l;
  p.m = m;
  p.set("parity", parity);
  p.set("propagation", propagation);
  p.set("profile", profile);
  p.amplitude = amplitude;
  p.center = center;
  p.width = width;
  if (exponent != 0) p.exponent = exponent;
  if (wavenumber != 0) p.wavenumber = wavenumber;
  p.phase = phase;
  p.set("convention", convention);
  p.offset = {offset[0], offset[1], offset[2]};
  p.delay = delay;
  p.rotation = {rotation[0], rotation[1], rotation[2]};
  return {p, solution};
}

}  // namespace

const ttwave::host::Data& data() {
  return current;
}

extern "C" void TTWave_ParamCheck(CCTK_ARGUMENTS) {
  DECLARE_CCTK_PARAMETERS;
  if (!CCTK_EQUALS(metric_type, "physical")) {
    CCTK_VPARAMWARN("ADMBase::metric_type = \"%s\", but it must be \"physical\"", metric_type);
  }
  const double t =
      *static_cast<const CCTK_REAL*>(CCTK_ParameterGet("cctk_initial_time", "Cactus", nullptr));
  try {
    current = {settings(), t};
    for (const auto& symmetry : symmetries_of_grid()) current.require(symmetry);
    if (const auto warning = current.precision_warning<CCTK_REAL>(t))
      CCTK_VWARN(CCTK_WARN_ALERT, "%s", warning->c_str());
  } catch (const std::exception& error) {
    CCTK_PARAMWARN(error.what());
  }
}

}  // namespace TTWave
