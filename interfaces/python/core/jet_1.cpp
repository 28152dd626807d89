// The kernels of the first derivatives.
#include "kernels.hpp"

template struct python::Kernels<1, 1>;
