// Checks the C interface's statuses. Then runs the C or Fortran program on the command line for
// each l, and compares what it prints with C++ waves whose l is fixed at compile time.
#include <cmath>
#include <cstdio>
#include <string>

#include <ttwave/ttwave.hpp>

#include "expect.hpp"

namespace {

using test::expect, test::expect_status;

void check_statuses() {
  const ttwave_parameters good{2, 0, TTWAVE_EVEN, TTWAVE_OUTGOING, TTWAVE_GAUSSIAN, 1e-3, 0, 1};
  const auto refused = [&](auto member, auto value, const char* text) {
    ttwave_parameters bad = good;
    bad.*member = value;
    ttwave_wave* none = nullptr;
    expect_status(ttwave_create(&bad, "orthonormal", &none), TTWAVE_BAD_ARGUMENT, text);
  };
  refused(&ttwave_parameters::l, 33, "l = 33");
  refused(&ttwave_parameters::m, -3, "m = -3");
  refused(&ttwave_parameters::parity, 2, "parity = 2");
  refused(&ttwave_parameters::propagation, -1, "propagation = -1");
  refused(&ttwave_parameters::profile, 7, "profile = 7");
  refused(&ttwave_parameters::width, 0.0, "width = 0");

  ttwave_wave* wave = nullptr;
  expect_status(ttwave_create(&good, "other", &wave), TTWAVE_BAD_ARGUMENT, "'other'");
  expect_status(ttwave_create(nullptr, "nrpy", &wave), TTWAVE_BAD_ARGUMENT, "parameters is null");
  expect(ttwave_create(&good, "nrpy", &wave) == TTWAVE_OK && *ttwave_message() == 0, "a good wave");

  double value = 0;
  double* const out[6] = {&value, &value, &value, &value, &value, &value};
  double* const too_few[6] = {&value};
  const double zero = 0, two = 2;
  const auto fill = [&](const double* x, double* const* K) {
    return ttwave_fill_adm(wave, 0, 1, x, &zero, &zero, out, K);
  };
  expect(fill(&two, out) == TTWAVE_OK, "a good point");
  expect_status(fill(&zero, out), TTWAVE_UNDEFINED, "no metric at 1 of");
  expect_status(fill(nullptr, out), TTWAVE_BAD_ARGUMENT, "coordinates is null");
  expect_status(fill(&two, too_few), TTWAVE_BAD_ARGUMENT, "gamma or K is null");
  ttwave_destroy(wave);
}

/// gamma_xy at one event, of a wave that is then destroyed.
double gamma_xy(ttwave_wave* wave) {
  double values[6] = {}, unused = 0;
  double* const gamma[6] = {values, values + 1, values + 2, values + 3, values + 4, values + 5};
  double* const K[6] = {&unused, &unused, &unused, &unused, &unused, &unused};
  const double x = 0.5, y = 0.25, z = -0.5;
  expect(ttwave_fill_adm(wave, 0.5, 1, &x, &y, &z, gamma, K) == TTWAVE_OK, "a filled point");
  ttwave_destroy(wave);
  return values[1];
}

void check_other_waves() {
  using ttwave::Parity, ttwave::Propagation;
  ttwave_wave* wave = nullptr;
  ttwave_create_from_text(
      "m = -2; profile = bump; exponent = 8; amplitude = 1e-5; offset = 1, 0, 0", &wave);
  const ttwave::Bump<double> bump(1e-5, 0, 1, 8);
  const auto h = ttwave::make_wave<2, Parity::even>(-2, Propagation::regular, bump)
                     .cartesian(0.5, {-0.5, 0.25, -0.5});
  expect(std::abs(gamma_xy(wave) / h(0, 1) - 1) < 1e-14, "a wave from text");
  expect_status(ttwave_create_from_text("l = 33", &wave), TTWAVE_BAD_ARGUMENT, "l = '33'");
  expect(wave == nullptr, "no wave after a failure");
  expect_status(ttwave_create_from_text(nullptr, &wave), TTWAVE_BAD_ARGUMENT, "text is null");

  const ttwave_parameters evans{2, 1, TTWAVE_EVEN, TTWAVE_REGULAR, TTWAVE_EVANS, 1e-3, 0, 2};
  ttwave_create(&evans, "Einstein_Toolkit", &wave);
  const auto theirs =
      ttwave::make_wave<2, Parity::even>(ttwave::Convention::einstein_toolkit_evans, 1,
                                         Propagation::regular, ttwave::evans_profile(1e-3, 2.0));
  expect(std::abs(gamma_xy(wave) / theirs.cartesian(0.5, {0.5, 0.25, -0.5})(0, 1) - 1) < 1e-14,
         "a convention by the tool's name");
}

template <int l>
void check_output(const std::string& program) {
  const auto wave = ttwave::make_wave<l, ttwave::Parity::odd>(
      1, ttwave::Propagation::regular, ttwave::Eppley<double>(1e-5, 0.5, 1.25));
  const std::string command = "'" + program + "' " + std::to_string(l);
  std::FILE* output = popen(command.c_str(), "r");
  if (output == nullptr) return expect(false, command);
  int rows = 0;
  for (double x = 0, y = 0, z = 0; std::fscanf(output, "%lf %lf %lf", &x, &y, &z) == 3; ++rows) {
    const auto jet = wave.template jet<1, 0>(0.75, {x, y, z});
    for (int c = 0; c < 12; ++c) {
      const double exact = c < 6 ? jet.h()[c] + (c == 0 || c == 3 || c == 5) : -jet.dt()[c - 6] / 2;
      double printed = 0;
      expect(std::fscanf(output, "%lf", &printed) == 1 && std::abs(printed - exact) < 1e-15,
             command + ", row " + std::to_string(rows) + ", component " + std::to_string(c));
    }
  }
  expect(pclose(output) == 0 && rows == 9, command);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  check_statuses();
  check_other_waves();
  check_output<2>(argv[1]);
  check_output<3>(argv[1]);
  check_output<4>(argv[1]);
  return test::failures == 0 ? 0 : 1;
}
