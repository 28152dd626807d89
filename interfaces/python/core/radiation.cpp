// What depends on directions: the wave far out and on spheres, harmonics, and the paper's
// functions.
#include <string>

#include "compiled/parts.hpp"
#include "module.hpp"

namespace python {
namespace {

/// Defines module.name(wave, sign, inputs, out), whose elements are value(sum, numbers, sign).
template <class Value>
void define_signal(nb::module_& module, const char* name, std::size_t count, Value value) {
  module.def(name, [=](const Wave& wave, const std::string& sign, const Inputs& inputs,
                       const Output& out) {
    for_each_element(inputs, count, out, wave.calls_python, [&](const double* in, Writer& to) {
      to << value(wave.sum, in, sign_named(sign));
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
    const Unlocked unlocked(wave.calls_python);
    return ttwave::radiated_energy(wave.sum);
  });
  define_signal(module, "psi4_mode", 4, [](const auto& wave, In a, Sign sign) {
    return ttwave::psi4_mode(wave, a[0], a[1], whole(a[2]), whole(a[3]), sign);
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
  module.def("in_coordinate_basis", [](const Inputs& inputs, const Output& out) {
    for_each_element(inputs, 8, out, false, [](const double* a, Writer& to) {
      const AnySum::Spherical h{{a[2], a[3], a[4], a[5], a[6], a[7]}};
      to << ttwave::compiled::in_coordinate_basis(h, a[0], a[1]);
    });
  });
}

/// Writes A, B, C or K, L of a wave's only term at each (t, r), or for order 1 their time
/// derivatives.
template <int order>
void radial_functions(const Wave& wave, Chunk& chunk) {
  wave.sum.for_each([&](const auto& term) {
    const auto& own = term.wave();
    for (std::size_t i = 0; i < chunk.count; ++i) {
      const double t = chunk.in[0][i], r = chunk.in[1][i];
      if (own.parity() == ttwave::Parity::even)
        chunk.out << own.template radial<ttwave::Parity::even, order>(t, r);
      else
        chunk.out << own.template radial<ttwave::Parity::odd, order>(t, r);
    }
  });
}

void bind_functions(nb::module_& module) {
  module.def("radial_functions",
             [](const Wave& wave, bool dt, const Inputs& inputs, const Output& out) {
               Arrays arrays(inputs, 2, out);
               const Unlocked unlocked(wave.calls_python);
               arrays.for_each_chunk(0, arrays.size(), [&](Chunk& chunk) {
                 (dt ? radial_functions<1> : radial_functions<0>)(wave, chunk);
               });
             });
  module.def("angular_functions",
             [](const ttwave::Parameters<double>& p, const Inputs& inputs, const Output& out) {
               p.check();
               const ttwave::compiled::RealHarmonics<double> even(p.l, p.m);
               for_each_element(inputs, 2, out, false, [&](const double* a, Writer& to) {
                 if (p.parity == ttwave::Parity::even)
                   to << even(a[0], a[1]);
                 else
                   to << ttwave::compiled::of_parity<ttwave::Parity::odd>(even(a[0], a[1]));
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
