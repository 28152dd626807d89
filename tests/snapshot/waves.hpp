// Waves and measures for the tests of snapshots.
#pragma once

#include <cmath>

#include <ttwave/ttwave.hpp>

#include "support/measure.hpp"

namespace test {

/// A Gaussian as a user would write it.
template <class Real = double>
auto own_gaussian(Real amplitude, Real center, Real width) {
  const auto derivatives = [=](int n, Real x, Real* f) {
    const Real u = (x - center) / width;
    f[0] = amplitude * std::exp(-u * u);
    for (int k = 0; k < n; ++k) {
      f[k + 1] = -2 * (u * f[k] + (k > 0 ? Real(k) * f[k - 1] / width : 0)) / width;
    }
  };
  return ttwave::make_profile<Real>(derivatives).with_scale(width);
}

/// The largest magnitude among the derivatives of this total order; NaN if there is one.
template <class Real, int order, int space>
double size(const ttwave::Jet<Real, order, space>& jet, int total) {
  double largest = 0;
  const auto include = [&](const ttwave::SymmetricTensor<Real>& part) {
    if (!(size(part) <= largest) && !std::isnan(largest)) largest = size(part);
  };
  if (total == 0) include(jet.h());
  if constexpr (order >= 1) {
    if (total == 1) include(jet.dt());
  }
  if constexpr (order >= 2) {
    if (total == 2) include(jet.dtt());
  }
  for (int a = 1; a < 4; ++a) {
    if constexpr (space >= 1) {
      if (total == 1) include(jet.d(a));
    }
    if constexpr (order >= 2 && space >= 1) {
      if (total == 2) include(jet.d_dt(a));
    }
    if constexpr (space >= 2) {
      for (int b = a; b < 4 && total == 2; ++b) include(jet.dd(a, b));
    }
  }
  return largest;
}

template <class Real, int order, int space>
ttwave::Jet<Real, order, space> difference(ttwave::Jet<Real, order, space> a,
                                           const ttwave::Jet<Real, order, space>& b) {
  const ttwave::SymmetricTensor<Real>* other = parts_of(b, 0);
  for (auto* part = parts_of(a, 0); part != parts_of(a, order + 1); ++part) *part -= *other++;
  return a;
}

}  // namespace test
