// What the tests against the tables of high-precision values share.
#pragma once

#include <cmath>
#include <type_traits>

#include <ttwave/snapshot/snapshot.hpp>

#include "support/measure.hpp"
#include "support/table.hpp"

namespace test {

inline double radius(const Row& row) {
  return std::sqrt(dot(row.point(), row.point()));
}

inline double tolerance(const Row& row) {
  return tolerance(row.integer("l"), radius(row) / row["width"]);
}

/// Above l = 6 a one-way wave is limited by the rounding of the callable's own values.
inline bool suits_a_callable(const Row& row) {
  return row.integer("l") <= 6 || row.propagation() == ttwave::Propagation::regular;
}

/// Calls check(l, parity) with the row's labels as constants. Returns whether its l is among these.
template <int... l, class Check>
bool with_labels(const Row& row, const Check& check) {
  using ttwave::Parity;
  const auto with = [&](auto degree) {
    if (row.integer("l") != degree) return false;
    if (row.parity() == Parity::even) {
      check(degree, std::integral_constant<Parity, Parity::even>());
    } else {
      check(degree, std::integral_constant<Parity, Parity::odd>());
    }
    return true;
  };
  return (with(std::integral_constant<int, l>()) || ...);
}

/// A thin shell keeps the test quick. Its panels are those of a wider range.
template <int order, int space, class W>
auto jet_by_snapshot(const W& wave, const Row& row) {
  const double r = radius(row), margin = row["width"] / 8;
  return ttwave::snapshot<order, space>(wave, row["t"], r + margin, std::fmax(r - margin, 0))
      .jet(row.point());
}

}  // namespace test
