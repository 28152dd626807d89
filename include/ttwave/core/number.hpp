// An old path of core/mode.hpp, kept so that existing includes work.
#pragma once

#include <ttwave/core/mode.hpp>
