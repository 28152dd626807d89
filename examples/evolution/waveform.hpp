// Wave extraction from the numerical h: interpolate it to a sphere, and differentiate it there.
#pragma once

#include <cmath>
#include <cstddef>
#include <vector>

#include <ttwave/rwz.hpp>

#include "solver.hpp"

using Tensor = ttwave::SymmetricTensor<double>;

/// h at any point, from the polynomial through the 6^3 grid points round it.
inline Tensor interpolate(const Grid& grid, const Level& h, const ttwave::Vector3<double>& x) {
  std::ptrdiff_t first[3];
  double weight[3][6];
  for (int axis = 0; axis < 3; ++axis) {
    const double position = (x[axis] - grid.origin()) / grid.spacing();
    const double corner = std::floor(position) - 2;
    first[axis] = static_cast<std::ptrdiff_t>(corner);
    for (int a = 0; a < 6; ++a) {
      weight[axis][a] = 1;
      for (int b = 0; b < 6; ++b) {
        if (b != a) weight[axis][a] *= (position - corner - b) / (a - b);
      }
    }
  }
  Tensor sum{};
  for (int k = 0; k < 6; ++k) {
    for (int j = 0; j < 6; ++j) {
      const std::ptrdiff_t row = grid.index(first[0], first[1] + j, first[2] + k);
      for (int i = 0; i < 6; ++i) {
        const double w = weight[0][i] * weight[1][j] * weight[2][k];
        for (int c = 0; c < 6; ++c) sum[c] += w * h[c][row + i];
      }
    }
  }
  return sum;
}

/// The derivative at 0 of f(-2), ..., f(2), which are `step` apart.
template <class F>
Tensor derivative(const F& f, double step) {
  return 1 / (12 * step) * (8.0 * (f(1) - f(-1)) - (f(2) - f(-2)));
}

/// Keeps the samples of every time step. The sphere must lie 3 cells inside the cube.
class Waveform {
 public:
  Waveform(double radius, int l_max)
      : extractor_(ttwave::rwz::Sphere<double>(radius, l_max + 2, 2 * l_max + 4), l_max) {}

  void record(const Grid& grid, const Level& h) {
    const ttwave::rwz::Sphere<double>& sphere = extractor_.sphere();
    Samples& samples = history_.emplace_back(sphere.size());
    for (std::size_t i = 0; i < sphere.size(); ++i) {
      const ttwave::Vector3<double> x = sphere.point(i), dr = grid.spacing() * sphere.direction(i);
      const auto along_ray = [&](int s) { return interpolate(grid, h, x + s * dr); };
      samples[i].value.ij = along_ray(0);
      samples[i].dr.ij = derivative(along_ray, grid.spacing());
    }
  }

  /// The modes at step n. The two steps on either side of it must have been recorded.
  ttwave::rwz::Extraction<double> at(int n, double dt) const {
    const Samples* now = history_.data() + n;
    Samples samples = *now;
    for (std::size_t i = 0; i < samples.size(); ++i) {
      samples[i].dt.ij = derivative([&](int s) { return now[s][i].value.ij; }, dt);
    }
    return extractor_.extract(samples);
  }

 private:
  using Samples = std::vector<ttwave::rwz::Sample<double>>;
  ttwave::rwz::Extractor<double> extractor_;
  std::vector<Samples> history_;
};
