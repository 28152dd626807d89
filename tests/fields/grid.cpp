// Every quantity on SIMD batches, against the call for one point.
#include <cmath>
#include <cstddef>
#include <limits>
#include <string>
#include <vector>

#include <ttwave/grid.hpp>

#include "fields/quantities.hpp"
#include "support/catch.hpp"

namespace grid_tests {
namespace {

using ttwave::Parity, ttwave::Propagation;

/// A line along the axis through the origin, and an oblique line. The number of points is not a
/// multiple of a batch's width.
template <class Real>
struct Lines {
  std::vector<Real> x, y, z;

  Lines() {
    for (int i = -4; i <= 4; ++i) add(-Real(0), -Real(0), Real(i) / 2);
    for (int i = 1; i <= 14; ++i) add(Real(i) / 8, Real(0.25) - Real(i) / 4, Real(i) / 16);
  }
  void add(Real a, Real b, Real c) {
    x.push_back(a);
    y.push_back(b);
    z.push_back(c);
  }
};

/// One array for each component of each quantity.
template <class W, class Real = typename W::value_type>
std::vector<std::vector<Real>> on_grid(const W& wave, Real t, const Lines<Real>& lines) {
  std::vector<std::vector<Real>> arrays(400, std::vector<Real>(lines.x.size(), 7));
  const ttwave::Points<Real> points{lines.x.size(), lines.x.data(), lines.y.data(), lines.z.data()};
  const auto body = [&](const auto& jet, const auto& here) {
    std::size_t next = 0;
    for (const auto& quantity : test::Quantities(jet, here.position())) {
      for (const auto& value : quantity.values) here.store(arrays.at(next++).data(), value);
    }
  };
  CHECK_FALSE(test::would_trap([&] { ttwave::for_each_jet<2>(wave, t, points, body); }));
  return arrays;
}

}  // namespace

TEMPLATE_TEST_CASE("each quantity on a grid is that of the pointwise call", "", float, double) {
  using Real = TestType;
  // The last two have lanes with a small h, a large h and an indefinite metric side by side.
  const int scenario = GENERATE(0, 1, 2);
  INFO("scenario " << scenario);
  const auto wave = ttwave::make_wave<2, Parity::odd>(
      1, scenario == 2 ? Propagation::outgoing : Propagation::regular,
      ttwave::Gaussian<Real>{Real(scenario == 0 ? 1e-10 : 0.5), Real(0.25), 1});
  const Real t = 0.5;
  const Lines<Real> lines;
  const auto arrays = on_grid(wave, t, lines);

  // Errors count against the quantity's largest value on the lines, since it has zeros there.
  const std::size_t count =
      test::Quantities<Real>(wave.template jet<2>(t, {1, 1, 1}), {1, 1, 1}).size();
  std::vector<test::Worst> size(count), error(count);
  std::vector<std::string> names(count);
  std::size_t indefinite = 0;
  for (std::size_t i = 0; i < lines.x.size(); ++i) {
    const ttwave::Vector3<Real> x{lines.x[i], lines.y[i], lines.z[i]};
    const auto jet = wave.template jet<2>(t, x);
    const test::Quantities<Real> expected(jet, x);
    if (std::isnan(ttwave::adm_variables(jet).det_gamma)) ++indefinite;
    for (std::size_t q = 0, next = 0; q < count; ++q) {
      names[q] = expected[q].name;
      for (const Real value : expected[q].values) {
        const Real found = arrays[next++][i];
        if (std::isnan(value) && std::isnan(found)) continue;
        size[q].add(value);
        error[q].add(found - value);
      }
    }
  }
  CHECK((indefinite > 0) == (scenario > 0));
  CHECK(lines.x.size() - indefinite >= 8);
  for (std::size_t q = 0; q < count; ++q) {
    INFO(names[q]);
    CHECK(std::isfinite(error[q]()));
    CHECK(error[q]() <= 200 * std::numeric_limits<Real>::epsilon() * size[q]());
  }
}

}  // namespace grid_tests
