// Hides a host's macros from another library's headers, until restore_macros.hpp is included.
// <windows.h> defines min and max, and the cctk.h of Cactus defines the others.
// It is included more than once, and so has no guard.
#pragma push_macro("min")
#undef min
#pragma push_macro("max")
#undef max
#pragma push_macro("copysign")
#undef copysign
#pragma push_macro("fpclassify")
#undef fpclassify
#pragma push_macro("isfinite")
#undef isfinite
#pragma push_macro("isinf")
#undef isinf
#pragma push_macro("isnan")
#undef isnan
#pragma push_macro("isnormal")
#undef isnormal
#pragma push_macro("signbit")
#undef signbit
