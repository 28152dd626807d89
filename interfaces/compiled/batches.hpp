// The private part of the library that Python's loops on SIMD vectors use.
#pragma once

#include <ttwave/grid/detail/transpose.hpp>

namespace ttwave::compiled {

using detail::transpose_batches;

}  // namespace ttwave::compiled
