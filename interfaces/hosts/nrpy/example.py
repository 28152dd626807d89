"""Generate a BSSN code that evolves one of ttwave's waves, such as that of ttwave.par."""

import argparse

import nrpy.params as par
import ttwave_nrpy
from nrpy.helpers.generic import copy_files
from nrpy.infrastructures import BHaH

CELLS = {"Spherical": [40, 8, 2], "SinhSpherical": [40, 8, 2], "Cartesian": [32, 32, 32]}

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("folder", help="for the project")
parser.add_argument("--prefix", help="where ttwave is installed, if pkg-config does not find it")
parser.add_argument("--coordinates", choices=CELLS, default="Spherical")
arguments = parser.parse_args()
folder, coordinates, name = arguments.folder, arguments.coordinates, "evolve"

# The C code is generated faster without formatting, and without intrinsics.
par.set_parval_from_str("clang_format_options", "-style={DisableFormat: true}")
par.set_parval_from_str("fd_order", 4)
par.set_parval_from_str("CoordSystem_to_register_CodeParameters", coordinates)
par.set_parval_from_str("symmetry_axes", "2" if "Spherical" in coordinates else "")

# The grid, the equations, and the diagnostics.
relativity = BHaH.general_relativity
BHaH.numerical_grids_and_timestep.register_CFunctions(
    {coordinates}, [7.0], CELLS, enable_rfm_precompute=True, enable_CurviBCs=True
)
BHaH.rfm_precompute.register_CFunctions_rfm_precompute({coordinates})
BHaH.xx_tofrom_Cart.register_CFunction_xx_to_Cart(coordinates)
relativity.Ricci_eval.register_CFunction_Ricci_eval(
    coordinates, enable_intrinsics=False, enable_fd_functions=True, OMP_collapse=2
)
relativity.rhs_eval.register_CFunction_rhs_eval(
    coordinates,
    enable_rfm_precompute=True,
    enable_RbarDD_gridfunctions=True,
    enable_T4munu=False,
    enable_intrinsics=False,
    enable_fd_functions=True,
    LapseEvolutionOption="OnePlusLog",
    ShiftEvolutionOption="GammaDriving2ndOrder_Covariant",
    enable_KreissOliger_dissipation=False,
    OMP_collapse=2,
)
projection = relativity.enforce_detgbar_equals_detghat_trAzero
projection.register_CFunction_enforce_detgbar_equals_detghat_trAzero(
    coordinates, enable_rfm_precompute=True, enable_fd_functions=True, OMP_collapse=2
)
relativity.constraints_eval.register_CFunction_constraints_eval(
    coordinates, enable_T4munu=False, enable_fd_functions=True, OMP_collapse=2
)
relativity.diagnostic_gfs_set.register_CFunction_diagnostic_gfs_set(
    enable_interp_diagnostics=False, enable_psi4=False
)
relativity.diagnostics_nearest.register_CFunction_diagnostics_nearest()
relativity.diagnostics_volume_integration.register_CFunction_diagnostics_volume_integration()
BHaH.diagnostics.progress_indicator.register_CFunction_progress_indicator()
BHaH.diagnostics.diagnostics.register_all_diagnostics(
    folder,
    {coordinates},
    default_diagnostics_out_every=0.25,
    enable_nearest_diagnostics=True,
    enable_interp_diagnostics=False,
    enable_volume_integration_diagnostics=True,
)

libraries = ttwave_nrpy.register(coordinates, prefix=arguments.prefix)

# The boundaries, and the steps in time.
BHaH.CurviBoundaryConditions.register_all.register_C_functions(
    {coordinates}, radiation_BC_fd_order=4
)
BHaH.MoLtimestepping.register_all.register_CFunctions(
    MoL_method="RK4",
    rhs_string="""
Ricci_eval(params, rfmstruct, RK_INPUT_GFS, auxevol_gfs);
rhs_eval(commondata, params, rfmstruct, auxevol_gfs, RK_INPUT_GFS, RK_OUTPUT_GFS);
apply_bcs_outerradiation_and_inner(commondata, params, bcstruct, griddata[grid].xx,
    gridfunctions_wavespeed, gridfunctions_f_infinity, RK_INPUT_GFS, RK_OUTPUT_GFS);""",
    post_rhs_string="""
enforce_detgbar_equals_detghat_trAzero(params, rfmstruct, RK_OUTPUT_GFS, auxevol_gfs);""",
    enable_rfm_precompute=True,
    enable_curviBCs=True,
)
BHaH.rfm_wrapper_functions.register_CFunctions_CoordSystem_wrapper_funcs()

# The project's files.
BHaH.diagnostics.diagnostic_gfs_h_create.diagnostics_gfs_h_create(folder)
BHaH.CodeParameters.write_CodeParameters_h_files(folder)
BHaH.CodeParameters.register_CFunctions_params_commondata_struct_set_to_default()
BHaH.cmdline_input_and_parfiles.generate_default_parfile(folder, name)
BHaH.cmdline_input_and_parfiles.register_CFunction_cmdline_input_and_parfile_parser(
    name, ["convergence_factor"]
)
BHaH.BHaH_defines_h.output_BHaH_defines_h(folder, fin_NGHOSTS_add_one_for_upwinding_or_KO=True)
BHaH.main_c.register_CFunction_main_c("RK4")
BHaH.griddata_commondata.register_CFunction_griddata_free(
    enable_rfm_precompute=True, enable_CurviBCs=True
)
copy_files("nrpy.helpers", ["simd_intrinsics.h"], folder, "intrinsics")
BHaH.Makefile_helpers.output_CFunctions_function_prototypes_and_construct_Makefile(
    folder, name, addl_libraries=libraries
)
