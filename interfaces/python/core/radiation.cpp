// What depends on directions: the wave far out and on spheres, harmonics, and the paper's
// functions.
#include <stdexcept>
#include <string>

#include "module.hpp"

namespace python {
namespace {

/// Defines module.name(wave, sign, inputs, out), whose elements are value(sum, numbers, sign).
template <class Value>
void define_signal(nb::module_& module, const char* name, std::size_t count, Value value) {
  module.def(name, [=](const Wave& wave, const std::string& sign, const Inputs& inputs,
                       const Output& out) {
    for_each_element(
        inputs, count, out, wave.terms().calls_python, [&](const double* in, Writer& to) {
          to << wave.visit([&](const auto& sum) { return value(sum, in, sign_named(sign)); });
        });
  });
}

void bind_signals(nb::module_& module) {
  using In = const double*;
  using Sign = ttwave::Psi4Sign;
  define_signal(module, "strain", 3, [](const auto& wave, In a, Sign) {
    return ttwave::strain(wave, a[0], a[1], a[2]);
  });
  define_signal(module, "news", 3,
                [](const auto& wave, In a, Sign) { return ttwave::news(wave, a[0], a[1], a[2]); });
  define_signal(module, "r_psi4", 3, [](const auto& wave, In a, Sign sign) {
    return ttwave::r_psi4(wave, a[0], a[1], a[2], sign);
  });
  define_signal(module, "strain_mode", 3, [](const auto& wave, In a, Sign) {
    return ttwave::strain_mode(wave, a[0], whole(a[1]), whole(a[2]));
  });
  define_signal(module, "news_mode", 3, [](const auto& wave, In a, Sign) {
    return ttwave::news_mode(wave, a[0], whole(a[1]), whole(a[2]));
  });
  define_signal(module, "r_psi4_mode", 3, [](const auto& wave, In a, Sign sign) {
    return ttwave::r_psi4_mode(wave, a[0], whole(a[1]), whole(a[2]), sign);
  });
  define_signal(module, "energy_flux", 1,
                [](const auto& wave, In a, Sign) { return ttwave::energy_flux(wave, a[0]); });
  module.def("radiated_energy", [](const Wave& wave) {
    const Unlocked unlocked(wave.terms().calls_python);
    return wave.visit([](const auto& sum) { return ttwave::radiated_energy(sum); });
  });
  module.def("psi4_mode", [](const Wave& wave, const std::string& sign, const Inputs& inputs,
                             const Output& out) {
    for_each_element(inputs, 4, out, wave.terms().calls_python, [&](In a, Writer& to) {
      to << psi4_mode(wave, a[0], a[1], whole(a[2]), whole(a[3]), sign_named(sign));
    });
  });
}

void bind_angles(nb::module_& module) {
  module.def("spin_weighted_harmonic", [](const Inputs& inputs, const Output& out) {
    for_each_element(inputs, 5, out, false, [](const double* a, Writer& to) {
      to << ttwave::spin_weighted_harmonic(whole(a[0]), whole(a[1]), whole(a[2]), a[3], a[4]);
    });
  });
  module.def("spherical_frame", [](const Inputs& inputs, const Output& out) {
    for_each_element(inputs, 2, out, false, [](const double* a, Writer& to) {
      const ttwave::SphericalFrame frame(a[0], a[1]);
      to << frame.e_r() << frame.e_theta() << frame.e_phi();
    });
  });
  module.def("spherical_components", [](const Inputs& inputs, const Output& out) {
    for_each_element(inputs, 8, out, false, [](const double* a, Writer& to) {
      to << ttwave::SphericalFrame(a[0], a[1]).components({{a[2], a[3], a[4], a[5], a[6], a[7]}});
    });
  });
}

void bind_functions(nb::module_& module) {
  module.def("radial_functions",
             [](const Wave& wave, bool dt, const Inputs& inputs, const Output& out) {
               Arrays arrays(inputs, 2, out);
               const Unlocked unlocked(wave.terms().calls_python);
               arrays.for_each_chunk(0, arrays.size(), [&](Chunk& chunk) {
                 (dt ? radial_functions<1> : radial_functions<0>)(wave, chunk);
               });
             });
  module.def("angular_functions",
             [](const ttwave::Parameters<double>& p, const Inputs& inputs, const Output& out) {
               if (p.l < 2 || p.l > highest_l)
                 throw std::logic_error("ttwave: l has not been checked");
               Arrays arrays(inputs, 2, out);
               const Unlocked unlocked(false);
               arrays.for_each_chunk(0, arrays.size(), [&](Chunk& chunk) {
                 with_constants(p.l, p.parity, [&](auto l, auto parity) {
                   const ttwave::AngularFunctions<l, parity> angular(p.m);
                   for (std::size_t i = 0; i < chunk.count; ++i)
                     chunk.out << angular(chunk.in[0][i], chunk.in[1][i]);
                 });
               });
             });
}

}  // namespace

void bind_radiation(nb::module_& module) {
  bind_signals(module);
  bind_angles(module);
  bind_functions(module);
}

}  // namespace python
