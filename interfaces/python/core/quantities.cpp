// The catalogue of evolution variables, constraints and curvature, for waves and for solved data.
#include <cmath>
#include <cstddef>
#include <functional>

#include "compiled/solved_jets.hpp"
#include "events.hpp"
#include "module.hpp"

namespace python {
namespace {

/// Solved data with a choice of the lapse.
struct Slice {
  ttwave::InitialData data;
  ttwave::Lapse lapse;
};

template <int order>
void for_each_solved(const Slice& slice, const Inputs& in, const Outputs& out,
                     const std::function<void(const ttwave::InitialJet<double, order>&,
                                              const Point&, Writer&)>& write) {
  Arrays arrays(in, 4, out);
  const Unlocked unlocked(false);
  arrays.for_each_chunk(0, arrays.size(), [&](Chunk& chunk) {
    const auto jets =
        ttwave::compiled::solved_jets<order>(slice.data, points_of(chunk), slice.lapse);
    for (std::size_t i = 0; i < chunk.count; ++i)
      write(jets[i], {chunk.in[1][i], chunk.in[2][i], chunk.in[3][i]}, chunk.out);
  });
}

// Each of the next three defines module.name(source, option, inputs, out), which calls
// write(jet, x, option, out) at each event.

/// For a wave. The call returns the number of points where h is too large for gamma to be a metric.
template <int order, int space, class Write>
void of_waves(nb::module_& module, const char* name, Write write) {
  module.def(name, [write](const Wave& wave, Text option, const Inputs& in, const Outputs& out) {
    std::size_t too_strong = 0;
    Events<order, space>(wave, in, out).for_each([&](const auto& jet, const Point& x, Writer& to) {
      write(jet, x, option, to);
      too_strong += std::isnan(to.last()) && std::isfinite(jet.h()[0]);
    });
    return too_strong;
  });
}

template <int order, class Write>
void of_solved(nb::module_& module, const char* name, Write write) {
  module.def(name, [write](const Slice& slice, Text option, const Inputs& in, const Outputs& out) {
    for_each_solved<order>(slice, in, out, [&](const auto& jet, const Point& x, Writer& to) {
      write(jet, x, option, to);
    });
  });
}

/// Takes the jet<order, space> of a wave, and the jet<solved_order> of solved data.
template <int order, int space, int solved_order = space, class Write>
void of_both(nb::module_& module, const char* name, Write write) {
  of_waves<order, space>(module, name, write);
  of_solved<solved_order>(module, name, write);
}

void bind_variables(nb::module_& module) {
  using namespace ttwave;
  of_both<1, 0>(module, "adm_variables",
                [](const auto& jet, const Point&, Text, Writer& to) { to << adm_variables(jet); });
  of_both<1, 1>(module, "conformal_variables",
                [](const auto& jet, const Point&, Text name, Writer& to) {
                  with_factor(name, [&](auto factor) { to << conformal_variables<factor>(jet); });
                });
  of_both<2, 2>(
      module, "conformal_derivatives", [](const auto& jet, const Point&, Text name, Writer& to) {
        with_factor(name, [&](auto factor) {
          const auto v = conformal_derivatives<factor>(jet);
          to << v.d_conformal_factor << v.d_gamma_tilde << v.d_A_tilde << v.d_K << v.d_Gamma_tilde;
        });
      });
  of_both<1, 1>(module, "harmonic_variables", [](const auto& jet, const Point&, Text, Writer& to) {
    to << harmonic_variables(jet);
  });
  of_both<2, 2>(module, "harmonic_derivatives",
                [](const auto& jet, const Point&, Text, Writer& to) {
                  const auto v = harmonic_derivatives(jet);
                  to << v.d_Pi << v.d_Phi << v.d_H;
                });

  of_waves<2, 2>(module, "adm_derivatives", [](const auto& jet, const Point&, Text, Writer& to) {
    const auto v = adm_derivatives(jet);
    to << v.d_gamma << v.d_K << v.dt_K;
  });
  of_waves<1, 1>(module, "conformal_minus_flat",
                 [](const auto& jet, const Point&, Text name, Writer& to) {
                   with_factor(name, [&](auto factor) { to << conformal_minus_flat<factor>(jet); });
                 });
  of_waves<2, 2>(module, "free_data", [](const auto& jet, const Point&, Text, Writer& to) {
    const auto v = free_data(jet);
    to << v.gamma_tilde << v.inverse_gamma_tilde << v.d_gamma_tilde << v.Gamma_tilde
       << v.ricci_scalar << v.u_tilde;
  });

  of_solved<0>(module, "psi_minus_one",
               [](const auto& jet, const Point&, Text, Writer& to) { to << jet.psi_minus_one; });
  of_solved<1>(module, "solved_jet", [](const auto& jet, const Point&, Text, Writer& to) {
    to << jet.psi_minus_one << jet.lapse << jet.h << jet.K << jet.d_psi << jet.d_lapse
       << jet.d_gamma << jet.d_K;
  });
  of_solved<2>(module, "second_derivatives", [](const auto& jet, const Point&, Text, Writer& to) {
    to << jet.dd_psi << jet.dd_lapse << jet.dd_gamma;
  });
}

void bind_curvature(nb::module_& module) {
  using namespace ttwave;
  of_both<2, 2>(
      module, "hamiltonian_constraint",
      [](const auto& jet, const Point&, Text, Writer& to) { to << hamiltonian_constraint(jet); });
  of_both<2, 2, 1>(
      module, "momentum_constraint",
      [](const auto& jet, const Point&, Text, Writer& to) { to << momentum_constraint(jet); });
  of_both<2, 2>(module, "electric_weyl",
                [](const auto& jet, const Point&, Text, Writer& to) { to << electric_weyl(jet); });
  of_both<2, 2, 1>(module, "magnetic_weyl", [](const auto& jet, const Point&, Text, Writer& to) {
    to << magnetic_weyl(jet);
  });
  of_both<2, 2>(module, "kretschmann",
                [](const auto& jet, const Point&, Text, Writer& to) { to << kretschmann(jet); });
  of_both<2, 2>(module, "riemann", [](const auto& jet, const Point&, Text, Writer& to) {
    const auto R = riemann(jet);
    for (int i = 0; i < 256; ++i) to << R(i / 64, i / 16 % 4, i / 4 % 4, i % 4);
  });
  of_both<2, 2>(module, "weyl_scalars", [](const auto& jet, const Point& x, Text sign, Writer& to) {
    const auto psi = weyl_scalars(jet, x, sign_named(sign));
    for (int k = 0; k < 5; ++k) to << psi[k];
  });
}

}  // namespace

void bind_quantities(nb::module_& module) {
  nb::class_<Slice>(module, "Slice");
  module.def("slice", [](const ttwave::InitialData& data, bool maximal) {
    return Slice{data, maximal ? ttwave::Lapse::maximal : ttwave::Lapse::one};
  });
  bind_variables(module);
  bind_curvature(module);
}

}  // namespace python
