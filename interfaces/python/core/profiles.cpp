// Making profiles.
#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "call_budget.hpp"
#include "compiled/formula.hpp"
#include "compiled/parts.hpp"
#include "interpolation.hpp"
#include "module.hpp"

namespace python {
namespace {

using Numbers = std::vector<double>;

Profile built_in_profile(const std::string& family, const Numbers& p) {
  if (family == "gaussian") return {BuiltInProfile(ttwave::Gaussian(p.at(0), p.at(1), p.at(2)))};
  if (family == "eppley") return {BuiltInProfile(ttwave::Eppley(p.at(0), p.at(1), p.at(2)))};
  if (family == "bump")
    return {BuiltInProfile(ttwave::Bump(p.at(0), p.at(1), p.at(2), whole(p.at(3))))};
  if (p.size() == 3) return {BuiltInProfile(ttwave::Sinusoid(p[0], p[1], p[2]))};
  return {BuiltInProfile(ttwave::Sinusoid(p.at(0), p.at(1), p.at(2), p.at(3), p.at(4)))};
}

/// The properties that a user has stated for a function.
struct Statements {
  double amplitude;
  std::optional<double> scale;
  std::optional<std::pair<double, double>> support;
  Numbers knots;
  std::optional<int> highest_order;

  OwnProfile of(OwnProfile own) const {
    if (scale) own = own.with_scale(*scale);
    if (support) own = own.with_support(support->first, support->second);
    if (highest_order) own = own.with_highest_order(*highest_order);
    return amplitude * own.with_knots(knots);
  }
};

struct Counted {
  std::function<void(int, double, double*)> function;

  Counted(std::function<void(int, double, double*)> any)  // NOLINT(*-explicit-*)
      : function(std::move(any)) {}
  void operator()(int n, double x, double* f) const {
    CallBudget::spend();
    function(n, x, f);
  }
};

/// The same profile, whose calls count against a CallBudget.
OwnProfile counted(const OwnProfile& own) {
  return OwnProfile(ttwave::CallableProfile<double, Counted, true>(own));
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
Profile callable_profile(nb::handle function, bool sets_all, const Statements& stated) {
  const auto call_python = [function, sets_all](int n, double x, double* f) {
    const Locked lock;
    nb::list all;
    if (sets_all) {
      for (int k = 0; k <= n; ++k) all.append(nb::none());
      call(function, "idO", n, x, all.ptr());
      while (all.size() <= static_cast<std::size_t>(n)) all.append(nb::none());
    }
    for (int k = 0; k <= n; ++k)
      f[k] = real_from(sets_all ? nb::object(all[k]) : call(function, "id", k, x), k, x);
  };
  Numbers knots = stated.knots;
  if (stated.support) knots.insert(knots.end(), {stated.support->first, stated.support->second});
  std::sort(knots.begin(), knots.end());
  const auto shared = std::make_shared<const PythonFunction>(
      PythonFunction{call_python, stated.scale.value_or(0), knots});
  const OwnProfile own(
      [shared](int n, double x, double* f) { Interpolation::evaluate(*shared, n, x, f); });
  return {counted(stated.of(own)), true};
}

/// Between breaks[i] and breaks[i + 1] it is the sum of coefficients[i][k] (x - origins[i])^k. The
/// first and the last polynomial go on beyond the breaks.
Profile piecewise_profile(const Numbers& breaks, const Numbers& origins,
                          const std::vector<Numbers>& coefficients, const Statements& stated) {
  if (origins.empty() || breaks.size() != origins.size() + 1 ||
      coefficients.size() != origins.size())
    throw std::logic_error("ttwave: the pieces of a spline do not fit together");
  const OwnProfile own([breaks, origins, coefficients](int n, double x, double* f) {
    const auto piece = static_cast<std::size_t>(
        std::upper_bound(breaks.begin() + 1, breaks.end() - 1, x) - (breaks.begin() + 1));
    const Numbers& c = coefficients[piece];
    const double offset = x - origins[piece];
    std::fill_n(f, n + 1, 0.0);
    for (auto next = c.rbegin(); next != c.rend(); ++next) {  // Horner's rule, with its derivatives
      for (int k = n; k > 0; --k) f[k] = offset * f[k] + k * f[k - 1];
      f[0] = offset * f[0] + *next;
    }
  });
  return {counted(stated.of(own))};
}

}  // namespace

void bind_profiles(nb::module_& module) {
  nb::class_<Profile>(module, "Profile")
      .def("values",
           [](const Profile& profile, const Inputs& inputs, const Outputs& out) {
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
  nb::class_<Statements>(module, "Statements")
      .def(nb::init<double, std::optional<double>, std::optional<std::pair<double, double>>,
                    Numbers, std::optional<int>>(),
           nb::arg(), nb::arg().none(), nb::arg().none(), nb::arg(), nb::arg().none());
  module.def("built_in_profile", built_in_profile);
  module.def("named_profile", [](const ttwave::Parameters<double>& parameters) {
    return Profile{ttwave::compiled::profile_from(parameters)};
  });
  module.def("callable_profile", callable_profile);
  module.def("piecewise_profile", piecewise_profile);
  module.def("formula_profile",
             [](const std::vector<ttwave::compiled::FormulaStep>& steps, const Statements& stated) {
               return Profile{counted(stated.of(ttwave::compiled::formula_profile(steps)))};
             });
  module.def("sampled_profile", [](const Numbers& x, const Numbers& F, int l, double tolerance,
                                   double factor) {
    return Profile{counted(factor * OwnProfile(ttwave::make_sampled_profile(x, F, l, tolerance)))};
  });
  module.def("evans_amplitude", [](double amplitude, double width) {
    return ttwave::evans_profile(amplitude, width).amplitude();
  });
}

}  // namespace python
