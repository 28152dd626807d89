"""The errors and the order of a 3D evolution, from the HDF5 files of Carpet. It needs h5py.

    python carpet_hdf5.py low/ medium/ high/

Each folder holds one resolution, with ADMBase::metric in files such as admbase-metric.xyz.h5 or
gxx.xyz.file_0.h5. Set WAVE to the wave that was evolved. For another host, replace `blocks`.
"""

import math
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import h5py  # type: ignore[import-untyped]
import numpy as np
import numpy.typing as npt
import ttwave

WAVE = ttwave.Wave(l=2, m=2, profile=ttwave.Gaussian(amplitude=1e-6, center=-1.5, width=1.2))

# The current time level of a component of the metric, on the coarsest refinement level.
DATASET = re.compile(r"ADMBASE::g([xyz])([xyz]) it=\d+ tl=0( m=0)?( rl=0)?( c=\d+)?")

Array = npt.NDArray[np.float64]


@dataclass
class Block:
    t: float
    spacing: float
    axes: list[Array]  # x, y and z
    component: tuple[int, int]
    gamma: Array  # indexed by x, y, z


def blocks(folder: Path) -> Iterator[Block]:
    """Each component of the metric on each block, less the ghost zones that Carpet writes."""
    for path in sorted(folder.glob("*.h5")):
        with h5py.File(path) as file:
            for name, dataset in file.items():
                match = DATASET.fullmatch(name)
                if match is None or dataset.ndim != 3:
                    continue
                about = dataset.attrs
                gamma = dataset[()].T  # Carpet's x varies fastest
                inner = [slice(g, -g or None) for g in about["cctk_nghostzones"]]
                axes = [
                    about["origin"][i] + about["delta"][i] * np.arange(n)[inner[i]]
                    for i, n in enumerate(gamma.shape)
                ]
                component = "xyz".index(match[1]), "xyz".index(match[2])
                yield Block(about["time"], about["delta"][0], axes, component, gamma[tuple(inner)])


def errors(folder: Path) -> tuple[float, dict[float, float]]:
    """The spacing, and at each time the 2-norm of the error of h over that of the exact h."""
    spacing = 0.0
    squares: dict[float, Array] = {}
    for block in blocks(folder):
        i, j = block.component
        x, y, z = np.ix_(*block.axes)
        exact = WAVE.cartesian(block.t, x, y, z)[..., i, j]
        difference = block.gamma - (i == j) - exact
        t = round(block.t, 9)  # the resolutions round their times differently
        squares[t] = squares.get(t, 0) + np.array([np.sum(difference**2), np.sum(exact**2)])
        spacing = block.spacing
    if not squares:
        sys.exit(f"{folder} has no file *.h5 with a 3D dataset such as 'ADMBASE::gxx it=0 tl=0'")
    return spacing, {t: float(np.sqrt(above / below)) for t, (above, below) in squares.items()}


def main(folders: list[str]) -> None:
    runs = sorted((errors(Path(folder)) for folder in folders), key=lambda run: -run[0])
    print("spacing  t        error     order")
    coarse_spacing, coarse_errors = math.inf, dict[float, float]()
    for spacing, by_time in runs:
        for t, error in sorted(by_time.items()):
            order = "-"
            if spacing < coarse_spacing and coarse_errors.get(t, 0) > 0 and error > 0:
                order = f"{math.log(coarse_errors[t] / error, coarse_spacing / spacing):.2f}"
            print(f"{spacing:<8g} {t:<8g} {error:<9.2e} {order}")
        coarse_spacing, coarse_errors = spacing, by_time


if __name__ == "__main__":
    main(sys.argv[1:] or sys.exit(__doc__))
