"""What every wave offers: h and its derivatives at arrays of events."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._angles import SphericalFrame
from ._arrays import (
    TENSOR,
    Array,
    Shape,
    apply,
    apply_to_events,
    reals,
    upper_triangle,
)
from ._values import whole

EventLoop: TypeAlias = Callable[[_core.Wave, str, Sequence[Array], Sequence[Array]], None]


class Jet(NamedTuple):
    """h_ij with its derivatives. The indices a and b run from 0 to 3, and 0 is time.

    The derivatives that were not asked for are None.
    """

    h: Array
    """h[..., i, j]"""
    dt: Array | Any = None
    """dt h_ij, from order 1"""
    d: Array | Any = None
    """d[..., a, i, j] is d_a h_ij, from order 1 unless space = 0"""
    dd: Array | Any = None
    """dd[..., a, b, i, j] is d_a d_b h_ij, from order 2"""


class Evaluation:
    """Arguments broadcast as in NumPy, and tensors have the shape (..., 3, 3).

    Where there is no value, as for a one-way wave at its center, every component is NaN.
    """

    _core: _core.Wave

    def cartesian(
        self, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike, *, out: Array | None = None
    ) -> Array:
        """The perturbation h_ij. Passing an earlier result as `out` saves allocating memory."""
        return at_events(_core.h, self, (t, x, y, z), TENSOR, out=out)

    def dt_cartesian(
        self, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike, *, out: Array | None = None
    ) -> Array:
        """The time derivative of h_ij."""
        return at_events(_core.dt_h, self, (t, x, y, z), TENSOR, out=out)

    def metric(
        self, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike, *, out: Array | None = None
    ) -> Array:
        """The spatial metric, delta_ij + h_ij."""
        return at_events(_core.h, self, (t, x, y, z), TENSOR, "metric", out)

    def jet(
        self,
        t: ArrayLike,
        x: ArrayLike,
        y: ArrayLike,
        z: ArrayLike,
        *,
        order: int = 1,
        space: int | None = None,
    ) -> Jet:
        """h with its derivatives up to `order`, which is 0, 1 or 2.

        `order=1, space=0` gives h and dt h alone, and is much faster.
        """
        if (order, space) == (1, 0):
            return Jet(*parts_at_events(_core.dt_h, self, (t, x, y, z), [TENSOR, TENSOR], "with h"))
        if space is not None and space not in range(order + 1):
            raise ValueError(f"ttwave: space = {space!r}, but it must be between 0 and the order")
        return jet_of((_core.h, _core.jet_1, _core.jet_2), order, self, (t, x, y, z))

    def spherical(self, t: ArrayLike, r: ArrayLike, theta: ArrayLike, phi: ArrayLike) -> Array:
        """h in the orthonormal frame along r, theta and phi."""
        return _in_frame(partial(self.cartesian, t), r, theta, phi)

    def dt_spherical(self, t: ArrayLike, r: ArrayLike, theta: ArrayLike, phi: ArrayLike) -> Array:
        """The time derivative of `spherical`."""
        return _in_frame(partial(self.dt_cartesian, t), r, theta, phi)

    def spherical_coordinate(
        self, t: ArrayLike, r: ArrayLike, theta: ArrayLike, phi: ArrayLike
    ) -> Array:
        """h in the coordinate basis of r, theta and phi."""
        return _in_coordinate_basis(self.spherical(t, r, theta, phi), r, theta)

    def dt_spherical_coordinate(
        self, t: ArrayLike, r: ArrayLike, theta: ArrayLike, phi: ArrayLike
    ) -> Array:
        """The time derivative of `spherical_coordinate`."""
        return _in_coordinate_basis(self.dt_spherical(t, r, theta, phi), r, theta)

    def spherical_metric(
        self, t: ArrayLike, r: ArrayLike, theta: ArrayLike, phi: ArrayLike
    ) -> Array:
        """`spherical_coordinate` with flat space included."""
        return _in_coordinate_basis(self.spherical(t, r, theta, phi) + np.eye(3), r, theta)


def core_of(wave: Evaluation) -> _core.Wave:
    if not isinstance(wave, Evaluation):
        raise TypeError(
            f"ttwave: wave = {wave!r}, but it must be a Wave, a Superposition or Placed"
        )
    return wave._core


def at_events(
    loop: EventLoop,
    wave: Evaluation,
    events: Sequence[ArrayLike],
    shape: Shape,
    option: str = "",
    out: Array | None = None,
) -> Array:
    result: Array = parts_at_events(loop, wave, events, [shape], option, out)[0]
    return result


def parts_at_events(
    loop: EventLoop,
    wave: Evaluation,
    events: Sequence[ArrayLike],
    shapes: Sequence[Shape],
    option: str = "",
    out: Array | None = None,
) -> list[Any]:
    inputs = [reals(name, values) for name, values in zip("txyz", events, strict=True)]
    return apply_to_events(partial(loop, core_of(wave), option), inputs, shapes, out)


def jet_of(
    loops: Sequence[EventLoop], order: int, wave: Evaluation, events: Sequence[ArrayLike]
) -> Jet:
    if whole("order", order) not in range(3):
        raise ValueError(f"ttwave: order = {order!r}, but it must be 0, 1 or 2")
    shapes = [TENSOR, (4, 3, 3), (4, 4, 3, 3)][: order + 1]
    h, *higher = parts_at_events(loops[order], wave, events, shapes)
    return Jet(h, higher[0][..., 0, :, :].copy("K"), *higher) if higher else Jet(h)


def _in_frame(
    cartesian: Callable[[Array, Array, Array], Array],
    r: ArrayLike,
    theta: ArrayLike,
    phi: ArrayLike,
) -> Array:
    frame, radius = SphericalFrame(theta, phi), reals("r", r)
    radius, direction = np.where(radius >= 0, radius, np.nan), frame.e_r()
    x, y, z = (radius * direction[..., i] for i in range(3))
    return frame._of(cartesian(x, y, z))


def _in_coordinate_basis(tensor: Array, r: ArrayLike, theta: ArrayLike) -> Array:
    inputs = [reals("r", r), reals("theta", theta), *upper_triangle(tensor)]
    return apply(_core.in_coordinate_basis, inputs, TENSOR)
