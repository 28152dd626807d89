// Extracts the Zerilli scalar from a metric that is not in TT gauge, and compares it with the exact
// one. In a simulation the samples would be interpolated from the grid.
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <vector>

#include <ttwave/rwz.hpp>
#include <ttwave/ttwave.hpp>

int main() {
  namespace rwz = ttwave::rwz;
  const ttwave::Gaussian<double> pulse{1e-3, 0, 1};
  const auto wave =
      ttwave::make_wave<3, ttwave::Parity::even>(2, ttwave::Propagation::regular, pulse);
  const double t = 19.5, r = 20;

  const rwz::Sphere<double> sphere(r, /*n_theta=*/8, /*n_phi=*/16);
  const rwz::Extractor<double> extractor(sphere, /*l_max=*/4);

  std::vector<rwz::Sample<double>> samples = rwz::sample(wave, t, sphere);
  for (std::size_t i = 0; i < sphere.size(); ++i) {
    // A change of the time coordinate, xi_t = 1e-5 x y z, gives the metric a shift.
    const ttwave::Vector3<double> x = sphere.point(i);
    const ttwave::Vector3<double> shift =
        1e-5 * ttwave::Vector3{x[1] * x[2], x[0] * x[2], x[0] * x[1]};
    samples[i].value.ti = shift;
    samples[i].dr.ti = 2 / r * shift;
  }

  const rwz::Extraction<double> found = extractor.extract(samples);
  const double Phi = found.Phi_even.value(3, 2);
  const double exact = ttwave::rwz_scalar(wave, t, r);
  const ttwave::Complex<double> h_32 = found.strain(3, 2);

  std::printf("Phi(+) of l = 3, m = 2:  %.15f, exactly %.15f\n", Phi, exact);
  std::printf("its strain mode:         %.6e %+.6e i\n", h_32.real(), h_32.imag());
  std::printf("l = 3, m = -2 is gauge:  Q_t = %.3e, Phi(+) = %.1e\n",
              found.amplitudes(3, -2).value.Q.t, found.Phi_even.value(3, -2));
  return std::abs(Phi / exact - 1) < 1e-12 ? 0 : 1;
}
