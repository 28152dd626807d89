// A kernel that takes a wave by value.
#include <ttwave/ttwave.hpp>

template <class Wave>
__global__ void h_xy_along_z(const Wave wave, double t, int n, double* h_xy) {
  const int i = blockIdx.x * blockDim.x + threadIdx.x;
  if (i < n) h_xy[i] = wave.cartesian(t, {0, 0, 0.01 * i})(0, 1);
}

void launch(double t, int n, double* device_array) {
  const auto wave = ttwave::make_wave<2, ttwave::Parity::odd>(2, ttwave::Propagation::regular,
                                                              ttwave::Gaussian<double>(1e-3, 0, 1));
  h_xy_along_z<<<(n + 127) / 128, 128>>>(wave, t, n, device_array);
}
