// Advice works when it is followed.

#include <cmath>
#include <random>

#include "support/catch.hpp"
#include "tool.hpp"

namespace advice_tests {

using test::Csv;
using test::says;

namespace {

/// Runs `check` again with each list of flags that it says will fit, and returns their number.
int follow_advice(const Csv& table, const std::string& flags) {
  const test::Result result = test::tool("check" + flags, table.text());
  INFO(flags << "\n" << result.out << result.err);
  CHECK(result.status == 1);
  int count = 0;
  const std::string lead = "It fits with: ";
  for (const std::string& line : cli::parts_of(result.out, "\n")) {
    const std::size_t start = line.find(lead);
    if (start == std::string::npos) continue;
    INFO(line);
    const std::string advised = test::changed(flags, line.substr(start + lead.size()));
    CHECK(test::tool("check" + advised, table.text()).status == 0);
    ++count;
  }
  return count;
}

/// A table with one or two mistakes that flags can undo, and perhaps a fault that none can.
void try_mistakes(unsigned seed) {
  std::mt19937 random(seed);
  const auto any_of = [&random](std::initializer_list<const char*> choices) -> std::string {
    return choices.begin()[random() % choices.size()];
  };
  const std::string wave = " --l 3 --m 2 --center 1.5 --amplitude 1e-3";
  std::string mistaken =
      test::changed(wave, any_of({"--m -2", "--m 1", "--parity odd", "--propagation ingoing",
                                  "--l 4", "--profile eppley", "--center -1.5", "--delay 0.125",
                                  "--convention appendix", "--amplitude 3e-3"}));
  if (random() % 3 == 0) mistaken = test::changed(mistaken, "--amplitude -2e-3");
  Csv table = test::evaluated("--t 0.7 --x -2:3:5 --y -1.25:2:3 --z -1.5:2.5:2 --fields " +
                              any_of({"h", "h,K", "gamma,lapse", "psi4"}) + mistaken);
  const bool curable = random() % 3 > 0;
  const bool rounded = random() % 3 == 0;
  const std::string last = table.names[table.names.size() - 2];
  if (!curable) {
    const double factor = random() % 2 == 0 ? -1 : std::nan("");
    table.edit(
        last, [factor](double value, std::size_t row) { return row < 7 ? factor * value : value; });
  }
  for (std::size_t c = 4; c < table.names.size() && rounded; ++c)
    table.print(table.names[c], "%.9e");
  INFO("seed " << seed << mistaken);
  CHECK((follow_advice(table, wave) > 0) == curable);
}

}  // namespace

TEST_CASE("Flags are advised if and only if they make the file fit") {
  for (unsigned seed = 0; seed < 8; ++seed) try_mistakes(seed);
}

TEST_CASE("Flags are advised if and only if they make the file fit, for many files", "[slow]") {
  for (unsigned seed = 8; seed < 80; ++seed) try_mistakes(seed);
}

TEST_CASE("No flag is advised that another flag or too few digits defeat") {
  const std::string wave = " --m 2 --center 1 --amplitude 1e-9",
                    line = " --t 0.75 --x -3:3:13 --y 0.25";
  CHECK(follow_advice(test::evaluated("--fields gamma_xx" + line + wave).print("gamma", "%.5e"),
                      wave) == 0);
  CHECK(follow_advice(test::evaluated("--fields gamma" + line + wave), wave + " --minus-flat") ==
        0);
  CHECK_THAT(
      test::tool("check --m -2 --center 1 --largest-h 1e-6", test::evaluated(line + wave).text())
          .out,
      says("(leave out --largest-h). It fits with: --m 2 --amplitude 1e-09\n"));
}

}  // namespace advice_tests
