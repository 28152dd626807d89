// The jets of solved data at many points, compiled once.
#pragma once

#include <vector>

#include <ttwave/grid/points.hpp>
#include <ttwave/initial_data/data.hpp>

namespace ttwave::compiled {

/// `data.jet<order>(x, lapse)` for each point, computed on SIMD vectors.
template <int order>
std::vector<InitialJet<double, order>> solved_jets(const InitialData& data,
                                                   const Points<double>& points, Lapse lapse);

}  // namespace ttwave::compiled
