// Any wave of the Python package, as one type.
#pragma once

#include <limits>
#include <variant>

#include "compiled/any_sum.hpp"

namespace python {

using ttwave::compiled::AnySum, ttwave::compiled::BuiltInProfile, ttwave::compiled::highest_l,
    ttwave::compiled::OwnProfile;
using Point = ttwave::Vector3<double>;

struct Profile {
  std::variant<BuiltInProfile, OwnProfile> held;
  bool calls_python = false;
};

struct Wave {
  AnySum sum;
  bool calls_python = false;
  bool short_pulses = false;  ///< whether a snapshot of all space is as cheap as one of a part
  /// The shortest wavelength over 2 pi of a built-in sinusoid, whose snapshot grows with its range.
  double finest_carrier = std::numeric_limits<double>::infinity();
};

}  // namespace python
