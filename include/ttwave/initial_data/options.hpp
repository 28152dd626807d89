// The options of the constraint solver, and what it reports.
#pragma once

#include <cstddef>
#include <functional>

namespace ttwave {

/// One resolution at which the equations have been solved.
struct SolveProgress {
  int shells;          ///< the number of spherical shells
  int degree;          ///< the highest l of the harmonics
  std::size_t points;  ///< the number of grid points in all shells
  double mebibytes;    ///< the memory that this resolution takes
  double adm_mass;     ///< the mass found at this resolution
};

/// The accuracy and the limits of `solve_constraints`, and callbacks to follow its progress.
/// `solve_constraints` throws std::invalid_argument for a value out of range.
struct SolveOptions {
  /// The error allowed in psi, as a fraction of the largest |psi - 1|. From 1e-11 to 1e-2.
  /// budget: each further digit takes a higher resolution.
  double tolerance = 1e-8;
  /// The error allowed in the ADM mass, as a fraction of the mass. From 1e-12 to 1e-2.
  /// budget: the mass converges faster than psi, so its further digit costs little.
  double mass_tolerance = 1e-9;
  /// The memory limit. The solve fails rather than take more.
  /// budget: what a laptop can spare.
  double max_mebibytes = 4096;
  /// Called after each resolution. It may throw, to end the solve.
  std::function<void(const SolveProgress&)> progress;
  /// Called up to ten times a second while the solver works, on its thread. It may throw, to end
  /// the solve.
  std::function<void()> heartbeat = nullptr;
};

/// Estimates of the absolute errors of a solution. Each includes how far the result moved when
/// every shell was last refined, and the error that the iterations may have left.
struct SolveErrors {
  double adm_mass = 0;       ///< the error of the mass
  double momentum = 0,       ///< the length of the momentum's error
      angular_momentum = 0;  ///< the length of the angular momentum's error
  double psi = 0;            ///< the largest error of psi anywhere
};

}  // namespace ttwave
