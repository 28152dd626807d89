// The vector kernel, as an optimising compiler builds it.
#include <cfenv>
#include <cmath>
#include <cstddef>
#include <limits>

#include <ttwave/grid.hpp>

#include "grid/fields.hpp"
#include "support/catch.hpp"
#include "support/measure.hpp"
#include "support/table.hpp"

namespace {

using test::Cloud, test::Field, test::size, ttwave::Parity, ttwave::Propagation;

/// Each reference row in the midst of other points, so that its batch mixes the zones.
template <int l, Parity parity>
void check_reference() {
  int checked = 0;
  for (const test::Row& row : test::table("metric.csv")) {
    if (row.integer("l") != l || row.parity() != parity) continue;
    const double width = row["width"];
    Cloud<double> cloud(2500 + static_cast<std::size_t>(checked++), 0.1 * width, 10 * width);
    const std::size_t place = cloud.x.size();
    cloud.add(row.point());
    cloud.add({width, width, 0});
    const ttwave::Gaussian<double> pulse(row["amplitude"], row["center"], width);
    Field<double> h(place + 2), dt_h(place + 2);
    ttwave::fill(ttwave::make_wave<l, parity>(row.integer("m"), row.propagation(), pulse), row["t"],
                 cloud.points(), h.arrays(), dt_h.arrays());
    const double r = std::sqrt(dot(row.point(), row.point())) / width;
    CAPTURE(l, r, row["t"]);
    CHECK(h.written() + dt_h.written() == 12 * (place + 2));
    CHECK(size(h[place] - row.tensor("h_")) <= test::tolerance(l, r) * row["scale_h"]);
    CHECK(size(dt_h[place] - row.tensor("dt_h_")) <= test::tolerance(l, r) * row["scale_dt"]);
  }
  CHECK(checked > 20);
}

template <class Real>
void check_decay() {
  using Batch = ttwave::detail::BatchOf<Real>;
  const auto decay = [](Real x) {
    Real lanes[Batch::width];
    Batch::store(lanes, ttwave::detail::decay(typename Batch::type(x)));
    return lanes[0];
  };
  test::Random random(5);
  long double worst = 0;
  for (int i = 0; i < 20000; ++i) {
    const auto x = static_cast<Real>(
        random.logarithmic(1e-3, -std::log(std::numeric_limits<Real>::min()) - 1));
    worst += std::fdim(std::abs(decay(x) / std::exp(-static_cast<long double>(x)) - 1), worst);
  }
  CHECK(worst <= std::numeric_limits<Real>::epsilon());
  CHECK(decay(0) == 1);
  CHECK(decay(1e30F) == 0);
  CHECK(std::abs(ttwave::detail::decay(Real(10)) / std::exp(Real(-10)) - 1) <=
        2 * std::numeric_limits<Real>::epsilon());
}

/// A host code that traps floating-point exceptions would stop at any of these flags.
template <class W>
void check_no_trap(const W& wave, double width) {
  Cloud<double> cloud(0, 1, 1);
  for (const double r : {0.0, 1e-300, 1e-160, 1e-40, 1e-8, 0.05, 1.0, 3.0, 27.0, 1e100}) {
    cloud.add({0.6 * r * width, 0, 0.8 * r * width});
    cloud.add({-0.0, -0.0, -r * width});
  }
  const std::size_t n = cloud.x.size();
  for (const double t : {0.0, 1e-300, 0.7, -26.5, 1e100}) {
    Field<double> h(n), dt_h(n);
    std::feclearexcept(FE_ALL_EXCEPT);
    ttwave::fill(wave, t * width, cloud.points(), h.arrays(), dt_h.arrays());
    std::size_t finite = 0;
    for (std::size_t i = 0; i < n; ++i) {
      const auto jet = wave.template jet<1, 0>(t * width, cloud[i]);
      finite +=
          std::isfinite(size(jet.h()) + size(jet.dt()) + size(h[i]) + size(dt_h[i])) ? 1U : 0U;
    }
    const int raised = std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    CAPTURE(width, t, wave.l(), wave.propagation());
    CHECK(raised == 0);
    if (wave.propagation() == Propagation::regular) CHECK(finite == n);
  }
}

}  // namespace

TEST_CASE("fill reproduces the reference values in any lane, on every thread") {
  check_reference<2, Parity::even>();
  check_reference<8, Parity::odd>();
}

TEST_CASE("The vector exponential is good to one unit in the last place") {
  check_decay<float>();
  check_decay<double>();
}

TEST_CASE("fill raises no floating-point exception, from the origin to r = 1e100") {
  for (const double width : {1e-3, 1.0, 1e3}) {
    const ttwave::Gaussian<double> pulse(1, 0.5 * width, width);
    for (const Propagation propagation : {Propagation::regular, Propagation::outgoing}) {
      check_no_trap(ttwave::make_wave<2, Parity::even>(2, propagation, pulse), width);
      check_no_trap(ttwave::make_wave<8, Parity::odd>(-3, propagation, pulse), width);
      using Any = ttwave::AnyProfile<double>;
      for (const Any& profile :
           {Any(ttwave::Eppley<double>(1, width, width)), Any(ttwave::Bump<double>(1, 0, width, 7)),
            Any(ttwave::Sinusoid<double>(1, 1 / width)),
            Any(ttwave::Sinusoid<double>(1, 1 / width, 0, 0, width))}) {
        check_no_trap(ttwave::make_wave<2, Parity::odd>(1, propagation, profile), width);
      }
      const auto own = [pulse](int k, double x) { return pulse(k, x); };
      check_no_trap(ttwave::make_wave<3, Parity::odd>(1, propagation, own), width);
    }
  }
}
