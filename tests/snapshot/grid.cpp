// Snapshots in fill and for_each_jet.
#include <cmath>
#include <cstddef>
#include <cstring>

#include <ttwave/grid.hpp>

#include "grid/fields.hpp"
#include "snapshot/mixture.hpp"
#include "snapshot/waves.hpp"
#include "support/catch.hpp"

namespace {

template <class Real>
bool same_bits(const ttwave::SymmetricTensor<Real>& a, const ttwave::SymmetricTensor<Real>& b) {
  return (std::isnan(a[0]) && std::isnan(b[0])) || std::memcmp(&a, &b, sizeof a) == 0;
}

/// A grid and a pointwise call differ by the rounding of r and of a few products.
template <class Real>
bool close(const ttwave::SymmetricTensor<Real>& a, const ttwave::SymmetricTensor<Real>& b,
           double scale) {
  if (std::isnan(scale)) return std::isnan(a[0] + a[3]) && std::isnan(a[1]) && std::isnan(a[5]);
  return test::size(a - b) <= test::tolerance<Real>(2, 20) * scale;
}

template <class Real>
void check_fill(const ttwave::Snapshot<Real, 1, 0>& now) {
  const std::size_t n = 1003;
  const test::Cloud<Real> cloud(n, 0.05, 20);
  test::Field<Real> h(n), dt_h(n), alone(n);
  ttwave::fill(now, cloud.points(), h.arrays(), dt_h.arrays());
  std::size_t inside = 0;
  for (std::size_t i = 0; i < n; ++i) {
    const auto jet = now.jet(cloud[i]);
    const double scale = test::size(jet, 0) + test::size(jet, 1);
    CAPTURE(i, cloud[i]);
    CHECK(close(h[i], jet.h(), scale));
    CHECK(close(dt_h[i], jet.dt(), scale));
    if (scale > 0) ++inside;

    const ttwave::Points<Real> point{1, &cloud.x[i], &cloud.y[i], &cloud.z[i]};
    ttwave::fill(now, point, alone.arrays(i), dt_h.arrays(i));
    CHECK(same_bits(alone[i], h[i]));
  }
  CHECK(inside > n / 2);
  CHECK(h.written() < 6 * n);
}

}  // namespace

TEMPLATE_TEST_CASE("fill gives a snapshot's own values, whatever the other points", "", double,
                   float) {
  for (const auto& now : test::mixture_and_terms<TestType>()) check_fill(now);
}

TEST_CASE("A box gets a snapshot's whole jet, or a lower one") {
  const auto now = test::mixture_of_second_order();
  const ttwave::Box<double> box{{-2.25, -1.25, -1.75}, {0.5, 0.5, 0.5}, {9, 5, 7}};
  const std::size_t n = 9 * 5 * 7;
  test::Field<double> dxy_h(n), dz_dt_h(n), h(n);
  ttwave::for_each_jet(now, box, [&](const auto& jet, const auto& here) {
    here.store(dxy_h.arrays(), jet.dd(1, 2));
    here.store(dz_dt_h.arrays(), jet.d_dt(3));
  });
  ttwave::fill(now, box, h.arrays());

  for (int i = 0; i < static_cast<int>(n); ++i) {
    const int column = i % 9, row = i / 9 % 5, plane = i / 45;
    const auto jet = now.jet({0.5 * column - 2.25, 0.5 * row - 1.25, 0.5 * plane - 1.75});
    const auto at = static_cast<std::size_t>(i);
    REQUIRE(test::size(jet, 2) > 0);
    CHECK(close(dxy_h[at], jet.dd(1, 2), test::size(jet, 2)));
    CHECK(close(dz_dt_h[at], jet.d_dt(3), test::size(jet, 2)));
    CHECK(close(h[at], jet.h(), test::size(jet, 0)));
  }
}

TEST_CASE("fill refuses an empty snapshot") {
  const test::Cloud<double> cloud(3, 1, 2);
  test::Field<double> h(3);
  CHECK_THROWS_WITH(
      ttwave::fill(ttwave::Snapshot<double, 1, 0>(), cloud.points(), h.arrays(), h.arrays()),
      test::says("this snapshot is empty"));
}
