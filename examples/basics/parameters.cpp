// A wave from a parameter file, kept as a member of a host's class.
#include <iostream>
#include <string>

#include <ttwave/ttwave.hpp>

class InitialData {
 public:
  void read(const std::string& text) {
    wave_ = ttwave::AnyWave<4>(ttwave::Parameters<double>::from_text(text));
  }
  const ttwave::AnyWave<4>& wave() const { return wave_; }

 private:
  ttwave::AnyWave<4> wave_;  // l <= 4
};

int main() {
  ttwave::Parameters<double> parameters;
  parameters.l = 3;
  parameters.amplitude = 1e-3;
  parameters.set("parity", "Odd");
  parameters.set("offset", "0, 0, 0.5");
  const ttwave::AnyWave<4> wave(parameters);
  std::cout << wave.cartesian(/*t=*/1.0, {1, 2, 2}) << "\n";

  const double t = 1;
  const auto scaled = 1e-6 / ttwave::largest_h(wave, t) * wave;
  std::cout << "amplitude = " << scaled.parameters().amplitude << "\n";
  const auto change = scaled - ttwave::delayed(scaled, 0.1);
  std::cout << "largest change = " << ttwave::largest_h(change, t) << "\n";

  InitialData host;
  host.read(R"(
    l = 4; m = -2        # the mode
    profile = eppley
    amplitude = 1e-6
    center = 3
    convention = nrpy
  )");
  const auto K = -0.5 * host.wave().dt_cartesian(1.0, {1, 2, 2});
  std::cout << "K_rr = " << ttwave::SphericalFrame<double>({1, 2, 2}).components(K)(0, 0) << "\n";
}
