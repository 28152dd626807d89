// A file with one wave, whose compilation `./dev bench` times.
#include <ttwave/ttwave.hpp>

#if defined(FIXED_JET) || defined(ANY_JET)
#ifdef ANY_JET
using Wave = ttwave::AnyWave<32>;
#else
using Wave = ttwave::Wave<8, ttwave::Parity::even, ttwave::AnyProfile<double> >;
#endif

ttwave::Jet<double, 2> jet(const Wave& wave, double t, const ttwave::Vector3<double>& x) {
  return wave.jet<2>(t, x);
}
#else
#ifndef DEGREE
#define DEGREE 4
#endif

double h_xy(int m, double t, double x, double y, double z) {
  const ttwave::Gaussian<double> pulse{1, 0.5, 1};
  const auto wave =
      ttwave::make_wave<DEGREE, ttwave::Parity::even>(m, ttwave::Propagation::regular, pulse);
  return wave.cartesian(t, {x, y, z})(0, 1);
}
#endif
