// Walking over NumPy arrays of any layout, which broadcast against each other.
#pragma once

#include <chrono>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/vector.h>

#include "chunk.hpp"
#include "gil.hpp"

namespace python {

using Inputs = std::vector<nb::ndarray<const double, nb::device::cpu>>;
using Output = nb::ndarray<double, nb::c_contig, nb::device::cpu>;
/// The results of one element are distributed, in order, over the last axes of these arrays. The
/// inputs broadcast to the other axes.
using Outputs = std::vector<Output>;

/// The elements in the order of the output. No member needs the GIL.
class Arrays {
 public:
  Arrays(const Inputs& inputs, std::size_t expected, const Outputs& outputs);

  std::size_t size() const { return size_; }
  /// Finds each run of at least `least` elements whose first input is the same, and returns the
  /// first element and the end of each run.
  std::vector<std::pair<std::size_t, std::size_t>> runs(std::size_t least);
  /// The first input at one element.
  double first_input(std::size_t element) { return *gather(inputs_[0], element, 1); }

  /// Calls action(chunk) for the elements from `first` to before `last`, in order. The action
  /// writes all their results, unless it is only `reading`.
  void for_each_chunk(std::size_t first, std::size_t last,
                      const std::function<void(Chunk&)>& action, bool reading = false);

  /// Calls action(numbers, out) for each element.
  void for_each_element(const std::function<void(const double*, Writer&)>& action);

  /// Calls `check_signals`, unless it was called recently.
  void poll();

 private:
  struct Input {
    const double* data;
    std::vector<std::ptrdiff_t> stride;
    bool dense;
    std::vector<double> buffer;
  };

  const double* gather(Input& input, std::size_t first, std::size_t count) const;
  void scatter(std::size_t first, std::size_t count) const;

  std::vector<std::size_t> shape_;  // without axes of length 1, but not empty
  std::vector<Input> inputs_;
  std::size_t size_ = 1, width_ = 0;
  std::vector<std::pair<double*, std::size_t>> outputs_;  // each with its numbers for an element
  std::vector<double> rows_;  // the results of a chunk, if there are several outputs
  std::chrono::steady_clock::time_point polled_ = std::chrono::steady_clock::now();
};

}  // namespace python
