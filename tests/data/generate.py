#!/usr/bin/env python3
"""Recomputes metric.csv and derivatives.csv from the inputs of their rows.

The formulas are those of O. Rinne, arXiv:0809.1761, as printed and with its equation numbers.
Only the number of digits guards against cancellation, and nothing is shared with the library.
"""

# ruff: noqa: E741

import argparse
import csv
import functools
import itertools
import math
import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from mpmath import mp  # type: ignore

Real = Any  # an mpmath number; that library has no annotations
Tensor = Any  # a 3 x 3 mpmath matrix
Event = Sequence[Real]  # t, x, y, z
Field = Callable[[Event], Tensor]
Derivatives = dict[tuple[int, ...], Tensor]  # by the axes of the derivative, in rising order

DIGITS = 220  # and more near the origin
STEP = 1e-25  # of the central differences, in widths
ASIDE = 1e-50  # how far an event is moved off the origin, in widths, or off the axis, in radians
NEGLIGIBLE = 1e-17  # the fraction of its scale by which a value may differ, or be printed as 0
SCALE_TOLERANCE = 1e-10  # a scale only sets a tolerance, and need not be right to the last digit

AXES = "txyz"
PAIRS = list(itertools.combinations_with_replacement(range(3), 2))


@dataclass(frozen=True)
class Wave:
    l: int
    m: int
    even: bool
    propagation: str
    amplitude: float
    center: float
    width: float

    def gaussian(self, x: Real) -> list[Real]:
        """F and its derivatives up to the order l + 2, by the recurrence of Hermite polynomials."""
        u = (x - self.center) / self.width
        f = [0, self.amplitude * mp.exp(-u * u)]
        for k in range(self.l + 2):
            f.append(-2 * (u * f[-1] + k * f[-2] / self.width) / self.width)
        return f[1:]

    def mode_function(self, t: Real, r: Real) -> list[Real]:
        """The F^(k) of the sums. Regular is outgoing plus the ingoing wave of -F(-x)."""
        if self.propagation == "ingoing":
            return self.gaussian(r + t)
        f = self.gaussian(r - t)
        if self.propagation == "outgoing":
            return f
        return [f[k] - (-1) ** k * mirrored for k, mirrored in enumerate(self.gaussian(-r - t))]

    def radial(self, t: Real, r: Real) -> tuple[Real, Real, Real]:
        """A, B, C of equation (8), or 0, K, L of equation (9)."""
        l, F = self.l, self.mode_function(t, r)
        A = B = C = K = L = mp.zero
        for j in range(l + 1):
            c = mp.mpf(-2) ** (j - l) * math.factorial(2 * l - j)  # equation (7)
            c /= math.factorial(l - j) * math.factorial(j)
            if self.even:
                factor = c * r ** (j - l - 3)
                q = 2 * j**2 - 4 * j * l + l**2 - l
                F2, F1, F0 = r**2 * F[j + 2], r * F[j + 1], F[j]
                A += factor * (
                    -8 * (l - j) * F2
                    + 4 * (3 * j**2 - j * l**2 - 7 * j * l + j + l**3 + 3 * l**2 - 2 * l) * F1
                    + q * (2 * j - l**2 - 3 * l - 2) * F0
                )
                B += factor * (
                    4 * (l - j) * F2
                    - (6 * j**2 - 12 * j * l - 2 * j + 5 * l**2 + l - 2) * F1
                    - q * (j - l - 2) * F0
                )
                C += factor * (-2 * F2 - 2 * (2 * j - 2 * l + 1) * F1 - q * F0)
            else:
                factor = c * r ** (j - l - 2)
                K += factor * (2 * (j - l) * r * F[j + 1] + (j - l + 1) * (j - l - 2) * F[j])
                L += factor * (2 * r * F[j + 1] + 2 * (j - l + 1) * F[j])
        return (A, B, C) if self.even else (mp.zero, K, L)

    def angular(self, theta: Real, phi: Real) -> tuple[Real, ...]:
        """The five functions of equation (11), or 0 and the four of equation (12)."""
        l, m = self.l, abs(self.m)
        norm = mp.sqrt((2 * l + 1) / (4 * mp.pi) * math.factorial(l - m) / math.factorial(l + m))
        azimuthal = norm * mp.expj(m * phi)
        Y, Y_t, Y_tt = (azimuthal * legendre(l, m, order, theta) for order in range(3))
        Y_p, Y_tp = 1j * m * Y, 1j * m * Y_t
        hats = (
            Y,
            Y_t,
            Y_p / mp.sin(theta),
            Y_tt + l * (l + 1) * Y / 2,
            (Y_tp - mp.cot(theta) * Y_p) / mp.sin(theta),
        )
        Y, Y_t, Y_p, Y_tt, Y_tp = (f.imag if self.m < 0 else f.real for f in hats)
        return (Y, Y_t, Y_p, Y_tt, Y_tp) if self.even else (0, -Y_p, Y_t, -Y_tp, Y_tt)

    def h(self, event: Event) -> Tensor:
        """Equation (4) or (5) less flat space, in Cartesian components."""
        r, theta, phi = polar(event)
        A, B, C = self.radial(event[0], r)
        Y, Y_t, Y_p, Y_tt, Y_tp = self.angular(theta, phi)
        spherical = mp.matrix(
            [
                [A * Y, B * Y_t, B * Y_p],
                [B * Y_t, -A * Y / 2 + C * Y_tt, C * Y_tp],
                [B * Y_p, C * Y_tp, -A * Y / 2 - C * Y_tt],
            ]
        )
        e = triad(theta, phi)
        return e.T * spherical * e

    def rms(self, t: Real, r: Real) -> Real:
        """The root of the mean of h_ij h_ij over the sphere."""
        l, (A, B, C) = self.l, self.radial(t, r)
        total = 3 * A**2 / 2 + l * (l + 1) * (2 * B**2 + (l - 1) * (l + 2) * C**2 / 2)
        return mp.sqrt(total / (4 * mp.pi) / (1 if self.m == 0 else 2))


