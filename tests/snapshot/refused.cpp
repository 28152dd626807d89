// Each of these mistakes must fail to compile, with a sentence.
#include <array>

#include <ttwave/grid.hpp>

void mistake([[maybe_unused]] const ttwave::Snapshot<double, 1, 0>& now,
             [[maybe_unused]] const ttwave::Points<double>& points,
             [[maybe_unused]] const std::array<double*, 6>& h) {
#if MISTAKE == 1
  ttwave::adm_variables(now, 0.5, {1, 2, 3});
#elif MISTAKE == 2
  ttwave::fill(now, 0.5, points, h);
#elif MISTAKE == 3
  now.jet<1, 1>({1, 2, 3});
#endif
}
