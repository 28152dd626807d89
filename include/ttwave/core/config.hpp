// The version, and compiler-specific markers.
#pragma once

#if (defined(_MSVC_LANG) ? _MSVC_LANG : __cplusplus) < 201703L
#error "ttwave needs C++17: compile with -std=c++17 or a later standard."
#include <stop here>  // a compiler goes on after #error, to hundreds of further errors
#endif

/// @{
/// The parts of the version, major.minor.patch. CMakeLists.txt reads these three lines.
#define TTWAVE_VERSION_MAJOR 0
#define TTWAVE_VERSION_MINOR 4
#define TTWAVE_VERSION_PATCH 0
/// @}
/// The version as one number, for the preprocessor to compare: 1.2.3 is 10203.
#define TTWAVE_VERSION \
  (TTWAVE_VERSION_MAJOR * 10000 + TTWAVE_VERSION_MINOR * 100 + TTWAVE_VERSION_PATCH)

/// Marks a function for host and device. Define it before the first include for another back end.
#ifndef TTWAVE_HOST_DEVICE
#if defined(__CUDACC__) || defined(__HIPCC__)
#define TTWAVE_HOST_DEVICE __host__ __device__
#else
#define TTWAVE_HOST_DEVICE
#endif
#endif

// Defined while the compiler generates code for a device, where exceptions cannot be thrown.
#if defined(__CUDA_ARCH__) || defined(__HIP_DEVICE_COMPILE__) || defined(__SYCL_DEVICE_ONLY__)
#define TTWAVE_DEVICE_PASS
#endif

/// @cond
// The remaining macros are private.

// The kernel consists of small functions over small arrays. It is fast only if the functions are
// inlined and their loops unrolled, so that the arrays live in registers, and at -O2 compilers must
// be told to do both. GCC also keeps a const struct in memory, so the kernel's local structs are
// not const. TTWAVE_QUICK_BUILD leaves inlining and unrolling to the compiler, which suits a file
// that instantiates many kernels and evaluates few points.
#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(TTWAVE_QUICK_BUILD)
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

// For loops whose trip count is a constant. A pragma takes its limit only as a literal.
// budget: longer loops are unrolled in part, which bounds the size of the code.
#if !defined(__GNUC__) || !defined(__OPTIMIZE__) || defined(TTWAVE_QUICK_BUILD) || \
    defined(__CUDACC__)
#define TTWAVE_UNROLL
#elif defined(__clang__)
#define TTWAVE_UNROLL _Pragma("unroll 16")
#else
#define TTWAVE_UNROLL _Pragma("GCC unroll 16")
#endif

// Keeps the optimiser from seeing how a variable got its value. It must fit a vector register.
#if !defined(__GNUC__) || defined(TTWAVE_DEVICE_PASS)
#define TTWAVE_HIDE(variable) static_cast<void>(variable)
#elif defined(__SSE2__)
#define TTWAVE_HIDE(variable) __asm__("" : "+v"(variable))
#elif defined(__aarch64__)
#define TTWAVE_HIDE(variable) __asm__("" : "+w"(variable))
#else
#define TTWAVE_HIDE(variable) __asm__("" : "+m"(variable))
#endif
/// @endcond
