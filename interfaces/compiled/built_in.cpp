#include "compiled/kernels.hpp"

namespace ttwave {

TTWAVE_SHARED_JETS()
TTWAVE_KERNELS(, compiled::BuiltInProfile)

}  // namespace ttwave
