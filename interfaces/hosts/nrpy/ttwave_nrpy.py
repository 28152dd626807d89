"""ttwave's waves in a BSSN project of NRPy's BHaH. docs/hosts.md of ttwave describes it."""

import subprocess
from pathlib import Path
from typing import Any

import nrpy.c_function as cfc
import nrpy.grid as gri
import nrpy.params as par
from nrpy.c_codegen import c_codegen
from nrpy.equations.basis_transforms.jacobians import basis_transforms
from nrpy.equations.general_relativity.BSSN_to_ADM import BSSN_to_ADM
from nrpy.infrastructures import BHaH
from nrpy.reference_metric import reference_metric

# The wave's parameters, with their C types and ttwave's defaults. "none" leaves one out.
_PARAMETERS: dict[str, tuple[str, Any]] = {
    "l": ("int", 2),
    "m": ("int", 0),
    "parity": ("char[32]", "even"),
    "propagation": ("char[32]", "regular"),
    "profile": ("char[32]", "gaussian"),
    "amplitude": ("REAL", 1.0),
    "center": ("REAL", 0.0),
    "width": ("REAL", 1.0),
    "exponent": ("char[32]", "none"),
    "wavenumber": ("char[32]", "none"),
    "phase": ("REAL", 0.0),
    "convention": ("char[32]", "orthonormal"),
    "offset": ("REAL[3]", 0.0),
    "delay": ("REAL", 0.0),
    "rotation": ("REAL[3]", 0.0),
}
_OPTIONS: dict[str, tuple[str, Any]] = {
    "solve": ("bool", False),
    "solution": ("char[1000]", "none"),
}

_PAIRS = [(i, j) for i in range(3) for j in range(i, 3)]
_COLUMNS = [f"{tensor}_{'xyz'[i]}{'xyz'[j]}" for tensor in "hK" for i, j in _PAIRS]
_GRIDFUNCTIONS = [f"DIAG_WAVE_{column.upper()}" for column in _COLUMNS]


def register(CoordSystem: str, prefix: str | Path | None = None, **options: Any) -> list[str]:
    """Register the parameters ttwave_*, the initial data and the output; return `addl_libraries`.

    Call it in place of `register_CFunction_initial_data`, which gets the `options`. It must come
    after the diagnostics and `do_parallel_codegen`, and before the wrapper functions.
    `prefix` is where ttwave is installed, if pkg-config does not find it.
    """
    if "diagnostics" not in cfc.CFunction_dict:
        raise RuntimeError("Register ttwave after the diagnostics, and after do_parallel_codegen.")
    axisymmetric = _is_axisymmetric(CoordSystem)
    header, libraries = _find_library(prefix)
    BHaH.BHaH_defines_h.register_BHaH_defines("after_general", f'#include "{header}"\n')
    for name, (c_type, default) in (_PARAMETERS | _OPTIONS).items():
        par.register_CodeParameter(
            c_type,
            "ttwave",
            f"ttwave_{name}",
            default,
            commondata=True,
            add_to_set_CodeParameters_h=False,
        )
    _register_wave()
    _register_initial_data(CoordSystem, axisymmetric, {"enable_rfm_precompute": True} | options)
    _register_output(CoordSystem)
    return libraries


def _is_axisymmetric(CoordSystem: str) -> bool:
    """NRPy drops all derivatives along the coordinates that `symmetry_axes` lists.

    A wave can be independent of one coordinate only: the angle about the z axis.
    """
    axes = par.parval_from_str("symmetry_axes")
    metric = reference_metric[CoordSystem]
    x, y, _ = metric.xx_to_Cart
    for axis in axes:
        tangent = [part.diff(metric.xx[int(axis)]) for part in metric.xx_to_Cart]
        if any((a - b).expand() != 0 for a, b in zip(tangent, (-y, x, 0), strict=True)):
            raise ValueError(
                f"symmetry_axes = {axes!r}, but every wave depends on coordinate {axis} of "
                f"{CoordSystem}. It may only name the angle about the z axis."
            )
    return bool(axes)


def _find_library(prefix: str | Path | None) -> tuple[Path, list[str]]:
    package = "ttwave_c"
    if prefix is not None:
        folders = [*Path(prefix).glob("lib*/pkgconfig"), *Path(prefix).glob("lib/*/pkgconfig")]
        files = [str(file.resolve()) for folder in folders for file in folder.glob("ttwave_c.pc")]
        if not files:
            raise RuntimeError(f"There is no ttwave_c.pc in the libraries of the prefix {prefix}.")
        package = files[0]

    def ask(option: str) -> str:
        answer = subprocess.run(["pkg-config", option, package], capture_output=True, text=True)
        if answer.returncode != 0:
            raise RuntimeError(f"pkg-config finds no {package}: give ttwave's prefix.")
        return answer.stdout.strip()

    libraries = [ask("--libs"), f"-Wl,-rpath,{ask('--variable=libdir')}"]
    return Path(ask("--variable=includedir"), "ttwave_c.h"), libraries


