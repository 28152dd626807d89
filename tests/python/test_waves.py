"""Making, combining, printing and storing waves."""

import inspect
import pickle
from pathlib import Path
from typing import get_args

import numpy as np
import pytest
import ttwave
from support import assert_close, bell, points
from ttwave import Bump, Eppley, Gaussian, Parameters, Placed, Rotation, Sinusoid, Wave

EVENT = 0.3, *points(7, reach=1)


def test_parameters_have_the_librarys_defaults_and_text():
    assert Parameters.from_text("l = 2") == Parameters()
    parameters = Parameters.from_text("L = 4; m = -2 # mode\nprofile = Bump; offset = 1 2 0.1")
    assert parameters == Parameters(4, -2, profile="bump", offset=(1, 2, 0.1))
    parameters.set("Exponent", "9")
    parameters.amplitude = np.float32(0.1)
    assert Parameters.from_text(parameters.text()) == parameters
    assert Parameters.from_text(parameters.text().encode("utf-16")) == parameters
    assert parameters.get("exponent") == "9"
    assert Parameters.choices("parity") == ["even", "odd"]
    assert Wave(parameters, m=1).parameters.m == 1
    with pytest.raises(AttributeError):
        parameters.amplitud = 1
    with pytest.raises(AttributeError, match="immutable"):
        Wave().amplitude = 2


@pytest.mark.parametrize(
    "profile, formula",
    [
        (Gaussian(2, 0.5, 1.5), lambda x: 2 * np.exp(-(((x - 0.5) / 1.5) ** 2))),
        (Eppley(2, 0, 1.5), lambda x: 2 * x * np.exp(-((x / 1.5) ** 2))),
        (Bump(2, 0.5, 3, 12), lambda x: 2 * (1 - ((x - 0.5) / 3) ** 2) ** 12),
        (Sinusoid(2, 3, 0.5), lambda x: 2 * np.sin(3 * x + 0.5)),
        (
            Sinusoid(2, 3, 0.5, 1, 2),
            lambda x: 2 * np.sin(3 * x - 2.5) * np.exp(-((x - 1) ** 2) / 4),
        ),
    ],
)
def test_a_profile_is_its_formula_and_gives_that_wave(profile, formula):
    x = np.linspace(-2, 2, 9)
    assert_close(profile(0, x), formula(x))
    assert_close((-profile / (1 / 3))([[0], [1]], x)[0], -3 * formula(x))
    own = Wave(m=1, profile=ttwave.make_profile(profile.__call__).with_scale(0.3))
    wave = Wave(m=1, profile=profile)
    assert_close(wave.cartesian(*EVENT), own.cartesian(*EVENT), 1e-12)
    assert np.array_equal(Wave(wave.parameters).cartesian(*EVENT), wave.cartesian(*EVENT))


def test_conventions():
    # A value of SpEC's, as SpECTRE's unit test quotes it.
    wave = Wave(
        convention="spectre", m=2, propagation="outgoing", profile=Gaussian(0.01, 18.5, 1.2)
    )
    assert wave.cartesian(0, 17.1, -0.2, 0.3)[1, 1] == pytest.approx(4.24731141213e-4, rel=1e-11)
    named = Wave(convention="einstein_toolkit", profile="evans", amplitude=1e-3, width=2)
    given = Wave(convention="einstein_toolkit", profile=ttwave.evans_profile(1e-3, 2))
    assert_close(given.cartesian(*EVENT), named.cartesian(*EVENT))


@pytest.mark.parametrize("n", [7, 9000])
def test_sums_and_placement(n):
    a = Wave(l=12, m=-5, parity="odd", amplitude=1e-9, offset=(0, 0.5, 0), rotation=(1, 2, 3))
    b = Wave(m=1, profile=ttwave.make_profile(bell).with_scale(1), amplitude=0.5)
    t, x = 0.3, points(n)
    h_a, h_b = a.cartesian(t, *x), b.cartesian(t, *x)
    assert_close((np.float64(2) * a - b / 4).cartesian(t, *x), 2 * h_a - h_b / 4)
    assert_close((-sum([a, b, a])).cartesian(t, *x), -2 * h_a - h_b)

    turn = Rotation.about((0, 0, 2), np.pi / 2) * Rotation.about((1, 0, 0), np.pi / 2)
    R = np.array([[0, 0, 1], [1, 0, 0], [0, 1, 0]])
    assert_close(turn.matrix(), R)
    center = np.array([1, -2, 0.5])
    moved = (R @ x).T + center
    for placed in (
        Placed(a + b, center, 2, turn),
        ttwave.delayed(ttwave.shifted(ttwave.rotated(a + b, turn), center), 2),
    ):
        assert_close((3 * placed).cartesian(t + 2, *moved.T), 3 * R @ (h_a + h_b) @ R.T, 1e-12)
    by_hand = Placed(
        Wave(a.parameters, offset=(0, 0, 0), rotation=(0, 0, 0)),
        (0, 0.5, 0),
        0,
        Rotation.euler(1, 2, 3),
    )
    assert_close(by_hand.cartesian(t, *x), h_a)


