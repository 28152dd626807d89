// The metric perturbation at an event, with its derivatives.
#pragma once

#include <cstddef>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/index.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>

namespace ttwave {
namespace detail {

/// The number of components of a function and its spatial derivatives up to this order.
TTWAVE_HOST_DEVICE constexpr int field_size(int order) {
  return order == 0 ? 1 : order == 1 ? 4 : 10;
}

/// Where the d-th time derivative starts among the parts of a jet.
TTWAVE_HOST_DEVICE constexpr int jet_offset(int order, int space, int d) {
  int offset = 0;
  for (int lower = 0; lower < d; ++lower) offset += field_size(smaller(space, order - lower));
  return offset;
}

}  // namespace detail

/// Cartesian h_ij with its derivatives up to `order`, of which at most `space` are spatial.
/// The indices a and b run from 0 to 3, and 0 is time. They are checked unless NDEBUG is defined.
template <class T, int order, int space = order>
class Jet {
  static_assert(0 <= space && space <= order && order <= 2,
                "A jet has order 0, 1 or 2, and no more spatial derivatives than that.");

 public:
  using value_type = T;               ///< the type of a component: a number or a SIMD batch
  using Tensor = SymmetricTensor<T>;  ///< the type of h and of each derivative

  /// The perturbation h_ij itself.
  TTWAVE_INLINE const Tensor& h() const& { return part_[0]; }

  /// The time derivative of h. It needs order >= 1.
  TTWAVE_INLINE const Tensor& dt() const& {
    static_assert(order >= 1, "dt() needs jet<1>.");
    return part_[offset(1)];
  }

  /// The second time derivative of h. It needs order = 2.
  TTWAVE_INLINE const Tensor& dtt() const& {
    static_assert(order >= 2, "dtt() needs jet<2>.");
    return part_[offset(2)];
  }

  /// The first derivative d_a h. It needs space >= 1.
  TTWAVE_INLINE const Tensor& d(int a) const& {
    static_assert(space >= 1, "d(a) needs jet<1>.");
    TTWAVE_CHECK_INDEX("a jet", a, 4);
    return a == 0 ? dt() : part_[a];
  }

  /// The mixed derivative d_a dt h. It needs order = 2 and space >= 1.
  TTWAVE_INLINE const Tensor& d_dt(int a) const& {
    static_assert(order >= 2 && space >= 1, "d_dt(a) needs jet<2> or jet<2, 1>.");
    TTWAVE_CHECK_INDEX("a jet", a, 4);
    return a == 0 ? dtt() : part_[offset(1) + a];
  }

  /// The second derivative d_a d_b h. It needs space = 2.
  TTWAVE_INLINE const Tensor& dd(int a, int b) const& {
    static_assert(space >= 2, "dd(a, b) needs jet<2>.");
    TTWAVE_CHECK_INDEX("a jet", a, 4);
    TTWAVE_CHECK_INDEX("a jet", b, 4);
    return a == 0 || b == 0 ? d_dt(a + b) : part_[4 + detail::packed(a - 1, b - 1)];
  }

  /// @{
  /// A temporary jet returns copies, because a reference into it would dangle. They are const so
  /// that `auto&` binds to them, as it does to the references above.
  TTWAVE_INLINE const Tensor h() const&& { return h(); }
  TTWAVE_INLINE const Tensor dt() const&& { return dt(); }
  TTWAVE_INLINE const Tensor dtt() const&& { return dtt(); }
  TTWAVE_INLINE const Tensor d(int a) const&& { return d(a); }
  TTWAVE_INLINE const Tensor d_dt(int a) const&& { return d_dt(a); }
  TTWAVE_INLINE const Tensor dd(int a, int b) const&& { return dd(a, b); }
  /// @}

  /// The jet of the sum of two waves.
  friend TTWAVE_INLINE Jet operator+(Jet a, const Jet& b) {
    for (int i = 0; i < offset(order + 1); ++i) a.part_[i] = a.part_[i] + b.part_[i];
    return a;
  }

  /// For the library only: the d-th time derivative of h, then its gradient and packed Hessian.
  friend TTWAVE_INLINE Tensor* parts_of(Jet& jet, int d) { return jet.part_ + offset(d); }
  /// The same tensors, for reading.
  friend TTWAVE_INLINE const Tensor* parts_of(const Jet& jet, int d) {
    return jet.part_ + offset(d);
  }

 private:
  static TTWAVE_HOST_DEVICE constexpr int offset(int d) {
    return detail::jet_offset(order, space, d);
  }

  Tensor part_[std::size_t{detail::jet_offset(order, space, order + 1)}];
};

}  // namespace ttwave
