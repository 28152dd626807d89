// Formulas of O. Rinne, arXiv:0809.1761, transcribed as printed. They share nothing with the
// library.
//
// The radial functions take `term(p, k)`, which returns r^p F^(k) as a number or as any other
// value that can be added and scaled by a T:
//
//   paper::even_sums<double>(l, paper::terms(r, [&](int k) { return F(k, r - t); })).A
#pragma once

#include <cmath>
#include <cstdlib>
#include <initializer_list>
#include <stdexcept>

namespace paper {

template <class V>
struct Even {
  V A{}, B{}, C{};
};

template <class V>
struct Odd {
  V K{}, L{};
};

template <class T>
struct Angular {
  T Y, Y_theta, Y_phi, Y_thetatheta, Y_thetaphi;
};

/// term(p, k) = r^p F(k).
template <class T, class Derivatives>
auto terms(const T& r, Derivatives F) {
  return [r, F](int p, int k) -> T {
    T power = 1;
    for (int i = 0; i < std::abs(p); ++i) power *= r;
    return p < 0 ? T(F(k) / power) : T(F(k) * power);
  };
}

/// Equation (7): (-2)^(j-l) (2l-j)! / ((l-j)! j!).
template <class T>
T c(int l, int j) {
  T above = 1;
  T below = 1;
  for (int i = j + 1; i <= 2 * l - j; ++i) above *= T(i);
  for (int i = 1; i <= l - j; ++i) below *= T(-2 * i);
  return above / below;
}

/// Equation (8).
template <class T, class Term>
auto even_sums(int l, const Term& term) {
  Even<decltype(term(0, 0))> f;
  for (int j = 0; j <= l; ++j) {
    const T c_j = c<T>(l, j);
    const auto r2F = term(j - l - 1, j + 2);
    const auto rF = term(j - l - 2, j + 1);
    const auto F = term(j - l - 3, j);
    const int q = 2 * j * j - 4 * j * l + l * l - l;
    f.A +=
        c_j * (T(-8 * (l - j)) * r2F +
               T(4 * (3 * j * j - j * l * l - 7 * j * l + j + l * l * l + 3 * l * l - 2 * l)) * rF +
               T(q * (2 * j - l * l - 3 * l - 2)) * F);
    f.B +=
        c_j * (T(4 * (l - j)) * r2F - T(6 * j * j - 12 * j * l - 2 * j + 5 * l * l + l - 2) * rF -
               T(q * (j - l - 2)) * F);
    f.C += c_j * (T(-2) * r2F - T(2 * (2 * j - 2 * l + 1)) * rF - T(q) * F);
  }
  return f;
}

/// Equation (9).
template <class T, class Term>
auto odd_sums(int l, const Term& term) {
  Odd<decltype(term(0, 0))> f;
  for (int j = 0; j <= l; ++j) {
    const T c_j = c<T>(l, j);
    const auto rG = term(j - l - 1, j + 1);
    const auto G = term(j - l - 2, j);
    f.K += c_j * (T(2 * (j - l)) * rG + T((j - l + 1) * (j - l - 2)) * G);
    f.L += c_j * (T(2) * rG + T(2 * (j - l + 1)) * G);
  }
  return f;
}

/// A line of the appendix: factor [a0 F^(k)/r^p + a1 F^(k-1)/r^(p+1) + ...], down to F itself.
template <class T, class Term>
auto line(const Term& term, int factor, int p, std::initializer_list<int> a) {
  decltype(term(0, 0)) sum{};
  int k = static_cast<int>(a.size());
  for (const int coefficient : a) sum += T(factor * coefficient) * term(-p++, --k);
  return sum;
}

[[noreturn]] inline void not_listed() {
  throw std::out_of_range("the appendix lists l = 2, 3, 4");
}

template <class T, class Term>
auto appendix_even(int l, const Term& F) -> Even<decltype(F(0, 0))> {
  switch (l) {
    case 2:
      return {line<T>(F, 24, 3, {-1, 3, -3}), line<T>(F, 4, 2, {-1, 3, -6, 6}),
              line<T>(F, 2, 1, {-1, 2, -3, 3, -3})};
    case 3:
      return {line<T>(F, 120, 3, {-1, 6, -15, 15}), line<T>(F, 10, 2, {-1, 6, -21, 45, -45}),
              line<T>(F, 2, 1, {-1, 5, -15, 30, -45, 45})};
    case 4:
      return {line<T>(F, 360, 3, {-1, 10, -45, 105, -105}),
              line<T>(F, 18, 2, {-1, 10, -55, 195, -420, 420}),
              line<T>(F, 2, 1, {-1, 9, -45, 150, -360, 630, -630})};
    default:
      not_listed();
  }
}

template <class T, class Term>
auto appendix_odd(int l, const Term& G) -> Odd<decltype(G(0, 0))> {
  switch (l) {
    case 2:
      return {line<T>(G, 4, 2, {1, -3, 3}), line<T>(G, 2, 1, {1, -2, 3, -3})};
    case 3:
      return {line<T>(G, 10, 2, {1, -6, 15, -15}), line<T>(G, 2, 1, {1, -5, 15, -30, 30})};
    case 4:
      return {line<T>(G, 18, 2, {1, -10, 45, -105, 105}),
              line<T>(G, 2, 1, {1, -9, 45, -150, 315, -315})};
    default:
      not_listed();
  }
}

/// The appendix's angular functions without their R_m and I_m, for m >= 0.
template <class T>
Angular<T> appendix_polar(int l, int m, const T& s, const T& c) {
  const T s2 = s * s;
  const T s3 = s2 * s;
  const T s4 = s2 * s2;
  switch (m <= l ? 10 * l + m : 0) {
    case 22:
      return {s2, 2 * c * s, 2 * s, 2 - s2, 2 * c};
    case 21:
      return {c * s, 1 - 2 * s2, c, -c * s, -s};
    case 20:
      return {2 - 3 * s2, -6 * c * s, 0, 3 * s2, 0};
    case 33:
      return {s3, 3 * c * s2, 3 * s2, 3 * s * (2 - s2), 6 * c * s};
    case 32:
      return {c * s2, s * (2 - 3 * s2), 2 * c * s, c * (2 - 3 * s2), 2 * (1 - 2 * s2)};
    case 31:
      return {s * (4 - 5 * s2), c * (4 - 15 * s2), 4 - 5 * s2, 5 * s * (3 * s2 - 2), -10 * c * s};
    case 30:  // The paper misprints Y_thetatheta as 15 c s.
      return {c * (2 - 5 * s2), 3 * s * (5 * s2 - 4), 0, 15 * c * s2, 0};
    case 44:
      return {s4, 4 * c * s3, 4 * s3, 6 * s2 * (2 - s2), 12 * c * s2};
    case 43:
      return {c * s3, s2 * (3 - 4 * s2), 3 * c * s2, 6 * c * c * c * s, 3 * s * (2 - 3 * s2)};
    case 42:
      return {s2 * (6 - 7 * s2), 4 * c * s * (3 - 7 * s2), 2 * s * (6 - 7 * s2),
              6 * (7 * s4 - 8 * s2 + 2), 6 * c * (2 - 7 * s2)};
    case 41:
      return {c * s * (4 - 7 * s2), 28 * s4 - 29 * s2 + 4, c * (4 - 7 * s2),
              6 * c * s * (7 * s2 - 3), 3 * s * (7 * s2 - 6)};
    case 40:
      return {35 * s4 - 40 * s2 + 8, 20 * c * s * (7 * s2 - 4), 0, 30 * s2 * (6 - 7 * s2), 0};
    default:
      not_listed();
  }
}

/// The appendix's angular functions, unnormalised. m < 0 takes the lower entries of R_m and I_m.
template <class T>
Angular<T> appendix_angular(int l, int m, const T& theta, const T& phi) {
  using std::cos;
  using std::sin;
  const Angular<T> f = appendix_polar<T>(l, std::abs(m), sin(theta), cos(theta));
  const T cosine = cos(T(std::abs(m)) * phi);
  const T sine = sin(T(std::abs(m)) * phi);
  const T R = m < 0 ? sine : cosine;
  const T I = m < 0 ? cosine : T(-sine);
  return {f.Y * R, f.Y_theta * R, f.Y_phi * I, f.Y_thetatheta * R, f.Y_thetaphi * I};
}

/// Not in the paper: the textbook factor that makes the appendix's Y the real or imaginary part of
/// the orthonormal Y_l|m|, with the Condon-Shortley phase.
template <class T>
T appendix_norm(int l, int m) {
  using std::acos;
  using std::sqrt;
  if (l < 2 || l > 4 || std::abs(m) > l) not_listed();
  const int squares[3][5][2] = {{{5, 16}, {15, 8}, {15, 32}},
                                {{7, 16}, {21, 64}, {105, 32}, {35, 64}},
                                {{9, 256}, {45, 64}, {45, 128}, {315, 64}, {315, 512}}};
  const int* square = squares[l - 2][std::abs(m)];
  return T(m % 2 == 0 ? 1 : -1) * sqrt(T(square[0]) / (T(square[1]) * acos(T(-1))));
}

}  // namespace paper
