// The sums of a shell's series at a point, with their Cartesian derivatives.
//
// A term is f(r) Y(n), where n is the unit vector of the point and Y is a polynomial in its
// components. T is a double, or a `Tile` of several.
#pragma once

#include <cstdlib>
#include <type_traits>

#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/detail/geometry.hpp>
#include <ttwave/initial_data/detail/basis.hpp>
#include <ttwave/initial_data/detail/expansion.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave::detail::elliptic {

/// How many sums there are: the fields, then their derivatives along x, along y and along z, and
/// then their six second derivatives. Those of A are left at 0.
template <int order>
inline constexpr int sum_count = Field::count* field_size(order);

template <class T>
TTWAVE_FORCE_INLINE T radial_sum(const double* c, int length, const T* polynomials) {
  T sum = T(c[0]) * polynomials[0];
  for (int k = 1; k < length; ++k) sum = mul_add(T(c[k]), polynomials[k], sum);
  return sum;
}

/// The second derivatives of the fields. With the projector p_ij = delta_ij - n_i n_j, and with D
/// the derivative of the polynomial Y, that of a term is
///
///     f'' Y n n + (f' / r) Y p + (f' / r - f / r^2) (n p.DY + p.DY n)
///       + (f / r^2) (p.DDY.p - (n.DY) p).
template <class T>
class SecondDerivatives {
 public:
  /// The arguments are the Legendre polynomials at the point, their slopes, and in the central ball
  /// their quotients by x + 1.
  SecondDerivatives(const Radii& radii, const T* place, const T* P, const T* slope,
                    const T* quotient)
      : place_(place), endless_(radii.endless()) {
    const T &dx_dr = place[Place::dx_dr], &inverse_r = place[Place::inverse_r];
    const T ddx = T(endless_ ? -2.0 : 0.0) * dx_dr * inverse_r;
    legendre_slopes(slope, most_nodes, second_);
    if (radii.lower == 0) {
      legendre_slopes(quotient, most_nodes, slope_over_r_);
      legendre<2>(place[Place::x], most_nodes, over_r_squared_);
    }
    for (int k = 0; k < most_nodes; ++k) {
      if (radii.lower == 0) {
        const T linear = T(legendre_at_lower_end(k, 1)) * place[Place::inverse_x_plus_one];
        slope_over_r_[k] = dx_dr * inverse_r * (slope_over_r_[k] + linear);
        over_r_squared_[k] = inverse_r * inverse_r * (over_r_squared_[k] + linear);
      } else {
        slope_over_r_[k] = dx_dr * inverse_r * slope[k];
        over_r_squared_[k] = inverse_r * inverse_r * P[k];
      }
      second_[k] = dx_dr * dx_dr * second_[k] + ddx * slope[k];
    }
  }

  void add(const Term& term, const double* c, const Polar<T, 2>& polar,
           const Azimuthal<T>& azimuthal) {
    if (Field::is_A(term.field)) return;
    const T Y = polar.Q * azimuthal.value;
    const T DY[3] = {polar.Q * azimuthal.d_x, polar.Q * azimuthal.d_y,
                     polar.slope * azimuthal.value};
    const T xx = polar.Q * azimuthal.d_xx;
    const T DDY[6] = {xx,          polar.Q * azimuthal.d_xy,    polar.slope * azimuthal.d_x,
                      T(0.0) - xx, polar.slope * azimuthal.d_y, polar.second * azimuthal.value};
    const T slope = radial_sum(c, term.length, slope_over_r_),
            value = radial_sum(c, term.length, over_r_squared_);
    Parts& sum = parts_[term.field];
    sum.second_Y = mul_add(radial_sum(c, term.length, second_), Y, sum.second_Y);
    sum.slope_Y = mul_add(slope, Y, sum.slope_Y);
    for (int i = 0; i < 3; ++i) {
      sum.slope_DY[i] = mul_add(slope, DY[i], sum.slope_DY[i]);
      sum.value_DY[i] = mul_add(value, DY[i], sum.value_DY[i]);
    }
    for (int i = 0; i < 6; ++i) sum.value_DDY[i] = mul_add(value, DDY[i], sum.value_DDY[i]);
  }

  /// Stores the second derivatives of one field. Its value and gradient are in `sums` already, and
  /// include the `factor` by which the last shell's series falls off.
  void store(int field, const T& factor, T* sums) const {
    const auto sum = [=](int part) -> T& { return sums[part * Field::count + field]; };
    const Parts& parts = parts_[field];
    const T* const direction = place_ + Place::direction;
    const Vector3<T> n{direction[0], direction[1], direction[2]};
    SymmetricTensor<T> p;
    for (int c = 0; c < 6; ++c)
      p[c] = T(row_of(c) == column_of(c) ? 1.0 : 0.0) - n[row_of(c)] * n[column_of(c)];
    const SymmetricTensor<T> tangential = raised(p, parts.value_DDY);
    T along_nn = factor * parts.second_Y;
    T along_p = factor * (parts.slope_Y - dot(n, parts.value_DY));
    Vector3<T> mixed = factor * contract(p, parts.slope_DY - parts.value_DY);
    if (endless_) {  // the derivatives of the factor, which is a multiple of r^-power
      const T power(1.0 * Field::falloff(field)), rate = power * place_[Place::inverse_r];
      const T value = rate * place_[Place::inverse_r] * sum(0);
      mixed = mixed - rate * Vector3<T>{sum(1), sum(2), sum(3)};
      along_nn = along_nn + (T(1.0) - power) * value;
      along_p = along_p - value;
    }
    for (int c = 0; c < 6; ++c) {
      const int i = row_of(c), j = column_of(c);
      sum(4 + c) = along_nn * n[i] * n[j] + along_p * p[c] + n[i] * mixed[j] + mixed[i] * n[j] +
                   factor * tangential[c];
    }
  }

