"""Evolution variables, constraints and curvature. t, x, y and z broadcast as in NumPy."""

from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

from numpy.typing import ArrayLike

from . import _core
from ._arrays import (
    GRADIENT,
    NUMBER,
    TENSOR,
    VECTOR,
    Array,
    ComplexArray,
    Shape,
    apply,
    as_complex,
    packed,
    reals,
    split,
)
from ._evaluation import EventLoop, Jet, at_events, core_of, jet_of
from ._values import ConformalFactor, Psi4Sign, choose
from ._variables import (
    ADM,
    CONFORMAL,
    HARMONIC,
    AdmVariables,
    ConformalVariables,
    HarmonicVariables,
)
from ._waves import BaseWave, Wave


class AdmDerivatives(NamedTuple):
    """d_gamma[..., k, i, j] is d_k gamma_ij, where k = 0 is x, and d_K is likewise."""

    d_gamma: Array
    d_K: Array
    dt_K: Array


class FreeData(NamedTuple):
    """The metric scaled to unit determinant, its Ricci scalar, and its time derivative u_tilde."""

    gamma_tilde: Array
    inverse_gamma_tilde: Array
    d_gamma_tilde: Array
    Gamma_tilde: Array
    ricci_scalar: Array
    u_tilde: Array


class EvenRadial(NamedTuple):
    """The radial functions of the paper's eq. (8)."""

    A: Array
    B: Array
    C: Array


class OddRadial(NamedTuple):
    """The radial functions of the paper's eq. (9)."""

    K: Array
    L: Array


def _parts(
    loop: EventLoop,
    wave: BaseWave,
    events: Sequence[ArrayLike],
    shapes: Sequence[Shape],
    option: str = "",
) -> list[Any]:
    return split(at_events(loop, wave, events, packed(*shapes), option), *shapes)


def adm_variables(
    wave: BaseWave, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike
) -> AdmVariables:
    """gamma_ij = delta_ij + h_ij and K_ij = -dt h_ij / 2; NaN where gamma is no metric."""
    return AdmVariables(*_parts(_core.adm_variables, wave, (t, x, y, z), ADM))


def adm_derivatives(
    wave: BaseWave, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike
) -> AdmDerivatives:
    """The first derivatives of gamma_ij and K_ij."""
    shapes = GRADIENT, GRADIENT, TENSOR
    return AdmDerivatives(*_parts(_core.adm_derivatives, wave, (t, x, y, z), shapes))


def conformal_variables(
    wave: BaseWave,
    t: ArrayLike,
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike,
    *,
    factor: ConformalFactor = "chi",
) -> ConformalVariables:
    """With the factor chi = det(gamma)^(-1/3), W = sqrt(chi) or phi = -ln(chi) / 4."""
    name = choose("factor", factor, ConformalFactor)
    return ConformalVariables(
        *_parts(_core.conformal_variables, wave, (t, x, y, z), CONFORMAL, name)
    )


def conformal_minus_flat(
    wave: BaseWave,
    t: ArrayLike,
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike,
    *,
    factor: ConformalFactor = "chi",
) -> ConformalVariables:
    """`conformal_variables` less their values in flat space, with all their digits."""
    name = choose("factor", factor, ConformalFactor)
    return ConformalVariables(
        *_parts(_core.conformal_minus_flat, wave, (t, x, y, z), CONFORMAL, name)
    )


def harmonic_variables(
    wave: BaseWave, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike
) -> HarmonicVariables:
    """g_ab, Pi_ab = -dt g_ab, Phi_iab = d_i g_ab and the gauge source H_a."""
    return HarmonicVariables(*_parts(_core.harmonic_variables, wave, (t, x, y, z), HARMONIC))


def free_data(wave: BaseWave, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> FreeData:
    """The input of a conformal or thin-sandwich solver."""
    shapes = TENSOR, TENSOR, GRADIENT, VECTOR, NUMBER, TENSOR
    return FreeData(*_parts(_core.free_data, wave, (t, x, y, z), shapes))


def hamiltonian_constraint(
    wave: BaseWave, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike
) -> Array:
    """R + K^2 - K_ij K^ij, which is of second order in h."""
    return at_events(_core.hamiltonian_constraint, wave, (t, x, y, z), NUMBER)


def momentum_constraint(
    wave: BaseWave, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike
) -> Array:
    """D^j K_ij - D_i K in the shape (..., 3), which is of second order in h."""
    return at_events(_core.momentum_constraint, wave, (t, x, y, z), VECTOR)


def electric_weyl(wave: BaseWave, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> Array:
    """E_ij = R_titj = -dt dt h_ij / 2."""
    return at_events(_core.electric_weyl, wave, (t, x, y, z), TENSOR)


def magnetic_weyl(wave: BaseWave, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> Array:
    """B_ij = eps_ikl d_k K_lj."""
    return at_events(_core.magnetic_weyl, wave, (t, x, y, z), TENSOR)


def riemann(wave: BaseWave, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> Array:
    """The linearised R[..., a, b, c, d], with the signs of Misner, Thorne and Wheeler."""
    return at_events(_core.riemann, wave, (t, x, y, z), (4, 4, 4, 4))


def weyl_scalars(
    wave: BaseWave,
    t: ArrayLike,
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike,
    *,
    sign: Psi4Sign = "minus_ddot_h",
) -> ComplexArray:
    """Psi0 to Psi4 in the radial tetrad, in the shape (..., 5).

    Far out, Psi4 is minus dt dt (h+ - i hx). The other sign reverses all five.
    """
    name = choose("sign", sign, Psi4Sign)
    return as_complex(at_events(_core.weyl_scalars, wave, (t, x, y, z), (5, 2), name))


def error_estimate(
    wave: BaseWave, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike, *, order: int = 0
) -> Jet:
    """A bound on the error of each number in `wave.jet`, as single points give it.

    It is usually 10 to 100 times the true error, and calls a callable for every point.
    """
    return jet_of((_core.error_0, _core.error_1, _core.error_2), order, wave, (t, x, y, z))


def radial_functions(wave: Wave, t: ArrayLike, r: ArrayLike, *, dt: bool = False) -> Any:
    """The `EvenRadial` or `OddRadial` of one multipole about the origin, or their time derivatives.

    They go with the orthonormal harmonic, whatever the wave's convention.
    """
    if not isinstance(wave, Wave) or any(wave._given.offset + wave._given.rotation):
        raise ValueError(
            f"ttwave: wave = {wave!r}, but it must be one Wave with no offset or rotation"
        )
    kind = EvenRadial if wave.parity == "even" else OddRadial
    count = len(kind._fields)
    inputs = [reals("t", reals("t", t) - wave._given.delay), reals("r", r)]
    values = apply(partial(_core.radial_functions, core_of(wave), bool(dt)), inputs, (count,))
    return kind(*split(values, *[NUMBER] * count))
