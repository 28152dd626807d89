// Initial data that satisfy the constraints. This header does without the solver, and Eigen.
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

  /// For the library.
  explicit InitialData(Solution solution)
      : solution_(std::make_shared<const Solution>(std::move(solution))) {}

  /// Throws std::invalid_argument for a file that is foreign, cut off or damaged.
  static InitialData load(const std::string& path) {
    return InitialData(detail::elliptic::SolutionReader(path).solution());
  }
  /// If this fails, it throws std::invalid_argument and leaves an older file as it was.
  void save(const std::string& path) const {
    detail::elliptic::replace_file(path, detail::elliptic::encode(solution()));
  }

  /// That of the wave, and 0 for free data of your own.
  double time() const { return solution().time; }
  /// The ADM mass, and the ADM momentum.
  double adm_mass() const { return solution().charges.mass; }
  Vector3<double> momentum() const { return solution().charges.momentum; }
  /// About the origin of the coordinates.
  Vector3<double> angular_momentum() const { return solution().charges.angular_momentum; }
  /// Estimates of the errors of those three, and of psi.
  SolveErrors errors() const { return solution().errors; }

  /// A ball outside which the data only fall off.
  Vector3<double> center() const { return solution().expansion.center; }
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

  /// The conformal factor: gamma_ij = psi^4 g_ij.
  double psi(const Vector3<double>& x) const { return 1 + psi_minus_one(x); }
  /// Keeps its digits however small it is.
  double psi_minus_one(const Vector3<double>& x) const { return sum<0>(x, 1).psi_minus_one; }

  /// The `adm_variables` of `jet<0>`.
  AdmVariables<double> adm(const Vector3<double>& x, Lapse lapse = Lapse::one) const {
    return adm_variables(jet<0>(x, lapse));
  }

  /// The data with their spatial derivatives up to `order`, which is 0, 1 or 2. It is the argument
  /// of the functions that give evolution variables, constraints and curvature.
  template <int order = 1>
  InitialJet<double, order> jet(const Vector3<double>& x, Lapse lapse = Lapse::one) const {
    return sum<order>(x, detail::elliptic::fields_for(lapse));
  }

  /// For the library.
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
