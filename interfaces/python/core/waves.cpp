// Making parameters and waves.
#include <algorithm>
#include <iterator>
#include <stdexcept>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "compiled/parts.hpp"
#include "module.hpp"

namespace python {
namespace {

using Parameters = ttwave::Parameters<double>;
using Turns = std::vector<std::pair<Triple, double>>;

ttwave::Rotation<double> rotation_of(const Turns& turns) {
  ttwave::Rotation<double> rotation;
  for (const auto& [axis, angle] : turns) rotation = rotation * rotation.about(axis, angle);
  return rotation;
}

Wave wave_of(const Parameters& p, const Profile* own) {
  if (own == nullptr) {
    Wave wave{AnySum(ttwave::make_dynamic_wave<highest_l>(p)), false,
              p.profile != ttwave::ProfileFamily::sinusoid};
    if (!wave.short_pulses) wave.finest_carrier = p.wavenumber ? 1 / *p.wavenumber : p.width;
    return wave;
  }
  return {AnySum(ttwave::make_dynamic_wave<highest_l>(p, std::get<OwnProfile>(own->held))),
          own->calls_python};
}

Wave sum_of(const std::vector<const Wave*>& waves) {
  if (waves.empty())
    throw std::invalid_argument("ttwave: the number of waves = 0, but it must be at least 1");
  Wave total{{}, false, true};
  for (const Wave* wave : waves) {
    total.sum.add(wave->sum);
    total.calls_python = total.calls_python || wave->calls_python;
    total.short_pulses = total.short_pulses && wave->short_pulses;
    total.finest_carrier = std::min(total.finest_carrier, wave->finest_carrier);
  }
  return total;
}

Wave placed(Wave wave, const Triple& center, double delay, const Turns& turns) {
  wave.sum.place(center, delay, rotation_of(turns));
  return wave;
}

void bind_parameters(nb::module_& module) {
  nb::class_<Parameters>(module, "Parameters")
      .def(nb::init<>())
      .def("set", [](Parameters& p, Text name, Text value) { p.set(name, value); })
      .def("get", [](const Parameters& p, Text name) { return p.get(name); })
      .def("text", &Parameters::text)
      .def("check", &Parameters::check);
  module.def("parameters_from_text", [](const nb::bytes& text) {
    return Parameters::from_text({text.c_str(), text.size()});
  });
  using ttwave::compiled::profile_members;
  module.attr("profile_members") =
      std::vector<std::string>(std::begin(profile_members), std::end(profile_members));
  module.def("choices", [](Text name) { return Parameters::choices(name); });
}

}  // namespace

void bind_waves(nb::module_& module) {
  bind_parameters(module);
  nb::class_<Wave>(module, "Wave").def("placed", placed).def("first_m", [](const Wave& wave) {
    std::vector<int> orders;
    wave.sum.for_each([&](const auto& term) { orders.push_back(term.wave().m()); });
    return orders.at(0);
  });
  module.def("wave", wave_of, nb::arg(), nb::arg().none());
  module.def("sum", sum_of);
  module.def("rotate", [](const Turns& turns, const Triple& v) {
    const Point turned = rotation_of(turns) * Point(v);
    return Triple{turned[0], turned[1], turned[2]};
  });
  module.def("largest_h", [](const Wave& wave, double t) {
    const Unlocked unlocked(wave.calls_python);
    return ttwave::largest_h(wave.sum, t);
  });
}

}  // namespace python
