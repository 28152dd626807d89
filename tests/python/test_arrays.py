"""Arrays of every shape, layout and type give what single points give."""

import os
import platform
import shutil
import signal
import subprocess
import sys
import threading

import numpy as np
import pytest
import ttwave
from support import assert_close, points

WAVE = ttwave.Wave(
    l=3, m=2, parity="even", propagation="regular", profile=ttwave.Gaussian(1e-3, 0.5, 1.0)
)


def unaligned(array):
    record = np.zeros(array.shape, [("pad", "u1"), ("value", "f8")])
    record["value"] = array
    return record["value"]


LAYOUTS = {
    "fortran": np.asfortranarray,
    "reversed": lambda a: a[::-1, :, ::-1].copy()[::-1, :, ::-1],
    "strided": lambda a: np.repeat(a, 2, axis=2)[..., ::2],
    "permuted": lambda a: a.transpose(1, 2, 0).copy().transpose(2, 0, 1),
    "big-endian": lambda a: a.astype(">f8"),
    "float32": lambda a: a.astype(np.float32),
    "read-only": lambda a: np.broadcast_to(a, a.shape),
    "unaligned": unaligned,
    "list": np.ndarray.tolist,
}


def assert_pointwise(found, *event):
    arrays = np.broadcast_arrays(*event)
    assert found.shape == (*arrays[0].shape, 3, 3)
    random = np.random.default_rng(2)
    places = [tuple(random.integers(arrays[0].shape)) for _ in range(40)] + [(-1,) * arrays[0].ndim]
    expected = [WAVE.cartesian(*(array[place] for array in arrays)) for place in places]
    assert_close([found[place] for place in places], expected)


@pytest.mark.parametrize("shape", [(2, 3, 5), (19, 21, 23)])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout(shape, layout):
    x, y, z = points(np.prod(shape)).astype(np.float32).astype(float).reshape(3, *shape)
    assert_pointwise(WAVE.cartesian(0.3, *map(LAYOUTS[layout], (x, y, z))), 0.3, x, y, z)
    assert_pointwise(WAVE.cartesian(0.3, x, LAYOUTS[layout](y), z), 0.3, x, y, z)


@pytest.mark.parametrize("n", [4, 97])
@pytest.mark.parametrize("indexing", ["ij", "xy"])
@pytest.mark.parametrize("sparse", [True, False])
def test_time_on_any_axis(n, indexing, sparse):
    times, line = [-0.5, 0, 1], np.linspace(-2, 3, n)
    for place in range(3):
        axes = [line, line[1:]]
        axes.insert(place, times)
        grids = list(np.meshgrid(*axes, indexing=indexing, sparse=sparse))
        t = grids.pop(place)
        assert_pointwise(WAVE.cartesian(t, *grids, 1), t, *grids, 1)


def test_shapes_at_the_edges():
    assert WAVE.cartesian(0, 1, 2, 3).shape == (3, 3)
    assert WAVE.cartesian([], 1, 2, 3).shape == (0, 3, 3)
    assert WAVE.cartesian(np.zeros((2, 1)), [], 2, 3).shape == (2, 0, 3, 3)
    assert ttwave.adm_variables(WAVE, 0, [], 2, 3).gamma.shape == (0, 3, 3)
    assert isinstance(ttwave.hamiltonian_constraint(WAVE, 0, 1, 2, 3), float)
    assert isinstance(ttwave.strain(WAVE, 0, 1, 2), complex)
    assert_pointwise(WAVE.cartesian(np.ones((2, 9000)), 1, 2, 3), np.ones((2, 9000)), 1, 2, 3)
    assert WAVE.cartesian(0, *points(9000)).flags.c_contiguous


@pytest.mark.parametrize("profile", ["gaussian", "sinusoid"])
@pytest.mark.parametrize("n", [10, 9000])
def test_points_without_a_value_are_nan_and_spoil_no_others(n, profile):
    wave = ttwave.Wave(propagation="outgoing", center=2, profile=profile)
    x = points(n)
    expected = wave.cartesian(0, *x)
    x[:, 1], x[0, 2] = 0, np.nan
    y = np.ma.array(x[1], mask=np.arange(n) == 3)
    for far in (x[2, 0], 1e100, 1e200):
        x[2, 0] = far
        h = wave.cartesian(0, x[0], y, x[2])
        assert np.isnan(h[1:4]).all() and np.isnan(h[0]).any() == (far > 1e150)
        assert_close(h[4:], expected[4:])
    assert np.isnan(wave.cartesian(np.nan, *x)).all()


