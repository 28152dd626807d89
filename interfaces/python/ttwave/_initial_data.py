"""Initial data that satisfy the full constraints."""

import errno
import os
import tempfile
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import GRADIENT, NUMBER, TENSOR, VECTOR, Array, Shape, apply_in_parts, reals
from ._values import ConformalFactor, Lapse, choose
from ._variables import (
    ADM,
    CONFORMAL,
    CONFORMAL_DERIVATIVES,
    HARMONIC,
    AdmVariables,
    ConformalDerivatives,
    ConformalVariables,
    HarmonicVariables,
)

Quantity: TypeAlias = Callable[
    [_core.Wave | _core.Slice, str, Sequence[Array], Sequence[Array]], int | None
]


class SolveErrors(NamedTuple):
    """Estimates of absolute errors. For psi it is the largest error anywhere in space."""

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


class SecondDerivatives(NamedTuple):
    """Second derivatives of solved data: dd_gamma[..., k, l, i, j] is d_k d_l gamma_ij."""

    dd_psi: Array
    dd_lapse: Array
    dd_gamma: Array


class TrappedSphere(NamedTuple):
    """The result of `find_trapped_sphere`. `notice` says in a sentence what it means."""

    found: bool
    center: Array
    radius: float
    notice: str


class _NoSuchFile(FileNotFoundError, ValueError):
    """A FileNotFoundError that is also a ValueError, like every other failure to load a file."""


