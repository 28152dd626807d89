#include <iostream>
#include <ttwave/ttwave.hpp>

int main() {
  using ttwave::Parity, ttwave::Propagation;
  const ttwave::Gaussian pulse(/*amplitude=*/1, /*center=*/-3, /*width=*/1);
  const auto raw = ttwave::make_wave</*l=*/4, Parity::even>(/*m=*/3, Propagation::regular, pulse);
  const auto wave = 1e-6 / ttwave::largest_h(raw, /*t=*/0) * raw;  // h is at most 1e-6 at t = 0
  const auto h = wave.cartesian(/*t=*/1, {0.5, -1.5, 1});
  std::cout << "h_xy = " << h(0, 1) << "\n";
}
