// Compiler-specific markers.
#pragma once

/// Marks a function for host and device. Define it before the first include for another back end.
#ifndef TTWAVE_HOST_DEVICE
#if defined(__CUDACC__) || defined(__HIPCC__)
#define TTWAVE_HOST_DEVICE __host__ __device__
#else
#define TTWAVE_HOST_DEVICE
#endif
#endif

// Set while code for a device is compiled, which cannot throw.
#if defined(__CUDA_ARCH__) || defined(__HIP_DEVICE_COMPILE__)
#define TTWAVE_DEVICE_PASS
#endif

// The kernel is small functions over small arrays. It is fast only when they are inlined and their
// loops unrolled, so that the arrays live in registers; at -O2 compilers do neither unasked.
// GCC also keeps a const struct in memory, so the kernel's local structs are not const.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define TTWAVE_INLINE_LAMBDA __attribute__((always_inline))
#else
#define TTWAVE_INLINE_LAMBDA
#endif
#define TTWAVE_FORCE_INLINE inline TTWAVE_INLINE_LAMBDA
#define TTWAVE_INLINE TTWAVE_HOST_DEVICE TTWAVE_FORCE_INLINE

#if defined(__GNUC__)
#define TTWAVE_NEVER_INLINE __attribute__((noinline))
#define TTWAVE_NO_RETURN [[noreturn]] __attribute__((cold, noinline))
#else
#define TTWAVE_NEVER_INLINE
#define TTWAVE_NO_RETURN [[noreturn]]
#endif
#define TTWAVE_OUTLINE TTWAVE_HOST_DEVICE TTWAVE_NEVER_INLINE

// For loops whose trip count is a constant.
#if !defined(__GNUC__) || !defined(__OPTIMIZE__) || defined(__CUDACC__)
#define TTWAVE_UNROLL
#elif defined(__clang__)
#define TTWAVE_UNROLL _Pragma("unroll 16")
#else
#define TTWAVE_UNROLL _Pragma("GCC unroll 16")
#endif
