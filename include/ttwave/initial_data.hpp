// Initial data that satisfy Einstein's full constraints. Needs Eigen and xsimd.
#pragma once

#include <ttwave/grid.hpp>
#include <ttwave/initial_data/data.hpp>
#include <ttwave/initial_data/grid.hpp>
#include <ttwave/initial_data/options.hpp>
#include <ttwave/initial_data/seed.hpp>
#include <ttwave/initial_data/solve.hpp>
#include <ttwave/initial_data/trapped.hpp>
#include <ttwave/initial_data/variables.hpp>
