// What an adapter for an evolution code, the host, needs: the initial data that its parameters
// describe, checks that its grid suits them, and norms of its error. This header uses xsimd where
// that is present, and never needs Eigen.
#pragma once

#include <ttwave/host/data.hpp>
#include <ttwave/host/norms.hpp>
#include <ttwave/ttwave.hpp>
