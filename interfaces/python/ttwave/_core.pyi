# The compiled module, from ../core. It is private. A loop takes arrays that broadcast against each
# other, and writes the results of each element into the last axes of the arrays in `out`.

from collections.abc import Callable, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

_Array: TypeAlias = NDArray[np.float64]
_Numbers: TypeAlias = Sequence[float]
_Turns: TypeAlias = Sequence[tuple[_Numbers, float]]
_Loop: TypeAlias = Callable[[Sequence[_Array], Sequence[_Array]], None]
_WaveLoop: TypeAlias = Callable[[Wave, str, Sequence[_Array], Sequence[_Array]], None]
_Quantity: TypeAlias = Callable[[Wave | Slice, str, Sequence[_Array], Sequence[_Array]], int | None]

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
def named_profile(parameters: Parameters, /) -> Profile: ...

class Statements:
    def __init__(
        self,
        amplitude: float,
        scale: float | None,
        support: tuple[float, float] | None,
        knots: _Numbers,
        highest_order: int | None,
        /,
    ) -> None: ...

def callable_profile(
    function: Callable[..., object], sets_all: bool, stated: Statements, /
) -> Profile: ...
def piecewise_profile(
    breaks: _Numbers, origins: _Numbers, coefficients: Sequence[_Numbers], stated: Statements, /
) -> Profile: ...
def formula_profile(
    steps: Sequence[tuple[str, list[int], float]], stated: Statements, /
) -> Profile: ...
def sampled_profile(
    x: _Numbers, F: _Numbers, l: int, tolerance: float, factor: float, /
) -> Profile: ...
def evans_amplitude(amplitude: float, width: float, /) -> float: ...

class Wave:
    def placed(self, center: _Numbers, delay: float, turns: _Turns, /) -> Wave: ...
    def first_m(self) -> int: ...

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
adm_variables: _Quantity
adm_derivatives: _Quantity
conformal_variables: _Quantity
conformal_derivatives: _Quantity
conformal_minus_flat: _Quantity
harmonic_variables: _Quantity
harmonic_derivatives: _Quantity
free_data: _Quantity
hamiltonian_constraint: _Quantity
momentum_constraint: _Quantity
electric_weyl: _Quantity
magnetic_weyl: _Quantity
kretschmann: _Quantity
riemann: _Quantity
weyl_scalars: _Quantity
psi_minus_one: _Quantity
solved_jet: _Quantity
second_derivatives: _Quantity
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

def radial_functions(
    wave: Wave, dt: bool, inputs: Sequence[_Array], out: Sequence[_Array], /
) -> None: ...
def angular_functions(
    labels: Parameters, inputs: Sequence[_Array], out: Sequence[_Array], /
) -> None: ...
def rwz_scalar_jet(
    wave: Wave,
    mode: tuple[int, int, str] | None,
    inputs: Sequence[_Array],
    out: Sequence[_Array],
    /,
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
    def save(self, path: bytes, /) -> None: ...
    def time(self) -> float: ...
    def adm_mass(self) -> float: ...
    def radius(self) -> float: ...
    def center(self) -> list[float]: ...
    def momentum(self) -> list[float]: ...
    def angular_momentum(self) -> list[float]: ...
    def shell_edges(self) -> list[float]: ...
    def find_trapped_sphere(self) -> tuple[bool, list[float], float, str]: ...
    def errors(self) -> tuple[float, float, float, float]: ...

class Slice: ...

def slice(data: InitialData, maximal: bool, /) -> Slice: ...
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
