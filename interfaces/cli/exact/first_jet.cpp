#include "exact/jets.hpp"

namespace cli {

ttwave::Jet<double, 1, 0> first_jet(const LibraryWave& wave, double t,
                                    const ttwave::Vector3<double>& x) {
  return wave.jet<1, 0>(t, x);
}

}  // namespace cli
