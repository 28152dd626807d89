// Evaluates waves of every kind in kernels, and compares the results with the host's.
#include <cmath>
#include <cstdio>
#include <limits>
#include <vector>

#include <ttwave/ttwave.hpp>

#include "device.hpp"
#include "quantities.hpp"

using ttwave::Parity, ttwave::Propagation;

constexpr int points = 256;

/// The points run from the origin to beyond the pulse.
template <class Quantity, class Wave, class Real>
__host__ __device__ void at_point(const Wave& wave, int i, Real* results) {
  const Real s = Real(i) / 64;
  Quantity::write(wave, Real(0.5), {s, -s / 2, s / 4}, results + i * Quantity::size);
}

template <class Quantity, class Wave, class Real>
__global__ void at_all_points(const Wave wave, Real* results) {
  at_point<Quantity>(wave, blockIdx.x * blockDim.x + threadIdx.x, results);
}

/// Whether the host's values are finite and, where there is a device, equal to the device's.
template <class Quantity, class Wave>
bool agrees(const char* name, const Wave& wave) {
  using Real = typename Wave::value_type;
  std::vector<Real> host(points * Quantity::size), device(host.size());
  for (int i = 0; i < points; ++i) at_point<Quantity>(wave, i, host.data());
  Real scale = 0;
  for (const Real value : host) {
    if (!std::isfinite(value)) return false;
    scale = std::fmax(scale, std::abs(value));
  }
  if (!has_device()) return scale > 0;

  Real* results = nullptr;
  require(cudaMalloc(&results, host.size() * sizeof(Real)));
  at_all_points<Quantity><<<points / 64, 64>>>(wave, results);
  require(cudaGetLastError());
  require(cudaMemcpy(device.data(), results, host.size() * sizeof(Real), cudaMemcpyDeviceToHost));
  require(cudaFree(results));

  // The device has its own exp and sin, and fuses other products than the host.
  const Real tolerance = 500 * std::numeric_limits<Real>::epsilon() * scale;
  int misses = 0;
  for (std::size_t i = 0; i < host.size(); ++i) {
    if (!(std::abs(device[i] - host[i]) <= tolerance)) ++misses;
  }
  std::printf("%s: %d of %zu values differ from the host's\n", name, misses, host.size());
  return misses == 0;
}

/// A profile of one's own needs only to be callable on the device.
struct Exponential {
  __host__ __device__ double operator()(int /*k*/, double x) const { return 1e-3 * exp(x); }
};

/// Lambdas and superpositions stay on the host, but may share a file with kernels.
bool works_on_the_host() {
  const auto profile = [](int k, double x) { return Exponential{}(k, x); };
  const auto wave = ttwave::make_wave<2, Parity::odd>(1, Propagation::outgoing, profile);
  const ttwave::Superposition twice(std::vector{wave, wave});
  const double h = wave.cartesian(0, {1, 2, 3})(0, 1);
  return h != 0 && std::abs(twice.cartesian(0, {1, 2, 3})(0, 1) / h - 2) < 1e-14;
}

int main() {
  const ttwave::Gaussian<double> pulse(1e-3, 0, 1);
  const ttwave::Gaussian<float> float_pulse(1e-3f, 0, 1);
  const auto wave = ttwave::make_wave<2, Parity::odd>(1, Propagation::regular, pulse);
  const auto float_wave = ttwave::make_wave<2, Parity::odd>(1, Propagation::regular, float_pulse);
  const auto own = ttwave::make_wave<2, Parity::odd>(2, Propagation::regular, Exponential{});
  const auto chosen = ttwave::make_dynamic_wave<2>(2, -1, Parity::even, Propagation::regular,
                                                   ttwave::AnyProfile<float>(float_pulse));
  const ttwave::Placed placed(chosen, {0.5f, 0, 0}, 1, ttwave::Rotation<float>::euler(1, 2, 3));

  const bool good = works_on_the_host() && agrees<Fields>("fields, double", wave) &&
                    agrees<Fields>("fields, float", float_wave) &&
                    agrees<Components>("a sum with a user's profile", wave + own) &&
                    agrees<Components>("a placed wave of run-time parity and profile", placed);
  if (good && !has_device()) std::puts("Skipped: there is no CUDA device, so no kernel was run");
  return good ? 0 : 1;
}
