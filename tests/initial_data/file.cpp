// Saved solutions.
#include <sys/resource.h>

#include <csignal>
#include <cstring>
#include <filesystem>

#include "cli/scratch.hpp"
#include "solver.hpp"
#include "support/catch.hpp"
#include "support/measure.hpp"
#include "support/table.hpp"

namespace {

using test::says;
using ttwave::InitialData;

const InitialData& solved() {
  static const InitialData data = test::solve(
      test::seed("amplitude=0.002 center=1 offset=1,2,3 + l=3 amplitude=1e-3 offset=1,2,3", 0.5));
  return data;
}

/// A file with these numbers after its length, written from the manual's description alone.
std::string file_of(const std::vector<double>& numbers, double version = 1) {
  std::string bytes = "ttwave solution\n";
  const auto put = [&](double value) {
    std::uint64_t word = 0;
    std::memcpy(&word, &value, 8);
    for (int i = 0; i < 8; ++i, word /= 256) bytes += static_cast<char>(word % 256);
  };
  put(version);
  put(static_cast<double>(40 + 8 * numbers.size()));
  for (const double value : numbers) put(value);
  std::uint32_t crc = 0xffffffff;
  for (const char c : bytes) {
    crc ^= static_cast<unsigned char>(c);
    for (int bit = 0; bit < 8; ++bit) crc = crc / 2 ^ (crc % 2 == 1 ? 0xedb88320 : 0);
  }
  put(~crc);
  return bytes;
}

// clang-format off
const std::vector<double> by_hand = {
    0.5, 1, 0, 0,  3, 4, 5, 6, 7, 8, 9,  0.1, 0.2, 0.3, 0.4,  2,
    0, 1,  0, 1, -1, 2, 0.25, 0.5,
    2, 2,  0, 0, 0, 1, 0.75,  8, 0, 0, 1, 3};
// clang-format on

}  // namespace

TEST_CASE("A loaded solution is the saved one, to the last bit") {
  const test::Scratch scratch;
  solved().save(scratch.write("data", "an older file"));
  const InitialData loaded = InitialData::load(scratch.path("data"));
  CHECK(loaded.time() == 0.5);
  CHECK(loaded.adm_mass() == solved().adm_mass());
  CHECK(loaded.angular_momentum()[0] == solved().angular_momentum()[0]);
  CHECK(loaded.errors().psi == solved().errors().psi);
  for (const double z : {3.0, 4.0, 8.0, 1e3}) {
    const auto a = test::jet(loaded, {1, 2.5, z}), b = test::jet(solved(), {1, 2.5, z});
    CHECK(a.lapse == b.lapse);
    CHECK(a.d_gamma[1](1, 2) == b.d_gamma[1](1, 2));
    CHECK(a.K(0, 0) == b.K(0, 0));
  }
  loaded.save(scratch.path("again"));
  CHECK((test::read_file(scratch.path("again")) == test::read_file(scratch.path("data"))));
  CHECK(scratch.names().size() == 2);
}

TEST_CASE("A saved solution has the documented format") {
  const test::Scratch scratch;
  const InitialData data = InitialData::load(scratch.write("data", file_of(by_hand)));
  CHECK(data.adm_mass() == 3);
  CHECK(data.momentum()[2] == 6);
  CHECK(data.errors().angular_momentum == 0.3);
  CHECK(std::abs(data.psi_minus_one({1, 1.5, 0}) - std::sqrt(3) * 0.5) < 1e-15);
  CHECK(std::abs(data.adm({1, 0, 6}).K(0, 1) - 3.0 / 9 / (1.25 * 1.25)) < 1e-15);
  // Inside, psi - 1 = sqrt(3) (y / 2 - y / 4r). That is irregular at r = 0, and loading keeps it
  // so.
  CHECK(data.shell_edges() == std::vector<double>{2});
  CHECK(std::abs(data.psi_minus_one({1, 1e-9, 0}) + std::sqrt(3) / 4) < 1e-9);
}

