// `ttwave check` on the reference tables, and on the values of other codes.

#include "support/catch.hpp"
#include "tool.hpp"

namespace peers_tests {

using test::Csv;
using test::data_file;
using test::says;

TEST_CASE("check passes the reference tables") {
  for (const char* name : {"metric.csv", "derivatives.csv"}) {
    const test::Result result = test::tool("check " + data_file(name));
    INFO(result.out << result.err);
    CHECK(result.status == 0);
    CHECK_THAT(result.err, says("ignored columns: 'scale_h'"));
  }
}

TEST_CASE("check passes the other codes in their own conventions", "[slow]") {
  const std::pair<const char*, const char*> peers[] = {
      {"spectre", "spectre"},   {"spectre_cce", "spectre"},
      {"grteclyn", "grteclyn"}, {"sphericalgr_linwave", "appendix"},
      {"nrpy", "nrpy"},         {"einstein_toolkit", "einstein_toolkit"}};
  for (const auto& [code, convention] : peers) {
    const std::string command =
        "check --where status=ok " + data_file(std::string("peers/") + code + ".csv");
    INFO(code);
    CHECK(test::tool(command + " --convention " + convention).status == 0);
    const test::Result without = test::tool(command);
    CHECK(without.status == 1);
    CHECK_THAT(without.out, says("Likely cause: the file has another convention"));
    CHECK_THAT(without.out, says(convention));
  }
}

TEST_CASE("check finds the Einstein Toolkit's reversed time derivative", "[slow]") {
  const std::string command = "check " + data_file("peers/einstein_toolkit.csv");
  const std::string fault = "the time derivative dt_h has the wrong sign";
  const test::Result all = test::tool(command + " --convention einstein_toolkit");
  CHECK(all.status == 1);
  CHECK_THAT(all.out, says("72 of 216 rows"));
  CHECK_THAT(all.out, says("in the rows that fail, " + fault));
  CHECK_THAT(all.out, says("all rows that fail have propagation = outgoing."));
  CHECK_THAT(test::tool(command + " --where propagation=outgoing").out,
             says("convention (einstein_toolkit), and " + fault));
  CHECK_THAT(test::tool(command).out, says("in the rows with the wave of line") &&
                                          says("another convention (einstein_toolkit)"));
}

TEST_CASE("Flags take precedence over a file's own columns") {
  const Csv rows(test::read_file(TTWAVE_TEST_DATA "/peers/spectre.csv"));
  Csv last = rows;
  last.rows = {rows.rows.back()};  // odd parity, where that code's m is minus ours
  const double amplitude = last.at(0, "amplitude") * (last.at(0, "k_out") + last.at(0, "k_in"));
  const std::string flags = "check --amplitude " + cli::exact_text(amplitude);
  CHECK(test::tool(flags, last.text()).status == 1);
  CHECK(test::tool(flags + " --m " + last.rows[0][last.column("paper_m")], last.text()).status ==
        0);
}

}  // namespace peers_tests
