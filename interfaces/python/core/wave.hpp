// Any wave of the Python package, as one type.
#pragma once

#include "compiled/any_sum.hpp"

namespace python {

using ttwave::compiled::AnySum, ttwave::compiled::BuiltInProfile, ttwave::compiled::highest_l,
    ttwave::compiled::OwnProfile;
using Point = ttwave::Vector3<double>;

struct Wave {
  AnySum sum;
  bool calls_python = false;
  bool short_pulses = false;  ///< whether a snapshot of all space is as cheap as one of a part
};

}  // namespace python
