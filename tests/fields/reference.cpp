// Derivatives and curvature against published and high-precision values, and the pointwise
// quantities at the edges of their domain.
#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

#include <ttwave/ttwave.hpp>

#include "fields/quantities.hpp"
#include "support/catch.hpp"
#include "support/measure.hpp"
#include "support/reference.hpp"

namespace reference_tests {
namespace {

using test::gaussian_wave, test::Point, test::Row, test::table, ttwave::Parity, ttwave::Propagation;
using Tensor = ttwave::SymmetricTensor<double>;

double error(const Row& row, const std::string& prefix, const Tensor& found) {
  return test::size(found - row.tensor(prefix));
}

void check_derivatives(const Row& row, const ttwave::Jet<double, 2>& jet,
                       const ttwave::WeylScalars<double>& psi) {
  const double tolerance = test::tolerance(row);
  const std::string axes[4] = {"t", "x", "y", "z"};
  CHECK(error(row, "h_", jet.h()) <= tolerance * row["scale_h"]);
  for (int a = 0; a < 4; ++a) {
    const std::string d = "d" + axes[a];
    CHECK(error(row, d + "_h_", jet.d(a)) <= (a == 0 ? 1 : 10) * tolerance * row["scale_d"]);
    for (int b = a; b < 4; ++b) {
      CHECK(error(row, d + axes[b] + "_h_", jet.dd(a, b)) <= 10 * tolerance * row["scale_dd"]);
    }
  }
  for (int k = 0; k < 5; ++k) {
    const std::string name = "psi" + std::to_string(k);
    INFO(name);
    CHECK(std::abs(psi[k].real() - row[name + "_re"]) <= 10 * tolerance * row["scale_psi"]);
    CHECK(std::abs(psi[k].imag() - row[name + "_im"]) <= 10 * tolerance * row["scale_psi"]);
  }
}

template <int L, Parity P>
std::size_t check_rows(const std::vector<Row>& rows) {
  std::size_t checked = 0;
  for (const Row& row : rows) {
    if (row["l"] != L || row.parity() != P) continue;
    INFO("line " << &row - rows.data() + 2);
    const auto wave = gaussian_wave<L, P>(row.integer("m"), row.propagation(), row["amplitude"],
                                          row["center"], row["width"]);
    check_derivatives(row, wave.template jet<2>(row["t"], row.point()),
                      ttwave::weyl_scalars(wave, row["t"], row.point()));
    ++checked;
  }
  return checked;
}

template <int... L>
std::size_t check_degrees(const std::vector<Row>& rows) {
  return (... + (check_rows<L, Parity::even>(rows) + check_rows<L, Parity::odd>(rows)));
}

}  // namespace

TEST_CASE("jets and Weyl scalars match every row of the high-precision table") {
  const std::vector<Row> rows = table("derivatives.csv");
  REQUIRE(rows.size() > 100);
  CHECK(check_degrees<2, 3, 4, 8>(rows) == rows.size());
}

TEST_CASE("radial derivatives match those of SpECTRE's CCE solution") {
  const std::vector<Row> rows = table("peers/spectre_cce.csv");
  REQUIRE_FALSE(rows.empty());
  for (const Row& row : rows) {
    const auto wave = gaussian_wave<2, Parity::even>(
        0, Propagation::outgoing, row["k_out"] * row["amplitude"], row["center"], row["width"]);
    const Point x = row.point();
    const auto jet = wave.jet<1>(row["t"], x);
    const Tensor dr_h =
        1 / std::sqrt(dot(x, x)) * (x[0] * jet.d(1) + x[1] * jet.d(2) + x[2] * jet.d(3));
    CHECK(error(row, "dr_h_", dr_h) <= 1e-13 * std::fmax(1, test::size(row.tensor("dr_h_"))));
  }
}

}  // namespace reference_tests
