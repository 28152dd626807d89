# The compiled module, from ../core. It is private. A loop takes arrays that broadcast against each
# other, and writes the results of each element into the last axis of `out`.

from collections.abc import Callable, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

_Array: TypeAlias = NDArray[np.float64]
_Numbers: TypeAlias = Sequence[float]
_Turns: TypeAlias = Sequence[tuple[_Numbers, float]]
_Loop: TypeAlias = Callable[[Sequence[_Array], _Array], None]
_WaveLoop: TypeAlias = Callable[[Wave, str, Sequence[_Array], _Array], None]
_DataLoop: TypeAlias = Callable[[bool, str, Sequence[_Array], _Array], None]

version: tuple[int, int, int]
max_l: int
profile_members: list[str]

def use_loops(name: str, /) -> bool: ...

class Parameters:
    def set(self, name: str, value: str, /) -> None: ...
    def get(self, name: str, /) -> str: ...
    def text(self) -> str: ...
    def check(self) -> None: ...

def parameters_from_text(text: bytes, /) -> Parameters: ...
def choices(name: str, /) -> list[str]: ...

class Profile:
    values: _Loop
    def check(self, order: int, lower: float, upper: float, noise: float, /) -> None: ...

def built_in_profile(family: str, numbers: _Numbers, /) -> Profile: ...
def callable_profile(
    function: Callable[..., object],
    sets_all: bool,
    factor: float,
    scale: float | None,
    support: tuple[float, float] | None,
    knots: _Numbers,
    highest_order: int | None,
    /,
) -> Profile: ...
def sampled_profile(
    x: _Numbers, F: _Numbers, l: int, tolerance: float, factor: float, /
) -> Profile: ...
def evans_amplitude(amplitude: float, width: float, /) -> float: ...

class Wave:
    def placed(self, center: _Numbers, delay: float, turns: _Turns, /) -> Wave: ...

def wave(parameters: Parameters, own: Profile | None, /) -> Wave: ...
def sum(waves: Sequence[Wave], /) -> Wave: ...
def rotate(turns: _Turns, vector: _Numbers, /) -> list[float]: ...
def largest_h(wave: Wave, t: float, /) -> float: ...
def radiated_energy(wave: Wave, /) -> float: ...

h: _WaveLoop
dt_h: _WaveLoop
jet_1: _WaveLoop
jet_2: _WaveLoop
error_0: _WaveLoop
error_1: _WaveLoop
error_2: _WaveLoop
adm_variables: _WaveLoop
adm_derivatives: _WaveLoop
conformal_variables: _WaveLoop
conformal_minus_flat: _WaveLoop
harmonic_variables: _WaveLoop
free_data: _WaveLoop
hamiltonian_constraint: _WaveLoop
momentum_constraint: _WaveLoop
electric_weyl: _WaveLoop
magnetic_weyl: _WaveLoop
riemann: _WaveLoop
weyl_scalars: _WaveLoop
strain: _WaveLoop
news: _WaveLoop
r_psi4: _WaveLoop
strain_mode: _WaveLoop
news_mode: _WaveLoop
r_psi4_mode: _WaveLoop
psi4_mode: _WaveLoop
energy_flux: _WaveLoop
spin_weighted_harmonic: _Loop
spherical_frame: _Loop
spherical_components: _Loop
in_coordinate_basis: _Loop

def radial_functions(wave: Wave, dt: bool, inputs: Sequence[_Array], out: _Array, /) -> None: ...
def angular_functions(labels: Parameters, inputs: Sequence[_Array], out: _Array, /) -> None: ...
def rwz_scalar_jet(
    wave: Wave, mode: tuple[int, int, str] | None, inputs: Sequence[_Array], out: _Array, /
) -> None: ...

class Sphere:
    def __init__(self, radius: float, n_theta: int, n_phi: int, center: _Numbers, /) -> None: ...
    def resolved_l(self) -> int: ...
    def points(self, out: _Array, /) -> None: ...

class Extractor:
    def __init__(self, sphere: Sphere, l_max: int, /) -> None: ...
    def extract(self, samples: _Array, out: _Array, /) -> None: ...
    def psi4_modes(self, samples: _Array, out: _Array, /) -> None: ...

def sample(wave: Wave, t: float, sphere: Sphere, out: _Array, /) -> None: ...
def complex_modes(l_max: int, real: _Array, out: _Array, /) -> None: ...
def formulas(l: int, parity: str, m: int | None, language: str, /) -> str: ...

class InitialData:
    psi_minus_one: _DataLoop
    adm: _DataLoop
    jet: _DataLoop
    conformal_variables: _DataLoop
    conformal_derivatives: _DataLoop
    harmonic_variables: _DataLoop
    def save(self, path: bytes, /) -> None: ...
    def time(self) -> float: ...
    def adm_mass(self) -> float: ...
    def radius(self) -> float: ...
    def center(self) -> list[float]: ...
    def momentum(self) -> list[float]: ...
    def angular_momentum(self) -> list[float]: ...
    def errors(self) -> tuple[float, float, float, float]: ...

def load(path: bytes, /) -> InitialData: ...

class Seed:
    def solve(
        self,
        tolerance: float,
        mass_tolerance: float,
        max_mebibytes: float,
        progress: Callable[[int, int, int, float, float], None],
        /,
    ) -> InitialData: ...

def own_seed(
    values: Callable[[float, float, float], _Numbers],
    radius: float,
    scale: float,
    center: _Numbers,
    /,
) -> Seed: ...
def wave_seed(wave: Wave, t: float, /) -> Seed: ...
