// `ttwave check` reports agreement only if the file was really tested.

#include "support/catch.hpp"
#include "tool.hpp"

namespace agreement_tests {

using test::Csv;
using test::says;

namespace {

const std::string wave = " --m 2 --center 1 --amplitude 1e-6";
const std::string line = " --t 0.75 --x -3:3:13 --y 0.25 --z 0.5";

std::string checked(const Csv& table, const std::string& flags, int status) {
  const test::Result result = test::tool("check " + flags, table.text());
  INFO(flags << "\n" << result.out << result.err);
  CHECK(result.status == status);
  return test::verdict_of(result);
}

}  // namespace

TEST_CASE("A column that looks like a field is compared, or left out by name") {
  Csv table = test::evaluated("--fields K_xx,h_xy" + wave + line).times("h_xy", 3);
  for (const char* name : {"h_yx", "gxy", "z4c_gxy"}) {
    table.names.back() = name;
    CHECK_THAT(checked(table, wave, 1), says(std::string("in ") + name + ".\n"));
  }
  for (const char* name :
       {"g01",        "metric_xy", "gammaDD12",   "g_tt",     "psi4",  "Kbar_rtheta",
        "hxy_mine",   "g[0][1]",   "dhxx_dt",     "dh_xx/dt", "Pi_xx", "Aij_xx",
        "Phi_xxx",    "h_xx_rhs",  "hxxdot",      "Pi_01",    "E_rth", "Pi[0][1]",
        "gt_rhsDD00", "dt_h_11",   "h_xx_scaled", "gxy_p"}) {
    table.names.back() = name;
    CHECK_THAT(checked(table, wave, 2), says(std::string("were not compared: ") + name));
  }
  CHECK(test::tool("converge" + wave, table.text()).status == 2);
  CHECK_THAT(checked(table, wave + " --ignore 'rho,g*_p'", 0), says("It rests on K_xx.\n"));
  for (const char* name : {"density", "eTxx", "error_h_xy", "phi", "velocity", "vel_x", "con_Mx",
                           "col12", "proxy", "xx0", "step100", "entropy"}) {
    table.names.back() = name;
    checked(table, wave, 0);
  }
}

TEST_CASE("No row is taken for a header, though it may end as g_11 does") {
  const std::string rows = "t,x,y,z,h_xx\n1,1,2,3,1.5e-11\n-1,-1,-2,-3,-1.5e-11\n";
  CHECK_THAT(test::tool("check", rows).out, says("2 of 2 rows"));
}

TEST_CASE("Rows that flat space or twice the wave would pass give no verdict") {
  auto untested = says("but they cannot tell the wave from flat space or from twice itself");
  const Csv table = test::evaluated("--fields h" + wave + line);
  CHECK_THAT(checked(table, wave + " --tolerance 0.6", 2), untested);
  CHECK_THAT(checked(table, wave + " --floor 1e8", 2), untested && says("--floor"));
  checked(table, wave + " --tolerance 0.2", 0);
  for (const char* rows :
       {"--fields h --t 0 --x 1:2:2", "--fields h --t 1 --x 100", "--fields h_xy --t 1 --x 1:2:2",
        "--fields lapse,shift,chi --t 1 --x 1", "--fields psi4_l3 --t 4 --r 4"}) {
    const std::string weak = " --amplitude 1e-3";
    CHECK_THAT(checked(test::evaluated(rows + weak), weak, 2), untested);
  }
  const std::string faint = " --m 2 --center 1 --amplitude 1e-20";
  CHECK_THAT(checked(test::evaluated("--fields gamma_xx" + faint + line), faint, 2),
             untested && says("lost the diagonal"));
  Csv six =
      test::evaluated("--fields gamma_xx --m 2 --amplitude 1e-9" + line).print("gamma", "%.5e");
  CHECK_THAT(checked(six, "--m 2 --amplitude 1e-9 --as-printed", 2), untested);
}

TEST_CASE("The flat part hides no error above its rounding") {
  const std::string weak = " --m 2 --center 1 --amplitude 1e-12";
  Csv table = test::evaluated("--fields gamma_yy" + weak + line);
  checked(table, weak, 0);
  table.edit("gamma", [](double gamma, std::size_t) { return 1 + 1.05 * (gamma - 1); });
  checked(table, weak + " --tolerance 1e-2", 1);
  CHECK_THAT(
      checked(table.edit("gamma", [](double, std::size_t) { return 1; }).print("gamma", "%.16e"),
              weak, 1),
      says("the whole wave is zero, as if never set"));
}

TEST_CASE("No scale or floor excuses a value that is wrong by its own size") {
  auto own_size = says("wrong by their own size");
  const Csv table = test::evaluated("--fields h,K" + wave + line);
  CHECK_THAT(checked(Csv(table).times("K_yy", 0.5), wave + " --floor 1 --tolerance 1e-3", 1),
             own_size);
  Csv spike = table;
  spike.edit("h_xy", [](double value, std::size_t row) { return row == 6 ? 2e-5 : value; });
  CHECK_THAT(checked(spike, wave + " --floor 1e-3 --tolerance 0.05", 1),
             own_size && says("line 8"));

  // Far out, Psi0 is a millionth of Psi4, which sets its scale.
  const Csv far = test::evaluated("--fields weyl --t 48:52:9 --x 30 --z 40" + wave);
  checked(far, wave + " --tolerance 1e-4", 0);
  CHECK_THAT(checked(Csv(far).times("psi0", -1), wave + " --tolerance 1e-4", 1), own_size);

  // Small errors do not count as grossly wrong, although they exceed the wave at its zeros and in
  // its tails.
  Csv offset = table;
  for (const char* name : {"h_", "K_"})
    offset.edit(name, [](double value, std::size_t) { return value + 1e-7; });
  checked(offset, wave + " --floor 1e-5 --tolerance 0.02", 0);
}

TEST_CASE("Rounding excuses no more than it explains") {
  Csv table = test::evaluated("--fields h --t 0.123 --x -3:3:13 --y 0.333 --z 0.5" + wave);
  checked(Csv(table).print("h_", "%.5e"), wave + " --as-printed", 0);
  checked(Csv(table).times("h_", 1.00002).print("h_", "%.5e"), wave + " --as-printed", 1);
  CHECK_THAT(checked(Csv(table).print("h_", "%.4f"), wave, 1), says("rounded to 4 decimals"));
  // Short coordinates are no sign of rounding, and nor are short values among long ones.
  CHECK_THAT(checked(Csv(table).times("h_", 1.00001), wave + " --as-printed", 1),
             says("factor of 1.00001"));
  table.rows[0].back() = cli::rounded_text(table.at(0, "h_zz"), 3);
  CHECK_THAT(checked(table, wave + " --as-printed", 1), says("1 of 13 rows"));
}

}  // namespace agreement_tests
