"""The sets of variables that linear waves and solved data share. Indices are the last axes."""

from typing import NamedTuple

from ._arrays import GRADIENT, NUMBER, TENSOR, VECTOR, Array


class AdmVariables(NamedTuple):
    """The variables of the 3+1 split. The inverse, determinant and trace are not linearised."""

    lapse: Array
    shift: Array
    gamma: Array
    inverse_gamma: Array
    det_gamma: Array
    K: Array
    trace_K: Array


class ConformalVariables(NamedTuple):
    """The variables of BSSN, Z4c and CCZ4. `conformal_factor` is chi, W or phi, and K the trace."""

    lapse: Array
    shift: Array
    Theta: Array
    conformal_factor: Array
    gamma_tilde: Array
    K: Array
    A_tilde: Array
    Gamma_tilde: Array


class HarmonicVariables(NamedTuple):
    """The generalized harmonic g[..., a, b], Pi[..., a, b], Phi[..., i, a, b] and H[..., a]."""

    g: Array
    Pi: Array
    Phi: Array
    H: Array


class ConformalDerivatives(NamedTuple):
    """The spatial derivatives of the conformal variables, with the derivative's index first."""

    d_conformal_factor: Array
    d_gamma_tilde: Array
    d_A_tilde: Array


class AllConformalDerivatives(NamedTuple):
    """`ConformalDerivatives`, with the derivatives of K and of Gamma_tilde."""

    d_conformal_factor: Array
    d_gamma_tilde: Array
    d_A_tilde: Array
    d_K: Array
    d_Gamma_tilde: Array


class HarmonicDerivatives(NamedTuple):
    """d_Pi[..., k, a, b], d_Phi[..., k, i, a, b] and d_H[..., k, a], where k = 0 is x."""

    d_Pi: Array
    d_Phi: Array
    d_H: Array


ADM = NUMBER, VECTOR, TENSOR, TENSOR, NUMBER, TENSOR, NUMBER
CONFORMAL = NUMBER, VECTOR, NUMBER, NUMBER, TENSOR, NUMBER, TENSOR, VECTOR
HARMONIC = (4, 4), (4, 4), (3, 4, 4), (4,)
CONFORMAL_DERIVATIVES = VECTOR, GRADIENT, GRADIENT, VECTOR, TENSOR
HARMONIC_DERIVATIVES = (3, 4, 4), (3, 3, 4, 4), (3, 4)
