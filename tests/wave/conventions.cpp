// The values of other codes, the paper's appendix, and the reflection parities in the manual.
#include <algorithm>
#include <cmath>
#include <fstream>
#include <limits>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include <ttwave/ttwave.hpp>

#include "support/catch.hpp"
#include "support/paper.hpp"
#include "support/table.hpp"

namespace conventions_tests {

using namespace ttwave;
using test::Row, test::says;

namespace {

using Tensor = SymmetricTensor<double>;
const double pi = std::acos(-1.0);

std::vector<std::string> split(const std::string& line, char separator) {
  std::vector<std::string> cells;
  std::istringstream stream(line);
  for (std::string cell; std::getline(stream, cell, separator);) cells.push_back(cell);
  return cells;
}

/// The tables are good to 3e-14 of their largest component, or of 1 if that is larger.
void check_columns(const Row& row, const std::string& prefix, const Tensor& ours) {
  const Tensor theirs = row.tensor(prefix);
  double scale = 1;
  for (const double component : theirs.component) scale = std::max(scale, std::abs(component));
  for (int c = 0; c < 6; ++c) {
    CAPTURE(prefix, c);
    CHECK(std::abs(ours[c] - theirs[c]) <= 1e-13 * scale);
  }
}

void check_row(const Row& row, const Jet<double, 1, 0>& jet) {
  check_columns(row, "h_", jet.h());
  const double sign = row.cells.at("status") == "dt_sign_reversed" ? -1 : 1;
  if (row.cells.count("dt_h_xx") != 0) check_columns(row, "dt_h_", sign * jet.dt());
}

}  // namespace

TEST_CASE("Every tabulated value of the other codes is reproduced") {
  struct Peer {
    std::string file, convention;
    std::size_t rows;
  };
  const Peer peers[] = {{"spectre", "spectre", 80},   {"spectre_cce", "spectre", 4},
                        {"grteclyn", "grteclyn", 24}, {"einstein_toolkit", "einstein_toolkit", 216},
                        {"nrpy", "nrpy", 36},         {"sphericalgr_linwave", "appendix", 24}};
  for (const Peer& peer : peers) {
    const std::vector<Row> rows = test::table("peers/" + peer.file + ".csv");
    CHECK(rows.size() == peer.rows);
    int line = 1;
    for (const Row& row : rows) {
      INFO(peer.file << ".csv, line " << ++line);
      const double t = row["t"];
      const auto part = [&](Propagation propagation, const char* factor) {
        Parameters<> ours = row.parameters();
        ours.m = row.integer("paper_m");
        ours.propagation = propagation;
        return (row[factor] * AnyWave<4>(ours)).jet<1, 0>(t, row.point());
      };
      {
        INFO("from k_out and k_in");
        check_row(row,
                  row.propagation() == Propagation::regular
                      ? part(Propagation::regular, "k_out")
                      : part(Propagation::outgoing, "k_out") + part(Propagation::ingoing, "k_in"));
      }
      INFO("from the code's own parameters");
      Parameters<> theirs = row.parameters();
      theirs.set("convention", peer.convention);
      check_row(row, AnyWave<4>(theirs).jet<1, 0>(t, row.point()));
    }
  }
}

TEST_CASE("SpECTRE's characteristic test wave has its radial derivatives and its news") {
  const std::vector<Row> rows = test::table("peers/spectre_cce.csv");
  REQUIRE(rows.size() == 4);
  for (const Row& row : rows) {
    Parameters<> theirs = row.parameters();
    theirs.convention = Convention::spectre;
    const AnyWave<2> wave(theirs);
    const Vector3<double> x = row.point();
    const double t = row["t"], r = std::sqrt(dot(x, x));
    const auto jet = wave.jet<1>(t, x);
    check_columns(row, "dr_h_", 1 / r * (x[0] * jet.d(1) + x[1] * jet.d(2) + x[2] * jet.d(3)));
    const Complex<double> ours = news(wave, t - r, std::acos(x[2] / r), std::atan2(x[1], x[0]));
    CHECK(abs(ours - Complex<double>(row["news"], 0)) <= 1e-13);
  }
}

TEST_CASE("The value from SpEC that SpECTRE's unit test quotes is reproduced") {
  const Tensor h{{3.0726477174852849e-06, 4.6856056129806923e-06, 7.7441285036194232e-06,
                  4.2473114121358127e-04, 2.5498181687206425e-07, -4.2780378893106667e-04}};
  const Tensor dt_h{{2.0523780729181779e-06, -4.9599082769854031e-06, -1.2565408165979533e-05,
                     -6.2085896232436382e-04, -3.2099570756649984e-07, 6.1880658425144612e-04}};
  const AnyProfile<double> pulse = Gaussian<double>(0.01, 18.5, 1.2);
  const auto jet =
      make_wave<2, Parity::even>(Convention::teukolsky, 2, Propagation::outgoing, pulse)
          .jet<1, 0>(0, {17.1, -0.2, 0.3});
  for (int c = 0; c < 6; ++c) {
    CHECK(std::abs(jet.h()[c] - h[c]) <= 1e-13 * h(1, 1));
    CHECK(std::abs(jet.dt()[c] - dt_h[c]) <= 1e-13 * dt_h(2, 2));
  }
}

TEST_CASE("The value in NRPy's test is reproduced") {
  const AnyProfile<double> pulse = Eppley<double>(1, 0, 1);
  const auto wave = make_wave<2, Parity::even>(Convention::nrpy, 0, Propagation::outgoing, pulse);
  const auto h = wave.spherical(1, 1, pi / 4, 0), K = -0.5 * wave.dt_spherical(1, 1, pi / 4, 0);
  CHECK(std::abs(h(0, 0) - 36) <= 1e-12);
  CHECK(std::abs(h(1, 1) + 45) <= 1e-12);
  CHECK(std::abs(h(2, 2) - 9) <= 1e-12);
  CHECK(std::abs(K(0, 0) - 18) <= 1e-12);
  CHECK(std::abs(K(0, 1) - 72) <= 1e-12);
}

TEST_CASE("The appendix convention is the appendix as printed, signs included") {
  const AnyProfile<double> pulse = Gaussian<double>(0.7, 1.5, 1.25);
  const double t = 0.4, r = 2.3, theta = 0.9, phi = 0.35;
  const auto terms = paper::terms(r, [&](int k) { return pulse(k, r - t); });
  for (int l = 2; l <= 4; ++l) {
    const auto [A, B, C] = paper::appendix_even<double>(l, terms);
    const auto [K, L] = paper::appendix_odd<double>(l, terms);
    for (int m = -l; m <= l; ++m) {
      const auto Y = paper::appendix_angular(l, m, theta, phi);
      const double even[] = {A * Y.Y, B * Y.Y_theta, B * Y.Y_phi, C * Y.Y_thetatheta - A * Y.Y / 2,
                             C * Y.Y_thetaphi};
      const double odd[] = {0, -K * Y.Y_phi, K * Y.Y_theta, -L * Y.Y_thetaphi, L * Y.Y_thetatheta};
      for (const Parity parity : {Parity::even, Parity::odd}) {
        const auto h =
            make_dynamic_wave<4>(Convention::appendix, l, m, parity, Propagation::outgoing, pulse)
                .spherical(t, r, theta, phi);
        const double* printed = parity == Parity::even ? even : odd;
        const double scale = std::abs(printed[1]) + std::abs(printed[3]) + std::abs(printed[4]);
        for (int c = 0; c < 5; ++c) {
          CAPTURE(l, m, parity, c);
          CHECK(std::abs(h[c] - printed[c]) <= 1e-13 * scale);
        }
      }
    }
  }
}

TEST_CASE("A convention's factor has the precision of its type, and the library's own is 1") {
  const auto ours = translate(Convention::orthonormal, 7, -5, Parity::odd, Propagation::ingoing);
  CHECK(ours.m == -5);
  CHECK(ours.factor == 1);
  const long double factor =
      translate<long double>(Convention::appendix, 4, -3, Parity::odd, Propagation::regular).factor;
  CHECK(std::abs(factor * paper::appendix_norm<long double>(4, 3) - 1) <=
        8 * std::numeric_limits<long double>::epsilon());
}

TEST_CASE("A mode that a convention does not have is refused") {
  const auto mode = [](Convention convention, int l, int m) {
    return translate<float>(convention, l, m, Parity::odd, Propagation::outgoing);
  };
  CHECK_THROWS_WITH(mode(Convention::appendix, 5, 0),
                    says("l = 5, but it must be 2, 3 or 4 in the convention appendix"));
  CHECK_THROWS_WITH(mode(Convention::spectre, 3, 0),
                    says("l = 3, but it must be 2 in the convention teukolsky"));
  CHECK_THROWS_WITH(mode(Convention::orthonormal, 1, 0), says("l = 1, but it must be between 2"));
  CHECK_THROWS_WITH(mode(Convention::teukolsky, 2, 3), says("m = 3, but it must be between -2"));
  CHECK_THROWS_WITH(mode(Convention::teukolsky, 2, std::numeric_limits<int>::min()),
                    says("m = -2147483648"));
  CHECK_THROWS_WITH(mode(Convention::grteclyn, 2, 0),
                    says("outgoing, but it must be regular in the convention grteclyn"));
  CHECK_THROWS_WITH(convention_named("cactus"),
                    says("\"cactus\", but it must be one of orthonormal, appendix, teukolsky"));
  CHECK_THROWS_WITH(evans_profile(1.0, -2.0), says("width = -2, but it must be positive"));
}

TEST_CASE("The manual's reflection parities hold for every mode up to l = 8") {
  // A row's first three cells, and its signs for x, y and z.
  std::map<std::string, std::vector<std::string>> table;
  std::ifstream page(TTWAVE_CONVENTIONS_PAGE);
  for (std::string line; std::getline(page, line);) {
    line.erase(std::remove(line.begin(), line.end(), ' '), line.end());
    const std::vector<std::string> parts = split(line, '`');
    if (parts.size() == 7 && parts[1].find_first_not_of("+-") == std::string::npos) {
      table[parts[0]] = {parts[1], parts[3], parts[5]};
    }
  }
  REQUIRE(table.size() == 16);

  const auto kind = [](int n) { return std::string(n % 2 == 0 ? "even" : "odd"); };
  const AnyProfile<double> pulse = Gaussian<double>(1, 0.5, 1);
  const Vector3<double> x{0.3, -0.7, 0.5};
  for (const Parity parity : {Parity::even, Parity::odd}) {
    for (int l = 2; l <= 8; ++l) {
      for (int m = -l; m <= l; ++m) {
        const std::vector<std::string>& signs =
            table.at("|" + kind(parity == Parity::odd ? 1 : 0) + "|" + kind(l) + "|" + kind(m) +
                     (m < 0 ? ",<0|" : ",>=0|"));
        const auto wave = make_dynamic_wave<8>(l, m, parity, Propagation::regular, pulse);
        const Tensor h = wave.cartesian(0.3, x);
        double scale = 0;
        for (const double component : h.component) scale += std::abs(component);
        for (int axis = 0; axis < 3; ++axis) {
          Vector3<double> image = x;
          image[axis] = -x[axis];
          const Tensor mirrored = wave.cartesian(0.3, image);
          int c = 0;
          for (const char sign : signs[static_cast<std::size_t>(axis)]) {
            CAPTURE(parity, l, m, axis, c);
            CHECK(std::abs(mirrored[c] - (sign == '+' ? h[c] : -h[c])) < 1e-14 * scale);
            ++c;
          }
          REQUIRE(c == 6);
          CHECK(reflection_parity(wave, axis) ==
                (signs[static_cast<std::size_t>(axis)][0] == '+' ? 1 : -1));
        }
      }
    }
  }
}

}  // namespace conventions_tests
