"""Exact linearised gravitational waves in transverse-traceless gauge, for l from 2 to 32.

    wave = ttwave.Wave(l=3, m=2, profile=ttwave.Gaussian(1e-3, 0.5, 1.0))
    h = wave.cartesian(t, x, y, z)  # broadcasts as in NumPy, and has the shape (..., 3, 3)

At t = 0 the default wave is exactly 0, and only its time derivative is not.
The names are those of the C++ library. Bad values raise ValueError.
"""

import inspect as _inspect
from pathlib import Path as _Path

from . import _core, rwz
from ._angles import (
    EvenAngular,
    OddAngular,
    SphericalFrame,
    angular_functions,
    spin_weighted_harmonic,
)
from ._evaluation import Jet
from ._initial_data import (
    InitialData,
    InitialJet,
    SecondDerivatives,
    SolveErrors,
    TrappedSphere,
    find_trapped_sphere,
)
from ._modes import mode_index, mode_labels, write_multipole
from ._parameters import Parameters
from ._profiles import (
    AutodiffProfile,
    Bump,
    CallableProfile,
    Eppley,
    Gaussian,
    Profile,
    SampledProfile,
    Sinusoid,
    check_derivatives,
    evans_profile,
    make_autodiff_profile,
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
    conformal_derivatives,
    conformal_minus_flat,
    conformal_variables,
    electric_weyl,
    error_estimate,
    free_data,
    hamiltonian_constraint,
    harmonic_derivatives,
    harmonic_variables,
    kretschmann,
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
from ._values import ConformalFactor, Language, Lapse, Psi4Sign, _make
from ._variables import (
    AdmVariables,
    AllConformalDerivatives,
    ConformalDerivatives,
    ConformalVariables,
    HarmonicDerivatives,
    HarmonicVariables,
)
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
    "AdmDerivatives", "AdmVariables", "AllConformalDerivatives", "AutodiffProfile", "BaseWave",
    "Bump", "CallableProfile", "ConformalDerivatives", "ConformalFactor", "ConformalSeed",
    "ConformalVariables", "Eppley", "EvenAngular", "EvenRadial", "FreeData", "Gaussian",
    "HarmonicDerivatives", "HarmonicVariables", "InitialData", "InitialJet", "Jet", "Language",
    "Lapse", "OddAngular", "OddRadial", "Parameters", "Placed", "Profile", "Psi4Sign", "Rotation",
    "SampledProfile", "SecondDerivatives", "Sinusoid", "SolveErrors", "SolveProgress",
    "SphericalFrame", "Superposition", "TrappedSphere", "Wave", "WithDerivatives",
    "adm_derivatives", "adm_variables", "angular_functions", "check_derivatives",
    "conformal_derivatives", "conformal_minus_flat", "conformal_variables", "delayed",
    "electric_weyl", "energy_flux", "error_estimate", "evans_profile", "find_trapped_sphere",
    "free_data", "get_include", "hamiltonian_constraint", "harmonic_derivatives",
    "harmonic_variables", "kretschmann", "largest_h", "magnetic_weyl", "make_autodiff_profile",
    "make_profile", "make_sampled_profile", "mode_index", "mode_labels", "momentum_constraint",
    "news", "news_mode", "news_modes", "psi4_mode", "psi4_modes", "r_psi4", "r_psi4_mode",
    "r_psi4_modes", "radial_functions", "radiated_energy", "riemann", "rotated", "rwz",
    "rwz_scalar", "rwz_scalar_jet", "shifted", "solve_constraints", "spin_weighted_harmonic",
    "strain", "strain_mode", "strain_modes", "weyl_scalars", "write_multipole",
]
# fmt: on

__version__ = ".".join(map(str, _core.version))


def get_include() -> str:
    """The folder that holds the C++ header ttwave/ttwave.hpp, for a compiler's -I."""
    return str(_Path(_core.__file__).parent / "include")


# Pickles and help() then name the package, and not its private modules. The other classes keep
# their modules, where `inspect` looks for their source, and pickle their public names.
for _public in (*map(globals().get, __all__), _make, InitialData.from_bytes):
    if _inspect.isfunction(_public) or (_inspect.isclass(_public) and issubclass(_public, tuple)):
        _public.__module__ = __name__
