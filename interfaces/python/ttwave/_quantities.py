"""Evolution variables, constraints and curvature. t, x, y and z broadcast as in NumPy.

Most of these take solved data in place of the wave, at the time for which they were solved.
"""

import warnings
from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple, TypeAlias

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
    apply_in_parts,
    as_complex,
    reals,
)
from ._evaluation import Jet, core_of, jet_of, parts_at_events
from ._initial_data import InitialData, Quantity
from ._values import ConformalFactor, Lapse, Psi4Sign, choose
from ._variables import (
    ADM,
    CONFORMAL,
    CONFORMAL_DERIVATIVES,
    HARMONIC,
    HARMONIC_DERIVATIVES,
    AdmVariables,
    AllConformalDerivatives,
    ConformalVariables,
    HarmonicDerivatives,
    HarmonicVariables,
)
from ._waves import BaseWave, Wave

WaveOrData: TypeAlias = BaseWave | InitialData


class AdmDerivatives(NamedTuple):
    """Derivatives of the ADM variables: d_gamma[..., k, i, j] is d_k gamma_ij, where k = 0 is x."""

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
    quantity: Quantity,
    wave: WaveOrData,
    events: Sequence[ArrayLike],
    shapes: Sequence[Shape],
    option: str = "",
    lapse: Lapse = "one",
) -> list[Any]:
    if isinstance(wave, InitialData):
        return wave._at_events(quantity, events, shapes, option, lapse)
    if choose("lapse", lapse, Lapse) != "one":
        raise ValueError(f"ttwave: lapse = {lapse!r}, but that of a linear wave must be 'one'")
    counts = []
    parts = parts_at_events(
        lambda *given: counts.append(quantity(*given)), wave, events, shapes, option
    )
    if any(counts):
        warnings.warn(
            f"ttwave: the wave is too strong for delta + h to be a metric at {counts[0]} of the "
            "points, where the results are NaN. Lower its amplitude, with the help of largest_h",
            RuntimeWarning,
            stacklevel=3,
        )
    return parts


def _linear(wave: BaseWave) -> BaseWave:
    core_of(wave)  # which refuses anything else
    return wave


def adm_variables(
    wave: WaveOrData,
    t: ArrayLike,
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike,
    *,
    lapse: Lapse = "one",
) -> AdmVariables:
    """The 3+1 variables. A wave has gamma_ij = delta_ij + h_ij and K_ij = -dt h_ij / 2.

    Where a wave is too strong for gamma to be a metric, the results are NaN, with a RuntimeWarning.
    Solved data may take `lapse="maximal"`.
    """
    return AdmVariables(*_parts(_core.adm_variables, wave, (t, x, y, z), ADM, lapse=lapse))


def adm_derivatives(
    wave: BaseWave, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike
) -> AdmDerivatives:
    """The first derivatives of gamma_ij and K_ij."""
    shapes = GRADIENT, GRADIENT, TENSOR
    return AdmDerivatives(*_parts(_core.adm_derivatives, _linear(wave), (t, x, y, z), shapes))


def conformal_variables(
    wave: WaveOrData,
    t: ArrayLike,
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike,
    *,
    factor: ConformalFactor = "chi",
    lapse: Lapse = "one",
) -> ConformalVariables:
    """The variables of BSSN, Z4c and CCZ4.

    The conformal factor is chi = det(gamma)^(-1/3), W = sqrt(chi) or phi = -ln(chi) / 4.
    """
    name = choose("factor", factor, ConformalFactor)
    return ConformalVariables(
        *_parts(_core.conformal_variables, wave, (t, x, y, z), CONFORMAL, name, lapse)
    )


def conformal_derivatives(
    wave: WaveOrData,
    t: ArrayLike,
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike,
    *,
    factor: ConformalFactor = "chi",
) -> AllConformalDerivatives:
    """The spatial derivatives of the `conformal_variables`."""
    name = choose("factor", factor, ConformalFactor)
    return AllConformalDerivatives(
        *_parts(_core.conformal_derivatives, wave, (t, x, y, z), CONFORMAL_DERIVATIVES, name)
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
        *_parts(_core.conformal_minus_flat, _linear(wave), (t, x, y, z), CONFORMAL, name)
    )


