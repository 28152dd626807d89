// The library's kernels, each of which has a file of its own.
#pragma once

#include <ttwave/fields/curvature.hpp>
#include <ttwave/wave/any.hpp>

#include "exact/wave.hpp"

namespace cli {

using LibraryWave = ttwave::AnyWave<highest_l>;

/// h and dt h.
ttwave::Jet<double, 1, 0> first_jet(const LibraryWave& wave, double t,
                                    const ttwave::Vector3<double>& x);

/// All derivatives.
ttwave::Jet<double, 2> full_jet(const LibraryWave& wave, double t,
                                const ttwave::Vector3<double>& x);

/// It shares the kernels of `full_jet`.
ttwave::Complex<double> sphere_mode(const LibraryWave& wave, double t, double r, int l, int m,
                                    ttwave::Psi4Sign sign);

}  // namespace cli
