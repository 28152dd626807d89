// A value for each l and m.
#pragma once

#include <cstddef>
#include <vector>

#include <ttwave/angular/detail/real_complex.hpp>
#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/error.hpp>

namespace ttwave::rwz {

/// One T for each 2 <= l <= l_max and -l <= m <= l.
template <class T>
class Modes {
 public:
  /// Holds no modes.
  Modes() = default;
  /// Value-initialises every mode. Throws std::invalid_argument unless 2 <= l_max <= 10000.
  explicit Modes(int l_max)
      : l_max_(detail::require_between("l_max", l_max, 2, highest_l_max)),
        values_(index(l_max, l_max) + 1) {}

  /// The highest l that is held, or 1 if there are no modes.
  int l_max() const { return l_max_; }
  /// @{
  /// The value of the mode (l, m). Throws std::invalid_argument for indices out of range.
  T& operator()(int l, int m) & { return values_[index(l, m)]; }
  const T& operator()(int l, int m) const& { return values_[index(l, m)]; }
  const T operator()(int l, int m) const&& { return values_[index(l, m)]; }
  /// @}

 private:
  /// The highest l_max that is accepted.
  /// budget: it stops a mistyped l_max from filling the memory or overflowing an index.
  static constexpr int highest_l_max = 10000;

  std::size_t index(int l, int m) const {
    detail::require_between("l", l, 2, l_max_);
    detail::require_between("m", m, -l, l);
    return static_cast<std::size_t>(l * (l + 1) + m - 4);
  }

  int l_max_ = 1;
  std::vector<T> values_;
};

/// From the coefficients of the paper's real harmonics, Re Y_lm for m >= 0 and Im Y_l|m| for
/// m < 0, to those of the complex Y_lm.
template <class Real>
Modes<Complex<Real>> complex_modes(const Modes<Real>& a) {
  Modes<Complex<Real>> c(a.l_max());
  for (int l = 2; l <= a.l_max(); ++l) {
    for (int m = -l; m <= l; ++m) {
      c(l, m) = a(l, m) * detail::complex_weight<Real>(m, m) +
                a(l, -m) * detail::complex_weight<Real>(-m, m);
    }
  }
  return c;
}

}  // namespace ttwave::rwz
