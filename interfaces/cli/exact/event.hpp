// An event in the coordinates in which it was given.
#pragma once

#include <array>
#include <cmath>
#include <string>

#include <ttwave/core/tensor.hpp>

#include "exact/fields.hpp"

namespace cli {

/// A point, and a direction that fixes the spherical frame there even on the axis.
template <class Real>
struct Place {
  ttwave::Vector3<Real> x, direction;

  Place(const ttwave::Vector3<Real>& given, bool spherical) : x(given), direction(given) {
    if (!spherical) return;
    using std::abs, std::cos, std::sin;
    const Real sine = abs(sin(given[1]));  // a rounded pi may be a little too large
    direction = {sine * cos(given[2]), sine * sin(given[2]), cos(given[1])};
    x = given[0] * direction;
    if (sine == 0) direction = {Real(1e-100) * cos(given[2]), Real(1e-100) * sin(given[2]), 1};
  }

  Real radius(const Field& field) const {
    return field.radius > 0 ? Real(field.radius) : length(x);
  }

  /// The field's powers of r and of sin(theta), with at least this sine.
  Real weight(const Field& field, double least_sine = 0) const {
    Real product = 1;
    for (int i = 0; i < field.r_power; ++i) product *= radius(field);
    for (int i = 0; i < field.sine_power && product > 0; ++i) {
      const Real sine = length({x[0], x[1], 0}) / length(x);
      product *= sine < least_sine ? Real(least_sine) : sine;
    }
    return product;
  }

  static Real length(const ttwave::Vector3<Real>& v) {
    using std::hypot;
    return hypot(hypot(v[0], v[1]), v[2]);
  }
};

/// The first four are Cartesian.
inline constexpr const char* coordinate_names[] = {"t", "x", "y", "z", "r", "theta", "phi"};

struct Event {
  std::array<double, 4> at{};  ///< t, x, y, z or t, r, theta, phi
  bool spherical = false;
  ttwave::Vector3<double> origin{0, 0, 0};  ///< in the same x, y, z

  double t() const { return at[0]; }
  Place<double> place() const {
    return {ttwave::Vector3<double>{at[1], at[2], at[3]} - origin, spherical};
  }
  const char* name(std::size_t i) const { return coordinate_names[spherical && i > 0 ? i + 3 : i]; }
};

/// The coordinates with every digit that was given.
using EventText = std::array<std::string, 4>;

}  // namespace cli
