#include "snapshot/mixture.hpp"

namespace {

using ttwave::Parity, ttwave::Propagation;

template <class Real>
auto mixture() {
  const ttwave::Gaussian<Real> pulse(1, Real(0.5), 1);
  const auto one_way = ttwave::make_wave<3, Parity::odd>(-3, Propagation::outgoing, pulse);
  const auto regular = ttwave::make_wave<2, Parity::even>(1, Propagation::regular, pulse);
  const ttwave::Placed placed(ttwave::make_wave<3, Parity::odd>(1, Propagation::regular, pulse),
                              {1, 0, -1}, 1, ttwave::Rotation<Real>::euler(1, 2, 3));
  return regular + one_way + placed;
}

}  // namespace

template <class Real>
std::vector<ttwave::Snapshot<Real, 1, 0>> test::mixture_and_terms() {
  const auto sum = mixture<Real>();
  const auto take = [](const auto& wave) { return ttwave::snapshot<1, 0>(wave, 0.25, 15, 0.125); };
  return {take(sum), take(sum.first().first()), take(sum.first().second()), take(sum.second())};
}

template std::vector<ttwave::Snapshot<double, 1, 0>> test::mixture_and_terms();
template std::vector<ttwave::Snapshot<float, 1, 0>> test::mixture_and_terms();

ttwave::Snapshot<double, 2> test::mixture_of_second_order() {
  return ttwave::snapshot<2>(mixture<double>(), 0.25, 4);
}
