// The symmetries that a host's grid assumes, and the check that its data have them.
#pragma once

#include <string>
#include <utility>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/wave/detail/symmetry.hpp>
#include <ttwave/wave/rotation.hpp>

namespace ttwave::host {

/// A symmetry that a grid assumes. The axes are 0, 1 and 2; any other throws std::invalid_argument.
class Symmetry {
 public:
  /// A reflecting boundary in the plane x[axis] = position.
  static Symmetry reflection(int axis, double position = 0) {
    Symmetry result("reflection in the plane " + letter(axis) + " = " + detail::to_text(position));
    result.isometry_.rows.e[axis][axis] = -1;
    result.isometry_.fixed[axis] = detail::require_finite("the position of a plane", position);
    return result;
  }

  /// A rotation about an axis of the coordinates, by this many degrees.
  static Symmetry rotation(int axis, double degrees) {
    Symmetry result("rotation by " + detail::to_text(degrees) + " degrees about the " +
                    letter(axis) + " axis");
    result.turn(axis, degrees * detail::pi<double>() / 180);
    return result;
  }

  /// Every rotation about an axis of the coordinates.
  static Symmetry axisymmetry(int axis) {
    Symmetry result("every rotation about the " + letter(axis) + " axis");
    result.turn(axis, 1);  // the multiples of one radian come close to every angle
    return result;
  }

  /// Throws std::invalid_argument unless the wave has this symmetry.
  template <class W>
  void require_of_wave(const W& wave) const {
    const int sign = detail::sign_under(isometry_, wave, "the check of a symmetry");
    if (sign != 1) refuse(sign == 0 ? "the wave lacks it" : "the wave changes its sign under it");
  }

  /// Throws std::invalid_argument unless an `InitialData` has this symmetry. The data are compared
  /// with their image at points throughout `data.radius()`.
  template <class Solved>
  void require_of_solved(const Solved& data) const {
    constexpr int points = 512;  // budget: milliseconds, and some points within a distant pulse
    // margin: above the error of a solution, and far below what a missing symmetry makes.
    constexpr double tolerance = 1e-2;
    double size = 0, difference = 0;
    for (int i = 0; i < points; ++i) {
      const double r = data.radius() * (i + 0.5) / points;
      const Vector3<double> x = data.center() + r * detail::scattered_direction<double>(i);
      const auto here = data.template jet<0>(x),
                 there = data.template jet<0>(isometry_.image_of(x));
      const auto compare = [&](const auto& own, const auto& image, double length) {
        size = detail::larger(size, length * detail::largest_component(own));
        difference = detail::larger(
            difference, length * detail::largest_component(image - isometry_.rows.of(own)));
      };
      compare(here.h, there.h, 1);
      compare(here.K, there.K, data.radius());
    }
    if (difference > tolerance * size) refuse("the solved data lack it");
  }

 private:
  explicit Symmetry(std::string name) : name_(std::move(name)) {}

  static std::string letter(int axis) {
    return {"xyz"[detail::require_between("axis", axis, 0, 2)]};
  }

  void turn(int axis, double angle) {
    Vector3<double> direction{0, 0, 0};
    direction[axis] = 1;
    isometry_.rows = rows_of(Rotation<double>::about(direction, angle));
  }

  [[noreturn]] void refuse(const char* fault) const {
    detail::fail("the grid assumes symmetry under " + name_ + ", but " + fault +
                 "; take a grid without that symmetry, or another m, parity, offset or rotation");
  }

  detail::Isometry<double> isometry_;
  std::string name_;
};

}  // namespace ttwave::host
