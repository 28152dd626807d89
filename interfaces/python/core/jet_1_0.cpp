// The kernels of h and dt h.
#include "kernels.hpp"

template struct python::Kernels<1, 0>;
template void python::radial_functions<1>(const Wave&, Chunk&);
