"""SciPy's splines as plain polynomials for the compiled module. SciPy is not imported."""

import math
from typing import Any, NamedTuple

import numpy as np

from ._arrays import Array


class Pieces(NamedTuple):
    """Between breaks[i] and breaks[i + 1], the sum of coefficients[i, k] (x - origins[i])^k."""

    breaks: Array
    origins: Array
    coefficients: Array

    def scale(self) -> float:
        """The width of a Gaussian whose even derivatives grow as fast from one to the next."""
        orders = range(0, min(self.coefficients.shape[1], 5), 2)
        peaks = [math.factorial(k) * abs(self.coefficients[:, k]).max() for k in orders]
        widths = [
            math.sqrt(ratio * lower / higher)
            for ratio, lower, higher in zip((2, 6), peaks, peaks[1:], strict=False)
            if lower > 0 and higher > 0
        ]
        return min([float(self.breaks[-1] - self.breaks[0]), *widths])


def _kinds(function: object) -> set[str]:
    return {kind.__name__ for kind in type(function).__mro__ if kind.__module__.startswith("scipy")}


def is_spline(function: object) -> bool:
    return bool(_kinds(function) & {"BSpline", "PPoly"})


def refuse_other_interpolants(function: object) -> None:
    """SciPy's interpolants take x and then the order, so they would pass for F(k, x)."""
    if _kinds(function):
        raise TypeError(
            f"ttwave: the profile is SciPy's {type(function).__name__}, but it must be a BSpline "
            "or a PPoly, such as make_interp_spline(x, F, k=11)"
        )


def pieces_of(spline: Any) -> Pieces:
    is_b_spline = "BSpline" in _kinds(spline)
    if spline.c.ndim != (1 if is_b_spline else 2) or np.iscomplexobj(spline.c):
        raise ValueError("ttwave: the spline must have one real value at each x")
    if is_b_spline:
        return _pieces_of_b_spline(spline)
    kept = np.flatnonzero(np.diff(spline.x))
    kept = kept[np.argsort(spline.x[kept])]  # a PPoly's breaks may descend
    return Pieces(np.unique(spline.x), spline.x[kept], spline.c[::-1, kept].T)


def _pieces_of_b_spline(spline: Any) -> Pieces:
    """Each derivative is a spline of the differences of the coefficients.

    Taken one after the other, and in long double, the differences keep the digits that SciPy's own
    high derivatives lose.
    """
    t, degree = spline.t, spline.k
    breaks = np.unique(t[degree : len(t) - degree])
    middles = (breaks[:-1] + breaks[1:]) / 2
    c, columns = spline.c[: len(t) - degree - 1].astype(np.longdouble), []
    for k in range(degree + 1):
        rest = degree - k
        derivative = spline.construct_fast(t, np.ascontiguousarray(c, float), rest)
        columns.append(derivative(middles) / math.factorial(k))
        spans = t[rest + 1 : -1].astype(np.longdouble) - t[1 : -rest - 1]
        c, t = rest * np.diff(c) / np.where(spans > 0, spans, np.inf), t[1:-1]
    return Pieces(breaks, middles, np.transpose(columns))
