// An old path of largest/largest_h.hpp, kept so that existing includes work.
#pragma once

#include <ttwave/largest/largest_h.hpp>