def _function(c_type: str, name: str, params: str, desc: str, body: str) -> None:
    includes = ["BHaH_defines.h", "BHaH_function_prototypes.h", "diagnostics/diagnostic_gfs.h"]
    cfc.register_CFunction(
        subdirectory="ttwave",
        includes=includes,
        desc=desc,
        cfunc_type=c_type,
        name=name,
        params=params,
        body=body,
    )


def _register_wave() -> None:
    _function(
        "void",
        "ttwave_require",
        "bool condition, const char *message",
        "End the run unless the condition holds. Without a message, give that of ttwave.",
        r"""
if (condition) return;
#pragma omp critical
{
  fprintf(stderr, "Error: %s%s\n", message ? "ttwave: " : "", message ? message : ttwave_message());
  exit(1);
}""",
    )
    body = "char text[2048], *end = text;\n"
    for name, (c_type, default) in _PARAMETERS.items():
        value = f"commondata->ttwave_{name}"
        form = {"int": "%d", "REAL": "%.17g", "REAL[3]": "%.17g, %.17g, %.17g"}.get(c_type, "%s")
        if c_type == "REAL[3]":
            value = ", ".join(f"{value}[{i}]" for i in range(3))
        elif default == "none":
            body += f'if (strcmp({value}, "none") != 0) '
        body += f'end += sprintf(end, "{name} = {form};", {value});\n'
    _function(
        "ttwave_wave *",
        "ttwave_exact_wave",
        "const commondata_struct *restrict commondata",
        "The linear wave that the parameters name.",
        f"""{body}
ttwave_wave *wave;
ttwave_require(ttwave_create_from_text(text, &wave) == TTWAVE_OK, NULL);
return wave;""",
    )


def _register_initial_data(CoordSystem: str, axisymmetric: bool, options: dict[str, Any]) -> None:
    checks = r"""
const double epsilon = sizeof(REAL) == sizeof(float) ? 0x1p-23 : 0x1p-52;
if (ttwave_check_precision(ID_persist.wave, commondata->time, epsilon) != TTWAVE_OK)
  fprintf(stderr, "Warning: %s\n", ttwave_message());"""
    if axisymmetric:
        checks += "\nttwave_require(ttwave_check_axisymmetry(ID_persist.data) == TTWAVE_OK, NULL);"
    members = [f"{tensor}SphorCartDD{i}{j}" for tensor in ("gamma", "K") for i, j in _PAIRS]
    _function(
        "void",
        "ttwave_ADM",
        """const commondata_struct *restrict commondata, const params_struct *restrict params,
const REAL x[3], const ID_persist_struct *restrict persist, initial_data_struct *restrict data""",
        "The ADM variables at one point.",
        f"""
double adm[12];
const double t = commondata->time;
const int status = ttwave_at(persist->data, TTWAVE_ADM, t, x[0], x[1], x[2], 12, adm);
ttwave_require(status == TTWAVE_OK, NULL);
*data = (initial_data_struct){{
  .alpha = 1, {", ".join(f".{member} = adm[{c}]" for c, member in enumerate(members))}}};""",
    )
    BHaH.general_relativity.initial_data.register_CFunction_initial_data(
        IDtype="ttwave_ADM",
        IDCoordSystem="Cartesian",
        set_of_CoordSystems={CoordSystem},
        ID_persist_struct_str="ttwave_wave *wave, *data;",
        populate_ID_persist_struct_str="""
ID_persist.data = ID_persist.wave = ttwave_exact_wave(commondata);
if (strcmp(commondata->ttwave_solution, "none") != 0) {
  ttwave_require(!commondata->ttwave_solve, "give ttwave_solve or ttwave_solution, but not both");
  ttwave_require(ttwave_load(commondata->ttwave_solution, &ID_persist.data) == TTWAVE_OK, NULL);
} else if (commondata->ttwave_solve) {
  const int status = ttwave_solve(ID_persist.wave, commondata->time, 0, &ID_persist.data);
  ttwave_require(status == TTWAVE_OK, NULL);
}"""
        + checks,
        free_ID_persist_struct_str="""
if (ID_persist.data != ID_persist.wave) ttwave_destroy(ID_persist.data);
ttwave_destroy(ID_persist.wave);""",
        **options,
    )


