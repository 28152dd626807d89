// Accessors of temporaries, in a kernel and in host code whose waves or data own memory.
#include <cstddef>

#include <ttwave/initial_data/data.hpp>
#include <ttwave/initial_data/variables.hpp>
#include <ttwave/ttwave.hpp>

using Quadrupole = ttwave::Wave<2, ttwave::Parity::odd, ttwave::Gaussian<double>>;
using Pair = ttwave::Sum<Quadrupole, Quadrupole>;

__global__ void dt_h(const Pair pair, double t, double* out) {
  for (const double c : Pair(pair).first().jet<1, 0>(t, {1, 2, 2}).dt()) *out++ = c;
}

std::size_t count_terms(const ttwave::Superposition<Quadrupole>& sum) {
  return ttwave::delayed(sum, 1).wave().terms().size() + (sum + sum).first().terms().size();
}

double trace_of_solved(const ttwave::InitialData& data) {
  return conformal_variables(data.jet<1>({1, 2, 2})).K;
}

double value_of_knotted_profile(double x) {
  const auto line = ttwave::make_profile([](int k, double y) { return k == 0 ? y : 0; });
  return ttwave::make_wave<2, ttwave::Parity::odd>(0, ttwave::Propagation::regular,
                                                   line.with_knots({0}))
      .profile()(0, x);
}
