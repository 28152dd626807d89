// A file with one wave, whose compilation `./dev bench` times.
#include <ttwave/ttwave.hpp>

#ifndef DEGREE
#define DEGREE 4
#endif

double h_xy(int m, double t, double x, double y, double z) {
  const ttwave::Gaussian<double> pulse{1, 0.5, 1};
  const auto wave =
      ttwave::make_wave<DEGREE, ttwave::Parity::even>(m, ttwave::Propagation::regular, pulse);
  return wave.cartesian(t, {x, y, z})(0, 1);
}
