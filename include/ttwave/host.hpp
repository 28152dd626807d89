// What an adapter for a host code needs: the data that its parameters name, the checks of its grid,
// and the norms of its error. It uses xsimd where that is present, and never needs Eigen.
#pragma once

#include <ttwave/host/data.hpp>
#include <ttwave/host/norms.hpp>
#include <ttwave/ttwave.hpp>
