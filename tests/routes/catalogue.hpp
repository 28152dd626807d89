// The profiles and the events of the two tables beside this file.
#pragma once

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include <ttwave/ttwave.hpp>

#include "support/awkward.hpp"
#include "support/oracle.hpp"
#include "support/table.hpp"

namespace routes {

using oracle::Family;
using Point = ttwave::Vector3<double>;

/// A row of profiles.csv.
struct Shape {
  std::string name, values;
  oracle::Pulse pulse;
  double edge, knot_step, accuracy;

  explicit Shape(const test::Row& row)
      : name(row.cells.at("name")),
        values(row.cells.at("values")),
        pulse{family_of(row.cells.at("family")),
              1,
              row["center"],
              row["width"],
              row["wavenumber"],
              0,
              row.integer("exponent")},
        edge(row["edge"]),
        knot_step(row["knot_step"]),
        accuracy(row["accuracy"]) {}

  bool is_built_in() const { return pulse.family <= Family::packet && values == "exact"; }
  bool is_compact() const {
    return pulse.family == Family::bump || pulse.family == Family::mollifier;
  }
  /// The highest derivative that is free of delta functions.
  int smoothness() const {
    return pulse.family == Family::bump || pulse.family == Family::spline ? pulse.exponent : 100;
  }
  double lower() const { return pulse.center - edge; }
  double upper() const { return pulse.center + edge; }

  std::vector<double> knots() const {
    std::vector<double> result;
    for (double x = lower(); knot_step > 0 && x <= upper(); x += knot_step) result.push_back(x);
    return result;
  }

  /// As a user would write it. With `bare`, it has no value at the ends of its support or beyond.
  test::AllOrders function(bool bare) const {
    if (pulse.family == Family::spline) return test::de_boor(pulse);
    if (pulse.family == Family::flat_top) return test::flat_top(pulse);
    return [*this, bare](int n, double x, double* f) {
      const bool outside = is_compact() && (x <= lower() || x >= upper());
      long double wide[16] = {};
      if (!outside) derivatives(n, x, wide);
      for (int k = 0; k <= n; ++k) {
        f[k] = values == "float" ? static_cast<float>(wide[k]) : static_cast<double>(wide[k]);
        if (outside && bare) f[k] = std::nan("");
      }
    };
  }

 private:
  static Family family_of(const std::string& name) {
    const std::vector<std::string> names{"gaussian",   "eppley",         "bump",      "sinusoid",
                                         "packet",     "step",           "sinc",      "spline",
                                         "lorentzian", "odd_lorentzian", "mollifier", "flat_top"};
    return static_cast<Family>(std::find(names.begin(), names.end(), name) - names.begin());
  }

  /// The families that are not built in have the center 0 and the width 1.
  void derivatives(int n, long double x, long double* f) const {
    if (pulse.family <= Family::packet) {
      const auto profile = pulse.profile<double>();
      double in_units[16], factor = model_of(profile).height;
      model_of(profile).at(static_cast<double>(x)).derivatives(0.0, 0, n, in_units);
      for (int k = 0; k <= n; factor /= model_of(profile).unit, ++k) f[k] = in_units[k] * factor;
    } else if (pulse.family == Family::mollifier) {
      long double g[16], right = -0.5L / (1 - x), left = -0.5L / (1 + x);  // the exponent's orders
      for (int k = 0; k <= n; ++k, right *= k / (1 - x), left *= -k / (1 + x)) g[k] = right + left;
      f[0] = std::exp(g[0]);
      for (int k = 1; k <= n; ++k) {
        long double binomial = 1;
        for (int j = 0; j < k; binomial *= (k - 1.0L - j) / (j + 1), ++j)
          f[k] += binomial * g[j + 1] * f[k - 1 - j];
      }
    } else {
      long double g[17] = {1 / (1 + x * x)};
      for (int k = 1; k <= n + 1; ++k)
        g[k] = -(2 * k * x * g[k - 1] + (k > 1 ? k * (k - 1) * g[k - 2] : 0)) / (1 + x * x);
      for (int k = 0; k <= n; ++k) f[k] = pulse.family == Family::lorentzian ? g[k] : -g[k + 1] / 2;
    }
  }
};

/// How a shape is given to the library.
enum class Form { built_in, all_stated, scale_stated, nothing_stated };

/// One wave at one time.
struct Case {
  Shape shape;
  std::string event;
  oracle::Mode mode;
  double t;

  bool has(Form form) const {
    if (shape.values == "samples") return form == Form::all_stated;
    return form != Form::built_in || shape.is_built_in();
  }
  bool regular() const { return mode.propagation == ttwave::Propagation::regular; }
  int order_of_h() const { return mode.l + (mode.parity == ttwave::Parity::even ? 2 : 1); }
  /// The profile's argument at the center.
  double origin() const { return mode.propagation == ttwave::Propagation::ingoing ? t : -t; }

  /// The edge or the knot that is nearest to the center, and its distance from it.
  double nearest_knot() const {
    if (shape.knot_step > 0) return origin() - std::remainder(origin(), shape.knot_step);
    return origin() < shape.pulse.center ? shape.lower() : shape.upper();
  }
  double gap() const { return std::abs(origin() - nearest_knot()); }
  /// Whether a derivative of this order grows without bound as an edge or a knot nears the center.
  bool is_singular(int order) const {
    return gap() < 1e-3 && shape.smoothness() < 2 * mode.l + 1 + order;
  }

  std::vector<Point> points() const {
    const double scale = shape.pulse.length();
    std::vector<Point> result;
    if (regular()) result.push_back({0, 0, 0});
    for (const double r : {1e-17, 3e-14, 2e-9, 3e-6, 2e-4, 0.004, 0.06, 0.45, 1.3, 3.7}) {
      result.push_back(r * scale * Point{0.48, -0.64, 0.6});
      if (r > 0.01) result.push_back({0, 0, -1.1 * r * scale});
    }
    for (const double end : {shape.lower(), shape.upper()}) {
      const double r = std::abs(end - origin());
      if (shape.is_compact() && r > 0) result.push_back({0, r, 0});
    }
    return result;
  }
};

inline std::vector<Case> all_cases() {
  using ttwave::Parity, ttwave::Propagation;
  const oracle::Mode modes[] = {{2, 1, Parity::even, Propagation::regular},
                                {3, 0, Parity::odd, Propagation::regular},
                                {2, -2, Parity::even, Propagation::outgoing},
                                {3, 2, Parity::odd, Propagation::ingoing}};
  std::vector<Case> cases;
  for (const test::Row& row : test::table("../routes/profiles.csv")) {
    const Shape shape(row);
    for (const test::Row& event : test::table("../routes/events.csv")) {
      const std::string& where = event.cells.at("at_center");
      if (where == "knot" ? shape.knot_step == 0 : where != "zero" && !shape.is_compact()) continue;
      const double x = (where == "zero"    ? 0
                        : where == "knot"  ? shape.knot_step
                        : where == "lower" ? shape.lower()
                                           : shape.upper()) +
                       event["offset"] * shape.pulse.length();
      for (const oracle::Mode& mode : modes) {
        const double t = mode.propagation == Propagation::ingoing ? x : -x;
        cases.push_back({shape, event.cells.at("name"), mode, t});
      }
    }
  }
  return cases;
}

}  // namespace routes
