// Compiles what instances.hpp declares.
#define TTWAVE_LINKAGE
#include "instances.hpp"
