// What python_speed.py times the Python package against.
#include <cstddef>

#include <ttwave/grid.hpp>

namespace {

template <int l>
void fill_h(const ttwave::Points<double>& points, double t, double* out, std::ptrdiff_t row) {
  const auto wave = ttwave::make_wave<l, ttwave::Parity::even>(2, ttwave::Propagation::regular,
                                                               ttwave::Gaussian(1, 0.5, 1));
  ttwave::fill(wave, t, points,
               {out, out + row, out + 2 * row, out + 3 * row, out + 4 * row, out + 5 * row});
}

}  // namespace

/// For l = 2 or 8. `points` has three rows of n numbers, and `out` six.
extern "C" void fill(int l, double t, std::ptrdiff_t n, const double* points, double* out) {
  (l == 2 ? fill_h<2> : fill_h<8>)({n, points, points + n, points + 2 * n}, t, out, n);
}