def legendre(l: int, m: int, order: int, theta: Real) -> Real:
    """A derivative in theta of P_l^m(cos theta), which has the Condon-Shortley phase."""
    s, c = mp.sin(theta), mp.cos(theta)
    return (-1) ** m * sum(a * s**p * c**q for (p, q), a in monomials(l, m, order).items()) / 2**l


@functools.cache
def monomials(l: int, m: int, order: int) -> dict[tuple[int, int], int]:
    """Rodrigues' formula, times 2^l: the coefficients of sin^p(theta) cos^q(theta)."""
    terms: dict[tuple[int, int], int] = {}
    if order == 0:
        for k in range((l + m + 1) // 2, l + 1):
            a = math.comb(l, k) * math.perm(2 * k, l + m) // math.factorial(l)
            terms[m, 2 * k - l - m] = (-1) ** (l - k) * a
        return terms
    for (p, q), a in monomials(l, m, order - 1).items():
        for powers, factor in (((p - 1, q + 1), p), ((p + 1, q - 1), -q)):
            if factor != 0:
                terms[powers] = terms.get(powers, 0) + factor * a
    return terms


def polar(event: Event) -> tuple[Real, Real, Real]:
    _, x, y, z = event
    return mp.norm([x, y, z]), mp.atan2(mp.hypot(x, y), z), mp.atan2(y, x)


def triad(theta: Real, phi: Real) -> Tensor:
    """The rows are the unit vectors along r, theta and phi."""
    st, ct, sp, cp = mp.sin(theta), mp.cos(theta), mp.sin(phi), mp.cos(phi)
    return mp.matrix([[st * cp, st * sp, ct], [ct * cp, ct * sp, -st], [-sp, cp, 0]])


def difference(f: Field, axis: int, step: Real) -> Field:
    """The central difference of f along one of t, x, y, z."""

    def moved(event: Event, by: Real) -> Event:
        return tuple(x + by if a == axis else x for a, x in enumerate(event))

    return lambda event: (f(moved(event, step)) - f(moved(event, -step))) / (2 * step)


def weyl_scalars(dd: Derivatives, event: Event) -> list[Real]:
    """Psi0 to Psi4 from the linearised Riemann tensor."""

    def g(a: int, b: int, c: int, d: int) -> Real:
        """d_c d_d g_ab"""
        return dd[min(c, d), max(c, d)][a - 1, b - 1] if a > 0 and b > 0 else 0

    riemann = {
        (a, b, c, d): (g(a, d, b, c) + g(b, c, a, d) - g(a, c, b, d) - g(b, d, a, c)) / 2
        for a, b, c, d in itertools.product(range(4), repeat=4)
    }
    e_r, e_theta, e_phi = (triad(*polar(event)[1:]) / mp.sqrt(2)).tolist()
    k = [1 / mp.sqrt(2), *e_r]
    n = [1 / mp.sqrt(2), *(-x for x in e_r)]
    m = [0, *(x + 1j * y for x, y in zip(e_theta, e_phi, strict=True))]
    mbar = [mp.conj(x) for x in m]
    legs = ((k, m, k, m), (k, n, k, m), (k, m, mbar, n), (k, n, mbar, n), (n, mbar, n, mbar))
    return [
        sum(R * p[a] * q[b] * u[c] * v[d] for (a, b, c, d), R in riemann.items())
        for p, q, u, v in legs
    ]


def columns(tensors: Derivatives) -> dict[str, Real]:
    """The components under the names of the tables, such as h_xy and dtx_h_yz."""
    result: dict[str, Real] = {}
    for axes, h in tensors.items():
        prefix = "d" + "".join(AXES[a] for a in axes) + "_" if axes else ""
        result |= {f"{prefix}h_{AXES[i + 1]}{AXES[j + 1]}": h[i, j] for i, j in PAIRS}
    return result


def recompute(row: dict[str, str]) -> Iterator[tuple[str, Real, dict[str, Real]]]:
    """For each group of columns: the name of its scale, the scale, and the values."""
    amplitude, center, width = (float(row[name]) for name in ("amplitude", "center", "width"))
    l, m, even = int(row["l"]), int(row["m"]), row["parity"] == "even"
    wave = Wave(l, m, even, row["propagation"], amplitude, center, width)
    t, x, y, z = (mp.mpf(float(row[name])) for name in AXES)

    # The formulas divide by r and by sin(theta). Step aside, towards theta = 0 and phi = 0.
    at_origin = x == y == z == 0
    if at_origin:
        z = mp.mpf(ASIDE) * width
    if x == y == 0:
        x = ASIDE * abs(z)
    event = (t, x, y, z)

    # The sums lose a factor of about (width / r)^(2l + 1).
    mp.dps = DIGITS + (2 * l + 1) * max(0, int(mp.log10(width / polar(event)[0])) + 1)
    h = functools.cache(wave.h)

    def derivative(axes: tuple[int, ...]) -> Tensor:
        f: Field = h
        for axis in axes:
            f = difference(f, axis, mp.mpf(STEP) * width)
        return f(event)

    def derivatives(order: int) -> Derivatives:
        choices = itertools.combinations_with_replacement(range(4), order)
        return {axes: derivative(axes) for axes in choices}

    def scale(order: int, tensors: Derivatives) -> Real:
        r = mp.mpf(width) / 1000 if at_origin else polar(event)[0]
        size = max(wave.rms(t + quarter * width / 4, r) for quarter in range(-2, 3))
        rate = (2 + mp.sqrt(2 * l + 6)) / width
        return max(size * rate**order, *map(abs, columns(tensors).values()))

    yield "scale_h", scale(0, derivatives(0)), columns(derivatives(0))
    if "scale_dt" in row:
        dt: Derivatives = {(0,): derivative((0,))}
        yield "scale_dt", scale(1, dt), columns(dt)
        return
    d, dd = derivatives(1), derivatives(2)
    yield "scale_d", scale(1, d), columns(d)
    yield "scale_dd", scale(2, dd), columns(dd)
    psi: dict[str, Real] = {}
    for k, value in enumerate(weyl_scalars(dd, event)):
        psi |= {f"psi{k}_re": value.real, f"psi{k}_im": value.imag}
    yield "scale_psi", max(scale(2, dd), *map(abs, psi.values())), psi


def differences(row: dict[str, str]) -> Iterator[str]:
    for scale_name, scale, values in recompute(row):
        if not abs(float(row[scale_name]) / scale - 1) <= SCALE_TOLERANCE:
            yield f"{scale_name} is {row[scale_name]}, and should be {float(scale)!r}"
        for name, value in values.items():
            if not abs(float(row[name]) - float(value)) <= NEGLIGIBLE * scale:
                yield f"{name} is {row[name]}, and should be {float(value)!r}"


def renewed(row: dict[str, str]) -> dict[str, str]:
    row = dict(row)
    for scale_name, scale, values in recompute(row):
        row[scale_name] = repr(float(scale))
        for name, value in values.items():
            row[name] = repr(0.0 if abs(value) < NEGLIGIBLE * scale else float(value))
    return row


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", choices=["check", "print"], help="compare, or print the table")
    parser.add_argument("table", type=Path, help="a file with the columns of one of the two")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every N-th row")
    arguments = parser.parse_args()
    if arguments.every < 1:
        parser.error(f"--every is {arguments.every}, but it must be at least 1")
    with arguments.table.open(newline="") as file:
        rows = list(enumerate(csv.DictReader(file, restval=""), start=2))[:: arguments.every]
    if not rows:
        parser.error(f"{arguments.table} has no rows")

    if arguments.command == "print":
        writer = csv.DictWriter(sys.stdout, list(rows[0][1]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(renewed(row) for _, row in rows)
        return 0
    faults = [f"line {line}: {fault}" for line, row in rows for fault in differences(row)]
    print(*faults, f"{arguments.table}: {len(rows)} rows, {len(faults)} differences", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
