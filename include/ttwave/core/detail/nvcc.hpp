// Support for the host-only parts of a wave in a file that nvcc compiles.
//
// nvcc warns wherever a host-device template calls a host function, even if no GPU kernel uses it.
// The warning cannot simply be switched off, because a GPU kernel that does make such a call
// silently compiles to nothing. So we suppress it only where such a kernel would still fail to
// build.
#pragma once

#include <ttwave/core/config.hpp>

#ifdef __NVCC__
#include <string_view>
#include <type_traits>

/// Never defined, so that a kernel which reaches it fails to build and shows this name.
extern "C" __device__ void ttwave_superposition_is_for_the_host_only();
#endif

namespace ttwave::detail {

/// True while code for a device is compiled. `if constexpr` can then discard a host-only branch.
#ifdef TTWAVE_DEVICE_PASS
inline constexpr bool for_device = true;
#else
inline constexpr bool for_device = false;
#endif

#ifdef __NVCC__
template <class F>
constexpr bool is_named_lambda() {
  return std::string_view(__PRETTY_FUNCTION__).find("F = lambda [") != std::string_view::npos;
}
template <class F>
inline constexpr bool is_lambda = is_named_lambda<F>();

#pragma nv_exec_check_disable
template <class F, class... Arguments>
TTWAVE_INLINE decltype(auto) call_unchecked(const F& function, const Arguments&... arguments) {
  return function(arguments...);
}
#endif

/// Calls a user's function. A lambda needs no check: nvcc keeps host lambdas out of kernels.
template <class F, class... Arguments>
TTWAVE_INLINE decltype(auto) call_user(const F& function, const Arguments&... arguments) {
#ifdef __NVCC__
  if constexpr (is_lambda<F>)
    return call_unchecked(function, arguments...);
  else
#endif
    return function(arguments...);
}

/// The type in which a temporary wave returns a wave or a profile that it holds: normally a copy.
/// If a type may own host memory, nvcc refuses to compile its copy for the device, even if only the
/// host asks for it. So in device code such a type is returned by reference.
#if defined(__NVCC__) && defined(__CUDA_ARCH__)
template <class T>
using CopyOf = std::conditional_t<std::is_trivially_copyable_v<T>, const T, const T&>;
#else
template <class T>
using CopyOf = const T;
#endif

}  // namespace ttwave::detail
