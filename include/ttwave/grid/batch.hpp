// xsimd's batches as a number type of the kernel.
#pragma once

#include <cstddef>
#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/number.hpp>
#include <ttwave/grid/decay.hpp>
#include <ttwave/grid/simd.hpp>

namespace ttwave::detail {

/// The type that the grid loops compute in: the widest batch for float and double, where the
/// target has one, and else Real itself.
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
    return xsimd::fma(a, b, c);
  }
  template <class Mask>
  static TTWAVE_FORCE_INLINE T select(const Mask& mask, const T& a, const T& b) {
    return xsimd::select(mask, a, b);
  }
  static TTWAVE_FORCE_INLINE T decay(const T& x) { return batch_decay<Real>(x); }
};

#if defined(__SSE2__) || defined(_M_X64) || defined(__aarch64__)
template <>
struct BatchOf<float> : SimdBatch<float> {};
template <>
struct BatchOf<double> : SimdBatch<double> {};
template <>
struct Lanes<xsimd::simd_type<float>> : SimdLanes<float> {};
template <>
struct Lanes<xsimd::simd_type<double>> : SimdLanes<double> {};
#endif

template <class Real>
using Batch = typename BatchOf<Real>::type;

}  // namespace ttwave::detail
