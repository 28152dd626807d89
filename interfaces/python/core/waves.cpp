// Making parameters, profiles and waves.
#include <iterator>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "call_budget.hpp"
#include "compiled/parts.hpp"
#include "module.hpp"

namespace python {
namespace {

using Parameters = ttwave::Parameters<double>;
using Numbers = std::vector<double>;
using Turns = std::vector<std::pair<Triple, double>>;

struct Profile {
  std::variant<BuiltInProfile, OwnProfile> held;
  bool calls_python = false;
};

Profile built_in_profile(const std::string& family, const Numbers& p) {
  if (family == "gaussian") return {BuiltInProfile(ttwave::Gaussian(p.at(0), p.at(1), p.at(2)))};
  if (family == "eppley") return {BuiltInProfile(ttwave::Eppley(p.at(0), p.at(1), p.at(2)))};
  if (family == "bump")
    return {BuiltInProfile(ttwave::Bump(p.at(0), p.at(1), p.at(2), whole(p.at(3))))};
  if (p.size() == 3) return {BuiltInProfile(ttwave::Sinusoid(p[0], p[1], p[2]))};
  return {BuiltInProfile(ttwave::Sinusoid(p.at(0), p.at(1), p.at(2), p.at(3), p.at(4)))};
}

double real_from(const nb::object& value, int k, double x) {
  const double real = PyFloat_AsDouble(value.ptr());
  if (PyErr_Occurred() == nullptr) return real;
  if (PyErr_ExceptionMatches(PyExc_TypeError) != 0) {
    PyErr_Clear();
    PyErr_Format(PyExc_TypeError,
                 "ttwave: the profile gave %R for k = %d at x = %R, but it must give a real number",
                 value.ptr(), k, nb::float_(x).ptr());
  }
  throw nb::python_error();
}

/// The function is borrowed. The package's own objects keep it alive, where Python's collector can
/// see the cycle through a function's globals.
Profile callable_profile(nb::handle function, bool sets_all, double factor,
                         std::optional<double> scale,
                         std::optional<std::pair<double, double>> support, const Numbers& knots,
                         std::optional<int> highest_order) {
  OwnProfile own([function, sets_all](int n, double x, double* f) {
    CallBudget::spend();
    const Locked lock;
    nb::list all;
    if (sets_all) {
      for (int k = 0; k <= n; ++k) all.append(nb::none());
      call(function, "idO", n, x, all.ptr());
      while (all.size() <= static_cast<std::size_t>(n)) all.append(nb::none());
    }
    for (int k = 0; k <= n; ++k)
      f[k] = real_from(sets_all ? nb::object(all[k]) : call(function, "id", k, x), k, x);
  });
  if (scale) own = own.with_scale(*scale);
  if (support) own = own.with_support(support->first, support->second);
  if (highest_order) own = own.with_highest_order(*highest_order);
  return {factor * own.with_knots(knots), true};
}

ttwave::Rotation<double> rotation_of(const Turns& turns) {
  ttwave::Rotation<double> rotation;
  for (const auto& [axis, angle] : turns) rotation = rotation * rotation.about(axis, angle);
  return rotation;
}

Wave wave_of(const Parameters& p, const Profile* own) {
  if (own == nullptr) {
    return {AnySum(ttwave::make_dynamic_wave<highest_l>(p)), false,
            p.profile != ttwave::ProfileFamily::sinusoid};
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

void bind_profiles(nb::module_& module) {
  nb::class_<Profile>(module, "Profile")
      .def("values",
           [](const Profile& profile, const Inputs& inputs, const Output& out) {
             for_each_element(
                 inputs, 2, out, profile.calls_python, [&](const double* in, Writer& to) {
                   std::visit([&](const auto& F) { to << F(whole(in[0]), in[1]); }, profile.held);
                 });
           })
      .def("check", [](const Profile& profile, int order, double lower, double upper,
                       double noise) {
        std::visit([&](const auto& F) { ttwave::check_derivatives(F, order, lower, upper, noise); },
                   profile.held);
      });
  module.def("built_in_profile", built_in_profile);
  module.def("callable_profile", callable_profile, nb::arg(), nb::arg(), nb::arg(),
             nb::arg().none(), nb::arg().none(), nb::arg(), nb::arg().none());
  module.def("sampled_profile", [](const Numbers& x, const Numbers& F, int l, double tolerance,
                                   double factor) {
    return Profile{factor * OwnProfile(ttwave::make_sampled_profile(x, F, l, tolerance))};
  });
  module.def("evans_amplitude", [](double amplitude, double width) {
    return ttwave::evans_profile(amplitude, width).amplitude();
  });
}

}  // namespace

void bind_waves(nb::module_& module) {
  bind_parameters(module);
  bind_profiles(module);
  nb::class_<Wave>(module, "Wave").def("placed", placed);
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
