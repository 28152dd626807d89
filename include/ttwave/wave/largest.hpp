// Forwards to the header that declares these names.
#pragma once

#include <ttwave/largest/largest_h.hpp>
