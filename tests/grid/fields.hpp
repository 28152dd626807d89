// Arrays for the grid tests.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include <ttwave/grid.hpp>

#include "support/measure.hpp"

namespace test {

/// Six arrays, filled with NaN, none of them aligned, each with a guard element on either side.
template <class Real>
class Field {
 public:
  explicit Field(std::size_t n)
      : length_(n + 2), values_(6 * length_, ttwave::detail::not_a_number<Real>()) {}

  std::array<Real*, 6> arrays(std::size_t first = 0) {
    std::array<Real*, 6> result{};
    for (std::size_t c = 0; c < 6; ++c) result[c] = &values_[c * length_ + 1 + first];
    return result;
  }

  ttwave::SymmetricTensor<Real> operator[](std::size_t i) const {
    ttwave::SymmetricTensor<Real> h{};
    for (std::size_t c = 0; c < 6; ++c) h.component[c] = values_[c * length_ + 1 + i];
    return h;
  }

  std::size_t written() const {
    std::size_t count = 0;
    for (const Real value : values_) count += ttwave::detail::is_nan(value) ? 0U : 1U;
    return count;
  }

 private:
  std::size_t length_;
  std::vector<Real> values_;
};

/// Seeded points in no order, with radii spread evenly in their logarithm.
template <class Real>
struct Cloud {
  std::vector<Real> x, y, z;

  Cloud(std::size_t n, double nearest, double farthest) {
    Random random(n);
    for (std::size_t i = 0; i < n; ++i)
      add(random.on_sphere(random.logarithmic(nearest, farthest)));
  }
  void add(const ttwave::Vector3<double>& point) {
    x.push_back(static_cast<Real>(point[0]));
    y.push_back(static_cast<Real>(point[1]));
    z.push_back(static_cast<Real>(point[2]));
  }
  ttwave::Points<Real> points(std::size_t first = 0) const {
    return {x.size() - first, x.data() + first, y.data() + first, z.data() + first};
  }
  ttwave::Vector3<Real> operator[](std::size_t i) const { return {x[i], y[i], z[i]}; }
};

}  // namespace test
