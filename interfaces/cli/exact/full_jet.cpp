#include "exact/jets.hpp"

namespace cli {

ttwave::Jet<double, 2> full_jet(const LibraryWave& wave, double t,
                                const ttwave::Vector3<double>& x) {
  return wave.jet<2>(t, x);
}

}  // namespace cli