def test_largest_h():
    wave = Wave(l=3, m=1, center=-2)
    scaled = 1e-6 / ttwave.largest_h(wave, 0) * wave
    sizes = np.linalg.norm(scaled.cartesian(0, *points(200_000)), axis=(1, 2))
    assert 0.98e-6 < sizes.max() < 1.0001e-6


@pytest.mark.parametrize(
    "make, message",
    [
        (lambda: Wave(l=33), "l = '33', but it must be a whole number between 2 and 32"),
        (lambda: Wave(l=2.5), "whole number"),
        (lambda: Wave(m=3), "m = 3, but it must be between -2 and 2"),
        (lambda: Wave(parity="axial"), "one of even, odd"),
        (lambda: Wave(widht=1), "'widht'.*one of l, m"),
        (lambda: Wave(amplitude=None), "amplitude"),
        (lambda: Wave(amplitude="1; l = 3"), "amplitude"),
        (lambda: Wave(offset=(1, 2)), "three numbers"),
        (lambda: Wave(profile=Gaussian(), width=1), "width = 1, but it must be left out"),
        (lambda: Wave(Parameters(amplitude=2), profile=Gaussian(2)), "amplitude = 2, but it must"),
        (lambda: Wave(profile=bell), "with_scale"),
        (lambda: Wave(l=4, profile=Bump(1, 0, 1, 3)), "exponent"),
        (lambda: Gaussian(1, 0, -1), "width = -1"),
        (lambda: Bump(1, 0, 1, 6.5), "exponent = 6.5"),
        (lambda: Sinusoid(1, 1, center=2), "width"),
        (lambda: Gaussian()(0.5, 1), "k = 0.5"),
        (lambda: np.inf * Wave(), "amplitude"),
        (lambda: ttwave.Superposition([]), "at least 1"),
        (lambda: ttwave.shifted(Wave(), (1, np.nan, 0)), "center"),
        (lambda: Rotation.about((0, 0, 0), 1), "axis"),
        (lambda: Wave().jet(0, 1, 2, 3, order=3), "order = 3"),
        (lambda: Wave().jet(0, 1, 2, 3, space=2), "space = 2"),
        (lambda: Wave(profile=Bump(1, 0, 1, 4)).jet(0, *points(9000)), "exponent"),
        (lambda: ttwave.conformal_variables(Wave(), 0, 1, 2, 3, factor="psi"), "chi, W, phi"),
        (lambda: ttwave.radial_functions(Wave(offset=(1, 0, 0)), 0, 1), "no offset"),
        (lambda: ttwave.angular_functions(33, 0, "even", 0, 1), "between 2 and 32"),
    ],
)
def test_bad_values_are_refused_by_name(make, message):
    with pytest.raises(ValueError, match=message):
        make()


def values():
    x = np.linspace(-6, 6, 40)
    wave = Wave(l=3, m=2, profile=Eppley(1e-3, 0.5), convention="nrpy", delay=1)
    own = (
        ttwave.make_profile(bell)
        .with_scale(1)
        .with_support(-7, 7)
        .with_knots([0.5])
        .with_highest_order(9)
    )
    return [
        Parameters(l=4, profile="bump", exponent=9, offset=(1, 2, 3)),
        Wave(profile="sinusoid", wavenumber=2),
        Placed(wave - Wave(profile=Sinusoid(1, 2)), (1, 0, 0), 2, Rotation.euler(1, 2, 3)),
        Wave(profile=Bump(1, 0, 2, 7)) + Wave(profile=Gaussian(2)),
        ttwave.rwz.Extractor(ttwave.rwz.Sphere(5, 4, 8), 3),
        Wave(profile=2 * own),
        Wave(
            profile=2
            * ttwave.make_sampled_profile(x, [round(bell(0, at), 12) for at in x.round(12)], 2)
        ),
    ]


def test_a_repr_makes_the_value_again():
    for value in values()[:5]:
        assert eval(repr(value), vars(ttwave) | vars(ttwave.rwz)) == value
    assert repr(values()[1]) == (
        "Wave(l=2, m=0, parity='even', propagation='regular', profile='sinusoid', wavenumber=2.0)"
    )
    assert "40 samples" in repr(values()[-1])


def test_pickles_of_this_and_of_earlier_versions_load():
    # values.pickle is stored by users too: add files beside it, and never write it anew.
    stored = pickle.loads((Path(__file__).parent / "values.pickle").read_bytes())
    for loaded in (pickle.loads(pickle.dumps(values())), stored):
        assert loaded == values()
        for wave, original in zip(loaded, values(), strict=True):
            if isinstance(wave, ttwave.BaseWave):
                assert hash(wave) == hash(original)
                assert np.array_equal(wave.cartesian(*EVENT), original.cartesian(*EVENT))
    assert b"ttwave._" not in pickle.dumps(values())


def test_every_public_name_is_listed_typed_and_documented():
    assert (Path(ttwave.__file__).parent / "py.typed").exists()
    assert {name for name in vars(ttwave) if name[0] != "_"} == set(ttwave.__all__)
    for module in (ttwave, ttwave.rwz):
        for thing in (getattr(module, name) for name in module.__all__):
            assert thing.__doc__ or get_args(thing), thing
            methods = (
                inspect.getmembers(thing, inspect.isfunction) if thing is not ttwave.rwz else []
            )
            for name, method in methods:
                assert name[0] == "_" or method.__doc__, method
