// The wave and the grid, for the program that writes them and the test that reads them.
#pragma once

#include <ttwave/ttwave.hpp>

/// The grid has nx by ny by nz points, centered on the origin.
constexpr int nx = 21, ny = 23, nz = 25;
constexpr double spacing = 0.3, slice_time = 1;
constexpr double origin[3] = {-spacing * (nx - 1) / 2, -spacing*(ny - 1) / 2,
                              -spacing*(nz - 1) / 2};
constexpr const char* names[6] = {"h_xx", "h_xy", "h_xz", "h_yy", "h_yz", "h_zz"};

inline auto the_wave() {
  return ttwave::make_wave<3, ttwave::Parity::even>(2, ttwave::Propagation::regular,
                                                    ttwave::Gaussian<double>(1e-5, 0, 1));
}
