// The error of a host's evolution.
#pragma once

#include <cmath>

#include <ttwave/core/tensor.hpp>

namespace ttwave::host {

/// The relative errors of h_ij and K_ij: the 2-norm of the error divided by the 2-norm of the exact
/// wave. A norm sums over all nine Cartesian components.
struct ErrorNorms {
  /// The sums of squares of the error of h, of h, of the error of K, and of K. A host with several
  /// MPI ranks adds them up over the ranks.
  double sums[4] = {};

  /// Adds a point with the evolved gamma and K, weighted by its volume. `exact` has the members
  /// gamma and K, as `AdmVariables` does.
  template <class Exact>
  void add(const SymmetricTensor<double>& gamma, const SymmetricTensor<double>& K,
           const Exact& exact, double volume = 1) {
    const SymmetricTensor<double> flat{{1, 0, 0, 1, 0, 1}};
    const SymmetricTensor<double> parts[] = {gamma - exact.gamma, exact.gamma - flat, K - exact.K,
                                             exact.K};
    for (int n = 0; n < 4; ++n) {
      for (int c = 0; c < 6; ++c) sums[n] += volume * (2 - flat[c]) * parts[n][c] * parts[n][c];
    }
  }

  /// The relative error of h. It is 0 if there is no error, and infinite if there is one but the
  /// exact wave vanishes.
  double h() const { return ratio(sums[0], sums[1]); }
  /// The relative error of K, with the same special cases as `h`.
  double K() const { return ratio(sums[2], sums[3]); }

 private:
  static double ratio(double error, double size) {
    if (error == 0) return 0;
    return size == 0 ? HUGE_VAL * error : std::sqrt(error / size);
  }
};

}  // namespace ttwave::host
