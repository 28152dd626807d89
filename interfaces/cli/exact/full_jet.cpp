// All derivatives in double precision, in a file that is compiled without optimisation.

#include "exact/evaluate.hpp"

namespace cli {

ttwave::Jet<double, 2> full_jet(const ttwave::AnyWave<highest_l>& wave, double t,
                                const ttwave::Vector3<double>& x) {
  return wave.jet<2>(t, x);
}

}  // namespace cli
