// How large the fields are. Every tolerance of a solve is a fraction of one of these sizes.
#pragma once

#include <vector>

#include <ttwave/core/detail/number.hpp>
#include <ttwave/initial_data/detail/limits.hpp>
#include <ttwave/initial_data/detail/shell.hpp>
#include <ttwave/initial_data/detail/source.hpp>

namespace ttwave::detail::elliptic {

/// How small the last coefficients of the series must be, as fractions of the fields' sizes.
/// `tensors` is for g and A, and `scalars` for psi and y.
struct Targets {
  double tensors, scalars;
};

struct Sizes {
  double scale;                ///< the shortest length on which the free data change
  double h = 0, wave = 0;      ///< the peak of g - delta, and the larger of that and scale times A
  double psi = 0, energy = 0;  ///< the peaks of psi - 1 and of its source
  /// The order of magnitude that psi - 1 and the mass have if nothing in them cancels. Both are of
  /// second order in a wave. In other data, psi - 1 is of first order in h.
  double natural_psi, natural_mass;

  Sizes(const std::vector<Shell>& shells, const SeedSampler& seed) : scale(seed.smallest_scale()) {
    for (const Shell& shell : shells) {
      h = larger(h, shell.metric.peak);
      wave = larger(wave, larger(h, scale * shell.curvature.peak));
      psi = larger(psi, shell.psi.peak);
      energy = larger(energy, shell.energy.peak);
    }
    energy = larger(energy, power(wave / scale, 2));
    const double square = power(smaller(wave, 1.0), 2);
    natural_psi = square + (seed.own ? smaller(h, 1.0) : 0);
    natural_mass = square * scale;
  }

  double curvature() const { return wave / scale; }
  /// Free data can be flat space in other coordinates. Then psi - 1 or the mass is pure error, and
  /// can meet no relative tolerance. So either counts as 0 far below its natural size.
  bool psi_vanishes() const { return psi <= tightest_tolerance * natural_psi; }
};

}  // namespace ttwave::detail::elliptic
