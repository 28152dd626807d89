"""A Python function, or samples, as the profile."""

import gc
import math
import subprocess
import sys
import weakref

import numpy as np
import pytest
import ttwave
from support import assert_close, bell, points


def wave_of(function, **members):
    return ttwave.Wave(profile=ttwave.make_profile(function).with_scale(1), **members)


def all_of_bell(n, x, f):
    f[0] = math.exp(-x * x)
    for k in range(n):
        f[k + 1] = -2 * (x * f[k] + (k * f[k - 1] if k else 0))


@pytest.mark.parametrize("propagation", ["regular", "ingoing"])
@pytest.mark.parametrize("l", [2, 7, 12])
def test_a_function_gives_the_wave_of_the_built_in_profile(l, propagation):
    members = dict(l=l, m=1, propagation=propagation)
    x = points(600) if propagation == "regular" else points(600, reach=1) + 3
    expected = ttwave.Wave(**members).jet(-4.5, *x)
    for n in (600, 5):
        assert_close(
            wave_of(bell if l == 2 else all_of_bell, **members).jet(-4.5, *x[:, :n]).d,
            expected.d[:n],
            1e-12,
        )


def test_a_grid_does_not_call_python_for_each_point():
    calls = []

    def counted(k, x):
        calls.append(k)
        return bell(k, x)

    def count(evaluate, n):
        line = np.linspace(0.1, 3, n)
        calls.clear()
        evaluate(*np.meshgrid([0, 1], line, line, line))
        return len(calls)

    wave = wave_of(counted)
    for evaluate in (wave.cartesian, wave.spherical, lambda *at: ttwave.weyl_scalars(wave, *at)):
        assert 0 < count(evaluate, 40) < 1.05 * count(evaluate, 20)

    # Rows as a host's table has them, with a short run between two long ones.
    t, x = np.repeat([0.5, 2, 1], [5000, 3, 5000]), points(10003)
    calls.clear()
    assert_close(wave.cartesian(t, *x), ttwave.Wave().cartesian(t[:, None], *x[..., None])[:, 0])
    assert len(calls) < 1.5 * count(wave.cartesian, 30) + 10_000


class Mine(Exception):
    pass


@pytest.mark.parametrize(
    "use",
    [
        lambda wave: wave.cartesian(0, 1, 2, 3),
        lambda wave: wave.cartesian(0, *points(9000)),
        lambda wave: ttwave.strain(wave + ttwave.Wave(), 0, 1, 2),
        lambda wave: ttwave.largest_h(wave, 1),
        lambda wave: ttwave.solve_constraints(wave, 0),
    ],
)
def test_an_exception_reaches_the_caller(use):
    def failing(k, x):
        raise Mine(k)

    with pytest.raises(Mine):
        use(wave_of(failing))
    with pytest.raises(TypeError, match="gave None for k = 0 at x ="):
        use(wave_of(lambda k, x: None))
    with pytest.raises(TypeError, match="gave None for k = 0 at x ="):
        use(wave_of(lambda n, x, f: None))


def test_a_function_of_x_alone_is_refused():
    with pytest.raises(TypeError, match="make_sampled_profile"):
        ttwave.make_profile(lambda x: x)


def test_the_stated_properties_of_a_profile_are_used():
    def narrow(k, x):
        assert k <= 5 and abs(x) <= 7
        return bell(k, x)

    profile = ttwave.make_profile(narrow).with_scale(1).with_support(-7, 7).with_highest_order(5)
    wave = ttwave.Wave(profile=profile, amplitude=2)
    assert_close(
        wave.cartesian(1, [0, 5, 9], 0, 0), 2 * ttwave.Wave().cartesian(1, [0, 5, 9], 0, 0)
    )
    assert ttwave.radiated_energy(wave) == pytest.approx(
        4 * ttwave.radiated_energy(ttwave.Wave()), rel=1e-12
    )
    with pytest.raises(ValueError, match="order"):
        wave.jet(0, 1, 2, 3, order=2)
    with pytest.raises(ValueError, match="knot"):
        profile.with_knots([np.nan])


def test_check_derivatives():
    ttwave.check_derivatives(bell, 6, -3, 3)
    with pytest.raises(ValueError, match="order 3"):
        ttwave.check_derivatives(lambda k, x: bell(k, x) * (1.001 if k >= 3 else 1), 6, -3, 3)


def test_a_profile_can_be_made_from_samples():
    x = np.linspace(-6.5, 6.5, 100)
    wave = ttwave.Wave(profile=ttwave.make_sampled_profile(x, np.exp(-x * x), l=2))
    for n in (5, 9000):
        assert_close(wave.cartesian(1, *points(n)), ttwave.Wave().cartesian(1, *points(n)), 1e-10)
    with pytest.raises(ValueError, match="whole pulse"):
        ttwave.make_sampled_profile(x, np.cos(x), l=2)


def test_a_wave_keeps_its_function_alive_and_no_longer():
    class Function:
        def __call__(self, k, x):
            return bell(k, x)

    function = Function()
    function.wave = wave = ttwave.shifted(2 * wave_of(function) + ttwave.Wave(), (1, 0, 0))
    alive = weakref.ref(function)
    del function
    gc.collect()
    assert_close(wave.cartesian(1, 2, 1, 1), 3 * ttwave.Wave().cartesian(1, 1, 1, 1))
    del wave
    gc.collect()
    assert alive() is None


@pytest.mark.parametrize("profile", ["'gaussian'", "w.make_profile(lambda k, x: 0).with_scale(1)"])
def test_a_script_ends_quietly_while_a_daemon_thread_computes(profile):
    script = f"""
import threading, time, numpy, ttwave as w
wave = w.Wave(profile={profile})
def compute():
    while True:
        wave.cartesian(1, numpy.linspace(0, 3, 3000), 0, 0)
threading.Thread(target=compute, daemon=True).start()
time.sleep(0.2)"""
    ended = subprocess.run([sys.executable, "-c", script], capture_output=True)
    assert ended.returncode == 0, ended.stderr


def test_a_script_ends_without_a_warning():
    script = "import ttwave as w; a = w.Wave(profile=w.make_profile(lambda k, x: 0).with_scale(1))"
    ended = subprocess.run([sys.executable, "-W", "error", "-c", script], capture_output=True)
    assert (ended.returncode, ended.stderr) == (0, b"")
