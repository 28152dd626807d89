#include <exception>

#include "module.hpp"

// NOLINTNEXTLINE(performance-unnecessary-value-param)
NB_MODULE(_core, module) {
  python::nb::register_exception_translator([](const std::exception_ptr& thrown, void* /*data*/) {
    try {
      std::rethrow_exception(thrown);
    } catch (python::Interruption& interruption) {
      interruption.error.restore();
    }
  });
  module.attr("version") =
      nanobind::make_tuple(TTWAVE_VERSION_MAJOR, TTWAVE_VERSION_MINOR, TTWAVE_VERSION_PATCH);
  module.attr("max_l") = python::highest_l;
  python::bind_profiles(module);
  python::bind_waves(module);
  python::bind_events(module);
  python::bind_radiation(module);
  python::bind_extraction(module);
  python::bind_initial_data(module);
  python::bind_quantities(module);
}
