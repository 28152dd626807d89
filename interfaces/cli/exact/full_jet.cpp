// What is seldom needed in double precision, in a file that is compiled without optimisation.

#include <ttwave/wave/largest.hpp>

#include "exact/evaluate.hpp"
#include "exact/exact.hpp"

namespace cli {

ttwave::Jet<double, 2> full_jet(const ttwave::AnyWave<highest_l>& wave, double t,
                                const ttwave::Vector3<double>& x) {
  return wave.jet<2>(t, x);
}

double largest_h(const Wave& wave, double t) {
  return ttwave::largest_h(ttwave::AnyWave<highest_l>(wave), t);
}

}  // namespace cli
