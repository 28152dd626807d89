// Initial data for GRTeclyn's CCZ4 and BSSN. Put this file beside your level's class, and ttwave's
// headers on the include path. docs/hosts.md of ttwave describes it. In the level,
//
//   initData:                TTWaveInitialData().fill(*this);
//   specific_post_timestep:  TTWaveInitialData().print_errors(*this);
//
// The wave is evaluated on the host and copied, so no device code depends on it. Of GRTeclyn this
// file uses only the names of the variables and the parameter geometry.center.
#pragma once

#include <array>
#include <exception>
#include <string>
#include <vector>

#include <ttwave/host.hpp>

#include <AMReX_AmrLevel.H>
#include <AMReX_ParmParse.H>

#include "StateVariables.hpp"

class TTWaveInitialData {
 public:
  /// Reads the parameters ttwave.*. The wave's coordinates are measured from geometry.center.
  TTWaveInitialData() : TTWaveInitialData(center_of_grid()) {}

  /// The same with any center.
  explicit TTWaveInitialData(const std::array<double, 3>& center)
      : center_{center[0], center[1], center[2]} {
    or_abort([this] {
      for (const std::string& key : amrex::ParmParse::getEntries("ttwave")) {
        std::vector<std::string> words;
        amrex::ParmParse().getarr(key.c_str(), words);
        std::string value;
        for (const std::string& word : words) value += (value.empty() ? "" : " ") + word;
        settings_.set(key.substr(key.find('.') + 1), value);
      }
    });
  }

  /// Sets the level's state, with its ghost cells. Variables that are not the metric's become 0.
  void fill(amrex::AmrLevel& level) const {
    const double t = level.get_state_data(state).curTime();
    amrex::MultiFab copy = host_copy(level);
    or_abort([&] {
      const ttwave::host::Data data(settings_, t);
      if (level.Level() == 0) check_grid(level, data, t);
      for (amrex::MFIter box(copy); box.isValid(); ++box) {
        const auto store = [u = copy.array(box)](int i, int j, int k, const auto& v) {
          for (int n = 0; n < u.nComp(); ++n) u(i, j, k, n) = 0;
          u(i, j, k, c_chi) = v.conformal_factor;
          u(i, j, k, c_K) = v.K;
          u(i, j, k, c_lapse) = v.lapse;
          for (int a = 0; a < 3; ++a) u(i, j, k, c_Gamma1 + a) = v.Gamma_tilde[a];
          for (int c = 0; c < 6; ++c) u(i, j, k, c_h11 + c) = v.gamma_tilde[c];
          for (int c = 0; c < 6; ++c) u(i, j, k, c_A11 + c) = v.A_tilde[c];
        };
        data.for_each_conformal(t, cells(box.fabbox()), Positions{level.Geom(), center_}, store);
      }
    });
    amrex::MultiFab::Copy(level.get_new_data(state), copy, 0, 0, copy.nComp(), copy.nGrowVect());
    amrex::Gpu::streamSynchronize();
  }

  /// Prints error_h and error_K. All ranks call it. Only the coarsest level prints: it covers the
  /// domain, and holds the finer levels' values.
  void print_errors(amrex::AmrLevel& level) const {
    if (level.Level() != 0) return;
    const double t = level.get_state_data(state).curTime();
    const amrex::MultiFab copy = host_copy(level);
    ttwave::host::ErrorNorms norms;
    or_abort([&] {
      const ttwave::host::Data data(settings_.parameters);
      for (amrex::MFIter box(copy); box.isValid(); ++box) {
        const auto compare = [&norms, u = copy.array(box)](int i, int j, int k, const auto& exact) {
          ttwave::SymmetricTensor<double> gamma, K;
          for (int c = 0; c < 6; ++c) {
            gamma[c] = u(i, j, k, c_h11 + c) / u(i, j, k, c_chi);
            K[c] = u(i, j, k, c_A11 + c) / u(i, j, k, c_chi) + gamma[c] * u(i, j, k, c_K) / 3;
          }
          norms.add(gamma, K, exact);
        };
        data.for_each_exact(t, cells(box.validbox()), Positions{level.Geom(), center_}, compare);
      }
    });
    amrex::ParallelAllReduce::Sum(norms.sums, 4, amrex::ParallelDescriptor::Communicator());
    amrex::Print() << "ttwave: t = " << t << ", error_h = " << norms.h()
                   << ", error_K = " << norms.K() << "\n";
  }

 private:
  static constexpr int state = 0;  // GRTeclyn has one type of state

  struct Positions {
    const amrex::Geometry& geometry;
    ttwave::Vector3<double> center;

    ttwave::Vector3<double> operator()(int i, int j, int k) const {
      return {geometry.CellCenter(i, 0) - center[0], geometry.CellCenter(j, 1) - center[1],
              geometry.CellCenter(k, 2) - center[2]};
    }
  };

  static std::array<double, 3> center_of_grid() {
    std::array<double, 3> center{};
    amrex::ParmParse("geometry").get("center", center);
    return center;
  }

  template <class Action>
  static void or_abort(const Action& action) {
    try {
      action();
    } catch (const std::exception& error) {
      amrex::Abort(error.what());
    }
  }

  static ttwave::host::Block cells(const amrex::Box& box) {
    return {{box.smallEnd(0), box.smallEnd(1), box.smallEnd(2)},
            {box.bigEnd(0) + 1, box.bigEnd(1) + 1, box.bigEnd(2) + 1}};
  }

  static amrex::MultiFab host_copy(amrex::AmrLevel& level) {
    const amrex::MultiFab& u = level.get_new_data(state);
    amrex::MultiFab copy(u.boxArray(), u.DistributionMap(), u.nComp(), u.nGrowVect(),
                         amrex::MFInfo().SetArena(amrex::The_Pinned_Arena()));
    amrex::MultiFab::Copy(copy, u, 0, 0, u.nComp(), 0);
    amrex::Gpu::streamSynchronize();
    return copy;
  }

  /// A face reflects if AMReX mirrors chi there.
  void check_grid(const amrex::AmrLevel& level, const ttwave::host::Data& data, double t) const {
    using ttwave::host::Symmetry;
    const amrex::BCRec& faces = amrex::AmrLevel::get_desc_lst()[state].getBC(c_chi);
    for (int axis = 0; axis < 3; ++axis) {
      if (faces.lo(axis) == amrex::BCType::reflect_even)
        data.require(Symmetry::reflection(axis, level.Geom().ProbLo(axis) - center_[axis]));
      if (faces.hi(axis) == amrex::BCType::reflect_even)
        data.require(Symmetry::reflection(axis, level.Geom().ProbHi(axis) - center_[axis]));
    }
    if (const auto warning = data.precision_warning<amrex::Real>(t))
      amrex::Print() << "Warning: " << *warning << "\n";
  }

  ttwave::Vector3<double> center_;
  ttwave::host::Settings settings_;
};
