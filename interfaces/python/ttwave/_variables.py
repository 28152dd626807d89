"""The sets of variables that linear waves and solved data share. Indices are the last axes."""

from typing import NamedTuple

from ._arrays import NUMBER, TENSOR, VECTOR, Array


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


ADM = NUMBER, VECTOR, TENSOR, TENSOR, NUMBER, TENSOR, NUMBER
CONFORMAL = NUMBER, VECTOR, NUMBER, NUMBER, TENSOR, NUMBER, TENSOR, VECTOR
HARMONIC = (4, 4), (4, 4), (3, 4, 4), (4,)