def harmonic_variables(
    wave: WaveOrData,
    t: ArrayLike,
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike,
    *,
    lapse: Lapse = "one",
) -> HarmonicVariables:
    """g_ab, Pi_ab = -dt g_ab, Phi_iab = d_i g_ab and the gauge source H_a."""
    return HarmonicVariables(
        *_parts(_core.harmonic_variables, wave, (t, x, y, z), HARMONIC, lapse=lapse)
    )


def harmonic_derivatives(
    wave: WaveOrData,
    t: ArrayLike,
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike,
    *,
    lapse: Lapse = "one",
) -> HarmonicDerivatives:
    """The spatial derivatives of Pi, Phi and H. The derivatives of g are Phi itself."""
    return HarmonicDerivatives(
        *_parts(_core.harmonic_derivatives, wave, (t, x, y, z), HARMONIC_DERIVATIVES, lapse=lapse)
    )


def free_data(wave: BaseWave, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> FreeData:
    """The input of a conformal or thin-sandwich solver."""
    shapes = TENSOR, TENSOR, GRADIENT, VECTOR, NUMBER, TENSOR
    return FreeData(*_parts(_core.free_data, _linear(wave), (t, x, y, z), shapes))


def hamiltonian_constraint(
    wave: WaveOrData, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike
) -> Array:
    """R + K^2 - K_ij K^ij, which for a wave is of second order in h."""
    values: Array = _parts(_core.hamiltonian_constraint, wave, (t, x, y, z), [NUMBER])[0]
    return values


def momentum_constraint(
    wave: WaveOrData, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike
) -> Array:
    """D^j K_ij - D_i K in the shape (..., 3), which for a wave is of second order in h."""
    values: Array = _parts(_core.momentum_constraint, wave, (t, x, y, z), [VECTOR])[0]
    return values


def electric_weyl(
    wave: WaveOrData, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike
) -> Array:
    """E_ij = R_titj, which is -dt dt h_ij / 2 for a wave."""
    values: Array = _parts(_core.electric_weyl, wave, (t, x, y, z), [TENSOR])[0]
    return values


def magnetic_weyl(
    wave: WaveOrData, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike
) -> Array:
    """B_ij, which is eps_ikl d_k K_lj for a wave."""
    values: Array = _parts(_core.magnetic_weyl, wave, (t, x, y, z), [TENSOR])[0]
    return values


def riemann(wave: WaveOrData, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> Array:
    """R[..., a, b, c, d], with the signs of Misner, Thorne and Wheeler.

    For a wave it is linearised. For solved data, the index 0 is the unit normal of the slice.
    """
    values: Array = _parts(_core.riemann, wave, (t, x, y, z), [(4, 4, 4, 4)])[0]
    return values


def kretschmann(wave: WaveOrData, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> Array:
    """The scalar R_abcd R^abcd. For a wave it is right to leading order, which is the second."""
    values: Array = _parts(_core.kretschmann, wave, (t, x, y, z), [NUMBER])[0]
    return values


def weyl_scalars(
    wave: WaveOrData,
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
    return as_complex(_parts(_core.weyl_scalars, wave, (t, x, y, z), [(5, 2)], name)[0])


def error_estimate(
    wave: BaseWave, t: ArrayLike, x: ArrayLike, y: ArrayLike, z: ArrayLike, *, order: int = 0
) -> Jet:
    """A bound on the error of each number in `wave.jet`, as single points give it.

    It is usually 10 to 100 times the true error, and calls a Python profile at every point.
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
    inputs = [reals("t", reals("t", t) - wave._given.delay), reals("r", r)]
    loop = partial(_core.radial_functions, core_of(wave), bool(dt))
    return kind(*apply_in_parts(loop, inputs, [NUMBER] * len(kind._fields)))
