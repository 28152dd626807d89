"""The wave at null infinity, at the retarded time u = t - r, and Psi4 at a finite radius."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import Array, ComplexArray, apply, as_complex, reals, wholes
from ._evaluation import EventLoop, core_of
from ._modes import mode_labels
from ._values import Psi4Sign, choose
from ._waves import BaseWave


def _signal(
    loop: EventLoop, wave: BaseWave, inputs: Sequence[Array], sign: str = "minus_ddot_h"
) -> ComplexArray:
    return as_complex(
        apply(partial(loop, core_of(wave), choose("sign", sign, Psi4Sign)), inputs, (2,))
    )


def _direction(u: ArrayLike, theta: ArrayLike, phi: ArrayLike) -> list[Array]:
    return [reals("u", u), reals("theta", theta), reals("phi", phi)]


def _labels(l: ArrayLike, m: ArrayLike) -> list[Array]:
    return [wholes("l", l), wholes("m", m)]


def _column(name: str, values: ArrayLike) -> Array:
    return reals(name, values)[..., np.newaxis]


def strain(wave: BaseWave, u: ArrayLike, theta: ArrayLike, phi: ArrayLike) -> ComplexArray:
    """r (h+ - i hx), with h+ = h(e_theta, e_theta) and hx = h(e_theta, e_phi)."""
    return _signal(_core.strain, wave, _direction(u, theta, phi))


def news(wave: BaseWave, u: ArrayLike, theta: ArrayLike, phi: ArrayLike) -> ComplexArray:
    """The derivative of the `strain` by the retarded time u."""
    return _signal(_core.news, wave, _direction(u, theta, phi))


def r_psi4(
    wave: BaseWave,
    u: ArrayLike,
    theta: ArrayLike,
    phi: ArrayLike,
    *,
    sign: Psi4Sign = "minus_ddot_h",
) -> ComplexArray:
    """r Psi4 at null infinity. With the default sign it is minus the derivative of the `news`."""
    return _signal(_core.r_psi4, wave, _direction(u, theta, phi), sign)


def strain_mode(wave: BaseWave, u: ArrayLike, l: ArrayLike, m: ArrayLike) -> ComplexArray:
    """The coefficient in `strain` of the spin -2 harmonic (l, m), for l up to 64."""
    return _signal(_core.strain_mode, wave, [reals("u", u), *_labels(l, m)])


def news_mode(wave: BaseWave, u: ArrayLike, l: ArrayLike, m: ArrayLike) -> ComplexArray:
    """The coefficient in `news` of the spin -2 harmonic (l, m), for l up to 64."""
    return _signal(_core.news_mode, wave, [reals("u", u), *_labels(l, m)])


def r_psi4_mode(
    wave: BaseWave, u: ArrayLike, l: ArrayLike, m: ArrayLike, *, sign: Psi4Sign = "minus_ddot_h"
) -> ComplexArray:
    """The coefficient in `r_psi4` of the spin -2 harmonic (l, m), for l up to 64."""
    return _signal(_core.r_psi4_mode, wave, [reals("u", u), *_labels(l, m)], sign)


def psi4_mode(
    wave: BaseWave,
    t: ArrayLike,
    r: ArrayLike,
    l: ArrayLike,
    m: ArrayLike,
    *,
    sign: Psi4Sign = "minus_ddot_h",
) -> ComplexArray:
    """The mode (l, m) of Psi4 on the sphere of radius r about the origin. It has no factor r."""
    return _signal(_core.psi4_mode, wave, [reals("t", t), reals("r", r), *_labels(l, m)], sign)


def strain_modes(wave: BaseWave, u: ArrayLike, l_max: int) -> ComplexArray:
    """Each `strain_mode` up to l_max, in a last axis that has (l, m) at `mode_index(l, m)`."""
    return strain_mode(wave, _column("u", u), *mode_labels(l_max))


def news_modes(wave: BaseWave, u: ArrayLike, l_max: int) -> ComplexArray:
    """Each `news_mode` up to l_max, in a last axis that has (l, m) at `mode_index(l, m)`."""
    return news_mode(wave, _column("u", u), *mode_labels(l_max))


def r_psi4_modes(
    wave: BaseWave, u: ArrayLike, l_max: int, *, sign: Psi4Sign = "minus_ddot_h"
) -> ComplexArray:
    """Each `r_psi4_mode` up to l_max, in a last axis that has (l, m) at `mode_index(l, m)`."""
    return r_psi4_mode(wave, _column("u", u), *mode_labels(l_max), sign=sign)


def psi4_modes(
    wave: BaseWave, t: ArrayLike, r: ArrayLike, l_max: int, *, sign: Psi4Sign = "minus_ddot_h"
) -> ComplexArray:
    """Each `psi4_mode` up to l_max, in a last axis that has (l, m) at `mode_index(l, m)`."""
    return psi4_mode(wave, _column("t", t), _column("r", r), *mode_labels(l_max), sign=sign)


def energy_flux(wave: BaseWave, u: ArrayLike) -> Array:
    """dE/du, the integral of |news|^2 / (16 pi) over the sphere."""
    return apply(partial(_core.energy_flux, core_of(wave), ""), [reals("u", u)])[()]


def radiated_energy(wave: BaseWave) -> float:
    """The energy that reaches null infinity, which is the integral of `energy_flux` over u."""
    return _core.radiated_energy(core_of(wave))
