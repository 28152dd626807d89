// The initial data that an evolution code's parameters describe: a linear wave, and perhaps a
// solution of the constraints.
#pragma once

#include <array>
#include <cstddef>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/finite.hpp>
#include <ttwave/core/detail/text.hpp>
#include <ttwave/fields/adm.hpp>
#include <ttwave/fields/conformal.hpp>
#include <ttwave/host/detail/evaluate.hpp>
#include <ttwave/host/precision.hpp>
#include <ttwave/host/symmetry.hpp>
#include <ttwave/initial_data/data.hpp>
#include <ttwave/wave/any.hpp>

namespace ttwave::host {

/// What a user gives a host: the parameters of a wave, and perhaps a file of solved data.
struct Settings {
  Parameters<double> parameters;  ///< the linear wave
  std::string solution;           ///< a file from `ttwave solve`, or empty for linear data

  /// Sets `solution`, or else does what `Parameters::set` does.
  void set(std::string_view name, std::string_view value) {
    if (detail::key_of(name) == "solution")
      solution = detail::trimmed(value);
    else
      parameters.set(name, value);
  }
};

/// A block of a host's grid, with lower[a] <= index < upper[a] along each axis a.
struct Block {
  std::array<int, 3> lower;  ///< the first index along each axis
  std::array<int, 3> upper;  ///< one past the last index along each axis
};

/// A host's initial data, and the exact wave against which its error is measured. Every fault
/// throws std::invalid_argument, with the reason.
///
/// The loops take `position(i, j, k)`, which gives the Cartesian coordinates of a point, and call
/// `use(i, j, k, variables)` for each. Both are called on the calling thread, with i running
/// fastest.
class Data {
 public:
  /// No data yet. Any use throws.
  Data() = default;

  /// The exact wave alone, as for a run that restarts from a checkpoint.
  explicit Data(const Parameters<double>& parameters) : wave_(parameters) {}

  /// The data for a run that starts at time t. If the settings name a solution, this loads it, and
  /// throws unless it was solved for that time.
  Data(const Settings& settings, double t) : wave_(settings.parameters) {
    if (settings.solution.empty()) return;
    solved_ = InitialData::load(settings.solution);
    if (solved_->time() != t) {
      detail::fail(settings.solution + " is for t = " + detail::to_text(solved_->time()) +
                   ", but the run starts at t = " + detail::to_text(t));
    }
  }

  /// Throws unless the initial data have a symmetry that the grid assumes.
  void require(const Symmetry& symmetry) const {
    if (solved_)
      symmetry.require_of_solved(*solved_);
    else
      symmetry.require_of_wave(wave_);
  }

  /// A warning for the user if 1 + h in the type HostReal keeps fewer than three digits of the wave
  /// around the time t, and otherwise nothing.
  template <class HostReal>
  std::optional<std::string> precision_warning(double t) const {
    return host::precision_warning(wave_, t, std::numeric_limits<HostReal>::epsilon());
  }

  /// Passes the initial data at each point of the block to `use`, as `AdmVariables`. Solved data
  /// are the same at every t. Throws if the metric is singular or not positive definite at a point.
  template <class Position, class Use>
  void for_each_adm(double t, const Block& block, const Position& position, const Use& use) const {
    for_each_initial<1, 0, AdmVariables<double>>(t, block, position, Adm{}, use);
  }

  /// Like `for_each_adm`, but passes `ConformalVariables` with the conformal factor chi.
  template <class Position, class Use>
  void for_each_conformal(double t, const Block& block, const Position& position,
                          const Use& use) const {
    for_each_initial<1, 1, ConformalVariables<double>>(t, block, position, Conformal{}, use);
  }

  /// Passes the `AdmVariables` of the linear wave at any time t, even if there are solved data.
  /// They are NaN where the metric is singular or not positive definite.
  template <class Position, class Use>
  void for_each_exact(double t, const Block& block, const Position& position,
                      const Use& use) const {
    loop<1, 0, AdmVariables<double>>(wave_, t, block, position, Adm{}, use);
  }

 private:
  struct Adm {
    template <class AnyJet>
    auto operator()(const AnyJet& jet) const {
      return adm_variables(jet);
    }
  };
  struct Conformal {
    template <class AnyJet>
    auto operator()(const AnyJet& jet) const {
      return conformal_variables(jet);
    }
  };

  static bool is_metric(const AdmVariables<double>& v) { return detail::is_finite(v.det_gamma); }
  static bool is_metric(const ConformalVariables<double>& v) {
    return detail::is_finite(v.conformal_factor);
  }

  template <int order, int space, class Result, class Position, class Quantity, class Use>
  void for_each_initial(double t, const Block& block, const Position& position,
                        const Quantity& quantity, const Use& use) const {
    const auto checked = [&](int i, int j, int k, const Result& variables) {
      if (!is_metric(variables)) {
        const Vector3<double> x = position(i, j, k);
        detail::fail_with(
            "there is no metric at (%g, %g, %g): the amplitude is too large, or the wave is "
            "singular there",
            x[0], x[1], x[2]);
      }
      use(i, j, k, variables);
    };
    if (solved_)
      loop<order, space, Result>(*solved_, t, block, position, quantity, checked);
    else
      loop<order, space, Result>(wave_, t, block, position, quantity, checked);
  }

  template <int order, int space, class Result, class Source, class Position, class Quantity,
            class Use>
  static void loop(const Source& source, double t, const Block& block, const Position& position,
                   const Quantity& quantity, const Use& use) {
    constexpr std::size_t points_at_once = 1 << 15;  // budget: 16 MB, and work for many threads
    std::vector<std::array<int, 3>> indices;
    std::vector<double> x[3];
    std::vector<Result> results;
    const auto flush = [&] {
      results.resize(indices.size());
      detail::evaluate_at<order, space>(source, t,
                                        {indices.size(), x[0].data(), x[1].data(), x[2].data()},
                                        quantity, results.data());
      for (std::size_t n = 0; n < indices.size(); ++n)
        use(indices[n][0], indices[n][1], indices[n][2], std::as_const(results[n]));
      indices.clear();
      for (std::vector<double>& coordinate : x) coordinate.clear();
    };
    for (int k = block.lower[2]; k < block.upper[2]; ++k) {
      for (int j = block.lower[1]; j < block.upper[1]; ++j) {
        for (int i = block.lower[0]; i < block.upper[0]; ++i) {
          const Vector3<double> point = position(i, j, k);
          for (int axis = 0; axis < 3; ++axis) x[axis].push_back(point[axis]);
          indices.push_back({i, j, k});
          if (indices.size() == points_at_once) flush();
        }
      }
    }
    if (!indices.empty()) flush();
  }

  AnyWave<max_l<double>> wave_;
  std::optional<InitialData> solved_;
};

}  // namespace ttwave::host
