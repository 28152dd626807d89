// The quantities at an event.
#include "events.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "module.hpp"

namespace python {
namespace {

/// The instruction sets that this processor has, from the narrowest to the widest.
std::vector<std::string> usable_loops() {
  std::vector<std::string> names{"baseline"};
#ifdef TTWAVE_X86_LOOPS
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
    names.emplace_back("avx2");
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512cd") && __builtin_cpu_supports("avx512bw") &&
        __builtin_cpu_supports("avx512vl")) {
      names.emplace_back("avx512");
    }
  }
#endif
  return names;
}

const VectorLoops* chosen_loops = nullptr;

/// Returns whether this processor has the named loops, which are then used.
bool use_loops(Text name) {
  const std::vector<std::string> usable = usable_loops();
  if (std::find(usable.begin(), usable.end(), name) == usable.end()) return false;
  const nb::object loops = nb::module_::import_(("ttwave._loops_" + name).c_str()).attr("loops");
  chosen_loops = static_cast<const VectorLoops*>(nb::cast<nb::capsule>(loops).data());
  return true;
}

/// h, then each first derivative, then each second one.
template <int order, int space>
void write_jet(const ttwave::Jet<double, order, space>& jet, Writer& out) {
  out << jet.h();
  if constexpr (space >= 1) out << jet.d(0) << jet.d(1) << jet.d(2) << jet.d(3);
  if constexpr (space == 2) {
    for (int a = 0; a < 16; ++a) out << jet.dd(a / 4, a % 4);
  }
}

/// Defines module.name(wave, option, inputs, out), which calls write(jet, x, option, out).
template <int order, int space, class Write>
void define(nb::module_& module, const char* name, Write write) {
  module.def(name, [write](const Wave& wave, Text option, const Inputs& in, const Output& out) {
    Events<order, space>(wave, in, out).for_each([&](const auto& jet, const Point& x, Writer& to) {
      write(jet, x, option, to);
    });
  });
}

template <int order, int space>
void define_error(nb::module_& module, const char* name) {
  module.def(name, [](const Wave& wave, Text /*option*/, const Inputs& inputs, const Output& out) {
    for_each_element(inputs, 4, out, wave.calls_python, [&](const double* in, Writer& to) {
      const Point x{in[1], in[2], in[3]};
      write_jet(ttwave::error_estimate<order, space>(wave.sum, in[0], x), to);
    });
  });
}

void bind_metric(nb::module_& module) {
  module.def("h", [](const Wave& wave, Text option, const Inputs& in, const Output& out) {
    const double diagonal = option == "metric" ? 1 : 0;
    const ttwave::SymmetricTensor<double> flat{{diagonal, 0, 0, diagonal, 0, diagonal}};
    Events<0, 0>(wave, in, out)
        .for_each([&](const auto& jet, const Point&, Writer& to) { to << jet.h() + flat; },
                  [&](const auto& now, Chunk& chunk) {
                    vector_loops().h(now, points_of(chunk), diagonal,
                                     chunk.out.take(9 * chunk.count));
                  });
  });
  module.def("dt_h", [](const Wave& wave, Text option, const Inputs& in, const Output& out) {
    const bool with_h = option == "with h";
    Events<1, 0>(wave, in, out)
        .for_each([&](const auto& jet, const Point&,
                      Writer& to) { (with_h ? to << jet.h() : to) << jet.dt(); },
                  [&](const auto& now, Chunk& chunk) {
                    vector_loops().dt_h(now, points_of(chunk), with_h,
                                        chunk.out.take((with_h ? 18 : 9) * chunk.count));
                  });
  });
  const auto whole_jet = [](const auto& jet, const Point&, Text, Writer& to) {
    write_jet(jet, to);
  };
  define<1, 1>(module, "jet_1", whole_jet);
  define<2, 2>(module, "jet_2", whole_jet);
  define_error<0, 0>(module, "error_0");
  define_error<1, 1>(module, "error_1");
  define_error<2, 2>(module, "error_2");
}

void bind_variables(nb::module_& module) {
  using namespace ttwave;
  define<1, 0>(module, "adm_variables",
               [](const auto& jet, const Point&, Text, Writer& to) { to << adm_variables(jet); });
  define<2, 2>(module, "adm_derivatives", [](const auto& jet, const Point&, Text, Writer& to) {
    const auto v = adm_derivatives(jet);
    to << v.d_gamma << v.d_K << v.dt_K;
  });
  define<1, 1>(module, "conformal_variables",
               [](const auto& jet, const Point&, Text name, Writer& to) {
                 with_factor(name, [&](auto factor) { to << conformal_variables<factor>(jet); });
               });
  define<1, 1>(module, "conformal_minus_flat",
               [](const auto& jet, const Point&, Text name, Writer& to) {
                 with_factor(name, [&](auto factor) { to << conformal_minus_flat<factor>(jet); });
               });
  define<1, 1>(module, "harmonic_variables", [](const auto& jet, const Point&, Text, Writer& to) {
    to << harmonic_variables(jet);
  });
  define<2, 2>(module, "free_data", [](const auto& jet, const Point&, Text, Writer& to) {
    const auto v = free_data(jet);
    to << v.gamma_tilde << v.inverse_gamma_tilde << v.d_gamma_tilde << v.Gamma_tilde
       << v.ricci_scalar << v.u_tilde;
  });
}

void bind_curvature(nb::module_& module) {
  using namespace ttwave;
  define<2, 2>(
      module, "hamiltonian_constraint",
      [](const auto& jet, const Point&, Text, Writer& to) { to << hamiltonian_constraint(jet); });
  define<2, 2>(module, "momentum_constraint", [](const auto& jet, const Point&, Text, Writer& to) {
    to << momentum_constraint(jet);
  });
  define<2, 2>(module, "electric_weyl",
               [](const auto& jet, const Point&, Text, Writer& to) { to << electric_weyl(jet); });
  define<2, 2>(module, "magnetic_weyl",
               [](const auto& jet, const Point&, Text, Writer& to) { to << magnetic_weyl(jet); });
  define<2, 2>(module, "riemann", [](const auto& jet, const Point&, Text, Writer& to) {
    const auto R = riemann(jet);
    for (int i = 0; i < 256; ++i) to << R(i / 64, i / 16 % 4, i / 4 % 4, i % 4);
  });
  define<2, 2>(module, "weyl_scalars", [](const auto& jet, const Point& x, Text sign, Writer& to) {
    const auto psi = weyl_scalars(jet, x, sign_named(sign));
    for (int k = 0; k < 5; ++k) to << psi[k];
  });
}

}  // namespace

const VectorLoops& vector_loops() {
  return *chosen_loops;
}

void bind_events(nb::module_& module) {
  use_loops(usable_loops().back());
  module.def("use_loops", use_loops);  // for tests and benchmarks
  bind_metric(module);
  bind_variables(module);
  bind_curvature(module);
}

}  // namespace python
