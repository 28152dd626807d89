// The jets of solved data at many points, computed on SIMD vectors and handed on one by one.
#pragma once

#include <cstddef>
#include <vector>

#include <ttwave/grid.hpp>
#include <ttwave/initial_data/grid.hpp>
#include <ttwave/initial_data/variables.hpp>

#include "chunk.hpp"

namespace python {

/// Calls action(number) for each number of a jet, in a fixed order.
template <int order, class Jet, class Action>
void for_each_number(Jet& jet, const Action& action) {
  const auto each = [&](auto& numbers) {
    for (auto& number : numbers) action(number);
  };
  action(jet.psi_minus_one);
  action(jet.lapse);
  each(jet.h);
  each(jet.K);
  if constexpr (order == 1) {
    each(jet.d_psi);
    each(jet.d_lapse);
    for (auto& tensor : jet.d_gamma) each(tensor);
    for (auto& tensor : jet.d_K) each(tensor);
  }
}

/// Calls use(jet) for each point of a chunk of x, y and z.
template <int order, class Use>
void for_each_solved_jet(const ttwave::InitialData& data, ttwave::Lapse lapse, const Chunk& chunk,
                         const Use& use) {
  ttwave::InitialJet<double, order> one{};
  const std::size_t n = chunk.count;
  std::vector<double> rows(n * sizeof one / sizeof(double));
  const ttwave::Points<double> points{static_cast<std::ptrdiff_t>(n), chunk.in[0], chunk.in[1],
                                      chunk.in[2]};
  const auto keep = [&](const auto& jet, const auto& here) {
    std::size_t row = 0;
    for_each_number<order>(jet, [&](const auto& batch) { here.store(&rows[n * row++], batch); });
  };
  ttwave::for_each_jet<order>(data, points, keep, lapse);
  for (std::size_t i = 0; i < n; ++i) {
    std::size_t row = 0;
    for_each_number<order>(one, [&](double& number) { number = rows[n * row++ + i]; });
    use(one);
  }
}

}  // namespace python
