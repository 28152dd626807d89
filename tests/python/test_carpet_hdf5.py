"""The example that reads Carpet's HDF5, on files of that layout with errors of known order."""

import runpy

import h5py
import numpy as np
import pytest
from kuibit.simdir import SimDir
from support import SOURCE

EXAMPLE = runpy.run_path(str(SOURCE / "examples" / "python" / "carpet_hdf5.py"))
GHOSTS = 2


def write_run(folder, cells):
    """Two processes share a box. The relative error is t (2 / cells)^4, and ghost points are 7."""
    folder.mkdir()
    delta = 6 / cells
    for process in (0, 1):
        origin = np.array([-3 + 3 * process, -2, -1]) + delta * (0.5 - GHOSTS)
        shape = np.array([cells // 2, cells, cells // 3]) + 2 * GHOSTS
        x, y, z = np.ix_(
            *(start + delta * np.arange(n) for start, n in zip(origin, shape, strict=True))
        )
        with h5py.File(folder / f"admbase-metric.xyz.file_{process}.h5", "w") as file:
            file.create_group("Parameters and Global Attributes")["All Parameters"] = np.frombuffer(
                b'CarpetIOHDF5::output_ghost_points = "yes"\n', dtype=np.int8
            )
            for t in (1, 2):
                gamma = np.eye(3) + (1 + t * (2 / cells) ** 4) * EXAMPLE["WAVE"].cartesian(
                    t, x, y, z
                )
                for i, j in zip(*np.triu_indices(3), strict=True):
                    values = np.pad(
                        gamma[..., i, j][(slice(GHOSTS, -GHOSTS),) * 3], GHOSTS, constant_values=7
                    )
                    name = f"ADMBASE::g{'xyz'[i]}{'xyz'[j]} it={t * cells}"
                    for level, data in ((0, values), (1, 0 * values)):
                        dataset = file.create_dataset(
                            f"{name} tl={level} rl=0 c={process}", data=data.T
                        )
                        dataset.attrs.update(
                            origin=origin,
                            delta=[delta] * 3,
                            time=float(t),
                            cctk_nghostzones=[GHOSTS] * 3,
                        )
    return folder


def test_the_example_gives_the_errors_and_the_order(tmp_path, capsys):
    EXAMPLE["main"]([str(write_run(tmp_path / f"n{cells}", cells)) for cells in (18, 12)])
    rows = [line.split() for line in capsys.readouterr().out.splitlines()[1:]]
    assert [row[3] for row in rows] == ["-", "-", "4.00", "4.00"]
    expected = [t * (2 / cells) ** 4 for cells in (12, 18) for t in (1, 2)]
    assert [float(row[2]) for row in rows] == pytest.approx(expected, rel=5e-3)


def test_kuibit_reads_the_same_points_and_values(tmp_path):
    folder = write_run(tmp_path / "run", 12)
    theirs = SimDir(str(folder)).gf.xyz["gxy"][24].get_level(0)
    ours = [b for b in EXAMPLE["blocks"](folder) if b.t == 2 and b.component == (0, 1)]
    assert np.array_equal(np.concatenate([block.gamma for block in ours]), theirs.data)
    x, y, z = theirs.coordinates_from_grid()
    assert np.concatenate([block.axes[0] for block in ours]) == pytest.approx(x, abs=1e-12)
    assert np.concatenate(ours[0].axes[1:]) == pytest.approx(np.concatenate([y, z]), abs=1e-12)


def test_a_folder_without_the_metric_is_refused(tmp_path):
    with pytest.raises(SystemExit, match="has no file"):
        EXAMPLE["main"]([str(tmp_path)])
