#include <ttwave/wave/largest.hpp>

#include "exact/exact.hpp"
#include "exact/jets.hpp"

namespace cli {

double largest_h(const Wave& wave, double t) {
  return ttwave::largest_h(LibraryWave(wave), t);
}

}  // namespace cli
