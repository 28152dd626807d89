// With a degree that the number type does not support, this must fail to compile with a sentence.
#include <ttwave/ttwave.hpp>

#ifndef DEGREE
#define DEGREE 2
#endif

int main() {
  const ttwave::Gaussian<float> pulse{1, 0, 1};
  return ttwave::make_wave<DEGREE, ttwave::Parity::odd>(0, ttwave::Propagation::regular, pulse).m();
}
