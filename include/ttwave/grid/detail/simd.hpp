// xsimd, with fused multiplication and without the false warnings that GCC 12 finds in its own
// AVX-512 intrinsics.
#pragma once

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

namespace ttwave::detail {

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

}  // namespace ttwave::detail
