// A plain host lambda as the profile of a wave on a GPU, through a snapshot.
#include <cmath>
#include <cstdio>
#include <vector>

#include <ttwave/ttwave.hpp>

#include "device.hpp"

constexpr int n = 256;

__host__ __device__ ttwave::Vector3<double> position(int i) {
  return {i / 64.0, i / -128.0, i / 256.0};
}

// This one kernel serves every profile, l and sum.
__global__ void h_and_dt_h(const ttwave::SnapshotView<double, 1, 0> view, double* out) {
  const int i = blockIdx.x * blockDim.x + threadIdx.x;
  const auto jet = view.jet(position(i));
  for (int c = 0; c < 6; ++c) {
    out[c * n + i] = jet.h()[c];
    out[(6 + c) * n + i] = jet.dt()[c];
  }
}

std::vector<double> on_device(const ttwave::Snapshot<double, 1, 0>& now) {
  std::vector<double> results(12 * n);
  double *table = nullptr, *out = nullptr;
  require(cudaMalloc(&out, results.size() * sizeof(double)));

  require(cudaMalloc(&table, now.size() * sizeof(double)));
  require(cudaMemcpy(table, now.data(), now.size() * sizeof(double), cudaMemcpyHostToDevice));
  h_and_dt_h<<<n / 64, 64>>>(now.view(table), out);

  require(cudaGetLastError());
  require(cudaMemcpy(results.data(), out, results.size() * sizeof(double), cudaMemcpyDeviceToHost));
  require(cudaFree(table));
  require(cudaFree(out));
  return results;
}

int main() {
  const auto cosine = [](int k, double x) { return std::cos(x + k * std::acos(0.0)); };
  const auto wave = ttwave::make_wave<4, ttwave::Parity::even>(
      2, ttwave::Propagation::regular, ttwave::make_profile(cosine).with_scale(2));
  const auto now = ttwave::snapshot<1, 0>(wave, 0.5, 5);

  const bool on_gpu = has_device();
  const std::vector<double> results = on_gpu ? on_device(now) : std::vector<double>();
  int misses = 0;
  for (int i = 0; i < n; ++i) {
    const auto direct = wave.jet<1, 0>(0.5, position(i)), host = now.jet(position(i));
    for (int c = 0; c < 6; ++c) {
      const double h = on_gpu ? results[c * n + i] : host.h()[c];
      const double dt_h = on_gpu ? results[(6 + c) * n + i] : host.dt()[c];
      if (!(std::abs(h - direct.h()[c]) + std::abs(dt_h - direct.dt()[c]) < 1e-12)) ++misses;
    }
  }
  std::printf("%d components differ from the direct values\n", misses);
  if (misses == 0 && !on_gpu) std::puts("Skipped: there is no CUDA device, so no kernel was run");
  return misses == 0 ? 0 : 1;
}
