// The master scalars, their extraction, and the printed formulas.
#include <cstddef>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include <ttwave/exact.hpp>
#include <ttwave/rwz.hpp>

#include "module.hpp"

namespace python {
namespace {

namespace rwz = ttwave::rwz;
using Sphere = rwz::Sphere<double>;
using Extractor = rwz::Extractor<double>;

template <std::ptrdiff_t... shape>
using Dense = nb::ndarray<const double, nb::shape<shape...>, nb::device::cpu>;

Writer writer_of(const Output& out) {
  return {out.data(), out.data() + out.size()};
}

/// Calls write(l, m, out) for each mode, in the order of `rwz::Modes`.
template <class Write>
void write_modes(int l_max, const Output& out, const Write& write) {
  Writer to = writer_of(out);
  for (int l = 2; l <= l_max; ++l) {
    for (int m = -l; m <= l; ++m) write(l, m, to);
  }
  to.require_full();
}

/// Writes h, dt h and dr h at each point.
void sample(const Wave& wave, double t, const Sphere& sphere, const Output& out) {
  const Unlocked unlocked(wave.calls_python);
  const Interpolation interpolation;
  Writer to = writer_of(out);
  for (const auto& h : rwz::sample(wave.sum, t, sphere)) to << h.value.ij << h.dt.ij << h.dr.ij;
  to.require_full();
}

void extract(const Extractor& extractor, const Dense<-1, 3, 4, 4>& g, const Output& out) {
  const Unlocked unlocked(false);
  std::vector<rwz::Sample<double>> samples(g.shape(0));
  for (std::size_t i = 0; i < samples.size(); ++i) {
    int part = 0;
    for (rwz::Perturbation<double>* h : {&samples[i].value, &samples[i].dt, &samples[i].dr}) {
      h->tt = g(i, part, 0, 0);
      for (int a = 0; a < 3; ++a) {
        h->ti[a] = g(i, part, 0, a + 1);
        for (int b = a; b < 3; ++b) h->ij(a, b) = g(i, part, a + 1, b + 1);
      }
      ++part;
    }
  }
  const rwz::Extraction<double> found = extractor.extract(samples);
  write_modes(extractor.l_max(), out, [&](int l, int m, Writer& to) {
    for (const auto* Phi : {&found.Phi_even, &found.Phi_odd})
      to << Phi->value(l, m) << Phi->dt(l, m) << Phi->dr(l, m);
    to << found.strain(l, m);
    const auto& i = found.invariants(l, m);
    to << i.h_inv.t << i.h_inv.r << i.K_inv << i.Z.t << i.Z.r;
    const auto& [value, dt, dr] = found.amplitudes(l, m);
    for (const auto& a : {value, dt, dr})
      to << a.H.tt << a.H.tr << a.H.rr << a.Q.t << a.Q.r << a.K << a.G << a.h.t << a.h.r << a.k;
  });
}

void psi4_modes(const Extractor& extractor, const Dense<-1, 2>& psi4, const Output& out) {
  const Unlocked unlocked(false);
  std::vector<ttwave::Complex<double>> samples;
  for (std::size_t i = 0; i < psi4.shape(0); ++i) samples.emplace_back(psi4(i, 0), psi4(i, 1));
  const auto modes = extractor.psi4_modes(samples);
  write_modes(modes.l_max(), out, [&](int l, int m, Writer& to) { to << modes(l, m); });
}

void complex_modes(int l_max, const Dense<-1>& real, const Output& out) {
  rwz::Modes<double> given(l_max);
  std::size_t next = 0;
  for (int l = 2; l <= l_max; ++l) {
    for (int m = -l; m <= l && next < real.shape(0); ++m) given(l, m) = real(next++);
  }
  const auto modes = rwz::complex_modes(given);
  write_modes(l_max, out, [&](int l, int m, Writer& to) { to << modes(l, m); });
}

void scalars(const Wave& wave, const std::optional<std::tuple<int, int, std::string>>& mode,
             const Inputs& inputs, const Outputs& out) {
  const auto [l, m, name] = mode.value_or(std::tuple(0, 0, "even"));
  const ttwave::Parity parity = parity_named(name);
  for_each_element(inputs, 2, out, wave, [&, l = l, m = m](const double* in, Writer& to) {
    const auto Phi = mode ? ttwave::rwz_scalar_jet(wave.sum, l, m, parity, in[0], in[1])
                          : ttwave::rwz_scalar_jet(wave.sum, in[0], in[1]);
    to << Phi.value << Phi.dt << Phi.dr;
  });
}

std::string formulas(int l, const std::string& parity, std::optional<int> m,
                     const std::string& language) {
  using rwz::Language;
  const Unlocked unlocked(false);
  return rwz::formulas(l, parity_named(parity), m,
                       language == "c"         ? Language::c
                       : language == "fortran" ? Language::fortran
                                               : Language::latex);
}

}  // namespace

void bind_extraction(nb::module_& module) {
  nb::class_<Sphere>(module, "Sphere")
      .def(nb::init<double, int, int, Triple>())
      .def("resolved_l", &Sphere::resolved_l)
      .def("points", [](const Sphere& sphere, const Output& out) {
        Writer to = writer_of(out);
        for (std::size_t i = 0; i < sphere.size(); ++i) {
          to << sphere.theta(i) << sphere.phi(i) << sphere.weight(i) << sphere.direction(i)
             << sphere.point(i);
        }
        to.require_full();
      });
  nb::class_<Extractor>(module, "Extractor")
      .def(nb::init<const Sphere&, int>())
      .def("extract", extract)
      .def("psi4_modes", psi4_modes);
  module.def("sample", sample);
  module.def("complex_modes", complex_modes);
  module.def("rwz_scalar_jet", scalars, nb::arg(), nb::arg().none(), nb::arg(), nb::arg());
  module.def("formulas", formulas, nb::arg(), nb::arg(), nb::arg().none(), nb::arg());
}

}  // namespace python
