// What a solve aims at, and what it reports.
#pragma once

#include <cstddef>
#include <functional>

namespace ttwave {

/// One resolution at which the equations have been solved.
struct SolveProgress {
  int shells;
  int degree;  ///< the highest l of the harmonics
  std::size_t points;
  double mebibytes;
  double adm_mass;
};

/// What `solve_constraints` aims at, and how it is watched. It throws for a value out of range.
struct SolveOptions {
  /// Of psi, as a fraction of the largest |psi - 1|. From 1e-11 to 1e-2.
  /// budget: each further digit takes a higher resolution.
  double tolerance = 1e-8;
  /// As a fraction of the mass. From 1e-12 to 1e-2.
  /// budget: the mass converges faster than psi, so its further digit costs little.
  double mass_tolerance = 1e-9;
  /// The solve fails rather than take more memory.
  /// budget: what a laptop can spare.
  double max_mebibytes = 4096;
  /// Called after each resolution. It may throw, to end the solve.
  std::function<void(const SolveProgress&)> progress;
  /// Called up to ten times a second while the solver works, on its thread. It may throw, to end
  /// the solve.
  std::function<void()> heartbeat = nullptr;
};

/// Absolute errors: how far each result moved when every shell was last refined, and what the
/// iterations may have left.
struct SolveErrors {
  double adm_mass = 0;
  double momentum = 0, angular_momentum = 0;  ///< the lengths of the vectors' errors
  double psi = 0;                             ///< the largest anywhere
};

}  // namespace ttwave
