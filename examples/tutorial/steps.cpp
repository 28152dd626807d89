// The first steps of docs/tutorial.md.
#include <iostream>

#include <ttwave/ttwave.hpp>

int main() {
  using ttwave::Parity, ttwave::Propagation;
  const ttwave::Gaussian pulse(/*amplitude=*/1, /*center=*/-3, /*width=*/1);
  auto wave = ttwave::make_wave</*l=*/4, Parity::even>(/*m=*/3, Propagation::regular, pulse);
  std::cout.precision(4);

  const ttwave::Vector3<double> x{0.5, -1.5, 1};
  const ttwave::SymmetricTensor<double> h = wave.cartesian(/*t=*/1, x);
  std::cout << "h_xy = " << h(0, 1) << "\nh = " << h << "\n";

  wave = 1e-6 / ttwave::largest_h(wave, /*t=*/0) * wave;
  std::cout << "amplitude = " << wave.profile().amplitude() << "\n";
  for (const double t : {0.0, 2.5, 3.0, 3.5, 6.0}) {
    std::cout << "t = " << t << ": " << ttwave::largest_h(wave, t) << "\n";
  }

  const auto jet = wave.jet<2>(/*t=*/1, x);
  const auto laplacian = jet.dd(1, 1) + jet.dd(2, 2) + jet.dd(3, 3);
  std::cout << "dt^2 h_xy = " << jet.dtt()(0, 1) << ", laplacian = " << laplacian(0, 1) << "\n";

  const auto adm = ttwave::adm_variables(wave, /*t=*/1, x);
  std::cout << "gamma_xy = " << adm.gamma(0, 1) << ", K_xy = " << adm.K(0, 1) << "\n";
  for (const double factor : {1.0, 0.1}) {
    std::cout << "H = " << ttwave::hamiltonian_constraint(factor * wave, /*t=*/1, x) << "\n";
  }
}
