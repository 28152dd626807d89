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

#include <ttwave/host.hpp>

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

using z4c::Z4c;

ttwave::host::Data wave_data;  // AthenaK's hooks are plain functions

template <class... Words>
[[noreturn]] void fail(const Words&... words) {
  ((std::cout << "### FATAL ERROR in " << __FILE__ << "\n") << ... << words) << std::endl;
  std::exit(EXIT_FAILURE);
}

/// Every entry of <problem> is a parameter of ttwave, except for AthenaK's own entries.
ttwave::host::Settings read_settings(ParameterInput* pin) {
  ttwave::host::Settings settings;
  for (const InputBlock& block : pin->block) {
    if (block.block_name != "problem") continue;
    for (const InputLine& line : block.line) {
      const std::string& name = line.param_name;
      if (name == "pgen_name" || name.rfind("user_", 0) == 0) continue;
      settings.set(name, pin->GetString("problem", name));
    }
  }
  return settings;
}

void check_grid(const Mesh* mesh) {
  const RegionSize& box = mesh->mesh_size;
  const double faces[6] = {box.x1min, box.x1max, box.x2min, box.x2max, box.x3min, box.x3max};
  for (int face = 0; face < 6; ++face) {
    if (mesh->mesh_bcs[face] == BoundaryFlag::reflect)
      wave_data.require(ttwave::host::Symmetry::reflection(face / 2, faces[face]));
  }
  const auto warning = wave_data.precision_warning<Real>(mesh->time);
  if (warning && global_variable::my_rank == 0) std::cout << "### WARNING: " << *warning << "\n";
}

/// The cells of a MeshBlock, with so many layers of ghost cells.
ttwave::host::Block cells(const Mesh* mesh, int ghosts) {
  const RegionIndcs& n = mesh->mb_indcs;
  return {{n.is - ghosts, n.js - ghosts, n.ks - ghosts},
          {n.ie + 1 + ghosts, n.je + 1 + ghosts, n.ke + 1 + ghosts}};
}

auto positions(const RegionIndcs& n, const RegionSize& box) {
  return [n, box](int i, int j, int k) {
    return ttwave::Vector3<double>{CellCenterX(i - n.is, n.nx1, box.x1min, box.x1max),
                                   CellCenterX(j - n.js, n.nx2, box.x2min, box.x2max),
                                   CellCenterX(k - n.ks, n.nx3, box.x3min, box.x3max)};
  };
}

/// Sets the Z4c variables, and from them the ADM variables and the constraints, which AthenaK would
/// leave at 0 until the first step has ended.
void set_data(Mesh* mesh) {
  MeshBlockPack* const pack = mesh->pmb_pack;
  Z4c& z4c = *pack->pz4c;
  const int ghosts = mesh->mb_indcs.ng;
  const auto u = Kokkos::create_mirror_view(z4c.u0);
  for (int m = 0; m < pack->nmb_thispack; ++m) {
    const auto store = [&](int i, int j, int k, const ttwave::ConformalVariables<double>& v) {
      const auto set = [&](int variable, double value) { u(m, variable, k, j, i) = value; };
      set(Z4c::I_Z4C_CHI, std::pow(v.conformal_factor, z4c.opt.chi_psi_power / -4));
      set(Z4c::I_Z4C_KHAT, v.K);
      set(Z4c::I_Z4C_THETA, v.Theta);
      set(Z4c::I_Z4C_ALPHA, v.lapse);
      for (int a = 0; a < 3; ++a) set(Z4c::I_Z4C_BETAX + a, v.shift[a]);
      for (int a = 0; a < 3; ++a) set(Z4c::I_Z4C_GAMX + a, v.Gamma_tilde[a]);
      for (int c = 0; c < 6; ++c) set(Z4c::I_Z4C_GXX + c, v.gamma_tilde[c]);
      for (int c = 0; c < 6; ++c) set(Z4c::I_Z4C_AXX + c, v.A_tilde[c]);
    };
    wave_data.for_each_conformal(mesh->time, cells(mesh, ghosts),
                                 positions(mesh->mb_indcs, pack->pmb->mb_size.h_view(m)), store);
  }
  Kokkos::deep_copy(z4c.u0, u);
  z4c.Z4cToADM(pack);
  if (ghosts == 2) z4c.ADMConstraints<2>(pack);
  if (ghosts == 3) z4c.ADMConstraints<3>(pack);
  if (ghosts == 4) z4c.ADMConstraints<4>(pack);
}

/// Measures error_h and error_K. All ranks call this function.
std::array<double, 2> errors(const Mesh* mesh) {
  MeshBlockPack* const pack = mesh->pmb_pack;
  pack->pz4c->Z4cToADM(pack);  // a regrid moves the Z4c variables alone
  const auto u = Kokkos::create_mirror_view_and_copy(HostMemSpace(), pack->padm->u_adm);
  ttwave::host::ErrorNorms norms;
  for (int m = 0; m < pack->nmb_thispack; ++m) {
    const RegionSize& box = pack->pmb->mb_size.h_view(m);
    const auto compare = [&](int i, int j, int k, const ttwave::AdmVariables<double>& exact) {
      ttwave::SymmetricTensor<double> gamma, K;
      for (int c = 0; c < 6; ++c) gamma[c] = u(m, adm::ADM::I_ADM_GXX + c, k, j, i);
      for (int c = 0; c < 6; ++c) K[c] = u(m, adm::ADM::I_ADM_KXX + c, k, j, i);
      norms.add(gamma, K, exact, box.dx1 * box.dx2 * box.dx3);
    };
    wave_data.for_each_exact(mesh->time, cells(mesh, 0), positions(mesh->mb_indcs, box), compare);
  }
#if MPI_PARALLEL_ENABLED
  MPI_Allreduce(MPI_IN_PLACE, norms.sums, 4, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
#endif
  return {norms.h(), norms.K()};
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
  user_hist = true;
  user_hist_func = add_errors_to_history;
  pgen_final_func = print_errors;
  const ttwave::host::Settings settings = read_settings(pin);
  if (restart) {
    wave_data = ttwave::host::Data(settings.parameters);
    return;
  }
  wave_data = {settings, pmy_mesh_->time};
  check_grid(pmy_mesh_);
  set_data(pmy_mesh_);
} catch (const std::exception& error) {
  fail(error.what(), "\nSee the block <problem>.");
}
