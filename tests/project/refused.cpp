// Each of these mistakes must fail to compile, with a message that explains it.
#include <ttwave/ttwave.hpp>

#if MISTAKE == 1
constexpr int l = 1;
#elif MISTAKE == 2
constexpr int l = 20;
#else
constexpr int l = 2;
#endif

int main() {
#if MISTAKE == 3
  const auto profile = [](double x, int k) { return k == 0 ? x : 0; };
#elif MISTAKE == 4
  const ttwave::Gaussian<int> profile{1, 0, 1};
#elif MISTAKE == 5
  const auto profile = [](auto x, int k) { return k == 0 ? 1.0 * x : 0; };
#elif MISTAKE == 6
  const auto profile = [](auto x) { return exp(-x * x); };
#else
  const ttwave::Gaussian<float> profile{1, 0, 1};
#endif
  return ttwave::make_wave<l, ttwave::Parity::odd>(0, ttwave::Propagation::regular, profile).m();
}
