// The tool on the files in data/, which other codes wrote or which have their layouts.

#include "support/catch.hpp"
#include "tool.hpp"

namespace samples_tests {

using test::says;
using test::verdict_of;

namespace {

const std::string evolved_wave = " --m 2 --center -1.5 --width 1.2 --amplitude 1e-8";
const std::string athenak_line = " --y 0.9375 --z 1.3125";
const std::string made_wave = " --m 2 --profile eppley --amplitude 1e-4";
const std::string made_line = " --y 0.25 --z 0.5";
const std::string toolkit_wave = " --convention einstein_toolkit --profile eppley --m 2";

test::Result run(const std::string& arguments) {
  return test::shell({}, "cd '" TTWAVE_SAMPLES "' && ttwave " + arguments);
}

/// The verdict of a check that must end with this status.
std::string checked(const std::string& arguments, int status) {
  const test::Result result = run("check " + arguments);
  INFO(arguments << "\n" << result.out << result.err);
  CHECK(result.status == status);
  return verdict_of(result);
}

void expect_one_cause(const std::string& text, const std::string& cause) {
  CHECK_THAT(text, says("Likely cause: " + cause) && !says("Also") && !says("Or equally") &&
                       !says("truncation"));
}

void expect_truncation(const std::string& text, const std::string& sizes) {
  CHECK_THAT(text, says("look like truncation error") && says(sizes) && says("ttwave converge") &&
                       !says("Likely cause") && !says("equally"));
}

}  // namespace

TEST_CASE("NRPy's lines converge, and its point is a time series") {
  const std::string lines =
      "converge nrpy/out1d-y-* --x 0.1875 --x 0.125 --z 0.1875,0.125" + evolved_wave;
  const test::Result result = run(lines + " --order 3");
  CHECK(result.status == 0);
  CHECK_THAT(result.out, says("h_tilde  3.70e-02\n") && says("h_tilde  9.16e-03    3.44\n"));
  CHECK_THAT(result.err, says("read as from NRPy"));
  const test::Result missed = run(lines + " --order 4");
  CHECK(missed.status == 1);
  CHECK_THAT(missed.out, says("cell centres"));

  const std::string point = " nrpy/out0d-* --x 0.125 --y 0.125 --z 0.125" + evolved_wave;
  CHECK_THAT(run("converge" + point).out, says("0 to 3          3         h_tilde  1.20e-02"));
  expect_truncation(checked(point, 1), "1.20e-02");
  CHECK_THAT(checked("nrpy/out1d-y-*1.00*", 2), says("--x, --z") && says("nearest cell centre"));
}

TEST_CASE("AthenaK's lines are read") {
  const std::string flags = athenak_line + evolved_wave;
  const test::Result initial = run("check athenak/tt.adm.00000.tab" + flags);
  CHECK(initial.status == 0);
  CHECK_THAT(initial.out, says("It rests on adm_gxx, ") && says("adm_Kzz."));
  CHECK_THAT(initial.err, says("adm_psi4 is psi^4"));
  expect_truncation(checked("athenak/tt.adm.00002.tab" + flags, 1), "4.94e-02 in h, 3.90e-02 in K");
  expect_one_cause(
      checked("athenak/tt.adm.00002.tab --m 2 --center -1.5 --width 1.2 --amplitude 2e-8" +
                  athenak_line,
              1),
      "the whole wave is off by a constant factor of about 0.5.");
  CHECK_THAT(run("converge athenak/tt.z4c.00002.tab" + flags).out,
             says("h_tilde      4.94e-02") && says("A_tilde      3.90e-02"));
  CHECK_THAT(checked("athenak/tt.adm_default_format.00002.tab" + flags, 1),
             says("The 6 digits of adm_gxx, adm_gyy, adm_gzz have lost the diagonal of h") &&
                 !says("Likely cause"));
  expect_one_cause(checked("athenak/tt.adm_never_set.00000.tab" + flags, 1),
                   "the metric is all zeros, as if never set");
}

TEST_CASE("AthenaK's modes are one step early") {
  const test::Result printed = run("converge athenak/rpsi4_real_0003.txt" + evolved_wave);
  CHECK_THAT(printed.out, says("r_psi4_l2_m2_r3_re   5.87e-01") && says("--psi4-sign plus"));
  expect_one_cause(printed.out,
                   "a time offset: the file's times are early by 0.1875, which is 1 step");
  CHECK_THAT(printed.out, says("0.0859 with: --delay -0.1875"));
  const test::Result shifted = run("converge athenak/rpsi4_* --delay -0.1875" + evolved_wave);
  CHECK_THAT(shifted.out, says("r_psi4_l2_m2_r3_re   8.59e-02") && !says("Likely cause"));
}

TEST_CASE("Wrong files of real hosts do not pass") {
  CHECK_THAT(checked("made/gxx_wrong_but_passes.csv" + made_wave, 1),
             says("33 of 33 rows") && says("in gxx, gxy, gxz, gyy, gyz, gzz."));
  CHECK_THAT(checked("made/weak_gamma_yy.csv --m 2 --profile eppley --amplitude 1.9e-8 --tolerance "
                     "1e-2 --floor 1e-7",
                     1),
             says("with: --amplitude 1e-08\n"));
  const std::string psi4 = "made/fd_psi4.csv --floor 0.056 --tolerance 0.05" + toolkit_wave;
  expect_truncation(checked(psi4 + " --amplitude 1e-3", 1), "1.20e-01");
  CHECK_THAT(checked(psi4 + " --amplitude -1e-3 --propagation outgoing", 1),
             says("wrong by their own size") && says("-0.0564 for 1.05"));
}

TEST_CASE("Right values agree in various layouts and forms of numbers") {
  for (const std::string& file : std::vector<std::string>{
           "carpet_metric.x.asc", "carpet_kxx.x.asc", "athenak_adm.tab --as-printed" + made_line,
           "athena.hst --x 1" + made_line, "gnuplot_blocks.dat" + made_line,
           "xgraph.xl --columns x,h_xx" + made_line, "spherical_events.csv",
           "pandas_space_index.txt", "mathematica_rational.csv", "fortran_wrapped.txt",
           "fortran_repeat.txt", "numpy_complex.txt", "mp_psi4_l2_m2_r10.00.asc",
           "centred_box.csv --offset 8,8,8", "centred_box.csv --origin 8,8,8",
           "r_psi4.csv --r-psi4", "spherical_coordinate_basis.csv --basis coordinate",
           "ghost_copy.csv --trim 2"}) {
    CHECK_THAT(checked("made/" + file + made_wave, 0), says("Agreement"));
  }
}

TEST_CASE("For files that are only rounded, rounding is the one cause named") {
  const std::pair<std::string, const char*> cases[] = {
      {"gamma_15_digits.csv", "the values are rounded to 15 digits."},
      {"gamma_six_digits.csv",
       "the values are rounded to 6 digits, the coordinates are rounded to 6"},
      {"athenak_adm.tab" + made_line, "the values are rounded to 6 digits."},
      {"h_float32.csv", "the values are in single precision."},
      {"coords_7_decimals.csv", "the coordinates are rounded to 7 decimals"},
      {"time_rounded.csv --t 7.506458e-01", "the time is rounded to 7 digits."}};
  for (const auto& [file, cause] : cases) {
    expect_one_cause(checked("made/" + file + made_wave, 1),
                     std::string("rounding, which explains every difference: ") + cause);
    checked("made/" + file + made_wave + " --as-printed", 0);
  }
}

TEST_CASE("Each synthetic file with a mistake is given the right cause") {
  expect_truncation(checked("made/evolved.csv" + made_wave, 1), "2.57e-05 in h");
  CHECK_THAT(checked("made/pandas_nan.csv" + made_wave, 1), says("NaN or infinity in 4 rows"));
  const std::pair<std::string, const char*> cases[] = {
      {"evolved_x4.csv --m 2 --profile eppley --amplitude -1e-4",
       "the whole wave has the wrong sign"},
      {"evolved_x4.csv --m -2 --profile eppley --amplitude 1e-4", "the file has another m (2)"},
      {"ghost_copy.csv" + made_wave, "only the ends of the lines fail, 2 points deep"},
      {"r_psi4.csv" + made_wave, "the file holds r Psi4, and not Psi4. It fits with: --r-psi4\n"},
      {"spherical_coordinate_basis.csv" + made_wave, "the components are in the coordinate basis"},
      {"centred_box.csv" + made_wave,
       "the wave lies in the middle of the box. It fits with: --offset 8,8,8"}};
  for (const auto& [file, cause] : cases) expect_one_cause(checked("made/" + file, 1), cause);
}

}  // namespace samples_tests
