// The real solid harmonic R = r^l Y, a polynomial, and its Cartesian derivatives.
//
// With U_n^m = r^n P_n^m(cos theta) exp(i m phi) / (n + m)!, derivatives only shift the labels:
//
//     d_z U_n^m = U_(n-1)^m,        (d_x +- i d_y) U_n^m = +- U_(n-1)^(m+-1).
//
// So the derivatives of order q are sums of a few U of degree l - q, and the lower ones follow from
// Euler's theorem. Nothing divides by r or by sin(theta).
#pragma once

#include <cstddef>

#include <ttwave/angular/detail/real_complex.hpp>
#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/degree.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>

namespace ttwave::detail {

inline constexpr int max_solid_order = 4;

/// The index at which d_x^a d_y^b d_z^c is stored among the derivatives of the same order. The
/// second derivatives are then in the order of a symmetric tensor's components.
TTWAVE_HOST_DEVICE constexpr int derivative_index(int b, int c) {
  return (b + c) * (b + c + 1) / 2 + c;
}

/// Takes the derivative at `index` once more along `axis`, and returns the index of the result.
TTWAVE_HOST_DEVICE constexpr int raised(int index, int axis) {
  const int b_plus_c = index < 1 ? 0 : index < 3 ? 1 : index < 6 ? 2 : 3;
  return axis == 0 ? index : index + b_plus_c + axis;
}

/// weight[a][b][p] multiplies U^(m + 2p - a - b) in (2 d_x)^a (2i d_y)^b U^m.
struct ShiftWeights {
  using value_type = int;
  int weight[max_solid_order + 1][max_solid_order + 1][max_solid_order + 1] = {};

  TTWAVE_HOST_DEVICE constexpr ShiftWeights() {
    weight[0][0][0] = 1;
    for (int a = 0; a <= max_solid_order; ++a) {
      for (int b = a == 0 ? 1 : 0; a + b <= max_solid_order; ++b) {
        const int* before = b > 0 ? weight[a][b - 1] : weight[a - 1][b];
        for (int p = 0; p <= a + b; ++p) {
          weight[a][b][p] = (p > 0 ? before[p - 1] : 0) + (b > 0 ? before[p] : -before[p]);
        }
      }
    }
  }
};

/// R and its derivatives up to order `top`, as d[order][index].
template <int top, class T>
struct SolidDerivatives {
  T d[std::size_t{top + 1}][std::size_t{derivative_index(0, top) + 1}];
};

/// Sets the derivatives of order `top`. part[j] is the U of degree l - top and of order |m| + j -
/// top. Its first entry is the real or imaginary part, whichever R is made of, and its second entry
/// is the other part.
template <int top, class T>
TTWAVE_INLINE void from_parts(const T (*part)[2], T* d) {
  const auto& weight = constants<ShiftWeights>().weight;
  TTWAVE_UNROLL
  for (int b = 0; b <= top; ++b) {
    TTWAVE_UNROLL
    for (int across = b; across <= top; ++across) {
      const int a = across - b;
      T sum = part[top + across][b % 2];
      TTWAVE_UNROLL
      for (int p = 0; p < across; ++p) {
        const int w = weight[a][b][p];
        if (w != 0) sum = mul_add(number<T>(w), part[top + 2 * p - across][b % 2], sum);
      }
      d[derivative_index(b, top - across)] = number<T>(b % 4 < 2 ? 1 : -1, 1 << across) * sum;
    }
  }
}

/// Sets the derivatives of order q from those of order q + 1, by Euler's theorem: x . grad P =
/// degree * P.
template <int top, class T>
TTWAVE_INLINE void by_euler(int q, const T& inverse_degree, const Vector3<T>& x,
                            SolidDerivatives<top, T>& R) {
  const T* above = R.d[q + 1];
  const int last = derivative_index(0, q);
  TTWAVE_UNROLL
  for (int i = 0; i <= last; ++i) {
    Vector3<T> gradient{above[raised(i, 0)], above[raised(i, 1)], above[raised(i, 2)]};
    R.d[q][i] = inverse_degree * dot(x, gradient);
  }
}

/// One real solid harmonic, times a constant.
template <class Real>
class SolidHarmonic {
 public:
  TTWAVE_NEVER_INLINE SolidHarmonic(int l, int m, const Real& factor) {
    const int order = m < 0 ? -m : m;
    Real square = number<Real>(2 * l + 1, 4) / pi<Real>();
    for (int i = 1; i <= order; ++i) square *= number<Real>(l + i, l - order + i);
    const Real norm = factor * root(square);

    // R is the real part of U or of -i U, and U has the symmetry of Y_lm.
    for (int shift = -max_solid_order; shift <= max_solid_order; ++shift) {
      const int mu = order + shift, size = mu < 0 ? -mu : mu;
      const RealParts U = real_parts_of(mu);
      const SignedPart real{2 * size, number<Real>(U.real) * norm};
      const SignedPart imag{2 * size + 1, number<Real>(U.imag) * norm};
      part_[shift + max_solid_order][0] = m < 0 ? imag : real;
      part_[shift + max_solid_order][1] = m < 0 ? SignedPart{real.place, -real.factor} : imag;
    }
    for (int top = 2; top <= smaller(l, max_solid_order); ++top)
      leading_[top - 2] = leading<false>(l, l - top);
    if (l == 2) set_order<2>(FixedDegree<2>{}, Vector3<Real>{0, 0, 0}, constant_);
  }

