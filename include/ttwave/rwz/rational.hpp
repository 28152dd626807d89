// Forwards to the header that declares these names.
#pragma once

#include <ttwave/exact/rational.hpp>
