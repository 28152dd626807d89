// A solid harmonic as a list of numbers, so that one kernel serves every l and m.
//
// The derivatives of order `top` need the U_n^mu of degree n = l - top, for mu within `top` of |m|.
// Each is a constant times (x + i y)^mu Q_mu, where Q_n = 1 and, with across = x^2 + y^2,
//
//     Q_mu = z Q_(mu+1) + beta_mu across Q_(mu+2).
#pragma once

#include <cstddef>

#include <ttwave/angular/detail/solid.hpp>
#include <ttwave/core/complex.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/core/tensor.hpp>

namespace ttwave::detail {

template <int top, class Real>
class StoredHarmonic {
  /// The number of orders mu that are kept, starting from the lowest that is needed.
  static constexpr int window = 2 * top + 1;

  // The offsets of the entries in the list.
  static constexpr int order = 0;                     // |m|
  static constexpr int phase = 1;                     // R is the real part of U, or of -i U
  static constexpr int mirror = phase + 2;            // the square of that phase
  static constexpr int inverse_degree = mirror + 1;   // 1 / (l - q)
  static constexpr int start = inverse_degree + top;  // 1 at mu = n, or at the window's end
  static constexpr int weight = start + window;       // the constant of each U
  static constexpr int constant = weight + window;    // the derivatives of order l <= top
  static constexpr int beta = constant + derivative_index(0, top) + 1;

 public:
  static constexpr int size = beta + max_l<double>;

  /// Writes `harmonic` into a list of zeros.
  static void write(int l, int m, const SolidHarmonic<Real>& harmonic, Real* list) {
    for (int q = 0; q < smaller(l, top); ++q) list[inverse_degree + q] = number<Real>(1, l - q);
    if (l <= top) return write_constants<top>(l, harmonic, list);

    const int n = l - top, lowest = larger(magnitude(m) - top, 0);
    list[order] = number<Real>(magnitude(m));
    list[m < 0 ? phase + 1 : phase] = list[mirror] = m < 0 ? -1 : 1;
    list[start + smaller(n - lowest, window - 1)] = 1;
    for (int mu = lowest, j = 0; mu <= n; ++mu, ++j) {
      list[beta + j] = number<Real>(-(n + mu + 2) * (n - mu - 1), 4 * (mu + 1) * (mu + 2));
      if (j >= window) continue;
      long double factor = harmonic.norm();  // times l! (-1/2)^mu / (mu! (n - mu)!)
      for (int i = 1; i <= mu; ++i) factor *= static_cast<long double>(n - mu + i) / (-2 * i);
      for (int i = n + 1; i <= l; ++i) factor *= i;
      list[weight + j] = static_cast<Real>(factor);
    }
  }

  TTWAVE_INLINE StoredHarmonic(int l, const Real* list)
      : list_(list), l_(l), order_(static_cast<int>(list[order])) {}

  /// R and its derivatives at x.
  template <class T>
  TTWAVE_INLINE SolidDerivatives<top, T> derivatives(const Vector3<T>& x) const {
    SolidDerivatives<top, T> R;
    if (l_ > top) set_top(x, R.d[top]);
    TTWAVE_UNROLL
    for (int q = top; q >= 0; --q) {
      if (q >= 2 && q >= l_) {
        const int last = derivative_index(0, q);
        TTWAVE_UNROLL
        for (int i = 0; i <= last; ++i) R.d[q][i] = T(q == l_ ? list_[constant + i] : Real(0));
      } else if (q < top) {
        by_euler(q, T(list_[inverse_degree + q]), x, R);
      }
    }
    return R;
  }

 private:
  template <int degree>
  static void write_constants(int l, const SolidHarmonic<Real>& harmonic, Real* list) {
    if constexpr (degree > 2) {
      if (l < degree) return write_constants<degree - 1>(l, harmonic, list);
    }
    const auto R =
        harmonic.template derivatives<degree>(FixedDegree<degree>{}, Vector3<Real>{0, 0, 0});
    for (int i = 0; i <= derivative_index(0, degree); ++i) list[constant + i] = R.d[degree][i];
  }

  template <class T>
  TTWAVE_INLINE void set_top(const Vector3<T>& x, T* d) const {
    const int lowest = larger(order_ - top, 0);
    const T across = mul_add<T>(x[0], x[0], x[1] * x[1]);
    T Q[std::size_t{window + 1}];
    Q[window] = number<T>(0);
    Q[window - 1] = T(list_[start + window - 1]);
    for (int j = l_ - top - lowest - 1; j >= window - 1; --j) {
      const T next = mul_add<T>(x[2], Q[window - 1], T(list_[beta + j]) * across * Q[window]);
      Q[window] = Q[window - 1];
      Q[window - 1] = next;
    }
    TTWAVE_UNROLL
    for (int j = window - 2; j >= 0; --j) {
      const T rest = mul_add<T>(T(list_[beta + j]) * across, Q[j + 2], T(list_[start + j]));
      Q[j] = mul_add(x[2], Q[j + 1], rest);
    }

    Complex<T> step{x[0], x[1]}, square = step, turn{T(list_[phase]), T(list_[phase + 1])};
    for (int rest = lowest; rest > 0; rest /= 2) {
      if (rest % 2 == 1) turn = turn * square;
      if (rest > 1) square = square * square;
    }
    T U[std::size_t{window}][2];
    TTWAVE_UNROLL
    for (int j = 0; j < window; ++j, turn = turn * step) {
      const T polynomial = T(list_[weight + j]) * Q[j];
      U[j][0] = polynomial * turn.real();
      U[j][1] = polynomial * turn.imag();
    }

    // For a small |m| the window moves down, to U^-mu = (-1)^mu conj(U^mu).
    TTWAVE_UNROLL
    for (int mu = 1; mu <= top; ++mu) {
      if (order_ + mu > top) continue;
      TTWAVE_UNROLL
      for (int j = window - 1; j > 0; --j) U[j][0] = U[j - 1][0], U[j][1] = U[j - 1][1];
      const Real sign = mu % 2 == 0 ? list_[mirror] : -list_[mirror];
      U[0][0] = T(sign) * U[2 * mu][0];
      U[0][1] = T(-sign) * U[2 * mu][1];
    }
    from_parts<top>(U, d);
  }

  const Real* list_;
  int l_, order_;
};

}  // namespace ttwave::detail
