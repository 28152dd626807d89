"""From a wave, or other free data, to data that satisfy the full constraints."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import TENSOR, require_tensors, upper_triangle
from ._evaluation import core_of
from ._initial_data import InitialData
from ._values import Triple, Value, number, triple
from ._waves import BaseWave


class SolveProgress(NamedTuple):
    """One resolution at which the equations have been solved. `degree` is the highest l."""

    shells: int
    degree: int
    points: int
    mebibytes: float
    adm_mass: float


@dataclass(frozen=True)
class ConformalSeed(Value):
    """Free data of your own.

    `values(x, y, z)` gives two 3 x 3 matrices at one point: the conformal metric less delta_ij,
    with any determinant, and M_ij. Within `radius` of `center` they change by order one over no
    less than `scale`. Outside they fall off as 1 / r^2 or faster.
    """

    values: Callable[[float, float, float], tuple[ArrayLike, ArrayLike]]
    radius: float
    scale: float
    center: Triple = (0.0, 0.0, 0.0)

    def _components(self, x: float, y: float, z: float) -> list[float]:
        both = require_tensors("the result of a ConformalSeed", np.asarray(self.values(x, y, z)), 3)
        if both.shape != (2, *TENSOR):
            raise ValueError(
                f"ttwave: a ConformalSeed gave the shape {both.shape}, but it must give h and M"
            )
        return [float(component) for tensor in both for component in upper_triangle(tensor)]


def solve_constraints(
    wave: BaseWave | ConformalSeed,
    t: float | None = None,
    *,
    tolerance: float = 1e-8,
    mass_tolerance: float = 1e-9,
    max_mebibytes: float = 4096,
    progress: Callable[[SolveProgress], object] | None = None,
) -> InitialData:
    """Solves the constraints for a regular wave at time t, or for a `ConformalSeed`.

    `tolerance` is relative to the largest |psi - 1|. `progress` is called after each resolution.
    Raises ValueError, with the reason, if there is no solution or the tolerances are not reached.
    `find_trapped_sphere` looks for a black hole in the result.
    """
    if isinstance(wave, ConformalSeed) and t is None:
        components = wave._components  # the compiled seed only borrows it
        seed = _core.own_seed(
            components,
            number("radius", wave.radius),
            number("scale", wave.scale),
            triple("center", wave.center),
        )
    elif not isinstance(wave, ConformalSeed) and t is not None:
        seed = _core.wave_seed(core_of(wave), number("t", t))
    else:
        raise TypeError(f"ttwave: t = {t}, but a wave needs a time and a ConformalSeed has none")

    def report(shells: int, degree: int, points: int, mebibytes: float, mass: float) -> None:
        if progress is not None:
            progress(SolveProgress(shells, degree, points, mebibytes, mass))

    limits = (
        number("tolerance", tolerance),
        number("mass_tolerance", mass_tolerance),
        number("max_mebibytes", max_mebibytes),
    )
    return InitialData(seed.solve(*limits, report))
