// Every row of the table of high-precision derivatives, through a snapshot.
#include <string>

#include <ttwave/ttwave.hpp>

#include "snapshot/waves.hpp"
#include "support/catch.hpp"
#include "support/reference.hpp"

namespace reference_tests {
namespace {

using test::Row, ttwave::Parity;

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

template <int l, Parity parity>
void check_row(const Row& row) {
  const auto jet_of = [&](const auto& profile) {
    return test::jet_by_snapshot<2, 2>(
        ttwave::make_wave<l, parity>(row.integer("m"), row.propagation(), profile), row);
  };
  const ttwave::Gaussian<double> pulse(row["amplitude"], row["center"], row["width"]);
  const auto own = test::own_gaussian(row["amplitude"], row["center"], row["width"]);
  const double unit = test::tolerance(row);
  CAPTURE(l, parity, row["m"], row["t"], test::radius(row));
  compare(row, jet_of(pulse), 3 * unit, 30 * unit);
  if (test::suits_a_callable(row)) compare(row, jet_of(own), 10 * unit, 10 * unit);
}

}  // namespace

TEST_CASE("Snapshots meet the reference values of all derivatives and the Weyl scalars") {
  const auto rows = test::table("derivatives.csv");
  REQUIRE(rows.size() == 136);
  for (const Row& row : rows) {
    REQUIRE(test::with_labels<2, 3, 4, 8>(row,
                                          [&](auto l, auto parity) { check_row<l, parity>(row); }));
  }
}

}  // namespace reference_tests
