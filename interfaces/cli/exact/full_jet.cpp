#include <ttwave/radiation/finite_radius.hpp>

#include "exact/jets.hpp"

namespace cli {

ttwave::Jet<double, 2> full_jet(const LibraryWave& wave, double t,
                                const ttwave::Vector3<double>& x) {
  return wave.jet<2>(t, x);
}

ttwave::Complex<double> sphere_mode(const LibraryWave& wave, double t, double r, int l, int m,
                                    ttwave::Psi4Sign sign) {
  return ttwave::psi4_mode(wave, t, r, l, m, sign);
}

}  // namespace cli
