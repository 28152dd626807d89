// Sizes, tolerances and random numbers for tests.
#pragma once

#include <cmath>
#include <cstdint>
#include <limits>

#include <ttwave/core/detail/finite.hpp>
#include <ttwave/core/tensor.hpp>

namespace test {

/// The largest magnitude of a component; NaN if there is one, so that every comparison fails.
template <class T, ttwave::Frame frame>
double size(const ttwave::SymmetricTensor<T, frame>& h) {
  double largest = 0;
  for (const T& component : h.component) {
    const double magnitude = std::abs(static_cast<double>(component));
    if (ttwave::detail::is_nan(magnitude)) return magnitude;
    largest = std::fmax(largest, magnitude);
  }
  return largest;
}

/// The error that h and dt h may have, against the local scale, at r widths from the origin.
template <class Real = double>
double tolerance(int l, double r) {
  const double digits = static_cast<double>(std::numeric_limits<Real>::epsilon()) /
                        std::numeric_limits<double>::epsilon();
  return (l <= 8 ? 1e-14 : l <= 16 ? 1e-13 : 1e-12) * digits * (1 + r);
}

/// Seeded, and the same with every standard library.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  double uniform(double lower, double upper) {
    state_ = state_ * 6364136223846793005U + 1442695040888963407U;  // Knuth's constants
    return lower + (upper - lower) * std::ldexp(static_cast<double>(state_ >> 11U), -53);
  }
  int integer(int lowest, int highest) {
    return static_cast<int>(std::floor(uniform(lowest, highest + 1)));
  }
  double logarithmic(double lower, double upper) {
    return std::exp(uniform(std::log(lower), std::log(upper)));
  }
  ttwave::Vector3<double> on_sphere(double r) {
    const double z = uniform(-1, 1), phi = uniform(0, 6.283), across = std::sqrt(1 - z * z);
    return {r * across * std::cos(phi), r * across * std::sin(phi), r * z};
  }

 private:
  std::uint64_t state_;
};

}  // namespace test