 private:
  /// The sums over the terms of f'', f' / r or f / r^2, times Y or its derivatives.
  struct Parts {
    T second_Y, slope_Y;
    Vector3<T> slope_DY, value_DY;
    SymmetricTensor<T> value_DDY;
  };

  const T* place_;
  bool endless_;
  T second_[most_nodes], slope_over_r_[most_nodes], over_r_squared_[most_nodes];  // for each P_k
  Parts parts_[Field::count] = {};
};

/// Stands in for `SecondDerivatives` in a jet that has none.
struct NoSecondDerivatives {
  template <class... Arguments>
  explicit NoSecondDerivatives(const Arguments&... /*unused*/) {}
};

/// Sums the first `fields` fields of a shell, and sets the others to 0.
template <int order, class T>
void sum_series(const ShellSeries& shell, const T* place, int fields, T* sums) {
  const T* const n = place + Place::direction;
  const bool ball = shell.radii.lower == 0;
  T P[most_nodes], slope[order > 0 ? most_nodes : 1], quotient[order > 0 ? most_nodes : 1];
  legendre(place[Place::x], most_nodes, P);
  if constexpr (order > 0) {
    legendre_slopes(P, most_nodes, slope);
    if (ball) legendre<1>(place[Place::x], most_nodes, quotient);
  }
  [[maybe_unused]] std::conditional_t<order == 2, SecondDerivatives<T>, NoSecondDerivatives> second(
      shell.radii, place, P, slope, quotient);

  // The loop sums the gradient of the harmonics' polynomials and the radial derivative separately.
  // They are combined afterwards.
  const T zero = T(0.0) * (n[0] + n[1] + n[2]);  // NaN if the point is NaN
  T along_x[order > 0 ? Field::count : 1];
  for (T& sum : along_x) sum = zero;
  for (int i = 0; i < sum_count<order>; ++i) sums[i] = zero;
  const auto gradient = [sums](int field, int i) -> T& {
    return sums[(i + 1) * Field::count + field];
  };

  AzimuthalPowers<T> powers(n[0], n[1]);
  const double* c = shell.coefficients.data();
  for (auto term = shell.terms.begin(); term != shell.terms.end();) {
    const int m = term->m;
    const Azimuthal<T> azimuthal = powers.climb_to(m);
    Polar<T, order> polar(std::abs(m), n[2]);
    for (; term != shell.terms.end() && term->m == m; c += term->length, ++term) {
      const int f = term->field;
      if (f >= fields) continue;
      polar.climb_to(term->l);
      const T Y = polar.Q * azimuthal.value, value = radial_sum(c, term->length, P);
      sums[f] = mul_add(value, Y, sums[f]);
      if constexpr (order > 0) {
        along_x[f] = mul_add(radial_sum(c, term->length, slope), Y, along_x[f]);
        const T across = ball ? radial_sum(c, term->length, quotient) : value;
        gradient(f, 0) = mul_add(across * polar.Q, azimuthal.d_x, gradient(f, 0));
        gradient(f, 1) = mul_add(across * polar.Q, azimuthal.d_y, gradient(f, 1));
        gradient(f, 2) = mul_add(across * polar.slope, azimuthal.value, gradient(f, 2));
      }
      if constexpr (order == 2) second.add(*term, c, polar, azimuthal);
    }
  }

  for (int f = 0; f < fields; ++f) {
    const T& lower_over_r = place[Place::lower_over_r];
    const T factor = Field::falloff(f) == 1 ? lower_over_r : lower_over_r * lower_over_r;
    if constexpr (order > 0) {
      T excess = n[0] * gradient(f, 0) + n[1] * gradient(f, 1) + n[2] * gradient(f, 2);
      if (shell.radii.endless()) excess = excess + T(1.0 * Field::falloff(f)) * sums[f];
      const T radial = place[Place::dx_dr] * along_x[f] - place[Place::inverse_r] * excess;
      for (int i = 0; i < 3; ++i)
        gradient(f, i) = factor * (place[Place::inverse_r] * gradient(f, i) + radial * n[i]);
    }
    sums[f] = factor * sums[f];
    if constexpr (order == 2) second.store(f, factor, sums);
  }
}

}  // namespace ttwave::detail::elliptic
