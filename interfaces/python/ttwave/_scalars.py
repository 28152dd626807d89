"""The Regge-Wheeler-Zerilli scalars of a wave."""

from functools import partial
from typing import NamedTuple

from numpy.typing import ArrayLike

from . import _core
from ._arrays import NUMBER, Array, apply_in_parts, reals
from ._evaluation import core_of
from ._values import whole
from ._waves import BaseWave


class WithDerivatives(NamedTuple):
    """A quantity with its derivatives by t, and by r at fixed angles."""

    value: Array
    dt: Array
    dr: Array


def rwz_scalar_jet(
    wave: BaseWave,
    t: ArrayLike,
    r: ArrayLike,
    *,
    l: int | None = None,
    m: int | None = None,
    parity: str | None = None,
) -> WithDerivatives:
    """`rwz_scalar` with its derivatives."""
    mode = None
    if l is not None and m is not None and parity is not None:
        mode = whole("l", l), whole("m", m), str(parity)
    elif (l, m, parity) != (None, None, None):
        raise ValueError(f"ttwave: l, m, parity = {l}, {m}, {parity}, but give all three or none")
    loop = partial(_core.rwz_scalar_jet, core_of(wave), mode)
    return WithDerivatives(*apply_in_parts(loop, [reals("t", t), reals("r", r)], [NUMBER] * 3))


def rwz_scalar(
    wave: BaseWave,
    t: ArrayLike,
    r: ArrayLike,
    *,
    l: int | None = None,
    m: int | None = None,
    parity: str | None = None,
) -> Array:
    """The Zerilli scalar of an even wave, or the Regge-Wheeler scalar of an odd one.

    For a sum of several modes, choose one with l, m and parity. A shifted or rotated wave has no
    such scalar: use `rwz.Extractor`.
    """
    return rwz_scalar_jet(wave, t, r, l=l, m=m, parity=parity).value
