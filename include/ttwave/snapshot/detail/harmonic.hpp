// A solid harmonic as a list of numbers, so that one kernel serves every l and m.
//
// The derivatives of order `top` need the U_n^mu of degree n = l - top, for mu within `top` of |m|.
// Each is a constant times (x + i y)^mu Q_mu, where Q_n = 1 and, with across = x^2 + y^2,
//
//     Q_mu = z Q_(mu+1) + beta_mu across Q_(mu+2).
#pragma once

#include <ttwave/angular/detail/solid.hpp>
#include <ttwave/core/complex.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/core/tensor.hpp>

namespace ttwave::detail {

template <int top, class Real>
class StoredHarmonic {
  /// The orders mu that are kept, from the lowest that is needed.
  static constexpr int window = 2 * top + 1;

  // Where things stand in the list.
  static constexpr int lowest = 0;
  static constexpr int inverse_degree = 1;              // 1 / (l - q)
  static constexpr int start = inverse_degree + top;    // 1 at mu = n, within the window
  static constexpr int place = start + window;          // of each part, among the U
  static constexpr int factor = place + 2 * window;     // of each part
  static constexpr int constant = factor + 2 * window;  // the derivatives of order l <= top
  static constexpr int beta = constant + derivative_index(0, top) + 1;

 public:
  static constexpr int size = beta + max_l<double>;

  /// Writes `harmonic` into a list of zeros.
  static void write(int l, int m, const SolidHarmonic<Real>& harmonic, Real* list) {
    for (int q = 0; q < smaller(l, top); ++q) list[inverse_degree + q] = number<Real>(1, l - q);
    if (l <= top) return write_constants<top>(l, harmonic, list);

    const int n = l - top, first = larger((m < 0 ? -m : m) - top, 0);
    list[lowest] = number<Real>(first);
    list[start + smaller(n - first, window - 1)] = 1;
    for (int mu = first; mu + 2 <= n; ++mu) {
      list[beta + mu - first] = number<Real>(-(n + mu + 2) * (n - mu - 1), 4 * (mu + 1) * (mu + 2));
    }
    for (int i = 0; i < 2 * window; ++i) {
      const auto& part = harmonic.signed_part(i / 2 - top, i % 2);
      const int mu = part.place / 2;
      if (mu > n) continue;
      auto weight = static_cast<long double>(part.factor);  // times l! (-1/2)^mu / (mu! (n - mu)!)
      for (int j = 1; j <= mu; ++j) weight *= static_cast<long double>(n - mu + j) / (-2 * j);
      for (int j = n + 1; j <= l; ++j) weight *= j;
      list[place + i] = number<Real>(part.place - 2 * first);
      list[factor + i] = static_cast<Real>(weight);
    }
  }

  TTWAVE_INLINE StoredHarmonic(int l, const Real* list)
      : list_(list), l_(l), lowest_(static_cast<int>(list[lowest])) {
    TTWAVE_UNROLL
    for (int i = 0; i < 2 * window; ++i) place_[i] = static_cast<int>(list[place + i]);
  }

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
    const auto R = harmonic.template derivatives<degree, degree>(Vector3<Real>{0, 0, 0});
    for (int i = 0; i <= derivative_index(0, degree); ++i) list[constant + i] = R.d[degree][i];
  }

  template <class T>
  TTWAVE_INLINE void set_top(const Vector3<T>& x, T* d) const {
    const T across = mul_add<T>(x[0], x[0], x[1] * x[1]);
    T Q[window + 1];
    Q[window] = number<T>(0);
    Q[window - 1] = T(list_[start + window - 1]);
    for (int j = l_ - top - lowest_ - 1; j >= window - 1; --j) {
      const T next = mul_add<T>(x[2], Q[window - 1], T(list_[beta + j]) * across * Q[window]);
      Q[window] = Q[window - 1];
      Q[window - 1] = next;
    }
    TTWAVE_UNROLL
    for (int j = window - 2; j >= 0; --j) {
      const T rest = mul_add<T>(T(list_[beta + j]) * across, Q[j + 2], T(list_[start + j]));
      Q[j] = mul_add(x[2], Q[j + 1], rest);
    }

    Complex<T> step{x[0], x[1]}, turn{number<T>(1), number<T>(0)}, square = step;
    for (int rest = lowest_; rest > 0; rest /= 2) {
      if (rest % 2 == 1) turn = turn * square;
      if (rest > 1) square = square * square;
    }
    T U[2 * window], part[window][2];
    TTWAVE_UNROLL
    for (int j = 0, i = 0; j < window; ++j, turn = turn * step) {
      U[i++] = Q[j] * turn.real();
      U[i++] = Q[j] * turn.imag();
    }
    TTWAVE_UNROLL
    for (int i = 0; i < 2 * window; ++i) part[i / 2][i % 2] = T(list_[factor + i]) * U[place_[i]];
    from_parts<top>(part, d);
  }

  const Real* list_;
  int l_, lowest_;
  int place_[2 * window];
};

}  // namespace ttwave::detail
