"""Times the installed Python package against C++ `fill`. It needs g++ and xsimd."""

import ctypes
import subprocess
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
import ttwave
from ttwave import _core

HERE = Path(__file__).parent
MARCH = {"baseline": "x86-64", "avx2": "haswell", "avx512": "native"}


def nanoseconds(calls: list[Callable[[], object]], points: int) -> list[float]:
    """The least processor time of each call, for a point. They take turns."""
    best = [np.inf] * len(calls)
    for _ in range(9):
        for i, call in enumerate(calls):
            start = time.process_time()
            call()
            best[i] = min(best[i], (time.process_time() - start) * 1e9 / points)
    return best


def print_rows(loops: str, library: ctypes.CDLL) -> None:
    line = np.linspace(-4, 4, 150)
    x, y, z = points = np.array(np.meshgrid(line, line, line, indexing="ij"))
    rows, out = np.empty((6, *x.shape)), np.empty((*x.shape, 3, 3))
    arguments = ctypes.c_double(0.3), ctypes.c_ssize_t(x.size), points.ctypes
    for l in (2, 8):
        wave = ttwave.Wave(l=l, m=2, center=0.5)
        h = partial(wave.cartesian, 0.3, x, y, z)

        def fill_new_memory(l: int = l) -> None:
            new = np.empty_like(rows)
            library.fill(l, *arguments, new.ctypes)

        times = nanoseconds(
            [
                partial(library.fill, l, *arguments, rows.ctypes),
                partial(h, out=out),
                h,
                fill_new_memory,
            ],
            x.size,
        )
        assert np.allclose(rows[1], out[..., 0, 1], rtol=0, atol=1e-12 * abs(rows).max())
        ratios = " | ".join(f"{each / times[0]:.2f}" for each in times[1:])
        print(f"| {loops}, l = {l} | {times[0]:.1f} | {ratios} |", flush=True)


print("| h on 150^3 points | `fill`, ns | Python with `out` | Python | `fill` into new memory |")
print("|---|---|---|---|---|")
with tempfile.TemporaryDirectory() as folder:
    for loops, march in MARCH.items():
        if _core.use_loops(loops):
            path = f"{folder}/{loops}.so"
            flags = [
                "-std=c++17",
                "-O3",
                f"-march={march}",
                "-shared",
                "-fPIC",
                "-fvisibility-inlines-hidden",
            ]
            subprocess.run(
                [
                    "g++",
                    *flags,
                    f"-I{HERE.parents[1]}/include",
                    HERE / "python_fill.cpp",
                    "-o",
                    path,
                ],
                check=True,
            )
            print_rows(loops, ctypes.CDLL(path))
