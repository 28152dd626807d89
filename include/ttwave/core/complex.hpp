// A complex number that works on devices, on SIMD batches and in multiprecision.
#pragma once

#include <cmath>
#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/stream.hpp>

namespace ttwave {

/// A complex number with parts of type T, which is 0 by default. It can be added, subtracted,
/// multiplied, negated, scaled and printed, and has `conj`, `norm` and `abs`.
template <class T>
class Complex {
 public:
  using value_type = T;  ///< the type of the real and the imaginary part

  Complex() = default;
  /// The number `real` + i `imag`.
  TTWAVE_HOST_DEVICE Complex(const T& real, const T& imag) : part_{real, imag} {}

  /// @{
  /// The real or the imaginary part. A temporary returns a copy.
  TTWAVE_HOST_DEVICE const T& real() const& { return part_[0]; }
  TTWAVE_HOST_DEVICE T real() const&& { return part_[0]; }
  TTWAVE_HOST_DEVICE const T& imag() const& { return part_[1]; }
  TTWAVE_HOST_DEVICE T imag() const&& { return part_[1]; }
  /// @}

  /// @{
  /// Iterators over the real and then the imaginary part.
  TTWAVE_INLINE T* begin() { return part_; }
  TTWAVE_INLINE T* end() { return part_ + 2; }
  TTWAVE_INLINE const T* begin() const { return part_; }
  TTWAVE_INLINE const T* end() const { return part_ + 2; }
  /// @}

  /// Converts to std::complex<T>, without this header having to include it.
  template <class Other, class = decltype(Other().imag(T())),
            class = std::enable_if_t<std::is_same_v<typename Other::value_type, T>>>
  operator Other() const {
    return Other(real(), imag());
  }

  /// @{
  /// Complex arithmetic, also with a real factor or divisor.
  friend TTWAVE_INLINE Complex operator+(const Complex& a, const Complex& b) {
    return {a.real() + b.real(), a.imag() + b.imag()};
  }
  friend TTWAVE_INLINE Complex operator-(const Complex& a, const Complex& b) {
    return {a.real() - b.real(), a.imag() - b.imag()};
  }
  friend TTWAVE_INLINE Complex operator-(const Complex& a) { return {-a.real(), -a.imag()}; }
  friend TTWAVE_INLINE Complex operator*(const Complex& a, const Complex& b) {
    return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
  }
  friend TTWAVE_INLINE Complex operator*(const T& a, const Complex& b) {
    return {a * b.real(), a * b.imag()};
  }
  friend TTWAVE_INLINE Complex operator/(const Complex& a, const T& b) {
    return {a.real() / b, a.imag() / b};
  }
  friend TTWAVE_INLINE Complex operator*(const Complex& a, const T& b) { return b * a; }
  /// @}
  /// @{
  /// Arithmetic in place.
  TTWAVE_INLINE Complex& operator+=(const Complex& b) { return *this = *this + b; }
  TTWAVE_INLINE Complex& operator-=(const Complex& b) { return *this = *this - b; }
  TTWAVE_INLINE Complex& operator*=(const T& b) { return *this = b * *this; }
  TTWAVE_INLINE Complex& operator/=(const T& b) { return *this = *this / b; }
  TTWAVE_INLINE Complex& operator*=(const Complex& b) { return *this = *this * b; }
  /// @}

  /// The complex conjugate.
  friend TTWAVE_INLINE Complex conj(const Complex& a) { return {a.real(), -a.imag()}; }
  /// The squared modulus.
  friend TTWAVE_INLINE T norm(const Complex& a) {
    return a.real() * a.real() + a.imag() * a.imag();
  }
  /// The modulus.
  friend TTWAVE_INLINE T abs(const Complex& a) {
    using std::hypot;
    return hypot(a.real(), a.imag());
  }

  /// Prints (real,imaginary), which std::complex reads.
  template <class Char, class Traits>
  friend std::basic_ostream<Char, Traits>& operator<<(std::basic_ostream<Char, Traits>& out,
                                                      const Complex& z) {
    return detail::print_list(out, z, ",");
  }

 private:
  T part_[2] = {detail::number<T>(0), detail::number<T>(0)};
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
