// `ttwave converge` on files whose errors are known by construction.

#include <cmath>
#include <tuple>

#include "support/catch.hpp"
#include "tool.hpp"

namespace converge_tests {

using test::Csv;
using test::says;

namespace {

const std::string wave = " --m 2 --center 1 --amplitude 1e-3";

/// n + 1 points from -4 to 4, at t = 0, 1 and 2. The relative error is 8 t / n^2 in h and t / n in
/// K.
Csv evolved(int n) {
  Csv table = test::evaluated(
      "--fields h,K,lapse --t 0:2:3 --y 0.25 --z 0.5 --x -4:4:" + std::to_string(n + 1) + wave);
  const Csv exact = table;
  table.edit("h_",
             [&](double h, std::size_t r) { return h * (1 + 8 * exact.at(r, "t") / (n * n)); });
  return table.edit("K_", [&](double K, std::size_t r) { return K * (1 - exact.at(r, "t") / n); });
}

/// The cell of the row with this file, time and field.
std::string cell(const Csv& table, const std::string& file, double t, const std::string& field,
                 const std::string& name) {
  for (std::size_t r = 0; r < table.rows.size(); ++r) {
    const auto& row = table.rows[r];
    if (row[0] == '"' + file + '"' && table.at(r, "t") == t && row[table.column("field")] == field)
      return row[table.column(name)];
  }
  throw std::runtime_error("no row for " + field + " in " + file);
}

bool is_near(const std::string& text, double expected) {
  return std::abs(std::stod(text) / expected - 1) < 1e-9;
}

}  // namespace

TEST_CASE("converge gives the error of each field, file and time, and the orders") {
  const test::Scratch scratch;
  for (const int n : {10, 20, 32}) scratch.write("n" + std::to_string(n), evolved(n).text());
  const auto run = [&](const std::string& flags) {
    return test::shell(scratch, "ttwave converge " + flags + wave);
  };

  const Csv table(run("n32 n10 n20 --csv").out);
  CHECK(table.rows.size() == 3 * 3 * 3);
  CHECK(is_near(cell(table, "n10", 2, "h", "error"), 0.16));
  CHECK(is_near(cell(table, "n32", 1, "K", "error"), 1.0 / 32));
  CHECK(is_near(cell(table, "n20", 1, "h", "order"), 2));
  CHECK(is_near(cell(table, "n32", 2, "K", "order"), 1));
  CHECK(cell(table, "n10", 1, "h", "order").empty());
  CHECK(cell(table, "n20", 0, "h", "order").empty());  // exact data have none
  CHECK(cell(table, "n20", 1, "lapse", "relative_to") == "scale");
  CHECK(is_near(cell(Csv(run("n10 n20 --spacing 1,1/4 --where t=1 --each-column --csv").out), "n20",
                     1, "h_xy", "order"),
                1));

  const test::Result missed = run("n10 n20 --where t=2 --order 2");
  CHECK(missed.status == 1);
  CHECK_THAT(missed.out, says("It is 1.00 in K at t = 2 of n20."));
  CHECK(run("n10 n20 --where t=2 --order 2 --ignore 'K_*'").status == 0);
  CHECK(run("n10 n20 --where t=1 --tolerance 0.06").status == 0);
  CHECK(run("n10 n20 --where t=1 --tolerance 0.04").status == 1);
  // An order that was not measured is not met.
  for (const char* files : {"n10 --where t=1", "n10 n10 --where t=1", "n10 n20 --where t=0"}) {
    CHECK(run(std::string(files) + " --order 1").status == 2);
  }
  scratch.write(
      "late",
      test::evaluated("--fields h --t 5 --x -4:4:41 --y 0.25" + wave).times("h_", 1.01).text());
  CHECK_THAT(run("n10 n20 late --order 0.9").out, says("No verdict on late"));
  CHECK_THAT(run("n10 n20 -o n20").err, says("overwrite"));
}

TEST_CASE("converge measures errors in each of its norms") {
  Csv table = test::evaluated("--fields h_xx --t 1 --x 1:2:2" + wave);
  const double a = table.at(0, "h_xx"), b = table.at(1, "h_xx");
  table.edit("h_", [](double h, std::size_t r) { return h + (r == 0 ? 3e-6 : -4e-6); });
  const std::pair<const char*, double> norms[] = {
      {"2", 5e-6 / std::hypot(a, b)},
      {"1", 7e-6 / (std::abs(a) + std::abs(b))},
      {"max", 4e-6 / std::max(std::abs(a), std::abs(b))}};
  for (const auto& [norm, error] : norms) {
    CHECK(is_near(Csv(test::tool("converge --csv --norm " + (norm + wave), table.text()).out)
                      .rows.at(0)
                      .at(6),
                  error));
  }
  table.rows[1].back() = "nan";
  CHECK(test::tool("converge --norm max" + wave, table.text()).status == 1);
  CHECK(test::tool("converge" + wave, "t,x,y,z,h_xx\n1,1,0,0,0\n").status == 1);
}

TEST_CASE("--trim and --where leave out the ghost points of each block") {
  // Two overlapping components, and a box on a finer level.
  std::string text;
  for (const auto& [block, low, high] :
       {std::tuple("--x -2:2:5 --y -3:0.5:8 --z 0.5", -3.0, 0.5),
        std::tuple("--x -2:2:5 --y -1:3:9 --z 0.5", -1.0, 3.0),
        std::tuple("--x -2:2:9 --y -1.5:0.5:5 --z 0:1:3", -1.5, 0.5)}) {
    Csv table = test::evaluated("--fields h_xx --t 1 " + (block + wave));
    for (std::size_t r = 0; r < table.rows.size(); ++r) {
      const double y = table.at(r, "y");
      if (std::abs(table.at(r, "x")) == 2 || y == low || y == high || table.at(r, "z") != 0.5)
        table.rows[r].back() = "0.01";
    }
    text += table.text();
  }
  const test::Scratch scratch;
  scratch.write("blocks", text);
  const auto run = [&](const std::string& command) {
    return test::shell(scratch, "ttwave " + command + " blocks" + wave);
  };
  CHECK_THAT(run("check").out, says("only the ends of the lines fail, 1 point deep"));
  CHECK_THAT(run("check --trim 1").out, says("Agreement: 60 rows"));  // 3 * 6 + 3 * 7 + 7 * 3 * 1
  CHECK_THAT(run("converge --trim 1 --csv").out, says(",60,0.5,h_xx,0,"));
  CHECK_THAT(run("check --where r=0:0.9 --where z=0.5 --where y=-0.6:0.4").out,
             says("Agreement: 10 rows"));
  CHECK_THAT(run("check --trim 5").err, says("leaves no row"));
}

}  // namespace converge_tests
