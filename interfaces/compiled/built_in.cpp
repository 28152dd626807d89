#include "compiled/kernels.hpp"

namespace ttwave {

TTWAVE_KERNELS(, compiled::BuiltInProfile)

}  // namespace ttwave
