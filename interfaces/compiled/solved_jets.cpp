#include "compiled/solved_jets.hpp"

#include <cstddef>

#include <ttwave/grid.hpp>
#include <ttwave/initial_data/grid.hpp>

namespace ttwave::compiled {
namespace {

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
  if constexpr (order >= 1) {
    each(jet.d_psi);
    each(jet.d_lapse);
    for (auto& tensor : jet.d_gamma) each(tensor);
    for (auto& tensor : jet.d_K) each(tensor);
  }
  if constexpr (order == 2) {
    each(jet.dd_psi);
    each(jet.dd_lapse);
    for (auto& row : jet.dd_gamma) {
      for (auto& tensor : row) each(tensor);
    }
  }
}

}  // namespace

template <int order>
std::vector<InitialJet<double, order>> solved_jets(const InitialData& data,
                                                   const Points<double>& points, Lapse lapse) {
  const auto n = static_cast<std::size_t>(points.n);
  std::vector<double> rows(n * sizeof(InitialJet<double, order>) / sizeof(double));
  const auto keep = [&](const auto& jet, const auto& here) {
    std::size_t row = 0;
    for_each_number<order>(jet, [&](const auto& batch) { here.store(&rows[n * row++], batch); });
  };
  for_each_jet<order>(data, points, keep, lapse);
  std::vector<InitialJet<double, order>> jets(n);
  for (std::size_t i = 0; i < n; ++i) {
    std::size_t row = 0;
    for_each_number<order>(jets[i], [&](double& number) { number = rows[n * row++ + i]; });
  }
  return jets;
}

template std::vector<InitialJet<double, 0>> solved_jets(const InitialData&, const Points<double>&,
                                                        Lapse);
template std::vector<InitialJet<double, 1>> solved_jets(const InitialData&, const Points<double>&,
                                                        Lapse);
template std::vector<InitialJet<double, 2>> solved_jets(const InitialData&, const Points<double>&,
                                                        Lapse);

}  // namespace ttwave::compiled
