// Solving the constraints, and the numbers that describe a solution.
#include <algorithm>
#include <array>
#include <string>
#include <tuple>

#include <ttwave/initial_data/trapped.hpp>

#include "compiled/solver.hpp"
#include "module.hpp"

namespace python {
namespace {

using ttwave::InitialData;

struct Seed {
  ttwave::ConformalSeed held;
  bool calls_python;
};

Triple triple_of(const Point& v) {
  return {v[0], v[1], v[2]};
}

/// `values(x, y, z)` gives the six components of h and the six of M. The function is borrowed.
Seed own_seed(nb::handle values, double radius, double scale, const Triple& center) {
  const auto at = [values](const Point& x) {
    const Locked lock;
    const auto numbers = nb::cast<std::array<double, 12>>(call(values, "ddd", x[0], x[1], x[2]));
    ttwave::SeedValues here;
    std::copy_n(numbers.begin(), 6, here.h.begin());
    std::copy_n(numbers.begin() + 6, 6, here.M.begin());
    return here;
  };
  return {{at, radius, scale, center}, true};
}

InitialData solved(const Seed& seed, double tolerance, double mass_tolerance, double max_mebibytes,
                   nb::handle progress) {
  const auto report = [progress](const ttwave::SolveProgress& p) {
    const Locked lock;
    call(progress, "iindd", p.shells, p.degree, static_cast<Py_ssize_t>(p.points), p.mebibytes,
         p.adm_mass);
  };
  const Unlocked unlocked(seed.calls_python);
  return ttwave::compiled::solve(seed.held,
                                 {tolerance, mass_tolerance, max_mebibytes, report, check_signals});
}

}  // namespace

void bind_initial_data(nb::module_& module) {
  nb::class_<InitialData> type(module, "InitialData");
  type.def("save", [](const InitialData& data, const nb::bytes& path) { data.save(path.c_str()); })
      .def("time", &InitialData::time)
      .def("adm_mass", &InitialData::adm_mass)
      .def("radius", &InitialData::radius)
      .def("center", [](const InitialData& data) { return triple_of(data.center()); })
      .def("momentum", [](const InitialData& data) { return triple_of(data.momentum()); })
      .def("angular_momentum",
           [](const InitialData& data) { return triple_of(data.angular_momentum()); })
      .def("shell_edges", &InitialData::shell_edges)
      .def("find_trapped_sphere",
           [](const InitialData& data) {
             const ttwave::TrappedSphere sphere = ttwave::find_trapped_sphere(data);
             return std::tuple(sphere.found, triple_of(sphere.center), sphere.radius,
                               sphere.notice);
           })
      .def("errors", [](const InitialData& data) {
        const ttwave::SolveErrors e = data.errors();
        return std::tuple(e.adm_mass, e.momentum, e.angular_momentum, e.psi);
      });
  module.def("load", [](const nb::bytes& path) { return InitialData::load(path.c_str()); });

  nb::class_<Seed>(module, "Seed").def("solve", solved);
  module.def("own_seed", own_seed);
  module.def("wave_seed", [](const Wave& wave, double t) {
    const Unlocked unlocked(wave.calls_python);
    return Seed{{wave.sum, t}, false};
  });
}

}  // namespace python
