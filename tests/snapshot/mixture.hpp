// Snapshots of a sum with both parities and with regular, one-way and placed terms. They are made
// in a file of their own, as in a host whose kernels know nothing of the wave.
#pragma once

#include <vector>

#include <ttwave/ttwave.hpp>

namespace test {

/// The sum and each term, for 1/8 <= r <= 15.
template <class Real>
std::vector<ttwave::Snapshot<Real, 1, 0>> mixture_and_terms();

/// For r <= 4.
ttwave::Snapshot<double, 2> mixture_of_second_order();

}  // namespace test
