// An AthenaK problem generator for Z4c. Put it in src/pgen, and configure with -DPROBLEM=ttwave and
// with ttwave's headers on the include path. docs/hosts.md of ttwave describes it.
//
// The wave is evaluated on the host and copied, so no device code depends on it.

#include <array>
#include <cmath>
#include <cstdlib>
#include <exception>
#include <iostream>
#include <string>

#include <ttwave/initial_data/data.hpp>
#include <ttwave/ttwave.hpp>

#include "athena.hpp"
#include "coordinates/adm.hpp"
#include "coordinates/cell_locations.hpp"
#include "globals.hpp"
#include "mesh/mesh.hpp"
#include "outputs/outputs.hpp"
#include "parameter_input.hpp"
#include "pgen/pgen.hpp"
#include "z4c/z4c.hpp"

#if MPI_PARALLEL_ENABLED
#include <mpi.h>
#endif

namespace {

using Wave = ttwave::AnyWave<ttwave::max_l<double>>;
using Point = ttwave::Vector3<double>;
using z4c::Z4c;

Wave exact_wave;  // AthenaK's hooks are plain functions

template <class... Words>
[[noreturn]] void fail(const Words&... words) {
  ((std::cout << "### FATAL ERROR in " << __FILE__ << "\n") << ... << words) << std::endl;
  std::exit(EXIT_FAILURE);
}

/// Every entry of <problem> is the wave's, but for `solution` and AthenaK's own.
Wave read_wave(ParameterInput* pin) {
  ttwave::Parameters<double> parameters;
  for (const InputBlock& block : pin->block) {
    if (block.block_name != "problem") continue;
    for (const InputLine& line : block.line) {
      const std::string& name = line.param_name;
      if (name == "solution" || name == "pgen_name" || name.rfind("user_", 0) == 0) continue;
      parameters.set(name, pin->GetString("problem", name));
    }
  }
  return Wave(parameters);
}

/// Calls visit(m, k, j, i, x, volume) for this rank's cells, with so many layers of ghost cells.
template <class Visitor>
void for_each_cell(const Mesh* mesh, int ghosts, const Visitor& visit) {
  const RegionIndcs& n = mesh->mb_indcs;
  for (int m = 0; m < mesh->pmb_pack->nmb_thispack; ++m) {
    const RegionSize& box = mesh->pmb_pack->pmb->mb_size.h_view(m);
    for (int k = n.ks - ghosts; k <= n.ke + ghosts; ++k) {
      for (int j = n.js - ghosts; j <= n.je + ghosts; ++j) {
        for (int i = n.is - ghosts; i <= n.ie + ghosts; ++i) {
          const Point x{CellCenterX(i - n.is, n.nx1, box.x1min, box.x1max),
                        CellCenterX(j - n.js, n.nx2, box.x2min, box.x2max),
                        CellCenterX(k - n.ks, n.nx3, box.x3min, box.x3max)};
          visit(m, k, j, i, x, box.dx1 * box.dx2 * box.dx3);
        }
      }
    }
  }
}

/// Sets the Z4c variables to data(x), and from them the ADM variables and the constraints, which
/// AthenaK would leave at 0 until the first step has ended.
template <class Data>
void set_data(Mesh* mesh, const Data& data) {
  MeshBlockPack* const pack = mesh->pmb_pack;
  Z4c& z4c = *pack->pz4c;
  const int ghosts = mesh->mb_indcs.ng;
  const auto u = Kokkos::create_mirror_view(z4c.u0);
  for_each_cell(mesh, ghosts, [&](int m, int k, int j, int i, const Point& x, double) {
    const ttwave::ConformalVariables<double> v = data(x);
    if (std::isnan(v.conformal_factor)) {
      fail("There is no metric at ", x, ": the amplitude is too large, or the wave is singular.");
    }
    const auto set = [&](int variable, double value) { u(m, variable, k, j, i) = value; };
    set(Z4c::I_Z4C_CHI, std::pow(v.conformal_factor, z4c.opt.chi_psi_power / -4));
    set(Z4c::I_Z4C_KHAT, v.K);
    set(Z4c::I_Z4C_THETA, v.Theta);
    set(Z4c::I_Z4C_ALPHA, v.lapse);
    for (int a = 0; a < 3; ++a) set(Z4c::I_Z4C_BETAX + a, v.shift[a]);
    for (int a = 0; a < 3; ++a) set(Z4c::I_Z4C_GAMX + a, v.Gamma_tilde[a]);
    for (int c = 0; c < 6; ++c) set(Z4c::I_Z4C_GXX + c, v.gamma_tilde[c]);
    for (int c = 0; c < 6; ++c) set(Z4c::I_Z4C_AXX + c, v.A_tilde[c]);
  });
  Kokkos::deep_copy(z4c.u0, u);
  z4c.Z4cToADM(pack);
  if (ghosts == 2) z4c.ADMConstraints<2>(pack);
  if (ghosts == 3) z4c.ADMConstraints<3>(pack);
  if (ghosts == 4) z4c.ADMConstraints<4>(pack);
}

/// For h_ij and for K_ij, the 2-norm of the error over that of the exact wave. All ranks call it.
std::array<double, 2> errors(const Mesh* mesh) {
  const auto u = Kokkos::create_mirror_view_and_copy(HostMemSpace(), mesh->pmb_pack->padm->u_adm);
  double sums[2][2] = {};
  for_each_cell(mesh, 0, [&](int m, int k, int j, int i, const Point& x, double volume) {
    const auto exact = ttwave::adm_variables(exact_wave, mesh->time, x);
    for (int c = 0; c < 6; ++c) {
      const bool diagonal = c == 0 || c == 3 || c == 5;
      const double weight = diagonal ? volume : 2 * volume;
      sums[0][0] += weight * SQR(u(m, adm::ADM::I_ADM_GXX + c, k, j, i) - exact.gamma[c]);
      sums[0][1] += weight * SQR(exact.gamma[c] - (diagonal ? 1 : 0));
      sums[1][0] += weight * SQR(u(m, adm::ADM::I_ADM_KXX + c, k, j, i) - exact.K[c]);
      sums[1][1] += weight * SQR(exact.K[c]);
    }
  });
#if MPI_PARALLEL_ENABLED
  MPI_Allreduce(MPI_IN_PLACE, sums, 4, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
#endif
  const auto ratio = [](const double* sum) { return sum[0] == 0 ? 0 : std::sqrt(sum[0] / sum[1]); };
  return {ratio(sums[0]), ratio(sums[1])};
}

void add_errors_to_history(HistoryData* history, Mesh* mesh) {
  const auto [h, K] = errors(mesh);
  const bool first = global_variable::my_rank == 0;  // AthenaK adds up what the ranks give
  history->nhist = 2;
  history->label[0] = "error_h";
  history->label[1] = "error_K";
  history->hdata[0] = first ? h : 0;
  history->hdata[1] = first ? K : 0;
}

void print_errors(ParameterInput* /*pin*/, Mesh* mesh) {
  const auto [h, K] = errors(mesh);
  if (global_variable::my_rank != 0) return;
  std::cout << "ttwave: t = " << mesh->time << ", error_h = " << h << ", error_K = " << K << "\n";
}

}  // namespace

void ProblemGenerator::UserProblem(ParameterInput* pin, const bool restart) try {
  if (pmy_mesh_->pmb_pack->pz4c == nullptr || !pmy_mesh_->three_d) {
    fail("ttwave needs a <z4c> block, and a mesh in three dimensions.");
  }
  exact_wave = read_wave(pin);
  user_hist = true;
  user_hist_func = add_errors_to_history;
  pgen_final_func = print_errors;
  const std::string file = pin->GetOrAddString("problem", "solution", "");
  if (restart) return;

  const double t = pmy_mesh_->time;
  if (file.empty()) {
    set_data(pmy_mesh_, [&](const Point& x) { return conformal_variables(exact_wave, t, x); });
  } else {
    const auto solved = ttwave::InitialData::load(file);
    if (solved.time() != t) fail(file, " is for t = ", solved.time(), ", but must be for ", t, ".");
    set_data(pmy_mesh_, [&](const Point& x) { return conformal_variables(solved.jet(x)); });
  }
} catch (const std::exception& error) {
  fail(error.what(), "\nSee the block <problem>.");
}
