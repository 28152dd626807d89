"""Profiles from a function of x, a SymPy expression or a spline, against mpmath and SciPy."""

import math
import pickle

import mpmath
import numpy as np
import pytest
import sympy
import ttwave
from scipy import interpolate, special
from support import assert_close, bell, points

X = sympy.Symbol("x", real=True)
FORMULAS = [
    sympy.exp(-(X**2)) * sympy.sin(3 * X) / (2 + sympy.cos(X)),
    sympy.sech(X) ** 2 + sympy.tanh(2 * X) - sympy.sinh(X / 3) * sympy.tan(X / 4),
    (1 + X**2) ** sympy.Rational(-5, 2) + sympy.log(3 + X) * sympy.sqrt(4 - X) + 2**X,
    sympy.atan(X) + sympy.asin(X / 3) * sympy.acos(X / 4) + sympy.asinh(X) + sympy.atanh(X / 3),
    sympy.erf(X) * sympy.erfc(X - 1) + X**-3 * (X - 0.5) ** 7,
    sympy.Piecewise((sympy.exp(-1 / (1 - X**2)), abs(X) < 1), (X**3, X > 0), (0, True)),
]


def formula(x):
    return np.exp(-x * x)


@pytest.mark.parametrize("expression", FORMULAS, ids=range(len(FORMULAS)))
@pytest.mark.parametrize("through", ["sympy", "numpy"])
def test_derivatives_are_those_of_high_precision(expression, through):
    names = {"erf": special.erf, "erfc": special.erfc}
    names["select"] = lambda conditions, values, default: np.where(
        conditions[0], values[0], np.where(conditions[1], values[1], values[2])
    )
    function = sympy.lambdify(X, expression, [names, "numpy"])
    profile = ttwave.make_autodiff_profile(expression if through == "sympy" else function)
    precise = sympy.lambdify(X, expression, "mpmath")
    for x in (-1.3, -0.4, 0.7, 1.9):
        with mpmath.workdps(60):
            expected = [float(d) for d in mpmath.diffs(precise, mpmath.mpf(x), 14)]
        assert profile(np.arange(15), x) == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize("l", [2, 5, 12, 32])
def test_the_wave_of_a_formula_is_that_of_the_built_in_profile(l):
    profile = ttwave.make_autodiff_profile(formula).with_scale(1)
    own, built_in = ttwave.Wave(l=l, m=1, profile=profile), ttwave.Wave(l=l, m=1)
    for x in (points(20), points(3000) if l < 32 else points(30)):
        assert_close(own.jet(0.7, *x, order=2).dd, built_in.jet(0.7, *x, order=2).dd, 1e-11)


def test_a_formula_is_called_once_for_each_profile_and_never_by_a_wave():
    calls = []
    profile = ttwave.make_autodiff_profile(lambda x: calls.append(x) or formula(x)).with_scale(1)
    wave, before = ttwave.Wave(profile=profile), len(calls)
    wave.cartesian(np.linspace(0, 3, 100), 1, 2, 0.5)
    assert len(calls) == before


def test_a_formula_survives_a_pickle():
    for function in (formula, sympy.exp(-(X**2))):
        wave = ttwave.Wave(profile=2 * ttwave.make_autodiff_profile(function).with_scale(1))
        copy = pickle.loads(pickle.dumps(wave))
        assert_close(copy.cartesian(1, 1, 2, 3), 2 * ttwave.Wave().cartesian(1, 1, 2, 3))


@pytest.mark.parametrize(
    ("function", "error", "advice"),
    [
        (lambda x: math.exp(-x * x), TypeError, r"np.exp\(x\) for math.exp"),
        (lambda x: x if x > 0 else 0, TypeError, "np.where"),
        (lambda x: special.gamma(x), TypeError, "it calls gamma"),
        (lambda x: np.exp(1j * x), TypeError, "real numbers"),
        (sympy.besselj(0, X), TypeError, "it calls besselj"),
        (X * sympy.Symbol("a"), ValueError, "one symbol, but it has a, x"),
        (bell, TypeError, "function of x alone"),
        (3.0, TypeError, "function of x alone"),
    ],
)
def test_what_cannot_be_differentiated_is_refused(function, error, advice):
    with pytest.raises(error, match=advice):
        ttwave.make_autodiff_profile(function)


@pytest.fixture(scope="module")
def spline():
    x = np.linspace(-7, 7, 141)
    return interpolate.make_interp_spline(x, formula(x), k=11)


def as_polynomials(spline):
    """PPoly.from_spline works only up to the degree 5."""
    x = np.unique(spline.t)
    coefficients = [spline(x[:-1], k) / math.factorial(k) for k in range(spline.k, -1, -1)]
    return interpolate.PPoly(coefficients, x)


@pytest.mark.parametrize("convert", [lambda s: s, as_polynomials])
def test_a_spline_supplies_its_own_properties_and_derivatives(spline, convert):
    profile = ttwave.make_profile(convert(spline))
    assert profile.support == (-7, 7) and profile.highest_order == 11
    assert profile.knots == tuple(np.unique(spline.t)) and 0.5 < profile.scale < 2
    x = np.linspace(-6.93, 6.93, 37)
    for k in range(6):
        assert_close(profile(k, x), spline(x, k), 1e-8)
    assert profile(0, [-7.5, 7.5]).tolist() == [0, 0]


def test_the_wave_of_a_spline_is_near_that_of_its_function(spline):
    wave = ttwave.Wave(profile=spline)
    for x in (points(20), points(3000)):
        assert_close(wave.cartesian(1, *x), ttwave.Wave().cartesian(1, *x), 1e-7)
    assert np.array_equal(pickle.loads(pickle.dumps(wave)).cartesian(1, *x), wave.cartesian(1, *x))


def test_splines_that_make_no_wave_are_refused():
    x = np.linspace(-7, 7, 141)
    with pytest.raises(ValueError, match="order"):
        ttwave.Wave(profile=interpolate.CubicSpline(x, formula(x))).cartesian(1, 0, 0, 0)
    with pytest.raises(TypeError, match="must be a BSpline or a PPoly"):
        ttwave.make_profile(interpolate.UnivariateSpline(x, formula(x)))
    with pytest.raises(ValueError, match="one real value"):
        ttwave.make_profile(interpolate.make_interp_spline(x, np.ones((141, 2))))


def test_a_time_series_calls_a_function_less_often_than_it_has_elements():
    calls = []

    def function(n, x, f):
        calls.append(x)
        f[: n + 1] = [bell(k, x) for k in range(n + 1)]

    wave = ttwave.Wave(profile=ttwave.make_profile(function).with_scale(1))
    t, built_in = np.linspace(0, 6, 20000), ttwave.Wave()
    for series in (
        lambda w: w.cartesian(t, 1, 2, 0.5),
        lambda w: ttwave.psi4_mode(w, t, 3, 2, 0),
        lambda w: ttwave.strain(w, t - 3, 1, 0),
        lambda w: ttwave.rwz_scalar(w, t, 3),
    ):
        calls.clear()
        assert_close(series(wave), series(built_in), 1e-12)
        assert len(calls) < len(t) / 4