def test_a_range_too_wide_for_a_snapshot():
    wave, x = ttwave.Wave(profile="sinusoid"), np.linspace(0, 1e7, 9000)
    assert_close(wave.cartesian(1, x, 1, 2)[-10:], wave.cartesian(1, x[-10:], 1, 2))


@pytest.mark.parametrize("propagation, t", [("regular", 0.5), ("outgoing", 0.5), ("ingoing", -0.5)])
def test_the_edge_of_a_bump_at_its_center(propagation, t):
    wave = ttwave.Wave(l=4, profile="bump", propagation=propagation, center=0.5, delay=1)
    wave, z = ttwave.delayed(wave, 2) + 0 * ttwave.Wave(), np.geomspace(1e-4, 1, 3000)
    h = wave.cartesian(t + 3, 0, 0, z)[::100, 2, 2]
    assert h == pytest.approx(wave.cartesian(t + 3, 0, 0, z[::100])[:, 2, 2], rel=1e-12)
    assert h.any()


def test_results_can_be_written_to_out():
    x = points(9000)
    expected = WAVE.cartesian(0.3, *x)
    for out in (np.empty((9000, 3, 3)), np.empty((9000, 3, 3), order="F")):
        assert WAVE.cartesian(0.3, *x, out=out) is out
        assert np.array_equal(out, expected)
    out = np.empty((9000, 3, 3))
    shared = out.reshape(9, 9000)[3:6]
    shared[:] = x
    assert np.array_equal(WAVE.cartesian(0.3, *shared, out=out), expected)
    with pytest.raises(ValueError, match=r"float32.*float64 in the shape \(9000, 3, 3\)"):
        WAVE.cartesian(0.3, *x, out=out.astype(np.float32))
    out.flags.writeable = False
    with pytest.raises(ValueError, match="read-only"):
        WAVE.cartesian(0.3, *x, out=out)


@pytest.mark.parametrize("bad", [1j, "1", None, [1, None], True])
def test_what_is_no_real_number_is_refused(bad):
    with pytest.raises(TypeError, match="y holds .* real numbers"):
        WAVE.cartesian(0, 1, bad, 3)


def test_other_threads_run_during_a_loop():
    # The loop writes in order, so only a thread that runs meanwhile can see it half done.
    out = np.full((1_000_000, 3, 3), np.nan)
    worker = threading.Thread(
        target=lambda: WAVE.cartesian(np.arange(len(out)) * 1e-6, 1, 2, 3, out=out)
    )
    worker.start()
    half_done = False
    while worker.is_alive() and not half_done:
        begun, finished = ~np.isnan(out[:: len(out) - 1, 0, 0])
        half_done = begun and not finished
    worker.join()
    assert half_done


def test_a_signal_ends_a_long_loop():
    def interrupt(*_):
        raise KeyboardInterrupt

    wave = ttwave.shifted(WAVE, (3, 0, 0)) + ttwave.shifted(WAVE, (0, 3, 0))
    before = signal.signal(signal.SIGALRM, interrupt)
    signal.setitimer(signal.ITIMER_REAL, 0.05)
    try:
        with pytest.raises(KeyboardInterrupt):
            ttwave.energy_flux(wave, np.zeros(100_000))  # would take hours
    finally:
        signal.signal(signal.SIGALRM, before)


@pytest.mark.skipif(not shutil.which("qemu-x86_64"), reason="needs qemu-user")
@pytest.mark.skipif(platform.machine() != "x86_64", reason="is about x86-64")
def test_the_package_runs_on_a_processor_without_avx():
    script = """
import numpy as np, ttwave
assert not ttwave._core.use_loops("avx2")
wave, z = ttwave.Wave(l=3, amplitude=1e-4), np.linspace(0, 3, 3000)
for h in wave.cartesian(1, 0.1, 0, z), wave.dt_cartesian(1, 0.1, 0, z), wave.metric(1, 0.1, 0, z):
    print(h[1000, 2, 2])
"""
    command = ["qemu-x86_64", "-cpu", "Nehalem", os.path.realpath(sys.executable), "-c", script]
    # The environment may name the real processor to NumPy's OpenBLAS.
    settings = {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_CORETYPE": "Nehalem"}
    printed = subprocess.check_output(command, env=os.environ | settings, text=True).split()
    wave, point = ttwave.Wave(l=3, amplitude=1e-4), (1, 0.1, 0, 3000 / 2999)
    expected = [call(*point)[2, 2] for call in (wave.cartesian, wave.dt_cartesian, wave.metric)]
    assert list(map(float, printed)) == pytest.approx(expected, rel=1e-12)
