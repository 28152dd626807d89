// The kernels of the second derivatives.
#include "kernels.hpp"
#include "solver.hpp"

namespace python {

template struct Kernels<2, 2>;

ttwave::Complex<double> psi4_mode(const Wave& wave, double t, double r, int l, int m,
                                  ttwave::Psi4Sign sign) {
  return wave.visit([&](const auto& sum) { return ttwave::psi4_mode(sum, t, r, l, m, sign); });
}

ttwave::ConformalSeed seed_of(const Wave& wave, double t) {
  return wave.visit([t](const auto& sum) { return ttwave::ConformalSeed(sum, t); });
}

}  // namespace python
