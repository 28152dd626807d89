"""Frames and harmonics on the sphere."""

from functools import partial
from typing import Any, Literal, NamedTuple, overload

from numpy.typing import ArrayLike

from . import _core
from ._arrays import (
    NUMBER,
    TENSOR,
    Array,
    ComplexArray,
    apply,
    apply_in_parts,
    as_complex,
    reals,
    require_tensors,
    upper_triangle,
    wholes,
)
from ._parameters import Parameters, to_core
from ._values import by_name, whole


class SphericalFrame:
    """The orthonormal frame along r, theta and phi, at arrays of angles."""

    def __init__(self, theta: ArrayLike, phi: ArrayLike) -> None:
        self._angles = [reals("theta", theta).copy(), reals("phi", phi).copy()]

    def e_r(self) -> Array:
        """The Cartesian components of the unit vector along r, in the shape (..., 3)."""
        return self._vector(0)

    def e_theta(self) -> Array:
        """The Cartesian components of the unit vector along theta, in the shape (..., 3)."""
        return self._vector(1)

    def e_phi(self) -> Array:
        """The Cartesian components of the unit vector along phi, in the shape (..., 3)."""
        return self._vector(2)

    def components(self, tensor: ArrayLike) -> Array:
        """The components in this frame of a symmetric Cartesian tensor of the shape (..., 3, 3)."""
        return self._of(require_tensors("tensor", tensor, 3))

    def _vector(self, index: int) -> Array:
        return apply(_core.spherical_frame, self._angles, TENSOR)[..., index, :].copy()

    def _of(self, tensor: Array) -> Array:
        return apply(_core.spherical_components, self._angles + upper_triangle(tensor), TENSOR)

    def __repr__(self) -> str:
        return "SphericalFrame({!r}, {!r})".format(*self._angles)

    def __reduce__(self) -> tuple[Any, ...]:
        return by_name(SphericalFrame, *self._angles)


def spin_weighted_harmonic(
    s: ArrayLike, l: ArrayLike, m: ArrayLike, theta: ArrayLike, phi: ArrayLike
) -> ComplexArray:
    """sY_lm for |s| <= 2 and l <= 64: orthonormal, with the Condon-Shortley phase.

    All five arguments broadcast.
    """
    inputs = [
        wholes("s", s),
        wholes("l", l),
        wholes("m", m),
        reals("theta", theta),
        reals("phi", phi),
    ]
    return as_complex(apply(_core.spin_weighted_harmonic, inputs, (2,)))


class EvenAngular(NamedTuple):
    """The angular functions of the paper's eq. (10), in the orthonormal frame."""

    Y: Array
    Y_theta: Array
    Y_phi: Array
    Y_thetatheta: Array
    Y_thetaphi: Array


class OddAngular(NamedTuple):
    """The angular functions of the paper's eq. (12), in the orthonormal frame."""

    S_theta: Array
    S_phi: Array
    S_thetatheta: Array
    S_thetaphi: Array


@overload
def angular_functions(
    l: int, m: int, parity: Literal["even"], theta: ArrayLike, phi: ArrayLike
) -> EvenAngular: ...
@overload
def angular_functions(
    l: int, m: int, parity: Literal["odd"], theta: ArrayLike, phi: ArrayLike
) -> OddAngular: ...
@overload
def angular_functions(
    l: int, m: int, parity: str, theta: ArrayLike, phi: ArrayLike
) -> EvenAngular | OddAngular: ...
def angular_functions(
    l: int, m: int, parity: str, theta: ArrayLike, phi: ArrayLike
) -> EvenAngular | OddAngular:
    """The angular functions of Re Y_lm for m >= 0, and of Im Y_l|m| for m < 0."""
    if not 2 <= whole("l", l) <= _core.max_l:
        raise ValueError(f"ttwave: l = {l}, but it must be between 2 and {_core.max_l}")
    labels = to_core(Parameters(l, m, parity))
    labels.check()
    kind = EvenAngular if labels.get("parity") == "even" else OddAngular
    angles = [reals("theta", theta), reals("phi", phi)]
    loop = partial(_core.angular_functions, labels)
    return kind(*apply_in_parts(loop, angles, [NUMBER] * len(kind._fields)))
