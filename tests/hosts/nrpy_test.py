"""Generates and builds NRPy's example once, and runs it. Arguments: the build folder, the tool."""

import importlib.util
import math
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from collections.abc import Mapping
from itertools import pairwise
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
ADAPTER = SOURCE / "interfaces/hosts/nrpy"
BUILD, TOOL = (Path(argument).resolve() for argument in sys.argv[1:])
PROJECT = BUILD / "tests/hosts/nrpy"
STRONG = {"amplitude": 0.02, "center": -1.5, "width": 1.2}


def setUpModule() -> None:
    shutil.rmtree(PROJECT, ignore_errors=True)
    os.environ |= {"XDG_CACHE_HOME": str(PROJECT / "cache"), "OMP_NUM_THREADS": "1"}
    generate = [sys.executable, "-B", f"{ADAPTER}/example.py", str(PROJECT), f"--prefix={BUILD}"]
    subprocess.run(generate, stdout=subprocess.DEVNULL, check=True)
    subprocess.run(["make", "-s", "CFLAGS=-std=gnu99 -O1 -Wall"], cwd=PROJECT, check=True)


def evolve(text: str, factor: int) -> Path:
    """The folder of a run with this parameter file. A run that fails raises its message."""
    folder = Path(tempfile.mkdtemp(dir=PROJECT))
    (folder / "run.par").write_text(text)
    command = [str(PROJECT / "evolve"), "run.par", str(factor)]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if run.returncode != 0 or run.stderr:
        raise RuntimeError(f"status {run.returncode}: {run.stderr}")
    return folder


def start(parameters: Mapping[str, object], factor: int = 1) -> Path:
    """The same for a run that only writes its initial data."""
    lines = [
        f"ttwave_{name}[3] = {{{value}}}" if "," in str(value) else f"ttwave_{name} = {value}"
        for name, value in parameters.items()
    ]
    return evolve("\n".join([*lines, "t_final = 1e-9", "output_progress_every = 0", ""]), factor)


def table(folder: Path, pattern: str) -> list[list[float]]:
    (file,) = folder.glob(pattern)
    lines = [line for line in file.read_text().splitlines() if line and line[0] != "#"]
    return [[float(word) for word in line.split()] for line in lines]


def hamiltonian(solve: bool, factor: int) -> float:
    """The 2-norm of NRPy's own Hamiltonian constraint."""
    folder = start({**STRONG, "solve": solve}, factor)
    return table(folder, "out3d-integrals-*whole_domain.txt")[0][3]


