// Reads two files of write_grid. They must be equal, and hold the wave at the right points.
#include <hdf5.h>

#include <cmath>
#include <cstdio>
#include <vector>

#include "setup.hpp"

constexpr int points = nx * ny * nz;

/// NaN where the file cannot be read.
std::vector<double> component(const char* path, int c) {
  std::vector<double> values(points, NAN);
  const hid_t file = H5Fopen(path, H5F_ACC_RDONLY, H5P_DEFAULT);
  const hid_t set = H5Dopen2(file, names[c], H5P_DEFAULT);
  const hsize_t size = points;
  const hid_t in_memory = H5Screate_simple(1, &size, nullptr);
  H5Dread(set, H5T_NATIVE_DOUBLE, in_memory, H5S_ALL, H5P_DEFAULT, values.data());
  H5Sclose(in_memory);
  H5Dclose(set);
  H5Fclose(file);
  return values;
}

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  const auto wave = the_wave();
  std::vector<ttwave::SymmetricTensor<double>> exact;
  double scale = 0;
  for (int point = 0; point < points; ++point) {
    const int i = point % nx, j = point / nx % ny, k = point / (nx * ny);
    exact.push_back(wave.cartesian(
        slice_time, {origin[0] + i * spacing, origin[1] + j * spacing, origin[2] + k * spacing}));
    scale = std::fmax(scale, std::abs(exact.back()[0]));
  }

  int unequal = 0, wrong = 0;
  for (int c = 0; c < 6; ++c) {
    const std::vector<double> a = component(argv[1], c), b = component(argv[2], c);
    for (std::size_t point = 0; point < exact.size(); ++point) {
      if (a[point] != b[point]) ++unequal;
      if (!(std::abs(b[point] - exact[point][c]) < 1e-13 * scale)) ++wrong;
    }
  }
  std::printf("%d values differ between the files, and %d from the wave\n", unequal, wrong);
  return unequal + wrong == 0 ? 0 : 1;
}
