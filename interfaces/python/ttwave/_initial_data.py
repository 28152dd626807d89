"""Initial data that satisfy the full constraints."""

import os
import tempfile
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import (
    GRADIENT,
    NUMBER,
    TENSOR,
    VECTOR,
    Array,
    Shape,
    apply,
    packed,
    reals,
    split,
)
from ._values import ConformalFactor, Lapse, choose
from ._variables import (
    ADM,
    CONFORMAL,
    HARMONIC,
    AdmVariables,
    ConformalVariables,
    HarmonicVariables,
)


class SolveErrors(NamedTuple):
    """Absolute errors. That of psi is the largest anywhere."""

    adm_mass: float
    momentum: float
    angular_momentum: float
    psi: float


class InitialJet(NamedTuple):
    """h = gamma - delta and K, with spatial derivatives: d_gamma[..., k, i, j] is d_k gamma_ij."""

    psi_minus_one: Array
    lapse: Array
    h: Array
    K: Array
    d_psi: Array
    d_lapse: Array
    d_gamma: Array
    d_K: Array


class ConformalDerivatives(NamedTuple):
    """The spatial derivatives of the conformal variables, with the derivative's index first."""

    d_conformal_factor: Array
    d_gamma_tilde: Array
    d_A_tilde: Array


class InitialData:
    """The result of `solve_constraints` or of `load`, in all of space.

    x, y and z broadcast as in NumPy. The shift is 0, and the lapse is "one" or "maximal".
    """

    def __init__(self, solution: _core.InitialData) -> None:
        if not isinstance(solution, _core.InitialData):
            raise TypeError("ttwave: InitialData come from solve_constraints or InitialData.load")
        self._core = solution

    @staticmethod
    def load(path: str | os.PathLike[str]) -> "InitialData":
        """Reads a file of `save` or of `ttwave solve`. Raises ValueError if it cannot."""
        return InitialData(_core.load(_encoded(path)))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a file that C++, C, Fortran and the tool can read too."""
        self._core.save(_encoded(path))

    @staticmethod
    def from_bytes(content: bytes) -> "InitialData":
        """From the content of such a file."""
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "bytes").write_bytes(content)
            return InitialData.load(Path(folder, "bytes"))

    def to_bytes(self) -> bytes:
        """The content of such a file."""
        with tempfile.TemporaryDirectory() as folder:
            self.save(Path(folder, "bytes"))
            return Path(folder, "bytes").read_bytes()

    def time(self) -> float:
        """That of the wave, and 0 for free data of your own."""
        return self._core.time()

    def adm_mass(self) -> float:
        """For a weak wave it tends to `radiated_energy`."""
        return self._core.adm_mass()

    def momentum(self) -> Array:
        """The ADM momentum."""
        return np.array(self._core.momentum())

    def angular_momentum(self) -> Array:
        """About the origin of the coordinates."""
        return np.array(self._core.angular_momentum())

    def errors(self) -> SolveErrors:
        """Estimates, which as a rule are well above the true errors."""
        return SolveErrors(*self._core.errors())

    def center(self) -> Array:
        """That of a ball outside which the data only fall off."""
        return np.array(self._core.center())

    def radius(self) -> float:
        """That of a ball outside which the data only fall off."""
        return self._core.radius()

    def psi(self, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> Array:
        """The conformal factor: gamma_ij is psi^4 times a metric of unit determinant."""
        return 1 + self.psi_minus_one(x, y, z)

    def psi_minus_one(self, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> Array:
        """Keeps its digits however small it is."""
        value: Array = _parts(self._core.psi_minus_one, (x, y, z), [NUMBER])[0]
        return value

    def adm(
        self, x: ArrayLike, y: ArrayLike, z: ArrayLike, *, lapse: Lapse = "one"
    ) -> AdmVariables:
        """gamma_ij, K_ij and the rest of the 3+1 split."""
        return AdmVariables(*_parts(self._core.adm, (x, y, z), ADM, lapse))

    def jet(self, x: ArrayLike, y: ArrayLike, z: ArrayLike, *, lapse: Lapse = "one") -> InitialJet:
        """The data with their first spatial derivatives."""
        shapes = NUMBER, NUMBER, TENSOR, TENSOR, VECTOR, VECTOR, GRADIENT, GRADIENT
        return InitialJet(*_parts(self._core.jet, (x, y, z), shapes, lapse))

    def conformal_variables(
        self,
        x: ArrayLike,
        y: ArrayLike,
        z: ArrayLike,
        *,
        factor: ConformalFactor = "chi",
        lapse: Lapse = "one",
    ) -> ConformalVariables:
        """The variables of BSSN, Z4c and CCZ4."""
        return ConformalVariables(
            *_parts(self._core.conformal_variables, (x, y, z), CONFORMAL, lapse, factor)
        )

    def conformal_derivatives(
        self, x: ArrayLike, y: ArrayLike, z: ArrayLike, *, factor: ConformalFactor = "chi"
    ) -> ConformalDerivatives:
        """Their spatial derivatives."""
        shapes = VECTOR, GRADIENT, GRADIENT
        return ConformalDerivatives(
            *_parts(self._core.conformal_derivatives, (x, y, z), shapes, factor=factor)
        )

    def harmonic_variables(
        self, x: ArrayLike, y: ArrayLike, z: ArrayLike, *, lapse: Lapse = "one"
    ) -> HarmonicVariables:
        """For a lapse and a shift that do not change in time."""
        return HarmonicVariables(*_parts(self._core.harmonic_variables, (x, y, z), HARMONIC, lapse))

    def __repr__(self) -> str:
        return f"<InitialData at t = {self.time():g}, with the ADM mass {self.adm_mass():.9g}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return InitialData.from_bytes, (self.to_bytes(),)


def _encoded(path: str | os.PathLike[str]) -> bytes:
    name = os.fsencode(path)
    if 0 in name:
        raise ValueError(f"ttwave: the path {path!r} holds a NUL, but it must not")
    return name


def _parts(
    loop: Callable[[bool, str, Sequence[Array], Array], None],
    points: Sequence[ArrayLike],
    shapes: Sequence[Shape],
    lapse: str = "one",
    factor: str = "chi",
) -> list[Any]:
    options = choose("lapse", lapse, Lapse) == "maximal", choose("factor", factor, ConformalFactor)
    inputs = [reals(name, values) for name, values in zip("xyz", points, strict=True)]
    return split(apply(partial(loop, *options), inputs, packed(*shapes)), *shapes)