class Nrpy(unittest.TestCase):
    def test_errors_fall_at_fourth_order(self) -> None:
        sample = (ADAPTER / "ttwave.par").read_text()
        coarse, fine = (table(evolve(sample, factor), "ttwave_errors-*") for factor in (1, 2))
        self.assertEqual([round(row[0], 1) for row in coarse + fine], 2 * [0, 0.5, 1])
        for error in coarse[0][1:] + fine[0][1:]:
            self.assertLess(error, 1e-6)  # the rounding of 1 + h
        for low, high in zip(coarse[1:], fine[1:], strict=True):
            for name, a, b in zip("hK", low[1:], high[1:], strict=True):
                print(f"t = {high[0]:.1f}, {name}: {a:.2e} {b:.2e}, order {math.log2(a / b):.2f}")
                self.assertAlmostEqual(math.log2(a / b), 4, delta=0.2)

    def test_only_solved_data_satisfy_the_hamiltonian_constraint(self) -> None:
        linear = [hamiltonian(False, factor) for factor in (1, 2, 4)]
        solved = [hamiltonian(True, factor) for factor in (1, 2, 4)]
        for name, norms in ("linear", linear), ("solved", solved):
            print(f"Hamiltonian constraint, {name}:", *(f"{norm:.2e}" for norm in norms))
        self.assertAlmostEqual(linear[2] / linear[0], 1, delta=0.01)
        # The differences' errors grow as 1 / r^2 at the origin, which costs the norm half an order.
        for a, b in pairwise(solved):
            self.assertAlmostEqual(math.log2(a / b), 3.5, delta=0.2)
        self.assertLess(solved[2], linear[2] / 500)

    def test_parameters_mean_what_the_flags_of_the_tool_do(self) -> None:
        wave: dict[str, object] = {"l": 3, "parity": "odd", "convention": "appendix"}
        wave |= {"profile": "sinusoid", "amplitude": 1e-4, "center": 0.5, "width": 1.5}
        wave |= {"wavenumber": 1.25, "phase": 0.75, "offset": "0, 0, 0.25", "delay": -0.125}
        file = PROJECT / "wave.ttw"
        flags = [f"--{name}={value}" for name, value in wave.items()]
        subprocess.run([TOOL, "solve", *flags, "-o", file], stdout=subprocess.DEVNULL, check=True)
        here, loaded = (
            [value for row in table(start(parameters), "out1d-y-*") for value in row[1:13]]
            for parameters in (wave | {"solve": True}, wave | {"solution": file})
        )
        self.assertGreater(math.hypot(*loaded), 1e-4)
        self.assertLess(math.dist(here, loaded), 1e-7 * math.hypot(*loaded))

    def test_every_parameter_is_registered(self) -> None:
        header = (SOURCE / "include/ttwave/wave/parameters.hpp").read_text()
        names = {"solve", "solution", *re.findall(r'visit\(\s*"(\w+)"', header)}
        registered = re.findall(r"^ttwave_(\w+)", (PROJECT / "evolve.par").read_text(), re.M)
        self.assertEqual(set(registered), names)

    def test_a_wave_that_is_lost_beside_one_gets_a_warning(self) -> None:
        with self.assertRaisesRegex(RuntimeError, "status 0: Warning: .*fewer than three digits"):
            start({"amplitude": 1e-15})

    def test_symmetry_axes_may_only_name_the_angle_about_the_z_axis(self) -> None:
        sys.path.insert(0, str(ADAPTER))
        adapter = importlib.import_module("ttwave_nrpy")
        for system, angle in ("Spherical", "2"), ("SinhCylindrical", "1"), ("Cartesian", ""):
            for axes in "0", "1", "2", "12":
                adapter.par.set_parval_from_str("symmetry_axes", axes)
                if axes == angle:
                    self.assertTrue(adapter._is_axisymmetric(system))
                else:
                    self.assertRaisesRegex(ValueError, "depends", adapter._is_axisymmetric, system)

    def test_bad_input_ends_the_run_with_its_reason(self) -> None:
        cases: list[tuple[dict[str, object], str]] = [
            ({"l": 1}, "l = '1'"),
            ({"parity": "both"}, "both.*even"),
            ({"exponent": 8}, "only a bump"),
            ({"m": 2}, "every rotation about the z axis"),
            ({"offset": "0, 1, 0"}, "every rotation about the z axis"),
            ({"rotation": "0, 1, 0"}, "every rotation about the z axis"),
            ({"amplitude": 10, "center": 1}, "metric"),
            ({"propagation": "outgoing", "solve": True}, "outgoing"),
            ({"m": 2, "amplitude": 1e-4, "center": 1, "solve": True}, "the solved data lack it"),
            ({"solution": "missing.ttw"}, "missing.ttw"),
            ({"solution": "missing.ttw", "solve": True}, "not both"),
        ]
        for parameters, reason in cases:
            message = f"status 1: Error: ttwave: .*{reason}"
            with self.subTest(parameters), self.assertRaisesRegex(RuntimeError, message):
                start(parameters)


if __name__ == "__main__":
    missing = [name for name in ("make", "pkg-config", "clang-format") if not shutil.which(name)]
    if importlib.util.find_spec("nrpy") is None:
        missing.append(f"the package nrpy for {sys.executable}")
    if missing:
        print("Skipped: this needs", ", ".join(missing))
    else:
        unittest.main(argv=sys.argv[:1])
