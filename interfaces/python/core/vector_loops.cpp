// A module that holds the VectorLoops of one instruction set, in its attribute `loops`.
#include "vector_loops.hpp"

#include <Python.h>

#include <cstddef>
#include <cstdint>

#include <ttwave/grid.hpp>

#include "compiled/batches.hpp"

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

/// Starts to load the memory that lies this many numbers ahead, which then arrives while other
/// points are computed. That address may lie past the array, so it is computed as an integer.
inline void fetch_ahead([[maybe_unused]] const double* place,
                        [[maybe_unused]] std::size_t numbers) {
#ifdef __GNUC__
  const std::uintptr_t address = reinterpret_cast<std::uintptr_t>(place) + numbers * sizeof(double);
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  __builtin_prefetch(reinterpret_cast<const void*>(address));
#endif
}

/// How many points ahead the inputs and the results are fetched.
/// budget: beyond the block that a grid loop works on, but within the first-level cache.
constexpr std::size_t points_ahead = 128;

/// Writes a matrix for each of the first `count` lanes, `step` numbers apart. Its first eight
/// elements fill whole batches, which are transposed so that each holds numbers of one point.
template <class Batch>
inline void write(const ttwave::SymmetricTensor<Batch>& tensor, int count, double* out, int step) {
  constexpr int width = Batch::size;
  static_assert(8 % width == 0);
  Batch eight[8] = {tensor(0, 0), tensor(0, 1), tensor(0, 2), tensor(1, 0),
                    tensor(1, 1), tensor(1, 2), tensor(2, 0), tensor(2, 1)};
  for (int first = 0; first < 8; first += width)
    ttwave::compiled::transpose_batches<double>(eight + first);
  double ninth[Batch::size];
  tensor(2, 2).store_unaligned(ninth);
  for (int i = 0; i < width && i < count; ++i, out += step) {
    fetch_ahead(out, 9 * points_ahead);
    for (int first = 0; first < 8; first += width) eight[first + i].store_unaligned(out + first);
    out[8] = ninth[i];
  }
}

/// Calls use(jet, count, out) for each batch of `count` points, whose results are `step` numbers
/// apart. Without OpenMP the batches come in the order of the points.
template <class Snapshot, class Use>
void for_each_batch(const Snapshot& now, const Points& points, double* out, int step,
                    const Use& use) {
  std::ptrdiff_t done = 0;
  ttwave::for_each_jet(now, points, [&](const auto& jet, const auto& here) {
    fetch_ahead(points.x + done, points_ahead);
    fetch_ahead(points.y + done, points_ahead);
    fetch_ahead(points.z + done, points_ahead);
    use(jet, here.count(), out + step * done);
    done += here.count();
  });
}

void h(const ttwave::Snapshot<double, 0>& now, const Points& points, double diagonal, double* out) {
  for_each_batch(now, points, out, 9, [diagonal](const auto& jet, int count, double* to) {
    auto sum = jet.h();
    sum(0, 0) += diagonal, sum(1, 1) += diagonal, sum(2, 2) += diagonal;
    write(sum, count, to, 9);
  });
}

void dt_h(const ttwave::Snapshot<double, 1, 0>& now, const Points& points, bool with_h,
          double* out) {
  const int step = with_h ? 18 : 9;
  for_each_batch(now, points, out, step, [with_h, step](const auto& jet, int count, double* to) {
    if (with_h) write(jet.h(), count, to, step);
    write(jet.dt(), count, to + step - 9, step);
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
