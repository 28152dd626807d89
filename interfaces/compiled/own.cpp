#include "compiled/kernels.hpp"

namespace ttwave {

TTWAVE_KERNELS(, compiled::OwnProfile)

}  // namespace ttwave
