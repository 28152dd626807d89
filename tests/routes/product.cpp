// Every profile, at every special event, by every route. README.md describes the lists.
#include <cmath>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <string>
#include <vector>

#include "routes/routes.hpp"
#include "support/catch.hpp"

namespace routes {
namespace {

using Tensor = ttwave::SymmetricTensor<double>;
const Form forms[] = {Form::built_in, Form::all_stated, Form::scale_stated, Form::nothing_stated};
constexpr long most_calls = 300000;

Tensor rounded(const oracle::Exact& exact) {
  Tensor h;
  for (std::size_t c = 0; c < 6; ++c) h.component[c] = static_cast<double>(exact.parts[c][0]);
  return h;
}

/// The exact h or dt h at a point, and the error that the manual allows there.
struct Reference {
  Tensor value;
  double allowed;

  Reference(const Case& c, Point x, int order, double epsilon) {
    const oracle::Pulse& pulse = c.shape.pulse;
    if (dot(x, x) == 0) x[2] = 1e-21;  // where the paper's sums still have digits
    const double scale = pulse.length(), r = std::sqrt(dot(x, x));
    const oracle::Exact exact =
        oracle::exact(pulse, c.mode, c.t, x, order, c.regular() ? 1 : std::fmin(r / scale, 1));
    value = rounded(exact);
    const double digits = epsilon / std::numeric_limits<double>::epsilon();
    allowed = 10 * digits * test::tolerance(c.mode.l, r / scale) * static_cast<double>(exact.scale);

    // A tail may be cut or taken as 0, and values that are not exact cost their own digits.
    const double lost = std::fmax(c.shape.accuracy, digits > 1 ? 1e-20 : 1e-25);
    const double growth = c.regular() ? 1 : std::pow(1 + scale / r, c.order_of_h() + 1);
    allowed += lost * growth * std::pow(3 / scale, c.order_of_h() + 1 + order);

    // The wave may be that of an event a few roundings away.
    const double rounding = epsilon * (std::abs(c.t) + scale + r);
    double change = 0;
    const auto compare_with = [&](double t, const Point& y) {
      const oracle::Exact there = oracle::exact(pulse, c.mode, t, y, order, 0);
      change = std::fmax(change, test::size(rounded(there) - value));
    };
    for (const double shift : {-16.0, -2.0, 2.0, 16.0}) compare_with(c.t + shift * rounding, x);
    for (const double shift : {-2.0, 2.0}) compare_with(c.t, (1 + shift * epsilon) * x);
    allowed += 2 * change;  // which also covers the events between these

    // As an edge crosses a small light cone, the wave has a spike that those times may miss.
    if (c.regular() && c.gap() < r + 16 * rounding) {
      const auto spike = oracle::exact(pulse, c.mode, -c.nearest_knot(), x, order, 1.8 * r / scale);
      allowed += static_cast<double>(spike.scale) * std::fmin(16 * rounding / r, 4.0);
    }
  }
};

/// The case and its points as a route in float gets them.
Case in_float(Case c, std::vector<Point>& points) {
  const auto shorten = [](double& x) { x = static_cast<float>(x); };
  for (double* number : {&c.t, &c.shape.pulse.center, &c.shape.pulse.width, &c.shape.edge})
    shorten(*number);
  if (c.shape.values == "samples") c.shape.accuracy = 1e-3;
  std::vector<Point> kept;
  for (Point x : points) {
    for (double& component : x) shorten(component);
    // Closer to its center, a one-way wave is too near the largest float.
    if (c.regular() || dot(x, x) > 1e-7) kept.push_back(x);
  }
  points = kept;
  return c;
}

void check_values(const Case& given, bool single, const std::vector<Form>& chosen) {
  std::vector<Point> points = given.points();
  const Case c = single ? in_float(given, points) : given;
  const double epsilon =
      single ? std::numeric_limits<float>::epsilon() : std::numeric_limits<double>::epsilon();
  std::vector<Reference> references[2];
  for (const Point& x : points) {
    for (const int order : {0, 1}) references[order].emplace_back(c, x, order, epsilon);
  }
  for (const Route& route : all_routes()) {
    for (const Form form : chosen) {
      if (route.is_single != single || (route.needs_scale && form == Form::nothing_stated))
        continue;
      CAPTURE(route.name, form);
      Values values;
      calls = 0;
      CHECK_NOTHROW(values = route.values(c, form, points));
      if (std::string(route.name).find("snapshot") == 0) CHECK(calls <= most_calls);
      for (const int order : {0, 1}) {
        const std::vector<Tensor>& found = order == 0 ? values.h : values.dt_h;
        for (std::size_t i = 0; i < found.size(); ++i) {
          const double r = std::sqrt(dot(points[i], points[i]));
          INFO("order := " << order << "\nr := " << r);
          CHECK(test::size(found[i] - references[order][i].value) / references[order][i].allowed <=
                1);
        }
      }
    }
  }
}

/// Takes the result of the first form as the reference, and returns it. That form is the built-in
/// profile, if there is one.
template <class Result>
double check_agreement(const Case& c, double tolerance, double floor, const Result& result) {
  double first = std::nan("");
  for (const Form form : forms) {
    if (!c.has(form) || form == Form::nothing_stated) continue;
    CAPTURE(form);
    double found = std::nan("");
    CHECK_NOTHROW(found = result(form));
    if (std::isnan(first)) first = found;
    CAPTURE(found, first);
    CHECK(std::abs(found - first) <= (tolerance + c.shape.accuracy) * first + floor);
  }
  return first;
}

/// A one-way wave has no largest value while its pulse is at the center, and neither has a regular
/// one while an edge is there that is too rough.
void check_largest(const Case& c) {
  if (!c.regular() || c.is_singular(0)) {
    for (const Form form : {Form::all_stated, Form::built_in}) {
      try {
        const double largest = c.has(form) ? largest_h(c, form) : 0;
        CHECK(std::isfinite(largest));
      } catch (const std::invalid_argument& error) {
        CHECK_THAT(error.what(), test::says("h has no largest value"));
      }
    }
    return;
  }
  // If h jumps at the center just as an edge passes, then so does its largest value.
  const double tolerance = c.is_singular(1) && c.gap() < 1e-15 ? 1.01 : 1e-4;
  const double largest =
      check_agreement(c, tolerance, 0, [&](Form form) { return largest_h(c, form); });
  for (const Point& x : c.points()) {
    const Reference there(c, x, 0, std::numeric_limits<double>::epsilon());
    CHECK(test::size(there.value) <= 1.0001 * largest + there.allowed);
  }
}

void check_radiation(const Case& c) {
  if (c.mode.propagation != ttwave::Propagation::outgoing) return;
  const oracle::Pulse& pulse = c.shape.pulse;
  const double size = std::pow(3 / pulse.length(), c.order_of_h());
  const double floor = (1e-12 + c.shape.accuracy) * size;
  check_agreement(c, 1e-10, floor, [&](Form form) { return shifted_strain(c, form, 3); });

  // For l = 2 and m = -2, the mode of a centered wave is sqrt(24) F^(4) / 2.
  const double centered =
      check_agreement(c, 1e-10, floor, [&](Form form) { return shifted_strain(c, form, 0); });
  CHECK(std::abs(centered - std::sqrt(6.0) * std::abs(pulse.derivative(4, -c.t))) <=
        1e-10 * centered + floor);

  if (c.shape.edge == 0 || c.t != 0) return;
  // The midpoint rule, on steps that meet every knot.
  double energy = 0;
  const int steps = 1100;
  const double step = 2 * c.shape.edge / steps;
  const test::AllOrders function = c.shape.function(false);
  for (int i = 0; i < steps; ++i) {
    double f[6];
    function(5, c.shape.lower() + (i + 0.5) * step, f);
    energy += 12 * f[5] * f[5] * step / (16 * std::acos(-1.0));
  }
  CHECK(std::abs(radiated_energy(c, Form::all_stated) / energy - 1) < 1e-4);
}

void check(const Case& c, const std::vector<Form>& chosen) {
  CAPTURE(c.shape.name, c.event, c.mode.l, c.mode.propagation);
  check_values(c, false, chosen);
  check_values(c, true, chosen);
  check_largest(c);
  check_radiation(c);
}

std::vector<Form> forms_of(const Case& c) {
  std::vector<Form> result;
  for (const Form form : forms) {
    if (c.has(form)) result.push_back(form);
  }
  return result;
}

}  // namespace

TEST_CASE("A seeded sample of profiles and events has the same wave by every route") {
  const std::vector<Case> cases = all_cases();
  test::Random random(19);
  for (int i = 0; i < 12; ++i) {
    const Case& c =
        cases[static_cast<std::size_t>(random.integer(0, static_cast<int>(cases.size()) - 1))];
    const std::vector<Form> possible = forms_of(c);
    check(c, {possible[static_cast<std::size_t>(i) % possible.size()]});
  }
}

TEST_CASE("Every profile and event has the same wave by every route", "[.][whole]") {
  for (const test::Row& row : test::table("../routes/profiles.csv")) {
    DYNAMIC_SECTION(row.cells.at("name")) {
      for (const Case& c : all_cases()) {
        if (c.shape.name == row.cells.at("name")) check(c, forms_of(c));
      }
    }
  }
}

}  // namespace routes
