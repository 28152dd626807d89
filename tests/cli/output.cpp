// Files are replaced whole or not at all, and failed writes are reported.

#include <fcntl.h>

#include <chrono>

#include "io/progress.hpp"
#include "support/catch.hpp"
#include "tool.hpp"

namespace output_tests {

using test::says;

namespace {

const std::string many_rows = "ttwave eval --t 1 --x 0:5:3000 ";

}  // namespace

TEST_CASE("A run that fails leaves the old file, and nothing else") {
  const test::Scratch scratch;
  const std::string old = scratch.write("out.csv", "good");
  const auto fails = [&](const std::string& command, const char* cause) {
    const test::Result result = test::shell(scratch, command);
    CHECK(result.status == 2);
    CHECK_THAT(result.err, says(cause));
    CHECK(test::read_file(old) == "good");
    CHECK(scratch.names().size() == 1);
  };
  fails("(" + many_rows + "; echo 1,2) | ttwave eval -o out.csv", "line 3002");
  fails("ulimit -f 8; " + many_rows + "-o out.csv", "cannot write to out.csv: File too large");
  fails(many_rows + "-o missing/out.csv", "cannot write to missing/out.csv");
  fails(many_rows + "-o .", "cannot write to .");
  fails("ttwave formulas --l 3 --m 4 -o out.csv", "between -3 and 3");
}

TEST_CASE("An interrupted run leaves the old file, and nothing else") {
  const test::Scratch scratch;
  const std::string old = scratch.write("out.csv", "good");
  const test::Result result = test::shell(scratch, R"(
      ttwave eval --t 1 --x 0:5:100000000 -o out.csv &
      while kill -0 $! && ! [ -s .ttwave-* ]; do sleep 0.01; done
      kill -TERM $!; wait $!)");
  CHECK(result.status > 128);
  CHECK(test::read_file(old) == "good");
  CHECK(scratch.names().size() == 1);
}

TEST_CASE("Links, modes, pipes and devices stay what they are") {
  const test::Scratch scratch;
  const test::Result result = test::shell(scratch, R"(
      set -e; run="ttwave eval --t 1 --x 2"; $run > expected
      echo old > file; chmod 640 file; ln -s file link; $run -o link
      test -L link; cmp file expected; ls -l file | grep -q '^-rw-r-----'
      ln -s new dangling; $run -o dangling; test -L dangling; cmp new expected
      mkfifo pipe; $run -o pipe & cmp pipe expected; wait $!; test -p pipe
      echo first > log; $run -o /dev/stdout >> log; (echo first; cat expected) | cmp - log)");
  INFO(result.out << result.err);
  CHECK(result.status == 0);
}

TEST_CASE("The input is never overwritten") {
  const test::Scratch scratch;
  const std::string table = "t,x,y,z,h_xx\n1,2,3,4,5\n";
  const std::string path = scratch.write("in.csv", table);
  for (const char* command : {"ttwave eval in.csv -o ./in.csv", "ttwave eval in.csv >> in.csv",
                              "ttwave check -o in.csv < in.csv"}) {
    const test::Result result = test::shell(scratch, command);
    CHECK(result.status == 2);
    CHECK_THAT(result.err, says("it is also the input"));
    CHECK(test::read_file(path) == table);
  }
}

TEST_CASE("A failed write to standard output is reported") {
  const test::Scratch scratch;
  const std::string commands[] = {"ttwave eval --x 1", "ttwave formulas", "ttwave --help",
                                  "ttwave eval --t 1 --x 1 | ttwave check"};
  scratch.write("read_only", "");
  for (const std::string& command : commands) {
    const test::Result result = test::shell(scratch, command + " 1< read_only");
    CHECK(result.status == 2);
    CHECK_THAT(result.err, says("cannot write to standard output"));
  }
  CHECK_THAT(test::shell(scratch, many_rows + "| true").err, says("Broken pipe"));
}

TEST_CASE("An endless line is refused") {
  const test::Result result = test::shell({}, "yes 1 | tr -d '\\n' | ttwave check");
  CHECK(result.status == 2);
  CHECK_THAT(result.err, says("line 1: the line is longer than the limit"));
}

TEST_CASE("Progress shows on a terminal, and only there") {
  const auto show = [](std::FILE* stream) {
    cli::Progress(true, stream, std::chrono::seconds(0)).count_row(0.25);
    std::fputs("end\n", stream);
    std::fflush(stream);
  };
  std::FILE* file = std::tmpfile();
  show(file);
  std::rewind(file);
  CHECK(test::read_all(file) == "end\n");
  std::fclose(file);

  const int screen = posix_openpt(O_RDWR | O_NOCTTY);
  REQUIRE((screen >= 0 && grantpt(screen) == 0 && unlockpt(screen) == 0));
  std::FILE* terminal = fdopen(open(ptsname(screen), O_WRONLY | O_NOCTTY), "w");
  REQUIRE(terminal != nullptr);
  show(terminal);
  std::string shown;
  for (char c = 0; c != '\n' && read(screen, &c, 1) == 1;) shown += c;
  CHECK_THAT(shown, says("1 rows, 25%\r   "));
  CHECK_THAT(shown, says("   \rend"));
  std::fclose(terminal);
  close(screen);
}

}  // namespace output_tests
