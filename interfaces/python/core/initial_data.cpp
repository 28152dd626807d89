// Solving the constraints, and the values of the result.
#include <algorithm>
#include <array>
#include <functional>
#include <string>
#include <tuple>

#include "compiled/solver.hpp"
#include "module.hpp"
#include "solved_jets.hpp"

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

/// `values(x, y, z)` gives the six components of h and those of M. It is borrowed.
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
    check_signals();
    const Locked lock;
    call(progress, "iindd", p.shells, p.degree, static_cast<Py_ssize_t>(p.points), p.mebibytes,
         p.adm_mass);
  };
  const Unlocked unlocked(seed.calls_python);
  return ttwave::compiled::solve(seed.held, {tolerance, mass_tolerance, max_mebibytes, report});
}

/// Defines data.name(maximal, factor, inputs, out), which calls write(jet, factor, out).
template <int order, class Write>
void define_field(nb::class_<InitialData>& type, const char* name, Write write) {
  type.def(name, [write](const InitialData& data, bool maximal, const std::string& factor,
                         const Inputs& inputs, const Output& out) {
    Arrays arrays(inputs, 3, out);
    const Unlocked unlocked(false);
    arrays.for_each_chunk(0, arrays.size(), [&](Chunk& chunk) {
      using Use = std::function<void(const ttwave::InitialJet<double, order>&)>;
      for_each_solved_jet<order>(data, maximal ? ttwave::Lapse::maximal : ttwave::Lapse::one, chunk,
                                 Use([&](const auto& jet) { write(jet, factor, chunk.out); }));
    });
  });
}

void bind_fields(nb::class_<InitialData>& type) {
  using Name = const std::string&;
  define_field<0>(type, "psi_minus_one",
                  [](const auto& jet, Name, Writer& to) { to << jet.psi_minus_one; });
  define_field<0>(type, "adm",
                  [](const auto& jet, Name, Writer& to) { to << ttwave::adm_variables(jet); });
  define_field<1>(type, "jet", [](const auto& jet, Name, Writer& to) {
    to << jet.psi_minus_one << jet.lapse << jet.h << jet.K << jet.d_psi << jet.d_lapse
       << jet.d_gamma << jet.d_K;
  });
  define_field<1>(type, "conformal_variables", [](const auto& jet, Name name, Writer& to) {
    with_factor(name, [&](auto factor) { to << ttwave::conformal_variables<factor>(jet); });
  });
  define_field<1>(type, "conformal_derivatives", [](const auto& jet, Name name, Writer& to) {
    with_factor(name, [&](auto factor) {
      const auto v = ttwave::conformal_derivatives<factor>(jet);
      to << v.d_conformal_factor << v.d_gamma_tilde << v.d_A_tilde;
    });
  });
  define_field<1>(type, "harmonic_variables",
                  [](const auto& jet, Name, Writer& to) { to << ttwave::harmonic_variables(jet); });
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
      .def("errors", [](const InitialData& data) {
        const ttwave::SolveErrors e = data.errors();
        return std::tuple(e.adm_mass, e.momentum, e.angular_momentum, e.psi);
      });
  bind_fields(type);
  module.def("load", [](const nb::bytes& path) { return InitialData::load(path.c_str()); });

  nb::class_<Seed>(module, "Seed").def("solve", solved);
  module.def("own_seed", own_seed);
  module.def("wave_seed", [](const Wave& wave, double t) {
    const Unlocked unlocked(wave.calls_python);
    return Seed{{wave.sum, t}, false};
  });
}

}  // namespace python
