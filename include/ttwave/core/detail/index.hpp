// The check of an index. Like `assert`, it is switched off by NDEBUG.
#pragma once

#include <cstdio>
#include <cstdlib>

#include <ttwave/core/config.hpp>

namespace ttwave::detail {

/// Ends the program, or the kernel on a device. It does not throw, because a bad index is a bug,
/// and because a possible exception at every access would slow the compiler down.
TTWAVE_NO_RETURN TTWAVE_HOST_DEVICE inline void bad_index([[maybe_unused]] const char* owner,
                                                          [[maybe_unused]] int index,
                                                          [[maybe_unused]] int size) noexcept {
#if defined(__CUDA_ARCH__)
  __trap();
  __builtin_unreachable();
#elif defined(TTWAVE_DEVICE_PASS)
  __builtin_trap();
#else
  std::fprintf(stderr, "ttwave: an index of %s is %d, but it must be between 0 and %d\n", owner,
               index, size - 1);
  std::abort();
#endif
}

}  // namespace ttwave::detail

// An optimising compiler drops the check wherever it knows the index, as it does in the kernel.
#ifdef NDEBUG
#define TTWAVE_CHECK_INDEX(owner, index, size) static_cast<void>(0)
#else
#define TTWAVE_CHECK_INDEX(owner, index, size) \
  (static_cast<unsigned>(index) < (size) ? void() : ::ttwave::detail::bad_index(owner, index, size))
#endif