  /// R and its derivatives at x, up to the given order. For a fixed l, those above l are left out.
  template <int order, class Degree, class T>
  TTWAVE_INLINE auto derivatives(Degree degree, const Vector3<T>& x) const {
    constexpr int top = smaller(Degree::highest, order);
    SolidDerivatives<top, T> R;
    set_highest<top>(degree, x, R);
    TTWAVE_UNROLL
    for (int q = top - 1; q >= 0; --q) {
      if (q < larger(degree.l(), 2)) by_euler(q, number<T>(1, degree.l() - q), x, R);
    }
    return R;
  }

  /// R is this factor times the real or the imaginary part of l! U_l^|m|.
  const Real& norm() const { return part_[max_solid_order][0].factor; }

 private:
  /// Selects one real or imaginary part from the output of `all_orders`, and gives it a factor.
  struct SignedPart {
    int place;
    Real factor;
  };

  /// Sets the derivatives of order q. If q > l these vanish, and the orders down to l are set too.
  template <int q, class Degree, int top, class T>
  TTWAVE_INLINE void set_highest(Degree degree, const Vector3<T>& x,
                                 SolidDerivatives<top, T>& R) const {
    if constexpr (q > 2 && !Degree::fixed) {
      if (degree.l() < q) {
        for (T& derivative : R.d[q]) derivative = number<T>(0);
        return set_highest<q - 1>(StoredDegree<q - 1>{degree.l()}, x, R);
      }
    }
    if constexpr (Degree::highest == 2) {
      TTWAVE_UNROLL
      for (int i = 0; i < 6; ++i) R.d[q][i] = T(constant_[i]);
    } else if constexpr (Degree::highest == q) {
      set_order<q>(FixedDegree<q>{}, x, R.d[q]);
    } else {
      set_order<q>(degree, x, R.d[q]);
    }
  }

  /// The derivatives of order `top` <= l.
  template <int top, class Degree, class T>
  TTWAVE_INLINE void set_order(Degree degree, const Vector3<T>& x, T* d) const {
    const int n = degree.l() - top, end = 2 * n + 2;
    T U[2 * (Degree::highest - top) + 3];
    all_orders<Degree>(n, Degree::fixed ? leading<true>(degree.l(), n) : leading_[top - 2], x, U);
    U[end] = number<T>(0);

    T part[std::size_t{2 * top + 1}][2];
    TTWAVE_UNROLL
    for (int j = 0; j <= 2 * top; ++j) {
      TTWAVE_UNROLL
      for (int imaginary = 0; imaginary < 2; ++imaginary) {
        const SignedPart& chosen = part_[j - top + max_solid_order][imaginary];
        part[j][imaginary] = T(chosen.factor) * U[smaller(chosen.place, end)];
      }
    }

    from_parts<top>(part, d);
  }

  /// l! (-1/2)^n / n!
  template <bool fixed>
  static TTWAVE_INLINE Real leading(int l, int n) {
    Real result = 1;
    repeat<fixed>(l, [&](int j) TTWAVE_INLINE_LAMBDA {
      result *= j < n ? number<Real>(-1, 2) : number<Real>(j + 1);
    });
    return result;
  }

  /// The real and imaginary parts of l! U_n^mu for 0 <= mu <= n. U_n^mu is (x + i y)^mu times a
  /// real polynomial, which is `first` for mu = n, and whose recurrence is stable downwards in mu.
  template <class Degree, class T>
  static TTWAVE_INLINE void all_orders(int n, const Real& first, const Vector3<T>& x, T* U) {
    const T across = mul_add<T>(x[0], x[0], x[1] * x[1]);
    T polynomial[Degree::highest];
    T above = number<T>(0), current = polynomial[n] = T(first);
    repeat<Degree::fixed>(n, [&](int i) TTWAVE_INLINE_LAMBDA {
      const int mu = n - 1 - i;
      T next = number<T>(-2 * (mu + 1), i + 1) * x[2] * current;
      if (i > 0) next = mul_add<T>(number<T>(-(n + mu + 2), i + 1) * across, above, next);
      above = current;
      current = polynomial[mu] = next;
    });

    U[0] = polynomial[0];
    U[1] = number<T>(0);
    T real = x[0], imag = x[1];
    repeat<Degree::fixed>(n, [&](int i) TTWAVE_INLINE_LAMBDA {
      const int mu = i + 1, place = 2 * mu;
      U[place] = polynomial[mu] * real;
      U[place + 1] = polynomial[mu] * imag;
      const T next = real * x[0] - imag * x[1];
      imag = mul_add<T>(real, x[1], imag * x[0]);
      real = next;
    });
  }

  SignedPart part_[2 * max_solid_order + 1][2];
  Real leading_[max_solid_order - 1] = {};  // for each order of derivatives from 2 on
  Real constant_[6] = {};  // the Hessian for l = 2, where it is the same everywhere
};

}  // namespace ttwave::detail
