// `ttwave solve`, and `eval` and `check` on what it saves.
#include <algorithm>
#include <cmath>

#include "support/catch.hpp"
#include "tool.hpp"

namespace solve_tests {
namespace {

/// The first number after `name` in what solve prints.
double printed(const test::Result& result, const std::string& name) {
  return std::stod(result.out.substr(result.out.find(name + " ") + name.size()));
}

}  // namespace

TEST_CASE("solve prints the mass, and eval reads its solution") {
  using test::says;
  const test::Scratch scratch;
  const auto run = [&](const std::string& line) { return test::shell(scratch, "ttwave " + line); };
  const test::Result solved = run("solve --amplitude 0.08 --delay 2 --t 2 --progress -o wave.ttw");
  REQUIRE(solved.status == 0);
  CHECK(std::abs(printed(solved, "adm_mass") / 0.629099326199 - 1) < 1e-9);  // from masses.csv
  CHECK(printed(solved, "hamiltonian_residual") < 1e-6);
  CHECK(printed(solved, "momentum_residual") < 1e-6);
  CHECK_THAT(solved.err, says("points, l <= "));

  scratch.write("points.csv", "x,y,z\n0.375,-0.25,0.5\n");
  const test::Csv adm(run("eval --solution wave.ttw points.csv").out);
  CHECK(adm.at(0, "t") == 2);
  CHECK(std::abs(adm.at(0, "psi") - 1.32438684205) < 3e-9);
  CHECK(std::abs(adm.at(0, "gamma_yy") - std::pow(adm.at(0, "psi"), 4)) < 1e-12);
  CHECK(adm.at(0, "lapse") == 1);
  const test::Csv line(
      run("eval --solution wave.ttw --lapse maximal --fields all --y 0.999:1.001:3 --z 0.5").out);
  for (const std::string name : {"psi", "lapse", "gamma_xx", "K_yz"}) {
    const double slope = (line.at(2, name) - line.at(0, name)) / 0.002;
    CHECK(std::abs(slope / line.at(1, "dy_" + name) - 1) < 1e-4);
  }

  const std::string saved = test::read_file(scratch.path("wave.ttw"));
  scratch.write("cut.ttw", saved.substr(0, 1000));
  const std::pair<const char*, const char*> refused[] = {
      {"solve --propagation outgoing -o wave.ttw", "needs a regular wave"},
      {"solve --profile eppley -o wave.ttw", "at most about"},
      {"solve --max-mebibytes 0.1", "memory limit"},
      {"solve --tolerance 1", "between 1e-11 and 0.01"},
      {"solve --t 0:1:2", "--t"},
      {"solve -o none/wave.ttw", "none/wave.ttw"},
      {"eval --solution cut.ttw --x 1", "cut off"},
      {"eval --solution points.csv --x 1", "not a solution"},
      {"eval --solution wave.ttw --x 1 --t 0", "for t = 2 alone"},
      {"eval --solution wave.ttw --x 1 --l 3", "cannot be combined with --l 3"},
      {"eval --solution wave.ttw --x 1 --fields dt_h", "for a solution"},
      {"eval --solution wave.ttw --x 1 -o wave.ttw", "would overwrite"},
      {"eval --lapse maximal --x 1", "needs --solution"}};
  for (const auto& [command, reason] : refused) {
    const test::Result result = run(command);
    CHECK(result.status == 2);
    CHECK_THAT(result.err, says(reason));
  }
  CHECK((test::read_file(scratch.path("wave.ttw")) == saved));
  CHECK(scratch.names().size() == 3);
}

TEST_CASE("The columns of a solution are those of the wave, if that is weak") {
  const test::Scratch scratch;
  const auto run = [&](const std::string& line) { return test::shell(scratch, "ttwave " + line); };
  const std::string wave = " --m 1 --center 0.5 --amplitude 1e-8 --t 0.3";
  CHECK_THAT(run("solve -o wave.ttw" + wave).err, test::says("proves nothing"));
  for (const std::string fields :
       {"weyl", "E", "B", "kretschmann", "dxx_h,dyz_h", "harmonic", "d_harmonic", "d_conformal"}) {
    const std::string command = "eval --x 0.3 --y -0.4 --z 0.7 --fields " + fields;
    const test::Result solved = run(command + " --solution wave.ttw");
    const test::Csv found(solved.out), expected(run(command + wave).out);
    const auto columns = cli::parts_of(solved.out.substr(0, solved.out.find('\n')), ",");
    double largest = 0, error = 0;
    for (std::size_t c = 4; c < columns.size(); ++c) {
      largest = std::max(largest, std::abs(expected.at(0, columns[c])));
      error = std::max(error, std::abs(found.at(0, columns[c]) - expected.at(0, columns[c])));
    }
    INFO(fields);
    CHECK(error < 1e-5 * largest);
  }
}

TEST_CASE("The columns of derivatives are the differences of the columns of their names") {
  const test::Scratch scratch;
  const auto run = [&](const std::string& line) { return test::shell(scratch, "ttwave " + line); };
  const std::string wave = " --m 1 --center 0.5 --amplitude 0.02 --t 0.3";
  REQUIRE(run("solve --tolerance 1e-6 -o wave.ttw" + wave).status == 0);
  for (const std::string& source : {wave, std::string(" --solution wave.ttw --lapse maximal")}) {
    const test::Csv line(run("eval --x 0.3 --y 0.3999:0.4001:3 --z 0.7 --fields conformal,harmonic,"
                             "d_conformal,d_harmonic,constraints" +
                             source)
                             .out);
    for (const std::string name : {"chi", "gamma_tilde_xz", "A_tilde_yz", "Gamma_tilde_z", "Pi_xy",
                                   "Phi_z_xx", "gauge_H_x"}) {
      INFO(name << source);
      const double slope = (line.at(2, name) - line.at(0, name)) / 0.0002;
      CHECK(std::abs(slope / line.at(1, "dy_" + name) - 1) < 1e-5);
    }
    for (const char* name : {"hamiltonian", "momentum_y"})
      CHECK((std::abs(line.at(1, name)) < 1e-4) == (source != wave));
  }
}

TEST_CASE("check compares an initial slice with a solution") {
  const test::Scratch scratch;
  const auto run = [&](const std::string& line) { return test::shell(scratch, line); };
  REQUIRE(run("ttwave solve --m 2 --amplitude 0.02 --tolerance 1e-5 -o wave.ttw").status == 0);
  const std::string slice =
      "ttwave eval --solution wave.ttw --lapse maximal --x -2:2:7 --y 0.3 --z 0:1:3 --fields ";
  const auto rewritten = [](const std::string& value) {
    return " | awk -F, -v OFS=, 'NR > 1 { for (i = 5; i <= NF; ++i) $i = sprintf(" + value +
           ") } 1'";
  };
  const std::string check = " | ttwave check --solution wave.ttw", maximal = " --lapse maximal";
  const std::string rounded = rewritten(R"("%.6g", $i)");
  const struct {
    std::string command;
    int status;
    const char* text;
  } cases[] = {
      {slice + "all,conformal,weyl,E,B,kretschmann,d_conformal" + check + maximal, 0, "Agreement"},
      {slice + "adm" + check, 1, ", in lapse."},
      {slice + "adm" + rounded + check + maximal, 1, "--as-printed"},
      {slice + "adm" + rounded + check + maximal + " --as-printed", 0, "Agreement"},
      {slice + "K" + rewritten(R"("%.17g", -$i)") + check, 1, "fails in"},
      {slice + "psi" + rewritten(R"("nan")") + check, 1, "fails in 21 rows"},
      {slice + "psi,K" + rewritten(R"("%.17g", i == 5 ? 1 : $i)") + check + " --floor 1e9", 1,
       "wrong by their own size"},
      {slice + "shift" + check, 2, "cannot tell the wave from flat space"},
      {slice + "gamma | sed 1s/gamma_xy/Q_xy/" + check, 2, "were not compared: Q_xy"},
      {"ttwave eval --m 2 --amplitude 0.02 --x 0:2:5 --fields gamma,K" + check, 1, "Disagreement"},
      {"ttwave eval --x 0:2:5" + check, 2, "dt_h_xx, but a solution has not"},
      {"ttwave eval --t 1 --x 0:2:5 --fields K" + check, 2, "for t = 0 alone"}};
  for (const auto& [command, status, text] : cases) {
    const test::Result result = run(command);
    INFO(command);
    CHECK(result.status == status);
    CHECK_THAT(result.out + result.err, test::says(text));
  }
}

TEST_CASE("check measures Kretschmann's scalar against the square of the curvature") {
  const test::Scratch scratch;
  REQUIRE(test::shell(scratch, "ttwave solve --amplitude 1e-8 -o weak.ttw").status == 0);
  // Against the curvature itself, which is about 1e-6, this error would be within the tolerance.
  for (const auto& [factor, status] : {std::pair{"1", 0}, {"1.000001", 1}}) {
    const test::Result result = test::shell(
        scratch, std::string("ttwave eval --solution weak.ttw --x 0:1:3 --fields psi,kretschmann") +
                     R"( | awk -F, -v OFS=, 'NR > 1 { $NF = sprintf("%.17g", $NF * )" + factor +
                     ") } 1' | ttwave check --solution weak.ttw");
    INFO(result.out << result.err);
    CHECK(result.status == status);
  }
}

TEST_CASE("The examples of solve in --help run") {
  const test::Scratch scratch;
  int count = 0;
  for (const std::string& line : cli::parts_of(test::tool("solve --help").out, "\n")) {
    if (line.rfind("ttwave ", 0) != 0) continue;
    const test::Result result = test::shell(scratch, line);
    INFO(line << result.err);
    CHECK(result.status == 0);
    ++count;
  }
  CHECK(count == 2);
}

}  // namespace solve_tests
