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
                       const Outputs& out) {
    for_each_element(inputs, count, out, wave, [&](const double* in, Writer& to) {
      to << value(wave.sum, in, sign_named(sign));
    });
  });
}

using ttwave::compiled::Signal, ttwave::compiled::with_sign;

/// The same for the modes of a signal at each (u, l, m).
void define_modes(nb::module_& module, const char* name, Signal signal) {
  module.def(name, [signal](const Wave& wave, Text sign, const Inputs& inputs, const Outputs& out) {
    ttwave::compiled::ModesAtInfinity<double> modes(wave.sum, signal);
    for_each_element(inputs, 3, out, wave, [&](const double* a, Writer& to) {
      const auto mode = modes(a[0], whole(a[1]), whole(a[2]));
      to << (signal == Signal::psi4 ? with_sign(sign_named(sign), mode) : mode);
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
  define_modes(module, "strain_mode", Signal::strain);
  define_modes(module, "news_mode", Signal::news);
  define_modes(module, "r_psi4_mode", Signal::psi4);
  define_signal(module, "energy_flux", 1,
                [](const auto& wave, In a, Sign) { return ttwave::energy_flux(wave, a[0]); });
  module.def("radiated_energy", [](const Wave& wave) {
    const Unlocked unlocked(wave.calls_python);
    return ttwave::radiated_energy(wave.sum);
  });
  module.def("psi4_mode",
             [](const Wave& wave, Text sign, const Inputs& inputs, const Outputs& out) {
               ttwave::compiled::ModesOnSphere<double> modes(wave.sum);
               for_each_element(inputs, 4, out, wave, [&](In a, Writer& to) {
                 to << with_sign(sign_named(sign), -modes(a[0], a[1], whole(a[2]), whole(a[3])));
               });
             });
}

void bind_angles(nb::module_& module) {
  module.def("spin_weighted_harmonic", [](const Inputs& inputs, const Outputs& out) {
    for_each_element(inputs, 5, out, false, [](const double* a, Writer& to) {
      to << ttwave::spin_weighted_harmonic(whole(a[0]), whole(a[1]), whole(a[2]), a[3], a[4]);
    });
  });
  module.def("spherical_frame", [](const Inputs& inputs, const Outputs& out) {
    for_each_element(inputs, 2, out, false, [](const double* a, Writer& to) {
      const ttwave::SphericalFrame frame(a[0], a[1]);
      to << frame.e_r() << frame.e_theta() << frame.e_phi();
    });
  });
  module.def("spherical_components", [](const Inputs& inputs, const Outputs& out) {
    for_each_element(inputs, 8, out, false, [](const double* a, Writer& to) {
      to << ttwave::SphericalFrame(a[0], a[1]).components({{a[2], a[3], a[4], a[5], a[6], a[7]}});
    });
  });
  module.def("in_coordinate_basis", [](const Inputs& inputs, const Outputs& out) {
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
             [](const Wave& wave, bool dt, const Inputs& inputs, const Outputs& out) {
               Arrays arrays(inputs, 2, out);
               const Unlocked unlocked(wave.calls_python);
               const Interpolation interpolation;
               arrays.for_each_chunk(0, arrays.size(), [&](Chunk& chunk) {
                 (dt ? radial_functions<1> : radial_functions<0>)(wave, chunk);
               });
             });
  module.def("angular_functions",
             [](const ttwave::Parameters<double>& p, const Inputs& inputs, const Outputs& out) {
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
