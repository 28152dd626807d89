// Vectors and symmetric tensors of three-dimensional space.
//
// Both can be added, subtracted, negated, scaled, iterated over and printed. Unless NDEBUG is
// defined, an index out of range ends the program with a message.
#pragma once

#include <array>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/index.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/stream.hpp>

namespace ttwave {

/// A Cartesian vector, written {x, y, z}.
template <class T>
class Vector3 {
 public:
  Vector3() = default;
  /// @{
  /// Makes the vector from its components. The overload for std::array is for the host only.
  TTWAVE_HOST_DEVICE Vector3(const T& x, const T& y, const T& z) : component_{x, y, z} {}
  Vector3(const std::array<T, 3>& v) : component_{v[0], v[1], v[2]} {}
  /// @}

  /// @{
  /// Component i, with 0, 1, 2 for x, y, z. A temporary returns a copy.
  TTWAVE_INLINE T& operator[](int i) & {
    TTWAVE_CHECK_INDEX("a vector", i, 3);
    return component_[i];
  }
  TTWAVE_INLINE const T& operator[](int i) const& {
    TTWAVE_CHECK_INDEX("a vector", i, 3);
    return component_[i];
  }
  TTWAVE_INLINE T operator[](int i) const&& { return (*this)[i]; }
  /// @}

  /// @{
  /// Iterators over the three components.
  TTWAVE_INLINE T* begin() { return component_; }
  TTWAVE_INLINE T* end() { return component_ + 3; }
  TTWAVE_INLINE const T* begin() const { return component_; }
  TTWAVE_INLINE const T* end() const { return component_ + 3; }
  /// @}

  /// @{
  /// Sums, differences and multiples, component by component.
  friend TTWAVE_INLINE Vector3 operator+(const Vector3& a, const Vector3& b) {
    return {a[0] + b[0], a[1] + b[1], a[2] + b[2]};
  }
  friend TTWAVE_INLINE Vector3 operator-(const Vector3& a, const Vector3& b) {
    return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
  }
  friend TTWAVE_INLINE Vector3 operator*(const T& a, const Vector3& b) {
    return {a * b[0], a * b[1], a * b[2]};
  }
  friend TTWAVE_INLINE Vector3 operator/(const Vector3& a, const T& b) {
    return {a[0] / b, a[1] / b, a[2] / b};
  }
  friend TTWAVE_INLINE Vector3 operator-(const Vector3& a) { return {-a[0], -a[1], -a[2]}; }
  friend TTWAVE_INLINE Vector3 operator*(const Vector3& a, const T& b) { return b * a; }
  /// @}
  /// @{
  /// Arithmetic in place.
  TTWAVE_INLINE Vector3& operator+=(const Vector3& b) { return *this = *this + b; }
  TTWAVE_INLINE Vector3& operator-=(const Vector3& b) { return *this = *this - b; }
  TTWAVE_INLINE Vector3& operator*=(const T& b) { return *this = b * *this; }
  TTWAVE_INLINE Vector3& operator/=(const T& b) { return *this = *this / b; }
  /// @}

  /// The Euclidean scalar product.
  friend TTWAVE_INLINE T dot(const Vector3& a, const Vector3& b) {
    return detail::mul_add(a[2], b[2], detail::mul_add<T>(a[1], b[1], a[0] * b[0]));
  }

  /// Prints (x, y, z).
  template <class Char, class Traits>
  friend std::basic_ostream<Char, Traits>& operator<<(std::basic_ostream<Char, Traits>& out,
                                                      const Vector3& v) {
    return detail::print_list(out, v);
  }

 private:
  T component_[3];
};

/// The basis that a tensor's components refer to.
enum class Frame {
  cartesian,            ///< x, y, z
  spherical,            ///< the orthonormal frame along r, theta, phi
  spherical_coordinate  ///< the coordinate basis of r, theta, phi
};

namespace detail {

/// Where component (i, j) is stored.
TTWAVE_HOST_DEVICE constexpr int packed(int i, int j) {
  return i + j + (i > 0 && j > 0 ? 1 : 0);
}

/// The indices i <= j of the component stored at c.
TTWAVE_HOST_DEVICE constexpr int row_of(int c) {
  return c < 3 ? 0 : c < 5 ? 1 : 2;
}
TTWAVE_HOST_DEVICE constexpr int column_of(int c) {
  return c < 3 ? c : c == 3 ? 1 : 2;
}

}  // namespace detail

/// A symmetric 3 x 3 tensor. `h(i, j)` is a component, and `h[c]` one of the six that are stored,
/// in the order xx, xy, xz, yy, yz, zz.
template <class T, Frame frame = Frame::cartesian>
struct SymmetricTensor {
  T component[6];  ///< the stored components: xx, xy, xz, yy, yz, zz

