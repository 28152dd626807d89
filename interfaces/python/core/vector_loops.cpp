// A module that holds the VectorLoops of one instruction set, in its attribute `loops`.
#include "vector_loops.hpp"

#include <Python.h>

#include <cstddef>
#include <cstdint>
#include <cstring>

#include <ttwave/grid.hpp>

namespace python {
namespace {

void widen(Range& squares, const Points& points) {
  using Batch = xsimd::batch<double>;
  constexpr auto width = static_cast<std::ptrdiff_t>(Batch::size);
  Batch lowest(squares.lowest), highest(squares.highest);
  const auto add = [&](const Batch& x, const Batch& y, const Batch& z) {
    const Batch square = x * x + y * y + z * z;
    lowest = xsimd::select(square < lowest, square, lowest);
    highest = xsimd::select(square > highest, square, highest);
  };
  std::ptrdiff_t i = 0;
  for (; i + width <= points.n; i += width) {
    add(Batch::load_unaligned(points.x + i), Batch::load_unaligned(points.y + i),
        Batch::load_unaligned(points.z + i));
  }
  for (; i < points.n; ++i) add(Batch(points.x[i]), Batch(points.y[i]), Batch(points.z[i]));

  double low[Batch::size], high[Batch::size];
  lowest.store_unaligned(low);
  highest.store_unaligned(high);
  for (std::size_t lane = 0; lane < Batch::size; ++lane) {
    if (low[lane] < squares.lowest) squares.lowest = low[lane];
    if (high[lane] > squares.highest) squares.highest = high[lane];
  }
}

/// Writes a matrix for each of the first `count` lanes, `step` numbers apart.
template <class Batch>
inline void write(const ttwave::SymmetricTensor<Batch>& tensor, int count, double* out, int step) {
  double lanes[6][sizeof(Batch) / sizeof(double)];
  std::memcpy(lanes, tensor.component, sizeof lanes);
  for (int i = 0; i < count; ++i, out += step) {
#ifdef __GNUC__
    // The prefetch lets the memory work while the next points are computed. The address may lie
    // past the array.
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    __builtin_prefetch(reinterpret_cast<void*>(reinterpret_cast<std::uintptr_t>(out) + 8192), 1, 2);
#endif
    out[0] = lanes[0][i];
    out[1] = out[3] = lanes[1][i];
    out[2] = out[6] = lanes[2][i];
    out[4] = lanes[3][i];
    out[5] = out[7] = lanes[4][i];
    out[8] = lanes[5][i];
  }
}

// Without OpenMP the batches come in the order of the points.

void h(const ttwave::Snapshot<double, 0>& now, const Points& points, double diagonal, double* out) {
  ttwave::for_each_jet(now, points, [&](const auto& jet, const auto& here) {
    auto sum = jet.h();
    for (int i = 0; i < 3; ++i) sum(i, i) += diagonal;
    write(sum, here.count(), out, 9);
    out += 9 * here.count();
  });
}

void dt_h(const ttwave::Snapshot<double, 1, 0>& now, const Points& points, bool with_h,
          double* out) {
  const int step = with_h ? 18 : 9;
  ttwave::for_each_jet(now, points, [&](const auto& jet, const auto& here) {
    if (with_h) write(jet.h(), here.count(), out, step);
    write(jet.dt(), here.count(), out + step - 9, step);
    out += step * here.count();
  });
}

VectorLoops loops{widen, h, dt_h};
PyModuleDef definition{
    PyModuleDef_HEAD_INIT, "loops", nullptr, -1, nullptr, nullptr, nullptr, nullptr, nullptr};

}  // namespace
}  // namespace python

PyMODINIT_FUNC INIT_MODULE() {
  PyObject* const capsule = PyCapsule_New(&python::loops, nullptr, nullptr);
  PyObject* module = capsule != nullptr ? PyModule_Create(&python::definition) : nullptr;
  if (module != nullptr && PyModule_AddObjectRef(module, "loops", capsule) != 0) Py_CLEAR(module);
  Py_XDECREF(capsule);
  return module;
}
