// Every row of the tables of high-precision values, through a snapshot.
#include <cmath>
#include <string>

#include <ttwave/ttwave.hpp>

#include "snapshot/waves.hpp"
#include "support/catch.hpp"
#include "support/table.hpp"

namespace reference_tests {
namespace {

using test::Row, ttwave::Parity, ttwave::Propagation;

double radius(const Row& row) {
  return std::sqrt(dot(row.point(), row.point()));
}

double tolerance(const Row& row) {
  return test::tolerance(row.integer("l"), radius(row) / row["width"]);
}

/// A thin shell keeps the test quick. Its panels are those of a wider range.
template <int order, int space, int l, Parity parity, class Profile>
auto jet_of(const Row& row, const Profile& profile) {
  const auto wave = ttwave::make_wave<l, parity>(row.integer("m"), row.propagation(), profile);
  const double r = radius(row), margin = row["width"] / 8;
  return ttwave::snapshot<order, space>(wave, row["t"], r + margin, std::fmax(r - margin, 0))
      .jet(row.point());
}

void compare(const Row& row, const ttwave::Jet<double, 1, 0>& jet, double allowed) {
  CHECK(test::size(jet.h() - row.tensor("h_")) <= allowed * row["scale_h"]);
  CHECK(test::size(jet.dt() - row.tensor("dt_h_")) <= allowed * row["scale_dt"]);
}

void compare(const Row& row, const ttwave::Jet<double, 2>& jet, double allowed,
             double allowed_in_derivatives) {
  const std::string axes[4] = {"t", "x", "y", "z"};
  CHECK(test::size(jet.h() - row.tensor("h_")) <= allowed * row["scale_h"]);
  for (int a = 0; a < 4; ++a) {
    const std::string d = "d" + axes[a];
    CHECK(test::size(jet.d(a) - row.tensor(d + "_h_")) <=
          (a == 0 ? allowed : allowed_in_derivatives) * row["scale_d"]);
    for (int b = a; b < 4; ++b) {
      CHECK(test::size(jet.dd(a, b) - row.tensor(d + axes[b] + "_h_")) <=
            allowed_in_derivatives * row["scale_dd"]);
    }
  }
  const auto psi = ttwave::weyl_scalars(jet, row.point());
  for (int k = 0; k < 5; ++k) {
    const std::string name = "psi" + std::to_string(k);
    const ttwave::Complex<double> expected(row[name + "_re"], row[name + "_im"]);
    CHECK(abs(psi[k] - expected) <= allowed_in_derivatives * row["scale_psi"]);
  }
}

template <int order, int l, Parity parity>
void check_row(const Row& row) {
  const ttwave::Gaussian<double> pulse(row["amplitude"], row["center"], row["width"]);
  const auto own = test::own_gaussian(row["amplitude"], row["center"], row["width"]);
  // Above l = 6 a one-way wave is limited by the rounding of the callable's own values.
  const bool with_own = l <= 6 || row.propagation() == Propagation::regular;
  const double unit = tolerance(row);
  CAPTURE(l, parity, row["m"], row["t"], radius(row));
  if constexpr (order == 1) {
    compare(row, jet_of<1, 0, l, parity>(row, pulse), 3 * unit);
    if (with_own) compare(row, jet_of<1, 0, l, parity>(row, own), 10 * unit);
  } else {
    compare(row, jet_of<2, 2, l, parity>(row, pulse), 3 * unit, 30 * unit);
    if (with_own) compare(row, jet_of<2, 2, l, parity>(row, own), 10 * unit, 10 * unit);
  }
}

template <int order, int... l>
bool check_if_among(const Row& row) {
  const auto check = [&](int degree, auto even, auto odd) {
    if (row.integer("l") == degree) (row.parity() == Parity::even ? even : odd)(row);
    return row.integer("l") == degree;
  };
  return (check(l, &check_row<order, l, Parity::even>, &check_row<order, l, Parity::odd>) || ...);
}

}  // namespace

TEST_CASE("Snapshots meet the reference values of h and dt h", "[slow]") {
  const auto rows = test::table("metric.csv");
  REQUIRE(rows.size() == 612);
  for (const Row& row : rows) REQUIRE(check_if_among<1, 2, 3, 4, 5, 6, 8, 12, 16, 32>(row));
}

TEST_CASE("Snapshots meet the reference values of all derivatives and the Weyl scalars") {
  const auto rows = test::table("derivatives.csv");
  REQUIRE(rows.size() == 136);
  for (const Row& row : rows) REQUIRE(check_if_among<2, 2, 3, 4, 8>(row));
}

}  // namespace reference_tests
