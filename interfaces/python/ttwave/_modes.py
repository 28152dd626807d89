"""Arrays of modes, in the order of sxs and scri, and the Einstein Toolkit's files of them."""

import math
from os import PathLike
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Shape, unmasked
from ._values import number, numbers, whole


def mode_index(l: int, m: int) -> int:
    """l (l + 1) + m - 4, the place of a mode in the last axis of an array of modes."""
    if whole("l", l) < 2 or abs(whole("m", m)) > l:
        raise ValueError(f"ttwave: (l, m) = ({l}, {m}), but a mode has l >= 2 and |m| <= l")
    return l * (l + 1) + m - 4


def mode_labels(l_max: int) -> tuple[NDArray[np.int_], NDArray[np.int_]]:
    """The l and the m of each place in an array of modes."""
    if not 2 <= whole("l_max", l_max) <= 64:
        raise ValueError(f"ttwave: l_max = {l_max}, but it must be between 2 and 64")
    l, m = np.transpose([(l, m) for l in range(2, l_max + 1) for m in range(-l, l + 1)])
    return l, m


def l_max_of(shape: Shape) -> int:
    count = shape[-1] if shape else 0
    l_max = math.isqrt(count + 4) - 1
    if l_max < 2 or (l_max + 1) ** 2 - 4 != count:
        raise ValueError(
            f"ttwave: the modes have the shape {shape}, but the last axis must hold all "
            "from l = 2 on, which are 5, 12, 21, ... of them"
        )
    return l_max


def write_multipole(
    folder: str | PathLike[str], t: ArrayLike, r: float, modes: ArrayLike
) -> list[Path]:
    """Writes modes of Psi4 as the Einstein Toolkit's Multipole does, and returns the paths.

    `modes` has a row for each time and no factor r, as `psi4_modes` gives it. Each mode gets a file
    such as mp_psi4_l2_m-2_r100.00.asc, with the columns t, Re and Im. A missing folder is made.
    """
    times, radius, values = numbers("t", t), number("r", r), unmasked(modes).astype(complex)
    labels = mode_labels(l_max_of(values.shape))
    if values.shape[:-1] != (len(times),):
        raise ValueError(
            f"ttwave: the modes have the shape {values.shape}, but they must have a row for each "
            f"of the {len(times)} times"
        )
    # A reader takes the radius from the name, and multiplies by it.
    if not 0 < radius < math.inf or not math.isclose(radius, round(radius, 2)):
        raise ValueError(
            f"ttwave: r = {radius}, but a file's name needs a positive r of at most two decimals"
        )
    Path(folder).mkdir(parents=True, exist_ok=True)
    paths = []
    for l, m, mode in zip(*labels, values.T, strict=True):
        paths.append(Path(folder, f"mp_psi4_l{l}_m{m}_r{radius:.2f}.asc"))
        np.savetxt(paths[-1], np.column_stack([times, mode.real, mode.imag]), fmt="%.17g")
    return paths
