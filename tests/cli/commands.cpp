// `ttwave eval` and `ttwave formulas`, and the refusals of bad flags.

#include <cmath>

#include "support/catch.hpp"
#include "tool.hpp"

namespace commands_tests {

using test::Csv;
using test::says;

namespace {

Csv reference(const std::string& name) {
  return Csv(test::read_file(TTWAVE_TEST_DATA "/" + name));
}

/// The worst error of eval in the reference's own measure, in which each scale heads its columns.
double worst_error(const Csv& table, const std::string& flags) {
  const Csv computed = test::evaluated(flags, table.text());
  REQUIRE(computed.rows.size() == table.rows.size());
  double worst = 0;
  for (std::size_t r = 0; r < table.rows.size(); ++r) {
    const double radius = std::hypot(table.at(r, "x"), table.at(r, "y"), table.at(r, "z"));
    double scale = 0;
    for (std::size_t c = table.column("scale_h"); c < table.names.size(); ++c) {
      const std::string& name = table.names[c];
      if (name.rfind("scale_", 0) == 0) {
        scale = table.at(r, name) * (1 + radius / table.at(r, "width"));
      } else if (const double error = std::abs(computed.at(r, name) - table.at(r, name));
                 !(error <= worst * scale)) {
        REQUIRE(std::isfinite(error));
        worst = error / scale;
      }
    }
  }
  return worst;
}

}  // namespace

TEST_CASE("eval prints the reference tables, under their column names") {
  CHECK(worst_error(reference("metric.csv"), "") < 1e-13);
  CHECK(worst_error(reference("derivatives.csv"), "--fields h,d,dd,weyl") < 1e-13);
}

TEST_CASE("--digits 50 gives 50 digits of the decimals as they are written") {
  // On the z axis h_zz = A Y. This is the appendix's A for l = 2, in mpmath at 80 digits.
  const Csv table = test::evaluated(
      "--digits 50 --propagation outgoing --amplitude 0.3 --center 0.1 --width 1.1 --fields h",
      "t;x;y;z\n0,7;0;0;1,9\n");
  CHECK(table.rows.at(0).back() == "-1.3043523693299203746641166944115896927163339132371e+00");

  // Every field and profile, against double precision.
  for (const char* profile : {"eppley", "bump", "sinusoid", "sinusoid --wavenumber 2"}) {
    const std::string wave = std::string(" --l 4 --m -3 --center 0.3 --profile ") + profile;
    const Csv precise =
        test::evaluated("--digits 30 --fields all --t 0.4 --x 0.1 --z 0.2:1:2" + wave);
    INFO(profile);
    CHECK(test::tool("check --tolerance 1e-12" + wave, precise.text()).status == 0);
  }
}

TEST_CASE("The documented command regenerates the table of reference values") {
  const std::string command = "ttwave eval --digits 20 docs/reference_values.csv";
  CHECK_THAT(test::read_file(TTWAVE_DOCS "/checking.md"), says(command));
  const std::string table = test::read_file(TTWAVE_DOCS "/reference_values.csv");
  CHECK(test::shell({}, "cd '" TTWAVE_DOCS "/..' && " + command).out == table);
  CHECK(test::tool("check --tolerance 1e-12", table).status == 0);
}

TEST_CASE("eval gives ADM variables and spherical components") {
  // NRPy's published point: the appendix's harmonic, t = r = 1 and theta = pi / 4.
  const Csv table = test::evaluated(
      "--convention appendix --profile eppley --propagation outgoing --basis spherical "
      "--fields h,adm --t 1 --x 0.7071067811865476 --z 0.7071067811865476");
  const std::pair<const char*, double> published[] = {
      {"h_rr", 36},  {"h_thth", -45},  {"h_phph", 9}, {"K_rr", 18},
      {"K_rth", 72}, {"gamma_rr", 37}, {"lapse", 1}};
  for (const auto& [name, value] : published) CHECK(std::abs(table.at(0, name) - value) < 1e-12);

  // Each derivative along t or r, against a central difference.
  const std::string flags = "--l 3 --m 1 --center 1 --basis spherical --fields all ";
  const Csv in_time = test::evaluated(flags + "--t 0.9999:1.0001:3 --x 0.6 --y 1.2 --z 1.2");
  const Csv in_r =
      test::evaluated(flags + "--t 1 --line 0.5999,1.1998,1.1998:0.6001,1.2002,1.2002:3");
  const auto expect = [](const Csv& rows, double step, const std::string& of, const char* rate) {
    const double difference = (rows.at(2, of) - rows.at(0, of)) / (2 * step);
    CHECK(std::abs(difference / rows.at(1, rate) - 1) < 1e-5);
  };
  expect(in_time, 1e-4, "K_thph", "dt_K_thph");
  expect(in_time, 1e-4, "dr_h_rph", "dtr_h_rph");
  expect(in_r, 3e-4, "h_rth", "dr_h_rth");
  expect(in_r, 3e-4, "dr_h_thth", "drr_h_thth");
}

TEST_CASE("eval takes spherical events, and keeps their phi on the axis") {
  const std::string flags = "--m 2 --center 1 --t 1 --r 2 --fields h,psi4 --basis ";
  const Csv frame = test::evaluated(flags + "spherical --theta 0:1:2 --phi 0:0.5:2");
  CHECK(std::abs(frame.at(1, "h_thth") / frame.at(0, "h_thth") - std::cos(1.0)) < 1e-14);
  const Csv point = test::evaluated("--m 2 --center 1 --t 1 --fields psi4 --x " +
                                    cli::exact_text(2 * std::sin(1.0)) + " --z " +
                                    cli::exact_text(2 * std::cos(1.0)));
  CHECK(std::abs(point.at(0, "psi4_re") / frame.at(2, "psi4_re") - 1) < 1e-14);
  const Csv basis = test::evaluated(flags + "coordinate --theta 1 --phi 0.5 --digits 20");
  CHECK(std::abs(basis.at(0, "h_thph") / frame.at(3, "h_thph") - 4 * std::sin(1.0)) < 1e-14);
}

TEST_CASE("eval gives the conformal variables, as their definitions do") {
  const Csv row = test::evaluated(
      "--m 1 --amplitude 0.01 --center 1 --t 0.5 --x 0.3 --y 0.4 --z 0.5 --fields "
      "adm,conformal,conformal_W,conformal_phi,psi_to_4,h_tilde");
  const auto g = [&](const std::string& ij) { return row.at(0, "gamma_" + ij); };
  const double det = g("xx") * (g("yy") * g("zz") - g("yz") * g("yz")) -
                     g("xy") * (g("xy") * g("zz") - g("yz") * g("xz")) +
                     g("xz") * (g("xy") * g("yz") - g("yy") * g("xz"));
  const double chi = 1 / std::cbrt(det);
  REQUIRE(std::abs(chi - 1) > 1e-4);
  const std::pair<const char*, double> expected[] = {
      {"chi", chi},
      {"conformal_W", std::sqrt(chi)},
      {"conformal_phi", std::log(det) / 12},
      {"psi_to_4", 1 / chi},
      {"gamma_tilde_xz", chi * g("xz")},
      {"h_tilde_yy", chi * g("yy") - 1},
      {"A_tilde_xz", chi * (row.at(0, "K_xz") - g("xz") * row.at(0, "trace_K") / 3)},
      {"z4_Theta", 0}};
  for (const auto& [name, value] : expected) {
    INFO(name);
    CHECK(std::abs(row.at(0, name) - value) < 1e-14);
  }
}

TEST_CASE("eval prints the modes of Psi4") {
  // For a Gaussian F at r = t = 10, this is sqrt(6) (F^(6) + 3 F^(4) / r^2 + 1.5 F^(2) / r^4).
  const std::string flags = "--m 2 --propagation outgoing --t 10 --r 10 --fields ";
  const double expected = std::sqrt(6.0) * (-120 + 0.36 - 3e-4);
  const Csv all = test::evaluated(flags + "r_psi4_modes");
  CHECK(all.names.size() == 2 + 2 * 77);
  CHECK(std::abs(all.at(0, "r_psi4_l2_m-2_re") / expected - 1) < 1e-14);
  CHECK(all.at(0, "r_psi4_l4_m2_re") == 0);
  CHECK(test::tool("check --m 2 --propagation outgoing", all.text()).status == 0);
  const Csv precise = test::evaluated(flags + "psi4_l2_m2 --digits 30");
  CHECK(precise.rows.at(0).at(2) == "-2.93057687673502262621752525883e+01");
}

TEST_CASE("eval lays out time series, lines and planes") {
  const auto events = [](const std::string& ranges) {
    std::string text;
    for (const auto& row : test::evaluated(ranges).rows)
      text += cli::listed({row.begin(), row.begin() + 4}) + "; ";
    return text;
  };
  CHECK(events("--t -1:1:3 --y -2") == "-1, 0, -2, 0; 0, 0, -2, 0; 1, 0, -2, 0; ");
  CHECK(events("--line -1,0,2:0,1,2:3") == "0, -1, 0, 2; 0, -0.5, 0.5, 2; 0, 0, 1, 2; ");
  CHECK(events("--x 0:1:2 --z=3:4:2") == "0, 0, 0, 3; 0, 0, 0, 4; 0, 1, 0, 3; 0, 1, 0, 4; ");
  CHECK_THAT(events("--x 0:1:11"), says("; 0, 0.3, 0, 0;"));
}

TEST_CASE("The output of eval reads back as the same doubles") {
  for (const char* profile :
       {"gaussian", "eppley", "bump", "sinusoid", "sinusoid --wavenumber 3"}) {
    const std::string wave = std::string(" --l 12 --parity odd --width 3 --profile ") + profile;
    const std::string table =
        test::tool("eval --m=-2 --fields all --t 0.3 --line 0,0,0:1,2,3:4" + wave).out;
    const test::Result result = test::tool("check --m -2 --tolerance 0" + wave, table);
    INFO(profile << result.out << result.err);
    CHECK(result.status == 0);
    CHECK(result.err.empty());
  }
}

TEST_CASE("A one-way wave has no value at the origin") {
  const test::Result table = test::tool("eval --propagation outgoing --fields h_xx --x 0:1:2");
  CHECK_THAT(table.out, says("0,0,0,0,nan\n"));
  CHECK_THAT(table.err, says("singular at r = 0"));
  const test::Result result = test::tool("check --propagation outgoing", table.out);
  CHECK(result.status == 0);
  CHECK_THAT(result.err, says("skipped 1 row"));
  CHECK(test::tool("check --propagation outgoing --where x=0", table.out).status == 2);
}

TEST_CASE("A wave can be placed, by flags but not by columns") {
  // A quarter turn about y takes the wave's own z axis to x.
  const std::string place = " --offset -1,2,0.5 --delay 3 --rotation 0,1.5707963267948966,0";
  const Csv own = test::evaluated("--t 1 --z 1.5"),
            placed = test::evaluated("--t 4 --x 0.5 --y 2 --z 0.5" + place);
  CHECK(std::abs(placed.at(0, "h_xx") / own.at(0, "h_zz") - 1) < 1e-14);

  const Csv table =
      test::evaluated("--digits 20 --fields all --t 4 --line -1,2,0.5:3,1,2:5" + place);
  CHECK(test::tool("check --tolerance 1e-13" + place, table.text()).status == 0);
  CHECK(test::tool("check", table.text()).status == 1);
  CHECK_THAT(test::tool("eval", "t,x,y,z,phase\n1,2,3,4,5\n").err,
             says("ignored columns: 'phase'"));
}

TEST_CASE("--largest-h sets the size of h") {
  // This wave is largest at the origin, where h = diag(-1, -1, 2) h_zz / 2.
  const std::string wave = " --profile eppley --largest-h 1e-6";
  const test::Result result = test::tool("eval --t 0:1:2 --x 0" + wave);
  CHECK(std::abs(std::abs(Csv(result.out).at(0, "h_zz")) * std::sqrt(1.5) / 1e-6 - 1) < 1e-12);
  CHECK_THAT(result.err, says("h is at most 1e-06 at t = 0 with --amplitude "));
  CHECK(test::tool("check" + wave, result.out).status == 0);

  // Far out, each row's wave is largest on the equator, where h_zz = -h_yy.
  const Csv far = test::evaluated("- --largest-h 2 --largest-h-at 1e6 --y 0 --z 0",
                                  "t,x,width,amplitude\n1e6,1e6,1,5\n1e6,1e6,0.25,7\n");
  for (const std::size_t row : {0U, 1U})
    CHECK(std::abs(std::abs(far.at(row, "h_zz")) - std::sqrt(2.0)) < 1e-9);
}

TEST_CASE("A wave that is zero at every event gets a notice with the reason") {
  const std::pair<std::string, const char*> cases[] = {
      {"--x 1 --y 0.5 --fields h", "passes through zero everywhere at once"},
      {"--x 0:2:3 --y 0.5 --fields h --digits 20", "passes through zero everywhere at once"},
      {"--x 1 --t -2 --center 2 --fields gamma", "passes through zero everywhere at once"},
      {"--x 1 --profile eppley --fields K", "passes through zero everywhere at once"},
      {"--x 1 --t 1 --amplitude 0", "the amplitude is 0"},
      {"--x 50:60:3 --t 1", "outside the pulse"},
      {"--x 3 --t 1 --profile bump --fields all", "outside the pulse"},
      {"--z 1:2:3 --t 1 --l 3 --m 3", "node of the harmonic"},
      {"--x 1 --t 1 --fields h_xy", "node of the harmonic"},
      {"--t 1 --l 4", "vanish at its center"},
      {"--x 1 --y 2 --z 3 --t 1 --parity odd --m 1 --fields h_rr", "at all times"},
      {"--x 1 --t 1 --amplitude 1e-30 --fields gamma_xx", "rounding of gamma"}};
  for (const auto& [flags, reason] : cases) {
    const test::Result result = test::tool("eval " + flags);
    INFO(flags);
    CHECK(result.status == 0);
    CHECK_THAT(result.err, says("the wave is zero at every event") && says(reason));
  }
  for (const char* flags : {"--x 1 --y 0.5", "--x 1 --t 0:1:2 --fields h", "--x 40 --digits 5"}) {
    CHECK(test::tool(std::string("eval ") + flags).err.empty());
  }
  CHECK_THAT(test::tool("check", "t,x,y,z,h_xx\n0,1,2,3,0\n").err, says("passes through zero"));
}

TEST_CASE("formulas prints each language") {
  CHECK_THAT(test::tool("formulas --l 3").out, says("\\begin{align*}"));
  CHECK_THAT(test::tool("formulas --l 20 --m -2 --parity odd --language c").out,
             says("void odd_l20_mneg2_angular("));
  CHECK_THAT(test::tool("formulas --language Fortran").out, says("end module even_l2\n"));
}

TEST_CASE("Bad input exits with 2, prints nothing and names the value") {
  struct Case {
    const char *arguments, *input, *message;
  };
  const char* const row = "t,x,y,z,h_xx\n1,2,3,4,5\n";
  const Case cases[] = {
      {"", "", "give a command"},
      {"eval --x 1 --colour red", "", "--colour"},
      {"eval --x 1 --l 1", "", "l = '1', but it must be a whole number between 2 and 32"},
      {"eval --x 1 --m -2147483648", "", "between -32 and 32"},
      {"eval --x 1 --m 1 --m 2", "", "--m"},
      {"eval --x 1 --width 0", "", "width = '0', but it must be positive"},
      {"eval --x 1 --amplitude nan", "", "amplitude = 'nan', but it must be a finite number"},
      {"eval --x 1 --parity axial", "", "one of even, odd"},
      {"eval --x 1 --exponent 8", "", "only a bump has one"},
      {"eval --x 1 --profile bump --exponent 3", "", "exponent = 3, but it must be at least"},
      {"eval --x 1 --largest-h 1", "", "zero everywhere at t = 0"},
      {"eval --x 1 --largest-h 1 --propagation outgoing", "", "singular at its center"},
      {"eval --x 1 --largest-h 1 --amplitude 1", "", "not both"},
      {"eval --x 1 --largest-h -1", "", "must be positive"},
      {"eval --x 1 --largest-h-at 1", "", "needs --largest-h"},
      {"eval --x 1 --phase 1", "", "only a sinusoid"},
      {"eval --x 1 --offset 1,2", "", "offset = '1,2', but it must be three numbers"},
      {"eval --x 1 --fields h,torsion", "", "'torsion'"},
      {"eval --x 1 --digits 51", "", "between 1 and 50"},
      {"eval --x 1 --l 3 --convention teukolsky", "", "l = 3, but it must be 2"},
      {"eval --x 0:1", "", "FROM:TO:COUNT"},
      {"eval --x 0:1:1e7 --y 0:1:1e7", "", "more than the limit"},
      {"eval - --x 0:1:2", row, "not from both"},
      {"formulas --language cobol", "", "one of latex, c, fortran"},
      {"check missing.csv", "", "cannot read missing.csv"},
      {"check .", "", "cannot read ."},
      {"check", "", "no rows"},
      {"check", "t,x,y,z,h_xx\n", "no rows"},
      {"check", "t,x,y,z,rho\n1,2,3,4,5\n", "no field to compare"},
      {"check", "x,y,z,h_xx\n1,2,3,4\n", "no column t among x, y, z, h_xx"},
      {"check", "t,x,y,z,h_xx\n1,nan,3,4,5\n", "line 2: x = 'nan', but it must be finite"},
      {"check", "m,t,x,y,z,h_xx\n3,1,2,3,4,5\n", "line 2: m = 3"},
      {"check", "1 2 3 4 5\n", "--columns"},
      {"check", "t,x,X,y,z,h_xx\n1,2,3,4,5,6\n", "line 1: columns 2 and 3 are both named x"},
      {"check", "t,x,y,z,h_xx,H_XX\n1,2,3,4,5,6\n", "columns 5 and 6 are both named"},
      {"check", "t,r,theta,phi,h_rr\n1,2,90,4,5\n", "line 2: theta must be between 0 and pi"},
      {"check --trim 1", row, "name a regular file"},
      {"eval --x 1 --r 2", "", "give only one of"},
      {"eval --r 1 --basis coordinate --fields dr_h", "", "orthonormal frame alone"},
      {"eval --x 0 --fields psi4_modes", "", "r = 0"},
      {"converge a b c --x 1 --x 2", "", "--x has 2 values for 3 files"},
      {"converge --norm 3", row, "one of 2, 1, max"},
      {"check --columns t,x,y,z", "1 2 3 4 5\n", "5 cells, but --columns names 4 columns"},
      {"check --where t=2", row, "no rows that --where selects"},
      {"check --tolerance -1", row, "must not be negative"},
      {"check --tolerance inf", row, "finite"}};
  for (const Case& bad : cases) {
    const test::Result result = test::tool(bad.arguments, bad.input);
    INFO(bad.arguments);
    CHECK(result.status == 2);
    CHECK(result.out.empty());
    CHECK_THAT(result.err, says(bad.message));
  }
}

TEST_CASE("The examples of eval and formulas in --help run") {
  const test::Scratch scratch;
  scratch.write("events.csv", "t x y z\n1 2 3 4\n");
  int count = 0;
  for (const std::string& line : cli::parts_of(test::tool("--help").out, "\n")) {
    if (line.rfind("ttwave eval", 0) != 0 && line.rfind("ttwave formulas", 0) != 0) continue;
    if (line.find("--solution") != std::string::npos) continue;  // solve.cpp runs it
    const test::Result result = test::shell(scratch, line);
    INFO(line << result.err);
    CHECK(result.status == 0);
    ++count;
  }
  CHECK(count >= 6);
}

}  // namespace commands_tests
