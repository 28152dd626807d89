// The result of a solve.
#pragma once

#include <ttwave/core/tensor.hpp>
#include <ttwave/initial_data/detail/expansion.hpp>
#include <ttwave/initial_data/options.hpp>

namespace ttwave::detail::elliptic {

struct Charges {
  double mass = 0;
  Vector3<double> momentum{0, 0, 0}, angular_momentum{0, 0, 0};
};

struct Solution {
  double time = 0;
  Charges charges;
  SolveErrors errors;
  Expansion expansion;
};

}  // namespace ttwave::detail::elliptic