def _register_output(CoordSystem: str) -> None:
    gri.register_gridfunctions(_GRIDFUNCTIONS, desc_list=_COLUMNS, group="DIAG")
    gridfunctions = "".join(f"{name}GF, " for name in _GRIDFUNCTIONS)

    adm = BSSN_to_ADM(CoordSystem)
    cartesian = basis_transforms[CoordSystem].basis_transform_tensorDD_from_rfmbasis_to_Cartesian
    values = [T[i][j] for T in map(cartesian, (adm.gammaDD, adm.KDD)) for i, j in _PAIRS]
    values.append(reference_metric[CoordSystem].detgammahat)
    used = sorted({str(symbol) for value in values for symbol in value.free_symbols})
    evolved = "".join(
        f"const REAL {name} = in_gfs[IDX4({name.upper()}GF, i0, i1, i2)];\n"
        for name in used
        if name in gri.glb_gridfcs_dict
    )
    evolved += c_codegen(values, [f"adm[{c}]" for c in range(12)] + ["det"], verbose=False)
    _function(
        "void",
        "ttwave_diagnostics",
        """const commondata_struct *restrict commondata, const griddata_struct *restrict griddata,
REAL *diagnostic_gfs[MAXNUMGRIDS]""",
        "Set the Cartesian h_ij and K_ij, and write the 2-norms of their errors over the wave's.",
        rf"""
const int gfs[12] = {{{gridfunctions}}};
const double flat[12] = {{1, 0, 0, 1, 0, 1}}, copies[6] = {{1, 2, 2, 1, 2, 1}};
ttwave_wave *const wave = ttwave_exact_wave(commondata);
double error[2] = {{0, 0}}, size[2] = {{0, 0}};
for (int grid = 0; grid < commondata->NUMGRIDS; grid++) {{
  const params_struct *restrict params = &griddata[grid].params;
#include "set_CodeParameters.h"
  const REAL *restrict in_gfs = griddata[grid].gridfuncs.y_n_gfs;
  LOOP_OMP("omp parallel for collapse(2) reduction(+ : error[:2], size[:2])",
           i0, NGHOSTS, NGHOSTS + Nxx0, i1, NGHOSTS, NGHOSTS + Nxx1, i2, NGHOSTS, NGHOSTS + Nxx2) {{
    REAL xx[3] = {{griddata[grid].xx[0][i0], griddata[grid].xx[1][i1], griddata[grid].xx[2][i2]}};
    MAYBE_UNUSED const REAL xx0 = xx[0], xx1 = xx[1], xx2 = xx[2];
    REAL x[3];
    xx_to_Cart(params, xx, x);
    double adm[12], exact[12], det;
    {evolved}
    // Where the linear wave has no metric, it has NaN, and so has the error.
    ttwave_at(wave, TTWAVE_ADM, commondata->time, x[0], x[1], x[2], 12, exact);
    for (int c = 0; c < 12; c++) {{
      diagnostic_gfs[grid][IDX4(gfs[c], i0, i1, i2)] = adm[c] - flat[c];
      const double weight = copies[c % 6] * sqrt(det) * dxx0 * dxx1 * dxx2;
      error[c / 6] += weight * NRPYSQR(adm[c] - exact[c]);
      size[c / 6] += weight * NRPYSQR(exact[c] - flat[c]);
    }}
  }}
}}
ttwave_destroy(wave);

char name[100];
snprintf(name, sizeof name, "ttwave_errors-conv_factor%.2f.txt", commondata->convergence_factor);
FILE *const file = fopen(name, commondata->nn == 0 ? "w" : "a");
ttwave_require(file != NULL, "the file of the errors cannot be written");
if (commondata->nn == 0) fprintf(file, "# t error_h error_K\n");
fprintf(file, "%.15e", commondata->time);
for (int n = 0; n < 2; n++) fprintf(file, " %.6e", error[n] == 0 ? 0 : sqrt(error[n] / size[n]));
fprintf(file, "\n");
fclose(file);""",
    )
    arguments = "(commondata, griddata, diagnostic_gfs);"
    _insert("diagnostics", f"diagnostic_gfs_set{arguments}", f"\nttwave_diagnostics{arguments}")
    if "diagnostics_nearest" in cfc.CFunction_dict:
        for dimension in range(3):
            _insert("diagnostics_nearest", f"which_gfs_{dimension}d[] = {{", gridfunctions)


def _insert(name: str, after: str, code: str) -> None:
    """Add code to a function of NRPy's, which has no hook for it."""
    function = cfc.CFunction_dict[name]
    if function.body.count(after) != 1:
        raise RuntimeError(f"ttwave expects '{after}' once in {name}(), as in NRPy 2.2026.10.")
    function.body = function.body.replace(after, after + code)
    _, function.raw_function, function.full_function = function.generate_full_function()