TEST_CASE("A file of ttwave 0.3.0 has the values that it had then") {
  const InitialData data = InitialData::load(TTWAVE_TEST_DATA "/solution_v1.ttw");
  const auto rows = test::table("solution_v1.csv");
  REQUIRE(rows.size() == 4);
  for (const test::Row& row : rows) {
    const auto jet = test::jet(data, row.point());
    CHECK(data.time() == row["t"]);
    CHECK(std::abs(jet.psi_minus_one - row["psi_minus_one"]) < 1e-16);
    CHECK(std::abs(jet.lapse - row["lapse"]) < 1e-15);
    CHECK(test::size(jet.h - row.tensor("h_")) < 1e-15);
    CHECK(test::size(jet.K - row.tensor("K_")) < 1e-15);
    CHECK(std::abs(jet.d_psi[0] - row["dx_psi"]) < 1e-14);
    CHECK(std::abs(jet.d_K[2](0, 1) - row["dz_K_xy"]) < 1e-14);
  }
}

TEST_CASE("Foreign, cut-off and damaged files are refused") {
  const test::Scratch scratch;
  const auto load = [&](const std::string& bytes) {
    InitialData::load(scratch.write("bad", bytes));
  };
  const std::string good = file_of(by_hand);
  CHECK_THROWS_WITH(InitialData::load(scratch.path("none")), says("No such file"));
  CHECK_THROWS_WITH(InitialData::load(scratch.path("")), says("directory"));
  CHECK_THROWS_WITH(load("t,x,y,z\n0,0,0,0\n"), says("not a solution"));
  CHECK_THROWS_WITH(load(file_of(by_hand, 2)), says("version 2"));
  CHECK_THROWS_WITH(load(good + "\n"), says("damaged"));
  for (std::size_t i = 0; i < good.size(); ++i) {
    CHECK_THROWS_WITH(load(good.substr(0, i)), says(i < 16 ? "not a solution" : "cut off"));
    std::string flipped = good;
    flipped[i] ^= 4;
    CHECK_THROWS_WITH(load(flipped), says("cannot load"));
  }
  // These have a correct checksum, and in turn a fault in the shells, radii, terms, field, l, m,
  // length, a coefficient, and the order of the terms.
  const std::pair<std::size_t, double> changes[] = {{15, 1},   {15, 1e9}, {16, 1},        {24, 0},
                                                    {17, 1e9}, {18, 14},  {19, 257},      {19, 1.5},
                                                    {20, 2},   {21, 41},  {22, HUGE_VAL}, {31, 0}};
  for (const auto& [place, value] : changes) {
    std::vector<double> numbers = by_hand;
    numbers[place] = value;
    CHECK_THROWS_WITH(load(file_of(numbers)), says("breaks the format"));
  }
}

TEST_CASE("A file that is longer than its header says is refused without being read") {
  const test::Scratch scratch;
  const std::string path = scratch.write("padded", file_of(by_hand));
  std::filesystem::resize_file(path, std::uintmax_t{1} << 36);  // a hole, which takes no room
  CHECK_THROWS_WITH(InitialData::load(path), says("it has 68719476736 bytes, and should have 328"));
}

TEST_CASE("A failed write leaves the old file") {
  const test::Scratch scratch;
  const std::string path = scratch.write("data", "old");
  const InitialData& data = solved();
  CHECK_THROWS_WITH(data.save(scratch.path("none/data")), says("No such file"));
  CHECK_THROWS_WITH(data.save(scratch.path("")), says("not a regular file"));

  rlimit usual{};
  getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit small{1000, usual.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  std::string message;
  try {
    data.save(path);
  } catch (const std::invalid_argument& error) {
    message = error.what();
  }
  setrlimit(RLIMIT_FSIZE, &usual);
  std::signal(SIGXFSZ, handler);
  CHECK_THAT(message, says("cannot save"));
  CHECK(test::read_file(path) == "old");
  CHECK(scratch.names().size() == 1);
}
