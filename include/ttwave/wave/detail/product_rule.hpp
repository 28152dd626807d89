// Functions that carry their spatial derivatives through the products in the Cartesian metric.
#pragma once

#include <cstddef>

#include <ttwave/angular/detail/solid.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave::detail {

/// A function and some of its derivatives.
template <int size, class T>
struct Carried {
  T c[std::size_t{size}];

  friend TTWAVE_INLINE Carried operator+(Carried a, const Carried& b) {
    TTWAVE_UNROLL
    for (int i = 0; i < size; ++i) a.c[i] += b.c[i];
    return a;
  }
  friend TTWAVE_INLINE Carried operator-(Carried a, const Carried& b) {
    TTWAVE_UNROLL
    for (int i = 0; i < size; ++i) a.c[i] -= b.c[i];
    return a;
  }
  friend TTWAVE_INLINE Carried operator*(const T& a, Carried b) {
    TTWAVE_UNROLL
    for (int i = 0; i < size; ++i) b.c[i] *= a;
    return b;
  }
};

/// The product rule at a point x, with s = x . x, up to spatial derivatives of the given order.
template <int order, class T>
struct ProductRule {
  /// A function of r with its derivatives under D = (1/r) d/dr.
  using Radial = Carried<order + 1, T>;
  /// The numbers in a `Field`, which is a function of position, its gradient and its Hessian.
  static constexpr int size = field_size(order);
  using Field = Carried<size, T>;

  const Vector3<T>& x;
  const T& s;

  /// psi_n with its derivatives, which are the next values in the array, since D psi_n = psi_(n+1).
  static TTWAVE_INLINE Radial radial(const T* psi) {
    Radial f;
    TTWAVE_UNROLL
    for (int i = 0; i <= order; ++i) f.c[i] = psi[i];
    return f;
  }

  /// s f, where D s = 2.
  TTWAVE_INLINE Radial times_s(const Radial& f) const {
    Radial result = s * f;
    TTWAVE_UNROLL
    for (int i = 1; i <= order; ++i)
      result.c[i] = mul_add(number<T>(2 * i), f.c[i - 1], result.c[i]);
    return result;
  }

  /// A function of r as a field: d_i f = x_i D f.
  TTWAVE_INLINE Field field(const Radial& f) const {
    Field result;
    result.c[0] = f.c[0];
    if constexpr (order >= 1) {
      TTWAVE_UNROLL
      for (int i = 0; i < 3; ++i) result.c[1 + i] = x[i] * f.c[1];
    }
    if constexpr (order >= 2) {
      TTWAVE_UNROLL
      for (int c = 0; c < 6; ++c) {
        result.c[4 + c] = x[row_of(c)] * x[column_of(c)] * f.c[2];
        if (row_of(c) == column_of(c)) result.c[4 + c] += f.c[1];
      }
    }
    return result;
  }

  /// x_axis f
  TTWAVE_INLINE Field times_x(int axis, const Field& f) const {
    return with_slopes_of_x(x[axis] * f, axis, f);
  }

  /// sum + x_axis f
  TTWAVE_INLINE Field plus_times_x(Field sum, int axis, const Field& f) const {
    TTWAVE_UNROLL
    for (int i = 0; i < size; ++i) sum.c[i] = mul_add(x[axis], f.c[i], sum.c[i]);
    return with_slopes_of_x(sum, axis, f);
  }

  /// Adds the terms of x_axis f in which x_axis is differentiated.
  static TTWAVE_INLINE Field with_slopes_of_x(Field result, [[maybe_unused]] int axis,
                                              [[maybe_unused]] const Field& f) {
    if constexpr (order >= 1) result.c[1 + axis] += f.c[0];
    if constexpr (order >= 2) {
      TTWAVE_UNROLL
      for (int i = 0; i < 3; ++i) result.c[4 + packed(axis, i)] += f.c[1 + i];
      result.c[4 + packed(axis, axis)] += f.c[1 + axis];
    }
    return result;
  }

  /// f times the derivative R.d[q][index] of the solid harmonic. Those above `top` vanish.
  template <int q, int top>
  static TTWAVE_INLINE Field times(const Field& f, const SolidDerivatives<top, T>& R, int index) {
    Field result = R.d[q][index] * f;
    if constexpr (order >= 1 && q + 1 <= top) {
      const T* gradient = R.d[q + 1];
      TTWAVE_UNROLL
      for (int i = 0; i < 3; ++i) {
        result.c[1 + i] = mul_add(f.c[0], gradient[raised(index, i)], result.c[1 + i]);
      }
      if constexpr (order >= 2) {
        TTWAVE_UNROLL
        for (int c = 0; c < 6; ++c) {
          const int i = row_of(c), j = column_of(c);
          T& sum = result.c[4 + c];
          sum = mul_add(f.c[1 + i], gradient[raised(index, j)], sum);
          sum = mul_add(f.c[1 + j], gradient[raised(index, i)], sum);
          if constexpr (q + 2 <= top) {
            sum = mul_add(f.c[0], R.d[q + 2][raised(raised(index, i), j)], sum);
          }
        }
      }
    }
    return result;
  }
};

}  // namespace ttwave::detail
