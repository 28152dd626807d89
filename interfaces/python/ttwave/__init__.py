"""Exact linearised gravitational waves in transverse-traceless gauge, for l from 2 to 32.

    wave = ttwave.Wave(l=3, m=2, profile=ttwave.Gaussian(1e-3, 0.5, 1.0))
    h = wave.cartesian(t, x, y, z)  # broadcasts as in NumPy, and has the shape (..., 3, 3)

The names are those of the C++ library. Bad values raise ValueError.
"""

from . import _core, rwz
from ._angles import (
    EvenAngular,
    OddAngular,
    SphericalFrame,
    angular_functions,
    spin_weighted_harmonic,
)
from ._evaluation import Jet
from ._initial_data import ConformalDerivatives, InitialData, InitialJet, SolveErrors
from ._modes import mode_index, mode_labels, write_multipole
from ._parameters import Parameters
from ._profiles import (
    Bump,
    CallableProfile,
    Eppley,
    Gaussian,
    Profile,
    SampledProfile,
    Sinusoid,
    check_derivatives,
    evans_profile,
    make_profile,
    make_sampled_profile,
)
from ._quantities import (
    AdmDerivatives,
    EvenRadial,
    FreeData,
    OddRadial,
    adm_derivatives,
    adm_variables,
    conformal_minus_flat,
    conformal_variables,
    electric_weyl,
    error_estimate,
    free_data,
    hamiltonian_constraint,
    harmonic_variables,
    magnetic_weyl,
    momentum_constraint,
    radial_functions,
    riemann,
    weyl_scalars,
)
from ._radiation import (
    energy_flux,
    news,
    news_mode,
    news_modes,
    psi4_mode,
    psi4_modes,
    r_psi4,
    r_psi4_mode,
    r_psi4_modes,
    radiated_energy,
    strain,
    strain_mode,
    strain_modes,
)
from ._scalars import WithDerivatives, rwz_scalar, rwz_scalar_jet
from ._solve import ConformalSeed, SolveProgress, solve_constraints
from ._values import ConformalFactor, Language, Lapse, Psi4Sign
from ._variables import AdmVariables, ConformalVariables, HarmonicVariables
from ._waves import (
    BaseWave,
    Placed,
    Rotation,
    Superposition,
    Wave,
    delayed,
    largest_h,
    rotated,
    shifted,
)

# fmt: off
__all__ = [
    "AdmDerivatives", "AdmVariables", "BaseWave", "Bump", "CallableProfile", "ConformalDerivatives",
    "ConformalSeed", "ConformalVariables", "Eppley", "EvenAngular", "EvenRadial", "FreeData",
    "Gaussian", "HarmonicVariables", "InitialData", "InitialJet", "Jet", "OddAngular", "OddRadial",
    "Parameters", "Placed", "Profile", "Rotation", "SampledProfile", "Sinusoid", "SolveErrors",
    "SolveProgress", "SphericalFrame", "Superposition", "Wave", "WithDerivatives",
    "adm_derivatives", "adm_variables", "angular_functions", "check_derivatives",
    "conformal_minus_flat", "conformal_variables", "delayed", "electric_weyl", "energy_flux",
    "error_estimate", "evans_profile", "free_data", "hamiltonian_constraint", "harmonic_variables",
    "largest_h", "magnetic_weyl", "make_profile", "make_sampled_profile", "mode_index",
    "mode_labels", "momentum_constraint", "news", "news_mode", "news_modes", "psi4_mode",
    "psi4_modes", "r_psi4", "r_psi4_mode", "r_psi4_modes", "radial_functions", "radiated_energy",
    "riemann", "rotated", "rwz_scalar", "rwz_scalar_jet", "shifted", "solve_constraints",
    "spin_weighted_harmonic", "strain", "strain_mode", "strain_modes", "weyl_scalars",
    "write_multipole", "rwz",
    "ConformalFactor", "Language", "Lapse", "Psi4Sign",
]
# fmt: on

__version__ = ".".join(map(str, _core.version))

# Pickles and help() then name the package, and not its private modules.
for _name in __all__:
    if hasattr(globals()[_name], "__qualname__") and globals()[_name].__module__ != "typing":
        globals()[_name].__module__ = __name__
InitialData.from_bytes.__module__ = __name__