  /// @{
  /// Component (i, j), for indices from 0 to 2. It shares its storage with (j, i). A temporary
  /// returns a copy.
  TTWAVE_INLINE T& operator()(int i, int j) & {
    TTWAVE_CHECK_INDEX("a tensor", i, 3);
    TTWAVE_CHECK_INDEX("a tensor", j, 3);
    return component[detail::packed(i, j)];
  }
  TTWAVE_INLINE const T& operator()(int i, int j) const& {
    TTWAVE_CHECK_INDEX("a tensor", i, 3);
    TTWAVE_CHECK_INDEX("a tensor", j, 3);
    return component[detail::packed(i, j)];
  }
  TTWAVE_INLINE T operator()(int i, int j) const&& { return (*this)(i, j); }
  /// @}

  /// @{
  /// The stored component c, from 0 to 5. A temporary returns a copy.
  TTWAVE_INLINE T& operator[](int c) & {
    TTWAVE_CHECK_INDEX("a tensor's stored components", c, 6);
    return component[c];
  }
  TTWAVE_INLINE const T& operator[](int c) const& {
    TTWAVE_CHECK_INDEX("a tensor's stored components", c, 6);
    return component[c];
  }
  TTWAVE_INLINE T operator[](int c) const&& { return (*this)[c]; }
  /// @}

  /// @{
  /// Iterators over the six stored components.
  TTWAVE_INLINE T* begin() { return component; }
  TTWAVE_INLINE T* end() { return component + 6; }
  TTWAVE_INLINE const T* begin() const { return component; }
  TTWAVE_INLINE const T* end() const { return component + 6; }
  /// @}

  /// @{
  /// Sums, differences and multiples, component by component.
  friend TTWAVE_INLINE SymmetricTensor operator+(SymmetricTensor a, const SymmetricTensor& b) {
    TTWAVE_UNROLL
    for (int c = 0; c < 6; ++c) a[c] += b[c];
    return a;
  }
  friend TTWAVE_INLINE SymmetricTensor operator-(SymmetricTensor a, const SymmetricTensor& b) {
    TTWAVE_UNROLL
    for (int c = 0; c < 6; ++c) a[c] -= b[c];
    return a;
  }
  friend TTWAVE_INLINE SymmetricTensor operator*(const T& a, SymmetricTensor b) {
    TTWAVE_UNROLL
    for (int c = 0; c < 6; ++c) b[c] *= a;
    return b;
  }
  friend TTWAVE_INLINE SymmetricTensor operator/(SymmetricTensor a, const T& b) {
    for (T& c : a) c /= b;
    return a;
  }
  friend TTWAVE_INLINE SymmetricTensor operator-(const SymmetricTensor& a) {
    return detail::number<T>(-1) * a;
  }
  friend TTWAVE_INLINE SymmetricTensor operator*(const SymmetricTensor& a, const T& b) {
    return b * a;
  }
  /// @}
  /// @{
  /// Arithmetic in place.
  TTWAVE_INLINE SymmetricTensor& operator+=(const SymmetricTensor& b) { return *this = *this + b; }
  TTWAVE_INLINE SymmetricTensor& operator-=(const SymmetricTensor& b) { return *this = *this - b; }
  TTWAVE_INLINE SymmetricTensor& operator*=(const T& b) { return *this = b * *this; }
  TTWAVE_INLINE SymmetricTensor& operator/=(const T& b) { return *this = *this / b; }
  /// @}

  /// Prints the three rows, as ((xx, xy, xz), (xy, yy, yz), (xz, yz, zz)).
  template <class Char, class Traits>
  friend std::basic_ostream<Char, Traits>& operator<<(std::basic_ostream<Char, Traits>& out,
                                                      const SymmetricTensor& h) {
    const Vector3<T> rows[] = {{h[0], h[1], h[2]}, {h[1], h[3], h[4]}, {h[2], h[4], h[5]}};
    return detail::print_list(out, rows);
  }
};

namespace detail {

/// h_ij v_j
template <class T>
TTWAVE_INLINE Vector3<T> contract(const SymmetricTensor<T>& h, const Vector3<T>& v) {
  Vector3<T> result;
  TTWAVE_UNROLL
  for (int i = 0; i < 3; ++i) result[i] = dot(Vector3<T>{h(i, 0), h(i, 1), h(i, 2)}, v);
  return result;
}

/// h + delta
template <class T, Frame frame>
TTWAVE_INLINE SymmetricTensor<T, frame> plus_identity(SymmetricTensor<T, frame> h) {
  TTWAVE_UNROLL
  for (int i = 0; i < 3; ++i) h(i, i) += number<T>(1);
  return h;
}

}  // namespace detail
}  // namespace ttwave
