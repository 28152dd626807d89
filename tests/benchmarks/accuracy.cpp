// Errors against the paper's sums in 250 digits. With the argument `radius`, the data of the plot.
#include <cmath>
#include <cstdio>
#include <string>

#include <boost/multiprecision/cpp_bin_float.hpp>

#include <ttwave/ttwave.hpp>

#include "support/paper.hpp"
#include "support/trial.hpp"

namespace {

using oracle::Family, oracle::Pulse, ttwave::Parity, ttwave::Propagation;

/// Prints the worst and the mean of error / (1 + r), and any count of NaN, as one cell of a table.
template <int l, class Profile>
void cell(const Pulse& pulse, const Profile& profile,
          std::initializer_list<Propagation> propagations, int events = 300) {
  test::Random random(l);
  double worst = 0, sum = 0, count = 0;
  int refused = 0;
  for (int event = 0; event < events; ++event) {
    for (const Propagation propagation : propagations) {
      const oracle::Trial trial =
          event % 4 < 2 ? oracle::trial<l, Parity::even>(pulse, profile, propagation, event, random)
                        : oracle::trial<l, Parity::odd>(pulse, profile, propagation, event, random);
      if (std::isnan(trial.error)) {
        ++refused;
        continue;
      }
      worst = std::fmax(worst, trial.error / (1 + trial.r));
      sum += trial.error / (1 + trial.r);
      ++count;
    }
  }
  std::printf(" %.0e / %.0e", worst, sum / count);
  if (refused > 0) std::printf(", and %d NaN", refused);
  std::printf(" |");
}

Pulse pulse_of(Family family, int l) {
  return {family, 0.75, 0.375, 1.25, 2.5, 0.25, 2 * l + 2};
}

template <int l>
void number_types() {
  const Pulse pulse = pulse_of(Family::gaussian, l);
  const auto all = {Propagation::regular, Propagation::outgoing, Propagation::ingoing};
  std::printf("| %d |", l);
  if constexpr (l <= ttwave::max_l<float>)
    cell<l>(pulse, pulse.profile<float>(), all, 100);
  else
    std::printf(" refused |");
  cell<l>(pulse, pulse.profile<double>(), all);
  cell<l>(pulse, pulse.profile<long double>(), all, 100);
  cell<l>(pulse, pulse.profile<boost::multiprecision::cpp_bin_float_50>(), all, 30);
  std::printf("\n");
}

template <int l>
void profiles(Propagation propagation) {
  std::printf("| %d |", l);
  for (const Family family : {Family::eppley, Family::bump, Family::sinusoid, Family::packet}) {
    cell<l>(pulse_of(family, l), pulse_of(family, l).profile<double>(), {propagation}, 200);
  }
  const Pulse gaussian = pulse_of(Family::gaussian, l);
  cell<l>(gaussian, oracle::opaque(gaussian).with_highest_order(2 * l + 2), {propagation}, 200);
  cell<l>(gaussian, oracle::opaque(gaussian), {propagation}, 200);
  std::printf("\n");
}

template <int... l>
void tables() {
  std::printf("Gaussian: worst / mean\n| l | float | double | long double | 50 digits |\n");
  (number_types<l>(), ...);
  for (const Propagation propagation : {Propagation::regular, Propagation::outgoing}) {
    std::printf(
        "\n%s, double\n| l | Eppley | Bump | Sinusoid | with envelope | callable with its order | "
        "callable |\n",
        propagation == Propagation::regular ? "regular" : "outgoing");
    (profiles<l>(propagation), ...);
  }
}

/// The worst errors over a few times of the library and of the paper's sums in double.
template <int l>
void both_errors(double r) {
  const Pulse pulse;
  const auto profile = pulse.profile<double>();
  const auto wave = ttwave::make_wave<l, Parity::even>(2, Propagation::regular, profile);
  const double theta = 1, phi = 0.4;
  const auto frame =
      ttwave::detail::spherical_triad(ttwave::detail::phasor(theta), ttwave::detail::phasor(phi));
  double library = 0, sums = 0;
  for (const double lag : {-1.1, -0.3, 0.6, 1.4}) {
    const double t = r + lag;
    const oracle::Exact exact =
        oracle::exact(pulse, {l, 2, Parity::even, Propagation::regular}, t, r * frame.e[0]);
    const auto f = paper::even_sums<double>(l, paper::terms(r, [&](int k) {
                                              return profile(k, r - t) -
                                                     (k % 2 == 0 ? 1 : -1) * profile(k, -r - t);
                                            }));
    const auto spherical = ttwave::detail::combine<double>(
        {f.A, f.B, f.C}, ttwave::AngularFunctions<l, Parity::even>(2)(theta, phi));
    ttwave::SymmetricTensor<double> h{};
    for (int c = 0; c < 6; ++c) h[c] = spherical[c];
    sums = std::fmax(sums, exact.error(frame.transposed().of(h)));
    library = std::fmax(library, exact.error(wave.cartesian(t, r * frame.e[0])));
  }
  std::printf(" %.2e %.2e", library, sums);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc < 2 || std::string(argv[1]) != "radius") {
    tables<2, 4, 8, 12, 16, 32>();
    return 0;
  }
  for (int i = -48; i <= 16; ++i) {
    const double r = std::pow(10.0, i / 16.0 + 0.25);
    std::printf("%.4e", r);
    both_errors<2>(r);
    both_errors<4>(r);
    both_errors<16>(r);
    std::printf("\n");
  }
}
