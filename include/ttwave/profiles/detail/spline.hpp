// A spline of any degree on evenly spaced knots, and its fit to samples by least squares.
#pragma once

#include <cmath>
#include <cstddef>
#include <vector>

#include <ttwave/core/detail/number.hpp>

namespace ttwave::detail {

/// The arrays of B-splines have room for this degree.
inline constexpr std::size_t highest_spline_degree = 69;  // derived: 2 l + 5 for l = 32

/// One equation of a fit: weight * spacing^order * F^(order)(x) = value.
template <class Real>
struct SplineEquation {
  Real x, value, weight = 1;
  std::size_t order = 0;
};

/// Raises by one the degree of the B-splines b[0] to b[degree - 1], which are those that do not
/// vanish at the fraction s of an interval, from the leftmost on.
template <class Real>
void raise_degree(std::size_t degree, const Real& s, Real* b) {
  const auto p = static_cast<Real>(degree);
  b[degree] = s * b[degree - 1] / p;
  for (std::size_t j = degree - 1; j > 0; --j) {
    b[j] = ((s + (p - Real(j))) * b[j - 1] + (Real(j + 1) - s) * b[j]) / p;
  }
  b[0] *= (1 - s) / p;
}

namespace base {  // which argument-dependent lookup may search

/// Its knots are spacing * (first + i), for 0 <= i <= intervals. On interval i it is the sum of
/// c[i + j] times the B-spline j.
template <class Real>
struct Spline {
  std::size_t degree, intervals;
  Real spacing, first;
  /// The coefficients, and their differences of each order.
  std::vector<std::vector<Real>> differences = {};

  bool operator==(const Spline& other) const {
    return spacing == other.spacing && first == other.first && differences == other.differences;
  }

  Real knot(std::size_t i) const { return spacing * (first + Real(i)); }

  /// Returns the interval of x, and sets the fraction s of it.
  std::size_t locate(const Real& x, Real& s) const {
    using std::floor;
    const Real place = x / spacing;
    const Real i = smaller(larger<Real>(floor(place) - first, 0), Real(intervals - 1));
    s = place - (first + i);
    return static_cast<std::size_t>(i);
  }

  /// The k-th derivative is the spline of degree - k with the k-th differences.
  template <class Out>
  void operator()(int n, const Out& x, Out* f) const {
    Real s, b[highest_spline_degree + 1] = {1};
    const std::size_t i = locate(Real(x), s);
    for (int k = 0; k <= n; ++k) f[k] = 0;
    for (std::size_t q = 0; q <= degree; ++q) {
      if (q > 0) raise_degree(q, s, b);
      const int k = static_cast<int>(degree - q);
      if (k > n) continue;
      Real sum = 0;
      for (std::size_t j = 0; j <= q; ++j) sum += differences[degree - q][i + j] * b[j];
      f[k] = static_cast<Out>(times_power(sum, spacing, -k));
    }
  }

  /// Fits the spline to the equations by least squares. The first and last `degree` coefficients
  /// are 0, so that the spline is as smooth at its ends as in between. The equations must be in
  /// ascending x, and Givens rotations turn them into a banded triangular system.
  void fit(const std::vector<SplineEquation<Real>>& equations) {
    const std::size_t size = intervals + degree, band = degree + 1;
    std::vector<Real> triangle(size * band), c(size + band);
    for (const SplineEquation<Real>& equation : equations) {
      Real s, row[highest_spline_degree + 1] = {equation.weight}, value = equation.value;
      const std::size_t i = locate(equation.x, s), lower_degree = degree - equation.order;
      for (std::size_t q = 1; q <= lower_degree; ++q) raise_degree(q, s, row);
      for (std::size_t q = lower_degree + 1; q <= degree; ++q) {
        for (std::size_t j = q; j > 0; --j) row[j] = row[j - 1] - row[j];
        row[0] = -row[0];
      }
      for (std::size_t j = 0; j < band; ++j) {
        if (i + j < degree || i + j >= intervals) row[j] = 0;
      }
      for (std::size_t j = 0; j < band; ++j) {
        rotate(&triangle[(i + j) * band], c[i + j], row + j, value, band - j);
      }
    }
    for (std::size_t i = size; i-- > 0;) {
      const Real* row = &triangle[i * band];
      for (std::size_t j = 1; j < band; ++j) c[i] -= row[j] * c[i + j];
      c[i] = row[0] == 0 ? Real(0) : Real(c[i] / row[0]);
    }
    c.resize(size);
    take_differences(c);
  }

 private:
  /// The Givens rotation that makes row[0] zero.
  static void rotate(Real* pivot, Real& pivot_value, Real* row, Real& value, std::size_t count) {
    using std::hypot;
    if (magnitude(row[0]) < smallest<Real>()) return;
    const Real length = hypot(pivot[0], row[0]), cosine = pivot[0] / length, sine = row[0] / length;
    const auto turn = [&](Real& a, Real& b) {
      const Real turned = cosine * a + sine * b;
      b = cosine * b - sine * a;
      a = turned;
    };
    for (std::size_t j = 0; j < count; ++j) turn(pivot[j], row[j]);
    turn(pivot_value, value);
  }

  /// Stores the differences of the coefficients. These are first rounded to whole multiples of one
  /// power of two, so that their differences are exact however much they cancel.
  void take_differences(std::vector<Real> c) {
    using std::frexp, std::ldexp, std::round;
    Real peak = 0;
    for (const Real& value : c) peak = larger(peak, magnitude(value));
    int exponent = 0;
    frexp(peak, &exponent);
    exponent -= bits<Real> - 1;
    for (Real& value : c) value = ldexp(round(ldexp(value, -exponent)), exponent);
    for (std::size_t k = 0; k <= degree; ++k) {
      differences.push_back(c);
      for (std::size_t i = 0; i + 1 < c.size(); ++i) c[i] = c[i + 1] - c[i];
      c.pop_back();
    }
  }
};

}  // namespace base

using base::Spline;

}  // namespace ttwave::detail
