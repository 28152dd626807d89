// xsimd, and what depends on the instruction set.
#pragma once

#include <ttwave/grid/detail/hide_macros.hpp>

// GCC 12 finds false warnings in its own AVX-512 intrinsics.
#if defined(__GNUC__) && __GNUC__ == 12 && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wuninitialized"
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#include <xsimd/xsimd.hpp>
#pragma GCC diagnostic pop
#else
#include <xsimd/xsimd.hpp>
#endif

#include <ttwave/core/config.hpp>
#include <ttwave/grid/detail/restore_macros.hpp>

#if defined(__SSE2__) || defined(_M_X64) || defined(__aarch64__)
#define TTWAVE_HAS_BATCHES
#endif

// Everything that depends on the width of a batch stands in an inline namespace of this name, so
// that files built for different instruction sets do not share it. Waves and grids stand outside
// it, and can be passed between such files.
#if defined(__AVX512BW__)
#define TTWAVE_ISA isa_avx512bw
#elif defined(__AVX512F__)
#define TTWAVE_ISA isa_avx512f
#elif defined(__AVX2__) && defined(__FMA__)
#define TTWAVE_ISA isa_avx2_fma
#elif defined(__AVX2__)
#define TTWAVE_ISA isa_avx2
#elif defined(__AVX__)
#define TTWAVE_ISA isa_avx
#elif defined(__SSE4_1__)
#define TTWAVE_ISA isa_sse4
#elif defined(__ARM_FEATURE_SVE_BITS)
#define TTWAVE_JOIN(a, b) a##b
#define TTWAVE_SVE(bits) TTWAVE_JOIN(isa_sve, bits)
#define TTWAVE_ISA TTWAVE_SVE(__ARM_FEATURE_SVE_BITS)
#else
#define TTWAVE_ISA isa_baseline
#endif

namespace ttwave::detail {
inline namespace TTWAVE_ISA {

/// a b + c. For AVX-512, xsimd 8 leaves the fusing to the compiler, and clang does not do it.
template <class T>
TTWAVE_FORCE_INLINE T fused(const T& a, const T& b, const T& c) {
#ifdef __AVX512F__
  if constexpr (sizeof(typename T::value_type) == 4)
    return _mm512_fmadd_ps(a, b, c);
  else
    return _mm512_fmadd_pd(a, b, c);
#else
  return xsimd::fma(a, b, c);
#endif
}

}  // namespace TTWAVE_ISA
}  // namespace ttwave::detail
