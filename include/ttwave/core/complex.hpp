// A complex number that works on devices, on SIMD batches and in multiprecision.
#pragma once

#include <cmath>
#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>

namespace ttwave {

template <class T>
class Complex {
 public:
  using value_type = T;

  Complex() = default;
  TTWAVE_HOST_DEVICE Complex(const T& real, const T& imag) : real_(real), imag_(imag) {}

  TTWAVE_HOST_DEVICE const T& real() const { return real_; }
  TTWAVE_HOST_DEVICE const T& imag() const { return imag_; }

  /// Converts to std::complex<T>, without this header having to include it.
  template <class Other, class = decltype(Other().imag(T())),
            class = std::enable_if_t<std::is_same_v<typename Other::value_type, T>>>
  operator Other() const {
    return Other(real_, imag_);
  }

  friend TTWAVE_INLINE Complex operator+(const Complex& a, const Complex& b) {
    return {a.real_ + b.real_, a.imag_ + b.imag_};
  }
  friend TTWAVE_INLINE Complex operator-(const Complex& a, const Complex& b) {
    return {a.real_ - b.real_, a.imag_ - b.imag_};
  }
  friend TTWAVE_INLINE Complex operator-(const Complex& a) { return {-a.real_, -a.imag_}; }
  friend TTWAVE_INLINE Complex operator*(const Complex& a, const Complex& b) {
    return {a.real_ * b.real_ - a.imag_ * b.imag_, a.real_ * b.imag_ + a.imag_ * b.real_};
  }
  friend TTWAVE_INLINE Complex operator*(const T& a, const Complex& b) {
    return {a * b.real_, a * b.imag_};
  }
  friend TTWAVE_INLINE Complex operator*(const Complex& a, const T& b) { return b * a; }
  TTWAVE_INLINE Complex& operator+=(const Complex& b) { return *this = *this + b; }

  friend TTWAVE_INLINE Complex conj(const Complex& a) { return {a.real_, -a.imag_}; }
  /// The squared modulus.
  friend TTWAVE_INLINE T norm(const Complex& a) { return a.real_ * a.real_ + a.imag_ * a.imag_; }
  friend TTWAVE_INLINE T abs(const Complex& a) {
    using std::hypot;
    return hypot(a.real_, a.imag_);
  }

 private:
  T real_ = detail::number<T>(0);
  T imag_ = detail::number<T>(0);
};

namespace detail {

/// exp(i angle)
template <class T>
TTWAVE_INLINE Complex<T> phasor(const T& angle) {
  using std::cos;
  using std::sin;
  return {cos(angle), sin(angle)};
}

template <class T>
TTWAVE_INLINE Complex<T> times_i(const Complex<T>& z) {
  return {-z.imag(), z.real()};
}

}  // namespace detail
}  // namespace ttwave
