// Initial data for GRTeclyn's CCZ4 and BSSN. Put this file beside your level's class, and ttwave's
// headers on the include path. docs/hosts.md of ttwave describes it. In the level,
//
//   initData:              TTWaveInitialData(simParams().center).fill(*this);
//   specificPostTimeStep:  TTWaveInitialData(simParams().center).print_errors(*this);
//
// The wave is evaluated on the host and copied, so no device code depends on it.
#pragma once

#include <array>
#include <cmath>
#include <exception>
#include <sstream>
#include <string>
#include <vector>

#include <ttwave/initial_data/data.hpp>
#include <ttwave/ttwave.hpp>

#include <AMReX_AmrLevel.H>
#include <AMReX_ParmParse.H>

#include "StateVariables.hpp"

class TTWaveInitialData {
 public:
  /// Reads the parameters ttwave.*. The wave's coordinates are measured from the center.
  explicit TTWaveInitialData(const std::array<double, 3>& center)
      : center_{center[0], center[1], center[2]} {
    try {
      ttwave::Parameters<double> parameters;
      for (const std::string& key : amrex::ParmParse::getEntries("ttwave")) {
        const std::string name = key.substr(key.find('.') + 1);
        std::vector<std::string> words;
        amrex::ParmParse().getarr(key.c_str(), words);
        std::string value;
        for (const std::string& word : words) value += (value.empty() ? "" : " ") + word;
        if (name == "solution") {
          file_ = value;
        } else {
          parameters.set(name, value);
        }
      }
      wave_ = Wave(parameters);
    } catch (const std::exception& error) {
      fail(error.what());
    }
  }

  /// Sets the level's state, with its ghost cells. Variables that are not the metric's become 0.
  void fill(amrex::AmrLevel& level) const try {
    const double t = level.get_state_data(state).curTime();
    if (file_.empty()) {
      set_data(level, [&](const Point& x) { return conformal_variables(wave_, t, x); });
      return;
    }
    const auto solved = ttwave::InitialData::load(file_);
    if (solved.time() != t)
      fail("ttwave: ", file_, " is for t = ", solved.time(), ", but must be for ", t);
    set_data(level, [&](const Point& x) { return conformal_variables(solved.jet(x)); });
  } catch (const std::exception& error) {
    fail(error.what());
  }

  /// For h_ij and for K_ij, the 2-norm of the error over that of the exact wave. All ranks call it.
  /// Only the coarsest level prints: it covers the domain, and holds the finer levels' values.
  void print_errors(amrex::AmrLevel& level) const {
    if (level.Level() != 0) return;
    const double t = level.get_state_data(state).curTime();
    double sums[4] = {};
    for_each_cell(level, host_copy(level), 0, [&](const Cell& u, const Point& x) {
      const auto exact = ttwave::adm_variables(wave_, t, x);
      for (int c = 0; c < 6; ++c) {
        const double flat = c == 0 || c == 3 || c == 5 ? 1 : 0, copies = 2 - flat;
        const double gamma = u[c_h11 + c] / u[c_chi];
        const double K = u[c_A11 + c] / u[c_chi] + gamma * u[c_K] / 3;
        const double terms[4] = {gamma - exact.gamma[c], exact.gamma[c] - flat, K - exact.K[c],
                                 exact.K[c]};
        for (int n = 0; n < 4; ++n) sums[n] += copies * terms[n] * terms[n];
      }
    });
    amrex::ParallelDescriptor::ReduceRealSum(sums, 4);
    const auto ratio = [&](int n) { return sums[n] == 0 ? 0 : std::sqrt(sums[n] / sums[n + 1]); };
    amrex::Print() << "ttwave: t = " << t << ", error_h = " << ratio(0)
                   << ", error_K = " << ratio(2) << "\n";
  }

 private:
  using Wave = ttwave::AnyWave<ttwave::max_l<double>>;
  using Point = ttwave::Vector3<double>;
  using Cell = amrex::CellData<amrex::Real>;
  static constexpr int state = 0;  // GRTeclyn has one type of state

  template <class... Words>
  static void fail(const Words&... words) {
    std::ostringstream message;
    (message << ... << words);
    amrex::Abort(message.str());
  }

  static amrex::MultiFab host_copy(amrex::AmrLevel& level) {
    const amrex::MultiFab& u = level.get_new_data(state);
    amrex::MultiFab copy(u.boxArray(), u.DistributionMap(), u.nComp(), u.nGrowVect(),
                         amrex::MFInfo().SetArena(amrex::The_Pinned_Arena()));
    amrex::MultiFab::Copy(copy, u, 0, 0, u.nComp(), 0);
    amrex::Gpu::streamSynchronize();
    return copy;
  }

  /// Calls visit(cell, x) for this rank's cells, with so many layers of ghost cells.
  template <class Fabs, class Visitor>
  void for_each_cell(const amrex::AmrLevel& level, Fabs&& u, int ghosts,
                     const Visitor& visit) const {
    const auto x = [&](int i, int axis) {
      return level.Geom().CellCenter(i, axis) - center_[axis];
    };
    for (amrex::MFIter box(u); box.isValid(); ++box) {
      const auto values = u.array(box);
      amrex::LoopOnCpu(amrex::grow(box.validbox(), ghosts), [&](int i, int j, int k) {
        visit(values.cellData(i, j, k), Point{x(i, 0), x(j, 1), x(k, 2)});
      });
    }
  }

  template <class Data>
  void set_data(amrex::AmrLevel& level, const Data& data) const {
    amrex::MultiFab copy = host_copy(level);
    for_each_cell(level, copy, copy.nGrow(), [&](const Cell& u, const Point& x) {
      const ttwave::ConformalVariables<double> v = data(x);
      if (std::isnan(v.conformal_factor)) {
        fail("ttwave: no metric at ", x, ": the amplitude is too large, or the wave is singular");
      }
      for (int n = 0; n < u.nComp(); ++n) u[n] = 0;
      u[c_chi] = v.conformal_factor;
      u[c_K] = v.K;
      u[c_lapse] = v.lapse;
      for (int a = 0; a < 3; ++a) u[c_Gamma1 + a] = v.Gamma_tilde[a];
      for (int c = 0; c < 6; ++c) u[c_h11 + c] = v.gamma_tilde[c];
      for (int c = 0; c < 6; ++c) u[c_A11 + c] = v.A_tilde[c];
    });
    amrex::MultiFab::Copy(level.get_new_data(state), copy, 0, 0, copy.nComp(), copy.nGrowVect());
    amrex::Gpu::streamSynchronize();
  }

  Point center_;
  Wave wave_;
  std::string file_;
};
