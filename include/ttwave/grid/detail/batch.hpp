// xsimd's batches as a number type of the kernel.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/grid/detail/simd.hpp>

namespace ttwave::detail {
inline namespace TTWAVE_ISA {

/// The type in which the grid loops compute. For float and double it is the widest SIMD batch that
/// the target has. Otherwise it is Real itself.
template <class Real>
struct BatchOf {
  using type = Real;
  static constexpr int width = 1;
  static const Real& load(const Real* from) { return *from; }
  static void store(Real* to, const Real& value) { *to = value; }
};

template <class Real>
struct SimdBatch {
  using type = xsimd::simd_type<Real>;
  static constexpr int width = static_cast<int>(type::size);
  static TTWAVE_FORCE_INLINE type load(const Real* from) { return xsimd::load_unaligned(from); }
  static TTWAVE_FORCE_INLINE void store(Real* to, const type& value) { value.store_unaligned(to); }
};

template <class Scalar>
struct SimdLanes {
  using Real = Scalar;
  using T = xsimd::simd_type<Real>;

  static TTWAVE_FORCE_INLINE T mul_add(const T& a, const T& b, const T& c) {
    return fused(a, b, c);
  }
  template <class Mask>
  static TTWAVE_FORCE_INLINE T select(const Mask& mask, const T& a, const T& b) {
    return xsimd::select(mask, a, b);
  }
  static TTWAVE_FORCE_INLINE T least(const T& a, const T& b) { return (xsimd::min)(a, b); }

  static TTWAVE_FORCE_INLINE T rounded(const T& x) {
    typename T::register_type lanes = x;
    TTWAVE_HIDE(lanes);
    return lanes;
  }

  template <class F>
  static TTWAVE_NEVER_INLINE T each(const T x, const F& f) {
    Real lanes[T::size];
    x.store_unaligned(lanes);
    for (Real& lane : lanes) lane = f(lane);
    return T::load_unaligned(lanes);
  }

  static TTWAVE_FORCE_INLINE T bits_to_exponent(T x) {
    xsimd::simd_type<std::conditional_t<sizeof(Real) == 4, std::int32_t, std::int64_t>> word;
    static_assert(sizeof word == sizeof x);
    std::memcpy(static_cast<void*>(&word), &x, sizeof word);
    word = word << (bits<Real> - 1);
    std::memcpy(static_cast<void*>(&x), &word, sizeof word);
    return x;
  }
};

#ifdef TTWAVE_HAS_BATCHES
template <>
struct BatchOf<float> : SimdBatch<float> {};
template <>
struct BatchOf<double> : SimdBatch<double> {};
#endif

template <class Real>
using Batch = typename BatchOf<Real>::type;

}  // namespace TTWAVE_ISA

#ifdef TTWAVE_HAS_BATCHES
template <>
struct Lanes<Batch<float>> : SimdLanes<float> {};
template <>
struct Lanes<Batch<double>> : SimdLanes<double> {};
#endif

}  // namespace ttwave::detail
