// `ttwave check` on files with one known mistake each.

#include <cmath>
#include <limits>

#include "support/catch.hpp"
#include "tool.hpp"

namespace diagnoses_tests {

using test::changed;
using test::Csv;
using test::says;

namespace {

const std::string grid = " --t 0.7 --x -2:3:6 --y -1:2:4 --z -1.5:2.5:3";
const std::string wave = " --l 3 --m 2 --center 1.5 --amplitude 0.5";

/// The lines after the verdict, for a table that must disagree.
std::string causes(const Csv& table, const std::string& flags = wave) {
  const test::Result result = test::tool("check" + flags, table.text());
  INFO(result.out << result.err);
  REQUIRE(result.status == 1);
  return result.out.substr(result.out.find('\n', result.out.find("Disagreement:")) + 1);
}

/// The first cause must say `cause`, and the flags that it advises must make the check pass.
void expect_cure(const Csv& table, const std::string& cause, const std::string& flags = wave) {
  const std::string text = causes(table, flags);
  const std::string first = text.substr(0, text.find('\n'));
  CHECK_THAT(first, says(cause));
  REQUIRE_THAT(first, says("It fits with: "));
  const std::string advice = first.substr(first.find("with: ") + 6);
  INFO(advice);
  CHECK(test::tool("check" + changed(flags, advice), table.text()).status == 0);
}

Csv right(const std::string& more = "") {
  return test::evaluated(wave + grid + more);
}

Csv of_wave(const std::string& changes) {
  return test::evaluated(changed(wave, changes) + grid);
}

Csv rounded(Csv table, int digits) {
  const auto round = [digits](double value, std::size_t) {
    return std::stod(cli::rounded_text(value, digits));
  };
  return table.edit("h_", round).edit("dt_h_", round);
}

/// A repeatable number between -1 and 1.
double noise(double value, std::size_t row) {
  return std::sin(1e3 * value + 17.0 * static_cast<double>(row) + 1);
}

}  // namespace

TEST_CASE("check reports the worst error, its place and each column") {
  Csv table = right();
  const test::Result good = test::tool("check" + wave, table.text());
  CHECK(good.status == 0);
  CHECK_THAT(good.out, says("Agreement: 72 rows"));
  CHECK(good.err.empty());

  table.edit("dt_h_yz", [](double v, std::size_t row) { return row == 13 ? v * (1 + 1e-7) : v; });
  const test::Result bad = test::tool("check" + wave, table.text());
  CHECK(bad.status == 1);
  CHECK_THAT(bad.out, says("in dt_h_yz on line 15\n  at t = 0.7, x = -1, y = -1, z = 0.5"));
  CHECK_THAT(bad.out, says("15        fails in 1 row\ndt_h_zz "));
  CHECK(test::tool("check --tolerance 1e-6" + wave, table.text()).status == 0);
}

TEST_CASE("check names a constant factor") {
  expect_cure(right().times("h_", 2.5).times("dt_h_", 2.5), "constant factor of 2.5.");
  expect_cure(of_wave("--amplitude 5e-21"), "--amplitude 5e-21");
  expect_cure(of_wave("--amplitude 0.50000001"), "constant factor of 1.00000002");
  expect_cure(rounded(of_wave("--amplitude 1.5"), 6), "constant factor of 3");
  CHECK_THAT(causes(right(" --fields adm").times("K_", -2)), says("K is off by a constant factor"));
}

TEST_CASE("check names a reversed sign") {
  expect_cure(of_wave("--amplitude -0.5"), "the whole wave has the wrong sign");
  CHECK_THAT(causes(right().times("h_", -1)), says("cause: h has the wrong sign"));
  CHECK_THAT(causes(right().times("dt_h_", -1)), says("time derivative dt_h has the wrong sign"));
  CHECK_THAT(causes(right(" --fields dt_h").times("dt_h_", -1)),
             says("the time derivative has the wrong sign"));
  CHECK_THAT(causes(right(" --fields h,weyl").times("psi4", -1)), says("psi4 has the wrong sign"));
  CHECK_THAT(causes(right(" --fields h,weyl --psi4-sign plus")), says("with: --psi4-sign plus"));
  const std::string both = causes(right().times("h_", 3).times("dt_h_", -3));
  CHECK_THAT(both, says("factor of 3, and the time derivative dt_h has the wrong sign"));
}

TEST_CASE("check names the parameters of another wave") {
  expect_cure(of_wave("--m -2"), "another m (-2)");
  expect_cure(of_wave("--parity odd"), "another parity (odd)");
  expect_cure(of_wave("--propagation ingoing"), "another direction (ingoing)");
  expect_cure(of_wave("--l 5"), "another l (5)");
  expect_cure(of_wave("--profile eppley"), "another profile (eppley)");
  expect_cure(of_wave("--center -1.5"), "another center (-1.5)");
  expect_cure(of_wave("--width 1.4142135623730951"), "another width");
  expect_cure(of_wave("--center 1.6"), "times are early by 0.1, or the center differs by as much");
  expect_cure(of_wave("--delay 0.0123456 --amplitude -0.5"), "times are late by 0.0123456");
  expect_cure(of_wave("--m 1 --parity odd --amplitude 4"), "--m 1 --parity odd --amplitude 4");
}

TEST_CASE("At t = 0 the other direction and a reversed time derivative are both named") {
  const Csv table = test::evaluated(wave + " --propagation ingoing --x 1:3:5 --y 1 --z 0.5");
  const std::string text = causes(table, wave + " --propagation outgoing");
  CHECK_THAT(text, says("time derivative dt_h has the wrong sign"));
  CHECK_THAT(text, says("Or equally: the file has another direction (ingoing)"));
}

TEST_CASE("check names a known convention") {
  const std::string odd = " --m 2 --parity odd --propagation outgoing --center 1";
  expect_cure(test::evaluated(odd + grid + " --convention teukolsky"), "--convention teukolsky",
              odd);
  CHECK_THAT(causes(of_wave("--convention appendix")), says("--convention appendix"));
}

TEST_CASE("check finds the flat metric left in h") {
  for (const std::string amplitude : {"0.5", "1e-9"}) {
    const std::string flags = changed(wave, "--amplitude " + amplitude);
    Csv table = test::evaluated(flags + grid);
    for (const char* name : {"h_xx", "h_yy", "h_zz"}) {
      table.edit(name, [](double value, std::size_t) { return 1 + value; });
    }
    expect_cure(table, "the flat metric is left in", flags);
  }
}

TEST_CASE("check names one wrong component") {
  const std::string unrelated = causes(right().edit("h_xz", noise).edit("dt_h_xz", noise));
  CHECK(unrelated == "Likely cause: one component is wrong, h_xz, dt_h_xz; all others agree.\n");
  CHECK_THAT(causes(right().times("h_yz", 2)), says("h_yz is off by a constant factor of 2."));
  CHECK_THAT(causes(right().times("h_yz", 0)), says("h_yz is zero, as if never set"));

  Csv swapped = right();
  std::swap(swapped.names[swapped.column("h_xz")], swapped.names[swapped.column("h_yy")]);
  CHECK_THAT(causes(swapped), says("h_xz holds h_yy, h_yy holds h_xz"));
}

TEST_CASE("check reports values that are NaN") {
  const double bad = GENERATE(std::nan(""), -std::numeric_limits<double>::infinity());
  const Csv table = right().edit("h_", [bad](double v, std::size_t r) { return r == 5 ? bad : v; });
  CHECK(causes(table) == "Likely cause: NaN or infinity in 1 row, first in h_xx on line 7.\n");
}

TEST_CASE("check finds errors that are confined to the origin") {
  // These errors imitate the paper's literal sums, which suffer the rounding of terms in 1 / r^5.
  Csv table = test::evaluated(wave + " --t 0.7 --line 0.001,0.002,0.002:1,2,2:200");
  const Csv events = table;
  table.edit("h_", [&events](double value, std::size_t row) {
    return value + 1e-14 * noise(value, row) / std::pow(3 * events.at(row, "x"), 5);
  });
  CHECK_THAT(causes(table), says("Likely cause: the errors are confined to the origin"));

  table.rows.insert(table.rows.end(), 20, test::evaluated(wave + " --t 1").rows[0]);  // all right
  CHECK_THAT(causes(table), says("Likely cause: the errors are confined to the origin"));

  // Here the cancellation is real: the regular wave is summed from its two singular halves, on a
  // small box.
  const std::string box = "--l 8 --m 1 --fields h --t 0.6 --x .05:1:5 --y .05:1:5 --z .05:1:5";
  const Csv ingoing = test::evaluated(box + " --propagation ingoing --amplitude -1");
  Csv sum = test::evaluated(box + " --propagation outgoing");
  for (const std::string name : {"h_xx", "h_xy", "h_xz", "h_yy", "h_yz", "h_zz"}) {
    sum.edit(name, [&](double value, std::size_t row) { return value + ingoing.at(row, name); });
  }
  CHECK_THAT(causes(sum, " --l 8 --m 1"), says("cause: the errors are confined to the origin"));
}

TEST_CASE("check finds errors that are confined to the axis") {
  Csv table = right();
  const Csv events = table;
  const double wrong = GENERATE(0.125, std::nan(""));
  table.edit("h_", [&](double value, std::size_t row) {
    return events.at(row, "x") == 0 && events.at(row, "y") == 0 ? wrong : value;
  });
  const std::string text = causes(table);
  CHECK_THAT(text, says("Likely cause: the errors are confined to the axis"));
  CHECK_THAT(text, !says("origin"));
}

TEST_CASE("check names too few digits as the cause") {
  expect_cure(rounded(right(), 7), "rounded to 7 digits");
  const auto fixed = [](double value, std::size_t) { return std::round(value * 1e8) / 1e8; };
  expect_cure(right(" --fields h").edit("h_", fixed), "in absolute size");
  const auto single = [](double value, std::size_t) -> double { return static_cast<float>(value); };
  expect_cure(right(" --fields h").edit("h_", single), "single precision");
  const auto through_metric = [](double value, std::size_t) { return (1 + value) - 1; };
  expect_cure(
      test::evaluated(wave + " --fields h --t 1 --line 1,1,1:8,8,8:30").edit("h_", through_metric),
      "in absolute size");
}

TEST_CASE("No cause is claimed where none fits") {
  const std::string none = "No known cause fits";
  const auto perturbed = [](double v, std::size_t row) { return v * (2 + 1.5 * noise(v, row)); };
  CHECK_THAT(causes(right().edit("h_", perturbed).edit("dt_h_", perturbed)), says(none));
  CHECK_THAT(causes(of_wave("--width 1.2")), says(none));
  // Any one number is some multiple of the right one.
  CHECK_THAT(causes(Csv("t,x,y,z,h_xx\n1,1,2,3,0.123\n")), says(none));
  // One bad row says nothing about a place, whichever row it is.
  const Csv table = test::evaluated(wave + " --t 1 --line 0.2,0.1,0.3:1,2,2:8");
  for (std::size_t bad = 0; bad < table.rows.size(); ++bad) {
    const auto spoil = [bad](double v, std::size_t row) { return row == bad ? noise(v, row) : v; };
    CHECK_THAT(causes(Csv(table).edit("h_", spoil)), says(none));
  }
}

TEST_CASE("One bad row among many is found, and a cause is drawn from the whole file") {
  Csv table = test::evaluated(wave + " --fields h_xx,h_xy --t 1 --line 1,1,1:3,2,2:2000");
  const auto nudge = [](double v, std::size_t row) { return row == 1500 ? v * (1 + 1e-8) : v; };
  CHECK_THAT(test::tool("check" + wave, Csv(table).edit("h_", nudge).text()).out,
             says("Disagreement: 1 of 2000 rows"));
  table.edit("h_", [](double v, std::size_t row) { return row < 1000 ? 2 * v : 3 * v; });
  CHECK_THAT(causes(table), says("No known cause fits"));
}

TEST_CASE("The local scale forgives zeros of the wave, but not its tails or the origin") {
  const auto status = [](const std::string& flags, const std::string& events, double added) {
    Csv table = test::evaluated(flags + " --fields h " + events);
    table.edit("h_", [added](double value, std::size_t) { return value + added; });
    return test::tool("check " + flags, table.text()).status;
  };
  CHECK(status("--l 8 --m 7", "--t 1 --x 0:1:2 --z 1:3:3", 1e-14) == 0);  // zero on the axis
  CHECK(status("--l 2", "--t 0:1:2 --x 1:3:3", 1e-14) == 0);              // zero at t = 0
  CHECK(status("--l 2", "--t 1 --x 10", 1e-14) == 1);
  CHECK(status("--l 8", "--t 1 --x 1e-4", 1e-14) == 1);
  CHECK(status("--l 2", "--t 1 --x 1:100:2", 1e-300) == 0);  // underflow
}

}  // namespace diagnoses_tests
