// Initial data that satisfy the constraints. This header needs neither the solver nor Eigen.
#pragma once

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/initial_data/detail/file.hpp>
#include <ttwave/initial_data/detail/solution.hpp>
#include <ttwave/initial_data/options.hpp>
#include <ttwave/initial_data/variables.hpp>

namespace ttwave {

/// The result of `solve_constraints`, in all of space. It needs neither the wave nor the callable
/// that it came from. It is immutable, copies are cheap, and threads may share it.
class InitialData {
  using Solution = detail::elliptic::Solution;

 public:
  /// No data yet. Any use throws std::invalid_argument.
  InitialData() = default;

  /// For the library only: takes over the solver's result.
  explicit InitialData(Solution solution)
      : solution_(std::make_shared<const Solution>(std::move(solution))) {}

  /// Reads a file written by `save`. Throws std::invalid_argument if it cannot be read, is of
  /// another format, or is cut off or damaged.
  static InitialData load(const std::string& path) {
    return InitialData(detail::elliptic::SolutionReader(path).solution());
  }
  /// Writes the data to a file. If that fails, this throws std::invalid_argument and leaves an
  /// older file as it was.
  void save(const std::string& path) const {
    detail::elliptic::replace_file(path, detail::elliptic::encode(solution()));
  }

  /// The time at which the wave was taken, or 0 for free data of your own.
  double time() const { return solution().time; }
  /// The ADM mass.
  double adm_mass() const { return solution().charges.mass; }
  /// The ADM momentum.
  Vector3<double> momentum() const { return solution().charges.momentum; }
  /// The ADM angular momentum about the origin of the coordinates.
  Vector3<double> angular_momentum() const { return solution().charges.angular_momentum; }
  /// Estimates of the errors of the mass, the momentum, the angular momentum and psi.
  SolveErrors errors() const { return solution().errors; }

  /// The center of the spherical shells in which the solution is expanded.
  Vector3<double> center() const { return solution().expansion.center; }
  /// The radius about `center()` at which the outermost shell begins. Beyond it the data only fall
  /// off.
  double radius() const { return solution().expansion.shells.back().radii.lower; }
  /// The radii about `center()` at which one shell of the expansion meets the next, in ascending
  /// order. The last is `radius()`. Derivatives are least accurate there and at the center.
  std::vector<double> shell_edges() const {
    std::vector<double> edges;
    for (const auto& shell : solution().expansion.shells) {
      if (!shell.radii.endless()) edges.push_back(shell.radii.upper);
    }
    return edges;
  }

  /// The conformal factor at x, defined by gamma_ij = psi^4 g_ij with the conformal metric g_ij.
  double psi(const Vector3<double>& x) const { return 1 + psi_minus_one(x); }
  /// psi - 1 at x, which keeps its digits however small it is.
  double psi_minus_one(const Vector3<double>& x) const { return sum<0>(x, 1).psi_minus_one; }

  /// The ADM variables at x, with the chosen lapse.
  AdmVariables<double> adm(const Vector3<double>& x, Lapse lapse = Lapse::one) const {
    return adm_variables(jet<0>(x, lapse));
  }

  /// The data with their spatial derivatives up to `order`, which is 0, 1 or 2. It is the argument
  /// of the functions that give evolution variables, constraints and curvature.
  template <int order = 1>
  InitialJet<double, order> jet(const Vector3<double>& x, Lapse lapse = Lapse::one) const {
    return sum<order>(x, detail::elliptic::fields_for(lapse));
  }

  /// For the library only: the series that represent the data.
  friend const detail::elliptic::Expansion& expansion_of(const InitialData& data) {
    return data.solution().expansion;
  }

 private:
  const Solution& solution() const {
    if (!solution_)
      detail::fail("this InitialData is empty; assign it one that is solved or loaded");
    return *solution_;
  }

  template <int order>
  InitialJet<double, order> sum(const Vector3<double>& x, int fields) const {
    namespace elliptic = detail::elliptic;
    const elliptic::Expansion& expansion = solution().expansion;
    double place[elliptic::Place::count], sums[elliptic::sum_count<order>];
    elliptic::sum_series<order>(expansion.shells[expansion.locate(x, place)], place, fields, sums);
    return elliptic::jet_from<order>(sums);
  }

  std::shared_ptr<const Solution> solution_;
};

}  // namespace ttwave
