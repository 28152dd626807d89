// The kernels of h alone.
#include "kernels.hpp"

namespace python {

template struct Kernels<0, 0>;
template void radial_functions<0>(const Wave&, Chunk&);

double largest_h(const Wave& wave, double t) {
  return wave.visit([t](const auto& sum) { return ttwave::largest_h(sum, t); });
}

}  // namespace python
