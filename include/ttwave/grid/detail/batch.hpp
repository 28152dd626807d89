// xsimd's batches as a number type of the kernel.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/grid/detail/simd.hpp>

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
    return fused(a, b, c);
  }
  template <class Mask>
  static TTWAVE_FORCE_INLINE T select(const Mask& mask, const T& a, const T& b) {
    return xsimd::select(mask, a, b);
  }
  static TTWAVE_FORCE_INLINE T least(const T& a, const T& b) { return xsimd::min(a, b); }

  static TTWAVE_FORCE_INLINE void nearest_power_of_two(const T& x, T& n, T& power) {
    using Word = std::conditional_t<sizeof(Real) == 4, std::int32_t, std::int64_t>;
    constexpr int mantissa = bits<Real> - 1, bias = std::numeric_limits<Real>::max_exponent - 1;
    n = xsimd::nearbyint(x);
    // This sum has the biased exponent in its lowest bits.
    power = n + T(static_cast<Real>((Word{1} << mantissa) + bias));
    xsimd::simd_type<Word> word;
    static_assert(sizeof word == sizeof power);
    std::memcpy(static_cast<void*>(&word), &power, sizeof word);
    word = word << mantissa;
    std::memcpy(static_cast<void*>(&power), &word, sizeof word);
  }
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
