// `ttwave solve`, and `ttwave eval` on what it saves.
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
      {"eval --solution wave.ttw --x 1 --fields weyl", "for a solution"},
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
