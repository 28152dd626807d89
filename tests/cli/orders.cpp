// Which files `ttwave converge` pairs, and what it makes of errors that have no partner.

#include <cmath>

#include "support/catch.hpp"
#include "tool.hpp"

namespace orders_tests {

using test::Csv;
using test::says;

namespace {

class Study {
 public:
  /// Writes a file whose h and K have this relative error.
  Csv add(const std::string& name, const std::string& events, double error,
          const std::string& fields = "h") {
    Csv table = test::evaluated("--fields " + fields + " " + events + wave_);
    table.times("h_", 1 + error).times("K_", 1 + error);
    write(name, table);
    return table;
  }

  void write(const std::string& name, const Csv& table) { scratch_.write(name, table.text()); }

  std::string expect(const std::string& arguments, int status) const {
    const test::Result result = test::shell(scratch_, "ttwave converge" + wave_ + " " + arguments);
    INFO(arguments << "\n" << result.out << result.err);
    CHECK(result.status == status);
    return result.out;
  }

 private:
  const std::string wave_ = " --m 2 --center -1.5 --width 1.2 --amplitude 1e-6";
  test::Scratch scratch_;
};

const std::string line = "--y 0.25 --z 0.5 --t 2 --x ", probe = "--y 0.25 --z 0.5 --x 1 --t ";

}  // namespace

TEST_CASE("Blocks are paired however each resolution divides the grid") {
  Study study;
  study.add("coarse", line + "-3.75:3.75:16", 4e-2);
  study.add("fine_a", line + "-3.875:-2.125:8", 1e-2);
  study.add("fine_b", line + "-1.875:1.875:16", 1e-2);
  study.add("fine_c", line + "2.125:3.875:8", 1e-2);
  CHECK_THAT(study.expect("* --order 2", 0), says("1.00e-02    2.00\n"));
  CHECK_THAT(study.expect("coarse fine_a fine_c --order 2", 2),
             says("cover different places") && !says("2.00\n"));
}

TEST_CASE("A block in the wave's tail is measured against the wave in the others") {
  Study study;
  study.add("coarse", line + "-3.75:3.75:16", 4e-2);
  study.add("fine", line + "-3.875:3.875:32", 1e-2);
  for (const auto& [noise, status] : {std::pair(1e-12, 0), {1e-6, 1}}) {
    const auto noisy = [size = noise](double h, std::size_t) { return h + size; };
    study.write("coarse_tail",
                study.add("coarse_tail", line + "12.25:15.75:8", 0).edit("h_", noisy));
    study.write("fine_tail",
                study.add("fine_tail", line + "12.125:15.875:16", 0).edit("h_", noisy));
    study.expect("* --order 2", status);
  }
}

TEST_CASE("Probes and restarts are paired by place and time") {
  Study study;
  study.add("coarse_1", "--x 1 --y 0.3 --z 0.5 --t 0:4:17", 4e-2);
  study.add("coarse_2", "--x 1.25 --y 0.3 --z 0.5 --t 0:4:17", 8e-2);
  study.add("fine_1", "--x 1 --y 0.25 --z 0.5 --t 0:4:33", 1e-2);
  study.add("fine_2_first", "--x 1.25 --y 0.25 --z 0.5 --t 0:1.5:13", 2e-2);
  study.add("fine_2_second", "--x 1.25 --y 0.25 --z 0.5 --t 1.5:4:21", 2e-2);
  CHECK_THAT(study.expect("* --order 2", 0),
             says("1.00e-02    2.00\n") && says("2.00e-02    2.00\n"));
  study.expect("coarse_* fine_1 fine_2_first --order 2", 2);
  study.expect("coarse_2 fine_2* fine_1 --order 2", 2);
}

TEST_CASE("The steps of a series give its spacing only if they are even and differ") {
  Study study;
  study.add("coarse", probe + "0:4:17", 4e-2);
  Csv fine = study.add("fine", probe + "0:4:33", 1e-2);
  fine.rows.push_back(study.add("last", probe + "4.01", 1e-2).rows[0]);
  study.write("fine", fine);
  CHECK_THAT(study.expect("coarse fine --order 2", 0), says("  2.00\n"));

  for (std::size_t r = 1; r + 1 < fine.rows.size(); r += 2)
    fine.rows.erase(fine.rows.begin() + static_cast<long>(r));
  study.write("irregular", fine);
  CHECK_THAT(study.expect("coarse irregular --order 2", 2), says("--spacing"));
  study.expect("coarse irregular --order 2 --spacing 2,1", 0);

  study.add("same_steps", probe + "0:4:17", 2e-2);
  CHECK_THAT(study.expect("coarse same_steps fine --order 1", 2), says("--spacing"));
}

TEST_CASE("An error with no partner must be about as small as those that have an order") {
  Study study;
  study.add("coarse", line + "-4:4:17", 4e-2);
  const std::string more_times = "--y 0.25 --z 0.5 --x -4:4:33 --t 1:3:5";
  const Csv fine = study.add("fine", more_times, 1e-2, "h,K,lapse");
  CHECK_THAT(study.expect("coarse fine --order 2", 0),
             says("shows no such order") && says("1.9, in h.\n"));
  study.write("fine", Csv(fine).times("K_", 1.3));
  CHECK_THAT(study.expect("coarse fine --order 2", 2), says("in K at t = 1"));
  study.write("fine", Csv(fine).times("lapse", 1 + 1e-6));
  CHECK_THAT(study.expect("coarse fine --order 2", 2), says("in lapse at t = 1"));
  study.write("fine", Csv(fine).times("lapse", 1 + 1e-12));
  study.expect("coarse fine --order 2", 0);
}

TEST_CASE("A wrong coarse file does not pass for fast convergence") {
  Study study;
  const Csv coarse = study.add("coarse", line + "-4:4:17", 16e-3);
  study.add("fine", line + "-4:4:33", 1e-3);
  study.expect("coarse fine --order 2", 0);
  study.write("coarse", Csv(coarse).times("h_xz", -1));
  CHECK_THAT(study.expect("coarse fine --order 2", 2), says("falls too fast"));

  study.add("coarse", line + "-4:4:17", 0.48);
  study.add("fine", line + "-4:4:33", 0.03);
  study.expect("coarse fine --order 4", 0);
}

TEST_CASE("An order that rounding spoils is neither missed nor met") {
  Study study;
  study.write("coarse",
              study.add("coarse", line + "-4:4:17", 32e-4, "h_xx,K_xx").print("h_", "%.9f"));
  const Csv fine = study.add("fine", line + "-4:4:33", 2e-4, "h_xx,K_xx");
  study.write("fine", Csv(fine).print("h_", "%.9f"));
  const std::string strictly = "coarse fine --order 4 --order-slack 0.001";
  CHECK_THAT(study.expect(strictly, 0),
             says("  3.99\n") && says("shows no such order") && says("in K_xx.\n"));
  study.expect(strictly + " --ignore K_xx", 2);
  study.write("fine", Csv(fine).times("h_", 1.001).print("h_", "%.9f"));
  study.expect(strictly, 1);
}

TEST_CASE("A spreadsheet cannot take a file's name in the CSV for a formula") {
  Study study;
  for (const std::string name : {"=1+1", "+a", "-a", "@a"}) {
    study.add(name, line + "-4:4:5", 1e-2);
    CHECK_THAT(study.expect("--csv -- " + name, 0), says("\n\"./" + name + "\","));
  }
}

}  // namespace orders_tests