class InitialData:
    """The result of `solve_constraints` or of `load`, in all of space.

    x, y and z broadcast as in NumPy. The shift is 0, and the lapse is "one" or "maximal".
    Functions such as `adm_variables` and `kretschmann` take these data in place of a wave.
    """

    def __init__(self, solution: _core.InitialData) -> None:
        if not isinstance(solution, _core.InitialData):
            raise TypeError("ttwave: InitialData come from solve_constraints or InitialData.load")
        self._core = solution

    @staticmethod
    def load(path: str | os.PathLike[str]) -> "InitialData":
        """Reads a file of `save` or of `ttwave solve`.

        Raises ValueError if it cannot. For a missing file that is also a FileNotFoundError.
        """
        if not os.path.lexists(_encoded(path)):
            raise _NoSuchFile(
                errno.ENOENT, "ttwave: cannot read a solution, for there is no file", path
            )
        return InitialData(_core.load(_encoded(path)))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a file that C++, C, Fortran and the tool can read too."""
        self._core.save(_encoded(path))

    @staticmethod
    def from_bytes(content: bytes) -> "InitialData":
        """Reads data from the bytes of a file that `save` has written."""
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "bytes").write_bytes(content)
            return InitialData.load(Path(folder, "bytes"))

    def to_bytes(self) -> bytes:
        """The bytes that `save` would write."""
        with tempfile.TemporaryDirectory() as folder:
            self.save(Path(folder, "bytes"))
            return Path(folder, "bytes").read_bytes()

    def time(self) -> float:
        """The time at which the wave was solved, or 0 for free data of your own."""
        return self._core.time()

    def adm_mass(self) -> float:
        """The ADM mass. For a weak wave it tends to `radiated_energy`."""
        return self._core.adm_mass()

    def momentum(self) -> Array:
        """The ADM momentum."""
        return np.array(self._core.momentum())

    def angular_momentum(self) -> Array:
        """The angular momentum about the origin of the coordinates."""
        return np.array(self._core.angular_momentum())

    def errors(self) -> SolveErrors:
        """Estimates of the errors, which as a rule are well above the true errors."""
        return SolveErrors(*self._core.errors())

    def center(self) -> Array:
        """The center of a ball that holds the waves. Outside it the data only fall off."""
        return np.array(self._core.center())

    def radius(self) -> float:
        """The radius of the ball about `center` outside which the data only fall off."""
        return self._core.radius()

    def shell_edges(self) -> Array:
        """The radii about the `center` at which one shell of the expansion meets the next."""
        return np.array(self._core.shell_edges())

    def psi(self, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> Array:
        """The conformal factor: gamma_ij is psi^4 times a metric of unit determinant."""
        return 1 + self.psi_minus_one(x, y, z)

    def psi_minus_one(self, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> Array:
        """psi - 1, which keeps its digits however small it is."""
        value: Array = self._at(_core.psi_minus_one, (x, y, z), [NUMBER])[0]
        return value

    def adm(
        self, x: ArrayLike, y: ArrayLike, z: ArrayLike, *, lapse: Lapse = "one"
    ) -> AdmVariables:
        """gamma_ij, K_ij and the rest of the 3+1 split."""
        return AdmVariables(*self._at(_core.adm_variables, (x, y, z), ADM, lapse))

    def jet(self, x: ArrayLike, y: ArrayLike, z: ArrayLike, *, lapse: Lapse = "one") -> InitialJet:
        """The data with their first spatial derivatives."""
        shapes = NUMBER, NUMBER, TENSOR, TENSOR, VECTOR, VECTOR, GRADIENT, GRADIENT
        return InitialJet(*self._at(_core.solved_jet, (x, y, z), shapes, lapse))

    def second_derivatives(
        self, x: ArrayLike, y: ArrayLike, z: ArrayLike, *, lapse: Lapse = "one"
    ) -> SecondDerivatives:
        """The second spatial derivatives of psi, of the lapse and of gamma_ij."""
        shapes = TENSOR, TENSOR, (3, 3, 3, 3)
        return SecondDerivatives(*self._at(_core.second_derivatives, (x, y, z), shapes, lapse))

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
            *self._at(_core.conformal_variables, (x, y, z), CONFORMAL, lapse, factor)
        )

    def conformal_derivatives(
        self, x: ArrayLike, y: ArrayLike, z: ArrayLike, *, factor: ConformalFactor = "chi"
    ) -> ConformalDerivatives:
        """The spatial derivatives of the conformal factor, of gamma_tilde and of A_tilde."""
        shapes = CONFORMAL_DERIVATIVES
        parts = self._at(_core.conformal_derivatives, (x, y, z), shapes, factor=factor)
        return ConformalDerivatives(*parts[:3])

    def harmonic_variables(
        self, x: ArrayLike, y: ArrayLike, z: ArrayLike, *, lapse: Lapse = "one"
    ) -> HarmonicVariables:
        """The generalized harmonic variables, for a lapse and a shift that are constant in time."""
        return HarmonicVariables(*self._at(_core.harmonic_variables, (x, y, z), HARMONIC, lapse))

    def _at(
        self,
        quantity: Quantity,
        points: Sequence[ArrayLike],
        shapes: Sequence[Shape],
        lapse: Lapse = "one",
        factor: ConformalFactor = "chi",
    ) -> list[Any]:
        option = choose("factor", factor, ConformalFactor)
        return self._at_events(quantity, (self.time(), *points), shapes, option, lapse)

    def _at_events(
        self,
        quantity: Quantity,
        events: Sequence[ArrayLike],
        shapes: Sequence[Shape],
        option: str,
        lapse: Lapse,
    ) -> list[Any]:
        inputs = [reals(name, values) for name, values in zip("txyz", events, strict=True)]
        others = inputs[0][inputs[0] != self.time()]
        if others.size:
            raise ValueError(
                f"ttwave: t = {others[0]}, but these data are solved for t = {self.time()}"
            )
        slice = _core.slice(self._core, choose("lapse", lapse, Lapse) == "maximal")
        return apply_in_parts(partial(quantity, slice, option), inputs, shapes)

    def __repr__(self) -> str:
        return f"<InitialData at t = {self.time():g}, with the ADM mass {self.adm_mass():.9g}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return InitialData.from_bytes, (self.to_bytes(),)


def find_trapped_sphere(data: InitialData) -> TrappedSphere:
    """The largest coordinate sphere about `data.center()` whose outgoing light rays all converge.

    Such a sphere lies inside a black hole. Finding none proves nothing.
    """
    if not isinstance(data, InitialData):
        raise TypeError(f"ttwave: data = {data!r}, but they must come from solve_constraints")
    found, center, radius, notice = data._core.find_trapped_sphere()
    return TrappedSphere(found, np.array(center), radius, notice)


def _encoded(path: str | os.PathLike[str]) -> bytes:
    name = os.fsencode(path)
    if 0 in name:
        raise ValueError(f"ttwave: the path {path!r} holds a NUL, but it must not")
    return name
