// The routes by which a user can get at a wave. They are compiled apart from the checks.
#pragma once

#include <functional>
#include <vector>

#include "routes/catalogue.hpp"

namespace routes {

/// h, and dt h if the route has it, at each point.
struct Values {
  std::vector<ttwave::SymmetricTensor<double>> h, dt_h;
};

struct Route {
  const char* name;
  bool needs_scale, is_single;
  /// Gives no values for a case to which the route does not apply.
  std::function<Values(const Case&, Form, const std::vector<Point>&)> values;
};

const std::vector<Route>& all_routes();

/// The calls of all callables, for a test to reset and to read.
inline long calls = 0;

double largest_h(const Case& wave, Form form);
/// The size of the wave's own mode of the strain at the retarded time t, after a shift along z.
double shifted_strain(const Case& wave, Form form, double shift);
double radiated_energy(const Case& wave, Form form);

}  // namespace routes
