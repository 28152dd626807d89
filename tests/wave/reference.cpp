// Every row of the table of high-precision values, by every route to h.
#include <array>
#include <cmath>
#include <cstddef>

#include <ttwave/grid.hpp>

#include "support/catch.hpp"
#include "support/reference.hpp"

namespace reference_tests {
namespace {

using test::Row, ttwave::Parity;
using Tensor = ttwave::SymmetricTensor<double>;

void compare(const char* route, const Row& row, const Tensor& h, const Tensor& dt_h,
             double allowance = 1) {
  const double tolerance = allowance * test::tolerance(row);
  CAPTURE(route, row["l"], row["m"], row["t"], test::radius(row));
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

  if (test::suits_a_callable(row)) {
    const OwnGaussian own{p.amplitude, p.center, p.width};
    const auto jet = ttwave::make_wave<l, parity>(p.m, p.propagation, own).template jet<1, 0>(t, x);
    compare("callable", row, jet.h(), jet.dt(), 10);
  }
}

template <int l, Parity parity>
void check_snapshots(const Row& row) {
  const ttwave::Parameters<> p = row.parameters();
  const auto check = [&](const char* route, const auto& profile, double allowance) {
    const auto wave = ttwave::make_wave<l, parity>(p.m, p.propagation, profile);
    const auto jet = test::jet_by_snapshot<1, 0>(wave, row);
    compare(route, row, jet.h(), jet.dt(), allowance);
  };
  check("built in", ttwave::Gaussian<double>{p.amplitude, p.center, p.width}, 3);
  if (!test::suits_a_callable(row)) return;
  const OwnGaussian own{p.amplitude, p.center, p.width};
  check("callable", ttwave::make_profile(own).with_scale(p.width), 10);
}

/// Calls check(row, l, parity) for each.
template <class Check>
void for_each_row(const Check& check) {
  const auto rows = test::table("metric.csv");
  REQUIRE(rows.size() == 612);
  for (const Row& row : rows) {
    REQUIRE(test::with_labels<2, 3, 4, 5, 6, 8, 12, 16, 32>(
        row, [&](auto l, auto parity) { check(row, l, parity); }));
  }
}

}  // namespace

TEST_CASE("The reference values are reproduced pointwise, by fill and with a user's callable") {
  for_each_row([](const Row& row, auto l, auto parity) { check_row<l, parity>(row); });
}

TEST_CASE("The reference values are reproduced by snapshots", "[slow]") {
  for_each_row([](const Row& row, auto l, auto parity) { check_snapshots<l, parity>(row); });
}

}  // namespace reference_tests
