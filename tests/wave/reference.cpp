// Every row of the table of high-precision values, by every route to h.
#include <array>
#include <cmath>
#include <cstddef>

#include <ttwave/grid.hpp>

#include "support/catch.hpp"
#include "support/measure.hpp"
#include "support/table.hpp"

namespace reference_tests {
namespace {

using test::Row, ttwave::Parity, ttwave::Propagation;
using Tensor = ttwave::SymmetricTensor<double>;

void compare(const char* route, const Row& row, const Tensor& h, const Tensor& dt_h,
             double allowance = 1) {
  const ttwave::Vector3<double> x = row.point();
  const double r = std::sqrt(dot(x, x)) / row["width"];
  const double tolerance = allowance * test::tolerance(row.integer("l"), r);
  CAPTURE(route, row["l"], row["m"], row["t"], r);
  CHECK(test::size(h - row.tensor("h_")) <= tolerance * row["scale_h"]);
  CHECK(test::size(dt_h - row.tensor("dt_h_")) <= tolerance * row["scale_dt"]);
}

/// A Gaussian as a user would write it.
struct OwnGaussian {
  double amplitude, center, width;

  double operator()(int k, double x) const {
    const double u = (x - center) / width;
    double lower = 0, f = amplitude * std::exp(-u * u);
    for (int j = 0; j < k; ++j) {
      const double next = -2 * (u * f + j * lower / width) / width;
      lower = f;
      f = next;
    }
    return f;
  }
};

template <int l, Parity parity>
void check_row(const Row& row) {
  const double t = row["t"];
  const ttwave::Vector3<double> x = row.point();
  const ttwave::Parameters<> p = row.parameters();
  const ttwave::Gaussian<double> pulse{p.amplitude, p.center, p.width};
  const auto wave = ttwave::make_wave<l, parity>(p.m, p.propagation, pulse);
  compare("pointwise", row, wave.cartesian(t, x), wave.dt_cartesian(t, x));

  Tensor h{}, dt_h{};
  std::array<double*, 6> h_out{}, dt_h_out{};
  for (std::size_t c = 0; c < 6; ++c) {
    h_out[c] = h.component + c;
    dt_h_out[c] = dt_h.component + c;
  }
  ttwave::fill(wave, t, ttwave::Points<double>{1, &x[0], &x[1], &x[2]}, h_out, dt_h_out);
  compare("fill", row, h, dt_h);

  // Above l = 6 a one-way wave is limited by the rounding of the callable's own values.
  if (l <= 6 || p.propagation == Propagation::regular) {
    const OwnGaussian own{p.amplitude, p.center, p.width};
    const auto jet = ttwave::make_wave<l, parity>(p.m, p.propagation, own).template jet<1, 0>(t, x);
    compare("callable", row, jet.h(), jet.dt(), 10);
  }
}

template <int... l>
bool check_if_among(const Row& row) {
  const auto check = [&](int degree, auto even, auto odd) {
    if (row.integer("l") == degree) (row.parity() == Parity::even ? even : odd)(row);
    return row.integer("l") == degree;
  };
  return (check(l, &check_row<l, Parity::even>, &check_row<l, Parity::odd>) || ...);
}

}  // namespace

TEST_CASE("The reference values are reproduced pointwise, by fill and with a user's callable") {
  const auto rows = test::table("metric.csv");
  REQUIRE(rows.size() == 612);
  for (const Row& row : rows) REQUIRE(check_if_among<2, 3, 4, 5, 6, 8, 12, 16, 32>(row));
}

}  // namespace reference_tests
