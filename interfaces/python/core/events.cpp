// A wave's h and its derivatives at arrays of events.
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

template <int order>
void define_jet(nb::module_& module, const char* name) {
  module.def(name, [](const Wave& wave, Text /*option*/, const Inputs& in, const Outputs& out) {
    Events<order, order>(wave, in, out).for_each([](const auto& jet, const Point&, Writer& to) {
      write_jet(jet, to);
    });
  });
}

template <int order, int space>
void define_error(nb::module_& module, const char* name) {
  module.def(name, [](const Wave& wave, Text /*option*/, const Inputs& inputs, const Outputs& out) {
    for_each_element(inputs, 4, out, wave.calls_python, [&](const double* in, Writer& to) {
      const Point x{in[1], in[2], in[3]};
      write_jet(ttwave::error_estimate<order, space>(wave.sum, in[0], x), to);
    });
  });
}

void bind_metric(nb::module_& module) {
  module.def("h", [](const Wave& wave, Text option, const Inputs& in, const Outputs& out) {
    const double diagonal = option == "metric" ? 1 : 0;
    const ttwave::SymmetricTensor<double> flat{{diagonal, 0, 0, diagonal, 0, diagonal}};
    Events<0, 0>(wave, in, out)
        .for_each([&](const auto& jet, const Point&, Writer& to) { to << jet.h() + flat; },
                  [&](const auto& now, Chunk& chunk) {
                    vector_loops().h(now, points_of(chunk), diagonal,
                                     chunk.out.take(9 * chunk.count));
                  });
  });
  module.def("dt_h", [](const Wave& wave, Text option, const Inputs& in, const Outputs& out) {
    const bool with_h = option == "with h";
    Events<1, 0>(wave, in, out)
        .for_each([&](const auto& jet, const Point&,
                      Writer& to) { (with_h ? to << jet.h() : to) << jet.dt(); },
                  [&](const auto& now, Chunk& chunk) {
                    vector_loops().dt_h(now, points_of(chunk), with_h,
                                        chunk.out.take((with_h ? 18 : 9) * chunk.count));
                  });
  });
  define_jet<1>(module, "jet_1");
  define_jet<2>(module, "jet_2");
  define_error<0, 0>(module, "error_0");
  define_error<1, 1>(module, "error_1");
  define_error<2, 2>(module, "error_2");
}

}  // namespace

const VectorLoops& vector_loops() {
  return *chosen_loops;
}

void bind_events(nb::module_& module) {
  use_loops(usable_loops().back());
  module.def("use_loops", use_loops);  // for tests and benchmarks
  bind_metric(module);
}

}  // namespace python
