// Sums, placement, rotating waves, and a mode chosen at run time.
#include <cstdio>

#include <ttwave/ttwave.hpp>

int main() {
  using ttwave::Parity, ttwave::Propagation;
  const ttwave::Gaussian<double> pulse{1e-3, 0.0, 1.0};
  const int l = 3, m = 1;  // as if from a parameter file

  const auto quadrupole = ttwave::make_wave<2, Parity::even>(0, Propagation::regular, pulse);
  const auto tilt = ttwave::Rotation<double>::about({0, 1, 0}, 0.5);
  const auto placed = ttwave::Placed(quadrupole, /*center=*/{3, 0, 0}, /*delay=*/2, tilt);

  const ttwave::AnyProfile<double> profile = ttwave::Eppley<double>(1e-3, 0.0, 1.0);
  const auto chosen =
      ttwave::make_dynamic_wave<4>(l, m, Parity::odd, Propagation::regular, profile);

  const ttwave::Sinusoid<double> carrier{1e-3, /*wavenumber=*/2.0};
  const auto binary =
      ttwave::make_rotating_wave<2, Parity::even>(2, Propagation::outgoing, carrier);

  const auto sum = placed + chosen + binary;
  const auto jet = sum.jet<1>(/*t=*/1.0, {1, 2, 2});

  std::printf("h_xy = %.6e, d_z h_xy = %.6e\n", jet.h()(0, 1), jet.d(3)(0, 1));
  for (const double t : {0.0, 0.5, 1.0}) {  // the pattern turns at wavenumber / m = 1
    std::printf("t = phi = %.1f: h_+ = %.12f\n", t, binary.spherical(t, 20, 0.3, t)(1, 1));
  }
}
