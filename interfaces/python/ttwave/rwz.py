"""Wave extraction from a metric in any gauge, and the printed formulas.

Modes stand in the last axis, at `ttwave.mode_index(l, m)`. Earlier axes, such as time, are kept.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import (
    NUMBER,
    TENSOR,
    VECTOR,
    Array,
    ComplexArray,
    as_complex,
    reals,
    require_tensors,
    split,
    unmasked,
)
from ._evaluation import core_of
from ._modes import l_max_of, mode_index
from ._scalars import WithDerivatives
from ._values import Language, Triple, Value, choose, number, triple, whole
from ._waves import BaseWave

__all__ = [
    "Amplitudes",
    "Extraction",
    "Extractor",
    "Invariants",
    "Sphere",
    "WithDerivatives",
    "complex_modes",
    "formulas",
    "sample",
]


@dataclass(frozen=True)
class Sphere(Value):
    """n_theta rings at the Gauss-Legendre nodes, from north to south, each of n_phi points.

    The methods give a value for each point. Point i is number i % n_phi on ring i // n_phi.
    """

    radius: float
    n_theta: int
    n_phi: int
    center: Triple = (0.0, 0.0, 0.0)

    def __post_init__(self) -> None:
        self._set(radius=number("radius", self.radius), center=triple("center", self.center))
        self._set(n_theta=whole("n_theta", self.n_theta), n_phi=whole("n_phi", self.n_phi))
        self._compiled()

    def size(self) -> int:
        """The number of points."""
        return self.n_theta * self.n_phi

    def resolved_l(self) -> int:
        """The highest l for which a field with no higher multipole is decomposed exactly."""
        return self._compiled().resolved_l()

    def theta(self) -> Array:
        """The polar angles."""
        return self._part(0)

    def phi(self) -> Array:
        """The azimuths."""
        return self._part(1)

    def weight(self) -> Array:
        """The solid angles that the points stand for."""
        return self._part(2)

    def direction(self) -> Array:
        """The outward unit normals, in the shape (size, 3)."""
        return self._part(3)

    def point(self) -> Array:
        """The coordinates, in the shape (size, 3)."""
        return self._part(4)

    def _compiled(self) -> _core.Sphere:
        return _core.Sphere(self.radius, self.n_theta, self.n_phi, self.center)

    def _part(self, index: int) -> Array:
        table = np.empty((self.size(), 9))
        self._compiled().points(table)
        return np.ascontiguousarray(split(table, NUMBER, NUMBER, NUMBER, VECTOR, VECTOR)[index])


def sample(wave: BaseWave, t: ArrayLike, sphere: Sphere) -> WithDerivatives:
    """A wave's h on a sphere with its derivatives, as `Extractor.extract` takes them."""
    times = reals("t", t)
    table = np.empty((*times.shape, sphere.size(), 27))
    for row in np.ndindex(times.shape):
        _core.sample(core_of(wave), float(times[row]), sphere._compiled(), table[row])
    return WithDerivatives(*split(table, TENSOR, TENSOR, TENSOR))


class Invariants(NamedTuple):
    """The gauge invariants of the paper's section 3 that first derivatives determine."""

    h_inv_t: Array
    h_inv_r: Array
    K_inv: Array
    Z_t: Array
    Z_r: Array


class Amplitudes(NamedTuple):
    """The amplitudes of the paper's eq. (13)."""

    H_tt: WithDerivatives
    H_tr: WithDerivatives
    H_rr: WithDerivatives
    Q_t: WithDerivatives
    Q_r: WithDerivatives
    K: WithDerivatives
    G: WithDerivatives
    h_t: WithDerivatives
    h_r: WithDerivatives
    k: WithDerivatives


class Extraction(NamedTuple):
    """The modes on one sphere. All but the strain are coefficients of the real harmonics.

    The strain has the coefficients of the spin -2 harmonics in h+ - i hx, with no factor r, for
    outgoing waves and to leading order in 1 / r.
    """

    Phi_even: WithDerivatives
    Phi_odd: WithDerivatives
    strain: ComplexArray
    invariants: Invariants
    amplitudes: Amplitudes


@dataclass(frozen=True)
class Extractor(Value):
    """Decomposes samples on a sphere into modes with 2 <= l <= l_max. It can be reused."""

    sphere: Sphere
    l_max: int

    def __post_init__(self) -> None:
        if not isinstance(self.sphere, Sphere):
            raise TypeError(f"ttwave: sphere = {self.sphere!r}, but it must be a Sphere")
        self._core: _core.Extractor
        self._set(_core=_core.Extractor(self.sphere._compiled(), whole("l_max", self.l_max)))

    def extract(self, value: ArrayLike, dt: ArrayLike, dr: ArrayLike) -> Extraction:
        """Takes the Cartesian g - eta at the sphere's points, and its derivatives by t and r.

        Each has the shape (..., size, 4, 4) with time first, or (..., size, 3, 3) for the spatial
        part alone.
        """
        parts = [
            require_tensors(name, part, 3, 4)
            for name, part in [("value", value), ("dt", dt), ("dr", dr)]
        ]
        if len({part.shape for part in parts}) > 1 or parts[0].ndim < 3:
            shapes = ", ".join(str(part.shape) for part in parts)
            raise ValueError(
                f"ttwave: the samples have the shapes {shapes}, but they must share one, "
                "with an axis of points"
            )
        g = np.zeros((*parts[0].shape[:-2], 3, 4, 4))
        first = 4 - parts[0].shape[-1]
        g[..., first:, first:] = np.stack(parts, axis=-3)
        found = _for_each_row(self._core.extract, g, 4, self.l_max, 43)
        even, odd, strain, invariants, amplitudes = split(found, (3,), (3,), (2,), (5,), (3, 10))
        return Extraction(
            WithDerivatives(*_unstacked(even)),
            WithDerivatives(*_unstacked(odd)),
            as_complex(strain.copy()),
            Invariants(*_unstacked(invariants)),
            Amplitudes(*(WithDerivatives(*_unstacked(part)) for part in _unstacked(amplitudes))),
        )

    def psi4_modes(self, psi4: ArrayLike) -> ComplexArray:
        """The coefficients of the spin -2 harmonics in samples of the shape (..., size)."""
        values = np.atleast_1d(unmasked(psi4).astype(complex))
        pairs = np.stack([values.real, values.imag], axis=-1)
        return as_complex(_for_each_row(self._core.psi4_modes, pairs, 2, self.l_max, 2))


def complex_modes(real_modes: ArrayLike) -> ComplexArray:
    """Converts coefficients of the real harmonics into coefficients of the complex Y_lm."""
    given = reals("real_modes", real_modes)
    l_max = l_max_of(given.shape)
    return as_complex(_for_each_row(partial(_core.complex_modes, l_max), given, 1, l_max, 2))


def formulas(l: int, parity: str, m: int | None = None, language: Language = "latex") -> str:
    """The radial and angular functions of a multipole, for the order m or for every order."""
    order = None if m is None else whole("m", m)
    return _core.formulas(whole("l", l), str(parity), order, choose("language", language, Language))


def _for_each_row(
    call: Callable[[Array, Array], None], given: Array, axes: int, l_max: int, width: int
) -> Array:
    """Turns the last `axes` axes into an axis of modes, each of which has `width` numbers."""
    result = np.empty((*given.shape[:-axes], mode_index(l_max, l_max) + 1, width))
    for row in np.ndindex(given.shape[:-axes]):
        call(given[row], result[row])
    return result


def _unstacked(values: Array) -> list[Any]:
    return list(np.ascontiguousarray(np.moveaxis(values, -1, 0)))
